"""The lines of an order file: the text that holds each designation, and the cells that belong to it."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from difflib import get_close_matches
from functools import lru_cache
from itertools import islice
from typing import NamedTuple

from configurator.designations.motors import motor_rank
from configurator.designations.spelling import key, latin, tidy
from configurator.designations.tokens import mentions_brake
from configurator.errors import InputError, quoted
from configurator.model.features import Feature
from configurator.model.product import Product
from configurator.orders.columns import Headers, bare, named_column, no_such_column, other_unit
from configurator.orders.formats import read_tables
from configurator.orders.table import Table, cell_text

_MOTOR_SUPPLY = re.compile(r"\d\s*V?\s*[ΔD]?\s*/\s*\d|HZ|ГЦ|3\s*[X~]", re.IGNORECASE)
_BRAKE_SUPPLY = re.compile(r"AC|DC|^24\s*V?$", re.IGNORECASE)
_BRAKE_FIGURE = re.compile(r"[\d.,]{1,8} ?NM|[AD]C ?[\d-]{2,7} ?V?|\d{2,3} ?V? ?[AD]C")
_LETTERS = re.compile(r"[^\W\d_]{2}").search
_COLUMNS_COMPARED = 200
_DECIMALS = re.compile(r"\d{1,2}(?!\d)")


@dataclass(slots=True)
class OrderLine:
    """`line` is the number that the user sees; `cells` holds the filled cells by feature name."""

    line: int
    sheet: str | None
    text: str
    cells: Mapping[str, str]


@dataclass(slots=True)
class OrderFile:
    """The lines, and the tables that they came from."""

    lines: list[OrderLine] = field(default_factory=list)
    # Headers that name no feature.
    ignored_columns: list[str] = field(default_factory=list)
    tables: list[Table] = field(default_factory=list)
    # For each table, the indexes of the rows that are lines.
    line_rows: list[list[int]] = field(default_factory=list)


def orders_from_texts(texts: Sequence[str]) -> OrderFile:
    """One line for each text that is not blank, numbered from 1."""
    table = Table(None, [["designation"], *([text] for text in texts)], range(len(texts) + 1), header=0)
    lines = [OrderLine(number, None, text.strip(), {}) for number, text in enumerate(texts, 1) if text.strip()]
    return OrderFile(lines, [], [table], [[line.line for line in lines]])


def read_orders(
    data: bytes, name: str, product: Product, column: str | None = None, *, by_content: bool = True
) -> OrderFile:
    """The lines of a file in any supported format.

    `column` names the column of designations; otherwise each row is searched. Without `by_content` the product has
    no designations, and each row under the header is a line.
    """
    headers = Headers(product, by_content)
    orders = OrderFile(tables=read_tables(data, name, headers.score, spaced=not by_content))
    sheets = [_Sheet(table, headers, product, column if by_content else None) for table in orders.tables]
    if by_content and column is not None and all(sheet.named is None for sheet in sheets):
        raise no_such_column(column, [cell for sheet in sheets for cell in sheet.header], name)
    if not by_content and not any(sheet.features for sheet in sheets):
        raise InputError(f"has no header row that names features, such as {', '.join([*product.features][:3])}", name)
    for sheet in sheets:
        sheet.refuse_misspelt(product, name)
        found = list(sheet.designation_lines() if by_content else sheet.feature_lines())
        orders.lines += (line for _, line in found)
        orders.line_rows.append([at for at, _ in found])
        orders.ignored_columns += sheet.ignored
    orders.ignored_columns = list(dict.fromkeys(orders.ignored_columns))
    return orders


class _Content(NamedTuple):
    """What a cell holds. The greatest in a row is its designation."""

    motor: int
    brake: bool
    length: int
    figure: bool


class _Sheet:
    """The columns of one table."""

    def __init__(self, table: Table, headers: Headers, product: Product, column: str | None) -> None:
        self.table = table
        if table.header is None:
            table.header = headers.header_row(table, column)
        self.header = [] if table.header is None else [cell_text(cell) for cell in table.rows[table.header]]
        self.roles = [headers.role(cell) for cell in self.header]
        self.named = None
        if column is not None:
            self.named = named_column(column, self.header, max(map(len, table.rows), default=0))
        # Beside a power or a speed, a mere "voltage" or "torque" is the motor's, unless other columns are the brake's.
        self.of_the_brake = "rating" not in self.roles or not {"braking_torque", "control"}.isdisjoint(self.roles)
        general = {"any_voltage": "voltage", **({"any_torque": "braking_torque"} if self.of_the_brake else {})}
        self.features: list[tuple[int, str]] = []
        for at, role in enumerate(self.roles):
            name = general[role] if role in general and general[role] not in self.roles else role
            if name and at != self.named and (name in product.features or name == "brake_text"):
                self.features.append((at, name))
        self.units = {
            at: unit
            for at, name in self.features
            if name != "brake_text" and (unit := other_unit(self.header[at], product.features[name].unit))
        }
        used = {at for at, _ in self.features} | {self.named}
        self.ignored = [
            cell for at, cell in enumerate(self.header) if cell and at not in used and self.roles[at] != "designation"
        ]

    def refuse_misspelt(self, product: Product, name: str) -> None:
        """A column that nearly names a feature and holds its values. Ignored, it would leave the feature open."""
        lacking = {key(feature): feature for feature in product.features.keys() - {held for _, held in self.features}}
        for at, cell in enumerate(self.header[:_COLUMNS_COMPARED]):
            if self.roles[at] or at == self.named or not (close := get_close_matches(bare(cell), lacking, 1, 0.8)):
                continue
            feature = product.features[lacking[close[0]]]
            cells = [row[at] for _, row in islice(self._rows(), 50) if at < len(row) and row[at]]
            if cells and all(_is_listed(feature, value) for value in cells):
                place = f"{name}:{self.table.numbers[self.table.header or 0] or 1}"
                raise InputError(f"unknown column {quoted(cell)}; did you mean {feature.name}?", place)

    def _rows(self) -> Iterator[tuple[int, list[str]]]:
        """The filled rows under the header, without the headers that a printed list repeats."""
        table = self.table
        for at in range(0 if table.header is None else table.header + 1, len(table.rows)):
            row = [cell.strip() if type(cell) is str else cell_text(cell) for cell in table.rows[at]]
            if any(row) and row != self.header:
                if len(row) > len(self.header) > 1 and table.delimiter == "," and table.sheet is None:
                    row = _with_decimal_commas(row, len(self.header))
                yield at, row

    def feature_lines(self) -> Iterator[tuple[int, OrderLine]]:
        for at, row in self._rows() if self.features else ():
            cells = {name: row[column] for column, name in self.features if column < len(row) and row[column]}
            yield at, OrderLine(self.table.numbers[at], self.table.sheet, " ".join(filter(None, row)), cells)

    def designation_lines(self) -> Iterator[tuple[int, OrderLine]]:
        taken = {column for column, name in self.features if name != "motor"}
        content = lru_cache(1 << 16)(_content)
        numbers, sheet = self.table.numbers, self.table.sheet
        columns: Counter[int] = Counter()
        found: list[tuple[int, OrderLine, list[str] | None]] = []
        for at, row in self._rows():
            # Most cells are figures and article numbers, which the search for two letters rules out quickly.
            held = [(content(c), column) for column, c in enumerate(row) if column not in taken and _LETTERS(c)]
            source = self.named
            if source is None and held and (best := max(held))[0].motor:
                source = best[1]
            if source is not None:
                columns[source] += 1
                notes = [row[column] for cell, column in held if column != source and self._is_note(cell)]
                text = row[source] if source < len(row) else ""
                found.append((at, OrderLine(numbers[at], sheet, text, self._cells(row, source, notes)), None))
            elif len(row) > 1 or not row[0].startswith("#"):
                found.append((at, OrderLine(numbers[at], sheet, "", {}), row))
        # A row without a motor is shown by its cell in the column where the other rows have theirs.
        usual = max(columns, key=columns.__getitem__, default=None)
        for at, line, other in found:
            if other:
                shown = other[usual] if usual is not None and usual < len(other) else ""
                line.text = shown or " ".join(filter(None, other))
            yield at, line

    def _is_note(self, cell: _Content) -> bool:
        """Whether a cell outside the feature columns is about the brake."""
        return not cell.motor and (cell.brake or (cell.figure and not self.header))

    def _cells(self, row: list[str], source: int, notes: list[str]) -> dict[str, str]:
        cells: dict[str, str] = {}
        for column, name in self.features:
            if column >= len(row) or column == source or not (cell := row[column]):
                continue
            if column in self.units and cell[-1].isdigit():
                cell = f"{cell} {self.units[column]}"
            if self.roles[column] == "any_voltage" and (
                _MOTOR_SUPPLY.search(cell) or not (self.of_the_brake or _BRAKE_SUPPLY.search(cell))
            ):
                continue
            # Two columns for one feature that disagree make a cell that cannot be read, and so a doubt.
            cells[name] = cell if cells.get(name, cell) == cell else f"{cells[name]}; {cell}"
        if notes:
            cells["brake_text"] = "; ".join(filter(None, [cells.get("brake_text"), *notes]))
        return cells


def _is_listed(feature: Feature, cell: str) -> bool:
    try:
        return feature.read(cell, suggest=False) in feature.codes
    except InputError:
        return False


def _content(cell: str) -> _Content:
    text = latin(tidy(cell))
    return _Content(motor_rank(cell), mentions_brake(text), len(cell), _BRAKE_FIGURE.fullmatch(text) is not None)


def _with_decimal_commas(row: list[str], width: int) -> list[str]:
    """A row that unquoted decimal commas made too long, put together again if there is only one way to."""
    while len(row) > width and not row[-1]:
        row = row[:-1]
    breaks = {
        at
        for at in range(1, len(row))
        if re.search(r"(?:^|[ =/(]|B[GM][A-Z]{0,2})\d+$", row[at - 1][-12:]) and _DECIMALS.match(row[at])
    }
    if len(breaks) != len(row) - width:
        return row
    joined: list[str] = []
    for at, cell in enumerate(row):
        joined.append(f"{joined.pop()},{cell}" if at in breaks else cell)
    return joined
