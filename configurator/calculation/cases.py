"""The stops that a configuration must pass: each load case in each direction of travel."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache

from configurator.model.product import Product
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


def shape(cases: Sequence[Case], exact: Collection[str]) -> tuple[object, ...]:
    """All of the cases but the amounts of their figures. Those of the `exact` inputs count too."""
    return tuple(
        (
            tuple([(name, v) if name in exact or isinstance(v, str) else name for name, v in case.values.items()]),
            *case.structure,
        )
        for case in cases
    )


def amounts(cases: Sequence[Case], exact: Collection[str]) -> frozenset[str]:
    """The inputs whose values are no part of the shape."""
    return frozenset(
        name for case in cases for name, v in case.values.items() if not (name in exact or isinstance(v, str))
    )


@lru_cache(16)
def with_choices(product: Product) -> frozenset[str]:
    """The inputs that take one of a few values, such as the edition."""
    return frozenset(about.symbol for about in product.inputs.values() if about.choices)
