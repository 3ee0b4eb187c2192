"""Time for each element at one size and at ten times that, on inputs that break careless algorithms."""

import re

import numpy as np
from contenders import Ordflag
from expected import evaluate
from report import figure
from timing import best_times
from workloads import parse

EXPRESSIONS = "sort_up(x) grade_up(x) classify(x) index_of(x,x) progressive_index_of(x,x) find(p,x)".split()
# The first multiplier of the library's hash. Keys made with its inverse would all collide under that alone.
INVERSE = np.uint64(pow(0x9E3779B97F4A7C15, -1, 2**64))


def patterns(n, random):
    i = np.arange(n)
    spread = 2**40 + 1
    return {
        "random": random.integers(-(2**62), 2**62, n),
        "organ pipe": np.minimum(i, n - i) * spread,
        "sawtooth": i % 1000 * spread,
        "equal low bits": random.permutation(n) << 38,
        "against the hash": (random.permutation(n).astype("u8") * INVERSE).view("i8"),
        "nested clusters": 2 ** random.integers(0, 62, n) + random.integers(0, 1000, n),
        "one outlier": np.where(i == n // 2, 2**62, i % 2),
    }


def growth(options, report):
    random = np.random.default_rng(options.seed)
    sizes = options.n, options.n * 10
    inputs = [patterns(n, random) for n in sizes]
    report.header(f"ns an element, {sizes[0]:,} → {sizes[1]:,}", *inputs[0])
    for expression in filter(re.compile(options.only).search, EXPRESSIONS):
        tree, cells = parse(expression), []
        for name in inputs[0]:
            sets = [{"x": (values[name], 0), "p": (values[name][:40].copy(), 0)} for values in inputs]
            times = best_times([Ordflag(tree, data, evaluate(tree, data)) for data in sets], 2)
            cells.append(" → ".join(figure(time / n * 1e9) for time, n in zip(times, sizes)))
        report.row(f"`{expression}`", *cells)
