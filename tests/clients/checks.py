"""What a column must come in as and go back as, worked out from its values as pyarrow sees them."""

import ctypes
import math
import unittest

import pyarrow as pa

from frames import POINTER, SIZE, library

library.ord_type_name.restype = ctypes.c_char_p
library.ord_data.restype = POINTER
NUMBER_TYPES = {"bit": pa.bool_(), "f32": pa.float32(), "f64": pa.float64()}
for bits in 8, 16, 32, 64:
    NUMBER_TYPES |= {f"i{bits}": pa.type_for_alias(f"int{bits}"), f"u{bits}": pa.type_for_alias(f"uint{bits}")}


def elements(array):
    kind = NUMBER_TYPES[library.ord_type_name(library.ord_type_of(array.handle)).decode()]
    data = ctypes.string_at(library.ord_data(array.handle), (len(array) * kind.bit_width + 7) // 8)
    return pa.Array.from_buffers(kind, len(array), [None, pa.py_buffer(data)]).to_pylist()


def code_and_place(column, text):
    code, place = ctypes.c_int64(), ctypes.c_int64()
    status = library.ord_frame_code(POINTER(column.frame.handle), SIZE(column.position), text.encode(),
                                    SIZE(len(text.encode())), ctypes.byref(code), ctypes.byref(place))
    return (code.value, place.value) if status == 0 else None


def values_of(array):
    """Python values that lose nothing: times as their integers, and text as its bytes."""
    kind = array.type
    if isinstance(array, pa.ChunkedArray):
        return [value for chunk in array.chunks for value in values_of(chunk)]
    if isinstance(kind, pa.BaseExtensionType):
        return values_of(array.storage)
    if pa.types.is_dictionary(kind):
        words = values_of(array.dictionary)
        return [None if index is None else words[index] for index in array.indices.to_pylist()]
    if pa.types.is_temporal(kind):
        array = array.view(pa.int32() if kind.bit_width == 32 else pa.int64())
    return [value.encode() if isinstance(value, str) else value for value in array.to_pylist()]


def ranks(values):
    keys = [(1, 0) if isinstance(value, float) and math.isnan(value) else (0, value) for value in values]
    rank_of = {key: rank for rank, key in enumerate(sorted(set(keys)))}
    return [rank_of[key] for key in keys]


class ColumnCase(unittest.TestCase):
    def assert_came_in(self, column, source):
        values = values_of(source)
        self.assertEqual(elements(column.valid), [value is not None for value in values])
        numbers = [number for number, value in zip(elements(column.values), values, strict=True) if value is not None]
        known = [value for value in values if value is not None]
        if known and pa.types.is_dictionary(source.type) and source.type.ordered:
            order = values_of(source.unify_dictionaries().chunk(0).dictionary)
            known = [order.index(value) for value in known]
        self.assertEqual(ranks(numbers), ranks(known))

    def assert_same_table(self, got, wanted):
        got.validate(full=True)
        self.assertEqual(got.column_names, wanted.column_names)
        for name in wanted.column_names:
            self.assertEqual(got[name].type, wanted[name].type, name)
            self.assertEqual(got.field(name).metadata or {}, wanted.field(name).metadata or {}, name)
            # As text, a NaN equals itself, and 0 differs from -0.
            self.assertEqual(repr(values_of(got[name])), repr(values_of(wanted[name])), name)
