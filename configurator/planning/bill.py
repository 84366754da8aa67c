"""A plan as a bill of drives: each variant with its axes, and each axis with its configuration."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from configurator.answers.conflict import explain
from configurator.designations.writer import write_order
from configurator.model.product import Product
from configurator.model.rules import Rule
from configurator.model.values import Value, as_text, for_json
from configurator.planning.axes import Axis, as_request
from configurator.planning.demand import Choices, Demand
from configurator.planning.headers import CHOOSE
from configurator.planning.measures import Measures, in_units
from configurator.planning.variants import MAIN
from configurator.request.reader import Request
from configurator.review.rows import describe, reviewed, values_at
from configurator.review.skipped import skipping
from configurator.review.unused import unused
from configurator.search.closest import nearest_miss
from configurator.search.search import Search
from configurator.search.shown import shown_features
from configurator.solver.table import Array, Table
from configurator.status import Status
from configurator.wording.sizing import unsized

Json = dict[str, Any]
_PLAIN = ("none", "no")


class _Asked(NamedTuple):
    search: Search
    shown: Sequence[str]
    rules: Sequence[Rule]


class Outcome(NamedTuple):
    """What holds for all axes of one request."""

    about: Json
    # The features that the plan has settled, and those of the variant.
    settled: Mapping[str, Value] = {}
    variant: Mapping[str, Value] = {}


def amounts(measures: Measures, sums: Mapping[int, int] | Array) -> dict[str, float | None]:
    """Each figure, or None where it is not known."""
    places = {name: measures.of(name) for name in measures.figures}
    return {name: None if sums[unknown] else in_units(int(sums[at])) for name, (unknown, at) in places.items()}


def planned(demand: Demand, taken: Choices, named: bool) -> Outcome:
    """`named` says that the user has named the features of a variant, so all of them are given."""
    offers, measures, product = demand.offers, demand.measures, demand.offers.product
    known = {name: np.array([code]) for name, code in offers.fixed.items()} | taken.rows.columns
    row = offers.completion.of(Table(known, 1))
    values = values_at(product, row, 0)
    variant = {name: values[name] for name in offers.variant if named or _is_there(product, name, values[name])}
    asked = _Asked(offers.search, [*dict.fromkeys([*offers.shown, *variant])], offers.rules)
    review = reviewed(asked, row, measures.figures)
    (configuration,) = describe(asked, row, review, measures.figures)
    own, best = amounts(measures, taken.measures[0] // demand.weights), amounts(measures, demand.own_best.measures)
    above = {name: None if a is None or (b := best[name]) is None else round(a - b, 2) for name, a in own.items()}
    about = {
        "status": Status(review.status[0]).name,
        "margin": for_json(float(review.margin[0])),
        "configuration": configuration,
        "order": configuration[product.ours("order", "key")],
        "conflict": None,
        "oversize": int(demand.oversize[row.columns["motor"][0]]),
        "own_best": {"motor": demand.own_best.motor, "status": demand.own_best.status.name, **best},
        "above_best": above,
        "warnings": [finding.text for finding in review.findings[0] if finding.kind == "warning"],
        "notes": [
            *(each.text for each in review.findings[0] if each.kind == "reason" and each.status > Status.provisional),
            *_without_a_gear_unit(offers.request, values),
            *_prices_paid(demand, row, Status(review.status[0])),
            *unsized(offers.request, offers.search.defaults),
        ],
        **_left_out(offers.search, unused(product, offers.search.request, [row], review.known)),
    }
    settled = {name: values[name] for name in offers.open if name in asked.shown}
    return Outcome(about, settled, variant)


def _is_there(product: Product, name: str, value: Value) -> bool:
    if name == "gear_type":
        return value not in _PLAIN
    return value != product.features[name].absent and (name in MAIN or value not in _PLAIN)


def _without_a_gear_unit(request: Request, values: Mapping[str, Value]) -> list[str]:
    """A forgotten column would else give a huge motor and no word on why."""
    forgotten = values["gear_type"] == "none" and "gear" not in request.sections and "gear_type" not in request.choices
    if not (forgotten and request.machine and request.machine.name != "spindle"):
        return []
    return ["No gear unit is given, so the motor drives the load directly. To have one picked, give gear as auto"]


def _prices_paid(demand: Demand, row: Table, status: Status) -> list[str]:
    """What the axis gives up for the plan, or for its small drive."""
    offers, best, notes = demand.offers, demand.own_best, []
    if status > best.status:
        notes.append(f"It is {status.name} so that it can share a variant; alone it would be {best.status.name}")
    for name in offers.firm:
        feature, usual = offers.product.features[name], offers.possible(name)[0]
        if (code := row.columns[name][0]) > usual:
            needed, other = as_text(feature.values[code]), as_text(feature.values[usual])
            notes.append(f"It needs {feature.title.lower()} {needed} with this drive; {other} would need another one")
    return notes


def _left_out(search: Search, unread: list[str]) -> Json:
    context = search.context()
    not_checked = [skipping(search.product, rule, context.cases).message for rule in search.skipped(context)]
    return {"unused": unread, "not_checked": not_checked, "defaults": search.defaults_used(context)}


def in_conflict(request: Request, lowest: Status) -> Outcome:
    shown = shown_features(request.product, None, request.gear.from_catalog)
    search = Search.with_defaults(request, lowest, "auto", shown)
    conflict = explain(search, shown, miss := nearest_miss(search))
    about: Json = {"status": Status.invalid.name, "margin": None, "configuration": None, "conflict": conflict}
    about |= {"order": None, "oversize": None, "own_best": None, "above_best": None, "warnings": [], "notes": []}
    return Outcome(about | _left_out(search, unused(search.product, request, filter(None, [miss]))))


def axis_entry(axis: Axis, outcome: Outcome, variant: int | None) -> Json:
    """Its `request` has all that `check` and `report` need to give the same configuration."""
    stated = {"title": axis.name, **axis.stated}
    if "ratio" in outcome.settled:
        stated.pop("gear.ratio", None)
    if "gear_type" in outcome.settled and str(stated.get("gear.type", "auto")).strip().lower() != "auto":
        stated["gear.type"] = outcome.settled["gear_type"]
    stated |= {f"{CHOOSE}.{name}": for_json(value) for name, value in outcome.settled.items()}
    head = {"name": axis.name, "quantity": axis.quantity, "variant": variant}
    requests = {"stated": as_request(axis.stated), "request": as_request(stated)}
    return head | outcome.about | {"unused": [*outcome.about["unused"], *axis.left_out]} | requests


def variant_entry(product: Product, values: Mapping[str, Value], axes: Sequence[Axis], in_stock: bool) -> Json:
    if "motor" in values:
        derived = {
            name: feature.values[product.derived[name][product.features[feature.of].codes[values[feature.of]]]]
            for name, feature in product.features.items()
            if feature.of in values
        }
        order = write_order({**derived, **values}, product)
    else:
        order = " ".join(f"{name}={as_text(value)}" for name, value in values.items())
    return {
        "configuration": {name: for_json(value) for name, value in values.items()},
        "order": order,
        "axes": [axis.name for axis in axes],
        "quantity": sum(axis.quantity for axis in axes),
        "in_stock": in_stock,
    }
