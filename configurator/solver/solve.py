"""Puts each question to the join tree or to CP-SAT: the latter when asked for, or when a join would be too wide."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

import numpy as np

from configurator.solver import eliminate
from configurator.solver.given import LINE, Given
from configurator.solver.join_tree import JoinTree
from configurator.solver.penalty import ceiling, status_of
from configurator.solver.problem import Problem, present, within
from configurator.solver.table import Array, Table, TooWide, best_rows, join, sorted_rows, stack
from configurator.status import Status

Engine = Literal["auto", "cpsat"]


def _enumerated(problem: Problem) -> Table:
    from configurator.solver import cpsat

    if problem.empty:
        return Table({name: np.zeros(0, dtype=np.int32) for name in problem.domains}, 0)
    return cpsat.Model(problem).solutions()


def solvable(problem: Problem, engine: Engine) -> bool:
    if problem.empty:
        return False
    if engine == "auto":
        try:
            return not eliminate.project(problem, ()).empty
        except TooWide:
            pass
    from configurator.solver import cpsat

    return cpsat.Model(problem).solve() is not None


@dataclass(eq=False)
class Space:
    """The solutions of a problem, for many questions under changing limits."""

    problem: Problem
    engine: Engine

    @cached_property
    def _tree(self) -> JoinTree | None:
        try:
            return JoinTree(self.problem)
        except TooWide:
            return None

    def count(self, limits: Mapping[str, Array]) -> int:
        if self._tree:
            return self._tree.count(limits)
        narrowed = self.problem.narrowed(limits)
        return Space(narrowed, self.engine).count({}) if limits else _enumerated(narrowed).size

    def solvable(self, limits: Mapping[str, Array]) -> bool:
        if self.engine == "auto" and self._tree:
            return self._tree.count(limits) > 0
        return solvable(self.problem.narrowed(limits), "cpsat")

    def remaining(self, limits: Mapping[str, Array]) -> dict[str, Array]:
        if self.engine == "auto" and self._tree:
            return self._tree.remaining(limits)
        from configurator.solver import cpsat

        return cpsat.remaining(self.problem.narrowed(limits))


class Listing:
    """The distinct combinations of `names`, by status and then in order. They determine those of `implied`."""

    def __init__(self, problem: Problem, names: Sequence[str], implied: Sequence[str], engine: Engine) -> None:
        self.names = names
        self._tree: JoinTree | None = None
        try:
            problem = eliminate.project(problem, {*names, *implied})
            if engine == "auto" and not problem.empty:
                self._tree = JoinTree(problem)
        except TooWide:
            pass
        if self._tree:
            worst = max((int(status_of(table.penalties()).max()) for table in problem.tables), default=0)
            totals = [self._tree.below(ceiling(Status(status))).count() for status in range(worst + 1)]
            counts = [total - before for total, before in zip(totals, [0, *totals], strict=False)]
        else:
            self._rows = sorted_rows(best_rows(_enumerated(problem), names), names)
            counts = np.bincount(status_of(self._rows.penalties())).tolist()
        self.counts = {Status(status): count for status, count in enumerate(counts) if count}
        self.count = sum(counts)

    def batches(self, size: int) -> Iterator[Table]:
        for status, left in self.counts.items():
            if self._tree:
                tables = self._tree.below(ceiling(status)).batches(self.names, size)
            else:
                tables = (self._rows.take(slice(at, at + size)) for at in range(0, self._rows.size, size))
            for table in tables:
                table = table.where(status_of(table.penalties()) == status)
                if table.size:
                    yield Table(table.only(self.names).columns, table.size, table.penalty)
                if not (left := left - table.size):
                    break


def best_ranks(problem: Problem, names: Sequence[str], pareto: bool, engine: Engine) -> Iterator[tuple[int, ...]]:
    """The combinations of rank variables, best first; with `pareto` only those that no other beats in all."""
    if engine == "cpsat":
        from configurator.solver import cpsat

        yield from cpsat.best_ranks(problem, names, pareto)
        return
    plain = Problem(problem.domains, [table.only(table.columns) for table in problem.tables])
    front = np.zeros((0, len(names)), dtype=np.intp)
    for batch in Listing(plain, names, (), engine).batches(1_000_000):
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


def complete(problem: Problem, given: Given, engine: Engine) -> Table:
    """The best solution for each line that has one, in their order. The column LINE has the line's index."""
    nothing = Table({name: np.zeros(0, dtype=np.int32) for name in (*problem.domains, LINE)}, 0)
    if problem.empty or not given.rows.size:
        return nothing
    if engine == "auto":
        stated = {n: present(c, len(problem.domains[n])) for n, c in given.rows.columns.items() if n in problem.domains}
        try:
            return eliminate.complete(Problem(problem.domains, [within(t, stated) for t in problem.tables]), given)
        except TooWide:
            pass
    from configurator.solver import cpsat

    rows = [nothing]
    for line in range(given.rows.size):
        if row := cpsat.cheapest(for_line(problem, given, line)):
            rows.append(Table(row.columns | {LINE: np.array([line])}, 1))
    return stack(rows)


def for_line(problem: Problem, given: Given, line: int) -> Problem:
    row = given.rows.take(slice(line, line + 1))
    numbers = row.columns.keys() - problem.domains.keys()
    tables = [row.only(row.columns.keys() - numbers)]
    for table in (*problem.tables, *given.links.values()):
        if asked := [name for name in table.columns if name in numbers]:
            table = join(table, row.only(asked)).without(asked)
        tables.append(table)
    return Problem(problem.domains, tables).reduced()
