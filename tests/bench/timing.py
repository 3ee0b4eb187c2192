"""Compiling the C side of the benchmark, and taking times in turn."""

import ctypes
import functools
import os
import pathlib
import subprocess

HERE = pathlib.Path(__file__).resolve().parent
ROOT = HERE.parent.parent
PRODUCTS = ROOT / "build" / "bench"
BATCH_SECONDS = 0.004


@functools.cache
def compiled(source, *definitions):
    PRODUCTS.mkdir(parents=True, exist_ok=True)
    product = PRODUCTS / ("_".join([source, *definitions]) + ".so")
    if not product.exists() or product.stat().st_mtime < (HERE / source).stat().st_mtime:
        flags = ["-O3", "-shared", "-fPIC", *(f"-D{d}" for d in definitions)]
        subprocess.check_call([os.environ.get("CC", "cc"), *flags, HERE / source, "-o", product])
    return ctypes.CDLL(str(product))


def timer(name):
    function = getattr(compiled("timer.c"), name)
    function.restype = ctypes.c_double
    return function


def best_times(contenders, rounds):
    """The least seconds for each function of a number of runs. They take turns, so noise falls on all alike."""
    runs = []
    for contender in contenders:
        contender(1)
        runs.append(int(BATCH_SECONDS / max(contender(1), 1e-8)) + 1)
    best = [float("inf")] * len(contenders)
    for _ in range(rounds):
        for i, contender in enumerate(contenders):
            if runs[i] > 1:  # The others have taken the cache.
                contender(2)
            best[i] = min(best[i], contender(runs[i]))
    return best
