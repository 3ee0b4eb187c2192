"""What each timed primitive must return, by NumPy. Group gives its items one after another."""

import numpy as np


def wide(x):
    return x if x.dtype.kind == "f" else x.astype("i8")


def occurrence_count(x):
    order = np.argsort(x, kind="stable")
    counts = np.empty(len(x), "i8")
    counts[order] = np.arange(len(x)) - np.searchsorted(x[order], x[order])
    return counts


def index_of(w, x, skips=0):
    order = np.argsort(w, kind="stable")
    at = np.searchsorted(w[order], x) + skips
    inside = np.minimum(at, len(w) - 1)
    return np.where((at < len(w)) & (w[order][inside] == x), order[inside], len(w))


def deduplicate(x):
    return x[np.sort(np.unique(x, return_index=True)[1])]


def find(w, x):
    return np.all([x[k : len(x) - len(w) + 1 + k] == value for k, value in enumerate(w)], axis=0)


def grade_down(x):
    return len(x) - 1 - np.argsort(x[::-1], kind="stable")[::-1]


PRIMITIVES = {
    "add": lambda w, x: wide(w) + wide(x),
    "subtract": lambda w, x: wide(w) - wide(x),
    "multiply": lambda w, x: wide(w) * wide(x),
    "floor_divide": lambda w, x: np.floor(w / x) if w.dtype.kind == "f" else wide(w) // wide(x),
    "modulus": lambda w, x: wide(x) % wide(w),
    "sqrt": np.sqrt,
    "sign": np.sign,
    "and": np.logical_and,
    "min": np.minimum,
    "less": np.less,
    "equal": np.equal,
    "greater_equal": np.greater_equal,
    "negate": lambda x: -wide(x),
    "add_fold": lambda x: wide(x).sum(),
    "min_fold": np.min,
    "max_fold": np.max,
    "add_scan": lambda x: wide(x).cumsum(),
    "max_scan": np.maximum.accumulate,
    "min_scan": np.minimum.accumulate,
    "min_reverse_scan": lambda x: np.minimum.accumulate(x[::-1])[::-1],
    "not_equal_scan": np.logical_xor.accumulate,
    "reverse": np.flip,
    "drop": lambda w, x: x[int(w) :],
    "join": lambda w, x: np.concatenate([w, x]),
    "select": lambda w, x: x[w.astype("i8")],
    "replicate": lambda w, x: np.repeat(x, w.astype("i8")),
    "indices": lambda x: np.repeat(np.arange(len(x)), x.astype("i8")),
    "count_indices": lambda x: np.bincount(x.astype("i8")),
    "group": lambda w, x: x[np.argsort(w, kind="stable")],
    "sort_up": np.sort,
    "sort_down": lambda x: np.sort(x)[::-1],
    "grade_up": lambda x: np.argsort(x, kind="stable"),
    "grade_down": grade_down,
    "bins_up": lambda w, x: np.searchsorted(w, x, "right"),
    "bins_down": lambda w, x: len(w) - np.searchsorted(w[::-1], x),
    "match": lambda w, x: np.array(np.array_equal(w, x)),
    "find": find,
    "index_of": index_of,
    "progressive_index_of": lambda w, x: index_of(w, x, occurrence_count(x)),
    "member_of": np.isin,
    "intersect": lambda w, x: w[np.isin(w, x)],
    "merge": lambda w, x: np.sort(np.concatenate([w, x])),
    "union": np.union1d,
    "deduplicate": deduplicate,
    "mark_firsts": lambda x: occurrence_count(x) == 0,
    "classify": lambda x: index_of(deduplicate(x), x),
    "occurrence_count": occurrence_count,
}


def evaluate(tree, data):
    if isinstance(tree, str):
        return data[tree][0]
    return np.asarray(PRIMITIVES[tree[0]](*(evaluate(argument, data) for argument in tree[1:])))


def check(who, tree, got, wanted):
    if got.shape != wanted.shape or not np.array_equal(got, wanted):
        raise SystemExit(f"{who} gets {tree} wrong: {got} for {wanted}")
