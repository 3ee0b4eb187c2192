"""Markdown tables, printed row by row and kept for the manual."""

import re

from timing import ROOT

DOCS = ROOT / "docs"
PAGES = DOCS / "performance.md", DOCS / "figures.md"


def figure(value):
    """Three significant digits."""
    if value != value:
        return "–"
    return f"{float(f'{value:.3g}'):,.0f}" if value >= 99.95 else f"{value:#.3g}" if value >= 0.1 else f"{value:.3f}"


def microseconds(seconds):
    return figure(seconds * 1e6)


class Report:
    def __init__(self, section):
        self.sections = {}
        self.begin(section)

    def begin(self, section):
        self.lines = self.sections[section] = []

    def say(self, line=""):
        print(line, flush=True)
        self.lines.append(line)

    def row(self, *cells):
        self.say("| " + " | ".join(map(str, cells)) + " |")

    def header(self, *titles):
        self.row(*titles)
        self.say("|---|" + "--:|" * (len(titles) - 1))

    def write(self):
        """Replaces what stands between the two marks for each section, on whichever page has them."""
        for section, lines in self.sections.items():
            marks = f"<!-- {section} -->\n", f"\n<!-- end of {section} -->"
            pattern = re.compile(".*?".join(map(re.escape, marks)), re.DOTALL)
            for page in PAGES:
                page.write_text(pattern.sub(lambda _: "\n".join(lines).join(marks), page.read_text()))
