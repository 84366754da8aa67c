"""The best solutions by some figures. Each figure becomes a variable that holds its rank."""

from collections.abc import Callable, Iterator, Sequence
from itertools import islice
from typing import NamedTuple

import numpy as np

from configurator.solver import eliminate
from configurator.solver.penalty import status_of
from configurator.solver.problem import Problem, present
from configurator.solver.solve import Engine, Listing, Space
from configurator.solver.table import (
    Array,
    Table,
    code_type,
    codes_of,
    groups,
    join,
    join_all,
    least,
    sorted_rows,
    stack,
)

_STATUS = "#status"
_BATCH_ROWS = 1_000_000


def with_rank(problem: Problem, name: str, table: Table, figures: Array) -> tuple[Problem, Array]:
    """Adds a variable for the figure of each row of a table, which may be the problem's. Gives each rank's figure."""
    # Figures that differ only by rounding are a tie. Those that are missing sort last.
    fraction, exponent = np.frexp(figures)
    distinct, ranks = np.unique(np.ldexp(fraction.round(11), exponent), return_inverse=True)
    by_rank = np.empty(len(distinct))
    by_rank[ranks] = figures
    ranked = Table(
        table.columns | {name: ranks.astype(code_type(len(distinct)))}, table.size, table.penalty, table.margin
    )
    tables = [*(other for other in problem.tables if other is not table), ranked]
    return Problem(problem.domains | {name: np.ones(len(distinct), dtype=bool)}, tables), by_rank


def with_margin_rank(problem: Problem, name: str) -> tuple[Problem, Array]:
    """The same for the least margin of a solution, with the largest first."""
    table = join_all(table for table in problem.tables if table.margin is not None)
    rest = Problem(problem.domains, [table for table in problem.tables if table.margin is None])
    ranked, figures = with_rank(rest, name, table, np.zeros(table.size) if table.margin is None else -table.margin)
    return ranked, -figures


def with_first_value(problem: Problem, name: str) -> Problem:
    """Keeps, of the values of a variable, only the first that gives the best status."""
    if not (having := [table for table in problem.tables if name in table.columns]):
        return problem
    joined = join_all(having)
    ranks = status_of(joined.penalties()) << 16 | joined.columns[name]
    group, sample = groups(joined, [other for other in joined.columns if other != name])
    kept = joined.where(ranks == least(ranks, group, len(sample)).take(group))
    return Problem(problem.domains, [*(table for table in problem.tables if table not in having), kept])


def least_by(problem: Problem, name: str, costs: Array, keep: Sequence[str]) -> Table:
    """For each combination of `keep`, the least cost of the codes that a variable can have with it, as a penalty.

    The penalty is the rank of that cost among those that occur, and the table has only the columns that it needs.
    """
    ranks = Table.of({name: np.arange(len(costs))}, np.unique(costs, return_inverse=True)[1].astype(np.int64))
    tables = eliminate.least_penalties(Problem(problem.domains, [*problem.plain().tables, ranks]), keep)
    table = join_all(table for table in tables if table.penalty is not None)
    # Rows that are part of no solution would leave gaps between the ranks.
    others = (table.only(table.columns) for table in tables)
    domains = {other: problem.domains[other] for other in keep}
    domains[name] = np.ones(len(costs), dtype=bool)
    table = Table(table.columns | {name: table.penalties()}, table.size)
    live = Space(Problem(domains, [*others, table]), "auto").remaining()[name]
    table = table.where(live.take(table.columns[name]))
    for other in sorted(table.columns.keys() - {name}, key=lambda other: (-np.count_nonzero(domains[other]), other)):
        fewer = table.distinct([each for each in table.columns if each != other])
        if len(groups(fewer, fewer.columns.keys() - {name})[1]) == fewer.size:
            table = fewer
    return Table(table.without([name]).columns, table.size, (live.cumsum() - 1).take(table.columns[name]))


class Order(NamedTuple):
    """Rows go by `ranks`, by status, by `then`, by the variables that `with_ties` adds, and by `shown`."""

    ranks: Sequence[str]
    then: Sequence[str]
    # It is called for the parts of the problem that lead, which spares working out the ties of all the rest.
    with_ties: Callable[[Problem], tuple[Problem, Sequence[str]]]
    shown: Sequence[str]
    # The variables that those of `shown` determine.
    implied: Sequence[str]

    def rows(self, part: Problem) -> Table:
        part, ties = self.with_ties(part.flattened())
        names = [*self.ranks, *self.then, *ties, *self.shown]
        rows = part.whole or stack([*Listing(part, names, self.implied, "auto").batches(_BATCH_ROWS)])
        rows = Table(rows.only(names).columns | {_STATUS: status_of(rows.penalties())}, rows.size)
        ordered = sorted_rows(rows, [*self.ranks, _STATUS, *names[len(self.ranks) :]])
        return ordered.only([*self.ranks, *self.then, *self.shown])


def leading(
    problem: Problem, order: Order, distinct: Sequence[str], top: int, pareto: bool, engine: Engine
) -> Table | None:
    """The first `top` rows that differ in `distinct`, or with `pareto` one for each point; 0 is all."""
    found: list[Table] = []
    best = None
    for batch in _growing(_points(problem, order.ranks, pareto, engine), top if pareto else None):
        wanted = Table.of(dict(zip(order.ranks, np.array(batch).T, strict=True)))
        if problem.whole:
            part = Problem(problem.domains, [join(problem.whole, wanted)])
        else:
            domains = {name: present(codes, len(problem.domains[name])) for name, codes in wanted.columns.items()}
            part = problem.narrowed(domains, [wanted])
        found.append(order.rows(part))
        group, sample = groups(rows := stack(found), order.ranks if pareto else distinct)
        best = rows.take(np.sort(least(np.arange(rows.size), group, len(sample)))[: top or None])
        if best.size == top:
            break
    return best


def _growing(points: Iterator[tuple[int, ...]], most: int | None) -> Iterator[list[tuple[int, ...]]]:
    """The points in ever larger batches, since one point may already stand for enough rows. `most` 0 is all."""
    size = 1 if most is None else most or None
    while batch := list(islice(points, size)):
        yield batch
        size = size and 4 * size


def _points(problem: Problem, names: Sequence[str], pareto: bool, engine: Engine) -> Iterator[tuple[int, ...]]:
    """The combinations of rank variables, best first; with `pareto` only those that no other beats in all."""
    if engine == "cpsat":
        from configurator.solver import cpsat

        yield from cpsat.best_ranks(problem.reduced(), names, pareto)
        return
    front = np.zeros((0, len(names)), dtype=np.intp)
    for part in [problem.plain()] if pareto or problem.whole else _best_first(problem.plain(), names[0]):
        for batch in Listing(part.flattened(), names, (), engine).batches(_BATCH_ROWS):
            ranks = np.column_stack([batch.columns[name] for name in names])
            if not pareto:
                yield from (tuple(row.tolist()) for row in ranks)
                continue
            for point in front:
                ranks = ranks[(ranks < point).any(axis=1)]
            while len(ranks):
                front = np.vstack([front, ranks[0]])
                yield tuple(ranks[0].tolist())
                ranks = ranks[(ranks < ranks[0]).any(axis=1)]


def _best_first(problem: Problem, name: str) -> Iterator[Problem]:
    """The problem in ever larger parts by the values of a variable. Most questions need only the first."""
    codes, size = codes_of(problem.domains[name]), 4
    while len(codes):
        yield problem.narrowed({name: present(codes[:size], len(problem.domains[name]))})
        codes, size = codes[size:], 8 * size
