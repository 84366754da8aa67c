"""The lines of an order file: the text that holds each designation, and the cells that belong to it."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from configurator.errors import InputError, quoted
from configurator.files.sheets import is_workbook
from configurator.model.product import Product
from configurator.orders.columns import no_such_column
from configurator.orders.details import prepare
from configurator.orders.formats import read_tables
from configurator.orders.labels import Headers
from configurator.orders.sheet import SheetReader
from configurator.orders.table import OrderLine, Table


@dataclass(slots=True)
class OrderFile:
    """The lines, and the tables that they came from."""

    lines: list[OrderLine] = field(default_factory=list)
    # Headers that name no feature.
    ignored_columns: list[str] = field(default_factory=list)
    tables: list[Table] = field(default_factory=list)
    # For each table, the indexes of the rows that are lines.
    line_rows: list[list[int]] = field(default_factory=list)
    # What there is to say about the file as a whole.
    warnings: list[str] = field(default_factory=list)
    # Pages that are pictures, and may hold drives.
    unread_pages: int = 0
    # The content of the file, if it is one workbook.
    workbook: bytes | None = None


def orders_from_texts(texts: Sequence[str], product: Product | None = None) -> OrderFile:
    """One line for each text that is not blank, numbered from 1. With `product`, a text may be a block of lines."""
    table = Table(None, [["designation"], *([text] for text in texts)], range(len(texts) + 1), header=0)
    lines = [OrderLine(number, None, text.strip(), {}) for number, text in enumerate(texts, 1) if text.strip()]
    if product and not product.foreign:
        headers = Headers(product, by_content=True)
        for line in lines:
            prepare(line, headers, line.text)
    return OrderFile(lines, [], [table], [[line.line for line in lines]])


def read_orders(
    data: bytes,
    name: str,
    product: Product,
    column: str | None = None,
    *,
    by_content: bool = True,
    encoding: str | None = None,
) -> OrderFile:
    """The lines of a file in any supported format.

    `column` names the column of designations; otherwise each row is searched. Without `by_content` the product has
    no designations, and each row under the header is a line.
    """
    headers = Headers(product, by_content)
    read = read_tables(data, name, headers, encoding)
    orders = orders_in(read.tables, name, headers, column)
    orders.warnings[:0] = read.warnings
    orders.unread_pages = read.unread_pages
    orders.workbook = data if is_workbook(data) else None
    return orders


def orders_in(tables: list[Table], name: str, headers: Headers, column: str | None) -> OrderFile:
    by_content, orders = headers.by_content, OrderFile(tables=tables)
    sheets = [SheetReader(table, headers, column if by_content else None, name) for table in tables]
    layouts = [sheet.layouts[0] for sheet in sheets]
    if by_content and column is not None and all(layout.named is None for layout in layouts):
        raise no_such_column(column, [cell for layout in layouts for cell in layout.header], name)
    if not by_content and not any(layout.features for layout in layouts):
        raise InputError(f"has no header row that names features, such as {', '.join([*headers.features][:3])}", name)
    found = [sheet.designation_lines() if by_content else sheet.feature_lines() for sheet in sheets]
    any_drives = any(sheet.has_drives for sheet in sheets)
    is_a_result = any(layout.is_a_result for layout in layouts)
    for sheet, lines in zip(sheets, found, strict=True):
        if is_a_result and sheet.table.sheet == "About":
            sheet.has_drives, sheet.strays = False, []
        # Beside the orders, a workbook may have sheets of prices or notes.
        if any_drives and not sheet.has_drives:
            lines = []
        else:
            orders.ignored_columns += (header for layout in sheet.layouts for header in layout.ignored)
        orders.lines += (line for _, line in lines)
        orders.line_rows.append([at for at, _ in lines])
        for line, text in sheet.strays:
            place = ", ".join(filter(None, (line.sheet, f"page {line.page}" if line.page else "", f"line {line.line}")))
            orders.warnings.append(f"{quoted(' '.join(text.split()))} ({place}) belongs to no drive and is not applied")
    orders.ignored_columns = list(dict.fromkeys(orders.ignored_columns))
    return orders
