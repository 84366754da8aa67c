"""A copy of the user's table with verdict columns added."""

import codecs
from collections.abc import Iterator, Mapping, Sequence
from itertools import chain
from typing import BinaryIO, Literal

from configurator.files.sheets import write_csv, write_xlsx
from configurator.orders.order_file import OrderFile
from configurator.orders.table import Table


def write_annotated(
    order_file: OrderFile,
    titles: Sequence[str],
    verdicts: Sequence[Sequence[str]],
    format: Literal["csv", "xlsx"],
    out: BinaryIO,
) -> None:
    """`verdicts[k]` belongs to `order_file.lines[k]`, and goes to the right of the widest row."""
    remaining = iter(verdicts)
    sheets = {
        table.sheet or "Orders": _rows(table, titles, dict(zip(rows, remaining, strict=False)))
        for table, rows in zip(order_file.tables, order_file.line_rows, strict=True)
    }
    if format == "xlsx":
        write_xlsx(sheets, out)
        return
    cells = (cell for table in order_file.tables for row in table.rows for cell in row)
    if not all(cell.isascii() for cell in cells if isinstance(cell, str)):
        # Without the mark, Excel reads the file in a legacy code page.
        out.write(codecs.BOM_UTF8)
    # A CSV file has one sheet, so several follow each other, each under its name.
    named = [chain([[name]], rows) if len(sheets) > 1 else rows for name, rows in sheets.items()]
    write_csv(chain.from_iterable(named), out, order_file.tables[0].delimiter if order_file.tables else ",")


def _rows(table: Table, titles: Sequence[str], verdicts: Mapping[int, Sequence[str]]) -> Iterator[Sequence[object]]:
    width = max(map(len, table.rows), default=0)
    if table.header is None and verdicts:
        yield ["designation" if width == 1 else None, *[None] * (width - 1), *titles]
    for at, row in enumerate(table.rows):
        added = titles if at == table.header else verdicts.get(at)
        yield row if added is None else [*row, *[None] * (width - len(row)), *added]
