"""The status and margin that one rule gives to each case and row."""

import ast
from collections.abc import Sequence
from functools import lru_cache
from typing import Any

import numpy as np

from configurator.calculation.evaluate import Evaluator
from configurator.calculation.figure import (
    ALL,
    FALSE,
    NONE,
    TRUE,
    Truth,
    both,
    doubtful,
    either,
    mask,
    merged,
    missing,
    outside,
    within,
)
from configurator.calculation.verdict import VALID, Verdict
from configurator.model.features import Feature
from configurator.model.figures import DataTable
from configurator.model.product import Product
from configurator.model.rules import Matrix, Rule
from configurator.model.values import read_only
from configurator.solver.penalty import WEIGHTS, status_of
from configurator.solver.table import Array, Table, best_rows, code_type, match
from configurator.status import Status, read_status

_STATUSES = [np.int8(status) for status in Status]
_PROVISIONAL, _UNVERIFIED = _STATUSES[Status.provisional], _STATUSES[Status.unverified]


def over_cases(combine: np.ufunc, array: Any, rows: int) -> Array:
    """One value for each row."""
    found = combine.reduce(array, axis=0) if array.ndim == 2 else array
    return found if found.shape == (rows,) else found.repeat(rows)  # type: ignore[no-any-return]


def judge(evaluator: Evaluator, rule: Rule, margin: bool = True) -> Verdict:
    """Without `margin` the verdict need not have one."""
    if (verdict := evaluator.verdicts.get(rule)) is None:
        verdict = evaluator.context.quietly(_judged, evaluator, rule, margin)
        if margin:
            evaluator.verdicts[rule] = verdict
    return verdict


def _judged(evaluator: Evaluator, rule: Rule, margin: bool) -> Verdict:
    when = evaluator.conditions(rule.when)
    if rule.is_note or when is FALSE:
        return Verdict(when.holds)
    applies, skipped = either(when.holds, when.unknown), NONE
    for name in rule.needs if applies is not NONE else ():
        skipped = either(skipped, missing(evaluator.symbol(name).x))
    if (active := both(applies, outside(skipped))) is NONE:
        status = _where(doubtful(when.caveats), _PROVISIONAL)
        return Verdict(applies, status, skipped, Truth(ALL, NONE, when.caveats))
    sides = [evaluator.node(side).x for side in _in_written_order(rule)] if evaluator.product.is_check(rule) else ()
    met, failed = _requirement(evaluator, rule, active)
    if met is TRUE and when is TRUE and not sides:
        return Verdict(applies, VALID, skipped)
    if when.unknown is not NONE and failed is not VALID:
        failed = np.where(when.unknown, np.minimum(failed, _UNVERIFIED), failed)
        met = Truth(met.holds, either(met.unknown, both(when.unknown, outside(met.holds))), met.caveats)
    met = Truth(met.holds, met.unknown, merged(within(met.caveats, active), when.caveats))
    verdict = Verdict(applies, _worse(failed, _where(doubtful(met.caveats), _PROVISIONAL)), skipped, met)
    if sides and rule.sides:
        verdict.demand, verdict.limit = (evaluator.node(side).x for side in rule.sides)
        if margin and rule.margin and rule.otherwise == Status.invalid:
            verdict.margin = _margin(verdict.demand, verdict.limit, active)
    return verdict


def _in_written_order(rule: Rule) -> Sequence[ast.expr]:
    """The sides of a comparison, so that the requirement finds them worked out and a trace keeps its order."""
    tree = rule.require and rule.require.tree
    return (tree.left, *tree.comparators) if rule.sides and isinstance(tree, ast.Compare) else ()


def _requirement(evaluator: Evaluator, rule: Rule, active: Any) -> tuple[Truth, Any]:
    """Whether it is met, and the status that this gives."""
    if rule.require:
        met, otherwise = evaluator.test(rule.require.tree), _STATUSES[rule.otherwise]
        if met is TRUE:
            return met, VALID
        undecided = _where(both(met.unknown, active), min(otherwise, _UNVERIFIED))
        return met, _worse(_where(both(met.fails, active), otherwise), undecided)
    statuses = _by_matrix(evaluator, rule.matrix) if rule.matrix else _by_table(evaluator, rule)
    if (failing := mask(statuses > 0)) is NONE:
        return TRUE, VALID
    return Truth(outside(failing)), _where(both(failing, active), statuses.astype(np.int8))


def _where(where: Any, status: Any) -> Any:
    return VALID if where is NONE else status if where is ALL else where * status


def _worse(one: Any, other: Any) -> Any:
    return one if other is VALID else other if one is VALID else np.maximum(one, other)


def _margin(demand: Any, limit: Any, active: Any) -> Any:
    margin = 1 - demand / limit
    counts = both(active, outside(missing(margin)))
    return margin if counts is ALL else np.where(counts, margin, np.inf)


def _by_matrix(evaluator: Evaluator, matrix: Matrix) -> Any:
    features = evaluator.product.features
    statuses = _matrix_statuses(matrix, features[matrix.feature], features.get(matrix.column))
    return statuses[evaluator.codes(matrix.feature), evaluator.codes(matrix.column) if matrix.column else 0]


@lru_cache(1024)
def _matrix_statuses(matrix: Matrix, feature: Feature, across: Feature | None) -> Array:
    heads = [*map(across.for_formulas, across.values)] if across else [None]
    statuses = np.zeros((len(feature.values), len(heads)), dtype=np.int8)
    for code, value in enumerate(feature.values):
        if row := matrix.rows.get(feature.for_formulas(value), {} if value == feature.absent else matrix.other):
            statuses[code] = [row.get(head, row.get(None, 0)) for head in heads]
    return read_only(statuses)


def _by_table(evaluator: Evaluator, rule: Rule) -> Any:
    assert rule.table is not None
    if allowed := coded(evaluator.product, rule.table):
        size = evaluator.rows.size
        asked = Table({name: np.broadcast_to(evaluator.codes(name), size) for name in allowed.columns}, size)
        group, _, sample = match(asked, allowed)
        return np.append(status_of(allowed.penalties()[sample]), Status.invalid)[group]
    return _row_statuses(rule.table).take(evaluator.rows_of(rule.table))


def _row_statuses(table: DataTable) -> Array:
    """With two more, for the rows that do not exist."""
    if "statuses" not in table.cache:
        texts = table.extras.get("status") or [""] * len(table)
        known = {text: read_status(text or "valid", table.place) for text in set(texts)}
        table.cache["statuses"] = read_only(np.array([*map(known.get, texts), *[Status.invalid] * 2], dtype=np.int8))
    return np.asarray(table.cache["statuses"])


def coded(product: Product, table: DataTable) -> Table | None:
    """A table of another product's combinations, in codes."""
    if not table.verbatim:
        return None
    if "coded" not in table.cache:
        columns = {}
        for name, column in table.keys.items():
            codes = product.features[name].codes
            columns[name] = np.fromiter(map(codes.__getitem__, column), code_type(len(codes)), len(column))
        rows = Table.of(columns, WEIGHTS[_row_statuses(table)[:-2]] if "status" in table.extras else None)
        table.cache["coded"] = rows.distinct(list(columns)) if rows.penalty is None else best_rows(rows, list(columns))
    found: Table = table.cache["coded"]
    return found
