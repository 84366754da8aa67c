"""From the requests of the axes to the variant and the configuration of each."""

import time
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

import numpy as np

from configurator import limits
from configurator.errors import InputError
from configurator.model.product import Product
from configurator.planning import ties
from configurator.planning.axes import Axis
from configurator.planning.cover import COUNT, Cover
from configurator.planning.demand import Choices, Demand
from configurator.planning.dominance import Suiting, distinct, too_many
from configurator.planning.measures import SCALE, VARIANTS, Measures
from configurator.planning.offers import SPEED_CLASS, Offers
from configurator.planning.optimum import Optimiser, Plan
from configurator.planning.stock import Stock
from configurator.planning.supplies import supplies_of
from configurator.planning.variants import Keys, Numbering, of_the_axis, orderable
from configurator.request.reader import Request
from configurator.solver.budget import seconds_left
from configurator.solver.table import Array
from configurator.status import Status

Progress = Callable[[str], None]


@dataclass(frozen=True)
class Wishes:
    objectives: Sequence[str]
    # The features that make a variant; without any, those of an orderable brakemotor.
    show: Sequence[str]
    most_oversize: int | None
    most_variants: int | None
    pareto: bool
    lowest: Status
    # For the search, which begins when all axes are checked.
    seconds: float


@dataclass
class Planning:
    """`product` has the values that any axis names."""

    product: Product
    axes: Sequence[Axis]
    wishes: Wishes
    stock: Stock
    progress: Progress
    # The requests that have a configuration.
    demands: dict[Request, Demand] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.measures = Measures(self.wishes.objectives)
        self.features = self.wishes.show or orderable(self.product)
        self._suiting: list[Suiting] = []
        if offers := self._offers():
            self._survey(offers)
        self._optimiser = Optimiser(time.monotonic() + self.wishes.seconds, self._tell)

    def _offers(self) -> list[Offers]:
        requests, show = [*dict.fromkeys(axis.request for axis in self.axes)], self.wishes.show
        found, size = [], 0
        for done, request in enumerate(requests):
            seconds_left()
            self.progress(f"Checking axis {done + 1:,} of {len(requests):,}")
            variant = show or of_the_axis(self.features, request)
            offers = Offers(
                request, self.product, variant, show or [SPEED_CLASS], self.measures.figures, self.wishes.lowest
            )
            found += [offers] if offers.size else []
            if (size := size + offers.size) > limits.PLANT_PAIRS:
                raise too_many()
        return found

    def _survey(self, offers: Sequence[Offers]) -> None:
        drives, axes = Counter[Request](), Counter(axis.request for axis in self.axes)
        for axis in self.axes:
            drives[axis.request] += axis.quantity
        self.keys, numbering, measures = Keys.of(self.features, offers), Numbering(), []
        for done, (each, supplies) in enumerate(
            zip(offers, supplies_of(offers, self.measures, self.stock), strict=True)
        ):
            self.progress(f"Comparing axis {done + 1:,} of {len(offers):,}")
            weights = self.measures.weights(drives[each.request], axes[each.request])
            demand = Demand(each, supplies, self.keys, self.measures, weights, self.wishes.most_oversize)
            if survey := demand.survey():
                self.demands[each.request] = demand
                self._suiting.append((numbering.add(survey[0]), survey[1]))
                measures.append(survey[2])
        if not self.demands:
            return
        for name in (name for name in self.wishes.objectives if name != VARIANTS):
            if (unknown := np.concatenate([own[:, self.measures.of(name)[0]] for own in measures])).any():
                self.notes.append(_lacking(name, bool(unknown.all())))
        self._variants = numbering.by_number()
        self._held = self.stock.has(self.keys.unpacked(self._variants))
        first, ranks = distinct(self._suiting, self._held.astype(np.intp))
        self.cover = Cover(ranks, measures, ~self._held[first], first).thinned()

    def _tell(self, goal: int, value: int, bound: int) -> None:
        for name in self.wishes.objectives:
            if goal == self.measures.of(name)[-1]:
                scale = 1 if goal == COUNT else SCALE
                self.progress(f"Searching, {name}: {value / scale:,.0f} so far, and at least {bound / scale:,.0f}")

    def plan(self) -> Plan:
        goals, rest, most = self.measures.goals, self.measures.ties, self.wishes.most_variants
        plan = self._optimiser.best(self.cover, goals, rest)
        if most is None or plan.values[COUNT] <= most:
            return plan
        fewest = plan if goals[0] == COUNT else self._optimiser.best(self.cover, [COUNT])
        if (count := fewest.values[COUNT]) > most:
            found = f"the plant needs {count}" if fewest.proves([COUNT]) else f"the best plan in the time has {count}"
            raise InputError(f"{found} new variants, which is more than {most}", field="max_variants")
        return self._optimiser.within(self.cover, most, fewest.chosen, goals, rest)

    def front(self) -> list[tuple[Plan, bool]]:
        return self._optimiser.front(self.cover, self.measures.of(self.measures.figures[0]))

    def assigned(self, plan: Plan) -> dict[Request, Choices]:
        """Each chosen variant gives way to the most usual one that serves its axes as well."""
        ranks, demands = self.cover.ranks[self.cover.rows(plan.chosen)], [*self.demands.values()]
        takes, variants = ranks.argmin(axis=0), list[int]()
        for row in np.unique(takes):
            self.progress(f"Settling variant {len(variants) + 1:,} of {len(plan.chosen):,}")
            axes = np.flatnonzero(takes == row)
            equals = self._variants[self._equals(axes, ranks[row, axes])]
            held = bool(self._held[plan.chosen[row]])
            variants.append(ties.usual_variant([demands[axis] for axis in axes], equals, self.stock, held))
        return {each.offers.request: ties.taken(each, np.array(variants), self.stock) for each in demands}

    def _equals(self, axes: Array, ranks: Array) -> Array:
        serving = np.zeros(len(self._variants), dtype=np.int32)
        for axis, rank in zip(axes, ranks, strict=True):
            variants, own = self._suiting[axis]
            serving[variants[own <= rank]] += 1
        return np.flatnonzero(serving == len(axes))


def _lacking(name: str, everywhere: bool) -> str:
    prices = "it needs your price for each motor, brake, control and gear unit, in a folder named with --catalog"
    advice = prices if name == "cost" else "give the figures with --catalog"
    if everywhere:
        raise InputError(f"the {name} of no configuration is known; {advice}", field="minimize")
    return f"A drive whose {name} is not known counts as worse than any whose {name} is; {advice}"
