"""Judges checks in stages, each of which adds features to the rows that passed the one before.

A motor that cannot carry the load at some ratio is dropped before it is paired with its brakes, and what was worked out
for that motor and ratio is not worked out again for each brake.
"""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from itertools import permutations

import numpy as np

from configurator.calculation.evaluate import Context, Evaluator
from configurator.calculation.judge import judge, over_cases
from configurator.calculation.kept import Earlier
from configurator.calculation.verdict import NOTHING
from configurator.model.product import Product
from configurator.model.rules import Rule
from configurator.solver.budget import seconds_left
from configurator.solver.penalty import WEIGHTS
from configurator.solver.problem import Problem, merged
from configurator.solver.table import Table, TooWide, join_all, refuse_past_limit, sorted_rows, stack

Scopes = Mapping[Rule, frozenset[str]]
# Up to this many rows, one stage for all checks costs less than the joins of several.
_ONE_STAGE_ROWS = 20_000
_FIRST_STAGE_ROWS = 400_000
_NEXT_TO_NO_GROWTH = 1.25
# Rows times cases at once: more would leave the processor's cache, and with fewer the calls cost more than the work.
_CHUNK_CELLS = 128_000
_PARENT = "#parent"


@dataclass(frozen=True, eq=False)
class Stage:
    # Joined to the rows of the stage before, these give the rows to judge. A first stage has its rows as one table.
    links: Sequence[Table]
    checks: Sequence[Rule]
    # The first of them takes over the penalties and margins so far.
    following: Sequence["Stage"] = ()
    # For a first stage that no other follows: its figures for the load that it was planned for.
    earlier: Earlier | None = None

    def all(self) -> Iterator["Stage"]:
        yield self
        for stage in self.following:
            yield from stage.all()


def plan(product: Product, problem: Problem, scopes: Scopes) -> tuple[list[Stage], list[Table]]:
    """The first stages, and the tables of the problem that no stage takes in."""
    planner = _Planner(product, problem, frozenset[str]().union(*scopes.values()))
    return planner.branches(frozenset(), {rule: planner.closed(scope) for rule, scope in scopes.items()}), planner.left


class _Planner:
    def __init__(self, product: Product, problem: Problem, needed: frozenset[str]) -> None:
        self.problem, self.left = problem, list(problem.tables)
        # The features that come along with each one, as they add next to no rows: a ratio mostly names its gear unit.
        self._along: dict[str, set[str]] = {name: set() for name in needed}
        widest = max(sorted(needed), key=lambda name: np.count_nonzero(problem.domains[name]), default="")
        for table in problem.tables:
            for name in needed & table.columns.keys():
                self._along[name].update(other for other in table.columns if product.features[other].of == name)
            for name, other in permutations([name for name in table.columns if name in needed], 2):
                if table.only([name, other]).distinct([name, other]).fan_out(table.only([name])) <= (
                    _NEXT_TO_NO_GROWTH if name == widest else 1
                ):
                    self._along[name].add(other)

    def closed(self, names: frozenset[str]) -> frozenset[str]:
        more = names.union(*(self._along.get(name, ()) for name in names))
        return names if more == names else self.closed(more)

    def branches(self, names: frozenset[str], scopes: Scopes) -> list[Stage]:
        stages = []
        while scopes:
            main = self._main(names, scopes)
            stages.append(self._stage(names, main))
            scopes = {rule: scope for rule, scope in scopes.items() if rule not in main}
        return stages

    def _most_used(self, names: frozenset[str], scopes: Scopes) -> str:
        uses = Counter(name for scope in scopes.values() for name in scope - names)
        return max(self.problem.domains, key=lambda name: uses[name], default="")

    def _main(self, names: frozenset[str], scopes: Scopes) -> Scopes:
        """The checks that use the most used feature, with those that need no feature beyond theirs."""
        first = self._most_used(names, scopes)
        reach = names.union(*(scope for scope in scopes.values() if first in scope))
        return {rule: scope for rule, scope in scopes.items() if scope <= reach}

    def _stage(self, before: frozenset[str], scopes: Scopes) -> Stage:
        if not before:
            with suppress(TooWide):
                names = before.union(*scopes.values())
                return Stage(self._taken(names, self._links(before, names, _ONE_STAGE_ROWS)), list(scopes))
        names, rest, links = before, scopes, list[Table]()
        # A stage grows until it can judge a check or the checks part ways. The first one grows while it is small.
        while names == before or (rest and len(self._main(names, rest)) == len(rest)):
            wider = self.closed(names | {self._most_used(names, rest)})
            if not before:
                try:
                    links = self._links(before, wider, _FIRST_STAGE_ROWS if links else None)
                except TooWide:
                    break
            elif len(rest) < len(scopes):
                break
            names, rest = wider, {rule: scope for rule, scope in scopes.items() if not scope <= wider}
        links = self._taken(names, links or self._links(before, names, None))
        return Stage(links, [rule for rule in scopes if rule not in rest], self.branches(names, rest))

    def _links(self, before: frozenset[str], names: frozenset[str], most: int | None) -> list[Table]:
        inside = [table for table in self.left if table.columns.keys() <= names]
        parts = [*inside, *self.problem.shadows(names, before, inside)]
        if not before:
            # Rows of one motor stay together, so that a chunk mostly follows one procedure.
            return [sorted_rows(join_all(parts, most=most), [name for name in self.problem.domains if name in names])]
        with suppress(TooWide):
            return [join_all(parts, most=_ONE_STAGE_ROWS)]
        return merged(parts)

    def _taken(self, names: frozenset[str], links: list[Table]) -> list[Table]:
        """The tables that lie within the features of a stage are part of its links from now on."""
        self.left = [table for table in self.left if not table.columns.keys() <= names]
        return links


def in_chunks(context: Context, rows: Table) -> Iterator[Table]:
    step = max(_CHUNK_CELLS // len(context.cases), 1)
    for start in range(0, rows.size, step):
        seconds_left()
        yield rows if rows.size <= step else rows.take(slice(start, start + step))


class Judging:
    """`tables` has the rows that reach a penalty below `top`, for each stage that no other follows."""

    def __init__(self, context: Context, stages: Sequence[Stage], top: int, margins: bool = True) -> None:
        self.context, self.top, self.margins = context, top, margins
        self._passed: dict[Stage, list[Table]] = {s: [] for first in stages for s in first.all() if not s.following}
        self._rows = 0
        for stage in stages:
            self._run(stage, stage.links[0], None)
        self.tables = [stack(self._passed.pop(stage) or [Table({}, 0)]) for stage in list(self._passed)]

    def _run(self, stage: Stage, rows: Table, parent: Evaluator | None) -> None:
        for chunk in in_chunks(self.context, rows):
            own = chunk.without([_PARENT])
            evaluator = Evaluator(
                self.context, own, stage.earlier.known(self.context.cases) if stage.earlier else NOTHING
            )
            if parent:
                evaluator.parent = parent, chunk.columns[_PARENT]
            judged = self._judged(evaluator, stage.checks)
            if stage.following:
                judged.columns[_PARENT] = np.arange(judged.size)
            if not (passed := judged.below(self.top)).size:
                continue
            if not stage.following:
                self._passed[stage].append(passed)
                self._rows += passed.size
                refuse_past_limit(self._rows, len(passed.columns))
            for following in stage.following:
                self._run(following, join_all(following.links, passed), evaluator)
                passed = passed.only(passed.columns)

    def _judged(self, evaluator: Evaluator, checks: Sequence[Rule]) -> Table:
        rows = evaluator.rows
        penalty, margin = rows.penalty, rows.margin
        for rule in checks:
            verdict = judge(evaluator, rule, self.margins)
            if verdict.lowers:
                weights = WEIGHTS.take(over_cases(np.maximum, verdict.status, rows.size))
                penalty = weights if penalty is None else penalty + weights
            if self.margins and verdict.margin is not None:
                own = over_cases(np.minimum, verdict.margin, rows.size)
                margin = own if margin is None else np.minimum(margin, own)
        return Table(dict(rows.columns), rows.size, penalty, margin)
