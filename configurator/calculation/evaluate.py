"""Works out symbols and expressions for a table of feature codes."""

import ast
import math
from collections.abc import Callable, Iterator, Mapping
from functools import reduce
from typing import Any

import numpy as np

from configurator.calculation.cases import Case
from configurator.calculation.figure import UNKNOWN, Caveat, Caveats, Figure, connect, merged, select
from configurator.model.expressions import CONSTANTS, Expression, constant
from configurator.model.figures import DataTable
from configurator.model.product import Product
from configurator.model.rules import Formula
from configurator.model.values import as_float
from configurator.solver.table import Table, grid

_ARITHMETIC: dict[type, np.ufunc] = {
    ast.Add: np.add,
    ast.Sub: np.subtract,
    ast.Mult: np.multiply,
    ast.Div: np.divide,
    ast.Pow: np.power,
}
_FUNCTIONS: dict[str, Callable[..., Any]] = {
    "min": lambda *parts: reduce(np.minimum, parts),
    "max": lambda *parts: reduce(np.maximum, parts),
    "abs": np.abs,
    "sqrt": np.sqrt,
    "floor": np.floor,
    "sin": lambda degrees: np.sin(np.radians(degrees)),
    # Unlike the cosine, this is exactly 0 at 90°.
    "cos": lambda degrees: np.sin(np.radians(90 - degrees)),
}
# A demand that equals its limit on paper must not fail by rounding.
_ROUNDING = 1e-9
_ANY_DOUBT = Caveat("estimated", "")


def _at_most(left: Any, right: Any) -> Any:
    return (left <= right) | (left - right <= _ROUNDING * np.minimum(abs(right), 1e300))


_ORDERINGS: dict[type, Callable[[Any, Any], Any]] = {
    ast.Eq: np.equal,
    ast.NotEq: np.not_equal,
    ast.LtE: _at_most,
    ast.GtE: lambda left, right: _at_most(right, left),
    ast.Lt: lambda left, right: ~_at_most(right, left),
    ast.Gt: lambda left, right: ~_at_most(left, right),
}


class Context:
    """What the evaluations for one request share. Only a `detailed` one tells its caveats apart."""

    def __init__(
        self, product: Product, cases: tuple[Case, ...], fixed: Mapping[str, int], detailed: bool = False
    ) -> None:
        self.product, self.cases, self.fixed, self.detailed = product, cases, fixed, detailed
        self.inputs = {*product.input_symbols, *product.case_symbols}.union(*(case.values for case in cases))
        self._scopes: dict[frozenset[str], tuple[str, ...]] = {}
        self._grids: dict[tuple[str, ...], Evaluator] = {}

    def scope(self, roots: frozenset[str]) -> tuple[str, ...]:
        """The open features among `roots`, but for those that follow from another of them."""
        if roots not in self._scopes:
            features = self.product.features
            scope = (name for name in self.product.scope(roots) if name not in self.fixed)
            self._scopes[roots] = tuple(name for name in scope if features[name].of not in roots)
        return self._scopes[roots]

    def grid(self, scope: tuple[str, ...]) -> "Evaluator":
        if scope not in self._grids:
            table = grid({name: np.arange(len(self.product.features[name].values)) for name in scope})
            self._grids[scope] = Evaluator(self, table)
        return self._grids[scope]

    def caveat(self, caveat: Caveat, where: Any) -> Caveats:
        if not (self.detailed or caveat.kind != "missing") or not where.any():
            return {}
        return {caveat if self.detailed else _ANY_DOUBT: where}


class Evaluator:
    def __init__(self, context: Context, rows: Table) -> None:
        self.context, self.product, self.rows = context, context.product, rows
        self._symbols: dict[str, Figure] = {}
        self._expressions: dict[Expression, Figure] = {}

    def codes(self, name: str) -> Any:
        if name in self.rows.columns:
            return self.rows.columns[name]
        if name in self.context.fixed:
            return self.context.fixed[name]
        return self.product.derived[name][self.codes(self.product.features[name].of)]

    def expression(self, expression: Expression) -> Figure:
        if expression not in self._expressions:
            self._expressions[expression] = self.node(expression.tree)
        return self._expressions[expression]

    def all_of(self, conditions: tuple[Expression, ...]) -> Figure:
        return self.expression(conditions[0]) if len(conditions) == 1 else connect(map(self.expression, conditions), 0)

    def symbol(self, name: str) -> Figure:
        if name not in self._symbols:
            with np.errstate(all="ignore"):
                if name in self.context.inputs:
                    figure = self._input(name)
                elif name in self.product.features:
                    figure = Figure(self.product.features[name].floats[self.codes(name)])
                else:
                    figure = self._shared(name) or self.worked_out(name)
            self._symbols[name] = figure
        return self._symbols[name]

    def worked_out(self, name: str) -> Figure:
        if name not in self.product.formulas:
            return self.look_up(name, {})
        return self._by_formulas(name, iter(self.product.formulas[name]))

    def _shared(self, name: str) -> Figure | None:
        """A symbol of few features is worked out once for all their values, and gathered from there."""
        scope = self.context.scope(self.product.symbol_roots(name))
        sizes = [len(self.product.features[feature].values) for feature in scope]
        if len(scope) >= len(self.rows.columns) or math.prod(sizes) > 2 * self.rows.size:
            return None
        at: Any = 0
        for feature, size in zip(scope, sizes, strict=True):
            at = at * size + np.asarray(self.codes(feature), dtype=np.intp)
        return self.context.grid(scope).symbol(name).gather(at)

    def _input(self, name: str) -> Figure:
        cases = self.context.cases
        x = np.array([[as_float(case.values.get(name, math.nan))] for case in cases])
        assumed = np.array([[name in case.assumed] for case in cases])
        if len(np.unique(x)) == len(np.unique(assumed)) == 1:
            x, assumed = x[0, 0], assumed[0, 0]
        missing = self.context.caveat(Caveat("missing", name), np.isnan(x))
        return Figure(x, {**missing, **self.context.caveat(Caveat("assumed", name), assumed)})

    def _by_formulas(self, name: str, formulas: Iterator[Formula]) -> Figure:
        formula = next(formulas, None)
        if formula is None:
            return Figure(UNKNOWN.x, self.context.caveat(Caveat("missing", name), np.True_))
        return self._branch(
            self.all_of(formula.when), lambda: self.by_formula(formula), lambda: self._by_formulas(name, formulas)
        )

    def by_formula(self, formula: Formula) -> Figure:
        figure = self.expression(formula.value)
        if not formula.estimate:
            return figure
        own = self.context.caveat(Caveat("estimated", formula.name, formula.estimate), ~np.isnan(figure.x))
        return Figure(figure.x, merged([figure.caveats, own]))

    def _branch(self, test: Figure, chosen: Callable[[], Figure], other: Callable[[], Figure]) -> Figure:
        unknown, fails = np.isnan(test.x), test.x == 0
        figure = other() if fails.all() else select(fails, other(), chosen()) if fails.any() else chosen()
        figure = select(unknown, UNKNOWN, figure)
        return Figure(figure.x, merged([figure.caveats, test.caveats])) if test.caveats else figure

    def look_up(self, name: str, supplied: Mapping[str, Figure]) -> Figure:
        """A figure from the first table that has it."""
        found = Figure(UNKNOWN.x, self.context.caveat(Caveat("missing", name), np.True_))
        for table in self.product.figures.get(name, ()):
            keys = [supplied.get(key) or self.symbol(key) for key in table.keys]
            steps = [supplied.get(step) or self.symbol(step) for step in table.steps]
            rows = table.find([key.x for key in keys], [step.x for step in steps])
            x = table.floats(name)[rows]
            if (fills := np.isnan(found.x) & ~np.isnan(x)).any():
                self.found_in(name, table, rows)
                caveats = [part.caveats for part in (*keys, *steps)]
                if table.estimated is not None:
                    caveats.append(self.context.caveat(Caveat("estimated", name), table.estimated[rows]))
                found = select(fills, Figure(x, merged(caveats)), found)
                if not np.isnan(found.x).any():
                    break
        return found

    def found_in(self, name: str, table: DataTable, rows: Any) -> None:
        """Called for each table that gives a figure, for a trace to record."""

    def node(self, node: ast.expr) -> Figure:
        match node:
            case ast.Name(id=name):
                return Figure(np.float64(CONSTANTS[name])) if name in CONSTANTS else self.symbol(name)
            case ast.Constant():
                return Figure(np.float64(as_float(constant(node) or 0.0)))
            case ast.BinOp(left=left, op=op, right=right):
                return _apply(_ARITHMETIC[type(op)], self.node(left), self.node(right))
            case ast.Compare():
                return self._compare(node)
            case ast.BoolOp(op=op, values=values):
                return connect(map(self.node, values), float(isinstance(op, ast.Or)))
            case ast.IfExp(test=test, body=body, orelse=orelse):
                return self._branch(self.node(test), lambda: self.node(body), lambda: self.node(orelse))
            case ast.UnaryOp(op=ast.Not(), operand=operand):
                return _truth(lambda x: x == 0, self.node(operand))
            case ast.UnaryOp(op=op, operand=operand):
                return _apply(np.negative if isinstance(op, ast.USub) else np.positive, self.node(operand))
            case ast.Call(func=ast.Name(id=name), args=arguments, keywords=[]):
                return self._call(name, arguments)
            case ast.Call(func=ast.Name(id=name), keywords=keys):
                return self.look_up(name, {str(key.arg): self.node(key.value) for key in keys})
        raise AssertionError(f"the parser let {ast.dump(node)} through")

    def _compare(self, node: ast.Compare) -> Figure:
        left, (op, *_), (right, *_) = self.node(node.left), node.ops, node.comparators
        if isinstance(right, ast.List | ast.Tuple):
            items = [as_float(constant(item) or 0.0) for item in right.elts]
            inside = reduce(np.logical_or, (left.x == item for item in items), np.False_)
            return _truth(lambda _: inside == isinstance(op, ast.In), left)
        sides = [left, *map(self.node, node.comparators)]
        parts = [_truth(_ORDERINGS[type(op)], *sides[k : k + 2]) for k, op in enumerate(node.ops)]
        return parts[0] if len(parts) == 1 else connect(parts, 0)

    def _call(self, name: str, arguments: list[ast.expr]) -> Figure:
        if name in _FUNCTIONS:
            return _apply(_FUNCTIONS[name], *map(self.node, arguments))
        if name == "stated":
            asked = arguments[0].id if isinstance(arguments[0], ast.Name) else constant(arguments[0])
            flags = [[float(asked in case.stated)] for case in self.context.cases]
            return Figure(np.array(flags) if [0] in flags and [1] in flags else np.float64(flags[0][0]))
        figure = self.node(arguments[0])
        if name == "known":
            return Figure(np.float64(1) - np.isnan(figure.x))
        if name == "rough":
            return Figure(figure.x)
        if name == "assumed":
            return Figure(np.float64(0) + figure.doubtful)
        if name == "first":
            for argument in arguments[1:]:
                if not (lacking := np.isnan(figure.x)).any():
                    break
                other = self.node(argument)
                figure = select(lacking & ~np.isnan(other.x), other, figure)
            return figure
        caveats = {caveat: where.any(axis=0) if where.ndim == 2 else where for caveat, where in figure.caveats.items()}
        cases = self.context.cases
        x = figure.x + np.zeros((len(cases), 1))
        if name == "highest":
            return Figure(x.max(axis=0), caveats)
        parts = [(case.cycle, case.weight) if name == "total" else (case.run, 1) for case in cases]
        totals = {group: np.zeros(x.shape[1]) for group, _ in parts}
        for (group, weight), row in zip(parts, x, strict=True):
            totals[group] += weight * row if weight else 0
        return Figure(np.array([totals[group] for group, _ in parts]), caveats)


def _apply(function: Callable[..., Any], *parts: Figure) -> Figure:
    with np.errstate(all="ignore"):
        x = function(*(part.x for part in parts))
    doubted = [part.caveats for part in parts if part.caveats]
    return Figure(x, doubted[0] if len(doubted) == 1 else merged(doubted))


def _truth(test: Callable[..., Any], *parts: Figure) -> Figure:
    def decided(*sides: Any) -> Any:
        unknown = reduce(np.logical_or, map(np.isnan, sides))
        return np.where(unknown, np.nan, test(*sides)) if unknown.any() else np.asarray(test(*sides), dtype=float)

    return _apply(decided, *parts)
