"""Reads what follows a motor, and free text: the brake, the options, and the words that state features."""

import re

from configurator.designations import ex
from configurator.designations.codes import Codes
from configurator.designations.figures import ABOUT_THE_BRAKE, EDGE, FIGURE, Figures, Place, number
from configurator.designations.gears import gear_at
from configurator.designations.spelling import SPELLING, latin, words
from configurator.designations.supply import Supply
from configurator.designations.tokens import Token, tokens

_PLAIN = re.compile(words("plain"))
_OTHER_SUPPLY = re.compile(words("other_supply"))
_WITHOUT = re.compile(words("without") + r"(?![A-Z])")
_LOCKABLE = re.compile(words("lockable"))
_DC_SOURCES = {word.upper(): name for name, others in SPELLING["values"]["control"].items() for word in (name, *others)}
_ANYWHERE = re.compile(SPELLING["options_anywhere"])
_NEAR_WORDS = {name: re.compile(pattern) for name, pattern in SPELLING["near_words"].items()}
_ENCODER = re.compile(r"[AER][A-Z]\d[A-Z\d]")
_SIZED_BRAKE = re.compile(r"B[EKPYZ]\d")
_BEFORE_A_CATEGORY = re.compile("ATEX|IECEX|EX|[CK]AT(?:EGOR[A-Z]+)?")
_POSITION = re.compile(r"M[1-6]|B5|V[13]")
_ALSO_WORDS = SPELLING["options_that_are_words"]


class Phrase(Figures):
    """One pass over a tidy text. `statement` is the result."""

    def __init__(self, text: str, place: Place, codes: Codes, supply: Supply) -> None:
        super().__init__(text, place, supply)
        self._text = latin(text)
        self._codes = codes
        found = tokens(self._text)
        if place == "brake_cell" and not any(token.kind == "brake_word" for token in found):
            self._topic = "brake_word"
        self._unknown_from: int | None = None
        self._read_to = 0
        padded = [EDGE, *found, EDGE, EDGE]
        for self._before, token, self._next, self._after_next in zip(
            padded, found, padded[2:], padded[3:], strict=False
        ):
            if token.start >= self._read_to:
                getattr(self, "_" + token.kind)(token)

    def _is_denied(self, token: Token) -> bool:
        """As in "without HR" and "non-ATEX"."""
        return token.gap in (" ", "-") and _WITHOUT.fullmatch(self._before.text) is not None

    def _phrase(self, token: Token) -> None:
        meaning = next(
            m for pattern, m in SPELLING["phrases"].items() if re.search(f"(?:{latin(pattern)})$", token.text)
        )
        for name, values in meaning.items() if not _WITHOUT.match(token.text) else ():
            self.statement.state(name, (values,) if isinstance(values, str) else tuple(values), self._as_typed(token))
        self._chained = False

    def _zones(self, token: Token) -> None:
        ex.state_zones(token.text, self._as_typed(token), self.statement)
        self._chained = False

    def _marking(self, token: Token) -> None:
        ex.state_marking(token.text, self._as_typed(token), self.statement)
        if not token.text.startswith("E"):
            self.statement.guess("design", ("ex",), self._as_typed(token))
        self._chained = False

    def _division(self, token: Token) -> None:
        ex.state_division(token.text, self._as_typed(token), self.statement)
        self._chained = False

    def _trade(self, token: Token) -> None:
        """A quantity, a price or a term of delivery."""
        self._chained = False

    def _idiom(self, token: Token) -> None:
        """Words that only look like a brake or an Ex zone, such as "needed by 2 May"."""
        self._chained = False
        self._unknown(token)

    def _rectifier(self, token: Token) -> None:
        if _WITHOUT.match(token.text):
            self.statement.guess("control", ("direct",), self._as_typed(token))
        elif self._next.kind == "word" and not _PLAIN.fullmatch(self._next.text):
            self.statement.guess("control", (), self._typed[token.start : self._next.end])
        self._topic, self._chained = "control", False

    def _position(self, token: Token) -> None:
        self.statement.state("mounting_position", (_POSITION.findall(token.text)[0],), self._as_typed(token))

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

    def _control(self, token: Token) -> None:
        if controls := self._supply.controls(token.text):
            self.statement.state("control", controls, self._as_typed(token))
            if rating := self._supply.rating(token.text, controls):
                self.statement.state("control_rating", (rating,), self._as_typed(token))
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
        elif self._codes.option(code) and self._is_denied(token):
            self._chained = False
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
        elif attached and code.isascii() and not FIGURE.fullmatch(code):
            self._unknown_code(token, code)
        elif attached and token.gap == "/" and re.search(r"\D\d", code) and self._lacks_a_brake():
            # Letters of another code page, as the wrong one shows them.
            self._unknown(token)
            self.statement.fault = f"{self._as_typed(token)} is not understood, and may be a brake"
        elif gear := gear_at(self._text, token.start):
            self._read_to = gear[0]
            self.statement.add(gear[1])
        elif _ANYWHERE.fullmatch(code):
            self._option(code)
        elif code.isalpha() or len(code) < 3 or not self._is_garbled_brake(code):
            self._guess_at(token, code)
            self._chained = attached and code.isascii()
            self._unknown(token)

    def _lacks_a_brake(self) -> bool:
        return self._place == "after_motor" and not self._has_brake()

    def _guess_at(self, token: Token, code: str) -> None:
        """An unknown word may be a figure or a control with a slip in it, and a bare number a torque or a voltage."""
        near = self._topic in ABOUT_THE_BRAKE
        if not FIGURE.fullmatch(code):
            for name in (name for name, pattern in _NEAR_WORDS.items() if pattern.fullmatch(code)):
                self.statement.guess(name, (), self._as_typed(token))
            if code in ("FS", "SAFETY"):
                self.statement.name_part("safety_hint", self._as_typed(token))
            elif code == "DUE" and self._next.kind != "word":
                self.statement.guess("monitoring", (code,), code)
        elif (near or (self._topic == "designation" and self._has_brake())) and self._is_bare(token):
            self.statement.guess("figure", (number(code),), code, near)

    def _is_bare(self, token: Token) -> bool:
        """Whether no unknown word beside a number says what it counts, as in "cable 20 m"."""
        named_before = self._unknown_from is not None and self._read_to == self._before.end
        named_after = self._next.kind == "word" and self._next.gap == " " and self._next.text.isalpha()
        price = re.fullmatch(r"\d+[.,]\d\d+", token.text) is not None
        return (
            not price
            and not (named_before and self._before.text.isalpha())
            and not (named_after and len(self._next.text) < 3)
        )

    def _is_dc_source(self) -> bool:
        """Whether a word such as DIRECT stands alone after the brake's DC voltage, unlike in "direct drive"."""
        follows = self._before.kind == "voltage" and self._topic == "brake_voltage"
        voltages = self.statement.features.get("voltage", ())
        alone = self._next.kind != "word" or self._next.gap not in (" ", "-") or self._next.text == "SUPPLY"
        return follows and alone and all(str(voltage).startswith("DC") for voltage in voltages)

    def _is_option_apart(self, token: Token, code: str) -> bool:
        """Whether a known code after a space is that option, and not a word such as IS, AL or the V of V 400."""
        if self._place == "options" and (len(code) > 1 or self._next.kind != "voltage"):
            # Among other words, IS or AL is one of them.
            return not any(self._is_prose(other) for other in (self._before, self._next)) or code not in _ALSO_WORDS
        if code[0].isdigit() and code != "2W" and _BEFORE_A_CATEGORY.fullmatch(self._before.text):
            return True
        if _ANYWHERE.fullmatch(code) or (len(code) > 1 and token.gap in ("/", "(", " (")):
            return True
        if not self._chained or (len(code) == 1 and not self._as_typed(token).isascii()):
            return False
        after = self._next
        if after.kind == "word":
            return after.attached or self._codes.option(after.text) is not None or not code.isalpha()
        return len(code) > 1 or (after.kind != "voltage" and "=" not in after.gap)

    def _is_prose(self, token: Token) -> bool:
        return token.kind == "word" and token.text.isalpha() and self._codes.option(token.text) is None

    def _is_brake_apart(self, code: str) -> bool:
        return (self._chained and not self._has_brake()) or self._topic == "brake_word" or code == "BMG"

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
