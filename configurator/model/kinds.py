"""What each expression can come to, so that a rule which treats text as a number or as a condition is refused.

Formulas see every value as a float. Unchecked, `require: thermistor` or `motor > 5` would simply always hold.
"""

import ast
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from configurator.errors import InputError, did_you_mean, quoted
from configurator.files.data import OURS
from configurator.model.expressions import CONSTANTS, Expression, constant
from configurator.model.product import Product
from configurator.model.values import Value, literal

_MATCHING = (ast.Eq, ast.NotEq, ast.In, ast.NotIn)


@dataclass(frozen=True)
class Kind:
    """With none of these, nothing is known of it."""

    truth: bool = False
    number: bool = False
    texts: frozenset[str] = frozenset()


def _either(kinds: Iterable[Kind]) -> Kind:
    kinds = list(kinds)
    texts = frozenset[str]().union(*(kind.texts for kind in kinds))
    return Kind(any(kind.truth for kind in kinds), any(kind.number for kind in kinds), texts)


def _of_values(values: Iterable[Value | None]) -> Kind:
    distinct = set(values) - {None}
    texts = frozenset(value for value in distinct if isinstance(value, str))
    return Kind(number=len(texts) < len(distinct), texts=texts)


class Kinds:
    """For expressions whose names all lead somewhere, and not in a circle."""

    def __init__(self, product: Product) -> None:
        self.product = product
        self._names: dict[str, Kind] = {}

    def of_name(self, name: str) -> Kind:
        if name not in self._names:
            self._names[name] = self._of_name(name)
        return self._names[name]

    def _of_name(self, name: str) -> Kind:
        product = self.product
        if feature := product.features.get(name):
            return _of_values(map(feature.for_formulas, (*feature.values, *feature.withheld)))
        if about := product.input_symbols.get(name):
            return _of_values(about.choices) if about.choices else Kind(number=True)
        if name in product.case_symbols:
            return _of_values(product.case_symbols[name])
        if name in product.formulas:
            # Ours keep words such as `any` out of a figure by conditions that are not followed here.
            if product.symbol(name).unit and product.formulas[name][0].value.place.startswith(OURS):
                return Kind(number=True)
            return _either(self.of(formula.value.tree) for formula in product.formulas[name])
        return _either(_of_values(table.figures[name]) for table in product.figures.get(name, ()))

    def of(self, node: ast.expr) -> Kind:
        match node:
            case ast.Constant(value=bool()) | ast.Compare() | ast.BoolOp() | ast.UnaryOp(op=ast.Not()):
                return Kind(truth=True)
            case ast.Constant():
                return _of_values([constant(node)])
            case ast.Name(id="unknown"):
                return Kind()
            case ast.Name(id=name) | ast.Call(func=ast.Name(id=name), args=[]) if name not in CONSTANTS:
                return self.of_name(name)
            case ast.IfExp(body=body, orelse=orelse):
                return _either(map(self.of, (body, orelse)))
            case ast.Call(func=ast.Name(id="first"), args=parts):
                return _either(map(self.of, parts))
            case ast.Call(func=ast.Name(id="known" | "assumed" | "stated")):
                return Kind(truth=True)
        return Kind(number=True)

    def mistakes(self, conditions: Iterable[Expression], value: Expression | None = None) -> Iterator[InputError]:
        """Those of one rule or formula."""
        conditions = list(conditions)
        expressions = [*conditions, *([value] if value else [])]
        # A name such as speed_class is a number or a word. An entry that asks which may go on to use the number.
        asked = {
            ast.unparse(node.left)
            for expression in expressions
            for node in ast.walk(expression.tree)
            if isinstance(node, ast.Compare) and isinstance(node.ops[0], _MATCHING)
        }
        for expression in expressions:
            messages = [*self._as_condition(expression.tree)] if expression in conditions else []
            messages += (message for node in ast.walk(expression.tree) for message in self._in_node(node, asked))
            yield from (InputError(message, expression.place) for message in messages)

    def _in_node(self, node: ast.AST, asked: set[str]) -> Iterator[str]:
        numbers: list[ast.expr] = []
        match node:
            case ast.Name(id=name) if name in CONSTANTS and name in self.product.features:
                yield f"{name} is a constant in rules; give the feature another name"
            case ast.BoolOp(values=parts):
                yield from (message for part in parts for message in self._as_condition(part))
            case ast.UnaryOp(op=ast.Not(), operand=part) | ast.IfExp(test=part):
                yield from self._as_condition(part)
            case ast.UnaryOp(operand=part):
                numbers = [part]
            case ast.BinOp(left=left, right=right):
                numbers = [left, right]
            case ast.Call(func=ast.Name(id=name), args=parts) if name not in ("first", "known", "assumed", "stated"):
                numbers = parts
            case ast.Compare(left=first, ops=ops, comparators=others):
                for op, left, right in zip(ops, (first, *others), others, strict=False):
                    if isinstance(op, _MATCHING):
                        for item in right.elts if isinstance(right, ast.List | ast.Tuple) else [right]:
                            yield from self._never_equal(left, item)
                            yield from self._never_equal(item, left)
                    else:
                        numbers += (left, right)
        for part in numbers:
            kind, text = self.of(part), ast.unparse(part)
            if kind.texts and not kind.number:
                yield f"{text} is text, not a number; compare it with ==, != or in"
            elif kind.texts and text not in asked:
                word = min(kind.texts)
                yield f'{text} may be {quoted(word)}, which is no number; say what holds then, as in {text} != "{word}"'

    def _as_condition(self, node: ast.expr) -> Iterator[str]:
        kind, text = self.of(node), ast.unparse(node)
        if kind.texts or kind.number:
            example = f'== "{max(kind.texts)}"' if kind.texts else "> 0"
            yield f"{text} is no condition; compare it, as in {text} {example}"

    def _never_equal(self, node: ast.expr, other: ast.expr) -> Iterator[str]:
        kind, value, text = self.of(node), constant(other), ast.unparse(node)
        if value is None or constant(node) is not None or kind == Kind():
            return
        feature = self.product.features.get(text)
        parent = feature and self.product.features.get(feature.of, feature)
        if not isinstance(value, str):
            if not (kind.number or kind.truth):
                yield f"{text} is text and never {ast.unparse(other)}; write its value in quotes"
        elif kind.number and not isinstance(literal(value), str):
            yield f"{text} is a number; write {value} without quotes"
        # Patterns bring more values than the listed ones.
        elif value not in kind.texts and not (parent and parent.patterns):
            yield f"unknown {text} {quoted(value)}{did_you_mean(value, sorted(kind.texts))}"
