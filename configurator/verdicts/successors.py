"""Current motors and brakes that could take the place of an obsolete drive."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import cache, cached_property
from typing import Any, NamedTuple

from configurator.designations.reader import Reading
from configurator.designations.spelling import LIKELY, SPELLING
from configurator.designations.writer import write_designation
from configurator.model.product import Product
from configurator.model.values import Value, as_text, for_json, literal
from configurator.status import Status
from configurator.verdicts.order import Order, Stated

_DATA = SPELLING["successors"]
_OBSOLETE = re.compile(rf"(?:{_DATA['obsolete']})(?P<frame>\d\d\d?)(?:[A-Z]+(?P<poles>[\d/]+)?)?")
_CARRIED = ("manual_release", "design", "thermistor", "thermostat")
_OF_THE_GEAR = ("gear_type", "gear_size", "worm_design", "compound_gear", "torque_arm", "rubber_buffer", "adapter")
UNCHECKED = "Fit and flange are not checked"

# The torque, whether it surely is the brake's, and the brake of today.
_Need = tuple[float | None, bool, Value | None]
_Brakes = list[tuple[Value, Stated]]


class Candidates(NamedTuple):
    """Motors that match an obsolete one. Each is tried with each brake, as an order of its own."""

    basis: str
    motors: list[Value]
    # None for a motor without a brake.
    trials: list[Order] | None

    def sound(self) -> list[dict[str, Value]]:
        """Once the trials are judged."""
        found: list[dict[str, Value]] = [{"motor": motor} for motor in self.motors if self.trials is None]
        for trial in self.trials or ():
            if Status[trial.status] <= Status.provisional:
                values = {name: trial.stated[name][0] for name in ("motor", "brake", *_CARRIED) if name in trial.stated}
                if torques := trial.stated.get("braking_torque"):
                    values["braking_torque"] = min((trial.possible or {}).get("braking_torque") or torques)
                found.append(values)
        return found


@dataclass(eq=False)
class Match:
    """The ways to match an obsolete drive. The first that has a sound successor counts."""

    ways: list[Candidates]
    # What to say if none has.
    lack: str
    _written: dict[object, list[dict[str, Any]]] = field(default_factory=dict)

    @property
    def trials(self) -> list[Order]:
        return [trial for way in self.ways for trial in way.trials or ()]

    def successors(self, old: Order) -> list[dict[str, Any]]:
        """Lines with the same gear unit and brake share the list."""
        gear = {name: old.stated[name][0] for name in _OF_THE_GEAR if name in old.stated}
        if (key := (old.stated.get("brake"), *gear.items())) not in self._written:
            self._written[key] = self._successors(gear, old.stated.get("brake"))
        return self._written[key]

    def _successors(self, gear: dict[str, Value], brake: tuple[Value, ...] | None) -> list[dict[str, Any]]:
        basis, found = next(((way.basis, sound) for way in self.ways if (sound := way.sound())), ("", []))
        # The brake that the drive has today is kept where it fits.
        found = [values for values in found if (values.get("brake"),) == brake] or found
        return [
            {"designation": write_designation(gear | values)}
            | {
                name: for_json(values[name]) if name in values else None
                for name in ("motor", "brake", "braking_torque")
            }
            | {"basis": f"{basis}. {UNCHECKED}"}
            for values in found
        ]


class Successors:
    def __init__(self, product: Product, as_trial: Callable[[Stated], Order]) -> None:
        self._product, self._as_trial = product, as_trial
        self._figure = cache(product.figure_by)
        self._match = cache(self._find)
        self._obsolete = cache(_OBSOLETE.fullmatch)

    def match(self, reading: Reading) -> Match | None:
        motor = reading.parts["motor"]
        if not motor or not self._obsolete(motor):
            return None
        unclear = tuple(guess.values[0] for guess in reading.guesses if guess.name == "braking_torque")
        stated = reading.features.get("braking_torque")
        torque = (stated or unclear or (None,))[0]
        carried = tuple((name, reading.features[name]) for name in _CARRIED if name in reading.features)
        braked = reading.braked or bool(stated) or "manual_release" in reading.features
        # A garbled code may be a brake.
        braked = braked or reading.may_be_braked
        brake = reading.features.get("brake", (None,))[0]
        return self._match(motor, reading.parts.get("power"), braked, (torque, bool(stated), brake), carried)

    def _find(self, motor: str, power: float | None, braked: bool, need: _Need, carried: tuple[Any, ...]) -> Match:
        ways = []
        for motors, basis in self._motors(motor, power):
            if not braked:
                ways.append(Candidates(f"{basis}. No brake is named", motors, None))
            else:
                brakes, words = self._needs(*need)
                trials = [
                    self._as_trial({"motor": (new,), "brake": (brake,), **torques, **dict(carried)})
                    for new in motors
                    for brake, torques in brakes
                ]
                ways.append(Candidates(f"{basis}. {words}", motors, trials))
        lack = "that matches is known to take such a brake" if ways else "has these poles with this power or frame"
        return Match(ways, f"No successor: no {_DATA['series']} motor {lack}; ask SEW")

    def _needs(self, torque: float | None, is_stated: bool, old: Value | None) -> tuple[_Brakes, str]:
        """The brakes to try, and the words for that."""
        if torque and is_stated:
            return self._brakes(torque), f"The brake has at least the stated {as_text(torque)} Nm"
        if torque:
            return self._brakes(torque), f"The brake has at least {as_text(torque)} Nm, which may be the braking torque"
        # A smaller brake than that of today is no successor.
        top = max(self._stages.get(old, [0.0]))
        return [(brake, {}) for brake, _ in self._brakes(top)], "No braking torque is stated, so compare it"

    def _motors(self, old: str, stated: float | None) -> Iterator[tuple[list[Value], str]]:
        """By power and poles, or else by frame and poles. None has less power than the old one, where that is known."""
        name = self._obsolete(old)
        assert name
        series, frames, poles, powers = (self._figure(f, "motor") for f in ("series", "frame", "poles", "P_N"))
        wanted = literal(name["poles"]) if name["poles"] else None
        power = stated or float(powers.get(old, 0))
        strong = [
            motor
            for motor in self._product.features["motor"].values
            if series.get(motor) == _DATA["series"]
            and wanted in (None, poles.get(motor))
            and float(powers.get(motor, -1)) >= power * (1 - LIKELY.rounding)
        ]
        alike = f" and {name['poles']} poles" if wanted else " (the poles are not stated)"
        hertz = as_text(self._figure("f_N", "motor").get(old, ""))
        whose = "the stated power" if stated else f"the rated power of {old} at {hertz} Hz"
        known = f"{whose}, {as_text(power, 3)} kW"
        if same := [motor for motor in strong if float(powers[motor]) <= power * (1 + LIKELY.rounding)]:
            yield same, f"Matched by {known},{alike}"
        if framed := [motor for motor in strong if frames[motor] == float(name["frame"]) and motor not in same]:
            compare = f"The power is above {known}" if power else "No power is stated, so compare it"
            yield framed, f"Matched by frame {name['frame']}{alike}. {compare}"
        if power and strong and not (same or framed):
            least = min(float(powers[motor]) for motor in strong)
            yield (
                [motor for motor in strong if powers[motor] == least],
                f"Matched by the next power above {known},{alike}",
            )

    @cached_property
    def _stages(self) -> dict[Value | None, list[float]]:
        """The torques of each brake of the current family."""
        stages: dict[Value | None, list[float]] = {}
        families = self._figure("brake_family", "brake")
        for table in self._product.tables:
            if table.name == _DATA["stages"]:
                for brake, stage in zip(table.keys["brake"], table.keys["braking_torque"], strict=True):
                    if brake in families:
                        stages.setdefault(brake, []).append(float(stage))
        return stages

    def _brakes(self, torque: float) -> _Brakes:
        """Each brake that has enough torque, with those of its stages."""
        enough = {brake: tuple(s for s in stages if s >= torque) for brake, stages in self._stages.items()}
        return [(brake, {"braking_torque": stages}) for brake, stages in enough.items() if brake and stages]
