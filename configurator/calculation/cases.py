"""The stops that a configuration must pass: each load case in each direction of travel."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache

from configurator.model.product import Product
from configurator.model.rules import Rule
from configurator.model.values import Value


@dataclass(frozen=True)
class Case:
    name: str
    # The inputs by symbol, and those among them that are assumed.
    values: Mapping[str, Value]
    assumed: frozenset[str] = frozenset()
    # Stops of one cycle add up in `total`, each as often as `weight` says.
    cycle: int = 0
    weight: float = 1
    # The moves of one cycle of the motion add up in `cycle_sum`.
    run: int = 0
    # What `stated` is true of: inputs by symbol, features that have one chosen value, and parts of the request.
    stated: frozenset[str] = frozenset()
    # For each input, the keys of the request that it comes from.
    origins: Mapping[str, frozenset[str]] = field(default_factory=dict)
    # What to say of an assumed input, where a default of the machine is what makes it one.
    assumptions: Mapping[str, str] = field(default_factory=dict)

    @property
    def structure(self) -> tuple[object, ...]:
        """All that formulas see of it but its values."""
        return self.assumed, self.cycle, self.weight, self.run, self.stated

    @property
    def key(self) -> tuple[object, ...]:
        return tuple(sorted(self.values.items())), *self.structure


def has_application(cases: tuple[Case, ...]) -> bool:
    return "direction" in cases[0].values


def shape(product: Product, cases: Sequence[Case]) -> tuple[object, ...]:
    """All of the cases but their amounts: what is stated, and each text, choice and input of a restriction."""
    exact = _exact(product)
    return tuple(
        (
            tuple([(name, v) if name in exact or isinstance(v, str) else name for name, v in case.values.items()]),
            *case.structure,
        )
        for case in cases
    )


def amounts(product: Product, cases: Sequence[Case]) -> frozenset[str]:
    """The inputs whose values are no part of the shape."""
    exact = _exact(product)
    return frozenset(
        name for case in cases for name, v in case.values.items() if not (name in exact or isinstance(v, str))
    )


@lru_cache(16)
def by_load(product: Product) -> tuple[tuple[Rule, ...], tuple[Rule, ...]]:
    """The binding rules that are compiled once, and those that are judged for each load.

    A restriction on a given figure, such as a ratio, is among the latter, or each new figure would compile them all.
    """
    figures = {about.symbol for about in product.inputs.values() if not about.choices}
    binding = [rule for rule in product.rules if not rule.is_note]
    each = {rule for rule in binding if product.is_check(rule) or not figures.isdisjoint(product.rule_roots(rule))}
    return tuple(rule for rule in binding if rule not in each), tuple(rule for rule in binding if rule in each)


@lru_cache(16)
def of_restrictions(product: Product) -> tuple[str, ...]:
    """The inputs that bear on what can be built, such as the edition."""
    roots = map(product.rule_roots, by_load(product)[0])
    return tuple(sorted(frozenset[str]().union(*roots).difference(product.features)))


@lru_cache(16)
def _exact(product: Product) -> frozenset[str]:
    return frozenset({*of_restrictions(product), *(about.symbol for about in product.inputs.values() if about.choices)})


def changed(before: Sequence[Case], after: Sequence[Case]) -> set[str]:
    """The inputs whose amounts differ between cases of the same shape."""
    pairs = zip(before, after, strict=True)
    return {name for old, new in pairs for name, value in new.values.items() if value != old.values[name]}
