"""Current motors and brakes that could take the place of an obsolete drive."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cache
from typing import Any

from configurator.designations.reader import Reading
from configurator.designations.spelling import LIKELY, SPELLING
from configurator.designations.writer import write_designation
from configurator.model.product import Product
from configurator.model.values import Value, as_text, for_json, literal
from configurator.status import Status
from configurator.verdicts.order import Order, Stated

_DATA = SPELLING["successors"]
_OBSOLETE = re.compile(rf"(?:{_DATA['obsolete']})(?P<frame>\d\d\d?)(?:[A-Z]+(?P<poles>[\d/]+)?)?")
_CARRIED = ("manual_release", "design")
_OF_THE_GEAR = ("gear_type", "gear_size", "worm_design", "compound_gear", "torque_arm", "rubber_buffer", "adapter")
UNCHECKED = "Fit, flange and shaft are not checked"


@dataclass(eq=False)
class Match:
    """The motors that match an obsolete one. Each is tried with each brake, as an order of its own."""

    basis: str
    motors: list[Value]
    trials: list[Order] | None

    def successors(self, old: Order) -> list[dict[str, Any]]:
        """Once the trials are judged."""
        gear = {name: old.stated[name][0] for name in _OF_THE_GEAR if name in old.stated}
        found: list[dict[str, Value]] = [{"motor": motor} for motor in self.motors if self.trials is None]
        for trial in self.trials or ():
            if Status[trial.status] <= Status.provisional:
                values = {name: trial.stated[name][0] for name in ("motor", "brake", *_CARRIED) if name in trial.stated}
                if torques := trial.stated.get("braking_torque"):
                    values["braking_torque"] = min((trial.possible or {}).get("braking_torque") or torques)
                found.append(values)
        # The brake that the drive has today comes first.
        found.sort(key=lambda values: (values.get("brake"),) != old.stated.get("brake"))
        return [
            {"designation": write_designation(gear | values)}
            | {
                name: for_json(values[name]) if name in values else None
                for name in ("motor", "brake", "braking_torque")
            }
            | {"basis": f"{self.basis}. {UNCHECKED}"}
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
        torque = (reading.features.get("braking_torque") or unclear or (None,))[0]
        carried = tuple((name, reading.features[name]) for name in _CARRIED if name in reading.features)
        braked = reading.braked or torque is not None or "manual_release" in reading.features
        return self._match(motor, reading.parts.get("power"), braked, torque, carried)

    def _find(
        self, motor: str, power: float | None, braked: bool, torque: float | None, carried: tuple[Any, ...]
    ) -> Match:
        motors, basis = self._motors(motor, power)
        if not braked:
            return Match(f"{basis}, without a brake", motors, None)
        basis += f", with at least the stated {as_text(torque)} Nm" if torque else "; no braking torque is stated"
        trials = [
            self._as_trial({"motor": (new,), "brake": (brake,), **torques, **dict(carried)})
            for new in motors
            for brake, torques in self._brakes(torque)
        ]
        return Match(basis, motors, trials)

    def _motors(self, old: str, stated: float | None) -> tuple[list[Value], str]:
        """By power and poles, or else by frame and poles."""
        name = self._obsolete(old)
        assert name
        series, frames, poles, powers = (self._figure(f, "motor") for f in ("series", "frame", "poles", "P_N"))
        wanted = literal(name["poles"]) if name["poles"] else None
        current = [
            motor
            for motor in self._product.features["motor"].values
            if series.get(motor) == _DATA["series"] and wanted in (None, poles.get(motor)) and motor in powers
        ]
        alike = f" and {name['poles']} poles" if wanted else " (the poles are not stated)"
        power = stated or float(powers.get(old, 0))
        if same := [motor for motor in current if power and abs(float(powers[motor]) / power - 1) <= LIKELY.rounding]:
            whose = "the stated power" if stated else f"the rated power of {old}"
            return same, f"Matched by {whose}, {as_text(power, 3)} kW,{alike}"
        strong = [motor for motor in current if float(powers[motor]) >= power]
        if same := [motor for motor in strong if frames[motor] == float(name["frame"])]:
            known = f"no motor has {as_text(power, 3)} kW" if power else "the power is not stated, so compare it"
            return same, f"Matched by frame {name['frame']}{alike}; {known}"
        least = min((float(powers[motor]) for motor in strong if power), default=None)
        above = [motor for motor in strong if powers[motor] == least]
        return above, f"Matched by the next power above {as_text(power, 3)} kW{alike}"

    def _brakes(self, torque: float | None) -> Iterator[tuple[Value, Stated]]:
        """Each brake of the current family that has enough torque, with those of its stages."""
        stages: dict[Value, list[Value]] = {}
        families = self._figure("brake_family", "brake")
        for table in self._product.tables:
            if table.name == _DATA["stages"]:
                for brake, stage in zip(table.keys["brake"], table.keys["braking_torque"], strict=True):
                    if brake in families and float(stage) >= (torque or 0):
                        stages.setdefault(brake, []).append(stage)
        for brake, enough in stages.items():
            yield brake, {"braking_torque": tuple(enough)} if torque else {}
