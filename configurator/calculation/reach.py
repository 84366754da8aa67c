"""Which inputs and features a result really rests on: the walk back from it along the branches that were taken."""

import ast
from functools import lru_cache
from typing import Any

from configurator.calculation.evaluate import Evaluator
from configurator.calculation.figure import ALL, NONE, both, either, mask, missing, outside
from configurator.calculation.judge import judge
from configurator.model.expressions import CONSTANTS, Expression
from configurator.model.product import Product
from configurator.model.rules import Rule

# Stands for the directions and repeats of a cycle, which only `total` reads.
CYCLE = "#cycle"


class Reach:
    """`read` has, for each input and feature, in which cases and rows its value counted."""

    def __init__(self, evaluator: Evaluator) -> None:
        self.evaluator, self.product = evaluator, evaluator.product
        self.read: dict[str, Any] = {}
        # If there are such symbols, only the way to them is walked.
        self.wanted: set[str] | None = None
        self._walked: dict[str, Any] = {}

    def may_read(self, roots: frozenset[str]) -> bool:
        return self.wanted is None or CYCLE in self.wanted or not self.wanted.isdisjoint(roots)

    def rule(self, rule: Rule) -> None:
        """Counts what decided the rule, and a condition that alone keeps it from applying."""
        verdict = judge(self.evaluator, rule, margin=False)
        decided = both(both(verdict.applies, outside(verdict.skipped)), outside(verdict.met.unknown))
        for part in rule.when:
            if self.may_read(self.product.expression_roots(part)):
                alone = NONE if rule.needs else self.evaluator.test(part.tree).fails
                for other in rule.when if alone is not NONE else ():
                    alone = alone if other is part else both(alone, outside(self.evaluator.test(other.tree).fails))
                self.node(part.tree, either(decided, alone))
        if rule.require:
            self.node(rule.require.tree, decided)
        for name in rule.table.keys if rule.table is not None else (rule.matrix.feature,) if rule.matrix else ():
            self.symbol(name, decided)

    def symbol(self, name: str, where: Any, supplied: frozenset[str] = frozenset()) -> None:
        if name in self.evaluator.context.inputs or name in self.product.features:
            if where is not NONE and (self.wanted is None or name in self.wanted):
                self.read[name] = either(self.read.get(name, NONE), where)
            return
        if not supplied:
            walked = self._walked.get(name, NONE)
            where, self._walked[name] = both(where, outside(walked)), either(where, walked)
            if where is NONE:
                return
        for formula in () if supplied else self.product.formulas.get(name, ()):
            holds = self._conditions(formula.when, where)
            self.node(formula.value.tree, holds)
            if (where := both(where, outside(holds))) is NONE:
                return
        for table in self.product.figures.get(name, ()):
            for key in {*table.keys, *table.steps} - supplied:
                self.symbol(key, where)

    def _conditions(self, parts: tuple[Expression, ...], where: Any) -> Any:
        for part in parts:
            if where is not NONE:
                self.node(part.tree, where)
                where = both(where, outside(self.evaluator.test(part.tree).fails))
        return where

    def node(self, node: ast.expr, where: Any) -> None:
        if where is NONE or not self._leads_on(node):
            return
        match node:
            case ast.Name(id=name) if name not in CONSTANTS:
                self.symbol(name, where)
            case ast.BinOp(left=left, op=op, right=right):
                for part, other in ((left, right), (right, left)):
                    if self._leads_on(part):
                        self.node(
                            part, both(where, mask(self._value(other) != 0)) if isinstance(op, ast.Mult) else where
                        )
            case ast.IfExp(test=test, body=body, orelse=orelse):
                fails = self.evaluator.test(test).fails
                self.node(test, where)
                self.node(body, both(where, outside(fails)))
                self.node(orelse, both(where, fails))
            case ast.BoolOp(op=op, values=parts):
                for part in parts:
                    if where is not NONE:
                        self.node(part, where)
                        where = both(where, mask(self._value(part) != isinstance(op, ast.Or)))
            case ast.Call(func=ast.Name(id=name), args=parts, keywords=keys):
                self._call(name, parts, keys, where)
            case ast.Compare(left=left, comparators=others):
                for part in (left, *others):
                    self.node(part, where)
            case ast.UnaryOp(operand=operand):
                self.node(operand, where)

    def _leads_on(self, node: ast.expr) -> bool:
        return type(node) is not ast.Constant and (self.wanted is None or self.may_read(_roots(self.product, node)))

    def _call(self, name: str, parts: list[ast.expr], keys: list[ast.keyword], where: Any) -> None:
        if keys:
            self.symbol(name, where, frozenset(str(key.arg) for key in keys))
            parts = [key.value for key in keys]
        elif name in ("known", "assumed", "stated"):
            # These ask whether there is a figure, not for its value.
            return
        elif name in ("total", "cycle_sum", "highest") and where.ndim == 2:
            where = mask(where.any(axis=0))
        if name == "total" and not keys:
            self.read[CYCLE] = ALL
        for part in parts:
            if name == "first" and not keys and where is not NONE:
                lacking = missing(self._value(part))
                self.node(part, both(where, outside(lacking)))
                where = both(where, lacking)
            else:
                self.node(part, where)

    def _value(self, node: ast.expr) -> Any:
        return self.evaluator.node(node).x


@lru_cache(1 << 14)
def _roots(product: Product, node: ast.expr) -> frozenset[str]:
    """All that a part of an expression could rest on."""
    match node:
        case ast.Name(id=name):
            return frozenset() if name in CONSTANTS else product.symbol_roots(name)
        case ast.Call(func=ast.Name(id=name), keywords=[_, *_] as keys):
            own = product.roots([(name, frozenset(str(key.arg) for key in keys))])
            return own.union(*(_roots(product, key.value) for key in keys))
    parts = node.args if isinstance(node, ast.Call) else ast.iter_child_nodes(node)
    return frozenset[str]().union(*(_roots(product, part) for part in parts if isinstance(part, ast.expr)))
