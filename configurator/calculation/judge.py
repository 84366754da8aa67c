"""The status and margin that one rule gives to each case and row."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

import numpy as np

from configurator.calculation.cases import has_application
from configurator.calculation.evaluate import Context, Evaluator
from configurator.calculation.figure import Figure, merged
from configurator.model.figures import DataTable
from configurator.model.product import Product
from configurator.model.rules import Matrix, Rule
from configurator.solver.penalty import WEIGHTS, status_of
from configurator.solver.table import Array, Table, best_rows, code_type, match
from configurator.status import Status, read_status

_VALID = np.int8(Status.valid)


@dataclass
class Verdict:
    """Arrays that broadcast to (cases, rows). `met` is the truth of the requirement, with all that it rests on."""

    applies: Any
    status: Any = _VALID
    skipped: Any = np.False_
    met: Figure = Figure(np.float64(1))  # noqa: RUF009
    demand: Any = None
    limit: Any = None
    margin: Any = None


def over_cases(combine: np.ufunc, array: Any, rows: int) -> Array:
    """One value for each row."""
    return np.broadcast_to(combine.reduce(array, axis=0) if np.ndim(array) == 2 else array, rows)


def relevant(context: Context, rules: Iterable[Rule]) -> list[Rule]:
    """The rules that the request and the fixed features do not rule out."""
    product, fixed = context.product, context.grid(())
    application = has_application(context.cases)

    def ruled_out(rule: Rule) -> bool:
        if not application and product.needs_application(product.rule_roots(rule)):
            return True
        settled = (part for part in rule.when if not context.scope(product.expression_roots(part)))
        return any(((figure := fixed.expression(part)).x == 0).all() and not figure.caveats for part in settled)

    return [rule for rule in rules if not ruled_out(rule)]


def always_skipped(context: Context, rule: Rule) -> bool:
    settled = (name for name in rule.needs if not context.scope(context.product.symbol_roots(name)))
    return any(np.isnan(context.grid(()).symbol(name).x).all() for name in settled)


def judge(evaluator: Evaluator, rule: Rule) -> Verdict:
    when = evaluator.all_of(rule.when)
    applies, unsure = when.x != 0, np.isnan(when.x)
    if rule.is_note:
        return Verdict(applies & ~unsure)
    skipped: Any = np.False_
    for name in rule.needs if applies.any() else ():
        skipped = skipped | np.isnan(evaluator.symbol(name).x)
    active = applies & ~skipped
    if not active.any():
        return Verdict(applies, when.doubtful.astype(np.int8), skipped, Figure(np.float64(1), when.caveats))
    if rule.require:
        met = evaluator.expression(rule.require)
        failed = np.where(np.isnan(met.x), min(rule.otherwise, Status.unverified), rule.otherwise * (met.x == 0))
    else:
        failed = _by_matrix(evaluator, rule.matrix) if rule.matrix else _by_table(evaluator, rule)
        met = Figure(np.float64(1) - (failed > 0))
    if unsure.any():
        failed = np.where(unsure, np.minimum(failed, Status.unverified), failed)
        met = Figure(np.where(unsure & (failed > 0), np.nan, met.x), met.caveats)
    met = Figure(met.x, merged([met.caveats_within(active), when.caveats]))
    verdict = Verdict(applies, np.maximum(failed.astype(np.int8) * active, met.doubtful), skipped, met)
    if rule.sides and evaluator.product.is_check(rule):
        verdict.demand, verdict.limit = (evaluator.node(side).x for side in rule.sides)
        if rule.margin and rule.otherwise == Status.invalid:
            with np.errstate(all="ignore"):
                margin = 1 - verdict.demand / verdict.limit
            verdict.margin = np.where(active & ~np.isnan(margin), margin, np.inf)
    return verdict


def _by_matrix(evaluator: Evaluator, matrix: Matrix) -> Any:
    features = evaluator.product.features
    feature = features[matrix.feature]
    across = features.get(matrix.column or "")
    heads = [*map(across.for_formulas, across.values)] if across else [None]
    codes = evaluator.codes(matrix.feature)
    statuses = np.zeros((len(feature.values), len(heads)), dtype=np.int8)
    for code in np.unique(codes):
        value = feature.values[code]
        if row := matrix.rows.get(feature.for_formulas(value), {} if value == feature.absent else matrix.other):
            statuses[code] = [row.get(head, row.get(None, 0)) for head in heads]
    return statuses[codes, evaluator.codes(matrix.column) if matrix.column else 0]


def _by_table(evaluator: Evaluator, rule: Rule) -> Any:
    assert rule.table is not None
    if allowed := coded(evaluator.product, rule.table):
        size = evaluator.rows.size
        asked = Table({name: np.broadcast_to(evaluator.codes(name), size) for name in allowed.columns}, size)
        group, _, sample = match(asked, allowed)
        return np.append(status_of(allowed.penalties()[sample]), Status.invalid)[group]
    rows = rule.table.find([evaluator.symbol(name).x for name in rule.table.keys])
    return np.append(_row_statuses(rule.table), [Status.invalid] * 2)[rows]


def _row_statuses(table: DataTable) -> Array:
    if "statuses" not in table.cache:
        texts = table.extras.get("status") or [""] * len(table)
        known = {text: read_status(text or "valid", table.place) for text in set(texts)}
        table.cache["statuses"] = np.array([known[text] for text in texts], dtype=np.int8)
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
        rows = Table.of(columns, WEIGHTS[_row_statuses(table)] if "status" in table.extras else None)
        table.cache["coded"] = rows.distinct(list(columns)) if rows.penalty is None else best_rows(rows, list(columns))
    found: Table = table.cache["coded"]
    return found
