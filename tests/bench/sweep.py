"""Whether a flag ever costs time: flagged ÷ unflagged, over run lengths and over ratios of size."""

import re

import numpy as np
from contenders import Ordflag
from expected import evaluate
from report import figure
from timing import best_times
from workloads import ASC, DSC, parse, unflagged

LIMIT = 1.1
# x has runs and a dense range; y has the same runs and a sparse one.
BY_RUN_LENGTH = """add(x,k) add(x,x) less(x,k) floor_divide(x,k) modulus(k,y) sqrt(f) add_fold(x) add_fold(y)
    add_scan(x) max_scan(x) count_indices(x) indices(c) replicate(c,r) select(x,r) group(x,r) sort_down(x)
    grade_down(x) grade_down(y) match(x,x2) match(y,y2) find(p,x) classify(x) classify(y) occurrence_count(x)
    mark_firsts(x) deduplicate(x) deduplicate(y) index_of(x,x2) member_of(x,x2) merge(x,x2) union(x,x2)""".split()
# a and b are sorted, d is b reversed, and u is not sorted.
BY_SIZE_RATIO = """bins_up(a,b) bins_up(b,a) bins_up(a,d) index_of(a,b) index_of(b,a) index_of(a,u) index_of(b,v)
    progressive_index_of(a,b) progressive_index_of(b,a) progressive_index_of(a,u) member_of(a,b) member_of(b,a)
    member_of(d,a) member_of(u,a) member_of(v,b) merge(a,b) merge(a,d) merge(a,u) intersect(a,b)""".split()


def typed(values, dtype):
    """Scaled down where the type is too narrow, which keeps their order."""
    most = np.iinfo(dtype).max if dtype in ("i1", "i2") else values.max()
    return (values * most // values.max() if values.max() > most else values).astype(dtype)


def with_runs(n, length, random, dtype):
    x = np.arange(n) if length == 1 else np.sort(random.integers(0, max(n // length, 1), n))
    y = np.cumsum(random.integers(1, 2 * 10**9 // n, n))[x]
    sorted_inputs = {"x": x, "x2": x, "y": y, "y2": y, "p": x[n // 2 :][:3], "c": np.sort(random.integers(0, 4, n))}
    return {name: (typed(values, dtype), ASC) for name, values in sorted_inputs.items()} | {
        "f": (x / 7, ASC),
        "r": (typed(random.integers(0, 10**9, n), dtype), 0),
        "k": (np.array(7, dtype), 0),
    }


def with_ratio(n, ratio, random, dtype):
    v, u = (typed(random.integers(0, 3 * n, size), dtype) for size in (n, max(n // ratio, 1)))
    b = np.sort(u)
    return {"a": (np.sort(v), ASC), "b": (b, ASC), "d": (b[::-1].copy(), DSC), "u": (u, 0), "v": (v, 0)}


def cost_of_flags(tree, data, rounds):
    wanted = evaluate(tree, data)
    contenders = [Ordflag(tree, data, wanted), Ordflag(tree, unflagged(data), wanted)]
    flagged, plain = best_times(contenders, rounds)
    # Where both take the same path, noise alone can pass the limit, so such a case is timed for longer.
    if flagged > LIMIT * plain:
        flagged, plain = map(min, (flagged, plain), best_times(contenders, 5 * rounds))
    return flagged / plain


def sweep(options, report):
    random, cases, over = np.random.default_rng(options.seed), 0, 0
    lengths = [length for length in (1, 2, 4, 16, 64, 256, 1024, 4096, 65536) if length < options.n] + [options.n]
    for title, expressions, make, steps in (
        ("Run length", BY_RUN_LENGTH, with_runs, lengths),
        ("Size ratio", BY_SIZE_RATIO, with_ratio, [1, 2, 4, 8, 16, 32, 100, 1000, 10000, 100000]),
    ):
        inputs = [make(options.n, step, random, options.type) for step in steps]
        report.header(title, *(f"{step:,}" for step in steps))
        for expression in filter(re.compile(options.only).search, expressions):
            ratios = [cost_of_flags(parse(expression), data, options.rounds) for data in inputs]
            cases, over = cases + len(ratios), over + sum(ratio > LIMIT for ratio in ratios)
            report.row(f"`{expression}`", *(f"**{figure(r)}**" if r > LIMIT else f"{r:.2f}" for r in ratios))
        report.say()
    report.say(f"{over} of {cases} cases are above {LIMIT}.")
