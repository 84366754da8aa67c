"""A user's table as it was saved, whatever the format."""

from collections.abc import Sequence
from dataclasses import dataclass


@dataclass(slots=True)
class Table:
    """One sheet. `numbers[k]` is the line on which the user sees `rows[k]`."""

    sheet: str | None
    rows: Sequence[Sequence[object]]
    numbers: Sequence[int]
    delimiter: str = ","
    # The index of the header row, where the format fixes it or once it is found.
    header: int | None = None


def cell_text(cell: object) -> str:
    """A cell as the text that its user sees."""
    return cell.strip() if isinstance(cell, str) else "" if cell is None else str(cell)
