"""Figures that are kept from one question for the next. All of them are read-only."""

from collections.abc import Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import chain

import numpy as np

from configurator.calculation.cases import Case, changed, shape
from configurator.calculation.evaluate import Context, Evaluator
from configurator.calculation.figure import Figure
from configurator.calculation.judge import over_cases
from configurator.calculation.verdict import NOTHING, Known, Verdict
from configurator.model.expressions import CONSTANTS
from configurator.model.rules import Rule
from configurator.model.values import read_only
from configurator.solver.problem import Domains
from configurator.solver.shelf import Shelf
from configurator.solver.table import Array, Table, codes_of, grid


@dataclass(frozen=True)
class Earlier:
    """What was worked out for one load. Another of the same shape shares all that rests on no amount that differs."""

    cases: Sequence[Case]
    symbols: Sequence[tuple[str, frozenset[str], Figure]]
    verdicts: Sequence[tuple[Rule, frozenset[str], Verdict]]

    @classmethod
    def of(cls, evaluator: Evaluator) -> "Earlier":
        product, roots_of = evaluator.product, evaluator.context.roots_of

        def rule_roots(rule: Rule) -> frozenset[str]:
            parts = (product.roots([use]) if use[1] else roots_of(use[0]) for use in rule.uses)
            return frozenset[str]().union(*parts)

        symbols = [(n, roots_of(n), figure) for n, figure in evaluator.symbols.items() if n not in CONSTANTS]
        verdicts = [(rule, rule_roots(rule), verdict) for rule, verdict in evaluator.verdicts.items()]
        earlier = cls(evaluator.context.cases, symbols, verdicts)
        for array in earlier._arrays():
            read_only(array)
        return earlier

    @property
    def cells(self) -> int:
        return len(self.symbols) + sum(array.nbytes // 2 for array in self._arrays())

    def _arrays(self) -> Iterator[Array]:
        parts = [(figure.x, *figure.caveats.values()) for *_, figure in self.symbols]
        for *_, v in self.verdicts:
            parts += [(v.applies, v.status, v.skipped, v.demand, v.limit, v.margin, v.met.holds, v.met.unknown)]
            parts += [tuple(v.met.caveats.values())]
        return (array for array in chain.from_iterable(parts) if isinstance(array, np.ndarray))

    def known(self, cases: Sequence[Case]) -> Known:
        differ = changed(self.cases, cases)
        symbols = {name: figure for name, roots, figure in self.symbols if differ.isdisjoint(roots)}
        return Known(symbols, {rule: verdict for rule, roots, verdict in self.verdicts if differ.isdisjoint(roots)})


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


_figures: Shelf[Hashable, Earlier] = Shelf(items=256, cells=10_000_000)


class OfOneConfiguration:
    """The figures of a context that fixes every feature. A sweep meets the same few configurations again and again."""

    def __init__(self, context: Context) -> None:
        self._cases = context.cases
        codes = map(context.fixed.get, context.product.features)
        self._key = context.product, context.detailed, shape(context.product, context.cases), *codes

    def known(self) -> Known:
        return earlier.known(self._cases) if (earlier := _figures.find(self._key)) else NOTHING

    def keep(self, evaluator: Evaluator) -> None:
        _figures.get(self._key, partial(Earlier.of, evaluator))
