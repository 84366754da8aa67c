"""The status of one configuration while some of its figures take many values."""

from collections.abc import Mapping
from functools import cache, lru_cache

import numpy as np

from configurator.calculation.evaluate import Context, Evaluator
from configurator.calculation.figure import Figure
from configurator.calculation.judge import judge, over_cases
from configurator.calculation.verdict import Known
from configurator.model.product import Product
from configurator.model.rules import Rule
from configurator.solver.table import Array, Table


class _Swept(Evaluator):
    """Each row gives one symbol another value; NaN leaves it as it is."""

    def __init__(self, context: Context, size: int, values: Mapping[str, Array], known: Known) -> None:
        super().__init__(context, Table({}, size), known)
        self._values = values

    def _symbol(self, name: str) -> Figure:
        if name in self._values and name not in self.symbols:
            figure, values = super()._symbol(name), self._values[name]
            self.symbols[name] = Figure(np.where(np.isnan(values), figure.x, values), figure.caveats)
        return super()._symbol(name)


def statuses(settled: Evaluator, tried: Mapping[str, Array]) -> dict[str, Array]:
    """For each symbol and each of its values, the worst status of the rules that rest on any of these symbols.

    `settled` has the configuration: its context fixes every feature.
    """
    product, context = settled.product, settled.context
    rules, moved = _resting_on(product, frozenset(tried))
    known = Known({name: figure for name, figure in settled.symbols.items() if name not in moved})
    ends = np.cumsum([len(values) for values in tried.values()])
    size, columns = int(ends[-1]), {}
    for (name, values), end in zip(tried.items(), ends, strict=True):
        columns[name] = np.full(size, np.nan)
        columns[name][end - len(values) : end] = values
    evaluator, worst = (
        _Swept(Context(product, context.cases, context.fixed), size, columns, known),
        np.zeros(size, dtype=np.int8),
    )
    for rule in rules:
        if (verdict := judge(evaluator, rule, margin=False)).lowers:
            worst = np.maximum(worst, over_cases(np.maximum, verdict.status, size))
    return dict(zip(tried, np.split(worst, ends[:-1]), strict=True))


@lru_cache(64)
def _resting_on(product: Product, names: frozenset[str]) -> tuple[list[Rule], frozenset[str]]:
    """The rules and the symbols that may change with these symbols."""

    @cache
    def moves(name: str) -> bool:
        expressions = (part for formula in product.formulas.get(name, ()) for part in (*formula.when, formula.value))
        keys = (key for table in product.figures.get(name, ()) for key in (*table.keys, *table.steps))
        parts = (*(used for part in expressions for used, _ in part.uses), *keys)
        return name in names or (name not in product.features and any(moves(part) for part in parts if part != name))

    rules = [rule for rule in product.rules if not rule.is_note and any(moves(name) for name, _ in rule.uses)]
    return rules, frozenset(filter(moves, {*names, *product.formulas, *product.figures}))
