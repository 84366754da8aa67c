"""A user's table as it was saved, whatever the format, and the order lines that are found in it."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from configurator.designations.cells import APART
from configurator.files.grid import Range

# The columns that an annotated copy adds.
TITLES = ("status", "reasons", "nearest", "to decide", "not understood", "notes")
_RULED = "-–—_=*`:+ "


@dataclass(slots=True)
class Table:
    """One sheet. `numbers[k]` is the line on which the user sees `rows[k]`."""

    sheet: str | None
    rows: Sequence[Sequence[object]]
    numbers: Sequence[int]
    delimiter: str = ","
    # The index of the header row, where the format fixes it or once it is found.
    header: int | None = None
    merged: Sequence[Range] = ()
    hidden: bool = False
    # For a PDF, the page of each row.
    pages: Sequence[int] | None = None
    # For each header row, or -1 without one: the columns that an earlier run has added, with their titles.
    old_verdicts: dict[int, dict[int, str]] = field(default_factory=dict)

    def texts(self, at: int) -> list[str]:
        """The cells of a row as text. It has none if it is empty, a ruled line or outside the table."""
        if not 0 <= at < len(self.rows):
            return []
        cells = [cell.strip() if type(cell) is str else cell_text(cell) for cell in self.rows[at]]
        return cells if "".join(cells).strip(_RULED) else []


@dataclass(slots=True)
class OrderLine:
    """`line` is the number that the user sees; `cells` holds the filled cells by what they hold."""

    line: int
    sheet: str | None
    text: str
    cells: dict[str, str]
    page: int | None = None


def cell_text(cell: object) -> str:
    """A cell as the text that its user sees."""
    return cell.strip() if isinstance(cell, str) else "" if cell is None else str(cell)


def add_cell(cells: dict[str, str], name: str, text: str) -> None:
    """Several texts for one thing are all read, so two that disagree leave it in doubt."""
    if (earlier := cells.setdefault(name, text)) != text and len(earlier) < 20_000:
        cells[name] = f"{earlier}{APART}{text}"
