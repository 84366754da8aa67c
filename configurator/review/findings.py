"""Judges complete configurations by every rule, and says what there is to say about each."""

from collections.abc import Iterator, Sequence
from typing import Any, Literal, NamedTuple

import numpy as np

from configurator.calculation.cases import Case
from configurator.calculation.evaluate import Context, Evaluator
from configurator.calculation.figure import Caveat, Figure
from configurator.calculation.judge import Verdict, always_skipped, judge, over_cases, relevant
from configurator.model.product import Product
from configurator.model.rules import Rule, fill
from configurator.model.sources import VARIANT
from configurator.model.values import as_text, from_float
from configurator.solver.table import Array, Table, groups
from configurator.status import Status
from configurator.wording import rules as wording


class Finding(NamedTuple):
    """A rule that is not simply met (`reason`), an estimate or assumption, or a note that lowers no status."""

    kind: Literal["warning", "reason", "estimated", "assumed", "note"]
    rule: str
    status: Status
    message: str
    source: str = ""

    @property
    def text(self) -> str:
        return f"{self.message} ({self.source})" if self.source else self.message

    def as_json(self) -> dict[str, Any]:
        about = {"rule": self.rule, "message": self.message, "source": self.source}
        return about | {"kind": self.kind, "status": self.status.name}


class Review:
    """Each row has a `status`, a `margin` with its `limiting` rule, and a `group` that indexes `findings`."""

    def __init__(self, product: Product, cases: tuple[Case, ...], rows: Table, figures: Sequence[str] = ()) -> None:
        """`figures` are symbols to work out too; what is estimated in them is said, but lowers no status."""
        self.product, self.rows = product, rows
        self.status = np.zeros(rows.size, dtype=np.int8)
        self.margin = np.full(rows.size, np.inf)
        self.limiting = np.full(rows.size, None, dtype=object)
        # Each column numbers the finding of each row from 1, with 0 for none.
        self._columns: list[tuple[Array, list[Finding]]] = []
        self._doubts: dict[tuple[Caveat, Status], Array] = {}
        self._parts: dict[tuple[str, ...], tuple[Evaluator, Array]] = {}
        constant = {name: int(c[0]) for name, c in rows.columns.items() if rows.size and (c == c[0]).all()}
        self.context = Context(product, cases, constant, detailed=True)
        for rule in relevant(self.context, product.rules) if rows.size else ():
            if not always_skipped(self.context, rule):
                self._judge(rule)
        # For each of `figures`: its worst case in each row, and whether that rests on an estimate.
        self.figures = {name: self._figure(name) for name in figures}
        self.group, self.findings = self._grouped()

    def _part(self, roots: frozenset[str]) -> tuple[Evaluator, Array]:
        """An evaluator for the distinct combinations of some features, and the combination of each row."""
        scope = self.context.scope(roots)
        if scope not in self._parts:
            at, sample = groups(self.rows, scope)
            self._parts[scope] = Evaluator(self.context, self.rows.only(scope).take(sample)), at
        return self._parts[scope]

    def _judge(self, rule: Rule) -> None:
        product = self.product
        names = [*wording.named_in(rule), *([VARIANT] if rule.source.variants else [])]
        evaluator, at = self._part(product.rule_roots(rule).union(*map(product.symbol_roots, names)))
        verdict, size = judge(evaluator, rule), evaluator.rows.size
        if verdict.margin is not None:
            margin = over_cases(np.minimum, verdict.margin, size)[at]
            self.limiting[margin < self.margin] = rule.id
            np.minimum(self.margin, margin, out=self.margin)
        if verdict.status.any():
            np.maximum(self.status, over_cases(np.maximum, verdict.status, size)[at], out=self.status)
            self._doubt(verdict.met, Status.provisional, size, at)
        spoken = verdict.applies if rule.is_note else (verdict.status > 0) & (verdict.met.x != 1) & verdict.applies
        if spoken.any() and len(rows := np.flatnonzero(over_cases(np.logical_or, spoken, size))):
            found: dict[Finding, int] = {}
            column = np.zeros(size, dtype=np.int32)
            column[rows] = [
                found.setdefault(f, len(found) + 1) for f in self._said(rule, names, evaluator, verdict, rows)
            ]
            self._columns.append((column[at], list(found)))

    def _said(
        self, rule: Rule, names: list[str], evaluator: Evaluator, verdict: Verdict, rows: Array
    ) -> Iterator[Finding]:
        shape = (len(self.context.cases), evaluator.rows.size)
        case = worst_case(verdict, shape)[rows]

        def picked(array: Any) -> list[Any]:
            return list(np.broadcast_to(array, shape)[case, rows].tolist())

        missing = [caveat for caveat in verdict.met.caveats if caveat.kind == "missing"]
        sides = () if verdict.demand is None else (verdict.demand, verdict.limit)
        arrays = [verdict.status, np.isnan(verdict.met.x), *(evaluator.symbol(name).x for name in names), *sides]
        arrays += [verdict.met.caveats[caveat] for caveat in missing]
        said: dict[tuple[Any, ...], Finding] = {}
        for key in zip(*map(picked, arrays), strict=True):
            if key not in said:
                status, undecided, *rest = key
                values = {name: from_float(value) for name, value in zip(names, rest, strict=False)}
                figures, flags = tuple(rest[len(names) :][: len(sides)]), rest[len(names) + len(sides) :]
                source = rule.source.cite(self.product.documents, str(values.get(VARIANT, "")))
                if rule.is_note:
                    message = fill(rule.message, {name: as_text(value, 4) for name, value in values.items()})
                elif undecided:
                    lacking = [caveat for caveat, flag in zip(missing, flags, strict=True) if flag]
                    message = wording.undecided(self.product, rule, values, figures, lacking)
                else:
                    message = wording.unmet(self.product, rule, Status(status), values, figures)
                kind: Any = "warning" if rule.warning else "note" if rule.is_note else "reason"
                said[key] = Finding(kind, rule.id, Status(status), message, source)
            yield said[key]

    def _doubt(self, figure: Figure, status: Status, size: int, at: Array) -> None:
        for caveat, where in figure.caveats.items():
            if caveat.kind != "missing":
                rows = over_cases(np.logical_or, where, size)[at]
                self._doubts[caveat, status] = self._doubts.get((caveat, status), False) | rows

    def _figure(self, name: str) -> tuple[Array, Array]:
        evaluator, at = self._part(self.product.symbol_roots(name))
        figure = evaluator.symbol(name)
        self._doubt(figure, Status.valid, size := evaluator.rows.size, at)
        return over_cases(np.maximum, figure.x, size)[at], over_cases(np.logical_or, figure.doubtful, size)[at]

    def _grouped(self) -> tuple[Array, list[tuple[Finding, ...]]]:
        columns = list(self._columns)
        for (caveat, status), rows in sorted(self._doubts.items(), key=lambda item: item[0]):
            if status == Status.valid:
                rows = rows & ~self._doubts.get((caveat, Status.provisional), np.False_)
            kind: Any = caveat.kind
            message = wording.caveat_text(self.product, caveat, self.context.cases)
            columns.append((rows.astype(np.int8), [Finding(kind, caveat.symbol, status, message)]))
        table = Table({str(k): column for k, (column, _) in enumerate(columns)}, self.rows.size)
        group, sample = groups(table, table.columns)
        found: list[list[Finding]] = [[] for _ in sample]
        for column, findings in columns:
            for k, index in zip(at := np.flatnonzero(column[sample]), column[sample[at]].tolist(), strict=True):
                found[k].append(findings[index - 1])
        return group, [tuple(sorted(findings, key=_weight)) for findings in found]


def _weight(finding: Finding) -> tuple[int, int]:
    return finding.kind != "warning", -finding.status


def worst_case(verdict: Verdict, shape: tuple[int, int]) -> Array:
    """For each row the case with the worst status, then the least margin, the highest demand and the lowest limit."""
    ranks = [np.where(verdict.applies, verdict.status, -1)]
    ranks += [
        np.nan_to_num(sign * figure, nan=-np.inf, posinf=np.inf, neginf=-np.inf)
        for sign, figure in ((-1, verdict.margin), (1, verdict.demand), (-1, verdict.limit))
        if figure is not None
    ]
    left = np.ones(shape, dtype=bool)
    for rank in ranks if shape[0] > 1 else ():
        left &= rank == np.where(left, rank, -np.inf).max(axis=0)
    return np.asarray(left.argmax(axis=0))
