"""Configurations as the rows of a result."""

from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache
from typing import Any, Protocol

import numpy as np

from configurator.designations.writer import write_designation
from configurator.model.features import Feature
from configurator.model.product import Product
from configurator.model.rules import Rule
from configurator.model.values import Value, for_json, read_only
from configurator.review.bulk import Column, as_rows, without_collecting
from configurator.review.findings import Finding, Review
from configurator.review.order import order_lines
from configurator.search.ranks import INERTIA
from configurator.search.search import Search
from configurator.search.shown import implied_by
from configurator.solver.table import Array, Table, groups
from configurator.status import Status

Row = dict[str, Any]


class Listed(Protocol):
    """Where configurations come from, such as `Candidates`."""

    @property
    def search(self) -> Search: ...
    @property
    def shown(self) -> Sequence[str]: ...
    @property
    def rules(self) -> Sequence[Rule]: ...


@lru_cache(1024)
def json_values(feature: Feature) -> Array:
    return read_only(np.array([for_json(value) for value in feature.values], dtype=object))


def _figures(figures: Array) -> Column:
    distinct, at = np.unique(figures, return_inverse=True) if len(figures) > 1 else (figures, np.arange(len(figures)))
    return Column.of([*map(for_json, distinct.tolist())], at)


def values_at(product: Product, table: Table, row: int) -> dict[str, Value]:
    return {name: f.values[table.columns[name][row]] for name, f in product.features.items() if name in table.columns}


def _symbols(search: Search, objectives: Sequence[str]) -> tuple[dict[str, str], dict[str, str]]:
    """The objectives and the other figures of a row, each by its key."""
    product = search.product
    symbols = {name: product.objectives[name] for name in (INERTIA, *objectives) if name in product.objectives}
    loaded = search.request.has_application and not product.foreign
    return symbols, {product.ours("inertia_ratio", "key"): product.ours("J_ratio")} if loaded else {}


def reviewed(
    candidates: Listed, solutions: Table, objectives: Sequence[str] = (), roots: Mapping[str, frozenset[str]] = {}
) -> Review:
    search = candidates.search
    symbols = [symbol for each in _symbols(search, objectives) for symbol in each.values()]
    return Review(search.product, search.request.cases, solutions, symbols, candidates.rules, roots=roots)


@without_collecting()
def describe(candidates: Listed, solutions: Table, review: Review, objectives: Sequence[str] = ()) -> list[Row]:
    """A row for each complete configuration: the shown features, and what it needs and gives."""
    search, shown, product = candidates.search, candidates.shown, candidates.search.product
    symbols, others = _symbols(search, objectives)
    reported = [name for name, feature in product.features.items() if feature.reported and name not in shown]

    def values(names: Iterable[str]) -> dict[str, Column]:
        return {name: Column(json_values(product.features[name]), solutions.columns[name]) for name in names}

    columns = values(shown)
    columns["status"] = Column.of([*Status.__members__], review.status)
    columns |= {name: _figures(review.figures[symbol][0]) for name, symbol in (symbols | others).items()}
    if not product.foreign:
        columns |= {"margin": _figures(review.margin), "limiting_check": Column.of(review.limits, review.limiting)}
    columns |= values(reported)
    if "motor" in shown and not product.foreign:
        columns["designation"] = _designations(search, solutions, [*shown, *reported])
    if not product.foreign:
        orders = order_lines(product, search.request, solutions, review.known)
        columns[product.ours("order", "key")] = Column.of(orders, np.arange(solutions.size))
    if symbols:
        doubts = sum(review.figures[symbol][1] << k for k, symbol in enumerate(symbols.values()))
        named = [[name for k, name in enumerate(symbols) if bits >> k & 1] for bits in range(1 << len(symbols))]
        columns["estimated"] = Column.of(named, np.asarray(doubts), lists=True)
    columns["notes"] = Column.of([*map(texts, review.findings)], review.group, lists=True)
    # A feature of another product may be called `status` or `notes`; its value then stands.
    return as_rows(columns | values(name for name in shown if name in ("status", "notes")), solutions.size)


def texts(findings: Iterable[Finding]) -> list[str]:
    return [finding.text for finding in findings]


def _designations(search: Search, solutions: Table, names: Sequence[str]) -> Column:
    product = search.product
    stated = {*names, *implied_by(product, names), *search.choices, *search.request.gear.implied, "gear_type"}
    # The supply is no part of a designation, and leaving it out makes far fewer of them.
    written = [name for name, feature in product.features.items() if name in stated and feature.group != "Supply"]
    group, sample = groups(solutions, written := [name for name in written if name not in ("braking_torque", "ratio")])
    distinct = solutions.only(written).take(sample)
    designations = [write_designation(values_at(product, distinct, row)) for row in range(distinct.size)]
    return Column.of(designations, group)
