"""Walks the tree of an expression. What its names stand for is left to the evaluator."""

import ast
from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from functools import reduce
from typing import Any

import numpy as np

from configurator.calculation import operators
from configurator.calculation.cases import Case
from configurator.calculation.figure import (
    NONE,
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
from configurator.model.expressions import Expression, constant, request_part


class Interpreter(ABC):
    def __init__(self, cases: Sequence[Case], settled: Mapping[ast.expr, Truth], symbols: dict[str, Figure]) -> None:
        self._all_cases, self._settled, self.symbols = cases, settled, symbols
        self._figures: dict[ast.expr, Figure] = {}
        self._truths: dict[ast.expr | str | tuple[Expression, ...], Truth] = {}

    @abstractmethod
    def _symbol(self, name: str) -> Figure: ...

    @abstractmethod
    def _look_up(self, name: str, supplied: Mapping[str, Figure]) -> Figure: ...

    def _node(self, node: Any) -> Figure:
        # This is the innermost loop of every question, where `match` would take twice as long.
        kind = type(node)
        if kind is ast.Name:
            return self.symbols.get(node.id) or self._symbol(node.id)
        if kind is ast.BinOp:
            left, right = self._node(node.left), self._node(node.right)
            return Figure(operators.ARITHMETIC[type(node.op)](left.x, right.x), merged(left.caveats, right.caveats))
        if kind is ast.Constant:
            return operators.literal(node)
        if kind is ast.IfExp:
            return branch(self._test(node.test), lambda: self._node(node.body), lambda: self._node(node.orelse))
        if kind is ast.Call and node.keywords:
            return self._look_up(node.func.id, {key.arg: self._node(key.value) for key in node.keywords})
        if kind is ast.Call:
            return self._call(node.func.id, node.args)
        if kind is ast.UnaryOp and not isinstance(node.op, ast.Not):
            figure = self._node(node.operand)
            return Figure(-figure.x, figure.caveats) if isinstance(node.op, ast.USub) else figure
        return self._test(node).figure()

    def _test(self, node: Any) -> Truth:
        if settled := self._settled.get(node):
            return settled
        kind = type(node)
        if kind is ast.Name:
            return self._truths.get(node.id) or self._truths.setdefault(node.id, self._node(node).truth())
        if kind is ast.BoolOp:
            return connect(map(self._test, node.values), isinstance(node.op, ast.Or))
        if kind is ast.UnaryOp and isinstance(node.op, ast.Not):
            truth = self._test(node.operand)
            return Truth(truth.fails, truth.unknown, truth.caveats)
        if kind is not ast.Compare:
            return self._node(node).truth()
        if isinstance(node.comparators[0], ast.List | ast.Tuple):
            return operators.among(node.ops[0], self._node(node.left), node.comparators[0])
        sides = [self._figures.get(side) or self._node(side) for side in (node.left, *node.comparators)]
        parts = list(map(operators.compare, node.ops, sides, sides[1:]))
        return parts[0] if len(parts) == 1 else connect(parts, False)

    def _call(self, name: str, arguments: list[ast.expr]) -> Figure:
        if function := operators.FUNCTIONS.get(name):
            parts = [self._node(argument) for argument in arguments]
            return Figure(function(*(part.x for part in parts)), reduce(merged, (part.caveats for part in parts)))
        if name == "stated":
            asked = arguments[0].id if isinstance(arguments[0], ast.Name) else request_part(constant(arguments[0]))
            return Truth(mask(np.array([[asked in case.stated] for case in self._all_cases]))).figure()
        figure = self._node(arguments[0])
        if name == "known":
            return Truth(outside(missing(figure.x))).figure()
        if name == "rough":
            return Figure(figure.x)
        if name == "assumed":
            return Truth(figure.doubtful).figure()
        if name != "first":
            return operators.across_cases(name, figure, self._all_cases)
        for argument in arguments[1:]:
            if (lacking := missing(figure.x)) is NONE:
                break
            other = self._node(argument)
            figure = select(both(lacking, outside(missing(other.x))), other, figure)
        return figure
