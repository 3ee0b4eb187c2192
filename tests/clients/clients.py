"""The four clients behind one interface: how each reads a file, cuts a table, and takes one back."""

import duckdb
import pandas as pd
import polars as pl
import pyarrow as pa
import pyarrow.csv
import pyarrow.parquet as pq

# The slice starts inside a byte of the validity bits, and the chunks include an empty one.
FIRST, LENGTH = 13, 200
CHUNKS = [(3, 50), (0, 0), (100, 1), (64, 190)]


class Pyarrow:
    def read(self, path):
        if path.suffix == ".parquet":
            return pq.read_table(path).combine_chunks()
        return pa.csv.read_csv(path, parse_options=pa.csv.ParseOptions(newlines_in_values=True))

    def cut(self, table, first, length):
        return table.slice(first, length)

    def concatenate(self, tables):
        return pa.concat_tables(tables)

    def take_back(self, exported):
        return pa.table(exported)


class Polars:
    def read(self, path):
        if path.suffix == ".parquet":
            return pl.read_parquet(path).rechunk()
        return pl.read_csv(path, try_parse_dates=True).rechunk()

    def cut(self, table, first, length):
        return table.slice(first, length)

    def concatenate(self, tables):
        return pl.concat(tables, rechunk=False)

    def take_back(self, exported):
        return pl.DataFrame(exported)


class Pandas:
    """With NumPy's types, which are its default."""

    options = {}

    def read(self, path):
        if path.suffix == ".parquet":
            # With NumPy's types, pandas has no room for the nanoseconds of a time of day.
            names = [name for name in pq.read_schema(path).names if self.options or not name.startswith("time64[ns]")]
            return pd.read_parquet(path, columns=names, **self.options)
        return pd.read_csv(path, parse_dates=["date", "seconds with nulls", "zoned"], **self.options)

    def cut(self, table, first, length):
        return table.iloc[first : first + length].reset_index(drop=True)

    def concatenate(self, tables):
        return pd.concat(tables, ignore_index=True)

    def take_back(self, exported):
        return pd.DataFrame.from_arrow(exported)


class PandasOnArrow(Pandas):
    options = {"dtype_backend": "pyarrow"}

    def take_back(self, exported):
        return pa.table(exported).to_pandas(types_mapper=pd.ArrowDtype)


class Query:
    """A DuckDB query that runs anew for each stream, in batches of a given size."""

    def __init__(self, connection, sql, batch_rows=None):
        self.connection, self.sql, self.batch_rows = connection, sql, batch_rows

    def __arrow_c_stream__(self, requested_schema=None):
        relation = self.connection.sql(self.sql)
        return (relation.to_arrow_reader(self.batch_rows) if self.batch_rows else relation).__arrow_c_stream__()


class DuckDB:
    def __init__(self):
        self.connection = duckdb.connect(config={"autoinstall_known_extensions": False})

    def read(self, path):
        return Query(self.connection, f"FROM '{path}'")

    def cut(self, table, first, length):
        return Query(self.connection, f"FROM ({table.sql}) LIMIT {length} OFFSET {first}")

    def concatenate(self, tables):
        return Query(self.connection, " UNION ALL ".join(f"({table.sql})" for table in tables), batch_rows=37)

    def take_back(self, exported):
        self.connection.register("exported", exported)
        return Query(self.connection, "FROM exported")


CLIENTS = [Pyarrow(), Polars(), Pandas(), PandasOnArrow(), DuckDB()]


def shapes(client, table):
    return {
        "whole": table,
        "sliced": client.cut(table, FIRST, LENGTH),
        "chunked": client.concatenate([client.cut(table, *chunk) for chunk in CHUNKS]),
        "empty": client.cut(table, FIRST, 0),
    }
