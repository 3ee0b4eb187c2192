"""A chart of time against size, with and without flags, as SVG."""

import math

from contenders import Ordflag
from expected import evaluate
from timing import best_times
from workloads import inputs, parse, unflagged

EXPRESSIONS = [
    "max_fold(t)", "less(t, day3)", "deduplicate(runs)", "bins_up(t, t2)", "index_of(t, few)", "merge(t, t2)",
]  # fmt: skip
SIZES = [1000, 3000, 10**4, 30000, 10**5, 300000, 10**6, 3 * 10**6, 10**7]
SERIES = [("with flags", "#1f6fb2", "none"), ("without", "#c4541b", "5 3")]
TIMES = {-8: "10 ns", -6: "1 µs", -4: "100 µs", -2: "10 ms", 0: "1 s"}
COUNTS = {3: "1k", 4: "10k", 5: "100k", 6: "1M", 7: "10M"}
COLUMNS, WIDTH, HEIGHT, LEFT, TOP = 3, 290, 230, 58, 30


def x_of(decades):
    return round(LEFT + (decades - 3) / 4 * (WIDTH - LEFT - 22), 1)


def y_of(decades):
    return round(TOP - decades / 8 * (HEIGHT - TOP - 30), 1)


def text(x, y, anchor, words):
    return f'<text x="{x}" y="{y}" text-anchor="{anchor}">{words}</text>'


def line(points, color, dashes="none", width=2):
    path = " ".join(f"{x},{y}" for x, y in points)
    return f'<polyline points="{path}" fill="none" stroke="{color}" stroke-width="{width}" stroke-dasharray="{dashes}"/>'


def panel(expression, times):
    yield text(x_of(5), TOP - 10, "middle", f'<tspan font-weight="bold">{expression}</tspan>')
    for decades, label in TIMES.items():
        yield line([(x_of(3), y_of(decades)), (x_of(7), y_of(decades))], "#ddd", width=1)
        yield text(LEFT - 6, y_of(decades) + 4, "end", label)
    for decades, label in COUNTS.items():
        yield text(x_of(decades), y_of(-8) + 16, "middle", label)
    for (_, color, dashes), series in zip(SERIES, zip(*times)):
        yield line([(x_of(math.log10(n)), y_of(math.log10(t))) for n, t in zip(SIZES, series)], color, dashes)


def chart(options, path):
    times = {expression: [] for expression in EXPRESSIONS}
    for n in SIZES:
        data = inputs(n, options.seed)
        for expression, series in times.items():
            tree = parse(expression)
            wanted = evaluate(tree, data)
            contenders = [Ordflag(tree, data, wanted), Ordflag(tree, unflagged(data), wanted, "bins" in expression)]
            series.append(best_times(contenders, options.rounds))
    bottom = HEIGHT * math.ceil(len(times) / COLUMNS)
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{COLUMNS * WIDTH}" height="{bottom + 30}"'
        ' font-family="sans-serif" font-size="12">',
        '<rect width="100%" height="100%" fill="white"/>',
        text(LEFT, bottom + 18, "start", "Time for a call against elements in an input; both axes are logarithmic."),
    ]
    for i, (expression, series) in enumerate(times.items()):
        shift = f"translate({i % COLUMNS * WIDTH},{i // COLUMNS * HEIGHT})"
        parts += [f'<g transform="{shift}">', *panel(expression, series), "</g>"]
    for i, (label, color, dashes) in enumerate(SERIES):
        left = 2 * WIDTH + 40 + 120 * i
        parts += [line([(left, bottom + 14), (left + 28, bottom + 14)], color, dashes)]
        parts += [text(left + 34, bottom + 18, "start", label)]
    path.write_text("\n".join([*parts, "</svg>\n"]))
    print(f"\nChart: {path}")
