"""Figures that no amount of a load changes, kept from one question for the next. All of them are read-only."""

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from configurator.calculation.cases import amounts, shape, with_choices
from configurator.calculation.evaluate import Context, Evaluator
from configurator.calculation.figure import Figure
from configurator.calculation.judge import over_cases
from configurator.model.values import read_only
from configurator.solver.problem import Domains
from configurator.solver.shelf import Shelf
from configurator.solver.table import Array, Table, codes_of, grid


def frozen(figures: Mapping[str, Figure]) -> Mapping[str, Figure]:
    for figure in figures.values():
        for array in (figure.x, *figure.caveats.values()):
            if isinstance(array, np.ndarray):
                read_only(array)
    return figures


@dataclass(frozen=True)
class Tabulated:
    """A symbol in its worst case, for every combination of the allowed values of its features."""

    # For each feature, what each of its codes adds to the index of a figure.
    offsets: Mapping[str, Array]
    figures: Array

    @classmethod
    def of(cls, context: Context, symbol: str, scope: Sequence[str], domains: Domains) -> "Tabulated":
        rows = grid({name: codes_of(domains[name]) for name in scope})
        offsets, stride = {}, 1
        for name in reversed(scope):
            offsets[name] = read_only((domains[name].cumsum() - 1) * stride)
            stride *= int(np.count_nonzero(domains[name]))
        return cls(offsets, read_only(over_cases(np.maximum, Evaluator(context, rows).symbol(symbol).x, rows.size)))

    def at(self, rows: Table) -> Array:
        index = np.zeros(rows.size, dtype=np.intp)
        for name, offsets in self.offsets.items():
            index += offsets.take(rows.columns[name])
        return self.figures.take(index)


@dataclass(frozen=True)
class _Figures:
    symbols: Mapping[str, Figure]

    @property
    def cells(self) -> int:
        return len(self.symbols)


_figures: Shelf[Hashable, _Figures] = Shelf(items=256, cells=1_000_000)


class OfOneConfiguration:
    """The symbols of a context that fixes every feature. A sweep meets the same few configurations again and again."""

    def __init__(self, context: Context) -> None:
        self._product, self._cases = context.product, context.cases
        codes = map(context.fixed.get, context.product.features)
        self._key = context.product, context.detailed, shape(context.cases, with_choices(context.product)), *codes

    def known(self) -> Mapping[str, Figure]:
        return kept.symbols if (kept := _figures.find(self._key)) else {}

    def keep(self, symbols: Mapping[str, Figure]) -> None:
        def steady() -> _Figures:
            product, varying = self._product, amounts(self._cases, with_choices(self._product))
            names = (name for name in symbols if name in product.formulas or name in product.figures)
            return _Figures(frozen({n: symbols[n] for n in names if varying.isdisjoint(product.symbol_roots(n))}))

        _figures.get(self._key, steady)
