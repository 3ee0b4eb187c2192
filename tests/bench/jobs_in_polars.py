"""Each job in Polars, on one thread, and told which columns are sorted."""

import os

os.environ["POLARS_MAX_THREADS"] = "1"  # Polars reads this as it loads.

import polars as pl  # noqa: E402
from market import DAY, MINUTE, SECOND, SORTED, START  # noqa: E402

time, price, size = map(pl.col, ("time", "price", "size"))


def frame_of(data):
    return pl.DataFrame(data).with_columns(pl.col(name).set_sorted() for name in SORTED)


def columns_of(answer):
    return [series.to_numpy() for series in (answer if isinstance(answer, pl.DataFrame) else [answer])]


def by_bucket(d, width, *folds):
    return d.with_columns((time // width).set_sorted()).group_by("time", maintain_order=True).agg(*folds)


def bars(d):
    prices = price.first().alias("open"), price.max().alias("high"), price.min().alias("low"), price.last()
    return by_bucket(d, MINUTE, *prices, size.sum())


def sessions(d):
    session = (time.diff().slice(1) > 5 * SECOND).cum_sum().set_sorted()
    return d.select(session, size.slice(1)).group_by("time", maintain_order=True).agg(size.sum())["size"]


def bids(d, by=None):
    trades, quotes = d.select("time", "symbol"), d.select("quote_time", "bid", symbol="quote_symbol")
    return trades.join_asof(quotes, by=by, left_on="time", right_on="quote_time", check_sortedness=False)["bid"]


def joined(d, left, right):
    sizes, quotes = d.select(*left, "size"), d.select(*right, "bid")
    return sizes.join(quotes, left_on=left, right_on=right, maintain_order="left_right").select("size", "bid")


JOBS = {
    "Sum of one day": lambda d: d.select(price.filter(time.is_between(START + DAY, START + 2 * DAY, "left")).sum()),
    "Bars by minute": bars,
    "Mean by second": lambda d: by_bucket(d, SECOND, price.mean())["price"],
    "Total by symbol": lambda d: d.group_by("symbol", maintain_order=True).agg(size.cast(pl.Int64).sum())["size"],
    "Total by session": sessions,
    "High of the last 1,000": lambda d: d["price"].rolling_max(1000, min_samples=1),
    "Sum of the last 5 minutes": lambda d: d.select(price.rolling_sum_by("time", f"{5 * MINUTE}i")),
    "As-of join": bids,
    "As-of join by symbol": lambda d: bids(d, "symbol"),
    "Join with repeats": lambda d: joined(d, ["order"], ["filled_order"]),
    "Join on two keys": lambda d: joined(d, ["order", "symbol"], ["filled_order", "quote_symbol"]),
    "Order by symbol and time": lambda d: d.select(pl.arg_sort_by("symbol", "time")),
    "Order late events": lambda d: d.select(price.sort_by("late", maintain_order=True)),
    "Merge 16 feeds": lambda d: d.select(price.sort_by("feeds", maintain_order=True)),
    "Sort after an append": lambda d: d["appended"].sort(),
    "Sort skewed keys": lambda d: d["account"].sort(),
    "Sort random keys": lambda d: d["hash"].sort(),
}
