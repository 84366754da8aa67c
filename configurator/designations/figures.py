"""Reads the figures in a text, and tells the brake's from the motor's and the gear unit's."""

import re
from typing import Literal

from configurator.designations.spelling import LIKELY, SPELLING, latin, words
from configurator.designations.statement import Statement
from configurator.designations.supply import EXTRA_LOW_VOLTS, Supply, Volts, volts
from configurator.designations.tokens import NUMBER, Token
from configurator.model.units import read_quantity

Place = Literal["after_motor", "before_motor", "brake_cell", "options", "remark"]

EDGE = Token("edge", "", 0, 0, " ")
ABOUT_THE_BRAKE = ("brake", "brake_word", "safety_brake", "brake_torque", "brake_voltage", "control")
FIGURE = re.compile(NUMBER)
_DEGREES = re.compile(r"(?<![\dC°])-? ?\d+(?:[.,]\d)?|\d+(?:[.,]\d)?")
_BRAKE_WORD = re.compile(words("brake"))
_RPM = re.compile(latin(r"RPM|/MIN|MIN-1|МИН-1|/МИН|REV"))
_POWER = re.compile(latin(r"(KW|КВТ)|HP"))
_OTHER_UNITS = [(re.compile(rf"(?<![A-Z])(?:{p})"), u) for p, u in SPELLING["torque_units"].items() if u != "Nm"]
# A figure of 130 °C or more is a thermal class.
_HOTTEST_AMBIENT = 120


def number(text: str) -> float:
    """A number with a decimal point or comma."""
    return float(text.replace(",", "."))


def is_rectified(coil: Volts, mains: Volts) -> bool:
    """A spare-part string gives the coil's DC voltage beside the AC voltage, of which it is about 0.44 times."""
    return coil.current == "DC" and mains.current != "DC" and 0.38 < coil.high / max(mains.high, 1) < 0.5


class Figures:
    """The part of a pass over a text that reads figures. Each kind of token has a method of its name."""

    def __init__(self, text: str, place: Place, supply: Supply) -> None:
        self.statement = Statement()
        self._typed = text
        self._place = place
        self._supply = supply
        # Whether the tokens so far continue the designation.
        self._chained = place not in ("before_motor", "remark")
        # What the last telling token was about; it decides whose a voltage or a torque is.
        self._topic = "designation" if self._chained else "other"
        self._volts: Volts | None = None
        self._before = self._next = self._after_next = EDGE

    def _as_typed(self, token: Token) -> str:
        return self._typed[token.start : token.end]

    def _has_brake(self) -> bool:
        return "brake" in self.statement.parts

    def _is_labelled_after(self) -> bool:
        """Whether the figure is followed by its label, as in "14 Nm brake", and that opens no phrase of its own."""
        label, then = self._next, self._after_next
        if label.gap != " " or not (label.kind == "torque_label" or _BRAKE_WORD.fullmatch(label.text)):
            return False
        ends = then is EDGE or label.kind == "torque_label" or any(mark in then.gap for mark in ",;)")
        return ends and (self._has_brake() or self._place != "after_motor" or label.kind == "torque_label")

    def _rating(self, token: Token) -> None:
        figures = [number(figure) for figure in FIGURE.findall(re.sub(r"^[PNF][12A]? ?=|1/MIN|-1$", "", token.text))]
        if figures and (_RPM.search(token.text) or re.fullmatch(r"1\d{3}/[\d.,]+", token.text)):
            self.statement.name_part("speed", max(figures))
            self.statement.parts["output_speed"] = min(figures)
        elif len(figures) == 1 and (power := _POWER.search(token.text)):
            self.statement.name_part("power", figures[0] if power[1] else read_quantity(f"{figures[0]:f} hp", "kW"))
        self._topic, self._chained = "rating", False

    def _other_torque(self, token: Token) -> None:
        self._topic, self._chained = "rating", False

    def _ratio(self, token: Token) -> None:
        self.statement.name_part("ratio", max(map(number, FIGURE.findall(token.text))))
        self._topic, self._chained = "rating", False

    def _altitude(self, token: Token) -> None:
        self.statement.state("altitude", (float(re.sub(r"\D", "", token.text)),), self._as_typed(token))
        self._chained = False

    def _ambient(self, token: Token) -> None:
        # Adding zero turns a typed -0 into 0.
        degrees = [number(figure.replace(" ", "")) + 0.0 for figure in _DEGREES.findall(token.text)]
        if token.text.endswith("F"):
            degrees = [round(read_quantity(f"{figure:f} °F", "°C"), 1) for figure in degrees]
        if max(degrees) > _HOTTEST_AMBIENT:
            self.statement.skip(self._as_typed(token))
        elif self._place == "remark" and len(degrees) == 1 and not token.text[0].isalpha():
            self.statement.guess("ambient", (degrees[0],), self._as_typed(token))
        else:
            self.statement.state("ambient", (max(degrees),), self._as_typed(token))
            if len(degrees) > 1:
                self.statement.state("ambient_min", (min(degrees),), self._as_typed(token))

    def _newton_metres(self, token: Token) -> float:
        figure = number(FIGURE.findall(token.text)[-1])
        unit = next((unit for pattern, unit in _OTHER_UNITS if pattern.search(token.text)), None)
        return self._supply.rounded_torque(read_quantity(f"{figure:f} {unit}", "Nm")) if unit else figure

    def _torque_label(self, token: Token) -> None:
        if self._before.kind != "torque" and self._next.kind != "torque":
            self.statement.guess("braking_torque", (), self._as_typed(token))
        self._topic, self._chained = "brake_word", False

    def _brake_torque(self, token: Token) -> None:
        if torque := self._newton_metres(token):
            self.statement.state("braking_torque", (torque,), self._as_typed(token))
        else:
            self.statement.doubt("braking_torque", self._as_typed(token))
        self._topic = "brake_torque"

    def _torque(self, token: Token) -> None:
        supplied = self._next.kind == "voltage" and volts(self._next.text).current
        followed = self._next.kind == "control" or supplied or self._is_labelled_after()
        if self._topic in ("designation", *ABOUT_THE_BRAKE) or followed:
            self._brake_torque(token)
        else:
            # After a power or a speed it is as likely the output torque.
            self.statement.guess("braking_torque", (self._newton_metres(token),), self._as_typed(token))

    def _voltage_label(self, token: Token) -> None:
        self._topic, self._chained = "voltage_label", False
        if self._next.kind != "voltage" and not FIGURE.fullmatch(self._next.text):
            self.statement.guess("voltage", (), self._as_typed(token))

    def _coil_before_torque(self, token: Token) -> None:
        self._topic, self._chained = "voltage_label", False
        self._voltage(token)

    def _voltage(self, token: Token) -> None:
        typed = volts(token.text)
        if self._topic == "voltage_label":
            self.statement.braked = True
            if typed.dual:
                self.statement.doubt("voltage", self._as_typed(token))
                return
        elif not self._is_the_brakes(token):
            self._other_voltage(token, typed)
            return
        self._topic = "brake_voltage"
        earlier, self._volts = self._volts, typed
        if earlier and is_rectified(typed, earlier):
            return
        if earlier and is_rectified(earlier, typed):
            del self.statement.features["voltage"]
        self.statement.state("voltage", self._supply.coils(typed), self._as_typed(token))

    def _other_voltage(self, token: Token, typed: Volts) -> None:
        """A voltage that nothing gives to the brake may still be its own, unless something gives it to the motor."""
        after_brake = self._topic == "designation" and self._has_brake() and self._next.kind != "rating"
        low = typed.high < LIKELY.motor_volts_from and not self._next.text.endswith(("HZ", "ГЦ"))
        # In a cell of its own, or behind a label that we do not know.
        opens = self._before is EDGE or (self._before.kind == "word" and ":" in token.gap and self._topic == "other")
        alone = opens and self._next is EDGE and self._place == "remark"
        if not typed.dual and self._topic != "other_supply" and (after_brake or low or alone):
            self.statement.guess("voltage", self._supply.coils(typed), self._as_typed(token))
        self._topic, self._chained = "rating", False

    def _is_the_brakes(self, token: Token) -> bool:
        typed = volts(token.text)
        if typed.dual or self._topic == "other_supply":
            return False
        if self._next.kind == "control" or (
            self._place != "remark" and (typed.current == "DC" or typed.high <= EXTRA_LOW_VOLTS)
        ):
            return True
        if self._place != "before_motor" and self._is_labelled_after():
            return True
        if self._next.text.endswith(("HZ", "ГЦ")):
            return self._topic in ("brake_torque", "control")
        if self._topic == "designation":
            marked = typed.current == "AC" and (typed.low == typed.high or typed.low == 200)
            return marked or self._next.kind in ("torque", "brake_torque")
        return self._topic in ABOUT_THE_BRAKE
