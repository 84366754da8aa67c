"""Compiles all that does not depend on the amounts of a load once, and keeps it for the life of the process.

What is kept is read-only and follows from its key alone, so an answer never depends on the questions before it.
"""

import ast
import math
from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np

from configurator.calculation.cases import Case, by_load, of_restrictions, shape
from configurator.calculation.compile import Compiler
from configurator.calculation.domains import preferring
from configurator.calculation.evaluate import Context, Evaluator
from configurator.calculation.figure import Truth
from configurator.calculation.folding import LOAD, Folding, Roots
from configurator.calculation.judge import judge
from configurator.calculation.kept import Earlier, Tabulated
from configurator.calculation.stages import Judging, Stage, in_chunks, plan
from configurator.model.product import Product
from configurator.model.rules import Rule
from configurator.solver.join_tree import tightened
from configurator.solver.penalty import ceiling
from configurator.solver.problem import FLAT_ROWS, Domains, Problem, fingerprint
from configurator.solver.shelf import Shelf
from configurator.solver.simplify import Completion, simplified
from configurator.status import Status

_TABULATED = 30_000


@dataclass(frozen=True, eq=False)
class _Buildable:
    problem: Problem
    # The restrictions that lower the status of something that can be built.
    lowering: frozenset[Rule]

    @property
    def cells(self) -> int:
        return self.problem.cells


@dataclass(frozen=True, eq=False)
class Prepared:
    product: Product
    # Rows of this penalty or more are dropped.
    top: int
    # With the tables of the stages, this is the whole problem.
    rest: Problem
    completion: Completion
    # The rules that can have something to say about a solution.
    rules: Sequence[Rule] = ()
    stages: Sequence[Stage] = ()
    fixed: Mapping[str, int] = field(default_factory=dict)
    settled: Mapping[ast.expr, Truth] = field(default_factory=dict)
    roots: Mapping[str, Roots] = field(default_factory=dict)
    tabulated: Mapping[str, Tabulated] = field(default_factory=dict)

    @property
    def cells(self) -> int:
        stages = [stage for first in self.stages for stage in first.all()]
        known = sum(stage.earlier.cells for stage in stages if stage.earlier)
        tables = [*self.completion.steps, *(table for stage in stages for table in stage.links)]
        known += sum(4 * each.figures.size for each in self.tabulated.values())
        return self.rest.cells + known + sum(table.cells for table in tables)

    def context(self, cases: tuple[Case, ...]) -> Context:
        context = Context(self.product, cases, self.fixed)
        context.settled, context.roots = self.settled, self.roots
        return context

    def problem(self, context: Context, margins: bool = True) -> Problem:
        """With the checks judged for the load of `context`."""
        judged = Judging(context, self.stages, self.top, margins).tables
        return Problem(self.rest.domains, [*self.rest.tables, *judged])


_buildable: Shelf[Hashable, _Buildable] = Shelf(items=64, cells=20_000_000)
_prepared: Shelf[Hashable, Prepared] = Shelf(items=64, cells=40_000_000)


class Purpose(NamedTuple):
    lowest: Status
    # Features that the question asks about. Others are taken out where that is cheap, and get their preferred value.
    # Without any such list all stay, and preferences do not count.
    wanted: frozenset[str] | None = None
    # Symbols that the question will work out for the solutions.
    symbols: frozenset[str] = frozenset()
    # Whether what fails a check stays, with its penalty.
    failing: bool = False
    # The checks that count, if not all do.
    checks: frozenset[Rule] | None = None


def prepare(product: Product, cases: tuple[Case, ...], domains: Domains, purpose: Purpose) -> Prepared:
    lowest = purpose.lowest
    key = product, lowest, fingerprint(domains)

    def buildable() -> _Buildable:
        compiler = Compiler.start(product, cases, domains).add(by_load(product)[0], lowest)
        # Our checks would multiply each dead row. Another product has tables too large to join once more.
        problem = compiler.problem if product.foreign else tightened(compiler.problem)
        return _Buildable(problem.frozen(), frozenset(compiler.lowering))

    def prepared() -> Prepared:
        seen = tuple(
            ([(n, case.values.get(n), n in case.assumed) for n in of_restrictions(product)], case.structure[1:])
            for case in cases
        )
        built = _buildable.get((*key, *((*values, rest) for values, rest in seen)), buildable)
        return _prepare(product, cases, built, purpose)

    return _prepared.get((*key, shape(product, cases), purpose), prepared)


def _prepare(product: Product, cases: tuple[Case, ...], built: _Buildable, purpose: Purpose) -> Prepared:
    top = ceiling(Status.invalid if purpose.failing else purpose.lowest)
    problem, folding, varying, speaking = _with_settled_checks(product, cases, built.problem, top, purpose.checks)
    if problem.empty:
        return Prepared(product, top, problem.frozen(), Completion({}))
    context = folding.context
    speaking |= built.lowering | {rule for rule in product.rules if rule.is_note and folding.rule(rule) is not None}
    scopes = {rule: frozenset(context.scope(roots)) for rule, roots in varying.items()}
    completion = Completion({})
    tabulated = {}
    for name in sorted(purpose.symbols):
        scope = context.scope(roots := folding.symbol(name))
        if LOAD not in roots and math.prod(np.count_nonzero(problem.domains[n]) for n in scope) <= _TABULATED:
            tabulated[name] = Tabulated.of(context, name, scope, problem.domains)
    if purpose.wanted is not None:
        keep = purpose.wanted.union(*scopes.values(), *(context.scope(folding.symbol(n)) for n in purpose.symbols))
        # Large tables would slow the joins with the checks for every load.
        problem, completion = simplified(preferring(product, problem), keep, FLAT_ROWS * (1 if scopes else 10))
    stages, left = plan(product, problem, scopes)
    stages = [_with_figures(stage, context) for stage in stages]
    for table in (*completion.steps, *(link for first in stages for stage in first.all() for link in stage.links)):
        table.freeze()
    rules = [rule for rule in product.rules if rule in speaking]
    rest = Problem(problem.domains, left).frozen()
    return Prepared(
        product, top, rest, completion, rules, stages, context.fixed, folding.settled, folding.symbols, tabulated
    )


def _with_settled_checks(
    product: Product, cases: tuple[Case, ...], problem: Problem, top: int, only: frozenset[Rule] | None
) -> tuple[Problem, Folding, dict[Rule, Roots], set[Rule]]:
    """Adds the checks that need no amount, such as the cut-off of a hoist. Gives the others, and all that apply."""
    checks = [rule for rule in by_load(product)[1] if only is None or rule in only or not product.is_check(rule)]
    folding = Folding(product, cases, problem.domains)
    if problem.empty:
        return problem, folding, {}, set()
    applying = {rule: roots for rule in checks if (roots := folding.rule(rule)) is not None}
    varying = {rule: roots for rule, roots in applying.items() if LOAD in roots or rule.sides}
    if settled := {rule: roots for rule, roots in applying.items() if rule not in varying}:
        tables = []
        for scope in dict.fromkeys(map(folding.context.scope, settled.values())):
            rules = [rule for rule, roots in settled.items() if folding.context.scope(roots) == scope]
            stages, _ = plan(product, problem.plain(), dict.fromkeys(rules, frozenset(scope)))
            tables += Judging(folding.context, stages, top).tables
        narrowed = tightened(problem.narrowed({}, tables))
        if not narrowed.empty and any((narrowed.domains[n] != allowed).any() for n, allowed in problem.domains.items()):
            folding = Folding(product, cases, narrowed.domains)
            varying = {rule: roots for rule in varying if (roots := folding.rule(rule)) is not None}
        problem = narrowed
    return problem, folding, varying, {*settled, *varying}


def _with_figures(stage: Stage, context: Context) -> Stage:
    """Most figures that are looked up, and half of the verdicts, are the same for the next load."""
    if stage.following or not (rows := stage.links[0]).size or next(in_chunks(context, rows)) is not rows:
        return stage
    evaluator = Evaluator(context, rows)
    for rule in stage.checks:
        judge(evaluator, rule)
    return replace(stage, earlier=Earlier.of(evaluator))
