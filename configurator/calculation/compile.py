"""Turns rules into tables: each rule is judged in floating point over the compatible tuples of its scope."""

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from typing import Literal

import numpy as np

from configurator.calculation.cases import Case
from configurator.calculation.domains import derivation, with_derived
from configurator.calculation.evaluate import Context, Evaluator
from configurator.calculation.judge import coded, judge, over_cases
from configurator.calculation.relevance import always_skipped, relevant
from configurator.model.product import Product
from configurator.model.rules import Rule
from configurator.solver.budget import seconds_left
from configurator.solver.given import Given
from configurator.solver.join_tree import tightened
from configurator.solver.penalty import BLAME, WEIGHTS, ceiling
from configurator.solver.problem import Domains, Problem, fixed_codes, present, within
from configurator.solver.table import Array, Table, codes_of, grid, groups, join_all, least, stack
from configurator.status import Status

# What becomes of a tuple below the lowest status: `hard` drops it, `soft` keeps it with its penalty, and `lenient`
# keeps it only where nothing better would be left.
Mode = Literal["hard", "lenient", "soft"]

_SMALL_GRID, _LARGE_GRID = 3000, 500_000_000
_CHUNK_CELLS = 120_000
_LARGEST_SOFT_TABLE = 500_000


@dataclass
class Compiler:
    """Adds rules to a problem. With `given`, only the tuples that its lines allow are judged."""

    product: Product
    cases: tuple[Case, ...]
    domains: Domains
    tables: list[Table] = field(default_factory=list)
    given: Given | None = None
    # The rules that dropped a tuple; no other can be part of a conflict.
    pruning: list[Rule] = field(default_factory=list)
    # The rules that gave a tuple a status below valid, and yet not below the lowest.
    lowering: set[Rule] = field(default_factory=set)

    @classmethod
    def start(
        cls, product: Product, cases: tuple[Case, ...], domains: Domains, given: Given | None = None
    ) -> "Compiler":
        derivations = [within(derivation(product, name), domains) for name in product.derived]
        return cls(product, cases, dict(domains), derivations, given)

    @property
    def problem(self) -> Problem:
        return Problem(self.domains, self.tables)

    def branch(self) -> "Compiler":
        return Compiler(self.product, self.cases, dict(self.domains), list(self.tables), self.given)

    def context(self) -> Context:
        return Context(self.product, self.cases, fixed_codes(self.domains))

    def add(self, rules: Iterable[Rule], lowest: Status, mode: Mode = "hard") -> "Compiler":
        if self.problem.empty:
            return self
        context = self.context()
        by_scope: dict[tuple[str, ...], list[Rule]] = {}
        for rule in relevant(context, rules):
            if mode == "hard" and (rows := self._as_written(rule, ceiling(lowest))):
                self.tables.append(rows)
                self.pruning.append(rule)
                self.lowering.update([] if rows.penalty is None else [rule])
            elif not rule.is_note and not always_skipped(context, rule):
                by_scope.setdefault(context.scope(self.product.rule_roots(rule)), []).append(rule)
        if not self.given and max(map(self._grid_size, by_scope), default=0) > _LARGE_GRID:
            # Rules over this many tuples would multiply each dead row.
            problem = tightened(self.problem)
            self.domains, self.tables = problem.domains, problem.tables
            if problem.empty:
                return self
        scopes = sorted(by_scope, key=self._grid_size)
        if mode == "lenient":
            scopes.sort(key=lambda scope: -max(map(self._blame, by_scope[scope])))
        for scope in scopes:
            # A rule that the lines settle by themselves cannot steer what they leave open.
            if mode != "hard" and self.given and self.given.rows.columns.keys() >= set(scope):
                continue
            table = self._judged(context, scope, by_scope[scope], ceiling(lowest), mode)
            self.tables.append(table)
            left = {name: present(table.columns[name], len(self.domains[name])) for name in scope}
            lost = [name for name in scope if np.count_nonzero(self.domains[name] > left[name])]
            self.domains |= {name: self.domains[name] & left[name] for name in lost}
            if not table.size:
                return self
            if lost or scope is scopes[0]:
                self.domains = with_derived(self.product, self.domains)
        if not self.given:
            reduced = self.problem.reduced()
            self.domains, self.tables = reduced.domains, reduced.tables
        return self

    def each(self, rules: Iterable[Rule], lowest: Status) -> list[Table]:
        """The table of each rule by itself."""
        context, top = Context(self.product, self.cases, {}), ceiling(lowest)
        tables = []
        for rule in relevant(context, (rule for rule in rules if not rule.is_note)):
            scope = context.scope(self.product.rule_roots(rule))
            tables.append(self._as_written(rule, top) or self._judged(context, scope, [rule], top, "hard"))
        return tables

    def _as_written(self, rule: Rule, top: int) -> Table | None:
        """A plain table of combinations needs no judging."""
        rows = coded(self.product, rule.table) if rule.table is not None and not rule.when else None
        return rows and rows.below(top)

    def frame(self, scope: Sequence[str]) -> Table:
        """The tuples of a scope that the tables so far leave possible, or more."""
        codes = {name: codes_of(self.domains[name]) for name in scope}
        keys = self.given.keys_for(scope) if self.given else ()
        if not keys and self._grid_size(scope) <= _SMALL_GRID:
            return grid(codes)
        derived = [name for name in self.product.derived if self.product.features[name].of in scope]
        names = {*scope, *derived, *keys}
        parts: list[Table] = []
        # A later table was framed by the earlier ones, so it holds what they say about its variables.
        for table in reversed(self.tables):
            shared = [name for name in table.columns if name in names]
            if len(shared) > 1 and not any(part.columns.keys() >= set(shared) for part in parts):
                part = table.only(shared) if len(shared) == len(table.columns) else table.distinct(shared)
                parts.append(within(part, self.domains))
        used = {name for part in parts for name in part.columns}
        parts += [derivation(self.product, name) for name in derived if name in used]
        parts += [Table.of({name: codes[name]}) for name in scope if name not in used]
        if self.given and keys:
            parts += self.given.links_for(scope)
            return join_all(parts, self.given.projection(keys)).without(derived)
        # The part that settles the most goes first, however small it is.
        parts.sort(key=lambda part: self._grid_size([name for name in part.columns if name in scope]) / (part.size + 1))
        return join_all(parts[:-1], parts[-1]).without(derived)

    def chunks(self, context: Context, frame: Table, work: Callable[[Evaluator], Table]) -> Table:
        """Works through a frame in pieces that stay in the processor's cache."""
        step = max(_CHUNK_CELLS // len(self.cases), 1)
        done = []
        for start in range(0, frame.size, step):
            seconds_left()
            done.append(work(Evaluator(context, frame.take(slice(start, start + step)))))
        return stack(done) if done else frame

    def _grid_size(self, scope: Sequence[str]) -> int:
        return math.prod(int(np.count_nonzero(self.domains[name])) for name in scope)

    def _blame(self, rule: Rule) -> int:
        """If one of two restrictions must break, that on the later feature does: the torque rather than the mount."""
        roots = self.product.rule_roots(rule)
        later = next((k for k, name in enumerate(reversed(self.product.features)) if name in roots), 0)
        return BLAME * later // len(self.product.features)

    def _judged(self, context: Context, scope: tuple[str, ...], rules: list[Rule], top: int, mode: Mode) -> Table:
        def work(evaluator: Evaluator) -> Table:
            size = evaluator.rows.size
            penalty: Array = np.zeros(size, dtype=np.int64)
            margin: Array | None = None
            for rule in rules:
                verdict = judge(evaluator, rule)
                if verdict.lowers and (worst := int(verdict.status.max())) > 0:
                    statuses = over_cases(np.maximum, verdict.status, size)
                    penalty += (weights := WEIGHTS.take(statuses))
                    if np.count_nonzero((weights > 0) & (weights < top)):
                        self.lowering.add(rule)
                    if mode != "hard" and worst == Status.invalid and not self.product.is_check(rule):
                        penalty += (statuses == worst) * self._blame(rule)
                    if WEIGHTS[worst] >= top and rule not in self.pruning:
                        self.pruning.append(rule)
                if verdict.margin is not None:
                    own = over_cases(np.minimum, verdict.margin, size)
                    margin = own if margin is None else np.minimum(margin, own)
            table = Table(evaluator.rows.columns, size, penalty, margin)
            return table.below(top) if mode == "hard" else table

        table = self.chunks(context, self.frame(scope), work)
        if table.penalty is not None and (mode == "lenient" or (mode == "soft" and table.size > _LARGEST_SOFT_TABLE)):
            group, sample = groups(table, self.given.keys_for(scope) if self.given else ())
            hopeless = least(table.penalty, group, len(sample))[group] >= top
            table = table.where((table.penalty < top) | hopeless)
        if table.penalty is not None and not table.penalty.any():
            table.penalty = None
        return table


def split(product: Product, rules: Iterable[Rule]) -> tuple[list[Rule], list[Rule]]:
    """Restrictions and checks. Restrictions are compiled first, so that checks meet only what can be built."""
    binding = [rule for rule in rules if not rule.is_note]
    return [rule for rule in binding if not product.is_check(rule)], [
        rule for rule in binding if product.is_check(rule)
    ]


def compile_rules(compiler: Compiler, lowest: Status) -> Compiler:
    restrictions, checks = split(compiler.product, compiler.product.rules)
    return compiler.add(restrictions, lowest).add(checks, lowest)
