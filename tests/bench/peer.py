"""CBQN as a contender, where $BQN or `bqn` on the PATH is one. It gets the same types and flags."""

import ctypes
import os
import pathlib
import shutil
import subprocess
import tempfile

import numpy as np
from contenders import library, packed
from expected import check
from workloads import names

PROGRAM = shutil.which(os.environ.get("BQN", "bqn"))


class Primitive(ctypes.Structure):
    _fields_ = [("name", ctypes.c_char_p), ("glyph", ctypes.c_char_p)]


def in_bqn(tree):
    if isinstance(tree, str):
        return tree
    library().ord_find_primitive.restype = ctypes.POINTER(Primitive)
    glyph = library().ord_find_primitive(tree[0].encode(), 0).contents.glyph.decode()
    *w, x = map(in_bqn, tree[1:])
    return f"({''.join(w)} ({glyph.replace('˝', '´')}) {x})"


def definition(name, values, flags, folder):
    if values.ndim == 0:
        return f"{name}←{values}"
    packed(values).tofile(folder / name)
    kind = "1‿'u'" if values.dtype == bool else f"{values.dtype.itemsize * 8}‿'{values.dtype.kind}'"
    cells = f"""{len(values)}↑⟨8‿'c',{kind}⟩•bit._cast •file.Bytes "{name}\""""
    return f"{name}←{flags * 2} •internal.ObjFlags •internal.Unshare {cells}"


class Cbqn:
    """One process, which times a batch for each line that it reads, so that it can take turns with the others."""

    def __init__(self, tree, data, wanted):
        self.folder = tempfile.TemporaryDirectory()
        folder = pathlib.Path(self.folder.name)
        lines = [definition(name, *data[name], folder) for name in names(tree)] + [
            f"Work←{{𝕊:{in_bqn(tree)}}}",
            """"result" •file.Bytes ⟨64‿'f',8‿'c'⟩•bit._cast ∾⍟(1<≡) ⥊Work 0""",
            """•Out "ready" ⋄ •term.Flush @""",
            "{•Out •Repr (•ParseFloat 𝕩) Work •_timed 0 ⋄ •term.Flush @ ⋄ •GetLine @} •_while_ (@⊸≢) •GetLine @",
        ]
        (folder / "work.bqn").write_text("\n".join(lines))
        self.process = subprocess.Popen(
            [PROGRAM, folder / "work.bqn"], stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True
        )
        self.process.stdout.readline()
        check("CBQN", tree, np.fromfile(folder / "result"), wanted.ravel())

    def __call__(self, runs):
        print(runs, file=self.process.stdin, flush=True)
        return float(self.process.stdout.readline().replace("¯", "-"))

    def __del__(self):
        self.process.communicate()
        self.folder.cleanup()
