"""Markdown tables, printed row by row and kept for the page of figures."""

import re

from timing import ROOT

PAGE = ROOT / "docs" / "performance.md"


def figure(value):
    """Three significant digits."""
    if value != value:
        return "–"
    return f"{float(f'{value:.3g}'):,.0f}" if value >= 99.95 else f"{value:#.3g}" if value >= 0.1 else f"{value:.3f}"


def microseconds(seconds):
    return figure(seconds * 1e6)


class Report:
    def __init__(self):
        self.lines = []

    def say(self, line=""):
        print(line, flush=True)
        self.lines.append(line)

    def row(self, *cells):
        self.say("| " + " | ".join(map(str, cells)) + " |")

    def header(self, *titles):
        self.row(*titles)
        self.say("|---|" + "--:|" * (len(titles) - 1))

    def write(self, section):
        """Replaces what stands between the page's two marks for this section."""
        marks = f"<!-- {section} -->\n", f"\n<!-- end of {section} -->"
        pattern = re.compile(".*?".join(map(re.escape, marks)), re.DOTALL)
        PAGE.write_text(pattern.sub(lambda _: "\n".join(self.lines).join(marks), PAGE.read_text()))
