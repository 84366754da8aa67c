"""Tells an order file's format from its content and name, and reads its tables."""

import re
from collections import Counter
from functools import cache
from pathlib import PurePath
from typing import NamedTuple

from configurator import limits
from configurator.designations.motors import motor_rank
from configurator.designations.spelling import SPELLING
from configurator.errors import InputError, LimitError
from configurator.files import delimited
from configurator.files.code_pages import unaccented
from configurator.files.pdf import Page, is_pdf, read_pdf
from configurator.files.sheets import is_workbook, read_sheets
from configurator.files.text import decoded
from configurator.orders.aligned import aligned_rows
from configurator.orders.labels import Headers
from configurator.orders.records import json_table, yaml_table
from configurator.orders.table import Table
from configurator.solver.budget import seconds_left

_JSON_START = re.compile(r'\s*(?:\{\s*["}]|\[\s*["{\[\]])')
_YAML_START = re.compile(r"(?:[ \t]*(?:#.*)?\r?\n){0,50}(?:---\s|(?:[\w ]{1,40}:.*\r?\n\s*){0,10}- )")
_QUOTED_LINE = re.compile(r'"((?:[^"]|"")*)"')
# A comma in running text is a decimal comma, or has a space after it.
_PROSE_COMMA = re.compile(r", |(?<![A-Za-z\d])\d+,\d|(?<=\d),\d+ ?(?:kw|nm)", re.IGNORECASE)
_SAMPLE = 50_000

_LABELLED = re.compile(r"^([^:;\t\n]{2,80}?) *[:：]", re.MULTILINE)


class Tables(NamedTuple):
    tables: list[Table]
    warnings: list[str]
    unread_pages: int = 0


def read_tables(data: bytes, name: str, headers: Headers, encoding: str | None = None) -> Tables:
    if len(data) > limits.FILE_BYTES:
        raise LimitError(f"is larger than the limit of {limits.FILE_BYTES // 1_000_000} MB", name)
    if is_workbook(data):
        sheets = read_sheets(data, name, seconds_left).items()
        return Tables(
            [Table(t, s.rows, range(1, len(s.rows) + 1), merged=s.merged, hidden=s.hidden) for t, s in sheets], []
        )
    if is_pdf(data):
        return _pdf_table(read_pdf(data, name, seconds_left()), headers)
    text, doubt = decoded(data, name, encoding, _vocabulary())
    return Tables([_document(text, name, headers) or _text_table(text, name, headers)], [doubt] if doubt else [])


@cache
def _vocabulary() -> frozenset[str]:
    names = (name for names in SPELLING["headers"].values() for name in names)
    return frozenset(unaccented(word) for name in names for word in name.split() if len(word) > 2 or word > "\u2e80")


def _pdf_table(pages: list[Page], headers: Headers) -> Tables:
    """One table, as a drive may run over the end of a page. An empty line parts the pages."""
    placed = [(page, number, line) for page, p in enumerate(pages, 1) for number, line in enumerate([*p.lines, ""], 1)]
    lines = [line for _, _, line in placed]
    rows = aligned_rows(lines, headers) or [[line] if line else [] for line in lines]
    table = Table(None, rows, [number for _, number, _ in placed], pages=[page for page, _, _ in placed])
    scanned = [
        f"Page {number} is a picture without text, and is not read" for number, p in enumerate(pages, 1) if p.scanned
    ]
    return Tables([table], scanned, len(scanned))


def _has_labels(text: str, headers: Headers) -> bool:
    """Whether lines such as "Brake voltage: 400 AC" make it a document, whatever separators it has."""
    labels = _LABELLED.findall(text[:_SAMPLE])[:200]
    roles = (headers.role(label.strip(" -")) for label in labels if not re.search(r",(?! \S+$)", label))
    return any(role not in (None, "other", "remark") for role in roles)


def _is_a_quote(text: str) -> bool:
    """A designation with its details as bullets under it starts like YAML too."""
    lines = [line for line in text[:_SAMPLE].splitlines()[:200] if line.strip()]
    first = next((at for at, line in enumerate(lines) if motor_rank(line)), len(lines))
    bullets = [at for at, line in enumerate(lines) if line.lstrip().startswith("- ")]
    return any(at > first and ":" in lines[at] and not motor_rank(lines[at]) for at in bullets[:1])


def _document(text: str, name: str, headers: Headers) -> Table | None:
    """The table of a JSON or YAML document. Text that only starts like one is no error."""
    suffix = PurePath(name).suffix.lower()
    named = suffix in (".json", ".jsonl", ".ndjson", ".yaml", ".yml")
    is_json = _JSON_START.match(text) is not None
    if not (named or is_json or _YAML_START.match(text[:_SAMPLE])):
        return None
    if not (named or is_json) and headers.by_content and _is_a_quote(text):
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


def _text_table(text: str, name: str, headers: Headers) -> Table:
    """For another product, spaces may separate the columns, under a header that they separate too."""
    delimiter, score = _delimiter(text, name, headers), headers.score
    if delimiter:
        numbers, rows = [], []
        for number, row in delimited.rows(text, name, delimiter):
            numbers.append(number)
            rows.append(row)
        return Table(None, rows, numbers, delimiter)
    lines = [line.rstrip("\r\n") for line in delimited.lines_of(text, name)]
    if not headers.by_content and any(score(line.split()) > score([line]) for line in lines[:30]):
        delimited.check_size(name, len(lines), sum(len(line.split()) for line in lines))
        return Table(None, [line.split() for line in lines], range(1, len(lines) + 1))
    aligned = aligned_rows(lines, headers) if headers.by_content else None
    return Table(None, aligned or [[_unquoted(line)] if line else [] for line in lines], range(1, len(lines) + 1))


def _unquoted(line: str) -> str:
    quoted = line.startswith('"') and _QUOTED_LINE.fullmatch(line)
    return quoted[1].replace('""', '"') if quoted else line


def _is_prose(row: list[str], delimiter: str, labelled: bool) -> bool:
    """Whether a line such as "Torque, Nm: 20" only looks like a header."""
    spaced = delimiter in ",;" and all(cell.startswith(" ") for cell in row[1:])
    return (spaced and labelled) or (delimiter == "," and any(re.search(r": \d", cell) for cell in row))


def _delimiter(text: str, name: str, headers: Headers) -> str | None:
    """None for plain text, whose lines may hold commas and semicolons of their own."""
    if declared := delimited.declared_separator(text):
        return declared
    sample = [line for line in text[:_SAMPLE].splitlines() if line.strip()][:60]
    score = headers.score
    likeliest = delimited.separator(text)
    split = {d: [row for _, row in delimited.rows("\n".join(sample), name, d)] for d in (likeliest, *"\t;,|")}
    labelled = headers.by_content and _has_labels(text, headers)
    named = {
        d: max((score(row) for row in rows[:30] if len(row) > 1 and not _is_prose(row, d, labelled)), default=0)
        for d, rows in split.items()
    }
    best = max(named, key=named.__getitem__)
    if named[best] > 1:
        return best
    if labelled and not named[likeliest] and '"' not in text[:_SAMPLE]:
        return None
    widths = Counter(len(row) for row in split[likeliest])
    if not widths or (not named[likeliest] and max(widths, key=lambda width: (widths[width], width)) == 1):
        return None
    if likeliest == "," and not named[","]:
        separating = sum("," in _PROSE_COMMA.sub("", line) or '", ' in line for line in sample)
        if separating * 2 < len(sample) or score(sample[:1]):
            return None
    return likeliest
