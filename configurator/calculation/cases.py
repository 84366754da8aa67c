"""The stops that a configuration must pass: each load case in each direction of travel."""

from collections.abc import Mapping
from dataclasses import dataclass, field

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
    def key(self) -> tuple[object, ...]:
        return tuple(sorted(self.values.items())), self.assumed, self.cycle, self.weight, self.run, self.stated


def has_application(cases: tuple[Case, ...]) -> bool:
    return "direction" in cases[0].values
