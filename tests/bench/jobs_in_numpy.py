"""Each job in the best way that we know in NumPy."""

import numpy as np
from market import DAY, MINUTE, SECOND, START, SYMBOLS


def starts(keys):
    return np.flatnonzero(np.r_[True, keys[1:] != keys[:-1]])


def bars(d):
    minute = d.time // MINUTE
    at = starts(minute)
    high, low = np.maximum.reduceat(d.price, at), np.minimum.reduceat(d.price, at)
    return minute[at], d.price[at], high, low, d.price[np.r_[at[1:], 0] - 1], np.add.reduceat(d.size, at)


def means(d):
    at = starts(d.time // SECOND)
    return np.add.reduceat(d.price, at) / np.diff(at, append=len(d.time))


def totals(d):
    firsts = np.empty(SYMBOLS, "i8")
    firsts[d.symbol[::-1]] = np.arange(len(d.symbol))[::-1]
    totals = np.bincount(d.symbol, d.size, SYMBOLS)
    present = np.flatnonzero(totals)
    return totals[present[np.argsort(firsts[present])]]


def sessions(d):
    return np.add.reduceat(d.size[1:], np.flatnonzero(np.r_[True, np.diff(d.time)[1:] > 5 * SECOND]))


def highs(d, width=1000):
    padded = np.r_[np.full(width - 1, -np.inf), d.price, np.full(-(len(d.price) - 1) % width, -np.inf)]
    blocks = padded.reshape(-1, width)
    prefixes = np.maximum.accumulate(blocks, 1).ravel()
    suffixes = np.maximum.accumulate(blocks[:, ::-1], 1)[:, ::-1].ravel()
    return np.maximum(suffixes[: len(d.price)], prefixes[width - 1 : width - 1 + len(d.price)])


def recent_sums(d):  # By differences, which one large value would spoil.
    sums = np.r_[0, np.cumsum(d.price)]
    return sums[1:] - sums[np.searchsorted(d.time, d.time - 5 * MINUTE, "right")]


def bids_by_symbol(d):
    quotes, trades = np.argsort(d.quote_symbol, kind="stable"), np.argsort(d.symbol, kind="stable")
    quote_keys = (d.quote_time - START + SYMBOLS + (d.quote_symbol.astype("i8") << 51))[quotes]
    trade_keys = (d.time - START + SYMBOLS + (d.symbol.astype("i8") << 51))[trades]
    bids = np.empty(len(trades))
    bids[trades] = d.bid[quotes[np.searchsorted(quote_keys, trade_keys, "right") - 1]]
    return bids


def joined(d, compares_symbols=False):
    firsts = np.searchsorted(d.filled_order, d.order)
    counts = np.searchsorted(d.filled_order, d.order, "right") - firsts
    left = np.repeat(np.arange(len(counts)), counts)
    right = np.arange(len(left)) + (firsts - np.cumsum(counts) + counts)[left]
    if compares_symbols:
        agree = d.symbol[left] == d.quote_symbol[right]
        left, right = left[agree], right[agree]
    return d.size[left], d.bid[right]


JOBS = {
    "Sum of one day": lambda d: d.price[slice(*np.searchsorted(d.time, START + DAY * np.r_[1, 2]))].sum(),
    "Bars by minute": bars,
    "Mean by second": means,
    "Total by symbol": totals,
    "Total by session": sessions,
    "High of the last 1,000": highs,
    "Sum of the last 5 minutes": recent_sums,
    "As-of join": lambda d: d.bid[np.searchsorted(d.quote_time, d.time, "right") - 1],
    "As-of join by symbol": bids_by_symbol,
    "Join with repeats": joined,
    "Join on two keys": lambda d: joined(d, True),
    "Order by symbol and time": lambda d: np.argsort(d.symbol, kind="stable"),
    "Order late events": lambda d: d.price[np.argsort(d.late, kind="stable")],
    "Merge 16 feeds": lambda d: d.price[np.argsort(d.feeds, kind="stable")],
    "Sort after an append": lambda d: np.sort(d.appended, kind="stable"),
    "Sort skewed keys": lambda d: np.sort(d.account),
    "Sort random keys": lambda d: np.sort(d.hash),
}
