"""Judges many partial configurations at once: the best that each can become, what stays open, and the nearest."""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass, field

import numpy as np

from configurator.calculation.compile import Compiler, Mode, compile_rules, split
from configurator.calculation.domains import allowing, preferring
from configurator.model.features import Feature
from configurator.request import gear
from configurator.review.findings import Finding, Review
from configurator.review.rows import json_values
from configurator.review.unused import unused
from configurator.search.search import Search
from configurator.solver import eliminate
from configurator.solver.given import LINE, Given
from configurator.solver.join_tree import tightened
from configurator.solver.penalty import status_of
from configurator.solver.problem import Problem, fingerprint
from configurator.solver.shelf import Shelf
from configurator.solver.solve import complete
from configurator.solver.table import Array, Table, groups, sorted_rows, stack
from configurator.status import Status
from configurator.verdicts.lines import Lines
from configurator.verdicts.nearest import nearest

_FIRST_SAMPLE = 200
_repairable: Shelf[Hashable, Problem] = Shelf(items=32, cells=20_000_000)


@dataclass
class Verdicts:
    """Lists with an entry for each line."""

    status: list[Status]
    findings: list[tuple[Finding, ...]]
    # The keys of the request that no check of these lines reads.
    unused: list[str]
    # For each feature that an order must name: the values that the line can still take, or None if it names one.
    possible: dict[str, list[list[object] | None]] = field(default_factory=dict)


def judge_lines(search: Search, lines: Lines) -> Verdicts:
    product, given = search.product, lines.given()
    problem, witnesses = None, _of_another_product(search, lines) if product.foreign else None
    if witnesses is None:
        problem, found = _least_violation(search, lines, given, "lenient")
        witnesses = found.only([*product.features, LINE])
        if len(left := np.setdiff1d(np.arange(lines.size), found.columns[LINE])):
            rest = lines.take(left)
            found = _least_violation(search, rest, rest.given(), "soft")[1].only([*product.features, LINE])
            found.columns[LINE] = left[found.columns[LINE]]
            witnesses = stack([witnesses, found])
    assert witnesses.size == lines.size
    review = Review(product, search.request.cases, sorted_rows(witnesses, [LINE]).without([LINE]))
    verdicts = Verdicts(
        [*map(Status, review.status.tolist())], _certain(search, lines, review), _unused(search, review)
    )
    for name in (name for name, feature in product.features.items() if feature.shown == "always"):
        verdicts.possible[name] = [None] * lines.size
        if problem and len(asked := np.flatnonzero((lines.counts(name) > 1) & (review.status < Status.invalid))):
            lowest = np.maximum(review.status[asked], min(search.lowest, Status.unverified))
            possible = _possible(problem, given.take(asked), product.features[name], lowest)
            for line, values in zip(asked.tolist(), possible, strict=True):
                verdicts.possible[name][line] = values
    return verdicts


def _unused(search: Search, review: Review) -> list[str]:
    """A few lines mostly read every key, so the others are looked at only while one is left."""
    rows = review.rows
    samples = (rows.take(part) for part in (slice(_FIRST_SAMPLE), slice(_FIRST_SAMPLE, None)))
    return unused(search.product, search.request, samples)


def _least_violation(search: Search, lines: Lines, given: Given, mode: Mode) -> tuple[Problem, Table]:
    restrictions, checks = split(search.product, search.product.rules)
    compiler = Compiler.start(search.product, search.request.cases, lines.domains(), given)
    compiler.add(restrictions, Status.unverified, mode)
    if mode == "soft":
        # These lines cannot be built. Checks without figures still settle what is open, and cost little.
        checks = [rule for rule in checks if not rule.sides]
    problem = compiler.add(checks, Status.unverified, "soft").problem
    return problem, complete(preferring(search.product, problem), given, "auto")


def _of_another_product(search: Search, lines: Lines) -> Table:
    """Its tables are too wide to list their violations, so CP-SAT takes the lines that have no solution."""
    product, cases = search.product, search.request.cases
    names = [*product.features, LINE]
    problem = compile_rules(Compiler.start(product, cases, lines.domains()), Status.unverified).problem
    solved = [complete(problem, lines.given(), "auto").only(names)]
    tables: list[Table] = []
    for line in np.setdiff1d(np.arange(lines.size), solved[0].columns[LINE]):
        domains = lines.take(np.array([line])).domains()
        row: Table | None = Table({name: np.flatnonzero(allowed)[:1] for name, allowed in domains.items()}, 1)
        if any(np.count_nonzero(allowed) > 1 for allowed in domains.values()):
            from configurator.solver import cpsat

            tables = tables or Compiler.start(product, cases, search.domains({})).each(product.rules, Status.unverified)
            row = cpsat.fewest_broken(Problem(domains, []), tables)
        assert row is not None
        solved.append(Table(row.columns | {LINE: np.array([line])}, 1))
    return stack(solved)


def _certain(search: Search, lines: Lines, review: Review) -> list[tuple[Finding, ...]]:
    """The findings of each line, without the notes that depend on how an open feature is settled."""
    product = search.product
    notes = {finding.rule for findings in review.findings for finding in findings if finding.kind == "note"}
    scopes = {rule.id: product.scope(product.rule_roots(rule)) for rule in product.rules if rule.id in notes}
    open_ = {name: (lines.counts(name) > 1).astype(np.int8) for scope in scopes.values() for name in scope}
    kinds = Table({"#group": review.group, **open_}, lines.size)
    group, sample = groups(kinds, kinds.columns)
    findings = [
        tuple(
            f
            for f in review.findings[review.group[row]]
            if not any(open_[name][row] for name in scopes.get(f.rule, ()))
        )
        for row in sample
    ]
    return [findings[k] for k in group.tolist()]


def _possible(problem: Problem, given: Given, feature: Feature, lowest: Array) -> Sequence[list[object]]:
    name, size = feature.name, given.rows.size
    found = eliminate.alternatives(problem, given, name)
    found = found.where(status_of(found.penalties()) <= lowest[found.columns[LINE]])
    allowed = np.zeros((size, len(feature.values)), dtype=bool)
    allowed[found.columns[LINE], found.columns[name]] = True
    kinds = Table({str(k): byte for k, byte in enumerate(np.packbits(allowed, axis=1).T)}, size)
    group, sample = groups(kinds, kinds.columns)
    values = json_values(feature)
    lists = [values[allowed[row]].tolist() for row in sample]
    return [lists[k] for k in group.tolist()]


class Repairs:
    """Finds the nearest orders that reach a status, for any part of the lines that it is made for."""

    def __init__(self, search: Search, lines: Lines, lowest: Status) -> None:
        self.search, product = search, search.product
        domains = lines.domains()
        for name, feature in product.features.items():
            settled = name in search.request.gear.implied or (name in gear.FEATURES and search.request.has_application)
            if feature.absent is not None and not isinstance(feature.absent, float):
                # Adding an option mends nothing, so only dropping or swapping one is tried.
                swaps = np.count_nonzero(domains[name] | allowing(product, name, [feature.absent])) > 1
                domains[name] = domains[name] | swaps | allowing(product, name, [feature.absent])
            elif not settled or (name in ("gear_type", "gear_size") and not search.request.has_application):
                domains[name] = np.ones_like(domains[name])
        free = {name: np.ones_like(domains[name]) for name in product.derived}
        cases, domains = search.request.cases, domains | free

        def compiled() -> Problem:
            return tightened(compile_rules(Compiler.start(product, cases, domains), lowest).problem).frozen()

        self.problem = _repairable.get((product, lowest, fingerprint(domains), *(c.key for c in cases)), compiled)

    def changes(self, lines: Lines) -> list[dict[str, object] | None]:
        product = lines.product
        sets = {name: sets for name, sets in lines.sets.items() if name not in product.derived}
        keep = {name: feature.keep for name, feature in product.features.items()}
        found = nearest(product, self.problem, lines.size, sets, keep, self.search.engine)
        solved = found.columns[LINE]
        changes: dict[int, dict[str, object]] = {}
        for name, (chosen, allowed) in sets.items():
            codes = found.columns[name]
            changed = ~allowed[chosen[solved], codes]
            values = json_values(product.features[name])[codes[changed]] if changed.any() else np.zeros(0)
            for line, value in zip(solved[changed].tolist(), values.tolist(), strict=True):
                changes.setdefault(line, {})[name] = value
        return [changes.get(line) for line in range(lines.size)]
