"""Every kind of column from every client goes in and comes back equal, or is refused with its cause."""

import tempfile
from pathlib import Path

import pandas as pd
import polars as pl
import pyarrow as pa

import samples
from checks import ColumnCase, elements
from clients import CLIENTS, DuckDB, Polars, Pyarrow, Query, shapes
from frames import Error, Frame, Table, call

CAUSES = {"refused list": "nested type", "refused struct": "nested type", "refused decimal": "more digits than",
          "refused interval": "no 64-bit number"}


def as_pyarrow_sees(table):
    """pyarrow does not know the 128-bit integers of Polars, which frames hand back as 64-bit ones."""
    if isinstance(table, pl.DataFrame):
        wide = [name for name, kind in table.schema.items() if kind == pl.Int128]
        table = table.cast({name: pl.UInt64 if (table[name].max() or 0) >= 2**63 else pl.Int64 for name in wide})
    return pa.RecordBatchReader.from_stream(table).read_all()


def is_flat(kind):
    return not pa.types.is_nested(kind) and not pa.types.is_interval(kind)


class RoundTripCase(ColumnCase):
    def taken_columns(self, frame, source):
        self.assertEqual(frame.names, source.column_names)
        columns = {}
        for name in frame.names:
            # Without rows no decimal is too large, and pandas does not know that a column is nested.
            if name in CAUSES and (source.num_rows > 0 or not is_flat(source[name].type)):
                self.assertRaisesRegex(Error, f'"{name}".*{CAUSES[name]}', frame.__getitem__, name)
                continue
            with self.subTest(column=name):
                columns[name] = frame[name]
                self.assert_came_in(columns[name], source[name])
        return columns

    def assert_round_trips(self, client, whole):
        for shape, table in shapes(client, whole).items():
            with self.subTest(client=type(client).__name__, shape=shape):
                source = as_pyarrow_sees(table)
                columns = self.taken_columns(Frame(table), source)
                source = source.select(list(columns)).replace_schema_metadata()
                self.assert_same_table(pa.table(Table(columns)), source)
                # A client changes some types on the way in, so it gets the original too.
                self.assert_same_table(as_pyarrow_sees(client.take_back(Table(columns))),
                                       as_pyarrow_sees(client.take_back(source)))


class Files(RoundTripCase):
    def assert_each_client_round_trips(self, name, write):
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder) / name
            write(path)
            for client in CLIENTS:
                self.assert_round_trips(client, client.read(path))

    def test_csv(self):
        self.assert_each_client_round_trips("sample.csv", samples.write_csv)

    def test_parquet(self):
        self.assert_each_client_round_trips("sample.parquet", samples.write_parquet)


class KindsOfOneClient(RoundTripCase):
    def test_pyarrow(self):
        self.assert_round_trips(Pyarrow(), samples.stored_table())
        self.assert_round_trips(Pyarrow(), samples.unstored_table())

    def test_polars(self):
        words = pl.Series(samples.drawn(samples.TEXTS + [None], 1))
        self.assert_round_trips(Polars(), pl.DataFrame({
            "categorical": words.cast(pl.Categorical),
            "enum": words.cast(pl.Enum(samples.TEXTS[::-1])),
            "int128": pl.Series(samples.drawn([-2**63, 5, None], 2), dtype=pl.Int128),
        }))
        with self.assertRaisesRegex(Error, "no 64-bit type holds"):
            Frame(pl.Series("wide", [-1, 2**63], pl.Int128))["wide"]

    def test_pandas(self):
        numbers = samples.drawn([3, -1, 7, None], 1)
        self.assert_round_trips(CLIENTS[2], pd.DataFrame({
            "masked": pd.array(numbers, "Int16"),
            "categories of numbers": pd.Categorical(numbers),
            "ordered categories": pd.Categorical(numbers, [7, -1, 3, 100], ordered=True),
            "periods": pd.period_range("2024-01", periods=samples.ROWS, freq="M"),
        }))

    def test_duckdb(self):
        sql = f"""SELECT (['high', 'low', NULL])[i % 3 + 1]::ENUM('low', 'high') AS enum, (i - 9)::HUGEINT AS hugeint,
            md5(i::TEXT)::UUID AS uuid, repeat('ab', i % 11) AS text, repeat('z', i % 20)::BLOB AS blob,
            (i / 8)::DECIMAL(9, 3) AS decimal, i % 2 = 0 AS boolean, to_days(i::INT) AS "refused interval"
            FROM range({samples.ROWS}) AS rows(i)"""
        client = DuckDB()
        self.assert_round_trips(client, Query(client.connection, sql))
        client.connection.execute("SET arrow_large_buffer_size = true")
        self.assert_round_trips(client, Query(client.connection, sql))
        # With views, DuckDB 1.5 gives the other kinds buffers that their formats do not have.
        client.connection.execute("SET arrow_output_version = '1.5'; SET produce_arrow_string_view = true")
        self.assert_round_trips(client, Query(client.connection, f"SELECT text, blob, decimal FROM ({sql})"))


class Sources(RoundTripCase):
    def assert_column_round_trips(self, source, wanted):
        frame = Frame(source)
        self.assertEqual(len(frame.names), 1)
        column = frame[frame.names[0]]
        self.assert_came_in(column, wanted)
        got = pa.table(Table({"x": column}))["x"]
        self.assert_same_table(pa.table({"x": got}), pa.table({"x": wanted}))

    def test_single_columns(self):
        stored = samples.stored_table()
        for name in "int32 with nulls", "bool", "string with nulls", "dictionary", "timestamp[us, tz=UTC]":
            parts = [stored[name].chunk(0).slice(first, 40) for first in (5, 90)]
            series = pl.concat([pl.Series(part) for part in parts], rechunk=False)
            self.assertEqual(series.n_chunks(), 2)
            for source in parts[0], pa.chunked_array(parts), series, pa.chunked_array(parts).to_pandas():
                with self.subTest(column=name, source=type(source)):
                    self.assert_column_round_trips(source, pa.chunked_array([source] if source is parts[0] else source))

    def test_a_struct_applies_its_own_offset_and_nulls(self):
        batch = samples.stored_table().select(["int8 with nulls", "bool", "string", "dictionary"]).to_batches()[0]
        is_null = pa.array(samples.drawn([False, False, True], 1))
        struct = pa.StructArray.from_arrays(batch.columns, batch.schema.names, mask=is_null).slice(5, 99)
        flattened = pa.table(struct.flatten(), batch.schema.names)
        for source, wanted in (batch.slice(3), pa.table(batch.slice(3))), (struct, flattened):
            self.assert_same_table(pa.table(Table(self.taken_columns(Frame(source), wanted))), wanted)

    def test_chunks_with_different_dictionaries(self):
        chunks = pa.chunked_array(pa.array(words).dictionary_encode() for words in (["z", "m"], ["a", None, "z"]))
        self.assert_column_round_trips(chunks, chunks)

    def test_results_of_primitives_go_back(self):
        source = samples.stored_table().drop_columns([name for name in CAUSES if name != "refused interval"])
        frame, backwards = Frame(source), {}
        for name in frame.names:
            column = frame[name]
            backwards[name] = column._replace(values=call("reverse", column.values), valid=call("reverse", column.valid))
        rows = [source.slice(row, 1) for row in reversed(range(source.num_rows))]
        self.assert_same_table(pa.table(Table(backwards)), pa.concat_tables(rows).combine_chunks())

    def test_a_stream_gives_its_own_error(self):
        def batches():
            yield pa.record_batch({"x": [1]})
            raise OSError("the disk is on fire")

        with self.assertRaisesRegex(Error, "the producer failed.*the disk is on fire"):
            Frame(pa.RecordBatchReader.from_batches(pa.schema({"x": pa.int64()}), batches()))

    def test_the_producer_gets_its_memory_back(self):
        before = pa.total_allocated_bytes()
        column = Frame(pa.table({"x": range(100_000)}))["x"]
        values, exported = column.values, pl.DataFrame(Table({"x": column}))
        del column
        self.assertEqual(elements(values)[-1], 99_999)
        del values
        self.assertGreaterEqual(pa.total_allocated_bytes(), before + 800_000)
        del exported
        self.assertLessEqual(pa.total_allocated_bytes(), before)
