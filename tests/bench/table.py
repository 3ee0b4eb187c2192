"""The workloads beside other contenders."""

import math
import re
import statistics

import peer
from contenders import Ordflag, copy, plain_c
from expected import evaluate
from report import figure, microseconds
from timing import best_times
from workloads import WORKLOADS, inputs, parse, unflagged

SHORT_BELOW = 0.9
# The workloads that the page on performance shows, with a description for those who do not know the names.
SELECTION = {
    "max_fold(f)": "Greatest of sorted floats",
    "less(t, day3)": "Compare sorted times with a scalar",
    "add_fold(and(greater_equal(t, day3), less(t, day4)))": "Count the events of one day",
    "count_indices(floor_divide(t, hour))": "Count events by the hour",
    "index_of(t, few)": "Find 1,000 times among the events",
    "bins_up(t, t2)": "Place sorted times among sorted times",
    "member_of(t, t2)": "Membership, sorted in sorted",
    "merge(t, t2)": "Merge two sorted lists",
    "deduplicate(short)": "Distinct values of short runs",
    "add(r, r2)": "Add two random lists",
    "sort_up(r)": "Sort random `i32`",
    "sort_up(rf)": "Sort random `f64`",
}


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
    data, ratios, selected = inputs(options.n, options.seed), {}, {}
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
        selected[expression] = *map(microseconds, (times[0], times[1], times[-1])), figure(ratio)
        mark = " **short**" if ratio < SHORT_BELOW * target else ""
        report.row(f"`{expression}`", *map(microseconds, times), figure(ratio) + mark, target)
    if peer.PROGRAM:
        means = (f"{group} {figure(statistics.geometric_mean(values))}" for group, values in ratios.items())
        report.say()
        report.say(f"Geometric means of CBQN ÷ ours: {', '.join(means)}.")
    if not options.only:
        print()
        report.begin("selection")
        report.header("Microseconds", "With flags", "Without", "CBQN", "CBQN ÷ ours")
        for expression, description in SELECTION.items():
            report.row(description, *selected[expression])
