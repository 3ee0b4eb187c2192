"""Compiling the C side of the benchmark, and taking times in turn."""

import ctypes
import functools
import os
import pathlib
import random
import subprocess

HERE = pathlib.Path(__file__).resolve().parent
ROOT = HERE.parent.parent
PRODUCTS = ROOT / "build" / "bench"
BATCH_SECONDS = 0.002
LONGEST_TO_WARM_UP = 0.004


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
    runs, best = [], []
    for contender in contenders:
        contender(1)
        seconds = contender(1)
        if seconds < BATCH_SECONDS / 20:  # Reading the clock would count.
            seconds = contender(20)
        runs.append(int(BATCH_SECONDS / max(seconds, 1e-8)) + 1)
        best.append(seconds)
    order = list(range(len(contenders)))
    for _ in range(rounds):
        # Whichever follows another process finds the coldest cache, so none has a fixed place.
        random.shuffle(order)
        for i in order:
            if best[i] < LONGEST_TO_WARM_UP:
                contenders[i](runs[i] // 2 + 2)
            best[i] = min(best[i], contenders[i](runs[i]))
    return best
