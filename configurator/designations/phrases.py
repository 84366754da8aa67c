"""Reads what follows a motor, and free text: the brake, the options, and the figures that are the brake's."""

import re
from typing import Literal

from configurator.designations.codes import Codes
from configurator.designations.gears import gear_at
from configurator.designations.spelling import SPELLING, latin, words
from configurator.designations.statement import Statement
from configurator.designations.supply import EXTRA_LOW_VOLTS, Supply, Volts, volts
from configurator.designations.tokens import NUMBER, Token, tokens

Place = Literal["after_motor", "before_motor", "brake_cell"]

_NUMBER = re.compile(NUMBER)
_DEGREES = re.compile(r"(?<![\dC°])-? ?\d+(?:[.,]\d)?|\d+(?:[.,]\d)?")
_PLAIN = re.compile(words("plain"))
_OTHER_SUPPLY = re.compile(words("other_supply"))
_WITHOUT = re.compile(words("without"))
_LOCKABLE = re.compile(words("lockable"))
_BRAKE_WORD = re.compile(words("brake"))
_DC_SOURCES = {word.upper(): name for name, others in SPELLING["values"]["control"].items() for word in (name, *others)}
_ANYWHERE = re.compile(SPELLING["options_anywhere"])
_ENCODER = re.compile(r"[AER][A-Z]\d[A-Z\d]")
_SIZED_BRAKE = re.compile(r"B[EKPYZ]\d")
_POSITION = re.compile(r"M[1-6]|B5|V[13]")
_RPM = re.compile(latin(r"(?:N ?= ?)?(\d{4}) ?(?:RPM|./MIN|TR/MIN|MIN-1|МИН-1|ОБ/МИН)"))
_EDGE = Token("edge", "", 0, 0, " ")
_ABOUT_THE_BRAKE = ("brake", "brake_word", "safety_brake", "brake_torque", "brake_voltage", "control")
# A figure of 130 °C or more is a thermal class.
_HOTTEST_AMBIENT = 120


def number(text: str) -> float:
    """A number with a decimal point or comma."""
    return float(text.replace(",", "."))


def _is_rectified(coil: Volts, mains: Volts) -> bool:
    """A spare-part string gives the coil's DC voltage beside the AC voltage, of which it is about 0.44 times."""
    return coil.current == "DC" and mains.current != "DC" and 0.38 < coil.high / max(mains.high, 1) < 0.5


class Phrase:
    """One pass over a tidy text. `statement` is the result."""

    def __init__(self, text: str, place: Place, codes: Codes, supply: Supply) -> None:
        self.statement = Statement()
        self._typed = text
        self._text = latin(text)
        self._place = place
        self._codes = codes
        self._supply = supply
        # Whether the tokens so far continue the designation.
        self._chained = place != "before_motor"
        found = tokens(self._text)
        about_brake = place == "brake_cell" and not any(token.kind == "brake_word" for token in found)
        # What the last telling token was about; it decides whose a voltage or a torque is.
        self._topic = "brake_word" if about_brake else "designation" if self._chained else "other"
        self._unknown_from: int | None = None
        self._read_to = 0
        self._volts: Volts | None = None
        padded = [_EDGE, *found, _EDGE, _EDGE]
        for self._before, token, self._next, self._after_next in zip(
            padded, found, padded[2:], padded[3:], strict=False
        ):
            if token.start >= self._read_to:
                getattr(self, "_" + token.kind)(token)

    def _as_typed(self, token: Token) -> str:
        return self._typed[token.start : token.end]

    def _no_brake(self, token: Token) -> None:
        self.statement.braked = self.statement.braked or False
        self._topic, self._chained = "other", False

    def _brake_word(self, token: Token) -> None:
        self.statement.braked = True
        self._topic, self._chained = token.kind, False

    def _safety_brake(self, token: Token) -> None:
        self._brake_word(token)
        self.statement.state("design", ("safety",), self._as_typed(token))

    def _safety_hint(self, token: Token) -> None:
        self.statement.name_part("safety_hint", self._as_typed(token))
        self._chained = False

    def _ex(self, token: Token) -> None:
        if not _WITHOUT.match(token.text):
            self.statement.state("design", ("ex",), self._as_typed(token))
        self._chained = False

    def _manual_release(self, token: Token) -> None:
        kinds = ("none",) if _WITHOUT.match(token.text) else ("HF",) if _LOCKABLE.search(token.text) else ("HR", "HF")
        self.statement.state("manual_release", kinds, self._as_typed(token))
        self._chained = False

    def _direct_supply(self, token: Token) -> None:
        self.statement.state("control", ("direct",), self._as_typed(token))
        self._topic, self._chained = "control", False

    def _altitude(self, token: Token) -> None:
        self.statement.state("altitude", (float(re.sub(r"\D", "", token.text)),), self._as_typed(token))
        self._chained = False

    def _torque_label(self, token: Token) -> None:
        """The torque before it has been read."""

    def _is_labelled_after(self) -> bool:
        """Whether the figure is followed by its label, as in "14 Nm brake", and that opens no phrase of its own."""
        label, then = self._next, self._after_next
        if label.gap != " " or not (label.kind == "torque_label" or _BRAKE_WORD.fullmatch(label.text)):
            return False
        ends = then is _EDGE or label.kind == "torque_label" or any(mark in then.gap for mark in ",;)")
        return ends and (self._has_brake() or self._place != "after_motor" or label.kind == "torque_label")

    def _voltage_label(self, token: Token) -> None:
        self._topic, self._chained = token.kind, False
        if self._next.kind != "voltage" and not _NUMBER.fullmatch(self._next.text):
            self._unknown(token)

    def _rating(self, token: Token) -> None:
        if speed := _RPM.fullmatch(token.text):
            self.statement.name_part("speed", float(speed[1]))
        self._topic, self._chained = "rating", False

    _other_torque = _rating

    def _ratio(self, token: Token) -> None:
        self.statement.name_part("ratio", max(map(number, _NUMBER.findall(token.text))))
        self._topic, self._chained = "rating", False

    def _position(self, token: Token) -> None:
        self.statement.state("mounting_position", (_POSITION.findall(token.text)[0],), self._as_typed(token))

    def _ambient(self, token: Token) -> None:
        # Adding zero turns a typed -0 into 0.
        degrees = [number(figure.replace(" ", "")) + 0.0 for figure in _DEGREES.findall(token.text)]
        if max(degrees) > _HOTTEST_AMBIENT:
            self.statement.skip(self._as_typed(token))
            return
        self.statement.state("ambient", (max(degrees),), self._as_typed(token))
        if len(degrees) > 1:
            self.statement.state("ambient_min", (min(degrees),), self._as_typed(token))

    def _brake_torque(self, token: Token) -> None:
        torque = number(_NUMBER.findall(token.text)[-1])
        if torque:
            self.statement.state("braking_torque", (torque,), self._as_typed(token))
        else:
            self.statement.doubt("braking_torque", self._as_typed(token))
        self._topic = "brake_torque"

    def _torque(self, token: Token) -> None:
        supplied = self._next.kind == "voltage" and volts(self._next.text).current
        followed = self._next.kind == "control" or supplied or self._is_labelled_after()
        if self._topic in ("designation", *_ABOUT_THE_BRAKE) or followed:
            self._brake_torque(token)
        else:
            # After a power or a speed it is as likely the output torque.
            self.statement.skip(self._as_typed(token))

    def _voltage(self, token: Token) -> None:
        typed = volts(token.text)
        if self._topic == "voltage_label":
            self.statement.braked = True
            if typed.dual:
                self.statement.doubt("voltage", self._as_typed(token))
                return
        elif not self._is_the_brakes(token):
            if self._topic == "designation" and self._has_brake() and not typed.dual and self._next.kind != "rating":
                # Right after the brake, and with nothing to say whose it is.
                self.statement.skip(self._as_typed(token))
            self._topic, self._chained = "rating", False
            return
        self._topic = "brake_voltage"
        earlier, self._volts = self._volts, typed
        if earlier and _is_rectified(typed, earlier):
            return
        if earlier and _is_rectified(earlier, typed):
            del self.statement.features["voltage"]
        self.statement.state("voltage", self._supply.coils(typed), self._as_typed(token))

    def _is_the_brakes(self, token: Token) -> bool:
        typed = volts(token.text)
        if typed.dual or self._topic == "other_supply":
            return False
        if self._next.kind == "control" or typed.current == "DC" or typed.high <= EXTRA_LOW_VOLTS:
            return True
        if self._place != "before_motor" and self._is_labelled_after():
            return True
        if self._next.text.endswith(("HZ", "ГЦ")):
            return self._topic in ("brake_torque", "control")
        if self._topic == "designation":
            marked = typed.current == "AC" and (typed.low == typed.high or typed.low == 200)
            return marked or self._next.kind in ("torque", "brake_torque")
        return self._topic in _ABOUT_THE_BRAKE

    def _control(self, token: Token) -> None:
        if controls := self._supply.controls(token.text):
            self.statement.state("control", controls, self._as_typed(token))
        else:
            self.statement.doubt("control", self._as_typed(token))
        if self._chained and token.attached and self._topic == "designation":
            self.statement.options += (token.text,)
        self._topic = "control"

    def _brake(self, token: Token) -> None:
        if not (self._chained and self._place == "after_motor"):
            self._topic = "brake"
        self._chained = True
        for code in self._codes.state_brake(token.text, self.statement):
            self._option(code)

    def _option(self, code: str) -> None:
        if self._chained:
            self.statement.options += (code,)
        self._codes.state_option(code, self.statement)

    def _word(self, token: Token) -> None:
        code = token.text.replace(" ", "").replace("FS-", "FS")
        attached = self._chained and token.attached
        if self._topic == "voltage_label" and re.fullmatch(r"\d{2,3}", code):
            self._voltage(token)
        elif code == "FS" and "(" in token.gap and _ENCODER.fullmatch(self._before.text):
            self.statement.state("safety_encoder", ("yes",), f"{self._before.text}(FS)")
        elif self._codes.option(code) is not None and (attached or self._is_option_apart(token, code)):
            self._option(code)
        elif code in self._codes.added and (attached or self._is_brake_apart(code)):
            self._chained = True
            self._codes.state_added_brake(code, self.statement)
        elif code[0] == "B" and self._codes.is_brake(code) and (attached or self._is_brake_apart(code)):
            self._brake(token)
        elif code in _DC_SOURCES and self._is_dc_source():
            self.statement.state("control", (_DC_SOURCES[code],), self._as_typed(token))
        elif _OTHER_SUPPLY.fullmatch(code):
            self._topic, self._chained = "other_supply", False
        elif _PLAIN.fullmatch(code):
            self._chained = False
        elif attached and code.isascii() and not _NUMBER.fullmatch(code):
            self._unknown_code(token, code)
        elif gear := gear_at(self._text, token.start):
            self._read_to = gear[0]
            self.statement.add(gear[1])
        elif _ANYWHERE.fullmatch(code):
            self._option(code)
        elif code.isalpha() or len(code) < 3 or not self._is_garbled_brake(code):
            self._chained = attached and code.isascii()
            self._unknown(token)

    def _is_dc_source(self) -> bool:
        """Whether a word such as DIRECT stands alone after the brake's DC voltage, unlike in "direct drive"."""
        follows = self._before.kind == "voltage" and self._topic == "brake_voltage"
        voltages = self.statement.features.get("voltage", ())
        alone = self._next.kind != "word" or self._next.gap not in (" ", "-") or self._next.text == "SUPPLY"
        return follows and alone and all(str(voltage).startswith("DC") for voltage in voltages)

    def _is_option_apart(self, token: Token, code: str) -> bool:
        """Whether a known code after a space is that option, and not a word such as IS, AL or the V of V 400."""
        if _ANYWHERE.fullmatch(code) or (len(code) > 1 and token.gap in ("/", "(", " (")):
            return True
        if not self._chained or (len(code) == 1 and not self._as_typed(token).isascii()):
            return False
        after = self._next
        if after.kind == "word":
            return after.attached or self._codes.option(after.text) is not None or not code.isalpha()
        return len(code) > 1 or (after.kind != "voltage" and "=" not in after.gap)

    def _is_brake_apart(self, code: str) -> bool:
        return (self._chained and not self._has_brake()) or self._topic == "brake_word" or code == "BMG"

    def _has_brake(self) -> bool:
        return "brake" in self.statement.parts

    def _is_garbled_brake(self, code: str) -> bool:
        return not self._has_brake() and self._codes.state_garbled_brake(code, self.statement)

    def _unknown_code(self, token: Token, code: str) -> None:
        glued = self._codes.split(code)
        if glued and (not token.gap or min(map(len, glued)) > 1):
            for option in glued:
                self._option(option)
        elif inner := _SIZED_BRAKE.search(code, 1):
            for option in self._codes.split(code[: inner.start()]) or [code[: inner.start()]]:
                self._option(option)
            self._brake(token._replace(text=code[inner.start() :]))
        elif self._is_garbled_brake(code):
            return
        elif token.gap == "_" and len(code) == 1:
            # A stock list's own suffix, such as _R.
            self.statement.skip("_" + code)
        else:
            self._option(code)
            if code[0] == "B" and not self._has_brake():
                self.statement.fault = f"{code} is not understood, and may be a brake"

    def _unknown(self, token: Token) -> None:
        """Report a word, together with the unknown words right before it. Prose before a motor is its description."""
        if self._place == "before_motor" and (token.text.isalpha() or token.text.isdigit()):
            return
        start = token.start
        if self._unknown_from is not None and self._read_to == self._before.end:
            start = self._unknown_from
            self.statement.not_understood = self.statement.not_understood[:-1]
        self._unknown_from, self._read_to = start, token.end
        self.statement.skip(self._typed[start : token.end])
