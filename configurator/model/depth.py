"""How deeply a user's formulas rest on each other. Working them out is recursive, so the depth has limits."""

import ast
from collections.abc import Iterable

from configurator import limits
from configurator.errors import LimitError
from configurator.model.expressions import Expression, Use
from configurator.model.product import Product


class Depths:
    """For expressions whose names all lead somewhere, and not in a circle."""

    def __init__(self, product: Product) -> None:
        self.product = product
        self._known: dict[Use, tuple[int, int]] = {}

    def check(self, expressions: Iterable[Expression], uses: Iterable[Use], place: str) -> None:
        steps, levels = self._below(expressions, uses, 0)
        if steps > limits.FORMULA_CHAIN or levels > limits.FORMULA_LEVELS:
            limit = f"{limits.FORMULA_CHAIN} steps or {limits.FORMULA_LEVELS} levels of nesting"
            raise LimitError(f"formulas rest on each other past the limit of {limit}", place)

    def _below(self, expressions: Iterable[Expression], uses: Iterable[Use], above: int) -> tuple[int, int]:
        """The longest chain of names, and at most how many levels of nesting lie along one."""
        parts = [self._of(use, above) for use in uses]
        own = max((_levels(expression.tree) for expression in expressions), default=0)
        return max((steps for steps, _ in parts), default=0), own + max((levels for _, levels in parts), default=0)

    def _of(self, use: Use, above: int) -> tuple[int, int]:
        if self.product.is_root(use):
            return 0, 0
        if above > limits.FORMULA_CHAIN:
            return 1, 0
        if use not in self._known:
            formulas = self.product.formulas.get(use[0], ())
            expressions = [expression for formula in formulas for expression in (*formula.when, formula.value)]
            steps, levels = self._below(expressions, (part for part, _ in self.product.parts(use, "")), above + 1)
            # Each further case of a formula is tried inside the one before.
            self._known[use] = steps + 1, levels + len(formulas)
        return self._known[use]


def _levels(node: ast.AST) -> int:
    parts = (part for part in ast.iter_child_nodes(node) if isinstance(part, ast.expr | ast.keyword))
    return 1 + max(map(_levels, parts), default=0)
