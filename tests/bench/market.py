"""A week of made-up trades and quotes."""

import numpy as np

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
