"""The workloads in other sizes, directions and types."""

import math
import re

from contenders import Ordflag, copy
from expected import evaluate
from report import figure
from table import SHORT_BELOW, chosen, with_peer
from timing import best_times
from workloads import descending, inputs, names, parse, retyped

# What does the same work on reversed inputs.
MIRRORED = {"_up": "_down", "_down": "_up", "max_scan": "min_scan"}
MOST_FOR_I64 = 2.5


def large_rows(options):
    return [row for row in chosen(options) if row[0] != "small"]


def marked(value, misses):
    return f"**{figure(value)}**" if misses else figure(value)


def speed_up(tree, data, rounds):
    wanted = evaluate(tree, data)
    ours, theirs = with_peer([Ordflag(tree, data, wanted)], tree, data, wanted, rounds)
    return theirs / ours


def sizes(options, report):
    lengths = options.n // 10, options.n * 10
    small, large = (inputs(n, options.seed + 1) for n in lengths)
    reversed_data, short = descending(inputs(options.n, options.seed + 2)), [0, 0, 0]
    report.header("CBQN ÷ ours", "Target", *(f"{n:,}" for n in lengths), "Descending")
    for group, expression, target in large_rows(options):
        tree = parse(expression)
        mirrored = parse(re.sub("|".join(MIRRORED), lambda found: MIRRORED[found[0]], expression))
        ratios = [
            speed_up(tree, small, 2 * options.rounds),
            speed_up(tree, large, options.rounds // 3 + 1),
            speed_up(mirrored, reversed_data, options.rounds) if group != "plain" else math.nan,
        ]
        misses = [ratio < SHORT_BELOW * target for ratio in ratios]
        short = [count + miss for count, miss in zip(short, misses)]
        report.row(f"`{expression}`", target, *map(marked, ratios, misses))
    report.row("Short", "", *short)


def slow_downs(tree, data, others, rounds):
    """Our time with each of the other inputs ÷ that with the first, and the same for a copy of the next."""
    contenders = [Ordflag(tree, d, evaluate(tree, d)) for d in (data, *others)]
    base, *times, narrow, wide = best_times([*contenders, copy(tree, data), copy(tree, others[0])], rounds)
    return [time / base for time in times] + [wide / narrow]


def types(options, report):
    lengths = options.n // 10, options.n, options.n * 10
    small, data, large = (inputs(n, options.seed + 1) for n in lengths)
    wide_small, wide_large = [retyped(small, "i8")], [retyped(large, "i8")]
    others, over = [retyped(data, dtype) for dtype in ("i8", "u4", "f4")], [0, 0, 0]
    report.header("÷ time in i32", *(f"i64, {n:,}" for n in lengths), "u32", "f32")
    for _, expression, _ in large_rows(options):
        tree = parse(expression)
        if all(data[name][0].dtype != "i4" or not data[name][0].ndim for name in names(tree)):
            continue
        wide, unsigned, real, copied = slow_downs(tree, data, others, options.rounds)
        ratios, copies = zip(
            slow_downs(tree, small, wide_small, options.rounds),
            (wide, copied),
            slow_downs(tree, large, wide_large, options.rounds // 3 + 1),
        )
        misses = [ratio > MOST_FOR_I64 for ratio in ratios]
        over = [count + miss for count, miss in zip(over, misses)]
        cells = [marked(r, miss) + (f" ({figure(c)})" if miss else "") for r, c, miss in zip(ratios, copies, misses)]
        report.row(f"`{expression}`", *cells, figure(unsigned), figure(real))
    report.row(f"Above {MOST_FOR_I64}", *over, "", "")
