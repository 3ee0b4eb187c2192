"""The inputs, and expressions over them with the speed-up over CBQN that each aims for."""

import ast

import numpy as np

ASC, DSC = 1, 2


def parse(expression):
    """A name, or (primitive, argument...)."""

    def tree(node):
        return node.id if isinstance(node, ast.Name) else (node.func.id.rstrip("_"), *map(tree, node.args))

    return tree(ast.parse(expression.replace("and(", "and_("), mode="eval").body)


def names(tree):
    return {tree} if isinstance(tree, str) else set().union(*map(names, tree[1:]))


def retyped(data, dtype):
    """With every i32 input in another type; an unsigned one takes their magnitudes."""

    def convert(values):
        return np.asarray(np.abs(values) if np.dtype(dtype).kind == "u" else values).astype(dtype)

    return {name: (convert(v) if v.dtype == "i4" else v, flags) for name, (v, flags) in data.items()}


def descending(data):
    """With every sorted input reversed."""
    return {name: (v[::-1].copy(), flags ^ 3) if flags else (v, 0) for name, (v, flags) in data.items()}


def unflagged(data):
    return {name: (values, 0) for name, (values, _) in data.items()}


def inputs(n, seed):
    """name: (values, flags). Every contender gets the same values and types."""
    r = np.random.default_rng(seed)

    def draw(high, length=n, type="i4", low=0):
        return r.integers(low, high, length).astype(type)

    def up(values):
        return np.sort(values), ASC

    def scalar(v, type="i4"):
        return np.array(v, type), 0

    runs, stamps = up(draw(1000, type="i2")), up(draw(86400 * 30))
    return {
        "t": stamps,  # a month of event times, in seconds
        "t2": up(draw(86400 * 30)),
        "few": up(draw(86400 * 30, n // 1000)),
        "f": up(r.random(n)),
        "f2": up(r.random(n)),
        "runs": runs,  # 1,000 long runs
        "runs2": (runs[0].copy(), ASC),
        "short": up(draw(n // 4)),  # runs of about 4
        "ones": (np.arange(n) < n // 3, DSC),
        "counts": up(draw(4, type="i1")),
        "dense": (np.cumsum(draw(2)).astype("i4"), ASC),
        "needle": (stamps[0][n // 2 : n // 2 + 3].copy(), ASC),
        "r": (draw(10**9, low=-(10**9)), 0),
        "r2": (draw(10**9, low=-(10**9)), 0),
        "r8": (draw(60, type="i1", low=-60), 0),
        "r16": (draw(30000, type="i2"), 0),
        "rt": (draw(86400 * 30), 0),
        "rf": (r.random(n), 0),
        "at": (draw(n), 0),
        "mask": (draw(2, type="?"), 0),
        "s": up(draw(100, 16, "i1", -100)),
        "sr": (draw(50, 16, "i1"), 0),
        "day3": scalar(86400 * 3),
        "day4": scalar(86400 * 4),
        "hour": scalar(3600),
        "zero": scalar(0, "i1"),
        "ten": scalar(10, "i1"),
    }


# group: {expression: least CBQN time / ordflag time}
WORKLOADS = {
    "shortcut": {  # a flag turns a pass over the data into a search, a fill or a view
        "min_fold(t)": 100,
        "max_fold(f)": 100,
        "max_scan(t)": 100,
        "add(t, zero)": 100,
        "add_fold(ones)": 10,
        "add_fold(runs)": 1,
        "less(t, day3)": 15,
        "equal(t, day3)": 15,
        "grade_up(t)": 60,
        "sort_down(t)": 30,
        "replicate(ones, r)": 100,
        "index_of(t, few)": 20,
        "member_of(few, t)": 20,
        "find(needle, t)": 10,
        "match(runs, runs2)": 1,
        "bins_up(t, day3)": 1,
    },
    "sorted": {  # still a pass, but a cheaper one
        "add(t, t2)": 1,
        "bins_up(t, t2)": 5,
        "bins_up(f, f2)": 5,
        "bins_up(t, few)": 1,
        "bins_up(few, t)": 20,
        "bins_up(t, rt)": 1.5,
        "index_of(t, t2)": 8,
        "progressive_index_of(t, t2)": 10,
        "member_of(t, t2)": 8,
        "intersect(t, t2)": 8,
        "merge(t, t2)": 5,
        "deduplicate(runs)": 2,
        "deduplicate(short)": 1,
        "classify(runs)": 1,
        "classify(short)": 1,
        "occurrence_count(short)": 2,
        "count_indices(runs)": 1,
        "count_indices(short)": 1,
        "indices(counts)": 4,
        "replicate(counts, r)": 4,
        "group(runs, r)": 5,
        "add_scan(runs)": 1,
        "not_equal_scan(ones)": 3,
        "select(runs, r)": 4,
        "select(dense, r)": 2,
        "select(dense, r8)": 3,
    },
    "chain": {  # flags must survive each step
        "count_indices(floor_divide(t, hour))": 60,
        "add_fold(and(greater_equal(t, day3), less(t, day4)))": 300,
        "add_fold(replicate(and(greater_equal(t, day3), less(t, day4)), r16))": 50,
        "deduplicate(floor_divide(drop(ten, t), hour))": 120,
        "count_indices(bins_up(few, t))": 200,
        "bins_up(add(t, hour), few)": 1.5,
        "max_fold(subtract(day4, t))": 1.5,
        "sort_up(negate(t))": 20,
        "member_of(indices(mask), short)": 6,
    },
    "plain": {  # no flags: the library must not be a reason to slow down
        "add(r, r2)": 1,
        "add(r8, ten)": 1,
        "multiply(rf, rf)": 1,
        "less(r, r2)": 1,
        "min(r, r2)": 1,
        "max_fold(r)": 1,
        "add_fold(r16)": 1,
        "max_scan(r)": 1,
        "add_scan(mask)": 1,
        "reverse(r)": 1,
        "indices(mask)": 1,
        "replicate(mask, r)": 1,
        "select(at, r)": 1,
        "sort_up(r16)": 1,
        "sort_up(r)": 1,
        "sort_up(rf)": 8,
        "grade_up(r)": 1,
        "index_of(r, r2)": 1,
        "deduplicate(rt)": 1,
        "count_indices(r16)": 1,
    },
    "small": {  # 16 elements: the cost of a call, with its allocation and release
        "add(sr, ten)": 0.8,
        "less(s, ten)": 0.8,
        "join(s, s)": 0.8,
        "sort_up(sr)": 0.8,
    },
}
