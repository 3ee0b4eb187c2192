"""What it costs to verify a flag: each row of undecided.lua on flagged arguments, beside the same without flags."""

import ctypes
import os
import re
import subprocess

import numpy as np
from contenders import Ordflag
from report import figure
from timing import HERE, PRODUCTS, ROOT, best_times
from workloads import ASC, parse

# NumPy's logarithm need not round as the C library's does.
CASES = [
    ("logarithm(a)", "f8", lambda a, b: np.vectorize(c_log())(a)),
    ("minute(a)", "i8", lambda a, b: a - a % 60),
    ("celsius(a)", "f8", lambda a, b: (a - 32) / 1.8),
    ("midpoint(a,b)", "i4", lambda a, b: (a >> 1) + (b >> 1)),
    ("midpoint(a,b)", "i8", lambda a, b: (a >> 1) + (b >> 1)),
    ("clamp(a)", "i4", lambda a, b: np.clip(a, 0, 1000000)),
    ("clamp(a)", "f8", lambda a, b: np.clip(a, 0, 1000000)),
    ("bitwise_or_scan(a)", "u8", lambda a, b: np.bitwise_or.accumulate(a)),
]


def c_log():
    log = ctypes.CDLL("libm.so.6").log
    log.restype, log.argtypes = ctypes.c_double, [ctypes.c_double]
    return log


def build_library():
    folder = PRODUCTS / "undecided"
    command = [ROOT / "gen" / "build", "--table", HERE / "undecided.lua", "--out", folder]
    subprocess.run(command, env=os.environ | {"Z3": "none"}, check=True, capture_output=True)
    return folder / "libordflag.so"


def time_ratio(case, n, path, options):
    expression, code, define = case
    random = np.random.default_rng(options.seed)
    a, b = (np.sort(random.integers(1, 2_000_000, n)).astype(code) for _ in "ab")
    tree, wanted = parse(expression), define(a, b)
    # A scan's order is claimed of any argument, so its plain form is a row that claims none.
    plain_tree = parse(expression.replace("bitwise_or", "plain_or"))
    flagged = Ordflag(tree, {"a": (a, ASC), "b": (b, ASC)}, wanted, path=path)
    plain = Ordflag(plain_tree, {"a": (a, 0), "b": (b, 0)}, wanted, path=path)
    verifying, computing = best_times([flagged, plain], options.rounds)
    return verifying / computing


def verified(options, report):
    path, sizes = build_library(), [options.n // 100, options.n // 10, options.n, options.n * 10]
    report.header("Time with the flag verified ÷ without", *(f"{n:,}" for n in sizes))
    for case in CASES:
        if re.search(options.only, case[0]):
            ratios = [figure(time_ratio(case, n, path, options)) for n in sizes]
            report.row(f"`{case[0]}`, `{np.dtype(case[1]).name}`", *ratios)
