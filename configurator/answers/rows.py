"""Configurations as the rows of a result."""

from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np

from configurator.answers.bulk import as_rows, without_collecting
from configurator.answers.search import Search
from configurator.designations.writer import write_designation
from configurator.errors import InputError
from configurator.model.features import Feature
from configurator.model.product import Product
from configurator.model.values import Value, for_json
from configurator.review.findings import Finding, Review
from configurator.review.order import order_lines
from configurator.solver.table import Array, Table, groups
from configurator.status import Status

Row = dict[str, Any]
# The objective that every row shows, and that settles ties.
INERTIA = "inertia"


def shown_features(product: Product, show: Iterable[str] | str | None, from_catalog: bool) -> list[str]:
    names = [name for part in ([show] if isinstance(show, str) else show or ()) for name in part.split(",")]
    try:
        shown = list(dict.fromkeys(product.feature(name.strip()).name for name in names if name.strip()))
    except InputError as error:
        raise InputError(error.message, field="show") from None
    kinds = ("always", "picked") if from_catalog else ("always",)
    return shown or [feature.name for feature in product.features.values() if feature.shown in kinds]


def implied_by(product: Product, shown: Sequence[str]) -> list[str]:
    return [name for name in product.derived if product.features[name].of in shown and name not in shown]


def json_values(feature: Feature) -> Array:
    return np.array([for_json(value) for value in feature.values], dtype=object)


def json_figures(figures: Array) -> list[Any]:
    distinct, at = np.unique(figures, return_inverse=True)
    return list(np.array([for_json(figure) for figure in distinct.tolist()], dtype=object)[at].tolist())


def values_at(product: Product, table: Table, row: int) -> dict[str, Value]:
    return {name: f.values[table.columns[name][row]] for name, f in product.features.items() if name in table.columns}


@without_collecting()
def describe(search: Search, solutions: Table, shown: Sequence[str], objectives: Sequence[str] = ()) -> list[Row]:
    """A row for each complete configuration: the shown features, and what it needs and gives."""
    product = search.product
    symbols = {name: product.objectives[name] for name in (INERTIA, *objectives) if name in product.objectives}
    ratio = [product.ours("J_ratio")] if search.request.has_application and not product.foreign else []
    review = Review(product, search.request.cases, solutions, [*symbols.values(), *ratio])
    reported = [name for name, feature in product.features.items() if feature.reported and name not in shown]
    columns = {name: json_values(product.features[name])[solutions.columns[name]].tolist() for name in shown}
    columns["status"] = np.array([status.name for status in Status], dtype=object)[review.status].tolist()
    columns |= {name: json_figures(review.figures[symbol][0]) for name, symbol in symbols.items()}
    columns |= {product.ours("inertia_ratio", "key"): json_figures(review.figures[name][0]) for name in ratio}
    if not product.foreign:
        columns |= {"margin": json_figures(review.margin), "limiting_check": review.limiting.tolist()}
    columns |= {name: json_values(product.features[name])[solutions.columns[name]].tolist() for name in reported}
    if "motor" in shown and not product.foreign:
        columns["designation"] = _designations(search, solutions, [*shown, *reported])
    if not product.foreign:
        columns[product.ours("order", "key")] = order_lines(product, search.request, solutions)
    if symbols:
        doubts = sum(review.figures[symbol][1] << k for k, symbol in enumerate(symbols.values()))
        named = [[name for k, name in enumerate(symbols) if bits >> k & 1] for bits in range(1 << len(symbols))]
        columns["estimated"] = [named[bits].copy() for bits in np.asarray(doubts).tolist()]
    notes = [texts(findings) for findings in review.findings]
    columns["notes"] = [notes[group].copy() for group in review.group.tolist()]
    # A feature of another product may be called `status` or `notes`; its value then stands.
    columns |= {
        name: json_values(product.features[name])[solutions.columns[name]].tolist()
        for name in shown
        if name in ("status", "notes")
    }
    return as_rows(columns, solutions.size)


def texts(findings: Iterable[Finding]) -> list[str]:
    return [finding.text for finding in findings]


def _designations(search: Search, solutions: Table, names: Sequence[str]) -> list[str]:
    product = search.product
    stated = {*names, *implied_by(product, names), *search.choices, *search.request.gear.implied, "gear_type"}
    # The supply is no part of a designation, and leaving it out makes far fewer of them.
    written = [name for name, feature in product.features.items() if name in stated and feature.group != "Supply"]
    group, sample = groups(solutions, written := [name for name in written if name not in ("braking_torque", "ratio")])
    distinct = solutions.only(written).take(sample)
    designations = [write_designation(values_at(product, distinct, row)) for row in range(distinct.size)]
    return list(np.array(designations, dtype=object)[group].tolist())
