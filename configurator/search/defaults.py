"""The value that a feature takes where the request does not choose one."""

from dataclasses import replace
from functools import lru_cache

from configurator.model.expressions import parse
from configurator.model.features import Feature
from configurator.model.product import Product
from configurator.model.rules import Rule
from configurator.model.sources import Source
from configurator.model.values import Value
from configurator.request.choices import Choices


def default_of(product: Product, feature: Feature, choices: Choices, loaded: bool) -> tuple[Value, ...]:
    """The default of a feature that is not chosen; two if only some of the chosen values imply another."""
    if feature.default is None or feature.name in choices:
        return ()
    found = {feature.default}
    for name, implies in feature.implied_by.items():
        if values := _chosen(product, name, choices):
            implied = {implies.get(value, feature.default) for value in values}
            if feature.default not in implied:
                return tuple(value for value in feature.values if value in implied)
            found |= implied
    return () if feature.default_needs and not loaded else tuple(value for value in feature.values if value in found)


def _chosen(product: Product, name: str, choices: Choices) -> tuple[Value, ...]:
    feature = product.features[name]
    if feature.of not in choices:
        return choices.get(name, ())
    codes = product.features[feature.of].codes
    return tuple(feature.values[product.derived[name][codes[value]]] for value in choices[feature.of])


def with_implied_rules(product: Product, defaults: Choices, choices: Choices) -> Product:
    """With a rule for each default that differs among the chosen values."""
    features = [product.features[name] for name, values in defaults.items() if len(values) > 1]
    by = tuple((f, tuple(name for name in f.implied_by if _chosen(product, name, choices))) for f in features)
    return _with_rules(product, by) if by else product


@lru_cache(16)
def _with_rules(product: Product, by: tuple[tuple[Feature, tuple[str, ...]], ...]) -> Product:
    # The same rules give the same product, so what was compiled for it is found again.
    return replace(product, rules=(*product.rules, *(_implied_rule(*each) for each in by)), _roots={})


def _implied_rule(feature: Feature, chosen: tuple[str, ...]) -> Rule:
    cases = [
        f"{implied!r} if {name} == {value!r} else "
        for name in chosen
        for value, implied in feature.implied_by[name].items()
    ]
    require = parse(f"{feature.name} == ({''.join(cases)}{feature.default!r})", "")
    title = f"Unless it is chosen, the {feature.name} follows from {' and '.join(feature.implied_by)}"
    return Rule(f"default_{feature.name}", title, "", Source({"document": "own"}), require=require)
