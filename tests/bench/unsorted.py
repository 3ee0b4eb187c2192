"""Primitives on random data of each kind, beside CBQN: the methods that no flag helps."""

import math
import re
import statistics

import numpy as np
from report import figure
from variants import marked, speed_up
from workloads import ASC, parse

LEVEL = 0.5
# x and y are long, `some` has 100 elements and `five` 5, and `steps` is `some` sorted. The rest are indices or counts.
EXPRESSIONS = """add(x,y) multiply(x,k) less(x,y) max_scan(x) min_reverse_scan(x) reverse(x) replicate(mask,x)
    replicate(k,x) replicate(counts,x) select(at,x) select(near,some) select(mask,some) group(mask,x) group(near,x)
    sort_up(x) grade_up(x) classify(x) occurrence_count(x) deduplicate(x) index_of(x,y) progressive_index_of(x,y)
    index_of(some,x) index_of(x,some) member_of(x,y) member_of(x,five) bins_up(steps,x) find(some,x)""".split()
KINDS = {
    "Bits": lambda random, n: random.random(n) < 0.5,
    "i8": lambda random, n: random.integers(-50, 50, n).astype("i1"),
    "i16": lambda random, n: random.integers(-15000, 15000, n).astype("i2"),
    "i32": lambda random, n: random.integers(-(10**9), 10**9, n).astype("i4"),
    "i32, 20 values": lambda random, n: random.choice(np.arange(20) * 77_777_777, n).astype("i4"),
    "f64": lambda random, n: random.random(n),
}


def inputs(draw, n, random):
    values = {name: draw(random, length) for name, length in (("x", n), ("y", n), ("some", 100), ("five", 5))}
    bounds = {"mask": (2, "?"), "counts": (4, "i1"), "near": (100, "i1"), "at": (n, "i4")}
    values |= {name: random.integers(0, bound, n).astype(dtype) for name, (bound, dtype) in bounds.items()}
    data = {name: (array, 0) for name, array in values.items()}
    return data | {"k": (np.array(3, "i1"), 0), "steps": (np.sort(values["some"]), ASC)}


def unsorted(options, report):
    random, ratios = np.random.default_rng(options.seed), []
    kinds = [inputs(draw, options.n // 10, random) for draw in KINDS.values()]
    report.header("CBQN ÷ ours", *KINDS)
    for expression in filter(re.compile(options.only).search, EXPRESSIONS):
        row = [speed_up(parse(expression), data, options.rounds) for data in kinds]
        report.row(f"`{expression}`", *(marked(ratio, ratio < LEVEL) for ratio in row))
        ratios += row
    if ratios and not math.isnan(ratios[0]):
        losses, wins = sum(r < LEVEL for r in ratios), sum(r > 1 / LEVEL for r in ratios)
        report.say()
        report.say(
            f"Median: {figure(statistics.median(ratios))}. Of {len(ratios)} cases, {losses} take over twice"
            f" CBQN's time and {wins} under half."
        )
