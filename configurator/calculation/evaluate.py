"""Works out symbols and expressions for a table of feature codes. Contexts and evaluators serve one question only."""

import ast
import math
from collections.abc import Callable, Iterator, Mapping
from functools import lru_cache, reduce
from typing import Any, TypeVar

import numpy as np

from configurator.calculation.cases import Case
from configurator.calculation.figure import (
    ALL,
    FALSE,
    NONE,
    SURE,
    UNKNOWN,
    Caveat,
    Caveats,
    Figure,
    Truth,
    both,
    branch,
    connect,
    mask,
    merged,
    missing,
    outside,
    select,
)
from configurator.calculation.interpret import Interpreter
from configurator.calculation.verdict import NOTHING, Known
from configurator.model.expressions import CONSTANTS, Expression
from configurator.model.figures import DataTable
from configurator.model.product import Product
from configurator.model.rules import Formula
from configurator.model.values import as_float
from configurator.solver.table import Array, Table, grid

T = TypeVar("T")
_ANY_DOUBT = Caveat("estimated", "")
_CONSTANTS = {name: Figure(np.float64(value)) for name, value in CONSTANTS.items()}


class Context:
    """What the evaluations for one request share. Only a `detailed` one tells its caveats apart."""

    def __init__(
        self, product: Product, cases: tuple[Case, ...], fixed: Mapping[str, int], detailed: bool = False
    ) -> None:
        self.product, self.cases, self.fixed, self.detailed = product, cases, fixed, detailed
        self.inputs = _inputs(product)
        for case in cases:
            if not self.inputs.issuperset(case.values):
                self.inputs = self.inputs.union(case.values)
        # The conditions whose truth is known beforehand, and what each symbol rests on if they are left out.
        self.settled: Mapping[ast.expr, Truth] = {}
        self.roots: Mapping[str, frozenset[str]] = {}
        self._scopes: dict[frozenset[str], tuple[str, ...]] = {}
        self._grids: dict[tuple[str, ...], Evaluator] = {}
        self._inputs: dict[str, Figure] = {}
        self._quiet = False

    def scope(self, roots: frozenset[str]) -> tuple[str, ...]:
        """The open features among `roots`, but for those that follow from another of them."""
        if (scope := self._scopes.get(roots)) is None:
            scope = tuple([name for name in _scope(self.product, roots) if name not in self.fixed])
            self._scopes[roots] = scope
        return scope

    def quietly(self, work: Callable[..., T], *arguments: Any) -> T:
        """Without NumPy's warnings: a division by zero gives `never`, and a figure that does not exist is NaN."""
        if self._quiet:
            return work(*arguments)
        self._quiet = True
        try:
            with np.errstate(all="ignore"):
                return work(*arguments)
        finally:
            self._quiet = False

    def starting_from(self, known: Known) -> "Evaluator":
        """The evaluator of the fixed features, which need not work out again what is `known` of them."""
        self._grids[()] = Evaluator(self, Table({}, 1), known)
        return self._grids[()]

    def roots_of(self, name: str) -> frozenset[str]:
        roots = self.roots.get(name)
        return self.product.symbol_roots(name) if roots is None else roots

    def grid(self, scope: tuple[str, ...]) -> "Evaluator":
        if scope not in self._grids:
            table = grid({name: np.arange(len(self.product.features[name].values)) for name in scope})
            self._grids[scope] = Evaluator(self, table)
        return self._grids[scope]

    def caveat(self, kind: Any, symbol: str, where: Any, advice: str = "") -> Caveats:
        if not (self.detailed or kind != "missing") or (where := mask(where)) is NONE:
            return SURE
        return {Caveat(kind, symbol, advice) if self.detailed else _ANY_DOUBT: where}

    def input(self, name: str) -> Figure:
        if name not in self._inputs:
            each = [(case.values.get(name), name in case.assumed) for case in self.cases]
            floats = [math.nan if value is None else as_float(value) for value, _ in each]
            x: Any = np.float64(floats[0])
            assumed = ALL if each[0][1] else NONE
            if len(set(each)) > 1:
                x, assumed = np.array(floats, dtype=float)[:, None], np.array([[flag] for _, flag in each])
            caveats = merged(self.caveat("missing", name, missing(x)), self.caveat("assumed", name, assumed))
            self._inputs[name] = Figure(x, caveats)
        return self._inputs[name]


class Evaluator(Interpreter):
    def __init__(self, context: Context, rows: Table, known: Known = NOTHING) -> None:
        self.context, self.product, self.rows = context, context.product, rows
        super().__init__(context.cases, context.settled, {**_CONSTANTS, **known.symbols})
        self.verdicts = dict(known.verdicts)
        # An evaluator for fewer features, and its row for each of these rows.
        self.parent: tuple[Evaluator, Array] | None = None
        self._places: dict[tuple[str, ...], Any] = {}
        self._key_groups: dict[DataTable, Any] = {}

    @property
    def known(self) -> Known:
        return Known(self.symbols, self.verdicts)

    def codes(self, name: str) -> Any:
        if name in self.rows.columns:
            return self.rows.columns[name]
        if name in self.context.fixed:
            return self.context.fixed[name]
        return self.product.derived[name].take(self.codes(self.product.features[name].of))

    def symbol(self, name: str) -> Figure:
        return self.symbols.get(name) or self.context.quietly(self._symbol, name)

    def node(self, node: ast.expr) -> Figure:
        return self._figures.get(node) or self._figures.setdefault(node, self.context.quietly(self._node, node))

    def expression(self, expression: Expression) -> Figure:
        return self.node(expression.tree)

    def test(self, node: ast.expr) -> Truth:
        return self._truths.get(node) or self._truths.setdefault(node, self.context.quietly(self._test, node))

    def conditions(self, parts: tuple[Expression, ...]) -> Truth:
        """Whether all of them hold."""
        if len(parts) == 1:
            return self.test(parts[0].tree)
        if parts not in self._truths:
            # Beside a part that is settled as false, the others may rest on features that these rows lack.
            never = any(self.context.settled.get(part.tree) is FALSE for part in parts)
            self._truths[parts] = FALSE if never else connect((self.test(part.tree) for part in parts), False)
        return self._truths[parts]

    def all_of(self, parts: tuple[Expression, ...]) -> Figure:
        return self.conditions(parts).figure()

    def _symbol(self, name: str) -> Figure:
        if (figure := self.symbols.get(name)) is None:
            if name in self.context.inputs:
                figure = self.context.input(name)
            elif name in self.product.features:
                figure = Figure(self.product.features[name].floats.take(self.codes(name)))
            elif self.rows.columns and (narrower := self._narrower(self.context.roots_of(name))):
                figure = narrower[0]._symbol(name).gather(narrower[1])
            else:
                figure = self.worked_out(name)
            self.symbols[name] = figure
        return figure

    def _narrower(self, roots: frozenset[str]) -> tuple["Evaluator", Any] | None:
        """What rests on few features is worked out once for all their values, and gathered from there."""
        scope = self.context.scope(roots)
        sizes = [len(self.product.features[feature].values) for feature in scope]
        if len(scope) < len(self.rows.columns) and math.prod(sizes) <= max(self.rows.size // 2, 1):
            if scope not in self._places:
                at: Any = 0
                for feature, size in zip(scope, sizes, strict=True):
                    at = at * size + np.asarray(self.codes(feature), dtype=np.intp)
                self._places[scope] = at
            return self.context.grid(scope), self._places[scope]
        return self.parent if self.parent and self.parent[0].rows.columns.keys() >= set(scope) else None

    def worked_out(self, name: str) -> Figure:
        if name not in self.product.formulas:
            return self._look_up(name, {})
        return self._by_formulas(name, iter(self.product.formulas[name]))

    def _by_formulas(self, name: str, formulas: Iterator[Formula]) -> Figure:
        formula = next(formulas, None)
        if formula is None:
            return Figure(UNKNOWN.x, self.context.caveat("missing", name, ALL))
        if not formula.when:
            return self.by_formula(formula)
        test = self.conditions(formula.when)
        return branch(test, lambda: self.by_formula(formula), lambda: self._by_formulas(name, formulas))

    def by_formula(self, formula: Formula) -> Figure:
        figure = self._node(formula.value.tree)
        if not formula.estimate:
            return figure
        own = self.context.caveat("estimated", formula.name, outside(missing(figure.x)), formula.estimate)
        return Figure(figure.x, merged(figure.caveats, own))

    def _look_up(self, name: str, supplied: Mapping[str, Figure]) -> Figure:
        """A figure from the first table that has it."""
        found, lacking = Figure(UNKNOWN.x, self.context.caveat("missing", name, ALL)), ALL
        for table in self.product.figures.get(name, ()):
            keys = [supplied.get(key) or self._symbol(key) for key in table.keys]
            steps = [supplied.get(step) or self._symbol(step) for step in table.steps]
            if not steps and all(isinstance(key.x, float) for key in keys):
                rows, x = _cell(table, name, *(key.x for key in keys))
            else:
                own_keys = supplied.keys().isdisjoint(table.keys)
                group = self._key_group(table) if own_keys else table.group_of([key.x for key in keys])
                if mask(group >= 0) is NONE:
                    continue
                rows = table.rows_in(group, [step.x for step in steps])
                x = table.floats(name).take(rows)
            if (fills := both(lacking, outside(missing(x)))) is not NONE:
                self.found_in(name, table, rows)
                caveats = reduce(merged, (part.caveats for part in (*keys, *steps)), SURE)
                if table.estimated is not None:
                    caveats = merged(caveats, self.context.caveat("estimated", name, table.estimated[rows]))
                found = select(fills, Figure(x, caveats), found)
                if (lacking := both(lacking, outside(fills))) is NONE:
                    break
        return found

    def rows_of(self, table: DataTable) -> Any:
        """The rows of a table of combinations."""
        return table.rows_in(self.context.quietly(self._key_group, table), ())

    def _key_group(self, table: DataTable) -> Any:
        """Which rows of a table have the keys; its steps then pick one of them."""
        if table not in self._key_groups:
            keys = tuple(self._symbol(key).x for key in table.keys)
            if all(isinstance(key, float) for key in keys):
                group = _group_of_one(table, keys)
            elif narrower := self._narrower(frozenset().union(*map(self.context.roots_of, table.keys))):
                group = Figure(narrower[0]._key_group(table)).gather(narrower[1]).x
            else:
                group = table.group_of(keys)
            self._key_groups[table] = group
        return self._key_groups[table]

    def found_in(self, name: str, table: DataTable, rows: Any) -> None:
        """Called for each table that gives a figure, for a trace to record."""


@lru_cache(16)
def _inputs(product: Product) -> frozenset[str]:
    return frozenset({*product.input_symbols, *product.case_symbols})


@lru_cache(8192)
def _scope(product: Product, roots: frozenset[str]) -> list[str]:
    return [name for name, feature in product.features.items() if name in roots and feature.of not in roots]


@lru_cache(2048)
def _group_of_one(table: DataTable, keys: tuple[Any, ...]) -> np.intp:
    return np.intp(table.group_of(keys))


@lru_cache(4096)
def _cell(table: DataTable, name: str, *keys: Any) -> tuple[Any, Any]:
    row = table.find(keys)
    return row, table.floats(name)[row]
