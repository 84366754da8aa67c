"""Judges complete configurations by every rule, and says what there is to say about each."""

from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache, reduce
from itertools import chain
from typing import Any, Literal, NamedTuple

import numpy as np

from configurator.calculation.cases import Case
from configurator.calculation.evaluate import Context, Evaluator
from configurator.calculation.figure import NONE, Caveat, Caveats, both, mask
from configurator.calculation.judge import judge, over_cases
from configurator.calculation.kept import OfOneConfiguration
from configurator.calculation.relevance import always_skipped, rules_of
from configurator.calculation.verdict import NOTHING, Known, Verdict
from configurator.model.product import Product
from configurator.model.rules import Rule, fill
from configurator.model.sources import VARIANT
from configurator.model.values import as_text, from_float
from configurator.review.parts import Part, Parts
from configurator.solver.table import Array, Table, constant_codes, groups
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
    """Each row has a `status`, a `margin`, an index `limiting` into the rules `limits`, and a `group` of `findings`."""

    def __init__(
        self,
        product: Product,
        cases: tuple[Case, ...],
        rows: Table,
        figures: Sequence[str] = (),
        rules: Sequence[Rule] | None = None,
        known: Known = NOTHING,
        roots: Mapping[str, frozenset[str]] = {},
    ) -> None:
        """`figures` are symbols to work out too; what is estimated in them is said, but lowers no status.

        `rules` may leave out those that have nothing to say about these rows, and `roots` may say what symbols rest on
        in them, so that more of a single row is kept for the next load.
        """
        self.product, self.rows = product, rows
        self.status = np.zeros(rows.size, dtype=np.int8)
        self.margin = np.full(rows.size, np.inf)
        self.limiting = np.zeros(rows.size, dtype=np.intp)
        self.limits: list[str | None] = [None]
        # Each column numbers the finding of each row of a part from 1, with 0 for none.
        self._columns: list[tuple[Part, Array, list[Finding]]] = []
        self._doubts: dict[tuple[Caveat, Status], list[tuple[Part, Array]]] = {}
        self.context = Context(product, cases, constant_codes(rows), detailed=True)
        if rows.size == 1:
            self.context.roots = roots
        rules = () if not rows.size else rules_of(self.context) if rules is None else rules
        needs = {rule: _needs(product, rule) for rule in rules if not always_skipped(self.context, rule)}
        asked = [*(rests_on for _, rests_on in needs.values()), *map(product.symbol_roots, figures)]
        earlier = OfOneConfiguration(self.context) if rows.size == 1 and known is NOTHING else None
        self._parts = Parts(self.context, rows, asked, earlier.known() if earlier else known)
        for rule, (names, rests_on) in needs.items():
            self._judge(rule, names, self._parts.of(rests_on))
        # For each of `figures`: its worst case in each row, and whether that rests on an estimate.
        self.figures = {name: self._figure(name) for name in figures}
        self.group, self.findings = self._grouped()
        # What was worked out for all rows, for whoever needs them next.
        self.known = self._parts.whole.evaluator.known
        if earlier:
            earlier.keep(self._parts.whole.evaluator)

    def _judge(self, rule: Rule, names: Sequence[str], part: Part) -> None:
        evaluator, at = part
        verdict, size = judge(evaluator, rule), evaluator.rows.size
        if verdict.margin is not None:
            margin = over_cases(np.minimum, verdict.margin, size).take(at)
            self.limiting[margin < self.margin] = len(self.limits)
            self.limits.append(rule.id)
            np.minimum(self.margin, margin, out=self.margin)
        spoken = verdict.applies if rule.is_note else NONE
        if verdict.lowers:
            np.maximum(self.status, over_cases(np.maximum, verdict.status, size).take(at), out=self.status)
            self._doubt(verdict.met.caveats, Status.provisional, part)
            spoken = both(both(mask(verdict.status > 0), ~verdict.met.holds), verdict.applies)
        if spoken is not NONE:
            rows = over_cases(np.logical_or, spoken, size).nonzero()[0]
            found: dict[Finding, int] = {}
            column = np.zeros(size, dtype=np.int32)
            column[rows] = [
                found.setdefault(f, len(found) + 1) for f in self._said(rule, names, evaluator, verdict, rows)
            ]
            self._columns.append((part, column, list(found)))

    def _said(
        self, rule: Rule, names: Sequence[str], evaluator: Evaluator, verdict: Verdict, rows: Array
    ) -> Iterator[Finding]:
        shape = (len(self.context.cases), evaluator.rows.size)
        case = worst_case(verdict, shape)[rows]

        def picked(array: Any) -> list[Any]:
            if not array.ndim:
                return [array.item()] * len(rows)
            return list(np.broadcast_to(array, shape)[case, rows].tolist())

        missing = [caveat for caveat in verdict.met.caveats if caveat.kind == "missing"]
        # A message of the rule's own names no side, and without them far more rows say the same.
        worded = rule.message and verdict.met.unknown is NONE
        sides = () if verdict.demand is None or worded else (verdict.demand, verdict.limit)
        arrays = [verdict.status, verdict.met.unknown, *(evaluator.symbol(name).x for name in names), *sides]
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

    def _doubt(self, caveats: Caveats, status: Status, part: Part) -> None:
        for caveat, where in caveats.items():
            if caveat.kind != "missing":
                rows = over_cases(np.logical_or, where, part.evaluator.rows.size)
                places = self._doubts.setdefault((caveat, status), [])
                if places and places[-1][0] is part:
                    rows = rows | places.pop()[1]
                places.append((part, rows))

    def _figure(self, name: str) -> tuple[Array, Array]:
        part = self._parts.of(self.product.symbol_roots(name))
        figure, size = part.evaluator.symbol(name), part.evaluator.rows.size
        self._doubt(figure.caveats, Status.valid, part)
        worst, doubtful = over_cases(np.maximum, figure.x, size), over_cases(np.logical_or, figure.doubtful, size)
        return worst.take(part.at), doubtful.take(part.at)

    def _grouped(self) -> tuple[Array, list[tuple[Finding, ...]]]:
        group, sample = self._alike()
        columns = [(column.take(part.at.take(sample)), findings) for part, column, findings in self._columns]
        doubts = {
            key: reduce(np.logical_or, (rows.take(part.at.take(sample)) for part, rows in places))
            for key, places in sorted(self._doubts.items(), key=lambda item: item[0])
        }
        for (caveat, status), rows in doubts.items():
            if status == Status.valid:
                rows = rows & ~doubts.get((caveat, Status.provisional), NONE)
            kind: Any = caveat.kind
            message = wording.caveat_text(self.product, caveat, self.context.cases)
            columns.append((rows, [Finding(kind, caveat.symbol, status, message)]))
        found: list[list[Finding]] = [[] for _ in sample]
        for column, findings in columns:
            at = column.nonzero()[0]
            for k, index in zip(at.tolist(), column.take(at).tolist(), strict=True):
                found[k].append(findings[index - 1])
        return group, [tuple(sorted(findings, key=_weight)) for findings in found]

    def _alike(self) -> tuple[Array, Array]:
        """Groups the rows that have the same findings."""
        if self.rows.size == 1:
            return np.zeros(1, dtype=np.intp), np.zeros(1, dtype=np.intp)
        by_part: dict[Evaluator, tuple[Part, list[Array]]] = {}
        for part, column in (*(each[:2] for each in self._columns), *chain.from_iterable(self._doubts.values())):
            by_part.setdefault(part.evaluator, (part, []))[1].append(column)
        kinds = [
            groups(table := Table.of({str(k): column for k, column in enumerate(columns)}), table.columns)[0].take(
                part.at
            )
            for part, columns in by_part.values()
        ]
        return groups(table := Table({str(k): kind for k, kind in enumerate(kinds)}, self.rows.size), table.columns)


@lru_cache(4096)
def _needs(product: Product, rule: Rule) -> tuple[Sequence[str], frozenset[str]]:
    """The symbols that the message of a rule needs, and all that it rests on with them."""
    names = (*wording.named_in(rule), *([VARIANT] if rule.source.variants else []))
    return names, product.rule_roots(rule).union(*map(product.symbol_roots, names))


def _weight(finding: Finding) -> tuple[int, int]:
    return finding.kind != "warning", -finding.status


def worst_case(verdict: Verdict, shape: tuple[int, int]) -> Array:
    """For each row the case with the worst status, then the least margin, the highest demand and the lowest limit."""
    if not any(
        each is not None and each.ndim == 2
        for each in (verdict.applies, verdict.status, verdict.margin, verdict.demand, verdict.limit)
    ):
        return np.zeros(shape[1], dtype=np.intp)
    figures = ((-1, verdict.margin), (1, verdict.demand), (-1, verdict.limit))
    ranks = (
        [np.where(verdict.applies, verdict.status, -1)] if verdict.applies.ndim == 2 or verdict.status.ndim == 2 else []
    )
    # A figure that is missing ranks lowest, and one that is the same in all cases decides nothing.
    ranks += [np.fmax(sign * figure, -np.inf) for sign, figure in figures if figure is not None and figure.ndim == 2]
    left = np.ones(shape, dtype=bool)
    for rank in ranks if shape[0] > 1 else ():
        left &= rank == np.where(left, rank, -np.inf).max(axis=0)
    return np.asarray(left.argmax(axis=0))
