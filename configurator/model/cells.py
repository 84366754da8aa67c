"""The numbers in the cells of one table, with its decimal mark and its currency."""

import re
from collections.abc import Iterable, Sequence

from configurator.errors import InputError, quoted
from configurator.model import units
from configurator.model.values import Value, literal

# A mark that cannot be one between thousands.
_DECIMAL_MARK = re.compile(r"([.,])(?:\d{1,2}|\d{4,})(?![\d.,])|(?<![\d.,])0([.,])|[.,]\d{3}([.,])(?!\d{3})")
_THOUSANDS_POINT = re.compile(r"(?<![\d.,])[1-9]\d{0,2}\.\d{3}(?![\d.,eE])")
_CURRENCY = re.compile(r"^(?:[€$£¥]|[A-Z]{3})|(?:[€$£¥]|[A-Z]{3})$")
_SIGNS = {"€": "EUR", "EURO": "EUR", "$": "USD", "£": "GBP", "¥": "JPY"}


class CellReader:
    def __init__(self, place: str, header_line: int, separator: str, cells: Iterable[str]) -> None:
        """`cells` are those that may show which decimal mark the table uses."""
        self.place, self.header_line = place, header_line
        marks = {"".join(found) for cell in set(cells) for found in _DECIMAL_MARK.findall(cell[:200])}
        self.decimal = min(marks) if len(marks) == 1 else ""
        # Semicolons suggest decimal commas, but too weakly to take a point for a thousands mark.
        self.doubtful = len(marks) > 1 or (not marks and separator == ";")
        if not marks and separator == ";":
            self.decimal = ","
        self.currency = units.MONEY

    def figures(
        self, name: str, cells: Sequence[str], lines: Sequence[int], unit: str, wanted: str
    ) -> list[Value | None]:
        """A column that is headed `unit`, in the unit `wanted`."""
        if wanted == "text":
            return [cell or None for cell in cells]
        read: dict[str, Value | None] = {"": None}
        line = self.header_line
        try:
            if wanted == units.MONEY:
                self._note_currency(unit)
                unit = wanted
            factor = units.factor(unit, wanted)
            for line, cell in zip(lines, cells, strict=True):  # noqa: B007
                if cell not in read:
                    if (number := self._number(cell, unit)) < 0:
                        raise InputError(f"must not be negative, got {quoted(cell)}")
                    read[cell] = number if factor == 1 else float(f"{number * factor:.14g}")
        except InputError as error:
            raise InputError(error.message, f"{self.place}:{line}", name) from None
        return [read[cell] for cell in cells]

    def keys(self, name: str, cells: list[Value], lines: Sequence[int], unit: str, wanted: str) -> list[Value]:
        """The values of a feature that has a unit; some, such as `any`, are words."""
        line = self.header_line
        read: list[Value] = []
        try:
            factor = units.factor(unit, wanted)
            for line, cell in zip(lines, cells, strict=True):  # noqa: B007
                if isinstance(cell, str) and not cell[:1].isalpha():
                    cell = self._number(cell, unit)
                read.append(cell if isinstance(cell, str) else float(f"{cell * factor:.14g}"))
        except InputError as error:
            raise InputError(error.message, f"{self.place}:{line}", name) from None
        return read

    def _number(self, cell: str, unit: str) -> float:
        number = literal(cell)
        if isinstance(number, float) and abs(number) < 1e12 and self.decimal != "," and not self.doubtful:
            return number
        if self.doubtful and (found := _THOUSANDS_POINT.search(cell)):
            both = f"{found[0].replace('.', '')} or {found[0]}0"
            raise InputError(f"{quoted(cell)} is ambiguous, as the point may group thousands; write {both}")
        if unit == units.MONEY and (sign := _CURRENCY.search(cell)):
            self._note_currency(sign[0])
            cell = cell.replace(sign[0], "", 1)
        return units.read_quantity(cell, "" if unit == units.MONEY else unit, self.decimal)

    def _note_currency(self, text: str) -> None:
        if text not in ("", units.MONEY):
            currency = _SIGNS.get(text.upper(), text.upper())
            if self.currency not in (units.MONEY, currency):
                raise InputError(f"is in {currency}, and other prices are in {self.currency}; use one currency")
            self.currency = currency
