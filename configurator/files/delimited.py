"""Rows of a CSV or TSV text, whatever its separator."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterator

from configurator import limits
from configurator.errors import LimitError

_SEPARATORS = "\t;,|"
_DECLARED = re.compile(r'"?sep=([^\r\n"])', re.IGNORECASE)
# A separator with a space after it, or a decimal comma.
_IN_PROSE = re.compile(r"[,;] |(?<![A-Za-z\d])\d+,\d")
_LINES_IN_A_CELL = 100


def declared_separator(text: str) -> str | None:
    """The separator that a first line such as `sep=;` names."""
    declared = _DECLARED.match(text)
    return declared[1] if declared else None


def separator(text: str) -> str:
    """The separator that a `sep=` line declares, or else the one that splits most lines alike."""
    if declared := declared_separator(text):
        return declared
    lines = [line for line in text[:50_000].splitlines() if line.strip() and not line.startswith("# ")]
    sample = "\n".join(lines[:60])

    def lines_alike(candidate: str) -> int:
        widths = Counter(len(row) for _, row in rows(sample, "", candidate) if len(row) > 1)
        return max(widths.values(), default=0)

    candidates = [candidate for candidate in _SEPARATORS if candidate in sample]
    if candidates in ([], [","]):
        return ","
    best = max(candidates, key=lines_alike)
    return best if lines_alike(best) else ","


def check_size(name: str, row_count: int, cell_count: int) -> None:
    """Refuse a table that is past the limits."""
    if row_count > limits.TABLE_ROWS or cell_count > limits.TABLE_CELLS:
        raise LimitError(f"is past the limit of {limits.TABLE_ROWS:,} rows or {limits.TABLE_CELLS:,} cells", name)


def lines_of(text: str, name: str) -> list[str]:
    """The lines that an editor shows, with their ends. `str.splitlines` would also break at a form feed."""
    check_size(name, max(text.count("\n"), text.count("\r")), 0)
    return io.StringIO(text, newline="").readlines()


def rows(text: str, name: str, delimiter: str) -> Iterator[tuple[int, list[str]]]:
    """Each row with the number of the line on which it starts. A `sep=` line is left out.

    A quote that is never closed is taken as text, so it costs no other line.
    """
    lines = lines_of(text, name)
    check_size(name, len(lines), len(lines) + text.count(delimiter))
    at, width = (1 if declared_separator(text) else 0), 0
    while at < len(lines):
        line = lines[at].rstrip("\r\n")
        if '"' in line:
            row, used = _quoted_row(lines, at, delimiter, width)
        else:
            row, used = line.split(delimiter) if line else [], 1
        yield at + 1, row
        at += used
        width = len(row) or width


def _quoted_row(lines: list[str], at: int, delimiter: str, width: int) -> tuple[list[str], int]:
    """The row that starts at a line with a quote, and its number of lines. `width` is that of the row above."""
    line = lines[at].rstrip("\r\n")
    padded = f'{delimiter} "' in line
    try:
        row = next(csv.reader([line + "\n"], delimiter=delimiter, skipinitialspace=padded))
        if not row[-1].endswith("\n"):
            return row, 1
        following = lines[at : at + _LINES_IN_A_CELL]
        reader = csv.reader(following, delimiter=delimiter, skipinitialspace=padded, strict=True)
        row = next(reader)
        # Lines that are whole rows by themselves were joined by two stray quotes.
        bare = (_IN_PROSE.sub("", joined) for joined in following[: reader.line_num])
        whole = sum(joined.count(delimiter) >= width - 1 > 0 for joined in bare)
        if whole < 2:
            return row, reader.line_num
    except csv.Error:
        pass
    return line.split(delimiter), 1
