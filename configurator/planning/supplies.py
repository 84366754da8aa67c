"""Drops each supply of a brakemotor that another one can replace on every axis, at no higher price or worse status."""

from collections import defaultdict
from collections.abc import Hashable, Sequence
from dataclasses import dataclass

import numpy as np

from configurator.calculation.evaluate import Context
from configurator.model.product import Product
from configurator.planning.dominance import Suiting, distinct
from configurator.planning.measures import Measures, in_hundredths, ranked
from configurator.planning.offers import SUPPLIED, SUPPLY, Offers
from configurator.planning.stock import Stock
from configurator.search.ranks import Ranks
from configurator.solver.penalty import status_of
from configurator.solver.table import Array, Table, best_rows, groups, join_all, stack


@dataclass(eq=False)
class Supplies:
    """Tables to be joined with the drives of an axis."""

    every: Table
    needed: Table


def supplies_of(axes: Sequence[Offers], measures: Measures, stock: Stock) -> list[Supplies]:
    features = axes[0].product.features
    shown = [name for name in axes[0].variant if name in SUPPLY or features[name].of in SUPPLY]
    alike: dict[Hashable, list[Offers]] = defaultdict(list)
    for offers in axes:
        alike[_key(offers, shown)].append(offers)
    kinds = [(members[0], _every(members)) for members in alike.values()]
    if not all(_adds_up(offers, every, name) for offers, every in kinds for name in measures.figures):
        whole = {each: every for members, (_, every) in zip(alike.values(), kinds, strict=True) for each in members}
        return [Supplies(whole[offers], whole[offers]) for offers in axes]
    # A candidate is a brakemotor with what the variant says of its supply.
    named = [Table({n: offers.codes(every, n) for n in (*SUPPLIED, *shown)}, every.size) for offers, every in kinds]
    candidate, sample = groups(candidates := stack(named), candidates.columns)
    candidates, own = candidates.take(sample), np.split(candidate, np.cumsum([table.size for table in named])[:-1])
    columns: list[Suiting] = [(rows, np.zeros(len(rows), dtype=np.intp)) for rows in stock.matches(candidates, shown)]
    bests = []
    for (offers, every), candidate in zip(kinds, own, strict=True):
        bests.append(best := _best(offers, every, candidate, measures))
        for use in np.unique(best.columns["#use"]):
            rows = best.columns["#use"] == use
            columns.append((best.columns["#candidate"][rows], best.columns["#rank"][rows]))
    keep = _undominated(columns, groups(candidates, SUPPLIED)[0])
    found: dict[Offers, Supplies] = {}
    for members, (_, every), best in zip(alike.values(), kinds, bests, strict=True):
        needed = every.take(best.columns["#row"][keep[best.columns["#candidate"]]])
        found |= dict.fromkeys(members, Supplies(every, needed))
    return [found[offers] for offers in axes]


def _links(offers: Offers) -> list[str]:
    supplying = {name for table in offers.supplies for name in table.columns}
    return sorted(name for name in offers.drive_features if name in supplying or name in SUPPLIED)


def _key(offers: Offers, shown: Sequence[str]) -> Hashable:
    tables = (
        (*((name, column.tobytes()) for name, column in table.columns.items()), table.penalties().tobytes())
        for table in offers.supplies
    )
    fixed = (offers.fixed.get(name) for name in (*SUPPLIED, *SUPPLY, *shown))
    return *tables, *fixed, *_links(offers), *offers.variant


def _every(members: Sequence[Offers]) -> Table:
    links = _links(first := members[0])
    for offers in members:
        offers.supplies = first.supplies
    drives = stack([offers.kinds(links) for offers in members]).distinct(links)
    return first.with_a_class(join_all(first.supplies, drives))


def _best(offers: Offers, every: Table, candidate: Array, measures: Measures) -> Table:
    """The best row of each candidate for each use, which is all else that the drive or the variant can tell."""
    features = offers.product.features
    told = {*_links(offers), *offers.variant, *offers.firm}
    own = [*SUPPLIED, *(name for name in offers.variant if name in SUPPLY or features[name].of in SUPPLY)]
    uses = [n for n in every.columns if n in told and n not in own and features[n].of not in SUPPLIED]
    figures = [part for name in measures.figures for part in _figure(offers, every, offers.product.objectives[name])]
    rank = ranked([*figures, status_of(every.penalties())]).ranks
    order = ranked([rank, every.penalties()]).ranks.astype(np.int64)
    columns = {"#candidate": candidate, "#use": groups(every, uses)[0], "#row": np.arange(every.size), "#rank": rank}
    return best_rows(Table(columns, every.size, order), ["#candidate", "#use"])


def _scope(product: Product, symbol: str) -> list[str]:
    """The features that a figure rests on, if the supply is among them."""
    scope = [product.features[name].of or name for name in product.scope(product.symbol_roots(symbol))]
    return [] if set(scope).isdisjoint(SUPPLY) else [*dict.fromkeys(scope)]


def _adds_up(offers: Offers, every: Table, objective: str) -> bool:
    """Whether the cheaper supply is the cheaper one for all drives of a brakemotor, as a price may go by torque."""
    scope = _scope(offers.product, offers.product.objectives[objective])
    return {*every.columns, *offers.fixed, "gear_unit"}.issuperset(scope)


def _figure(offers: Offers, every: Table, symbol: str) -> tuple[Array, ...]:
    """A figure that the supply is part of. The parts add up, so the gear unit can be left out."""
    product = offers.product
    if not (scope := _scope(product, symbol)):
        return ()
    group, sample = groups(every, varying := [name for name in scope if name in every.columns])
    rest = {name: offers.fixed.get(name, 0) for name in scope if name not in varying} | {"gear_unit": 0}
    figures = Ranks(Context(product, offers.request.cases, rest)).figures(every.only(varying).take(sample), symbol)
    return in_hundredths(figures.take(group))


def _undominated(columns: Sequence[Suiting], brakemotor: Array) -> Array:
    first, ranks = distinct(columns, brakemotor)
    keep = np.zeros(len(brakemotor), dtype=bool)
    # Candidates are sorted by brakemotor.
    for rows in np.split(np.arange(len(first)), np.flatnonzero(np.diff(brakemotor[first])) + 1):
        beats = (ranks[rows][:, None] <= ranks[rows]).all(axis=2)
        keep[first[rows]] = beats.sum(axis=0) == 1
    return keep
