"""Settles what the objectives leave open, as an engineer would: the standard brake, and a usual supply."""

from collections.abc import Sequence
from functools import reduce

import numpy as np

from configurator.planning.demand import Choices, Demand
from configurator.planning.measures import ranked
from configurator.planning.offers import SUPPLY
from configurator.planning.stock import Stock
from configurator.solver.problem import present
from configurator.solver.table import Array, Table


def usual_variant(axes: Sequence[Demand], equals: Array, stock: Stock, held: bool) -> int:
    """The key of the variant for a group of axes: first the drive among those of `equals`, and then its supply.

    One that is `held` in stock is only replaced by another that is.
    """
    # The last tie is that of the supply, which cannot count before all supplies are there.
    _, rows = _shared(axes, [each.choices(_limits(each, equals), False) for each in axes], stock, held, slice(-1))
    features = axes[0].offers.product.features
    supplies = []
    for each, row in zip(axes, rows, strict=True):
        names = (name for name in (*each.offers.shown, *each.offers.variant) if name in row.columns)
        kept = (name for name in names if name not in SUPPLY and features[name].of not in SUPPLY)
        supplies.append(each.choices({n: present(row.columns[n], len(features[n].values)) for n in kept}, True))
    return int(_shared(axes, supplies, stock, held, slice(None))[0][0])


def taken(axis: Demand, variants: Array, stock: Stock) -> Choices:
    """The one of these variants that is best for an axis."""
    found = axis.choices(_limits(axis, variants), True)
    rows = np.flatnonzero(np.isin(found.keys, variants))
    new = ~stock.has(axis.keys.unpacked(found.keys[rows]))
    best = rows[np.lexsort([*found.ties[rows].T[::-1], new, *found.measures[rows].T[::-1]])[:1]]
    return Choices(found.keys[best], found.rows.take(best), found.measures[best], found.ties[best])


def _limits(axis: Demand, keys: Array) -> dict[str, Array]:
    variants, features = axis.keys.unpacked(keys), axis.offers.product.features
    names = (name for name in axis.offers.variant if name not in axis.offers.fixed)
    return {name: present(variants.columns[name], len(features[name].values) + 1)[:-1] for name in names}


def _shared(
    axes: Sequence[Demand], choices: Sequence[Choices], stock: Stock, held: bool, counting: slice
) -> tuple[Array, list[Table]]:
    """The keys of the best variants that all axes can take, by the ties that are `counting`, and each axis's rows."""
    keys = reduce(np.intersect1d, (each.keys for each in choices))
    places = [each.keys.searchsorted(keys) for each in choices]
    measures = np.sum([each.measures[at] for each, at in zip(choices, places, strict=True)], axis=0)
    ties = np.sum([each.ties[at] for each, at in zip(choices, places, strict=True)], axis=0).round(7)
    new = ~stock.has(axes[0].keys.unpacked(keys))
    best = ranked([new & held, *measures.T, new, *ties.T[counting]]).ranks == 0
    return keys[best], [each.rows.take(at[best]) for each, at in zip(choices, places, strict=True)]
