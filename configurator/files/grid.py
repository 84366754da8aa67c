"""What the readers and the writers of workbooks share."""

from typing import NamedTuple

# The first and the last cell, each as its row and column from 0.
Range = tuple[tuple[int, int], tuple[int, int]]


class Sheet(NamedTuple):
    """The rows from A1 on. An empty cell is None, and a formula gives its saved result."""

    rows: list[list[object]]
    merged: list[Range]
    hidden: bool = False


class Marked(NamedTuple):
    """A text cell that stands out: bold, or on a colour such as FFC7CE."""

    text: str
    colour: str = ""
    bold: bool = False

    def __str__(self) -> str:
        return self.text


def whole(cell: object) -> object:
    """A workbook has only one kind of number, and shows 20.0 as 20."""
    return int(cell) if isinstance(cell, float) and cell.is_integer() and abs(cell) < 1e15 else cell


def column_number(letters: str) -> int:
    """From 1."""
    number = 0
    for letter in letters.upper()[:8]:
        number = number * 26 + ord(letter) - ord("A") + 1
    return number
