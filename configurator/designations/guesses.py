"""Sorts the figures that may be the brake's: most are ruled out by the rest of the line."""

import math
from collections import defaultdict
from collections.abc import Iterator

from configurator.designations.spelling import LIKELY, MAINS_VOLTS
from configurator.designations.statement import Guess, Statement
from configurator.designations.supply import Supply, Volts
from configurator.model.product import Product


def torque_stages(product: Product) -> dict[object, set[float]]:
    """The braking torques by the name of a brake and of its family."""
    families = product.figure_by("brake_family", "brake")
    stages: dict[object, set[float]] = defaultdict(set)
    for table in product.tables:
        if {"brake", "braking_torque"} <= table.keys.keys():
            for brake, torque in zip(table.keys["brake"], table.keys["braking_torque"], strict=True):
                for name in (brake, families.get(brake)) if isinstance(torque, float) else ():
                    stages[name].add(float(torque))
    return stages


class Guesses:
    def __init__(self, product: Product, supply: Supply) -> None:
        self._supply = supply
        self._rated_torque = product.figure_by("M_N", "motor")
        self._standstill_torque = product.figure_by("M_0", "motor")
        self._voltages = product.features["voltage"].codes
        self._family = product.figure_by("brake_family", "brake")
        self._stages = torque_stages(product)

    def settle(self, line: Statement, servo: bool) -> None:
        """Report each guess, and keep those that the verdict must hold for. One without values becomes a doubt."""
        guesses, line.guesses = line.guesses, ()
        figures = {float(guess.values[0]) for guess in guesses if guess.name == "figure"}
        for guess in dict.fromkeys(guesses):
            if guess.name == "braking_torque" and guess.values and self._is_of_the_drive(line, float(guess.values[0])):
                continue
            if guess.name == "design" and "design" in line.features:
                continue
            if not any(guess.text in text for text in line.not_understood):
                line.skip(guess.text)
            for meant in self._as_features(line, guess, figures) if guess.name == "figure" else (guess,):
                if meant.name in line.features or not self._can_be(line, meant, servo):
                    continue
                if meant.values:
                    line.guesses += (meant,)
                else:
                    line.doubts += (meant.name,)

    def _is_of_the_drive(self, line: Statement, torque: float) -> bool:
        """Whether power and speed, or the motor and the ratio, give this torque."""
        if torque == self._standstill_torque.get(line.features.get("motor", ("",))[0]):
            return True
        figures = {name: value for name, value in line.parts.items() if isinstance(value, float) and value > 0}
        expected = []
        if "power" in figures and "output_speed" in figures:
            expected.append(1000 * figures["power"] / (figures["output_speed"] * math.tau / 60))
        if "ratio" in figures and (rated := self._rated_torque.get(line.features.get("motor", ("",))[0])):
            expected.append(float(rated) * figures["ratio"])
        # Only a gear unit loses torque.
        least = LIKELY.output_torque_from if "gear_unit" in line.parts else 1 / LIKELY.output_torque_to
        return any(least <= torque / other <= LIKELY.output_torque_to for other in expected)

    def _stages_of(self, line: Statement) -> tuple[set[float], set[float]]:
        """The torques of the line's brake, and those of its family."""
        name = (line.features.get("brake") or line.features.get("brake_family") or ("",))[0]
        return self._stages.get(name, set()), self._stages.get(self._family.get(name, name), set())

    def _as_features(self, line: Statement, guess: Guess, figures: set[float]) -> Iterator[Guess]:
        """What a bare figure may be. `figures` has all those of the line."""
        figure = float(guess.values[0])
        own, family = self._stages_of(line)
        named = [name for kind in ("DC", "AC") if (name := f"{kind}{figure:g}") in self._voltages]
        is_a_voltage = named or (figure in MAINS_VOLTS and figure not in family)
        if is_a_voltage and ("braking_torque" in line.features or figure not in own):
            coils = dict.fromkeys((*named, *self._supply.coils(Volts("", figure, figure, False))))
            yield guess._replace(name="voltage", values=tuple(coils))
            # 80 and 110 are torques as well.
            if figure in family and figure < min(MAINS_VOLTS) and own.isdisjoint(figures):
                yield guess._replace(name="braking_torque")
        else:
            counts = figure.is_integer() and figure < LIKELY.quantity_below and figure not in own
            plausible = guess.near_brake and figure <= max(family, default=math.inf)
            if not counts and (figure in family or plausible):
                yield guess._replace(name="braking_torque")

    def _can_be(self, line: Statement, guess: Guess, servo: bool) -> bool:
        if not guess.values or guess.near_brake:
            return True
        if guess.name == "voltage" and servo:
            figure = "".join(filter(str.isdigit, str(guess.values[0]).partition("-")[0]))
            return bool(float(figure) < LIKELY.motor_volts_from)
        if guess.name == "braking_torque" and "gear_unit" in line.parts:
            own, family = self._stages_of(line)
            torque = float(guess.values[0])
            return torque in family or torque <= LIKELY.times_the_top_torque * max(own, default=math.inf)
        return True
