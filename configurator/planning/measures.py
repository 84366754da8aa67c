"""What is summed over the axes of a plant, as whole numbers that are compared in order."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from configurator.planning.cover import COUNT
from configurator.planning.offers import Offers
from configurator.solver.penalty import status_of
from configurator.solver.table import Array, Table, groups
from configurator.status import Status

VARIANTS, SIZE = "variants", "size"
# Figures are summed in hundredths.
SCALE = 100
_LOWER = (Status.unverified, Status.on_request, Status.provisional)
_DOUBTS = len(_LOWER) + 1


class Graded(NamedTuple):
    """The rank of each row, and the measures of each rank for one drive."""

    ranks: Array
    measures: Array


@dataclass(frozen=True)
class Measures:
    """A figure has two: whether it is unknown, and its amount. After the objectives come status and overload."""

    objectives: Sequence[str]

    @property
    def figures(self) -> list[str]:
        """Size is always among them, so that no drive is large for nothing."""
        return [name for name in dict.fromkeys([*self.objectives, SIZE]) if name != VARIANTS]

    @property
    def _named(self) -> int:
        return 2 * len(set(self.objectives) - {VARIANTS})

    def of(self, objective: str) -> list[int]:
        if objective == VARIANTS:
            return [COUNT]
        at = 2 * self.figures.index(objective) + _DOUBTS * (objective not in self.objectives)
        return [at, at + 1]

    @property
    def goals(self) -> list[int]:
        return [goal for name in self.objectives for goal in self.of(name)]

    @property
    def ties(self) -> list[int]:
        rest = (goal for name in (VARIANTS, SIZE) if name not in self.objectives for goal in self.of(name))
        return [*range(self._named, self._named + _DOUBTS), *rest]

    def weights(self, quantity: int, axes: int) -> Array:
        """Figures count for each drive, and a doubt for each axis."""
        weights = np.full(2 * len(self.figures) + _DOUBTS, quantity)
        weights[self._named : self._named + _DOUBTS] = axes
        return weights

    def graded(self, offers: Offers, rows: Table) -> Graded:
        symbols = [offers.product.objectives[name] for name in self.figures]
        firm = [name for name in offers.firm if name in rows.columns]
        kinds = Table(rows.only([*offers.scope(rows, symbols), *firm]).columns, rows.size)
        kinds.columns["#status"] = status_of(rows.penalties())
        group, sample = groups(kinds, kinds.columns)
        kinds = kinds.take(sample)
        figures = [part for symbol in symbols for part in in_hundredths(offers.figure(kinds, symbol))]
        overloaded = np.zeros(kinds.size, dtype=bool)
        for name in firm:
            overloaded |= kinds.columns[name] > offers.possible(name)[0]
        doubts = [*(kinds.columns["#status"] >= status for status in _LOWER), overloaded]
        ranks, measures = ranked([*figures[: self._named], *doubts, *figures[self._named :]])
        return Graded(ranks.take(group), measures)


def in_hundredths(figures: Array) -> tuple[Array, Array]:
    return np.isnan(figures), np.nan_to_num(figures * SCALE).round().astype(np.int64)


def in_units(hundredths: int) -> float:
    return hundredths / SCALE if hundredths % SCALE else hundredths // SCALE


def ranked(columns: Sequence[Array]) -> Graded:
    """By the first column, then by the second, and so on."""
    order = np.lexsort(columns[::-1])
    rows = np.column_stack(columns)[order]
    new = np.ones(len(rows), dtype=bool)
    new[1:] = (rows[1:] != rows[:-1]).any(axis=1)
    ranks = np.empty(len(rows), dtype=np.min_scalar_type(new.sum()))
    ranks[order] = new.cumsum() - 1
    return Graded(ranks, rows[new])
