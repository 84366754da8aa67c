"""Which features the user has settled, for the rules that must not let the solver settle them."""

import ast
from collections.abc import Mapping
from functools import lru_cache

from configurator.model.product import Product
from configurator.model.values import Value


@lru_cache(16)
def asked_for(product: Product) -> tuple[str, ...]:
    """The features of which some rule asks whether they are `stated`."""
    expressions = [part for rule in product.rules for part in (*rule.when, rule.require) if part]
    expressions += [part for each in product.formulas.values() for f in each for part in (*f.when, f.value)]
    found = set()
    for node in (node for part in expressions if "stated" in part.text for node in ast.walk(part.tree)):
        match node:
            case ast.Call(func=ast.Name(id="stated"), args=[ast.Name(id=name)]):
                found.add(name)
    return tuple(name for name in product.features if name in found)


def settled(product: Product, choices: Mapping[str, tuple[Value, ...]]) -> frozenset[str]:
    """Those of them that the choices leave one value, also by way of the feature that they follow from."""
    found = set()
    for name in asked_for(product.listed or product):
        feature = product.features[name]
        left = set(choices.get(name, ()))
        if len(left) != 1 and feature.of in choices:
            codes = product.features[feature.of].codes
            follow = {feature.values[product.derived[name][codes[v]]] for v in choices[feature.of] if v in codes}
            left = left & follow if left else follow
        if len(left) == 1:
            found.add(name)
    return frozenset(found)
