"""The stops that a configuration must pass: each load case in each direction of travel."""

from collections.abc import Mapping
from dataclasses import dataclass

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

    @property
    def key(self) -> tuple[object, ...]:
        return tuple(sorted(self.values.items())), self.assumed, self.cycle, self.weight


def has_application(cases: tuple[Case, ...]) -> bool:
    return "direction" in cases[0].values
