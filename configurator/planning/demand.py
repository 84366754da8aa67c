"""What one axis can take: the variants that suit it, and its configuration for each."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from configurator.model.product import Product
from configurator.planning.measures import Measures
from configurator.planning.offers import Offers
from configurator.planning.supplies import Supplies
from configurator.planning.variants import Keys
from configurator.search.ranks import INERTIA, ties_of
from configurator.solver.keys import in_order
from configurator.solver.penalty import status_of
from configurator.solver.problem import present, within
from configurator.solver.table import Array, Table, join
from configurator.status import Status


class Choices(NamedTuple):
    """For each of some variants, in the order of their keys: the best configuration, its measures and its ties."""

    keys: Array
    rows: Table
    measures: Array
    ties: Array


class OwnBest(NamedTuple):
    """The best that the axis can have alone."""

    motor: str
    status: Status
    # For one drive.
    measures: Array


@dataclass(eq=False)
class Demand:
    offers: Offers
    supplies: Supplies
    keys: Keys
    measures: Measures
    # What each measure of one drive counts for.
    weights: Array
    most_oversize: int | None

    def survey(self) -> tuple[Array, Array, Array] | None:
        """The keys of the variants that suit the axis, in order; their ranks; and the measures of each rank."""
        offers = self.offers
        rows = join(offers.drives(), self.supplies.needed)
        if not rows.size:
            return None
        ranks, measures = self.measures.graded(offers, rows)
        motors, best = offers.codes(rows, "motor"), ranks.argmin()
        motor = str(offers.product.features["motor"].values[motors[best]])
        self.own_best = OwnBest(motor, Status(int(status_of(rows.penalties()[best]))), measures[0])
        # For each motor, the frame sizes that it is above the smallest one.
        self.oversize = _frame_steps(offers.product, present(motors, len(offers.product.features["motor"].values)))
        keys = self.keys.packed(offers, rows)
        if self.most_oversize is not None:
            small = self.oversize.take(motors) <= self.most_oversize
            keys, ranks = keys[small], ranks[small]
        order = in_order(keys, int(keys.max()) + 1)
        keys = keys.take(order)
        starts = np.flatnonzero(np.r_[True, keys[1:] != keys[:-1]])
        ranks = np.minimum.reduceat(ranks.take(order), starts)
        taken = present(ranks, len(measures))
        return keys.take(starts), (taken.cumsum() - 1).astype(ranks.dtype).take(ranks), measures[taken] * self.weights

    def choices(self, limits: Mapping[str, Array], every_supply: bool) -> Choices:
        """`limits` has the codes that some features may take. It may give other variants too."""
        offers = self.offers
        if self.most_oversize is not None:
            limits = {**limits, "motor": limits.get("motor", True) & (self.oversize <= self.most_oversize)}
        supplies = self.supplies.every if every_supply else self.supplies.needed
        rows = join(offers.drives(limits), within(supplies, limits))
        ranks, measures = self.measures.graded(offers, rows)
        # The standard brake comes first, and then the shortest motor of a frame.
        brake, *others = ties_of(offers.product)
        symbols = [brake, offers.product.objectives[INERTIA], *others]
        figures = [offers.below_usual_class(rows), *(offers.figure(rows, symbol) for symbol in symbols)]
        ties = np.nan_to_num(figures, nan=1e9).round(9)
        keys = self.keys.packed(offers, rows)
        order = np.lexsort([rows.penalties(), *ties[::-1], ranks, keys])
        best = order[np.unique(keys[order], return_index=True)[1]]
        return Choices(keys[best], rows.take(best), measures[ranks[best]] * self.weights, ties.T[best])


def _frame_steps(product: Product, possible: Array) -> Array:
    """The steps are the frame sizes of the series that the axis can have."""
    frames, series = _frames(product), product.derived["series"]
    ladder = np.unique(frames[np.isin(series, series[possible])])
    return np.asarray(ladder.searchsorted(frames) - ladder.searchsorted(frames[possible].min()))


@lru_cache(4)
def _frames(product: Product) -> Array:
    frames = product.figure_by("frame", "motor")
    return np.array([frames.get(motor, np.inf) for motor in product.features["motor"].values], dtype=float)
