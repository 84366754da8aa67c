"""Which features a line settles, as far as a rule for its brake asks whether they are stated."""

import re
from collections.abc import Iterable, Mapping
from functools import cache

from configurator.calculation.evaluate import Context
from configurator.calculation.relevance import relevant
from configurator.model.product import Product
from configurator.model.rules import Rule
from configurator.model.values import Value
from configurator.request.settled import asked_for, settled
from configurator.search.search import Search

_STATED = re.compile(r"stated\(\s*(\w+)\s*\)")
_NOTHING = frozenset[str]()


class Settling:
    """Lines that differ in this are compiled apart, so a feature counts only for the brakes whose rules ask."""

    def __init__(self, search: Search) -> None:
        self._search, product = search, search.product
        self._families = {} if product.foreign else product.figure_by("brake_family", "brake")
        self._sources = cache(self._sources_for)
        self._settled = cache(lambda asked, items: asked & settled(product, dict(items)))

    def of(self, stated: Mapping[str, tuple[Value, ...]]) -> frozenset[str]:
        family = stated.get("brake_family", ("",))[0] or self._families.get(stated.get("brake", ("",))[0], "")
        asked, sources = self._sources(family)
        if sources.isdisjoint(stated):
            return _NOTHING
        return frozenset(self._settled(asked, tuple((name, stated[name]) for name in sources if name in stated)))

    def _sources_for(self, family: Value) -> tuple[frozenset[str], frozenset[str]]:
        """The features that are asked for, and those from which they may follow."""
        product = self._search.product
        asked = frozenset(asked_for(product))
        if asked and not product.foreign and (code := product.features["brake_family"].codes.get(family)) is not None:
            context = Context(product, self._search.request.cases, {"brake_family": code})
            asked &= _asked_by(product, relevant(context, product.rules))
        return asked, asked | {product.features[name].of for name in asked}


def _asked_by(product: Product, rules: Iterable[Rule]) -> set[str]:
    left = [part for rule in rules for part in (*rule.when, rule.require) if part]
    seen: set[str] = set()
    asked: set[str] = set()
    while left:
        expression = left.pop()
        asked.update(_STATED.findall(expression.text))
        for name in {name for name, _ in expression.uses} - seen:
            seen.add(name)
            left += (part for formula in product.formulas.get(name, ()) for part in (*formula.when, formula.value))
    return asked
