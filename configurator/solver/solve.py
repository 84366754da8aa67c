"""Puts each question to the join tree or to CP-SAT: the latter when asked for, or when a join would be too wide."""

import copy
import math
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from typing import Literal

import numpy as np

from configurator.solver import eliminate
from configurator.solver.given import LINE, Given
from configurator.solver.join_tree import ROOT_ROWS, JoinTree, tightened
from configurator.solver.penalty import ceiling, status_of
from configurator.solver.problem import Problem, present, within
from configurator.solver.table import Array, Table, TooWide, best_rows, join, join_all, sorted_rows, stack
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


class Space:
    """The solutions of a problem. Narrowing it needs no new join, and threads may share it."""

    def __init__(self, problem: Problem, engine: Engine) -> None:
        self.problem, self.engine = problem, engine
        self._limits: Mapping[str, Array] = {}
        self._tree: JoinTree | None = None
        with suppress(TooWide):
            self._tree = JoinTree.of(problem.plain())
        self.cells = problem.cells + (self._tree.cells if self._tree else 0)

    def narrowed(self, limits: Mapping[str, Array]) -> "Space":
        space = copy.copy(self)
        space._limits = {**self._limits, **{n: allowed & self._limits.get(n, True) for n, allowed in limits.items()}}
        space._tree = self._tree and self._tree.narrowed(limits)
        return space

    def count(self) -> int:
        if self._tree:
            return self._tree.count()
        narrowed = self.problem.narrowed(self._limits)
        return Space(narrowed, self.engine).count() if self._limits else _enumerated(narrowed).size

    def solvable(self) -> bool:
        if self.engine == "auto" and self._tree:
            return not self._tree.empty
        return solvable(self.problem.narrowed(self._limits), "cpsat")

    def remaining(self) -> dict[str, Array]:
        if self.engine == "auto" and self._tree:
            return self._tree.remaining()
        from configurator.solver import cpsat

        return cpsat.remaining(self.problem.narrowed(self._limits))

    def one(self) -> Table:
        """Any solution, if there is one."""
        return self._tree.some() if self._tree else complete(self.thinned(()), Given(Table({}, 1)), self.engine)

    def thinned(self, names: Sequence[str]) -> Problem:
        """Its problem; of a large one only a part, which keeps each combination of `names` in its largest table."""
        largest = max(self.problem.tables, key=lambda table: table.size, default=Table({}, 1))
        if not self._tree or largest.size <= ROOT_ROWS:
            return self.problem.narrowed(self._limits)
        kept = self._tree.some(names).only(largest.columns)
        others = Problem(self.problem.domains, [table for table in self.problem.tables if table is not largest])
        return others.narrowed(self._limits, [kept])


class Listing:
    """The distinct combinations of `names`, by status and then in order. They determine those of `implied`."""

    def __init__(self, problem: Problem, names: Sequence[str], implied: Sequence[str], engine: Engine) -> None:
        self.names = names
        self._tree: JoinTree | None = None
        if (rows := problem.whole if engine == "auto" else None) is None:
            with suppress(TooWide):
                problem = eliminate.project(problem, {*names, *implied})
                if engine == "auto" and not problem.empty:
                    self._tree = JoinTree.of(problem)
        if self._tree:
            worst = max((int(status_of(table.penalties().max())) for table in problem.tables), default=0)
            self._trees = [self._tree]
            for status in reversed(range(worst)):
                self._trees.insert(0, self._trees[0].narrowed({}, ceiling(Status(status))))
            totals = [tree.count() for tree in self._trees]
            counts = [total - before for total, before in zip(totals, [0, *totals], strict=False)]
        else:
            self._rows = sorted_rows(best_rows(rows or _enumerated(problem), names), names)
            counts = np.bincount(status_of(self._rows.penalties())).tolist()
        self.counts = {Status(status): count for status, count in enumerate(counts) if count}
        self.count = sum(counts)

    def batches(self, size: int) -> Iterator[Table]:
        for status, left in self.counts.items():
            if self._tree:
                tables = self._trees[status].batches(self.names, size)
            else:
                tables = (self._rows.take(slice(at, at + size)) for at in range(0, self._rows.size, size))
            for table in tables:
                table = table.where(status_of(table.penalties()) == status)
                if table.size:
                    yield Table(table.only(self.names).columns, table.size, table.penalty)
                if not (left := left - table.size):
                    break


def projected(problem: Problem, names: Sequence[str], implied: Sequence[str]) -> Problem:
    """One solution for each combination of `names`, which determine any other variable in it. No row is dead."""
    try:
        return tightened(eliminate.project(problem, {*names, *implied}))
    except TooWide:
        rows = _enumerated(problem).distinct(kept := [*names, *implied])
        return Problem({name: problem.domains[name] for name in kept}, [rows]).reduced()


def complete(problem: Problem, given: Given, engine: Engine, ties: Sequence[str] = ()) -> Table:
    """The best solution for each line that has one, in their order. The column LINE has the line's index.

    Among those of least penalty it has the lowest code of each variable of `ties` in turn, and then the most margin.
    """
    nothing = Table({name: np.zeros(0, dtype=np.int32) for name in (*problem.domains, LINE)}, 0)
    if problem.empty or not given.rows.size:
        return nothing
    if engine == "auto":
        if not given.links and problem.whole:
            lines = Table(given.rows.columns | {LINE: np.arange(given.rows.size)}, given.rows.size)
            return best_rows(join_all(_as_ties(problem, ties), join(lines, problem.whole)), [LINE])
        stated = {n: present(c, len(problem.domains[n])) for n, c in given.rows.columns.items() if n in problem.domains}
        try:
            tables = [*(within(table, stated) for table in problem.tables), *_as_ties(problem, ties)]
            return eliminate.complete(Problem(problem.domains, tables), given)
        except TooWide:
            pass
    from configurator.solver import cpsat

    rows = [nothing]
    for line in range(given.rows.size):
        if row := cpsat.cheapest(for_line(problem, given, line), ties):
            rows.append(Table(row.columns | {LINE: np.array([line])}, 1))
    return stack(rows)


def _as_ties(problem: Problem, names: Sequence[str]) -> list[Table]:
    """Tables whose ties add up to one number that sorts like these variables. Past 62 bits the last do not count."""
    spans = [len(problem.domains[name]) for name in names]
    while math.prod(spans) >= 1 << 62:
        spans.pop()
    codes = [np.arange(span) for span in spans]
    return [Table({names[k]: c}, len(c), tie=c * math.prod(spans[k + 1 :])) for k, c in enumerate(codes)]


def for_line(problem: Problem, given: Given, line: int) -> Problem:
    row = given.rows.take(slice(line, line + 1))
    numbers = row.columns.keys() - problem.domains.keys()
    tables = [row.only(row.columns.keys() - numbers)]
    for table in (*problem.tables, *given.links.values()):
        if asked := [name for name in table.columns if name in numbers]:
            table = join(table, row.only(asked)).without(asked)
        tables.append(table)
    return Problem(problem.domains, tables).reduced()
