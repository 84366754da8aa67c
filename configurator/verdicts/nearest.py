"""The nearest solution: the fewest changes to what is stated, keeping what matters most."""

from collections.abc import Mapping

import numpy as np

from configurator.model.features import Keep
from configurator.model.product import Product
from configurator.solver.given import LINE, Given, link, wanted
from configurator.solver.penalty import FIELDS
from configurator.solver.problem import Problem
from configurator.solver.solve import Engine, complete
from configurator.solver.table import Array, Table, code_type, stack

# For each feature: the set of values that each line states, and which values each of those sets allows.
Sets = Mapping[str, tuple[Array, Array]]

# What a change costs, as ranks from the weakest up. Each rank has its own bits of the penalty, so no number of
# weaker ones makes up for a stronger one: the closeness of the new values, then the status that is reached, then
# the number of changes, then the changes to features with a `keep`, level by level.
_BELOW_VALID = 1 << FIELDS[1]
_ONE_CHANGE = 1 << FIELDS[2]
_BITS_OF_A_LEVEL = 3
_CHANGE_AT_LEVEL = (0, *(1 << FIELDS[3] + _BITS_OF_A_LEVEL * level for level in range(max(Keep))))
# Closeness counts half places in a feature's list of values. A change to the next earlier feature weighs as much as
# ten places, and both are capped so that many changes together stay within their bits.
_PLACE = 2
_EARLIER_FEATURE = 10 * _PLACE
_MOST_PLACES, _MOST_FEATURES = 1000, 100


def nearest(
    product: Product, problem: Problem, lines: int, sets: Sets, keep: Mapping[str, int], engine: Engine
) -> Table:
    """A solution for each line that has one. No feature is changed while one with a lower `keep` will do."""
    # Solutions of several statuses are accepted alike.
    tables = [
        Table(t.columns, t.size, None if t.penalty is None else (t.penalty > 0) * _BELOW_VALID) for t in problem.tables
    ]
    left, found = np.arange(lines), []
    for level in sorted({0, *(keep.get(name, 0) for name in sets)}):
        held = {name: (chosen[left], allowed) for name, (chosen, allowed) in sets.items() if keep.get(name, 0) > level}
        given, costs = Given.of(len(left), held), []
        for name, (chosen, allowed) in sets.items():
            used, numbers = np.unique(chosen[left], return_inverse=True)
            if name not in held and not allowed[used].all():
                table = _costs(product, name, allowed[used], problem.domains[name], keep.get(name, 0))
                if len(used) > 1:
                    given.rows.columns[wanted(name)] = numbers.astype(code_type(len(used)))
                costs.append(table if len(used) > 1 else table.without([wanted(name)]))
        solved = complete(Problem(problem.domains, [*tables, *costs]), given, engine)
        solved = solved.only([*problem.domains, LINE])
        solved.columns[LINE] = left[solved.columns[LINE]]
        found.append(solved)
        if not len(left := np.setdiff1d(left, solved.columns[LINE])):
            break
    return stack(found)


def _costs(product: Product, name: str, allowed: Array, domain: Array, keep: int) -> Table:
    """The cost of each value for each stated set: nothing inside it, else a change plus the distance."""
    feature = product.features[name]
    order = np.arange(len(domain))
    if feature.unit:
        order = np.argsort(np.argsort(feature.floats, kind="stable"))
    stated = order[allowed.argmax(axis=1)][:, None]
    # Of two values equally far, the later one is taken: a larger motor, brake or torque.
    distance = np.minimum(_PLACE * abs(order - stated) - (order > stated), _PLACE * _MOST_PLACES)
    if name == "motor":
        # The Ex version of a motor is its closest neighbour, wherever it is listed.
        plain = np.array([str(value).removeprefix("E") for value in feature.values])
        distance[plain == plain[allowed.argmax(axis=1)][:, None]] = 0
    if name == "voltage" and not product.foreign:
        # An AC supply is no reason to pick a DC coil.
        kinds = np.array([str(value)[:2] for value in feature.values])
        distance += _PLACE * len(kinds) * (kinds != kinds[allowed.argmax(axis=1)][:, None])
    if name == "control" and "control_type" in product.derived:
        distance = _between_controls(product, allowed.argmax(axis=1), distance)
    change = _ONE_CHANGE + _CHANGE_AT_LEVEL[keep]
    # Between equal changes to two features, the earlier feature stays.
    lateness = len(product.features) - list(product.features).index(name)
    cost = np.where(allowed, 0, change + distance + min(lateness, _MOST_FEATURES) * _EARLIER_FEATURE)
    # A value that only some other line brought along is nothing to change to.
    offered = domain & (allowed | (np.arange(len(domain)) < len((product.listed or product).features[name].values)))
    table = link(name, offered)
    table.penalty = cost[offered].astype(np.int64)
    return table


def _between_controls(product: Product, stated: Array, distance: Array) -> Array:
    """Their list has no order that helps. Another size of the same control is closest, then a usual one."""
    kinds = product.derived["control_type"]
    ranks = product.figure_by(product.ours("control_rank"), "control_type")
    last = max(map(float, ranks.values()), default=0) + 1
    rank = np.array([int(ranks.get(kind, last)) for kind in product.features["control_type"].values])[kinds]
    return np.where(kinds == kinds[stated][:, None], 0, _PLACE * rank + (distance > _PLACE))
