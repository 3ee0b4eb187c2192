"""Whole jobs on trades and quotes, beside NumPy, and beside Polars if this Python has it."""

import ctypes
import importlib.util
import math
import re
import time
from types import SimpleNamespace

import jobs_in_numpy
import numpy as np
from contenders import DTYPES, library, read
from market import DAY, MINUTE, SECOND, SORTED, START, columns
from report import figure
from timing import best_times
from workloads import ASC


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


def one_day(o, d):
    inside = o.and_(o.greater_equal(d.time, START + DAY), o.less(d.time, START + 2 * DAY))
    return o.sum(o.replicate(inside, d.price))


def bars(o, d):
    minute = o.floor_divide(d.time, MINUTE)
    folds = [fold(minute, d.price) for fold in (o.first_by, o.max_by, o.min_by, o.last_by)]
    return o.deduplicate(minute), *folds, o.add_by(minute, d.size)


def means(o, d):
    second = o.floor_divide(d.time, SECOND)
    return o.divide(o.add_by(second, d.price), o.counts(second))


def sessions(o, d):
    gaps = o.subtract(o.drop(1, d.time), o.drop(-1, d.time))
    return o.add_by(o.add_scan(o.greater(gaps, 5 * SECOND)), o.drop(1, d.size))


def bids_by_symbol(o, d):
    return o.select(o.as_of_by(o.beside(d.quote_time, d.quote_symbol), o.beside(d.time, d.symbol)), d.bid)


def joined(o, d, left, right):
    pairs = o.equal_pairs(left, right)
    return o.select(o.item(pairs, 0), d.size), o.select(o.item(pairs, 1), d.bid)


JOBS = {
    "Sum of one day": one_day,
    "Bars by minute": bars,
    "Mean by second": means,
    "Total by symbol": lambda o, d: o.add_by(d.symbol, d.size),
    "Total by session": sessions,
    "High of the last 1,000": lambda o, d: o.max_moving(1000, d.price),
    "Sum of the last 5 minutes": lambda o, d: o.add_moving(o.bins_up(d.time, o.subtract(d.time, 5 * MINUTE)), d.price),
    "As-of join": lambda o, d: o.select(o.as_of(d.quote_time, d.time), d.bid),
    "As-of join by symbol": bids_by_symbol,
    "Join with repeats": lambda o, d: joined(o, d, d.order, d.filled_order),
    "Join on two keys": lambda o, d: joined(
        o, d, o.beside(d.order, d.symbol), o.beside(d.filled_order, d.quote_symbol)
    ),
    "Order by symbol and time": lambda o, d: o.grade_up(o.beside(d.symbol, d.time)),
    "Order late events": lambda o, d: o.select(o.grade_up(d.late), d.price),
    "Merge 16 feeds": lambda o, d: o.select(o.grade_up(d.feeds), d.price),
    "Sort after an append": lambda o, d: o.sort_up(d.appended),
    "Sort skewed keys": lambda o, d: o.sort_up(d.account),
    "Sort random keys": lambda o, d: o.sort_up(d.hash),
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


def check(who, name, got, wanted):
    def agree(p, q):
        return p.shape == q.shape and (np.allclose(p, q, 1e-7, 0) if q.dtype.kind == "f" else (p == q).all())

    if len(got) != len(wanted) or not all(map(agree, map(np.atleast_1d, got), map(np.atleast_1d, wanted))):
        raise SystemExit(f"{who} gets the job {name} wrong")


def ordflag_contender(name, calls, handles, wanted):
    check("ordflag", name, [read(calls.dll, handle) for handle in as_tuple(JOBS[name](calls, handles))], wanted)

    def work():
        # A compact answer is written only when its data is asked for, and that must count.
        for handle in as_tuple(JOBS[name](calls, handles)):
            calls.dll.ord_data(handle)
        calls.release()

    return timed(work)


def polars_contenders(name, data, wanted):
    if not importlib.util.find_spec("polars"):
        return []
    import jobs_in_polars

    frame, job = jobs_in_polars.frame_of(data), jobs_in_polars.JOBS[name]
    check("Polars", name, jobs_in_polars.columns_of(job(frame)), wanted)
    return [timed(lambda: job(frame))]


def jobs(options, report):
    data, lender, calls = columns(2 * options.n, options.seed), Calls(), Calls()
    arrays = SimpleNamespace(**data)
    handles = SimpleNamespace(**{name: lender.lend(v, ASC if name in SORTED else 0) for name, v in data.items()})
    report.header("Milliseconds", "ordflag", "NumPy", "Polars", "The faster ÷ ordflag")
    for name in filter(re.compile(options.only).search, JOBS):
        in_numpy = jobs_in_numpy.JOBS[name]
        wanted = as_tuple(in_numpy(arrays))
        contenders = [ordflag_contender(name, calls, handles, wanted), timed(lambda: in_numpy(arrays))]
        ours, *peers = best_times(contenders + polars_contenders(name, data, wanted), options.rounds)
        milliseconds = [figure(1e3 * seconds) for seconds in [ours, *peers, math.nan][:3]]
        report.row(name, *milliseconds, figure(min(peers) / ours))
    lender.release()
