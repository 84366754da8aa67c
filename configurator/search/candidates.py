"""The configurations that pass a request: how many, which, and the best of them."""

import math
from collections.abc import Iterator, Sequence
from functools import cached_property

import numpy as np

from configurator.calculation.prepare import Purpose, prepare
from configurator.model.features import Preference
from configurator.model.values import for_json
from configurator.search.ranks import MARGIN, Ranks, ties_of, variable
from configurator.search.samples import of_each_kind
from configurator.search.search import Search
from configurator.search.shown import implied_by
from configurator.solver import ranking
from configurator.solver.given import Given
from configurator.solver.problem import Problem
from configurator.solver.solve import Engine, Listing, complete, projected
from configurator.solver.table import Array, Table
from configurator.status import Status

_BATCH_CELLS = 2_000_000


class Candidates:
    """The distinct combinations of `shown` that reach the lowest status. It serves one question, in one thread.

    A table of *rows* has the code of each shown feature's value, and a table of *configurations* that of every feature.
    `objectives` are all that will be asked for.
    """

    def __init__(
        self,
        search: Search,
        shown: Sequence[str] = (),
        objectives: Sequence[str] = (),
        lowest: Status | None = None,
        failing: bool = False,
    ) -> None:
        """With `failing`, those that can be built and fail a check are candidates too."""
        self.search, self.shown = search, shown
        product, cases = search.product, search.request.cases
        symbols = [product.objectives[name] for name in objectives if name != MARGIN] + ties_of(product)
        implied = implied_by(product, shown)
        purpose = Purpose(
            search.lowest if lowest is None else lowest, frozenset({*shown, *implied}), frozenset(symbols), failing
        )
        self._prepared = prepare(product, cases, search.chosen_domains(), purpose)
        context = self._prepared.context(cases)
        self._problem, self._ranks = self._prepared.problem(context), Ranks(context, self._prepared.tabulated)
        self._implied = [name for name in implied if name in self._problem.domains]
        # No other rule has anything to say about these configurations.
        self.rules = self._prepared.rules
        # What each symbol rests on in them.
        self.roots = self._prepared.roots

    @cached_property
    def _flat(self) -> Problem:
        return self._problem.flattened()

    @cached_property
    def _listing(self) -> Listing:
        return Listing(self._flat, self.shown, self._implied, self.search.engine)

    @property
    def counts(self) -> dict[Status, int]:
        """The number of rows of each status."""
        return self._listing.counts

    def listed(self, most: int) -> Iterator[Table]:
        """The configurations of the first rows, a batch at a time."""
        step = _BATCH_CELLS // (len(self.shown) + 5 * len(self.search.request.cases))
        for batch in self._listing.batches(min(max(most, 2000), step)) if most else ():
            batch = batch.only(self.shown).take(slice(most))
            yield self.configurations(batch)
            if not (most := most - batch.size):
                return

    def configurations(self, rows: Table) -> Table:
        """Each row with the best values of the other features."""
        product = self.search.product
        follow = {name: product.derived[name].take(rows.columns[product.features[name].of]) for name in self._implied}
        rows = Table(rows.columns | follow, rows.size)
        settled = rows.columns.keys() >= self._problem.domains.keys()
        return self._prepared.completion.of(rows) if settled else self._completed(self._flat, rows)

    def one(self) -> Table | None:
        """The configuration of the best status, then by preference, then of the most margin."""
        found = self._completed(self._flat, Table({}, 1), self.search.engine)
        return found if found.size else None

    def samples(self) -> Iterator[Table]:
        """First one configuration, which is mostly enough, and then one of each kind."""
        yield from self.listed(1)
        yield from map(self._prepared.completion.of, of_each_kind(self.search.product, self._flat))

    def ranked(self, objective: str) -> tuple[Table, Array]:
        """A table over some shown features whose penalty is the rank of the best figure that a row can have.

        It also gives all the figures that the objective takes.
        """
        if self._problem.empty:
            return Table({}, 0), np.zeros(0)
        problem, figures = self._ranks.with_objective(self._firm, objective)
        # Figures tie as a result shows them, and one that it does not show comes last.
        printed = [math.inf if (x := for_json(figure)) is None else float(x) for figure in figures.tolist()]
        costs = np.where(np.isinf(printed), math.inf, np.negative(printed) if objective == MARGIN else printed)
        return ranking.least_by(problem, variable(objective), costs, [*self.shown, *self._implied]), figures

    def leading(
        self, objectives: Sequence[str], then: Sequence[str], top: int, pareto: bool, distinct: Sequence[str] = ()
    ) -> tuple[Table | None, dict[str, Array]]:
        """The configurations of the best `top` rows, or with `pareto` of one row for each point; 0 is all.

        Rows that are equal in the objectives go by status, by those of `then`, and by the ties. Of rows that agree on
        the features of `distinct`, only the first counts. It also gives all the figures that each objective takes.
        """
        if self._problem.empty:
            return None, {}
        problem, figures = self._firm, {}
        for name in (*objectives, *then):
            problem, figures[name] = self._ranks.with_objective(problem, name)
        order = ranking.Order(
            [*map(variable, objectives)], [*map(variable, then)], self._ranks.with_ties, self.shown, self._implied
        )
        problem = problem.flattened()
        rows = ranking.leading(problem, order, distinct or self.shown, top, pareto, self.search.engine)
        return rows and self._completed(problem, rows), figures

    def problem(self) -> Problem:
        """A problem with one solution for each row, for `solver.cpsat.Model`. The shown features settle any others."""
        return projected(self._problem.plain(), self.shown, self._implied)

    def _completed(self, problem: Problem, rows: Table, engine: Engine = "auto") -> Table:
        problem, ties = self._ranks.with_ties(problem, rows.columns)
        found = complete(problem, Given(rows), engine, ties)
        return self._prepared.completion.of(found.without([name for name in found.columns if name.startswith("#")]))

    @cached_property
    def _firm(self) -> Problem:
        """A firm preference is not traded for an objective: an overload range is taken only where it is needed."""
        problem = self._problem
        for name, feature in self.search.product.features.items():
            if feature.prefer >= Preference.firm and name not in self.shown:
                problem = ranking.with_first_value(problem, name)
        return problem
