"""The configurations that pass a request: how many, which, and the best of them."""

from collections.abc import Iterator, Sequence
from functools import cached_property

import numpy as np

from configurator.calculation.evaluate import Evaluator
from configurator.calculation.judge import over_cases
from configurator.calculation.prepare import prepare
from configurator.calculation.stages import in_chunks
from configurator.model.features import Preference
from configurator.search.samples import of_each_kind
from configurator.search.search import Search
from configurator.search.shown import implied_by
from configurator.solver import eliminate, ranking
from configurator.solver.given import LINE, Given
from configurator.solver.penalty import status_of
from configurator.solver.problem import Problem
from configurator.solver.solve import Listing, complete
from configurator.solver.table import Array, Table, sorted_rows, stack
from configurator.status import Status

# The objective that is no symbol: the least margin of all checks, of which more is better.
MARGIN = "margin"
_BATCH_CELLS = 2_000_000


class Candidates:
    """The distinct combinations of `shown` that reach the lowest status. It serves one question, in one thread.

    A table of *rows* has the code of each shown feature's value, and a table of *configurations* that of every feature.
    `objectives` are all that will be asked for.
    """

    def __init__(
        self, search: Search, shown: Sequence[str] = (), objectives: Sequence[str] = (), lowest: Status | None = None
    ) -> None:
        self.search, self.shown = search, shown
        product, cases = search.product, search.request.cases
        symbols = [product.objectives[name] for name in objectives if name != MARGIN]
        lowest = search.lowest if lowest is None else lowest
        self._prepared = prepare(product, cases, search.chosen_domains(), lowest, shown, symbols)
        self._context = self._prepared.context(cases)
        self._problem = self._prepared.problem(self._context)
        self._implied = [name for name in implied_by(product, shown) if name in self._problem.domains]
        # No other rule has anything to say about these configurations.
        self.rules = self._prepared.rules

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

    def rows(self) -> tuple[Table, Array]:
        """All rows, by status and then in order, and the best status that each can have."""
        nothing = Table({name: np.zeros(0, dtype=np.int16) for name in self.shown}, 0)
        rows = stack([*self._listing.batches(_BATCH_CELLS)] or [nothing])
        return rows.only(self.shown), status_of(rows.penalties())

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
        return self._completed(self._flat, rows)

    def one(self) -> Table | None:
        """The configuration of the best status, then by preference, then of the most margin."""
        found = complete(self._flat, Given(Table({}, 1)), self.search.engine)
        return self._prepared.completion.of(found) if found.size else None

    def samples(self) -> Iterator[Table]:
        """First one configuration, which is mostly enough, and then one of each kind."""
        yield from self.listed(1)
        yield from map(self._prepared.completion.of, of_each_kind(self.search.product, self._flat))

    def figures(self, rows: Table, objective: str) -> Array:
        """For each row the best figure that it can have, as `best` gives it; NaN where none is known."""
        if not rows.size:
            return np.zeros(0)
        if objective != MARGIN and rows.columns.keys() >= set(self._scope(objective)):
            return self._worked_out(rows, objective)
        problem, by_rank = self._ranked(self._firm, objective)
        rank = Table.of({_rank(objective): np.arange(len(by_rank))}, np.arange(len(by_rank)))
        found = complete(Problem(problem.domains, [*problem.plain().tables, rank]), Given(rows), "auto")
        return by_rank.take(sorted_rows(found, [LINE]).columns[_rank(objective)])

    def lacking(self, objective: str) -> float:
        """The share of an objective's figures that is not known."""
        if objective == MARGIN or self._problem.empty:
            return 0
        return float(np.isnan(self._figured(self._problem, objective)[1]).mean())

    def leading(
        self, objectives: Sequence[str], ties: Sequence[str], top: int, pareto: bool, distinct: Sequence[str] = ()
    ) -> Table | None:
        """The configurations of the best `top` rows, or with `pareto` of one row for each point; 0 is all.

        Of rows that agree on the features of `distinct`, only the first counts.
        """
        if self._problem.empty:
            return None
        problem = self._firm
        for name in (*objectives, *ties):
            problem = self._ranked(problem, name)[0]
        problem = problem.flattened()
        how = (self.shown, self._implied, distinct or self.shown, top, pareto, self.search.engine)
        rows = ranking.leading(problem, [*map(_rank, objectives)], [*map(_rank, ties)], *how)
        return rows and self._completed(problem, rows)

    def problem(self) -> Problem:
        """A problem with one solution for each row, for `solver.cpsat.Model`. The shown features settle any others."""
        return eliminate.project(self._problem, {*self.shown, *self._implied})

    def _completed(self, problem: Problem, rows: Table) -> Table:
        return self._prepared.completion.of(complete(problem, Given(rows), "auto"))

    @cached_property
    def _firm(self) -> Problem:
        """A firm preference is not traded for an objective: an overload range is taken only where it is needed."""
        problem = self._problem
        for name, feature in self.search.product.features.items():
            if feature.prefer >= Preference.firm and name not in self.shown:
                problem = ranking.with_first_value(problem, name)
        return problem

    def _ranked(self, problem: Problem, objective: str) -> tuple[Problem, Array]:
        if objective == MARGIN:
            return ranking.with_margin_rank(problem, _rank(objective))
        return ranking.with_rank(problem, _rank(objective), *self._figured(problem, objective))

    def _scope(self, objective: str) -> tuple[str, ...]:
        return self._context.scope(self._context.roots_of(self.search.product.objectives[objective]))

    def _figured(self, problem: Problem, objective: str) -> tuple[Table, Array]:
        table = problem.covering(self._scope(objective))
        return table, self._worked_out(table, objective)

    def _worked_out(self, rows: Table, objective: str) -> Array:
        """The figure in its worst case."""
        symbol, context = self.search.product.objectives[objective], self._context
        evaluators = (Evaluator(context, chunk) for chunk in in_chunks(context, rows.only(rows.columns)))
        return np.concatenate(
            [[], *(over_cases(np.maximum, each.symbol(symbol).x, each.rows.size) for each in evaluators)]
        )


def _rank(objective: str) -> str:
    return f"#{objective}"
