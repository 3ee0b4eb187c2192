"""Work that crosses clients: comparing their columns, querying results, and the example."""

import itertools
import random
import subprocess
import sys
import tempfile
import unittest
from decimal import Decimal
from pathlib import Path

import pandas as pd
import polars as pl
import pyarrow as pa
from polars.testing import assert_frame_equal

import samples
import with_polars
from checks import code_and_place, elements
from clients import CLIENTS, DuckDB, Pyarrow
from frames import Error, Frame, Table, align, call, library

EXAMPLES = Path(with_polars.__file__).parent


def column_of(values, kind=None):
    return Frame(pa.table({"x": pa.array(values, kind)}))["x"]


class Alignment(unittest.TestCase):
    def test_one_file_is_equal_whoever_reads_it(self):
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder) / "sample.csv"
            samples.write_csv(path)
            frames = [Frame(client.read(path)) for client in CLIENTS]
        for (a, b), name in itertools.product(itertools.permutations(frames, 2), ["zoned", "date", "text", "integer"]):
            w, x = align(a[name], b[name])
            self.assertEqual(elements(w), elements(x), name)
            self.assertGreater(len(set(elements(w))), 1)

    def test_a_uuid_is_not_aligned_with_its_text(self):
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder) / "sample.parquet"
            samples.write_parquet(path)
            as_bytes, as_text = (Frame(client.read(path))["uuid"] for client in (Pyarrow(), DuckDB()))
        self.assertRaisesRegex(Error, "16 bytes of a UUID and .* is text", align, as_bytes, as_text)

    def test_decimals_of_two_scales(self):
        w, x = align(column_of([Decimal("1.5"), Decimal("2.0")]), column_of([Decimal("1.500"), Decimal("1.999")]))
        self.assertEqual((elements(w), elements(x)), ([1500, 2000], [1500, 1999]))

    def test_what_cannot_be_aligned_says_why(self):
        nanoseconds = column_of([1], pa.timestamp("ns"))
        self.assertRaisesRegex(Error, "is text and .* timestamp", align, column_of(["a"]), nanoseconds)
        self.assertRaisesRegex(Error, "overflows", align, column_of([10**11], pa.timestamp("s")), nanoseconds)


class Results(unittest.TestCase):
    def test_a_literal_filters_as_polars_does(self):
        words = pl.Series("x", samples.drawn(samples.TEXTS, 1))
        column = Frame(words)["x"]
        for literal in samples.TEXTS + ["absent", "\U0010ffff"]:
            code, place = code_and_place(column, literal)
            self.assertEqual(elements(call("equal", column.values, code)), (words == literal).to_list())
            self.assertEqual(elements(call("less", column.values, place)), (words < literal).to_list())

    def test_dropping_the_nulls_of_a_sorted_column_makes_a_view(self):
        numbers = pl.Series("x", samples.drawn([1, 2, 3, None], 1))
        for nulls_last in False, True:
            column = Frame(numbers.sort(nulls_last=nulls_last).rechunk())["x"]
            known = call("replicate", column.valid, column.values)
            skipped = library.ord_data(known.handle) - library.ord_data(column.values.handle)
            self.assertEqual(skipped, 0 if nulls_last else 8 * numbers.null_count())

    def test_duckdb_queries_an_exported_stream(self):
        frame = Frame(pl.DataFrame({"symbol": ["OAK", "ELM", "OAK", None], "size": [1, 2, None, 8]}))
        symbols, sizes = frame["symbol"], frame["size"]
        doubled = sizes._replace(values=call("multiply", sizes.values, 2))
        connection = DuckDB().connection
        connection.register("result", Table({"symbol": symbols, "doubled": doubled}))
        totals = connection.sql("SELECT symbol, sum(doubled), count(*) FROM result GROUP BY ALL ORDER BY ALL")
        self.assertEqual(totals.fetchall(), [("ELM", 4, 1), ("OAK", 2, 2), (None, 16, 1)])
        self.assertEqual(connection.sql("SELECT doubled FROM result WHERE symbol = 'ELM'").fetchall(), [(4,)])

    def test_duckdb_reads_the_missing_durations_of_pandas(self):
        connection = DuckDB().connection
        for unit in samples.TICKS_IN_SECOND:
            waits = pd.DataFrame({"wait": pd.to_timedelta([3, None], unit="s").as_unit(unit)})
            connection.register("result", Table({"wait": Frame(waits)["wait"]}))
            self.assertEqual(connection.sql("SELECT epoch(wait) FROM result").fetchall(), [(3,), (None,)])

    def test_text_past_two_gigabytes_takes_long_offsets(self):
        word, rows = b"x" * 2**20, 2049
        column = column_of([word])
        values, valid = (call("replicate", rows, x) for x in (column.values, column.valid))
        got = pa.table(Table({"x": column._replace(values=values, valid=valid)}))["x"]
        got.validate(full=True)
        self.assertEqual((got.type, len(got), got[-1].as_py()), (pa.large_binary(), rows, word))

    def test_a_time_past_the_day_is_not_exported(self):
        column = column_of([23 * 3600], pa.time32("s"))
        later = Table({"x": column._replace(values=call("add", column.values, 2 * 3600))})
        self.assertRaisesRegex(Error, "90000 is not a time of day", pa.table, later)


def events(seed, unit, symbols):
    generator = random.Random(seed)
    return pl.DataFrame({
        "time": pl.Series([None] * 9 + sorted(generator.choices(range(1500), k=4991))).cast(pl.Datetime("ms", "UTC")),
        "symbol": generator.choices(symbols + [None], k=5000),
        "price": generator.choices([1.5, 2.25, 8.0, None], k=5000),
        "venue": generator.choices(samples.TEXTS, k=5000),
    }).cast({"time": pl.Datetime(unit, "UTC")})


def run_example(*paths):
    return subprocess.run([sys.executable, with_polars.__file__, *paths], capture_output=True, text=True)


def run_example_on(trades):
    with tempfile.NamedTemporaryFile("w", suffix=".csv") as file:
        print(trades, end="", file=file, flush=True)
        return run_example(file.name, EXAMPLES / "quotes.csv")


class Example(unittest.TestCase):
    def test_it_prints_what_the_manual_shows(self):
        printed = run_example(EXAMPLES / "trades.csv", EXAMPLES / "quotes.csv")
        self.assertEqual(printed.stderr, "")
        self.assertIn(f"```csv\n{printed.stdout}```", (EXAMPLES.parent / "arrow.md").read_text())

    def test_it_joins_as_polars_does(self):
        all_trades, all_quotes = events(1, "ms", ["OAK", "ELM", "YEW"]), events(2, "ns", ["ASH", "ELM", "OAK"])
        for trades, quotes in (all_trades, all_quotes), (all_trades, all_quotes.clear()), (all_trades.clear(), all_quotes):
            renamed = quotes.select("symbol", pl.exclude("symbol").name.prefix("quote_"), key="time")
            wanted = trades.with_columns(key=pl.col("time").dt.cast_time_unit("ns")).join_asof(
                renamed.drop_nulls(["key", "symbol"]), on="key", by="symbol", check_sortedness=False).drop("key")
            assert_frame_equal(pl.DataFrame(with_polars.join(Frame(trades), Frame(quotes))), wanted)

    def test_it_takes_a_file_without_rows(self):
        printed = run_example_on("time,symbol\n")
        self.assertEqual((printed.stdout, printed.stderr), ("time,symbol,quote_time,quote_bid\n", ""))

    def test_it_explains_a_bad_file(self):
        causes = {"when,symbol\n1,OAK\n": "no column 'time'", "time,symbol\n03/01/2024,OAK\n": "ISO 8601",
                  "time,symbol,price\r1,OAK,2\r": "CR alone",
                  "time,symbol,quote_bid\n2024-03-01T09:30:00,OAK,2\n": "have a column 'quote_bid'"}
        for content, cause in causes.items():
            printed = run_example_on(content)
            self.assertEqual(printed.returncode, 1)
            self.assertIn(cause, printed.stderr)
