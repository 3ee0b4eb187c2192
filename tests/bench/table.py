"""The workloads: beside other contenders, and in other sizes, directions and types."""

import math
import re
import statistics

import peer
from contenders import Ordflag, copy, plain_c
from expected import evaluate
from report import figure, microseconds
from timing import best_times
from workloads import WORKLOADS, descending, inputs, names, parse, retyped, unflagged

# What does the same work on reversed inputs.
MIRRORED = {"_up": "_down", "_down": "_up", "max_scan": "min_scan"}


def chosen(options):
    for group, workloads in WORKLOADS.items():
        for expression, target in workloads.items():
            if re.search(options.only, f"{group} {expression}"):
                yield group, expression, target


def with_peer(contenders, tree, data, wanted, rounds):
    if peer.PROGRAM:
        return best_times([*contenders, peer.Cbqn(tree, data, wanted)], rounds)
    return [*best_times(contenders, rounds), math.nan]


def workloads(options, report):
    data, ratios = inputs(options.n, options.seed), {}
    report.header("Microseconds", "With flags", "Without", "Plain C", "Copy", "CBQN", "CBQN ÷ ours", "Target")
    for group, expression, target in chosen(options):
        tree = parse(expression)
        wanted = evaluate(tree, data)
        contenders = [
            Ordflag(tree, data, wanted),
            Ordflag(tree, unflagged(data), wanted, forgetting="bins" in expression),
            plain_c(tree, data, wanted),
            copy(tree, data),
        ]
        times = with_peer(contenders, tree, data, wanted, options.rounds)
        ratio = times[-1] / times[0]
        ratios.setdefault(group, []).append(ratio)
        mark = " **short**" if ratio < 0.9 * target else ""
        report.row(f"`{expression}`", *map(microseconds, times), figure(ratio) + mark, target)
    if peer.PROGRAM:
        means = (f"{group} {figure(statistics.geometric_mean(values))}" for group, values in ratios.items())
        report.say()
        report.say(f"Geometric means of CBQN ÷ ours: {', '.join(means)}.")


def speed_up(tree, data, rounds):
    wanted = evaluate(tree, data)
    ours, theirs = with_peer([Ordflag(tree, data, wanted)], tree, data, wanted, rounds)
    return theirs / ours


def slow_downs(tree, data, retypings, rounds):
    if all(data[name][0].dtype != "i4" or not data[name][0].ndim for name in names(tree)):
        return [math.nan] * (len(retypings) + 1)
    contenders = [Ordflag(tree, d, evaluate(tree, d)) for d in (data, *retypings)]
    base, *others, narrow, wide = best_times([*contenders, copy(tree, data), copy(tree, retypings[0])], rounds)
    return [time / base for time in others] + [wide / narrow]


def variants(options, report):
    data = inputs(options.n, options.seed + 1)
    sizes = [inputs(n, options.seed + 2) for n in (options.n // 10, options.n * 10)]
    reversed_data, retypings = descending(data), [retyped(data, dtype) for dtype in ("i8", "u4", "f4")]
    titles = f"{options.n // 10:,}", f"{options.n * 10:,}", "Descending", "i64", "u32", "f32", "Copy in i64"
    report.header("", "Target", *titles)
    for group, expression, target in chosen(options):
        if group == "small":
            continue
        tree = parse(expression)
        speed_ups = [speed_up(tree, sized, options.rounds // 2 + 1) for sized in sizes]
        mirrored = parse(re.sub("|".join(MIRRORED), lambda found: MIRRORED[found[0]], expression))
        speed_ups.append(speed_up(mirrored, reversed_data, options.rounds) if group != "plain" else math.nan)
        ratios = [*speed_ups, *slow_downs(tree, data, retypings, options.rounds)]
        report.row(f"`{expression}`", target, *map(figure, ratios))
