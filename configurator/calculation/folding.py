"""What each formula really rests on, once the branches that cannot be taken are left out.

A request for servomotors never takes the formulas of a BE brake, so its checks need not be judged for each flywheel
and duty. The result holds for every request with the same domains and the same `shape`.
"""

import ast
import math
from collections.abc import Collection, Iterable, Sequence

from configurator.calculation.cases import Case, amounts, has_application
from configurator.calculation.evaluate import Context, Evaluator
from configurator.calculation.figure import ALL, FALSE, NONE, TRUE, Truth, missing
from configurator.model.expressions import CONSTANTS, Expression
from configurator.model.product import Product
from configurator.model.rules import Rule
from configurator.solver.problem import Domains, fixed_codes
from configurator.solver.table import codes_of, grid

# Stands among the features beside any input whose value is no part of the shape.
LOAD = "#load"
Roots = frozenset[str]
_NOTHING: Roots = frozenset()
_LARGEST_GRID = 20_000


class Folding:
    def __init__(self, product: Product, cases: tuple[Case, ...], domains: Domains) -> None:
        self.product, self.domains = product, domains
        self.context = Context(product, cases, fixed_codes(domains))
        self.settled: dict[ast.expr, Truth] = {}
        self.symbols: dict[str, Roots] = dict.fromkeys(CONSTANTS, _NOTHING)
        self.context.settled, self.context.roots = self.settled, self.symbols
        self._amounts = amounts(product, cases)
        self._tests: dict[ast.expr, Roots] = {}
        self._grids: dict[tuple[str, ...], Evaluator] = {}

    def rule(self, rule: Rule) -> Roots | None:
        """None for a rule that never applies, or that is always skipped."""
        if not has_application(self.context.cases) and self.product.needs_application(self.product.rule_roots(rule)):
            return None
        if (when := self._conditions(rule.when)) is None:
            return None
        for name in rule.needs:
            if not self.symbol(name) and missing(self.context.grid(()).symbol(name).x) is ALL:
                return None
        names = [*rule.needs, *(rule.table.keys if rule.table is not None else ())]
        names += filter(None, (rule.matrix.feature, rule.matrix.column) if rule.matrix else ())
        parts = [*map(self.symbol, names), *([self._test(rule.require.tree)] if rule.require else [])]
        # The sides are worked out for the margin, even if the comparison is settled.
        return when.union(*parts, *map(self._node, rule.sides or ()))

    def symbol(self, name: str) -> Roots:
        if name not in self.symbols:
            if name in self.context.inputs:
                roots = frozenset({LOAD, name}) if name in self._amounts else _NOTHING
            elif name in self.product.features:
                roots = _NOTHING if name in self.context.fixed else frozenset({name})
            else:
                roots = self._formulas(name) if name in self.product.formulas else self._tables(name, ())
            self.symbols[name] = roots
        return self.symbols[name]

    def _formulas(self, name: str) -> Roots:
        roots = _NOTHING
        for formula in self.product.formulas[name]:
            if (when := self._conditions(formula.when)) is not None:
                roots |= when | self._node(formula.value.tree)
                if all(self.settled.get(part.tree) is TRUE for part in formula.when):
                    break
        return roots

    def _tables(self, name: str, supplied: Collection[str | None]) -> Roots:
        keys = (key for table in self.product.figures.get(name, ()) for key in (*table.keys, *table.steps))
        return _NOTHING.union(*(self.symbol(key) for key in keys if key not in supplied))

    def _conditions(self, parts: Iterable[Expression]) -> Roots | None:
        return self._connected([part.tree for part in parts], FALSE)

    def _connected(self, parts: Sequence[ast.expr], decisive: Truth) -> Roots | None:
        """None if one part decides."""
        roots = _NOTHING
        for part in parts:
            roots |= self._test(part)
            if self.settled.get(part) is decisive:
                return None
        return roots

    def _test(self, node: ast.expr) -> Roots:
        if node not in self._tests:
            roots = self._parts(node)
            if node not in self.settled and LOAD not in roots and (evaluator := self._everywhere(roots)):
                truth = evaluator.test(node)
                if not truth.caveats and truth.unknown is NONE and (truth.holds is ALL or truth.holds is NONE):
                    self.settled[node] = TRUE if truth.holds is ALL else FALSE
            self._tests[node] = _NOTHING if node in self.settled else roots
        return self._tests[node]

    def _everywhere(self, roots: Roots) -> Evaluator | None:
        scope = self.context.scope(roots)
        if scope not in self._grids:
            codes = {name: codes_of(self.domains[name]) for name in scope}
            if math.prod(map(len, codes.values())) > _LARGEST_GRID:
                return None
            self._grids[scope] = Evaluator(self.context, grid(codes))
        return self._grids[scope]

    def _node(self, node: ast.expr) -> Roots:
        if isinstance(node, ast.Name):
            return self.symbol(node.id)
        return self._test(node) if isinstance(node, ast.BoolOp | ast.Compare) else self._parts(node)

    def _parts(self, node: ast.expr) -> Roots:
        parts: Sequence[ast.expr] = ()
        match node:
            case ast.Name(id=name):
                return self.symbol(name)
            case ast.BinOp(left=left, right=right):
                parts = left, right
            case ast.Compare(left=left, comparators=others):
                parts = left, *others
            case ast.IfExp(test=test, body=body, orelse=orelse):
                roots, truth = self._test(test), self.settled.get(test)
                return roots.union(
                    *map(self._node, [body, orelse] if not truth else [body if truth is TRUE else orelse])
                )
            case ast.BoolOp(op=op, values=values):
                decisive = TRUE if isinstance(op, ast.Or) else FALSE
                if (open_ := self._connected(values, decisive)) is None:
                    self.settled[node] = decisive
                return open_ or _NOTHING
            case ast.UnaryOp(op=op, operand=operand):
                return self._test(operand) if isinstance(op, ast.Not) else self._node(operand)
            case ast.Call(func=ast.Name(id=name), keywords=[_, *_] as keys):
                return self._tables(name, [key.arg for key in keys]).union(*(self._node(key.value) for key in keys))
            case ast.Call(func=ast.Name(id="stated")):
                pass
            case ast.Call(func=ast.Name(id="known" | "assumed"), args=[ast.Name(id=name)]) if name in self._amounts:
                self.symbol(name)
            case ast.Call(func=ast.Name(id=name), args=parts) if name == "first":
                given = [k for k, part in enumerate(parts) if self._is_given(part)]
                parts = parts[: given[0] + 1] if given else parts
            case ast.Call(args=parts):
                pass
        return _NOTHING.union(*map(self._node, parts))

    def _is_given(self, node: ast.expr) -> bool:
        return isinstance(node, ast.Name) and all(node.id in case.values for case in self.context.cases)
