"""Which inputs and features a result really rests on: the walk back from it along the branches that were taken."""

import ast
from typing import Any

import numpy as np

from configurator.calculation.evaluate import Evaluator
from configurator.calculation.judge import judge
from configurator.model.expressions import CONSTANTS, Expression
from configurator.model.rules import Rule

# Stands for the directions and repeats of a cycle, which only `total` reads.
CYCLE = "#cycle"


class Reach:
    """`read` has, for each input and feature, in which cases and rows its value counted."""

    def __init__(self, evaluator: Evaluator) -> None:
        self.evaluator, self.product = evaluator, evaluator.product
        self.read: dict[str, Any] = {}
        self._walked: dict[str, Any] = {}

    def rule(self, rule: Rule) -> None:
        """Counts what decided the rule, and a condition that alone keeps it from applying."""
        verdict = judge(self.evaluator, rule)
        decided = verdict.applies & ~verdict.skipped & ~np.isnan(verdict.met.x)
        fails = [self.evaluator.expression(part).x == 0 for part in rule.when]
        alone = sum(np.asarray(each, dtype=int) for each in fails) == 1
        for part, failing in zip(rule.when, fails, strict=True):
            self.node(part.tree, decided | (failing & alone & (not rule.needs)))
        if rule.require:
            self.node(rule.require.tree, decided)
        for name in rule.table.keys if rule.table is not None else (rule.matrix.feature,) if rule.matrix else ():
            self.symbol(name, decided)

    def symbol(self, name: str, where: Any, supplied: frozenset[str] = frozenset()) -> None:
        if not where.any():
            return
        if name in self.evaluator.context.inputs or name in self.product.features:
            self.read[name] = self.read.get(name, False) | where
            return
        if not supplied:
            walked = self._walked.get(name, np.False_)
            where, self._walked[name] = where & ~walked, where | walked
        for formula in () if supplied else self.product.formulas.get(name, ()):
            holds = self._conditions(formula.when, where)
            self.node(formula.value.tree, holds)
            where = where & ~holds
        for table in self.product.figures.get(name, ()):
            for key in {*table.keys, *table.steps} - supplied:
                self.symbol(key, where)

    def _conditions(self, parts: tuple[Expression, ...], where: Any) -> Any:
        for part in parts if where.any() else ():
            self.node(part.tree, where)
            where = where & (self.evaluator.expression(part).x != 0)
        return where

    def node(self, node: ast.expr, where: Any) -> None:
        if not where.any():
            return
        match node:
            case ast.Name(id=name) if name not in CONSTANTS:
                self.symbol(name, where)
            case ast.IfExp(test=test, body=body, orelse=orelse):
                taken = self._value(test) != 0
                self.node(test, where)
                self.node(body, where & taken)
                self.node(orelse, where & ~taken)
            case ast.BinOp(left=left, op=ast.Mult(), right=right):
                self.node(left, where & (self._value(right) != 0))
                self.node(right, where & (self._value(left) != 0))
            case ast.BoolOp(op=op, values=parts):
                for part in parts:
                    self.node(part, where)
                    where = where & (self._value(part) != isinstance(op, ast.Or))
            case ast.Call(func=ast.Name(id=name), args=parts, keywords=keys):
                self._call(name, parts, keys, where)
            case _:
                for child in ast.iter_child_nodes(node):
                    if isinstance(child, ast.expr):
                        self.node(child, where)

    def _call(self, name: str, parts: list[ast.expr], keys: list[ast.keyword], where: Any) -> None:
        if keys:
            self.symbol(name, where, frozenset(str(key.arg) for key in keys))
            parts = [key.value for key in keys]
        elif name in ("known", "assumed", "stated"):
            # These ask whether there is a figure, not for its value.
            return
        elif name in ("total", "cycle_sum", "highest") and where.ndim == 2:
            where = where.any(axis=0)
        if name == "total" and not keys:
            self.read[CYCLE] = np.True_
        for part in parts:
            if name == "first" and not keys:
                lacking = np.isnan(self._value(part))
                self.node(part, where & ~lacking)
                where = where & lacking
            else:
                self.node(part, where)

    def _value(self, node: ast.expr) -> Any:
        return self.evaluator.node(node).x
