"""A column of each kind, and the files that hold them."""

import csv
import datetime
import random
import uuid
from decimal import Decimal

import pyarrow as pa
import pyarrow.parquet as pq

ROWS = 300
# These lie on both sides of 12 bytes, which a view holds inline, and of 16, which the lexicon does.
TEXTS = ["", "a", "B", "ab", "é", "日本語", "twelve bytes", "thirteen byte", "sixteen bytes ok", "sixteen bytes ok!",
         "sixteen bytes ok?", 'a "quoted", much longer text\nof two lines']
BYTES = [b"", b"\0", b"\0\0", b"\xff", b"a\0b", b"\x80" * 40]
FLOATS = [0.0, -0.0, 1.5, -2.25, 1024.0, float("inf"), float("-inf"), float("nan")]
TICKS_IN_SECOND = {"s": 1, "ms": 10**3, "us": 10**6, "ns": 10**9}
INTEGER_TYPES = [pa.int8(), pa.int16(), pa.int32(), pa.int64(), pa.uint8(), pa.uint16(), pa.uint32(), pa.uint64()]


def drawn(choices, seed):
    """ROWS of the choices, and each of them at least once."""
    generator = random.Random(seed)
    rows = choices + generator.choices(choices, k=ROWS - len(choices))
    generator.shuffle(rows)
    return rows


def decimals(digits, scale):
    return [Decimal(n).scaleb(-scale) for n in (0, 1, -1, 1234, 10**digits - 1, 1 - 10**digits)]


def choices_by_type():
    yield pa.bool_(), [True, False]
    for kind in INTEGER_TYPES:
        low = -2**(kind.bit_width - 1) if pa.types.is_signed_integer(kind) else 0
        yield kind, [low, low + 2**kind.bit_width - 1, 0, 1, 100]
    yield from ((kind, FLOATS) for kind in (pa.float16(), pa.float32(), pa.float64()))
    yield from ((kind, TEXTS) for kind in (pa.string(), pa.large_string(), pa.string_view()))
    yield from ((kind, BYTES) for kind in (pa.binary(), pa.large_binary(), pa.binary_view()))
    yield pa.binary(3), [b"abc", b"\0\0\0", b"\xff\0a"]
    yield pa.decimal32(9, 2), decimals(9, 2)
    yield pa.decimal64(18, 4), decimals(18, 4)
    yield pa.decimal128(5, 2), decimals(5, 2)
    yield pa.decimal128(38, 6), decimals(18, 6)
    yield pa.date32(), [-1, 0, 19783]
    yield pa.date64(), [day * 86_400_000 for day in (-1, 0, 19783)]
    for unit, ticks in TICKS_IN_SECOND.items():
        yield (pa.time32 if ticks <= 1000 else pa.time64)(unit), [0, 1, 86400 * ticks - 1]
        yield pa.duration(unit), [0, -1, 5 * ticks + 1]
        for zone in None, "UTC", "Asia/Kolkata":
            yield pa.timestamp(unit, zone), [0, -ticks, 1_709_285_400 * ticks + 1]


def with_and_without_nulls(kinds):
    columns = {}
    for kind, choices in kinds:
        columns[str(kind)] = pa.array(drawn(choices, str(kind)), kind)
        columns[f"{kind} with nulls"] = pa.array(drawn(choices + [None], str(kind)), kind)
    return columns


def coded(values, index_type, ordered=False):
    indices = pa.array(drawn([*range(len(values)), None], str(index_type)), index_type)
    return pa.DictionaryArray.from_arrays(indices, values, ordered=ordered)


def stored_table():
    """What Parquet stores, and each of the clients reads. No frame takes a column whose name begins with "refused"."""
    return pa.table(with_and_without_nulls(choices_by_type()) | {
        "nothing but nulls": pa.nulls(ROWS),
        "text that is all null": pa.nulls(ROWS, pa.string()),
        "dictionary": coded(pa.array(TEXTS), pa.int32()),
        "empty dictionary": coded(pa.array([], pa.string()), pa.int32()),
        "ordered dictionary": coded(pa.array(["low", "middle", "high"]), pa.int8(), ordered=True),
        "uuid": pa.array(drawn([uuid.UUID(int=n).bytes for n in (0, 7, 2**127)] + [None], 1), pa.uuid()),
        "json": pa.array(drawn(['{"a": 1}', "[]", None], 2), pa.json_()),
        "refused list": pa.array(drawn([[1, 2], [], None], 3)),
        "refused struct": pa.array(drawn([{"a": 1}, None], 4)),
        "refused decimal": pa.array([Decimal(10**30)] * ROWS, pa.decimal128(38, 0)),
    })


def runs(values, end_type):
    ends = sorted(random.Random(1).sample(range(1, ROWS), len(values) - 1)) + [ROWS]
    return pa.RunEndEncodedArray.from_arrays(pa.array(ends, end_type), values)


def unstored_table():
    """The kinds that only pyarrow makes, and only in memory."""
    others = [(pa.decimal256(60, 3), decimals(18, 3)), (pa.decimal128(7, -2), decimals(7, -2)), (pa.binary(0), [b""])]
    return pa.table(with_and_without_nulls(others) | {
        **{f"dictionary by {kind}": coded(pa.array(TEXTS, pa.large_string()), kind) for kind in INTEGER_TYPES},
        "dictionary with a null and a repeat": coded(pa.array(["b", None, "a", "b"]), pa.int8()),
        "dictionary of floats": coded(pa.array([2.5, -1.0, float("inf"), -7.0]), pa.int16()),
        "dictionary of times": coded(pa.array([5, -5, 0], pa.timestamp("ms", "UTC")), pa.int16()),
        "runs of integers": runs(pa.array([3, None, 3, -8, 5]), pa.int16()),
        "runs of booleans": runs(pa.array([True, False, None, True]), pa.int32()),
        "runs of text": runs(pa.array(TEXTS + [None]), pa.int64()),
        "bool8": pa.ExtensionArray.from_storage(pa.bool8(), pa.array(drawn([0, 1, None], 5), pa.int8())),
        "refused interval": pa.array([(1, 2, 3)] * ROWS, pa.month_day_nano_interval()),
    })


def write_parquet(path):
    pq.write_table(stored_table(), path, row_group_size=70)


def write_csv(path):
    choices = {
        "integer": [0, -5, 2**63 - 1], "unsigned": [1, 2**64 - 1], "float": [1.5, -2e300, 0.1], "boolean": ["true", "false"],
        "text": TEXTS[1:], "date": ["1969-12-31", "2024-02-29"], "time": ["00:00:00", "23:59:59"],
        "seconds": [datetime.datetime(2024, 3, 1, 9, 30, second) for second in range(9)],
        "fractions": ["2024-03-01T09:30:00.123456", "1960-01-01T00:00:00.5"],
        "zoned": ["2024-03-01T09:30:00Z", "2024-03-01T23:00:01Z"],
    }
    columns = {name: drawn(values, name) for name, values in choices.items()}
    columns |= {f"{name} with nulls": drawn(values + [None], name) for name, values in choices.items()}
    columns["nothing but nulls"] = [None] * ROWS
    with open(path, "w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows([list(columns), *zip(*columns.values())])
