"""The status of one configuration while some of its figures take many values."""

from collections.abc import Mapping, Sequence

import numpy as np

from configurator.calculation.evaluate import Context, Evaluator
from configurator.calculation.figure import Figure
from configurator.calculation.judge import judge, over_cases
from configurator.model.rules import Rule
from configurator.solver.table import Array, Table


class _Swept(Evaluator):
    """Each row gives one symbol another value; NaN leaves it as it is."""

    def __init__(self, context: Context, size: int, values: Mapping[str, Array]) -> None:
        super().__init__(context, Table({}, size))
        self._values = values

    def _symbol(self, name: str) -> Figure:
        if name in self._values and name not in self.symbols:
            figure, values = super()._symbol(name), self._values[name]
            self.symbols[name] = Figure(np.where(np.isnan(values), figure.x, values), figure.caveats)
        return super()._symbol(name)


def statuses(context: Context, rules: Sequence[Rule], tried: Mapping[str, Array]) -> dict[str, Array]:
    """For each symbol, the worst status of the rules at each of its values. The context must fix every feature."""
    ends = np.cumsum([len(values) for values in tried.values()])
    size, columns = int(ends[-1]), {}
    for (name, values), end in zip(tried.items(), ends, strict=True):
        columns[name] = np.full(size, np.nan)
        columns[name][end - len(values) : end] = values
    evaluator, worst = _Swept(context, size, columns), np.zeros(size, dtype=np.int8)
    for rule in rules:
        worst = np.maximum(worst, over_cases(np.maximum, judge(evaluator, rule).status, size))
    return dict(zip(tried, np.split(worst, ends[:-1]), strict=True))
