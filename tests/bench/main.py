"""Benchmarks ordflag. Every result is checked against NumPy before it is timed.

workloads   each with flags, without, as plain C, against a copy, and in CBQN if installed; and a chart
jobs        whole jobs on twice as many trades and quotes, beside NumPy, and Polars if $PYTHON has it
sizes       beside CBQN at a tenth and ten times the size, and descending
types       time in i64, u32 and f32 ÷ time in i32
unsorted    beside CBQN on random data of each kind, at a tenth of the size
sweep       flagged time ÷ unflagged time, over run lengths and size ratios
growth      time at ten times the size, on patterned keys
verified    time with an undecided flag verified ÷ time without flags
builds      time ÷ that of the library that --other names, in every type
"""

import argparse
import os

from builds import builds
from chart import chart
from growth import growth
from jobs import jobs
from report import DOCS, Report
from sweep import sweep
from table import workloads
from timing import PRODUCTS
from unsorted import unsorted
from variants import sizes, types
from verified import verified

MODES = {mode.__name__: mode for mode in (workloads, jobs, sizes, types, unsorted, sweep, growth, verified, builds)}


def main():
    parser = argparse.ArgumentParser("tests/bench/run", None, __doc__, None, [], argparse.RawTextHelpFormatter)
    parser.add_argument("mode", nargs="?", choices=MODES, default="workloads")
    parser.add_argument("--only", default="", help="regular expression for a group or an expression")
    parser.add_argument("-n", type=int, default=1_000_000, help="elements in a large input, at least 1000")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--rounds", type=int, default=15, help="batches, of which the fastest counts")
    parser.add_argument("--type", default="i4", choices="i1 i2 i4 i8 u4 f8".split(), help="NumPy type for the sweep")
    parser.add_argument("--other", type=os.path.abspath, help="a libordflag.so from another commit or compiler")
    parser.add_argument("--write", action="store_true", help="put the figures in the manual")
    options = parser.parse_args()
    if options.n < 1000 or options.write and options.only:
        parser.error("-n must be at least 1000, and --write takes all the rows")
    if (options.mode == "builds") != bool(options.other) or options.other and options.write:
        parser.error("builds goes with --other, and without --write")
    if options.other and not os.path.isfile(options.other):
        parser.error(f"{options.other} is not a file")
    if hasattr(os, "sched_setaffinity"):  # CBQN inherits this. Cores differ in how busy their neighbours are.
        os.sched_setaffinity(0, {max(os.sched_getaffinity(0))})
    report = Report(options.mode)
    MODES[options.mode](options, report)
    if options.mode == "workloads" and not options.only:
        chart(options, (DOCS if options.write else PRODUCTS) / "performance.svg")
    if options.write:
        report.write()


main()
