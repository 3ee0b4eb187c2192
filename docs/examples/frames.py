"""Frames through ctypes, for any Python object that offers the Arrow PyCapsule interface.

It loads the checkout's build/libordflag.so, or the library that ORD_LIBRARY names.
"""

import ctypes
import os
from ctypes import byref
from pathlib import Path
from typing import Any, NamedTuple

POINTER, SIZE, TEXT, STATUS = ctypes.c_void_p, ctypes.c_size_t, ctypes.c_char_p, ctypes.c_int
SIGNATURES: dict[str, tuple[Any, list[Any]]] = {
    "error_message": (TEXT, []),
    "release": (None, [POINTER]),
    "scalar_i64": (POINTER, [ctypes.c_int64]),
    "element_count": (SIZE, [POINTER]),
    "detect": (ctypes.c_uint, [POINTER]),
    "frame_from_stream": (POINTER, [POINTER]),
    "frame_from_arrow": (POINTER, [POINTER, POINTER]),
    "frame_release": (None, [POINTER]),
    "frame_width": (SIZE, [POINTER]),
    "frame_name": (TEXT, [POINTER, SIZE]),
    "frame_column": (POINTER, [POINTER, SIZE, POINTER]),
    "frame_align": (STATUS, [POINTER, SIZE, POINTER, SIZE, POINTER, POINTER]),
    "frame_export": (STATUS, [POINTER, SIZE, POINTER, POINTER, POINTER, POINTER]),
    "arrow_batch": (STATUS, [SIZE, POINTER, POINTER, POINTER, POINTER, POINTER]),
    "arrow_stream": (STATUS, [POINTER, POINTER, POINTER]),
}

library = ctypes.CDLL(os.environ.get("ORD_LIBRARY") or str(Path(__file__).resolve().parents[2] / "build/libordflag.so"))
for function_name, (result, arguments) in SIGNATURES.items():
    function = getattr(library, "ord_" + function_name)
    function.restype, function.argtypes = result, arguments

new_capsule = ctypes.PYFUNCTYPE(ctypes.py_object, POINTER, TEXT, POINTER)(("PyCapsule_New", ctypes.pythonapi))
open_capsule = ctypes.PYFUNCTYPE(POINTER, ctypes.py_object, TEXT)(("PyCapsule_GetPointer", ctypes.pythonapi))
STREAM_CAPSULE = b"arrow_array_stream"


def arrow_struct(words: int) -> Any:
    """Of an Arrow struct only the last two fields matter here, so those before them are just counted."""

    class Struct(ctypes.Structure):
        _fields_ = [("words", POINTER * words), ("release", ctypes.CFUNCTYPE(None, POINTER)), ("private_data", POINTER)]

    return Struct


ArrowSchema, ArrowArray, ArrowStream = arrow_struct(7), arrow_struct(8), arrow_struct(3)


class Error(Exception):
    """A call of the library failed."""


def need(succeeded: object) -> None:
    if not succeeded:
        raise Error(library.ord_error_message().decode(errors="replace"))


class Array:
    """Owns one reference."""

    def __init__(self, handle: int | None) -> None:
        self.handle, self.release = POINTER(handle), library.ord_release
        need(handle)

    def __len__(self) -> int:
        return int(library.ord_element_count(self.handle))

    def __del__(self) -> None:
        self.release(self.handle)


def call(name: str, *operands: Array | int) -> Array:
    """Calls a primitive. An integer becomes a scalar."""
    arrays = [Array(library.ord_scalar_i64(x)) if isinstance(x, int) else x for x in operands]
    primitive = getattr(library, "ord_" + name)
    primitive.restype = POINTER
    return Array(primitive(*(x.handle for x in arrays)))


class Column(NamedTuple):
    """Numbers and their valid bits, on the scale of one of a frame's columns."""

    frame: "Frame"
    position: int
    values: Array
    valid: Array


class Frame:
    def __init__(self, source: Any) -> None:
        self.handle, self.release = None, library.ord_frame_release
        if hasattr(source, "__arrow_c_array__"):
            schema, array = source.__arrow_c_array__()
            self.handle = library.ord_frame_from_arrow(open_capsule(schema, b"arrow_schema"),
                                                       open_capsule(array, b"arrow_array"))
        else:
            stream = source.__arrow_c_stream__()
            self.handle = library.ord_frame_from_stream(open_capsule(stream, STREAM_CAPSULE))
        need(self.handle)
        self.names = [library.ord_frame_name(self.handle, i).decode() for i in range(library.ord_frame_width(self.handle))]

    def position(self, name: str) -> int:
        if name not in self.names:
            raise Error(f"there is no column {name!r} among {self.names}")
        return self.names.index(name)

    def __getitem__(self, name: str) -> Column:
        position, valid = self.position(name), POINTER()
        values = Array(library.ord_frame_column(self.handle, position, byref(valid)))
        return Column(self, position, values, Array(valid.value))

    def __del__(self) -> None:
        self.release(self.handle)


def align(a: Column, b: Column) -> tuple[Array, Array]:
    """The numbers of two columns, as their frames hold them, on one scale."""
    w, x = POINTER(), POINTER()
    need(library.ord_frame_align(a.frame.handle, a.position, b.frame.handle, b.position, byref(w), byref(x)) == 0)
    return Array(w.value), Array(x.value)


class Table:
    """Columns by name, which Polars, DuckDB, pandas and pyarrow can read any number of times."""

    def __init__(self, columns: dict[str, Column]) -> None:
        self.columns = columns
        self.structs: list[Any] = []

    def __arrow_c_stream__(self, requested_schema: object = None) -> object:
        count = len(self.columns)
        schemas, arrays = (ArrowSchema * count)(), (ArrowArray * count)()
        schema, batch, stream = ArrowSchema(), ArrowArray(), ArrowStream()
        self.structs += [*schemas, *arrays, schema, batch, stream]
        for i, (frame, position, values, valid) in enumerate(self.columns.values()):
            need(library.ord_frame_export(frame.handle, position, values.handle, valid.handle,
                                          byref(schemas[i]), byref(arrays[i])) == 0)
        names = (TEXT * count)(*(name.encode() for name in self.columns))
        need(library.ord_arrow_batch(count, names, schemas, arrays, byref(schema), byref(batch)) == 0)
        need(library.ord_arrow_stream(byref(schema), byref(batch), byref(stream)) == 0)
        return new_capsule(ctypes.addressof(stream), STREAM_CAPSULE, None)

    def __del__(self) -> None:
        """Releases whatever no consumer took over."""
        for struct in self.structs:
            if struct.release:
                struct.release(byref(struct))
