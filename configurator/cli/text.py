"""Plain text for the terminal."""

import re
import shutil
import sys
import textwrap
from collections.abc import Iterable, Iterator, Sequence

_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]")
_NUMBER = re.compile(r"[-+~]?[\d.]+(e[-+]?\d+)?( ?%)?|-|")


def printable(text: str) -> str:
    """Users' text must not steer the terminal."""
    return _CONTROL.sub(" ", text)


def table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> Iterator[str]:
    """Columns of numbers stand to the right, and columns that are empty throughout are left out."""
    body = [[printable(cell) for cell in row] for row in rows]
    used = [k for k in range(len(header)) if any(row[k] for row in body)]
    widths = {k: max(len(row[k]) for row in (header, *body)) for k in used}
    numeric = {k for k in used if all(_NUMBER.fullmatch(row[k]) for row in body)}
    rule = ["-" * widths.get(k, 0) for k in range(len(header))]
    for row in ([*map(printable, header)], rule, *body) if body else ():
        yield "  ".join(row[k].rjust(widths[k]) if k in numeric else row[k].ljust(widths[k]) for k in used).rstrip()


def paragraph(text: str, lead: str = "") -> str:
    """Wrapped on a terminal only, so that a script finds each message on one line."""
    if not sys.stdout.isatty():
        return lead + printable(text)
    width = max(shutil.get_terminal_size().columns, 60)
    return textwrap.fill(
        printable(text), width, initial_indent=lead, subsequent_indent=" " * len(lead), break_on_hyphens=False
    )


def section(title: str, items: Iterable[str]) -> list[str]:
    lines = [paragraph(item, "  - ") for item in items]
    return ["", title, *lines] if lines else []
