"""usage: with_polars.py TRADES QUOTES

Gives each trade the latest quote of its symbol. Polars reads the two files, which are CSV or Parquet and have
the columns `time` and `symbol`. ordflag joins them, and hands the result back to Polars.
"""

import sys
from typing import Any

import polars as pl  # type: ignore[import]

from frames import Array, Error, Frame, Table, align, call, library


def read(path: str) -> Any:
    table = pl.read_parquet(path) if path.endswith(".parquet") else pl.read_csv(path, infer_schema_length=None)
    if any("\r" in name for name in table.columns):
        raise Error(f"{path}: the lines end with CR alone, so Polars took them all for the header")
    if table.schema.get("time") != pl.String:
        return table
    times = table["time"]
    # Left to itself, Polars would take 03/01/2024 for the third of January.
    misfits = times.filter(~times.str.contains(r"^\d{4}-"))
    if len(misfits) > 0:
        raise Error(f"{path}: write the time {misfits[0]!r} in ISO 8601, such as 2024-03-01T09:30:00")
    return table.with_columns(times.str.to_datetime() if times.count() > 0 else times.cast(pl.Null))


def latest_quotes(trades: Frame, quotes: Frame) -> Array:
    """The row of each trade's quote, or the number of quotes where it has none."""
    # The two files may differ in their unit of time, and each has its own codes for the symbols.
    quote_times, trade_times = align(quotes["time"], trades["time"])
    quote_symbols, trade_symbols = align(quotes["symbol"], trades["symbol"])
    for times in quote_times, trade_times:
        library.ord_detect(times.handle)  # Arrow does not say what is sorted.

    # A row whose time or symbol is null joins nothing.
    quote_is_known = call("and", quotes["time"].valid, quotes["symbol"].valid)
    trade_is_known = call("and", trades["time"].valid, trades["symbol"].valid)
    known_quotes = call("replicate", quote_is_known, call("beside", quote_times, quote_symbols))
    found = call("as_of_by", known_quotes, call("beside", trade_times, trade_symbols))
    no_quote = len(quote_times)
    rows = call("select", found, call("join", call("indices", quote_is_known), no_quote))
    return call("max", rows, call("multiply", call("not", trade_is_known), no_quote))


def join(trades: Frame, quotes: Frame) -> Table:
    rows = latest_quotes(trades, quotes)
    columns = {name: trades[name] for name in trades.names}
    for name in quotes.names:
        if name == "symbol":
            continue
        if "quote_" + name in columns:
            raise Error(f"the trades have a column 'quote_{name}', which the quotes' {name!r} would replace")
        column = quotes[name]
        # Taking one row too many adds a 0, which as a valid bit makes a null for the trades without a quote.
        values, valid = (call("select", rows, call("take", len(x) + 1, x)) for x in (column.values, column.valid))
        columns["quote_" + name] = column._replace(values=values, valid=valid)
    return Table(columns)


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    try:
        result = join(Frame(read(sys.argv[1])), Frame(read(sys.argv[2])))
        sys.stdout.buffer.write(pl.DataFrame(result).write_csv().encode())
    except (Error, OSError, pl.exceptions.PolarsError) as error:
        sys.exit(f"with_polars.py: {error}")
