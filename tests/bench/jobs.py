"""Whole jobs on a week of made-up trades and quotes, beside the best way that we know to do each in NumPy."""

import ctypes
import re
import time
from types import SimpleNamespace

import numpy as np
from contenders import DTYPES, library, read
from report import figure
from timing import best_times
from workloads import ASC

SECOND = 10**9
MINUTE, DAY, START = 60 * SECOND, 86400 * SECOND, 1_700_000_000 * SECOND
SYMBOLS = 500
SORTED = {"time", "quote_time", "order", "filled_order"}


def columns(n, seed):
    r = np.random.default_rng(seed)

    def times():  # They come in bursts, in nanoseconds, and no two are alike.
        gaps = r.exponential(1, n) * np.repeat(r.lognormal(0, 1, n // 500 + 1), 500)[:n]
        return START + np.cumsum(1 + (gaps * (7 * DAY / gaps.sum())).astype("i8"))

    def symbols():  # A few are much busier than the rest.
        weights = 1 / np.arange(1, SYMBOLS + 1)
        return r.choice(r.permutation(SYMBOLS), n, p=weights / weights.sum()).astype("i2")

    trade_time, quote_time, quote_symbol = times(), times(), symbols()
    # Every symbol has a quote before the first trade.
    quote_symbol[:SYMBOLS], quote_time[:SYMBOLS] = np.arange(SYMBOLS), START - SYMBOLS + np.arange(SYMBOLS)
    return {
        "time": trade_time,
        "symbol": symbols(),
        "price": 100 + np.cumsum(r.normal(0, 0.01, n)),
        "size": r.integers(1, 1000, n).astype("i4"),
        "quote_time": quote_time,
        "quote_symbol": quote_symbol,
        "bid": 100 + np.cumsum(r.normal(0, 0.01, n)),
        "order": np.sort(r.integers(0, n, n)) + 10**12,
        "filled_order": np.sort(r.integers(0, n, n)) + 10**12,
        "late": trade_time - np.where(r.random(n) < 0.01, r.integers(0, MINUTE, n), 0),
        "feeds": np.concatenate([np.sort(part) for part in np.array_split(r.permutation(trade_time), 16)]),
        "appended": np.concatenate([trade_time[:-1000], r.choice(trade_time, 1000)]),
        "account": r.zipf(1.3, n),
        "hash": r.integers(-(2**62), 2**62, n),
    }


class Calls:
    """The primitives as methods, which take handles or integers. It owns every array that it makes."""

    def __init__(self):
        self.dll, self.owned = library(), []

    def keep(self, address):
        if not address:
            raise SystemExit(self.dll.ord_error_message().decode())
        self.owned.append(ctypes.c_void_p(address))
        return self.owned[-1]

    def lend(self, values, flags):
        shape = (ctypes.c_size_t * 1)(len(values))
        handle = self.keep(self.dll.ord_wrap(DTYPES.index(values.dtype), 1, shape, values.ctypes.data, None, None))
        self.dll.ord_assume(handle, flags)
        return handle

    def item(self, items, i):
        return ctypes.c_void_p(self.dll.ord_item(items, i))

    def __getattr__(self, name):
        function = getattr(self.dll, "ord_" + name.rstrip("_"))
        function.restype = ctypes.c_void_p

        def handle(argument):
            return self.scalar_i64(ctypes.c_int64(argument)) if isinstance(argument, int) else argument

        return lambda *arguments: self.keep(function(*map(handle, arguments)))

    def release(self):
        while self.owned:
            self.dll.ord_release(self.owned.pop())


def starts(keys):
    return np.flatnonzero(np.r_[True, keys[1:] != keys[:-1]])


def one_day(o, d):
    inside = o.and_(o.greater_equal(d.time, START + DAY), o.less(d.time, START + 2 * DAY))
    return o.sum(o.replicate(inside, d.price))


def bars(o, d):
    minute = o.floor_divide(d.time, MINUTE)
    folds = [fold(minute, d.price) for fold in (o.first_by, o.max_by, o.min_by, o.last_by)]
    return o.deduplicate(minute), *folds, o.add_by(minute, d.size)


def bars_in_numpy(d):
    minute = d.time // MINUTE
    at = starts(minute)
    high, low = np.maximum.reduceat(d.price, at), np.minimum.reduceat(d.price, at)
    return minute[at], d.price[at], high, low, d.price[np.r_[at[1:], 0] - 1], np.add.reduceat(d.size, at)


def means(o, d):
    second = o.floor_divide(d.time, SECOND)
    return o.divide(o.add_by(second, d.price), o.counts(second))


def means_in_numpy(d):
    at = starts(d.time // SECOND)
    return np.add.reduceat(d.price, at) / np.diff(at, append=len(d.time))


def totals_in_numpy(d):
    firsts = np.empty(SYMBOLS, "i8")
    firsts[d.symbol[::-1]] = np.arange(len(d.symbol))[::-1]
    totals = np.bincount(d.symbol, d.size, SYMBOLS)
    present = np.flatnonzero(totals)
    return totals[present[np.argsort(firsts[present])]]


def sessions(o, d):
    gaps = o.subtract(o.drop(1, d.time), o.drop(-1, d.time))
    return o.add_by(o.add_scan(o.greater(gaps, 5 * SECOND)), o.drop(1, d.size))


def sessions_in_numpy(d):
    return np.add.reduceat(d.size[1:], np.flatnonzero(np.r_[True, np.diff(d.time)[1:] > 5 * SECOND]))


def highs_in_numpy(d, width=1000):
    padded = np.r_[np.full(width - 1, -np.inf), d.price, np.full(-(len(d.price) - 1) % width, -np.inf)]
    blocks = padded.reshape(-1, width)
    prefixes = np.maximum.accumulate(blocks, 1).ravel()
    suffixes = np.maximum.accumulate(blocks[:, ::-1], 1)[:, ::-1].ravel()
    return np.maximum(suffixes[: len(d.price)], prefixes[width - 1 : width - 1 + len(d.price)])


def recent_sums_in_numpy(d):  # By differences, which one large value would spoil.
    sums = np.r_[0, np.cumsum(d.price)]
    return sums[1:] - sums[np.searchsorted(d.time, d.time - 5 * MINUTE, "right")]


def bids_by_symbol(o, d):
    return o.select(o.as_of_by(o.beside(d.quote_time, d.quote_symbol), o.beside(d.time, d.symbol)), d.bid)


def bids_by_symbol_in_numpy(d):
    quotes, trades = np.argsort(d.quote_symbol, kind="stable"), np.argsort(d.symbol, kind="stable")
    quote_keys = (d.quote_time - START + SYMBOLS + (d.quote_symbol.astype("i8") << 51))[quotes]
    trade_keys = (d.time - START + SYMBOLS + (d.symbol.astype("i8") << 51))[trades]
    bids = np.empty(len(trades))
    bids[trades] = d.bid[quotes[np.searchsorted(quote_keys, trade_keys, "right") - 1]]
    return bids


def joined(o, d, left, right):
    pairs = o.equal_pairs(left, right)
    return o.select(o.item(pairs, 0), d.size), o.select(o.item(pairs, 1), d.bid)


def joined_in_numpy(d, compares_symbols=False):
    firsts = np.searchsorted(d.filled_order, d.order)
    counts = np.searchsorted(d.filled_order, d.order, "right") - firsts
    left = np.repeat(np.arange(len(counts)), counts)
    right = np.arange(len(left)) + (firsts - np.cumsum(counts) + counts)[left]
    if compares_symbols:
        agree = d.symbol[left] == d.quote_symbol[right]
        left, right = left[agree], right[agree]
    return d.size[left], d.bid[right]


def put_in_order(name):
    return (
        lambda o, d: o.select(o.grade_up(getattr(d, name)), d.price),
        lambda d: d.price[np.argsort(getattr(d, name), kind="stable")],
    )


def sort(name, kind=None):
    return lambda o, d: o.sort_up(getattr(d, name)), lambda d: np.sort(getattr(d, name), kind=kind)


JOBS = {
    "Sum of one day": (one_day, lambda d: d.price[slice(*np.searchsorted(d.time, START + DAY * np.r_[1, 2]))].sum()),
    "Bars by minute": (bars, bars_in_numpy),
    "Mean by second": (means, means_in_numpy),
    "Total by symbol": (lambda o, d: o.add_by(d.symbol, d.size), totals_in_numpy),
    "Total by session": (sessions, sessions_in_numpy),
    "High of the last 1,000": (lambda o, d: o.max_moving(1000, d.price), highs_in_numpy),
    "Sum of the last 5 minutes": (
        lambda o, d: o.add_moving(o.bins_up(d.time, o.subtract(d.time, 5 * MINUTE)), d.price),
        recent_sums_in_numpy,
    ),
    "As-of join": (
        lambda o, d: o.select(o.as_of(d.quote_time, d.time), d.bid),
        lambda d: d.bid[np.searchsorted(d.quote_time, d.time, "right") - 1],
    ),
    "As-of join by symbol": (bids_by_symbol, bids_by_symbol_in_numpy),
    "Join with repeats": (lambda o, d: joined(o, d, d.order, d.filled_order), joined_in_numpy),
    "Join on two keys": (
        lambda o, d: joined(o, d, o.beside(d.order, d.symbol), o.beside(d.filled_order, d.quote_symbol)),
        lambda d: joined_in_numpy(d, True),
    ),
    "Order by symbol and time": (
        lambda o, d: o.grade_up(o.beside(d.symbol, d.time)),
        lambda d: np.argsort(d.symbol, kind="stable"),
    ),
    "Order late events": put_in_order("late"),
    "Merge 16 feeds": put_in_order("feeds"),
    "Sort after an append": sort("appended", "stable"),
    "Sort skewed keys": sort("account"),
    "Sort random keys": sort("hash"),
}


def as_tuple(answer):
    return answer if isinstance(answer, tuple) else (answer,)


def timed(work):
    def run(runs):
        start = time.perf_counter()
        for _ in range(runs):
            work()
        return (time.perf_counter() - start) / runs

    return run


def check(name, got, wanted):
    def agree(p, q):
        return p.shape == q.shape and (np.allclose(p, q, 1e-7, 0) if q.dtype.kind == "f" else (p == q).all())

    if len(got) != len(wanted) or not all(map(agree, got, map(np.asarray, wanted))):
        raise SystemExit(f"ordflag gets the job {name} wrong")


def jobs(options, report):
    data, lender, calls = columns(2 * options.n, options.seed), Calls(), Calls()
    arrays = SimpleNamespace(**data)
    handles = SimpleNamespace(**{name: lender.lend(v, ASC if name in SORTED else 0) for name, v in data.items()})
    report.header("Milliseconds", "ordflag", "NumPy", "NumPy ÷ ordflag")
    for name in filter(re.compile(options.only).search, JOBS):
        ours, theirs = JOBS[name]
        check(name, [read(calls.dll, handle) for handle in as_tuple(ours(calls, handles))], as_tuple(theirs(arrays)))
        contenders = timed(lambda: (ours(calls, handles), calls.release())), timed(lambda: theirs(arrays))
        our_time, their_time = best_times(contenders, options.rounds)
        report.row(name, figure(1e3 * our_time), figure(1e3 * their_time), figure(their_time / our_time))
    lender.release()
