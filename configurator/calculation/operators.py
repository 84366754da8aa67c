"""What the operators and functions of the formula language do."""

import ast
import operator
from collections.abc import Callable, Sequence
from functools import lru_cache, reduce
from typing import Any

import numpy as np

from configurator.calculation.cases import Case
from configurator.calculation.figure import NONE, Figure, Truth, either, mask, merged, missing, outside
from configurator.model.expressions import constant
from configurator.model.values import as_float


def _lesser(one: Any, other: Any) -> Any:
    # On single figures NumPy's functions take ten times as long. Here too a missing figure gives a missing one.
    if isinstance(one, float) and isinstance(other, float):
        return one if one <= other or one != one else other
    return np.minimum(one, other)


def _greater(one: Any, other: Any) -> Any:
    if isinstance(one, float) and isinstance(other, float):
        return one if one >= other or one != one else other
    return np.maximum(one, other)


ARITHMETIC: dict[type, Callable[[Any, Any], Any]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: lambda base, power: base * base if isinstance(power, float) and power == 2 else np.power(base, power),
}
FUNCTIONS: dict[str, Callable[..., Any]] = {
    "min": lambda *parts: reduce(_lesser, parts),
    "max": lambda *parts: reduce(_greater, parts),
    "abs": abs,
    "sqrt": np.sqrt,
    "floor": np.floor,
    "sin": lambda degrees: np.sin(np.radians(degrees)),
    # Unlike the cosine, this is exactly 0 at 90°.
    "cos": lambda degrees: np.sin(np.radians(90 - degrees)),
}
# A demand that equals its limit on paper must not fail by rounding.
_ROUNDING = 1e-9
_NODES_KEPT = 1 << 14


def _at_most(left: Any, right: Any) -> Any:
    size = min(abs(right), 1e300) if isinstance(right, float) else np.minimum(abs(right), 1e300)
    return left <= right + _ROUNDING * size


_ORDERINGS: dict[type, Callable[[Any, Any], Any]] = {
    ast.Eq: operator.eq,
    ast.NotEq: operator.ne,
    ast.LtE: _at_most,
    ast.GtE: lambda left, right: _at_most(right, left),
    ast.Lt: lambda left, right: outside(_at_most(right, left)),
    ast.Gt: lambda left, right: outside(_at_most(left, right)),
}


def compare(op: ast.cmpop, left: Figure, right: Figure) -> Truth:
    unknown = either(missing(left.x), missing(right.x))
    return Truth.of(_ORDERINGS[type(op)](left.x, right.x), unknown, merged(left.caveats, right.caveats))


def among(op: ast.cmpop, figure: Figure, listed: ast.List | ast.Tuple) -> Truth:
    items, x = _items(listed), figure.x
    inside = np.bool_(x in items) if isinstance(x, float) else reduce(operator.or_, (x == item for item in items), NONE)
    return Truth.of(inside if isinstance(op, ast.In) else outside(inside), missing(x), figure.caveats)


@lru_cache(_NODES_KEPT)
def _items(listed: ast.List | ast.Tuple) -> frozenset[float]:
    return frozenset(literal(item).x for item in listed.elts)


@lru_cache(_NODES_KEPT)
def literal(node: ast.expr) -> Figure:
    return Figure(np.float64(as_float(constant(node) or 0.0)))


def across_cases(name: str, figure: Figure, cases: Sequence[Case]) -> Figure:
    """`highest` of all cases, `total` of each cycle of stops, or `cycle_sum` of each cycle of the motion."""
    caveats = {c: mask(where.any(axis=0)) if where.ndim == 2 else where for c, where in figure.caveats.items()}
    x = figure.x + np.zeros((len(cases), 1))
    if name == "highest":
        return Figure(x.max(axis=0), caveats)
    parts = [(case.cycle, case.weight) if name == "total" else (case.run, 1) for case in cases]
    totals = {group: np.zeros(x.shape[1]) for group, _ in parts}
    for (group, weight), row in zip(parts, x, strict=True):
        totals[group] += weight * row if weight else 0
    return Figure(np.array([totals[group] for group, _ in parts] if len(totals) > 1 else totals[parts[0][0]]), caveats)
