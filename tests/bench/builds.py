"""This build beside another, in every type. It shows where a compiler has stopped vectorizing a loop."""

import re
import statistics

import numpy as np
from contenders import DTYPES, Ordflag
from expected import evaluate
from report import figure
from timing import best_times
from workloads import ASC, parse

NOTABLE = 1.4
BYTES_IN_CACHE = 65536
EXPRESSIONS = """add(a,b) add(a,k) subtract(a,b) subtract(a,k) multiply(a,b) multiply(k,a) min(a,b) min(a,k)
    less(a,b) less(a,k) equal(a,b) negate(a) sign(a) floor_divide(a,k) reverse(a) max_fold(a) add_fold(a)
    max_scan(a) add_scan(b) select(b,a) replicate(m,a) sort_up(r) grade_up(r) deduplicate(t) classify(t)
    add(t,k) merge(t,u) bins_up(t,u) member_of(t,u)""".split()


def inputs(dtype, random):
    n = BYTES_IN_CACHE // dtype.itemsize
    bounds = {"a": (6, 11), "b": (1, 6), "r": (0, 100 if dtype.itemsize == 1 else 30000)}
    data = {name: (random.integers(*ends, n).astype(dtype), 0) for name, ends in bounds.items()}
    data |= {name: (np.sort(random.integers(*bounds["r"], n)).astype(dtype), ASC) for name in "tu"}
    return data | {"k": (np.array(3, dtype), 0), "m": (random.random(n) < 0.5, 0)}


def time_ratio(tree, data, options):
    wanted = evaluate(tree, data)
    contenders = [Ordflag(tree, data, wanted), Ordflag(tree, data, wanted, path=options.other)]
    ours, theirs = best_times(contenders, options.rounds)
    return ours / theirs


def builds(options, report):
    random, ratios = np.random.default_rng(options.seed), []
    typed = [inputs(dtype, random) for dtype in DTYPES[1:]]
    report.header("This build's time ÷ the other's", *DTYPES[1:])
    for expression in filter(re.compile(options.only).search, EXPRESSIONS):
        row = [time_ratio(parse(expression), data, options) for data in typed]
        report.row(f"`{expression}`", *(figure(r) if 1 / NOTABLE < r < NOTABLE else f"**{figure(r)}**" for r in row))
        ratios += row
    if ratios:
        report.say()
        report.say(f"Geometric mean: {figure(statistics.geometric_mean(ratios))}.")
