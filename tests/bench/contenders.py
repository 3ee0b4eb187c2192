"""Each contender checks its result once, and is then a function from a number of runs to seconds for one."""

import ctypes
import functools
from ctypes import POINTER, Structure, c_char_p, c_int, c_long, c_size_t, c_uint, c_void_p

import numpy as np
from expected import check, evaluate
from timing import ROOT, compiled, timer
from workloads import names

DTYPES = [np.dtype(code) for code in "? i1 i2 i4 i8 u1 u2 u4 u8 f4 f8".split()]
SIGNATURES = {
    "release": (None, [c_void_p]),
    "assume": (None, [c_void_p, c_uint]),
    "type_of": (c_int, [c_void_p]),
    "rank": (c_size_t, [c_void_p]),
    "element_count": (c_size_t, [c_void_p]),
    "data": (c_void_p, [c_void_p]),
    "item": (c_void_p, [c_void_p, c_size_t]),
    "wrap": (c_void_p, [c_int, c_size_t, POINTER(c_size_t), c_void_p, c_void_p, c_void_p]),
    "error_message": (c_char_p, []),
    "isa": (c_char_p, []),
}


@functools.cache
def library(path=None):
    dll = ctypes.CDLL(str(path or ROOT / "build" / "libordflag.so"))
    for name, (result, arguments) in SIGNATURES.items():
        function = getattr(dll, "ord_" + name)
        function.restype, function.argtypes = result, arguments
    return dll


def packed(values):
    return np.packbits(values, bitorder="little") if values.dtype == bool and values.ndim else values


def read(dll, handle):
    count, code = dll.ord_element_count(handle), dll.ord_type_of(handle)
    if code == len(DTYPES):
        return np.concatenate([read(dll, dll.ord_item(handle, i)) for i in range(count)])
    size = (count + 7) // 8 if code == 0 else count * DTYPES[code].itemsize
    raw = np.frombuffer(ctypes.string_at(dll.ord_data(handle), size), "u1")
    values = np.unpackbits(raw, count=count, bitorder="little").view(bool) if code == 0 else raw.view(DTYPES[code])
    return values if dll.ord_rank(handle) else values.reshape(())


class LibraryStep(Structure):
    _fields_ = [("call", c_void_p), ("w", c_int), ("x", c_int)]


class Ordflag:
    """With `forgetting`, each run gets fresh arguments, so that no flag that a call finds is there for the next."""

    def __init__(self, tree, data, wanted, forgetting=False, path=None):
        self.dll = library(path)
        self.given, self.steps = sorted(names(tree)), []
        self.inputs = [(data[name][0], packed(data[name][0]), data[name][1]) for name in self.given]
        self.forgetting = forgetting
        self.add_steps(tree)
        self.slots = (c_void_p * (len(self.given) + len(self.steps)))()
        self.program = (LibraryStep * len(self.steps))(*self.steps)
        self.lend()
        check("ordflag", tree, self.result(), wanted)

    def add_steps(self, node):
        if isinstance(node, str):
            return self.given.index(node)
        w, x = [-1, *map(self.add_steps, node[1:])][-2:]
        self.steps.append(LibraryStep(ctypes.cast(getattr(self.dll, "ord_" + node[0]), c_void_p), w, x))
        return len(self.given) + len(self.steps) - 1

    def lend(self):
        for i, (values, buffer, flags) in enumerate(self.inputs):
            self.dll.ord_release(self.slots[i])
            shape = (c_size_t * values.ndim)(*values.shape)
            self.slots[i] = self.dll.ord_wrap(
                DTYPES.index(values.dtype), values.ndim, shape, buffer.ctypes.data, None, None
            )
            self.dll.ord_assume(self.slots[i], flags)

    def run(self, release, runs):
        seconds = timer("time_library")(
            self.program, len(self.steps), self.slots, len(self.given), self.dll.ord_data, release, c_long(runs)
        )
        if seconds < 0:
            raise SystemExit(self.dll.ord_error_message().decode())
        return seconds

    def result(self):
        self.run(ctypes.CFUNCTYPE(None, c_void_p)(lambda _: None), 1)
        values = read(self.dll, self.slots[len(self.slots) - 1])
        for handle in self.slots[len(self.given) :]:
            self.dll.ord_release(handle)
        return values

    def __call__(self, runs):
        if not self.forgetting:
            return self.run(self.dll.ord_release, runs)
        total = 0
        for _ in range(runs):
            self.lend()
            total += self.run(self.dll.ord_release, 1)
        return total / runs

    def __del__(self):
        for handle in self.slots[: len(self.given)]:
            self.dll.ord_release(handle)


class PlainStep(Structure):
    _fields_ = [(name, c_void_p) for name in ("call", "out", "w", "x")] + [("m", c_size_t), ("n", c_size_t)]


def c_type(dtype):
    return {"f": "double", "i": f"int{8 * dtype.itemsize}_t", "b": "uint8_t"}[dtype.kind]


def plain_dtype(primitive, arguments, wanted):
    """The type that a programmer would pick for a result."""
    if wanted.dtype != "i8" or primitive == "add_fold":
        return wanted.dtype
    keeps_type = primitive in ("add", "subtract", "negate", "floor_divide")
    return max((a.dtype for a in arguments), key=lambda d: d.itemsize) if keeps_type else np.dtype("i4")


def plain_c(tree, data, wanted):
    steps, buffers = [], []

    def add_steps(node):
        if isinstance(node, str):
            return data[node][0]
        arguments = [add_steps(argument) for argument in node[1:]]
        w, x = arguments[0], arguments[-1]
        value = evaluate(node, data)
        out = np.zeros(value.shape, plain_dtype(node[0], arguments, value))
        dll = compiled("plain.c", *(f"{name}={c_type(a.dtype)}" for name, a in zip("WXR", (w, x, out))))
        call = ctypes.cast(getattr(dll, "plain_" + node[0]), c_void_p)
        steps.append(PlainStep(call, out.ctypes.data, w.ctypes.data, x.ctypes.data, w.size, x.size))
        buffers.append(out)
        return out

    add_steps(tree)
    program = (PlainStep * len(steps))(*steps)

    def run(runs, keeping_alive=buffers):
        return timer("time_plain")(program, len(steps), c_long(runs))

    run(1)
    check("plain C", tree, buffers[-1], wanted)
    return run


def copy(tree, data):
    """Copies as many bytes as the arguments hold."""
    source = np.ones(sum(packed(data[name][0]).nbytes for name in names(tree)), "u1")
    target = source.copy()

    def run(runs):
        addresses = c_void_p(target.ctypes.data), c_void_p(source.ctypes.data)
        return timer("time_copy")(*addresses, c_size_t(source.size), c_long(runs))

    return run
