"""The user's table with verdict columns added."""

import codecs
from collections.abc import Iterator, Sequence
from itertools import chain
from typing import BinaryIO, Literal

from configurator.files.grid import Marked
from configurator.files.sheets import is_xlsx, write_csv
from configurator.orders.order_file import OrderFile
from configurator.orders.table import Table

Format = Literal["csv", "xlsx"]
# For some rows of a table, the columns to write and their cells.
Added = dict[int, tuple[Sequence[int], Sequence[str | Marked]]]

_COLOURS = {
    "valid": "C6EFCE",
    "provisional": "E2EFDA",
    "on_request": "FFEB9C",
    "unverified": "FCD5B4",
    "invalid": "FFC7CE",
    "not_applicable": "F2F2F2",
    "unrecognized": "D9D9D9",
}
_STATUSES = {status: Marked(status, colour) for status, colour in _COLOURS.items()}
_MARKS = (Marked("", bold=True), *_STATUSES.values())
_WIDTHS = {"status": 15.0, "reasons": 60.0}
_USUAL_WIDTH = 30.0


def not_kept(order_file: OrderFile, format: Format) -> list[str]:
    """What the annotated copy will lack, to be said before it is written."""
    book, said = order_file.workbook, []
    from_workbook = book is not None or any(table.merged or table.hidden for table in order_file.tables)
    if book and format == "xlsx" and is_xlsx(book):
        from configurator.files.xlsx_edit import losses

        said += [f"The copy is an XLSX file without the workbook's {what}" for what in losses(book)]
        for table, rows in zip(order_file.tables, order_file.line_rows, strict=True):
            if table.header is None and rows[:1] == [0]:
                said.append(f"Sheet {table.sheet} has no row for a header, so the verdict columns have no titles")
    elif from_workbook:
        advice = "to keep them, check one XLSX file and write XLSX"
        said.append(f"The copy has the workbook's values, but not its formats, column widths and formulas; {advice}")
    for table, rows in zip(order_file.tables, order_file.line_rows, strict=True):
        if table.hidden and format == "csv":
            said.append(f"The hidden sheet {table.sheet} is {'in the copy, and visible' if rows else 'left out'}")
        elif table.pages:
            said.append("The copy has the text of the PDF, but not its layout")
    return list(dict.fromkeys(said))


def write_annotated(
    order_file: OrderFile, titles: Sequence[str], verdicts: Sequence[Sequence[str]], format: Format, out: BinaryIO
) -> None:
    """`verdicts[k]` belongs to `order_file.lines[k]`. It replaces an earlier one, or goes right of the widest row."""
    remaining: Iterator[Sequence[str | Marked]] = iter(verdicts)
    if format == "xlsx":
        remaining = ((_STATUSES.get(cells[0], cells[0]), *cells[1:]) for cells in verdicts)
    own = bool(order_file.workbook and format == "xlsx" and is_xlsx(order_file.workbook))
    sheets = {
        table.sheet or "Orders": (table, _added(table, titles, dict(zip(rows, remaining, strict=False)), own))
        for table, rows in zip(order_file.tables, order_file.line_rows, strict=True)
    }
    if own and order_file.workbook:
        from configurator.files.xlsx_edit import Edit, edited

        edits = {name: Edit(added, _widths(table, added, titles)) for name, (table, added) in sheets.items() if added}
        out.write(edited(order_file.workbook, edits, _MARKS))
    elif format == "xlsx":
        from configurator.files.xlsx import packed

        rows = {name: _rows(table, added) for name, (table, added) in sheets.items()}
        hidden = [name for name, (table, _) in sheets.items() if table.hidden]
        merged = {
            name: [((top + down, left), (bottom + down, right)) for (top, left), (bottom, right) in table.merged]
            for name, (table, added) in sheets.items()
            for down in [int(-1 in added)]
        }
        out.write(packed(rows or {"Sheet": []}, _MARKS, hidden, merged))
    else:
        _write_csv({name: sheet for name, sheet in sheets.items() if sheet[1] or not sheet[0].hidden}, out)


def _write_csv(sheets: dict[str, tuple[Table, Added]], out: BinaryIO) -> None:
    tables = [table for table, _ in sheets.values()]
    verdicts = (cell for _, added in sheets.values() for _, cells in added.values() for cell in cells)
    cells = chain((cell for table in tables for row in table.rows for cell in row), verdicts)
    if not all(cell.isascii() for cell in cells if isinstance(cell, str)):
        # Without the mark, Excel reads the file in a legacy code page.
        out.write(codecs.BOM_UTF8)
    # A CSV file has one sheet, so several follow each other, each under its name.
    named = (chain([[name]] * (len(sheets) > 1), _rows(*sheet)) for name, sheet in sheets.items())
    write_csv(chain.from_iterable(named), out, tables[0].delimiter if tables else ",")


def _added(table: Table, titles: Sequence[str], verdicts: dict[int, Sequence[str | Marked]], in_place: bool) -> Added:
    """Row -1 is a header for a table that has none. `in_place` says that no row can be put in."""
    old = table.old_verdicts or {-1 if table.header is None else table.header: {}}
    if not verdicts and not any(old.values()) and (table.header is None or table.sheet is not None):
        return {}
    width = max(max(map(len, table.rows), default=0), *(right + 1 for _, (_, right) in table.merged), 0)
    added: Added = {}
    for header, end in zip(old, [*list(old)[1:], len(table.rows)], strict=True):
        earlier = {title: column for column, title in reversed(old[header].items())}
        free = iter(range(start := max(width, max(old[header], default=0) + 1), start + len(titles)))
        columns = [earlier[title] if title in earlier else next(free) for title in titles]
        # A copy of a copy has two sets of columns, and the second is emptied.
        spare = [""] * len(left := [column for column in old[header] if column not in columns])
        columns += left
        for at in range(header + 1, end) if old[header] else ():
            added[at] = columns, [""] * len(columns)
        added |= {at: (columns, (*c, *spare) if spare else c) for at, c in verdicts.items() if header < at < end}
        if header < 0 and in_place:
            header = min(verdicts, default=0) - 1
        if header >= 0 or not in_place:
            added[header] = columns, [*(Marked(title, bold=True) for title in titles), *spare]
    return added


def _widths(table: Table, added: Added, titles: Sequence[str]) -> dict[int, float]:
    """Of the new columns. The user may have set those of earlier ones."""
    old = {column for columns in table.old_verdicts.values() for column in columns}
    columns = next(iter(added.values()))[0]
    return {at: _WIDTHS.get(title, _USUAL_WIDTH) for at, title in zip(columns, titles, strict=False) if at not in old}


def _rows(table: Table, added: Added) -> Iterator[Sequence[object]]:
    for at in range(-1 if -1 in added else 0, len(table.rows)):
        row = table.rows[at] if at >= 0 else ["designation"] * (added[at][0][0] == 1)
        if at in added:
            columns, cells = added[at]
            if columns[0] == len(row) and columns == [*range(len(row), len(row) + len(cells))]:
                yield [*row, *cells]
                continue
            row = [*row, *[None] * (max(columns) + 1 - len(row))]
            for column, cell in zip(columns, cells, strict=True):
                row[column] = cell
        yield row
