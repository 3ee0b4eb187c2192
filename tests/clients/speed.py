"""Times imports from pyarrow's arrays, on one thread. Each figure is the median of alternating rounds."""

import statistics
import time

import numpy as np
import pyarrow as pa

from checks import elements
from frames import Frame, call

ROUNDS, ROWS = 15, 2_000_000
generator = np.random.default_rng(1)


def medians(*contenders):
    seconds = [[] for _ in contenders]
    for _ in range(ROUNDS):
        for contender, times in zip(contenders, seconds):
            start = time.perf_counter()
            contender()
            times.append(time.perf_counter() - start)
    return [statistics.median(times) for times in seconds]


def take(array):
    return Frame(array)[""]


def time_numbers():
    print("A column of i64 in one chunk, with Python's overhead:")
    for rows in 1000, 50_000_000:
        array = pa.array(np.arange(rows))
        print(f"  {rows:>10} rows {medians(lambda: take(array))[0] * 1e6:8.1f} us")


def time_text(label, words, kind, null_share=0.0):
    picks = pa.array(generator.integers(len(words), size=ROWS), mask=generator.random(ROWS) < null_share)
    array = pa.array(words).take(picks).cast(kind)
    assert elements(call("max_fold", take(array).values)) == [len(words) - 1]
    ours, theirs = medians(lambda: take(array), array.dictionary_encode)
    print(f"  {label:<34}{str(kind):<14}{ours * 1e3:8.1f} ms{theirs * 1e3:8.1f} ms{ours / theirs:7.2f}")


def made_up_words(count, shortest, longest):
    words = set()
    while len(words) < count:
        words.add(generator.integers(65, 91, generator.integers(shortest, longest + 1), np.uint8).tobytes().decode())
    return sorted(words)


if __name__ == "__main__":
    time_numbers()
    print(f"Coding {ROWS} strings: ordflag, dictionary_encode of pyarrow {pa.__version__}, and their ratio:")
    for text_type in pa.string(), pa.large_string(), pa.string_view():
        time_text("500 of 3 to 5 bytes", made_up_words(500, 3, 5), text_type)
    time_text("500 of 7 bytes", made_up_words(500, 7, 7), pa.string())
    time_text("500 of 3 to 5 bytes, a tenth null", made_up_words(500, 3, 5), pa.string(), 0.1)
    for text_type in pa.string(), pa.string_view():
        time_text("500 of 5 to 40 bytes", made_up_words(500, 5, 40), text_type)
    time_text("500 of 100 bytes", made_up_words(500, 100, 100), pa.string())
    time_text("100000 of 8 to 12 bytes", made_up_words(100_000, 8, 12), pa.string())
