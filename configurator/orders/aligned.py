"""Tables whose columns are made with spaces, as in a PDF or a printed list."""

import re
from collections.abc import Sequence
from itertools import chain, pairwise, takewhile
from typing import NamedTuple

from configurator.designations.motors import motor_rank
from configurator.orders.labels import Headers, is_name

_FIELD = re.compile(r"\S+(?: \S+)*")
_OF_THE_BRAKE = {"brake", "braking_torque", "voltage", "control", "any_torque", "any_voltage", "options", "brake_text"}
_NUMBER = re.compile(r"[\d.,]+")
_LINES_ABOVE, _HEADER_LINES = 80, 5

Span = tuple[int, int]


class _Header(NamedTuple):
    """`rows` takes the place of its lines."""

    rows: list[list[str]]
    spans: list[Span]
    roles: list[str | None]
    # The column of designations.
    wide: int


def aligned_rows(lines: Sequence[str], headers: Headers) -> list[list[str]] | None:
    """The cells of each line, if a header has a column about the brake. Other texts read better as they are."""
    for start, line in enumerate(lines[:_LINES_ABOVE]):
        if header := _header(lines[start : start + _HEADER_LINES], headers):
            break
        if "  " in line.strip() and motor_rank(line):
            return None
    else:
        return None
    rows = [[text] if text.strip() else [] for text in lines[:start]]
    # Each page has its own margins, so a header that comes again is measured again.
    words = lines[start].split()
    again = [at for at in range(start, len(lines)) if lines[at].split() == words]
    for at, end in pairwise([*again, len(lines)]):
        found = _header(lines[at : min(end, at + _HEADER_LINES)], headers)
        header = found or header
        rows += found.rows if found else []
        body = [text.expandtabs() for text in lines[len(rows) : end]]
        rows += _unwrapped([_cells(text, header.spans, header.wide) for text in body], body, header)
    return rows


def _header(lines: Sequence[str], headers: Headers) -> _Header | None:
    block = list(takewhile(bool, map(_names, lines)))
    # A lone name above it is a title, unless it stands among the columns.
    if not block or max(map(len, block)) < 2 or (len(block[0]) == 1 and block[0][0].start() <= _left(block)):
        return None
    while len(block) > 1 and not any(headers.role(name[0]) or name[0][0] in "[(" for name in block[-1]):
        block.pop()
    columns: list[list[re.Match[str]]] = []
    for name in sorted(chain.from_iterable(block), key=re.Match.start):
        if columns and name.start() < max(other.end() for other in columns[-1]):
            columns[-1].append(name)
        else:
            columns.append([name])
    stacked = [[name for line in block for name in line if name in column] for column in columns]
    if len(block) > 1 and any(len(column) > len({name.string for name in column}) for column in stacked):
        # A name above several others.
        lower = block[1]
        fields = lower + [name for name in block[0] if not any(_shared(name.span(), low) > 0 for low in lower)]
        fields.sort(key=re.Match.start)
        spans, names = [name.span() for name in fields], [name[0] for name in fields]
        rows = [_cells(line[0].string, spans, 0) for line in block[:2]]
        found = {headers.role(name[0]) for line in block[:2] for name in line}
    else:
        spans = [(min(map(re.Match.start, column)), max(map(re.Match.end, column))) for column in stacked]
        names = [" ".join(name[0] for name in column) for column in stacked]
        rows, found = [names, *([] for _ in block[1:])], set(map(headers.role, names))
    if {"designation", "motor", "other"}.isdisjoint(found) or _OF_THE_BRAKE.isdisjoint(found) or len(spans) < 2:
        return None
    roles = [headers.role(name) for name in names]
    return _Header(rows, spans, roles, next((k for k, role in enumerate(roles) if role in ("designation", "motor")), 0))


def _left(block: list[list[re.Match[str]]]) -> int:
    return min(line[0].start() for line in block if len(line) > 1) + 2


def _unwrapped(rows: list[list[str]], lines: list[str], header: _Header) -> list[list[str]]:
    """Puts the lines of one row together. Its cells begin at its top, or are centred around its main line."""

    def is_main(row: list[str]) -> bool:
        cells = ((cell, role) for k, (cell, role) in enumerate(zip(row, header.roles, strict=True)) if k != header.wide)
        return any(cell[:1].isdigit() and (role == "other" or _NUMBER.fullmatch(cell)) for cell, role in cells)

    def is_a_piece(at: int) -> bool:
        if not 0 <= at < len(rows) or not any(rows[at]) or is_main(rows[at]) or ":" in lines[at]:
            return False
        fields = list(_FIELD.finditer(lines[at]))
        within = all(sum(_shared(span, field) > 0 for span in header.spans) < 2 for field in fields)
        return within and any(map(str.isalnum, lines[at]))

    mains = [at for at, row in enumerate(rows) if is_main(row)]
    centred, done = False, 0
    for main in mains:
        first, last = main, main
        # A row whose main line lacks a cell that has a piece above and below it is centred.
        around = is_a_piece(main - 1) and is_a_piece(main + 1) and main > done
        centred = centred or (
            around and any(a and b and not m for a, m, b in zip(*rows[main - 1 : main + 2], strict=True))
        )
        while centred and first > done and is_a_piece(first - 1) and is_a_piece(last + 1):
            first, last = first - 1, last + 1
        while not centred and is_a_piece(last + 1) and _runs_on(rows[main], rows[last + 1], rows[last + 2 : last + 3]):
            last += 1
        columns = [[cell for cell in column if cell] for column in zip(*rows[first : last + 1], strict=True)]
        if last > first and sum(map(bool, map(motor_rank, columns[header.wide]))) < 2:
            joined = [("\n" if k == header.wide else " ").join(column) for k, column in enumerate(columns)]
            rows[first : last + 1] = [joined, *([""] * len(joined) for _ in range(last - first))]
        done = last + 1
    return rows


def _runs_on(main: list[str], piece: list[str], below: list[list[str]]) -> bool:
    """Whether the piece is the rest of these cells, and not the top of a centred row whose own cell is empty."""
    filled = [k for k, cell in enumerate(piece) if cell]
    is_a_top = any(sum(map(bool, row)) > len(filled) and not any(row[k] for k in filled) for row in below)
    return all(main[k] for k in filled) and not is_a_top


def _names(line: str) -> list[re.Match[str]]:
    """The fields of a line, if all can be headers."""
    fields = list(_FIELD.finditer(line.expandtabs()))
    return fields if all(is_name(field[0]) and field[0][-1] != ":" for field in fields) else []


def _shared(span: Span, field: re.Match[str]) -> int:
    return min(span[1], field.end()) - max(span[0], field.start())


def _cells(line: str, spans: list[Span], wide: int) -> list[str]:
    """A field is in the column whose header it shares most with, or else in the one in which it begins."""
    cells = [""] * len(spans)
    if ":" in line and not motor_rank(line):
        cells[wide] = line.strip()
        return cells
    if len(fields := _FIELD.findall(line)) == len(spans):
        return fields
    last = -1
    for field in _FIELD.finditer(line):
        shared = [_shared(span, field) for span in spans]
        column = max((at for at, (start, _) in enumerate(spans) if start <= field.start()), default=0)
        if max(shared) > 0 and (shared[column] <= 0 or field.start() > spans[column][0] + 1):
            column = shared.index(max(shared))
        if column <= last and max(shared) <= 0:
            column = min(last + 1, len(spans) - 1)
        cells[column], last = f"{cells[column]} {field[0]}".lstrip(), column
    return cells
