"""The order lines of one table."""

import re
from collections import Counter
from collections.abc import Iterator
from functools import partial
from itertools import islice

from configurator.designations.bearing import bearing, is_general
from configurator.designations.cells import ERROR
from configurator.designations.motors import motor_rank
from configurator.files.delimited import check_size
from configurator.orders.columns import header_names, header_row, named_column
from configurator.orders.details import prepare
from configurator.orders.documents import gather
from configurator.orders.entry import Entry
from configurator.orders.labels import Headers, is_name
from configurator.orders.layout import Layout
from configurator.orders.table import OrderLine, Table, add_cell, cell_text

_DECIMALS = re.compile(r"\d{1,2}(?![.,]?\d)")
_SAMPLE, _MOST_GENERAL = 50, 20


class SheetReader:
    def __init__(self, table: Table, headers: Headers, column: str | None, name: str) -> None:
        self.table, self._headers, self._column, self._name = table, headers, column, name
        # In a list of records, each is a line by itself.
        self._of_records = table.header is not None
        header = [cell_text(cell) for cell in table.rows[table.header]] if table.header is not None else []
        self._header_rows = [header]
        # The rows above this one are titles.
        self._top = 0
        if table.header is None and (found := header_row(table, headers, column)) is not None:
            self._top, table.header, header = header_names(table, headers, found)
            self._header_rows = [table.texts(at) for at in range(self._top, table.header + 1)]
        self._spanning = self._merged_cells()
        self.layouts = [self._layout(header, -1 if table.header is None else table.header)]
        # The lines that speak of a brake or its site and belong to no drive, each with its text.
        self.strays: list[tuple[OrderLine, str]] = []
        self.has_drives = False

    def _layout(self, header: list[str], at: int) -> Layout:
        table = self.table
        named = None
        if self._column is not None:
            named = named_column(self._column, header, max(map(len, table.rows), default=0))
        rows = filter(None, map(table.texts, range(at + 1, len(table.rows))))
        sample = [row for row in islice(rows, _SAMPLE) if row not in self._header_rows]
        layout = Layout(header, sample, self._headers, named)
        layout.refuse_misspelt(f"{self._name}:{table.numbers[max(at, 0)] or 1}" if table.rows else self._name)
        table.old_verdicts[at] = layout.old_verdicts
        return layout

    def _merged_cells(self) -> dict[int, dict[int, str]]:
        """A cell that is merged over several rows holds for each of them."""
        rows, spanning, count = self.table.rows, dict[int, dict[int, str]](), 0
        for (top, left), (bottom, _) in self.table.merged:
            below_header = self.table.header is None or top > self.table.header
            if below_header and top < len(rows) and left < len(rows[top]) and (text := cell_text(rows[top][left])):
                for at in range(top + 1, min(bottom + 1, len(rows))):
                    spanning.setdefault(at, {})[left] = text
                check_size(self._name, 0, count := count + min(bottom, len(rows)) - top)
        return spanning

    def _rows(self) -> Iterator[tuple[int, list[str]]]:
        """The filled rows under the header, without the headers that a printed list repeats."""
        table = self.table
        width = len(self.layouts[0].header) if table.delimiter == "," and table.sheet is None else 0
        for at in range(0 if table.header is None else table.header + 1, len(table.rows)):
            row = table.texts(at)
            if row and row not in self._header_rows:
                yield at, _with_decimal_commas(row, width, self.layouts[0].counts) if len(row) > width > 1 else row

    def _line(self, at: int, text: str, cells: dict[str, str]) -> OrderLine:
        table = self.table
        return OrderLine(table.numbers[at], table.sheet, text, cells, table.pages[at] if table.pages else None)

    def feature_lines(self) -> list[tuple[int, OrderLine]]:
        features, lines = self.layouts[0].features, []
        for at, row in self._rows() if features else ():
            self._fill(at, row)
            cells = {name: row[column] for column, name in features if column < len(row) and row[column]}
            lines.append((at, self._line(at, " ".join(filter(None, row)), cells)))
        self.has_drives = bool(lines)
        return lines

    def _fill(self, at: int, row: list[str]) -> dict[int, str]:
        filled = self._spanning.get(at, {})
        for column, text in filled.items():
            row += [""] * (column + 1 - len(row))
            row[column] = text
        return filled

    def designation_lines(self) -> list[tuple[int, OrderLine]]:
        entries = self._entries()
        self.has_drives = any(entry.has_motor or entry.line.cells.keys() - {"designation"} for entry in entries)
        if self._of_records:
            for line in (entry.line for entry in entries):
                prepare(line, self._headers, line.cells.get("designation", line.text))
            return [(entry.at, entry.line) for entry in entries]
        gathered = gather(entries, self._headers, self.table.pages is not None)
        titles = [(at, " ".join(self.table.texts(at))) for at in range(self._top)]
        general = [text for _, text in titles if is_general(text)] + [entry.whole for entry in gathered.general]
        for text in list(dict.fromkeys(general))[:_MOST_GENERAL]:
            for _, line in gathered.lines:
                add_cell(line.cells, "general", text)
        self.strays = [
            (self._line(at, "", {}), text) for at, text in titles if bearing(text) > 1 and text not in general
        ]
        self.strays += [(entry.line, entry.whole) for entry in gathered.strays]
        return gathered.lines

    def _entries(self) -> list[Entry]:
        layout, entries, last = self.layouts[0], list[Entry](), -1
        columns: Counter[int] = Counter()
        without_motor: list[tuple[Entry, list[str], Layout]] = []
        for at, row in self._rows():
            for column in layout.old_verdicts:
                row[column : column + 1] = [""] * (column < len(row))
            spanning = self._fill(at, row) if self._spanning else None
            held = layout.contents(row)
            best, source = max(held) if held else (None, None)
            source = layout.named if layout.named is not None else source if best and best.motor else None
            text = row[source] if source is not None and source < len(row) else ""
            if source is not None and (layout.named is None or motor_rank(text)):
                columns[source] += 1
                entry = Entry(at, self._line(at, text, layout.cells(row, source, held)), True, text)
                if spanning and source in spanning and entries and _folded(entries[-1], entry):
                    last = at
                    continue
            elif layout.is_a_result and not text:
                continue
            elif self._is_header(row):
                self.layouts.append(layout := self._layout(self.table.texts(at), at))
                continue
            elif not any(row) or (len(row) == 1 and row[0].startswith("#") and not ERROR.fullmatch(row[0].upper())):
                continue
            else:
                without_motor.append((entry := Entry(at, self._line(at, "", {}), False, ""), row, layout))
            if len(row) == 1:
                entry.text = str(self.table.rows[at][0] or row[0])
            else:
                entry.text = partial("\t".join, row)
                if len(layout.header) > 1:
                    entry.is_item = any(row[column] for column in layout.trade if column < len(row))
            entry.after_gap, last = at > last + 1, at
            entries.append(entry)
        usual = max(columns, key=columns.__getitem__, default=None)
        for entry, row, layout in without_motor:
            _describe(entry.line, row, layout, usual if layout.named is None else layout.named)
        return entries

    def _is_header(self, row: list[str]) -> bool:
        """Whether another table begins, with other columns."""
        names = [cell for cell in row if cell]
        if self._of_records or len(names) < 2 or not all(map(is_name, names)) or names[0].endswith(":"):
            return False
        roles = [self._headers.listed_role(name) for name in names]
        known = len([role for role in roles if role])
        return known > 1 and known * 2 > len(names) and not {"designation", "motor"}.isdisjoint(roles)


def _folded(above: Entry, entry: Entry) -> bool:
    """Rows under one merged designation are one drive, unless they give one feature different values."""
    ours, theirs = above.line.cells, entry.line.cells
    differ = {name for name in theirs if ours.get(name, theirs[name]) != theirs[name]}
    if above.line.text != entry.line.text or differ - {"brake_text", "remark", "options", "unread"}:
        return False
    for name, cell in theirs.items():
        add_cell(ours, name, cell)
    return True


def _describe(line: OrderLine, row: list[str], layout: Layout, usual: int | None) -> None:
    """A row without a motor is shown by its cell that names a brake, or by that where other rows have their motor."""
    held = layout.contents(row)
    titled = next((at for at, role in enumerate(layout.roles) if role == "designation"), None)
    brakes = [column for cell, column in held if cell.brake and layout.named is None]
    source = usual if usual in brakes else next(iter(brakes), titled if usual is None else usual)
    if source is None and held:
        source = max(held)[1]
    text = row[source] if source is not None and source < len(row) else ""
    line.text = text or " ".join(filter(None, row))
    if len(row) > 1:
        line.cells = layout.cells(row, source, held)
        if text and (source, "motor") in layout.features:
            line.cells["motor"] = text
        if line.cells and not text:
            line.cells["designation"] = ""


def _with_decimal_commas(row: list[str], width: int, counts: set[int]) -> list[str]:
    """A row that unquoted decimal commas made too long, put together again if there is only one way to.

    The columns `counts`, such as item numbers and quantities, have no decimals.
    """
    while len(row) > width and not row[-1]:
        row = row[:-1]
    breaks = {
        at
        for at in range(1, len(row))
        if re.search(r"(?:^|[ =/(]|B[GM][A-Z]{0,2})\d+$", row[at - 1][-12:]) and _DECIMALS.match(row[at])
    }
    columns = {at - 1 - earlier for earlier, at in enumerate(sorted(breaks))}
    if len(breaks) != len(row) - width or columns & counts:
        return row
    joined: list[str] = []
    for at, cell in enumerate(row):
        joined.append(f"{joined.pop()},{cell}" if at in breaks else cell)
    return joined
