"""The nearest solution: the fewest changes to what is stated, keeping what matters most."""

from collections.abc import Mapping

import numpy as np

from configurator.model.product import Product
from configurator.solver.given import LINE, Given, link, wanted
from configurator.solver.penalty import FIELDS
from configurator.solver.problem import Problem
from configurator.solver.solve import Engine, complete
from configurator.solver.table import Array, Table, code_type, stack

# For each feature: the set of values that each line states, and which values each of those sets allows.
Sets = Mapping[str, tuple[Array, Array]]

# Changes take the fields of the penalty above `provisional`, so that a better status only settles ties.
_CHANGE = 1 << FIELDS[2]
_KEEP_BITS = 3
_MOST_KEEP = 4


def nearest(
    product: Product, problem: Problem, lines: int, sets: Sets, keep: Mapping[str, int], engine: Engine
) -> Table:
    """A solution for each line that has one. No feature is changed while one with a lower `keep` will do."""
    # Solutions of several statuses are accepted alike.
    tables = [
        Table(t.columns, t.size, None if t.penalty is None else (t.penalty > 0) * (1 << FIELDS[1]))
        for t in problem.tables
    ]
    left, found = np.arange(lines), []
    for level in sorted({0, *(min(keep.get(name, 0), _MOST_KEEP) for name in sets)}):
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
    distance = np.minimum(2 * abs(order - stated) - (order > stated), 2000)
    change = _CHANGE + (keep and 1 << FIELDS[3] + _KEEP_BITS * (min(keep, _MOST_KEEP) - 1))
    # Between equal changes to two features, the earlier feature stays.
    lateness = len(product.features) - list(product.features).index(name)
    cost = np.where(allowed, 0, change + distance + min(lateness, 100) * 20)
    # A value that only some other line brought along is nothing to change to.
    offered = domain & (allowed | (np.arange(len(domain)) < len((product.listed or product).features[name].values)))
    table = link(name, offered)
    table.penalty = cost[offered].astype(np.int64)
    return table
