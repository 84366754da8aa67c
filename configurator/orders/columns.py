"""Finds the header row of a table, and what each column holds."""

import re
import unicodedata
from collections.abc import Sequence
from contextlib import suppress

from configurator.designations.motors import motor_rank
from configurator.designations.spelling import SPELLING, key, tidy
from configurator.errors import InputError, did_you_mean, quoted
from configurator.model.product import Product
from configurator.model.units import read_quantity
from configurator.orders.table import Table, cell_text

_UNIT = re.compile(r"\([^()]*\)|\[[^\[\]]*\]|(?:[ ,/_]+in)?[ ,/_]+(?:nm|нм|v|в|°?c|m|kw|квт|rpm)\W*$", re.IGNORECASE)
_NUMBER = re.compile(r"[-+]?[\d.,]+")
_ROWS_ABOVE = 50
_LONGEST = 80


def bare(header: str) -> str:
    """A column's name for comparing, without its unit."""
    return key(_UNIT.sub("", tidy(header[:_LONGEST])))


def other_unit(header: str, usual: str) -> str:
    """The unit in a header's brackets, if it is one that converts to the usual one and differs from it."""
    for unit in re.findall(r"[(\[]([^()\[\]]+)[)\]]", unicodedata.normalize("NFKC", header)) if usual else ():
        with suppress(InputError):
            if read_quantity(f"1 {unit}", usual) != 1:
                return str(unit)
    return ""


class Headers:
    """Column names to roles: a feature's name, or one of the other keys under `headers` in designations.yaml."""

    def __init__(self, product: Product, by_content: bool) -> None:
        self._by_content = by_content
        self._features = product.features
        roles = {key(other): name for name, feature in product.features.items() for other in feature.also}
        roles |= {key(name): name for name in product.features}
        if by_content:
            roles = {key(feature.title): name for name, feature in product.features.items()} | roles
            roles |= {key(word): role for role, words in SPELLING["headers"].items() for word in words}
        roles.pop("", None)
        self._roles = roles

    def role(self, header: str) -> str | None:
        """What the column of that name holds, if the name is known."""
        if not self._by_content and header in self._features:
            return header
        if len(header) > _LONGEST:
            return None
        return self._roles.get(key(header)) or self._roles.get(bare(header))

    def score(self, row: Sequence[str]) -> int:
        """How many different known names a row holds."""
        return len({cell for cell in row if self.role(cell.strip())})

    def header_row(self, table: Table, named: str | None) -> int | None:
        """The row above the data that is most like a header. `named` is a column that the user says it has."""
        best: tuple[bool, int, int] | None = None
        found = None
        rows = ((at, cells) for at, row in enumerate(table.rows) if (cells := [*filter(None, map(cell_text, row))]))
        top = [row for _, row in zip(range(_ROWS_ABOVE), rows, strict=False)]
        width = sorted(len(cells) for _, cells in top)[len(top) // 2] if top else 0
        titled = False
        for at, cells in top:
            if self._by_content and any(map(motor_rank, cells)):
                # One cell above a table of several columns is a title, even if it names a motor.
                if len(cells) > 1 or width == 1 or found is not None:
                    break
                titled = True
                continue
            score = self.score(cells) + 100 * (named is not None and key(named) in map(key, cells))
            # A header in a language that we do not know is a full first row of mere words.
            wordy = (
                self._by_content and not titled and len(cells) >= max(width, 2) and not re.search(r"\d", "".join(cells))
            )
            if score > 1 or wordy or (score and not any(map(_NUMBER.fullmatch, cells))):
                rank = (len(cells) * 2 > width, score, len(cells))
                if best is None or rank > best:
                    best, found = rank, at
        return found


def named_column(column: str, header: Sequence[str], width: int) -> int | None:
    """The index of a column given by its header, its number from 1, or its spreadsheet letters."""
    names = [key(cell) for cell in header]
    if column.strip() in header:
        return header.index(column.strip())
    if key(column) and key(column) in names:
        return names.index(key(column))
    index = -1
    if re.fullmatch(r"[0-9]{1,5}", column):
        index = int(column) - 1
    elif re.fullmatch(r"[A-Za-z]{1,2}", column):
        index = sum((ord(letter) - 64) * 26**place for place, letter in enumerate(reversed(column.upper()))) - 1
    return index if 0 <= index < width else None


def no_such_column(column: str, headers: Sequence[str], name: str) -> InputError:
    """The error for a named column that no sheet has."""
    return InputError(f"has no column {quoted(column)}{did_you_mean(column, filter(None, headers))}", name)
