"""Long lists of configurations repeat few combinations of the features that one rule looks at."""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from configurator.calculation.evaluate import Context, Evaluator
from configurator.calculation.verdict import Known
from configurator.solver.table import Array, Table, groups

# Judging this many rows costs less than finding those that repeat.
_FEW_ROWS = 3000


class Part(NamedTuple):
    """An evaluator for the distinct combinations of some features, and the combination of each row."""

    evaluator: Evaluator
    at: Array


class Parts:
    def __init__(self, context: Context, rows: Table, needs: Iterable[frozenset[str]], known: Known) -> None:
        """`needs` are the roots that will be asked for, and `known` symbols that are worked out for all rows."""
        self._context = context
        self.whole = Part(Evaluator(context, rows.without(context.fixed), known), np.arange(rows.size))
        self._by_scope: dict[tuple[str, ...], Part] = {}
        if rows.size > _FEW_ROWS:
            for scope in sorted(dict.fromkeys(map(context.scope, needs)), key=len, reverse=True):
                self._by_scope[scope] = self._part(scope)

    def of(self, roots: frozenset[str]) -> Part:
        return self._by_scope[self._context.scope(roots)] if self._by_scope else self.whole

    def _part(self, scope: tuple[str, ...]) -> Part:
        features = self._context.product.features

        def covers(part: Part) -> bool:
            columns = part.evaluator.rows.columns
            return all(name in columns or features[name].of in columns for name in scope)

        wider = min(filter(covers, (self.whole, *self._by_scope.values())), key=lambda part: part.evaluator.rows.size)
        if (size := wider.evaluator.rows.size) <= _FEW_ROWS:
            return wider
        rows = Table({name: wider.evaluator.codes(name) for name in scope}, size)
        at, sample = groups(rows, scope)
        if 2 * len(sample) > size:
            return wider
        return Part(Evaluator(self._context, rows.take(sample)), at if wider is self.whole else at.take(wider.at))
