"""NumPy arrays through ctypes, without a copy. Run it with the path of libordflag.so."""

import ctypes
import sys
from typing import Any

import numpy as np
from numpy.typing import NDArray

# In the order of ord_type, whose first is packed bits.
DTYPES: list[np.dtype[Any]] = [np.dtype(code) for code in "? i1 i2 i4 i8 u1 u2 u4 u8 f4 f8".split()]
POINTER, SIZE = ctypes.c_void_p, ctypes.c_size_t
SIGNATURES: dict[str, tuple[Any, list[Any]]] = {
    "wrap": (POINTER, [ctypes.c_int, SIZE, ctypes.POINTER(SIZE), POINTER, POINTER, POINTER]),
    "release": (None, [POINTER]),
    "detect": (ctypes.c_uint, [POINTER]),
    "type_of": (ctypes.c_int, [POINTER]),
    "element_count": (SIZE, [POINTER]),
    "data": (POINTER, [POINTER]),
    "error_message": (ctypes.c_char_p, []),
    "lower_bound": (POINTER, [POINTER, POINTER]),
    "member_of": (POINTER, [POINTER, POINTER]),
}

library = ctypes.CDLL(sys.argv[1])
for name, (result, arguments) in SIGNATURES.items():
    function = getattr(library, "ord_" + name)
    function.restype, function.argtypes = result, arguments


class Array:
    """Owns one reference, and holds on to whatever lends it memory."""

    def __init__(self, handle: int | None, *lenders: object) -> None:
        self.handle, self.lenders, self.release = handle, lenders, library.ord_release
        if not handle:
            raise ValueError(library.ord_error_message().decode())

    def __del__(self) -> None:
        self.release(self.handle)


def from_numpy(values: NDArray[Any]) -> Array:
    """Lends a list of numbers, which must not change while it is in use."""
    if values.ndim != 1 or not values.flags.c_contiguous or values.dtype not in DTYPES[1:]:
        raise ValueError("need a contiguous list of integers or floats")
    handle = library.ord_wrap(DTYPES.index(values.dtype), 1, SIZE(len(values)), values.ctypes.data, None, None)
    library.ord_detect(handle)
    return Array(handle, values)


def to_numpy(array: Array) -> NDArray[Any]:
    """A read-only view; only bits are copied, since NumPy gives each a byte."""
    dtype, count = DTYPES[library.ord_type_of(array.handle)], library.ord_element_count(array.handle)
    size = (count + 7) // 8 if dtype == bool else count * dtype.itemsize
    memory = (ctypes.c_char * size).from_address(library.ord_data(array.handle))
    vars(memory)["owner"] = array
    raw = np.frombuffer(memoryview(memory).toreadonly(), np.uint8)
    return (np.unpackbits(raw, count=count, bitorder="little") if dtype == bool else raw).view(dtype)


def call(name: str, w: Array, x: Array) -> NDArray[Any]:
    # A result may be a view of an argument.
    return to_numpy(Array(getattr(library, "ord_" + name)(w.handle, x.handle), w, x))


random = np.random.default_rng(1)
trades, quotes = (np.sort(random.integers(0, 3_000_000, 1_000_000)) for _ in range(2))
lent_trades, lent_quotes = from_numpy(trades), from_numpy(quotes)

assert np.shares_memory(to_numpy(lent_trades), trades)
assert np.array_equal(call("lower_bound", lent_quotes, lent_trades), np.searchsorted(quotes, trades))
assert np.array_equal(call("member_of", lent_trades, lent_quotes), np.isin(trades, quotes))
print("lower_bound agrees with numpy.searchsorted, and member_of with numpy.isin")
