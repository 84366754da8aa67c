"""The rules that a request and its fixed features do not rule out."""

from collections.abc import Hashable, Iterable, Mapping, Sequence
from functools import cache
from typing import NamedTuple

from configurator.calculation.cases import Case, amounts, changed, has_application, shape
from configurator.calculation.evaluate import Context
from configurator.calculation.figure import ALL, missing
from configurator.model.expressions import Expression
from configurator.model.rules import Rule
from configurator.solver.shelf import Shelf


class _Possible(NamedTuple):
    # Each rule with those of its conditions that the amounts of the load settle.
    rules: Sequence[tuple[Rule, tuple[Expression, ...]]]
    # Whether each of those conditions surely fails for these cases.
    cases: Sequence[Case]
    never: Mapping[Expression, bool]

    @property
    def cells(self) -> int:
        return len(self.rules)


_possible: Shelf[Hashable, _Possible] = Shelf(items=256, cells=1_000_000)


def relevant(context: Context, rules: Iterable[Rule]) -> list[Rule]:
    return [rule for rule, _ in _without_amounts(context, rules, frozenset()).rules]


def rules_of(context: Context) -> list[Rule]:
    """`relevant` for all rules of the product. What no amount decides is kept for the next load."""
    product, cases = context.product, context.cases
    key = product, shape(product, cases), *context.fixed.items()
    possible = _possible.get(key, lambda: _without_amounts(context, product.rules, amounts(product, cases)))
    differ = changed(possible.cases, cases)
    failing = {
        part
        for part, before in possible.never.items()
        if (before if differ.isdisjoint(product.expression_roots(part)) else _never(context, part))
    }
    return [rule for rule, parts in possible.rules if failing.isdisjoint(parts)]


def _without_amounts(context: Context, rules: Iterable[Rule], varying: frozenset[str]) -> _Possible:
    product, application = context.product, has_application(context.cases)

    @cache
    def verdict(part: Expression) -> bool | None:
        """Whether it surely fails, or None if that depends on an amount."""
        if context.scope(roots := product.expression_roots(part)):
            return False
        return _never(context, part) if varying.isdisjoint(roots) else None

    possible = (rule for rule in rules if application or not product.needs_application(product.rule_roots(rule)))
    left = (rule for rule in possible if not any(map(verdict, rule.when)))
    found = [(rule, tuple(part for part in rule.when if verdict(part) is None)) for rule in left]
    return _Possible(found, context.cases, {part: _never(context, part) for _, parts in found for part in parts})


def _never(context: Context, part: Expression) -> bool:
    truth = context.grid(()).test(part.tree)
    return truth.fails is ALL and not truth.caveats


def always_skipped(context: Context, rule: Rule) -> bool:
    settled = (name for name in rule.needs if not context.scope(context.product.symbol_roots(name)))
    return bool(rule.needs) and any(missing(context.grid(()).symbol(name).x) is ALL for name in settled)
