"""The drives of a whole plant, with the fewest variants or the least cost, size or mass."""

import copy
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from configurator import limits
from configurator.errors import InputError, did_you_mean, quoted
from configurator.model.product import Product
from configurator.model.values import Value
from configurator.orders.order_file import OrderFile
from configurator.planning import bill, summary
from configurator.planning.axes import Axes, Axis
from configurator.planning.cover import COUNT
from configurator.planning.measures import SIZE, VARIANTS, in_units
from configurator.planning.planner import Planning, Progress, Wishes
from configurator.planning.stock import Stock
from configurator.search.shown import shown_features
from configurator.status import Status
from configurator.wording.rules import quantity

OBJECTIVES = (VARIANTS, "cost", SIZE, "mass")


@dataclass(frozen=True)
class Flags:
    minimize: Sequence[str] = ()
    show: Sequence[str] = ()
    max_oversize: int | None = None
    max_variants: int | None = None
    pareto: bool = False
    lowest: Status = Status.provisional
    time_limit: float | None = None


def plant(
    product: Product, listed: Axes, flags: Flags, held: OrderFile | None = None, progress: Progress = lambda _: None
) -> dict[str, Any]:
    seconds = limits.PLANT_SECONDS if flags.time_limit is None else flags.time_limit
    objectives = _read_objectives(flags.minimize, flags.pareto)
    show = shown_features(product, flags.show, False) if "".join(flags.show).strip(", ") else []
    wishes = Wishes(objectives, show, flags.max_oversize, flags.max_variants, flags.pareto, flags.lowest, seconds)
    product = product.extended(_named_values(listed.axes))
    stock = Stock.of(held, product) if held else Stock()
    planning = Planning(product, listed.axes, wishes, stock, progress)
    head: dict[str, Any] = {"optimal": True, "lower_bound": 0, "totals": dict.fromkeys(objectives, 0), "pareto": None}
    outcomes, keys = {}, {}
    if planning.demands:
        plan = planning.plan()
        head["pareto"] = _front(planning) if flags.pareto else None
        assigned = planning.assigned(plan)
        keys = {request: int(taken.keys[0]) for request, taken in assigned.items()}
        outcomes = {each: bill.planned(planning.demands[each], assigned[each], bool(show)) for each in assigned}
        sums = np.sum([taken.measures[0] for taken in assigned.values()], axis=0)
        first = planning.measures.of(objectives[0])[-1]
        head["optimal"] = plan.proves(planning.measures.goals)
        head["totals"] = bill.amounts(planning.measures, sums)
        if first == COUNT:
            head["lower_bound"] = plan.bounds[COUNT]
        else:
            known = head["totals"][objectives[0]] is not None
            head["lower_bound"] = in_units(plan.bounds[first]) if known else None
    for request in dict.fromkeys(axis.request for axis in listed.axes if axis.request not in outcomes):
        progress("Looking for the conflicts")
        outcomes[request] = bill.in_conflict(request, flags.lowest)
    groups: dict[int, list[Axis]] = defaultdict(list)
    for axis in (axis for axis in listed.axes if axis.request in keys):
        groups[keys[axis.request]].append(axis)
    in_stock = stock.has(planning.keys.unpacked(np.array([*groups]))).tolist() if groups else []
    variants = [
        bill.variant_entry(product, outcomes[axes[0].request].variant, axes, is_held)
        for axes, is_held in zip(groups.values(), in_stock, strict=True)
    ]
    numbers = {axis: number for number, axes in enumerate(groups.values(), 1) for axis in axes}
    axes = [copy.deepcopy(bill.axis_entry(axis, outcomes[axis.request], numbers.get(axis))) for axis in listed.axes]
    head["totals"] = {VARIANTS: in_stock.count(False)} | head["totals"]
    return {
        **head,
        "objectives": objectives,
        "accept": flags.lowest.name,
        "variants": variants,
        "axes": axes,
        "unused": _read_by_none(listed.axes, axes),
        "ignored_columns": listed.ignored_columns,
        "notes": [*summary.cautions(axes), *listed.notes, *stock.notes, *planning.notes, *_unitless(listed.axes)],
    }


def _read_objectives(named: Sequence[str], pareto: bool) -> list[str]:
    words = [word.strip().lower() for part in named for word in part.split(",") if word.strip()]
    for word in words:
        if word not in OBJECTIVES:
            raise InputError(f"unknown objective {quoted(word)}{did_you_mean(word, OBJECTIVES)}", field="minimize")
    objectives = list(dict.fromkeys(words))
    return [VARIANTS, SIZE] if not objectives or (pareto and objectives == [VARIANTS]) else objectives


def _named_values(axes: Iterable[Axis]) -> dict[str, list[Value]]:
    named: dict[str, list[Value]] = defaultdict(list)
    for axis in axes:
        for name, values in axis.request.choices.items():
            named[name] += values
    return named


def _front(planning: Planning) -> list[dict[str, Any]]:
    unknown, at = planning.measures.of(name := planning.measures.figures[0])
    return [
        {VARIANTS: plan.values[COUNT], name: None if plan.values[unknown] else in_units(plan.values[at])}
        | {"optimal": proven}
        for plan, proven in planning.front()
    ]


def _read_by_none(axes: Sequence[Axis], entries: Sequence[dict[str, Any]]) -> list[str]:
    read = {key for axis, entry in zip(axes, entries, strict=True) for key in {*axis.request.keys} - {*entry["unused"]}}
    return [*dict.fromkeys(key for entry in entries for key in entry["unused"] if key not in read)]


def _unitless(axes: Iterable[Axis]) -> list[str]:
    """One example for each key."""
    read = {each.key: each for axis in axes for each in axis.request.unitless}
    examples = ", ".join(f"{each.key} {quantity(each.value, each.unit, 6)}" for each in read.values())
    return [f"Given without a unit, and read as in: {examples}"] if read else []
