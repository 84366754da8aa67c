"""The calculation at several speeds at once, so that a chart's limit is the one that the rules check."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from configurator.calculation.evaluate import Context, Evaluator
from configurator.calculation.figure import Figure
from configurator.solver.table import Table


class _Swept(Evaluator):
    def __init__(self, context: Context, replaced: Mapping[str, Any]) -> None:
        super().__init__(context, Table({}, 1))
        self.replaced = replaced

    def worked_out(self, name: str) -> Figure:
        return Figure(np.array(self.replaced[name])) if name in self.replaced else super().worked_out(name)


def curves(context: Context, symbol: str, replaced: Mapping[str, Any]) -> list[list[float]]:
    """The symbol along the figures that replace others: one curve, more where cases differ, none if it is not known."""
    shape = len(context.cases), len(next(iter(replaced.values())))
    rows = np.unique(np.broadcast_to(_Swept(context, replaced).symbol(symbol).x, shape), axis=0)
    return [row.tolist() for row in rows if np.isfinite(row).all()]
