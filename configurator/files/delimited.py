"""Rows of a CSV or TSV text, whatever its separator."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterator
from itertools import islice

from configurator import limits
from configurator.errors import InputError, LimitError

_SEPARATORS = "\t;,|"


def separator(text: str) -> str:
    """The separator that a `sep=` line declares, or else the one that splits most lines alike."""
    declared = re.match(r'"?sep=(.)', text, re.IGNORECASE)
    if declared:
        return declared[1]
    lines = [line for line in text[:50_000].splitlines()[:60] if line.strip() and not line.startswith("#")]

    def lines_alike(candidate: str) -> int:
        widths = Counter(len(row) for row in islice(csv.reader(lines, delimiter=candidate), 60) if len(row) > 1)
        return max(widths.values(), default=0)

    best = max(_SEPARATORS, key=lines_alike)
    return best if lines_alike(best) else ","


def rows(text: str, name: str, delimiter: str) -> Iterator[tuple[int, list[str]]]:
    """Each row with the number of the line on which it starts. A `sep=` line is left out."""
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=delimiter)
    line, cells = 1, 0
    try:
        for row in reader:
            cells += len(row)
            if line > limits.TABLE_ROWS or cells > limits.TABLE_CELLS:
                raise LimitError(f"is past the limit of {limits.TABLE_ROWS:,} rows or {limits.TABLE_CELLS:,} cells", name)
            if not (line == 1 and row and row[0].lower().startswith("sep=")):
                yield line, row
            line = reader.line_num + 1
    except csv.Error as error:
        raise InputError(f"cannot be read as a table: {error}", f"{name}:{line}") from None
