"""Tells an order file's format from its content and name, and reads its tables."""

import re
from collections import Counter
from collections.abc import Callable, Sequence
from pathlib import PurePath

from configurator import limits
from configurator.errors import InputError, LimitError
from configurator.files import delimited
from configurator.files.sheets import is_workbook, read_workbook
from configurator.files.text import decode
from configurator.orders.records import json_table, yaml_table
from configurator.orders.table import Table

_JSON_START = re.compile(r'\s*(?:\{\s*["}]|\[\s*["{\[\]])')
_YAML_START = re.compile(r"(?:[ \t]*(?:#.*)?\r?\n){0,50}(?:---\s|(?:[\w ]{1,40}:.*\r?\n\s*){0,10}- )")
_QUOTED_LINE = re.compile(r'"((?:[^"]|"")*)"')
# A comma in running text is a decimal comma, or has a space after it.
_PROSE_COMMA = re.compile(r", |(?<![A-Za-z\d])\d+,\d|(?<=\d),\d+ ?(?:kw|nm)", re.IGNORECASE)
_SAMPLE = 50_000

# How many cells of a row are known column names.
HeaderScore = Callable[[Sequence[str]], int]


def read_tables(data: bytes, name: str, score: HeaderScore, spaced: bool = False) -> list[Table]:
    """`spaced` lets spaces separate the columns, under a header that they separate too."""
    if len(data) > limits.FILE_BYTES:
        raise LimitError(f"is larger than the limit of {limits.FILE_BYTES // 1_000_000} MB", name)
    if is_workbook(data):
        return [Table(sheet, rows, range(1, len(rows) + 1)) for sheet, rows in read_workbook(data, name).items()]
    text = decode(data, name)
    return [_document(text, name) or _text_table(text, name, score, spaced)]


def _document(text: str, name: str) -> Table | None:
    """The table of a JSON or YAML document. Text that only starts like one is no error."""
    suffix = PurePath(name).suffix.lower()
    named = suffix in (".json", ".jsonl", ".ndjson", ".yaml", ".yml")
    is_json = _JSON_START.match(text) is not None
    if not (named or is_json or _YAML_START.match(text[:_SAMPLE])):
        return None
    failure: InputError | None = None
    # YAML also reads the JSON that people edit, with its trailing commas and single quotes.
    for read in (json_table, yaml_table) if is_json else (yaml_table,):
        try:
            return read(text, name)
        except LimitError as error:
            failure = failure or error
            if read is json_table:
                break
        except InputError as error:
            failure = failure or error
    if failure and (named or is_json or isinstance(failure, LimitError)):
        raise failure
    return None


def _text_table(text: str, name: str, score: HeaderScore, spaced: bool) -> Table:
    delimiter = _delimiter(text, name, score)
    if delimiter:
        numbers, rows = [], []
        for number, row in delimited.rows(text, name, delimiter):
            numbers.append(number)
            rows.append(row)
        return Table(None, rows, numbers, delimiter)
    lines = [line.rstrip("\r\n") for line in delimited.lines_of(text, name)]
    if spaced and any(score(line.split()) > score([line]) for line in lines[:30]):
        delimited.check_size(name, len(lines), sum(len(line.split()) for line in lines))
        return Table(None, [line.split() for line in lines], range(1, len(lines) + 1))
    return Table(None, [[_unquoted(line)] if line else [] for line in lines], range(1, len(lines) + 1))


def _unquoted(line: str) -> str:
    quoted = line.startswith('"') and _QUOTED_LINE.fullmatch(line)
    return quoted[1].replace('""', '"') if quoted else line


def _delimiter(text: str, name: str, score: HeaderScore) -> str | None:
    """None for plain text, whose lines may hold commas and semicolons of their own."""
    if declared := delimited.declared_separator(text):
        return declared
    sample = [line for line in text[:_SAMPLE].splitlines() if line.strip()][:60]
    likeliest = delimited.separator(text)
    split = {d: [row for _, row in delimited.rows("\n".join(sample), name, d)] for d in (likeliest, *"\t;,|")}
    named = {d: max((score(row) for row in rows[:30] if len(row) > 1), default=0) for d, rows in split.items()}
    best = max(named, key=named.__getitem__)
    if named[best] > 1:
        return best
    widths = Counter(len(row) for row in split[likeliest])
    if not widths or (not named[likeliest] and max(widths, key=lambda width: (widths[width], width)) == 1):
        return None
    if likeliest == "," and not named[","]:
        separating = sum("," in _PROSE_COMMA.sub("", line) or '", ' in line for line in sample)
        if separating * 2 < len(sample) or score(sample[:1]):
            return None
    return likeliest
