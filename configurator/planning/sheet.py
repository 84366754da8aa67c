"""The axes of a table as a designer keeps it: under a title, with units in or under the headers."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from configurator.errors import InputError, quoted
from configurator.orders.table import Table, cell_text
from configurator.planning.cells import Cell, Entry, is_empty, refuse_too_many
from configurator.planning.headers import NAME, Column, Headers
from configurator.request.section import plain

_ROWS_ABOVE = 50
_DIRECTION = "application.axis"
_DIRECTIONS = ("vertical", "horizontal", "inclined")
_DECIMAL_COMMA = re.compile(r"[-+]?(?:0,\d+|\d+,(?:\d{1,2}|\d{4,}))(?![\d,.])")
_THREE_DECIMALS = re.compile(r"^([-+]?\d{1,3},\d{3})(?![\d,.])")


def header_row(table: Table, headers: Headers) -> int | None:
    scores = [headers.score([*map(cell_text, row[:1000])]) for row in table.rows[:_ROWS_ABOVE]]
    return scores.index(max(scores)) if any(scores) else None


def entries(table: Table, at: int, headers: Headers, name: str) -> Iterator[Entry]:
    """`at` is the index of the header row."""
    table = _unmerged(table, at)
    header = [*map(cell_text, table.rows[at])]
    body = [k for k in range(at + 1, len(table.rows)) if any(map(cell_text, table.rows[k]))]
    refuse_too_many(len(body) - 1, name)
    titles = _under_sections([*map(cell_text, table.rows[at - 1])] if at else [], header, headers)
    if body and _are_keys(titles, below := [*map(cell_text, table.rows[body[0]])], headers):
        titles = _under_sections(header, below, headers)
        del body[0]
    columns = [*map(headers.column, titles)]
    if body and (with_units := _with_units(columns, [*map(cell_text, table.rows[body[0]])], headers)):
        columns = with_units
        del body[0]
    rows = {k: table.rows[k] for k in body if [*map(cell_text, table.rows[k])] != header}
    rows = {k: row for k, row in rows.items() if not cell_text(row[0]).startswith("# ")}
    columns = _with_a_name(columns, [*rows.values()])
    commas = table.delimiter == ";" and any(_DECIMAL_COMMA.match(cell_text(c)) for row in rows.values() for c in row)
    for k, row in rows.items():
        position = f"row {table.numbers[k]}" + (f" of the sheet {quoted(table.sheet)}" if table.sheet else "")
        entry = Entry(f"{name}:{table.numbers[k]}", position)
        if table.sheet is None and table.delimiter == "," and any(map(cell_text, row[len(header) :])):
            message = "has more cells than the header; put a figure with a decimal comma in quotes"
            raise InputError(message, entry.place, position)
        for number, raw in enumerate([*row, *[None] * (len(titles) - len(row))]):
            column, title = (columns[number], titles[number]) if number < len(titles) else (None, "")
            letters = f"column {_letters(number)}"
            where = f"{position}, {letters}" + (f" ({title[:80]})" if title else "")
            if is_empty(raw):
                entry.empty |= {column.key: where} if column else {}
            else:
                cell = Cell(raw if isinstance(raw, int | float) else str(raw), entry.place, where, title or letters)
                entry.put(headers, column, _settled(cell, column, headers, commas) if column else cell)
        yield entry


def _unmerged(table: Table, header: int) -> Table:
    """A cell that is merged over several rows holds for each of them."""
    rows = [list(row) for row in table.rows] if table.merged else []
    for (top, left), (bottom, _) in table.merged:
        if header < top < len(rows) and left < len(rows[top]):
            for row in (row for row in rows[top + 1 : bottom + 1] if left < len(row)):
                row[left] = rows[top][left]
    return replace(table, rows=rows or table.rows)


def _letters(number: int) -> str:
    return (_letters(number // 26 - 1) if number >= 26 else "") + chr(ord("A") + number % 26)


def _under_sections(above: Sequence[str], header: Sequence[str], headers: Headers) -> list[str]:
    """A row above may group the columns, as `gear` over `ratio` and `efficiency`."""
    if not any(plain(cell) in headers.sections for cell in above):
        return list(header)
    titles, section = [], ""
    for number in range(max(len(above), len(header))):
        upper, title = (row[number] if number < len(row) else "" for row in (above, header))
        section = upper or section
        grouped = plain(section) in headers.sections and title and headers.column(f"{section}.{title}")
        titles.append(f"{section}.{title}" if grouped else title or upper)
    return titles


def _are_keys(above: Sequence[str], row: Sequence[str], headers: Headers) -> bool:
    """Whether the row under the header is its second half."""
    numbers = any(cell[:1].isdigit() for cell in row)
    return not numbers and headers.score(_under_sections(above, row, headers)) > headers.score(above) > 0


def _with_units(columns: Sequence[Column | None], row: Sequence[str], headers: Headers) -> list[Column | None]:
    """The columns with the units of the row under the header, if that is what it holds."""
    texts = [cell.strip("[]() ") for cell in row] + [""] * len(columns)
    figures = [(c.key, text) for c, text in zip(columns, texts, strict=False) if c and headers.unit(c.key, text)]
    if not any(headers.is_unit(*each) for each in figures) or any(
        re.match(r"[\d.]+(?![\d.]*/)", t) for _, t in figures
    ):
        return []
    return [c and Column(c.key, c.unit or headers.unit(c.key, text)) for c, text in zip(columns, texts, strict=False)]


def _with_a_name(columns: list[Column | None], rows: Sequence[Sequence[object]]) -> list[Column | None]:
    """A column `axis` that says no direction has the names."""
    if Column(NAME) not in columns and Column(_DIRECTION) in columns:
        at = columns.index(Column(_DIRECTION))
        if not any(plain(cell_text(cell)) in _DIRECTIONS for row in rows for cell in row[at : at + 1]):
            return [*columns[:at], Column(NAME), *columns[at + 1 :]]
    return columns


def _settled(cell: Cell, column: Column, headers: Headers, decimal_commas: bool) -> Cell:
    unit = headers.units.get(column.key)
    if unit and decimal_commas and isinstance(cell.raw, str):
        # The other cells show that the comma of 1,250 groups no thousands.
        return cell._replace(raw=_THREE_DECIMALS.sub(r"\g<1>0", cell.raw.strip()))
    # A workbook holds 0.1 for a cell that it shows as 10 %.
    if isinstance(cell.raw, float) and 0 < cell.raw < 1 and (column.unit == "%" or (unit == "°" and not column.unit)):
        both = f"{cell.raw:g} {column.unit or unit} or {100 * cell.raw:g} %"
        raise cell.error(f"{cell.raw:g} is ambiguous, as the cell may show it as a percentage; write {both} as text")
    return cell
