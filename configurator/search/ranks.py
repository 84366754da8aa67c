"""The figures by which configurations are put in order, as variables of a problem that hold their ranks."""

from collections.abc import Collection, Mapping, Sequence

import numpy as np

from configurator.calculation.evaluate import Context, Evaluator
from configurator.calculation.judge import over_cases
from configurator.calculation.kept import Tabulated
from configurator.calculation.stages import in_chunks
from configurator.model.product import Product
from configurator.solver import ranking
from configurator.solver.problem import Problem
from configurator.solver.table import Array, Table

# The objective that is no symbol: the least margin of all checks, of which more is better.
MARGIN = "margin"
# The objective that every row shows, and that settles ties.
INERTIA = "inertia"
# Where all else is equal, the lowest value of each of these formulas in turn comes first.
_TIES = ("tie_brake", "tie_gear", "tie_torque", "tie_ratio", "tie_supply")


def ties_of(product: Product) -> list[str]:
    return [] if product.foreign else [product.ours(name) for name in _TIES]


def settling_ties(product: Product, objectives: Sequence[str]) -> list[str]:
    """The objectives that put rows in order where those that were asked for are equal."""
    return [INERTIA] if INERTIA in product.objectives and INERTIA not in objectives else []


def variable(name: str) -> str:
    return f"#{name}"


class Ranks:
    def __init__(self, context: Context, tabulated: Mapping[str, Tabulated] = {}) -> None:
        self.context, self.product, self._tabulated = context, context.product, tabulated

    def scope(self, symbol: str) -> tuple[str, ...]:
        return self.context.scope(self.context.roots_of(symbol))

    def figures(self, rows: Table, symbol: str) -> Array:
        """A symbol in its worst case."""
        if (tabulated := self._tabulated.get(symbol)) and rows.columns.keys() >= tabulated.offsets.keys():
            return tabulated.at(rows)
        chunks = in_chunks(self.context, rows.only(rows.columns))
        each = (over_cases(np.maximum, Evaluator(self.context, part).symbol(symbol).x, part.size) for part in chunks)
        return np.concatenate([[], *each])

    def with_objective(self, problem: Problem, objective: str) -> tuple[Problem, Array]:
        """Also gives the figure of each rank."""
        if objective == MARGIN:
            return ranking.with_margin_rank(problem, variable(objective))
        return self._with(problem, variable(objective), self.product.objectives[objective])

    def with_ties(self, problem: Problem, given: Collection[str] = ()) -> tuple[Problem, Sequence[str]]:
        """Adds the ties that the `given` features do not settle, and names their variables."""
        names = []
        features = self.product.features
        for symbol in () if problem.empty else ties_of(self.product):
            if any(name not in given and features[name].of not in given for name in self.scope(symbol)):
                ranked, figures = self._with(problem, name := variable(f"tie {symbol}"), symbol)
                if len(figures) > 1:
                    problem = ranked
                    names.append(name)
        return problem, names

    def _with(self, problem: Problem, name: str, symbol: str) -> tuple[Problem, Array]:
        table = problem.covering(self.scope(symbol))
        return ranking.with_rank(problem, name, table, self.figures(table, symbol))
