"""Tables of figures and of allowed combinations, and the lookup of many keys at once."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import product
from typing import Any

import numpy as np
from numpy.typing import NDArray

from configurator import limits
from configurator.errors import LimitError
from configurator.model.values import Value, as_float, read_only

Floats = NDArray[np.float64]
NO_ROW = -1
PAST_LAST_STEP = -2


@dataclass(frozen=True)
class Symbol:
    """What a figure or formula means. `report` is its name in results, and `lowest` says which end is the worst."""

    title: str
    unit: str = ""
    supply: str = ""
    report: str = ""
    lowest: bool = False
    place: str = ""


@dataclass(eq=False)
class DataTable:
    """Columns of one length. A row applies where its `keys` match, up to its value in each of `steps`."""

    name: str
    place: str
    keys: dict[str, list[Value]]
    figures: dict[str, list[Value | None]] = field(default_factory=dict)
    steps: dict[str, list[float]] = field(default_factory=dict)
    # The columns source, basis and status, where the table has them, and the line of each row.
    extras: dict[str, list[str]] = field(default_factory=dict)
    lines: Sequence[int] = ()
    meta: Mapping[str, str] = field(default_factory=dict)
    units: dict[str, str] = field(default_factory=dict)
    # The figures that are a permitted work.
    works: set[str] = field(default_factory=set)
    own: bool = False
    # The keys are the values of another product's features, as its file wrote them.
    verbatim: bool = False
    cache: dict[str, Any] = field(default_factory=dict, init=False)
    _floats: dict[str, Floats] = field(default_factory=dict, init=False)

    def __len__(self) -> int:
        return len(next(iter(self.keys.values())) if self.keys else next(iter(self.steps.values())))

    def about(self, name: str, row: int) -> str:
        """The source, basis or status of a row: its own, or else that of the table."""
        return (self.extras[name][row] if name in self.extras else "") or self.meta.get(name, "")

    @cached_property
    def estimated(self) -> NDArray[np.bool_] | None:
        """Which rows are estimates, with two more for the rows that do not exist; None if none is."""
        if "basis" not in self.extras and "basis" not in self.meta:
            return None
        return np.array([self.about("basis", row) == "estimate" for row in range(len(self))] + [False, False])

    def floats(self, figure: str) -> Floats:
        """A column for indexing by `find`: past the last step no work is permitted, and any other gap is NaN."""
        if figure not in self._floats:
            cells = [np.nan if cell is None else as_float(cell) for cell in self.figures[figure]]
            self._floats[figure] = read_only(np.array([*cells, 0.0 if figure in self.works else np.nan, np.nan]))
        return self._floats[figure]

    def find(self, keys: Sequence[Floats], steps: Sequence[Floats] = ()) -> NDArray[np.intp]:
        """The row for each combination of keys, NO_ROW, or PAST_LAST_STEP. The last of equal rows counts."""
        return self.rows_in(self.group_of(keys), steps)

    def group_of(self, keys: Sequence[Floats]) -> Any:
        """A number for the rows that have each combination of keys, or -1 where none has it."""
        group: Any = 0
        for (values, pairs), key in zip(self._index[0], keys, strict=True):
            group = _position(pairs, np.where((at := _position(values, key)) < 0, -1, group * len(values) + at))
        return group

    def rows_in(self, group: Any, steps: Sequence[Floats] = ()) -> NDArray[np.intp]:
        """The row of each group that serves the steps, as `find` gives it."""
        _, step_levels, grid = self._index
        at_step = [np.searchsorted(values, step * (1 - 1e-9)) for values, step in zip(step_levels, steps, strict=True)]
        rows: NDArray[np.intp] = grid[(group, *at_step)]
        for step in steps:
            rows = np.where(np.isnan(step), NO_ROW, rows)
        return rows

    @cached_property
    def _index(self) -> tuple[list[tuple[Floats, NDArray[np.intp]]], list[Floats], NDArray[np.intp]]:
        group = np.zeros(len(self), dtype=np.intp)
        levels = []
        for column in self.keys.values():
            codes = {value: as_float(value) for value in set(column)}
            values, at = np.unique(np.fromiter(map(codes.__getitem__, column), float, len(column)), return_inverse=True)
            pairs, group = np.unique(group * len(values) + at, return_inverse=True)
            levels.append((values, pairs))
        steps = [np.unique(np.array(column), return_inverse=True) for column in self.steps.values()]
        shape = (int(group.max(initial=0)) + 2, *(len(values) + 1 for values, _ in steps))
        if np.prod(shape, dtype=float) > limits.TABLE_CELLS:
            raise LimitError(f"has too many different steps for the limit of {limits.TABLE_CELLS:,} cells", self.place)
        grid = np.full(shape, PAST_LAST_STEP if steps else NO_ROW, dtype=np.intp)
        grid[(group, *(at for _, at in steps))] = np.arange(len(self))
        # A step that a group lacks is served by its next higher one.
        for axis in range(len(steps), 0, -1):
            along = np.moveaxis(grid, axis, 0)
            for at_step in range(len(along) - 2, -1, -1):
                along[at_step] = np.where(along[at_step] < 0, along[at_step + 1], along[at_step])
        grid[-1] = NO_ROW
        return levels, [values for values, _ in steps], grid


def _position(ordered: NDArray[Any], wanted: NDArray[Any]) -> NDArray[np.intp]:
    if not len(ordered):
        return np.full(np.shape(wanted), -1)
    at = np.minimum(ordered.searchsorted(wanted), len(ordered) - 1)
    return np.where(ordered[at] == wanted, at, -1)


def alternatives(cells: Sequence[str]) -> list[tuple[str, ...]]:
    """The rows that a row of keys such as `A|B, C` stands for."""
    choices = [[part.strip() for part in cell.split("|")] for cell in cells]
    if np.prod([len(choice) for choice in choices], dtype=float) > limits.TABLE_ROWS:
        raise LimitError(f"stands for more than the limit of {limits.TABLE_ROWS:,} rows")
    return list(product(*choices))
