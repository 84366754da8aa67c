"""Reads an order line: a type designation, the text around it, and the cells beside it."""

import itertools
import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property, lru_cache
from types import MappingProxyType
from typing import Any, Literal

from configurator.designations.cells import APART, ERROR, CellReader
from configurator.designations.codes import Codes
from configurator.designations.ex import settle_category
from configurator.designations.figures import Place
from configurator.designations.gears import gear_before, gear_within
from configurator.designations.guesses import Guesses
from configurator.designations.motors import Motor, find_motors, motor_rank
from configurator.designations.pairs import Pairs
from configurator.designations.phrases import Phrase
from configurator.designations.spelling import SPELLING, any_of, key, latin, tidy, words
from configurator.designations.statement import DECISIVE, Guess, Refusal, Statement, Value
from configurator.designations.supply import Supply
from configurator.designations.tokens import mentions_brake
from configurator.designations.typos import Speller
from configurator.errors import InputError
from configurator.model.product import Product

_NO_CELLS: Mapping[str, str] = MappingProxyType({})
_NERI_BRAKE = re.compile(rf"[ /_-]*({any_of(SPELLING['brakes']['neri'])})(?![A-Z\d])")
_NEEDS_A_BRAKE = ("control", "manual_release", "monitoring")
_BRAKE_FIGURES = ("braking_torque", "voltage")
DRIVE = re.compile(
    rf"(?<![A-Z])(?:{words('drive')}(?![A-Z]|[ -]{words('accessory')})"
    rf"|{words('other_makers')}|MOTORE?\b.*(?:\d ?KW|RPM))"
)
BRAKE_PART = re.compile(rf"(?<![A-Z]){words('brake_part')}(?![A-Z])|^(?:BRAKE )?{words('rectifier')}")
_BRAKE_CELLS = ("brake", "braking_torque", "voltage", "control")
_NO_MOTOR = Motor("ac", "", 0, 0)
_LONGEST_LINE = 5000
_CACHED = 1 << 15
_SUGGESTIONS = 3


@dataclass(slots=True)
class Reading:
    """What an order line states."""

    kind: Literal["brakemotor", "spare_brake", "no_brake", "unrecognized"]
    # Several values where the text leaves a choice.
    features: dict[str, tuple[Value, ...]]
    # gear_unit, motor, brake and options as they are written, and adapter and ratio if they are.
    parts: dict[str, Any]
    not_understood: tuple[str, ...] = ()
    # The features that unreadable or contradictory text leaves in question.
    doubts: tuple[str, ...] = ()
    suggestions: tuple[str, ...] = ()
    message: str = ""
    refusals: tuple[Refusal, ...] = ()
    # Figures that may be the brake's. The verdict must hold whether they are or not.
    guesses: tuple[Guess, ...] = ()
    # Whether the line is a drive or a brake, read or not.
    is_drive: bool = True
    # Whether a brake is named or said to be there.
    braked: bool = False
    # Whether some text is nearly a brake, or belongs to one.
    may_be_braked: bool = False


class OrderReader:
    """Reads order lines in the vocabulary of a product."""

    def __init__(self, product: Product) -> None:
        self._features = product.features
        self._codes = Codes(product)
        self._supply = Supply(product)
        self._guesses = Guesses(product, self._supply)
        self._pairs = Pairs(product)
        # Long lists repeat designations, and their pieces even more.
        self._text = lru_cache(_CACHED)(self._read_text)
        self._phrase = lru_cache(_CACHED)(self._read_phrase)
        self._head = lru_cache(_CACHED)(self._read_head)
        self._motor = lru_cache(_CACHED)(self._read_motor)
        self._cell = lru_cache(_CACHED)(CellReader(product, self._phrase).read)

    def read(self, text: str, cells: Mapping[str, str] = _NO_CELLS) -> Reading:
        """`cells` holds the line's other cells by feature name, or by one of the kinds of text in `cells.TEXTS`.

        Under `designation` it may have the text put together again, where that was wrapped or held more.
        """
        if len(text) > _LONGEST_LINE:
            return _reading("unrecognized", Statement(), "", f"the line is longer than {_LONGEST_LINE:,} characters")
        text = cells.get("designation", text)[:_LONGEST_LINE]
        for motor_cell in cells["motor"][:_LONGEST_LINE].split(APART) if "motor" in cells else ():
            if motor_cell != text and motor_rank(motor_cell):
                text = f"{text} ; {motor_cell}"
        if not (read := self._text(text)):
            return self._without_a_motor(text, cells)
        line, motor, designation = read[0].copy(), read[1], read[2]
        self._complete(line, motor, cells)
        near_a_brake = bool(line.fault and _nearly_a_brake(line)) or "control" in line.features
        if motor.kind == "uncovered":
            line.typos = ()
        reading = _judge(line, designation)
        reading.may_be_braked = near_a_brake
        return reading

    def _without_a_motor(self, text: str, cells: Mapping[str, str]) -> Reading:
        """A spare brake, a drive whose motor cannot be read, or some other article."""
        typed, pairs = self._pairs.take(tidy(text))
        plain = latin(typed)
        if gear := gear_within(plain):
            message = f"{gear.parts['gear_unit']} is a gear unit without a motor"
            return _reading("unrecognized", Statement(parts=gear.parts), "", message)
        of_a_brake = mentions_brake(plain) or not cells.keys().isdisjoint(_BRAKE_CELLS)
        of_a_motor = DRIVE.search(plain) is not None or any(key(cells.get(name, "")) for name in ("motor", "gear_unit"))
        line = self._phrase(typed, "brake_cell").copy() if of_a_brake else Statement()
        line.add(pairs or Statement())
        self._complete(line, _NO_MOTOR, cells if of_a_brake else _NO_CELLS)
        part = BRAKE_PART.search(plain) is not None and "braking_torque" not in line.features
        if not (of_a_motor or part or line.fault) and self._is_a_spare(line, plain):
            line.features.setdefault("gear_type", ("none",))
            return _reading("spare_brake", line, typed)
        reading = _reading("unrecognized", Statement(), "", "no motor designation")
        code = str(line.parts.get("brake", ""))
        named = code in self._features["brake"].codes or code.startswith(tuple(SPELLING["brakes"]["uncovered"]))
        if code.startswith(tuple(SPELLING["brakes"]["uncovered"])) and not (part or of_a_motor):
            reading.parts["brake"], reading.message = code, f"the brake {code} is not covered"
        braked = named or "braking_torque" in line.features or bool(line.braked and "voltage" in line.features)
        reading.is_drive = of_a_motor or (braked and not part) or ERROR.fullmatch(plain) is not None
        return reading

    def _is_a_spare(self, line: Statement, text: str) -> bool:
        """A brake's code counts only if nothing around it could be a motor or another kind of article."""
        code = str(line.parts.get("brake", ""))
        figures = not line.features.keys().isdisjoint(("braking_torque", "voltage", "control"))
        before = text.partition(code[:2])[0] if code and code[:2] in text else ""
        if not code.startswith(tuple(SPELLING["brakes"]["families"])) or re.search(r"[A-Z] ?\d\S*[ /]*$|\w/$", before):
            return False
        listed = line.features.get("brake", ("",))[0] in self._features["brake"].codes
        prose = any(re.search(r"[^\W\d]{4}", words) for words in line.not_understood)
        return (figures and listed) or ((figures or listed) and (bool(line.braked) or not prose))

    def _read_text(self, text: str) -> tuple[Statement, Motor, str] | None:
        """The text's statement, with the motor and the designation that it is about."""
        typed, pairs = self._pairs.take(tidy(text))
        if not (motors := find_motors(latin(typed))):
            return None
        ends = [0, *(motor.end for motor in motors)]
        gears = [self._head(typed[end : motor.start]) for end, motor in zip(ends, motors, strict=False)]
        starts = [end + start for end, (start, _) in zip(ends, gears, strict=False)]
        named = []
        for motor, (_, gear), start, stop in zip(motors, gears, starts, [*starts[1:], len(typed)], strict=True):
            statement = Statement()
            statement.add(gear)
            statement.add(self._motor(motor.kind, motor.name, motor.series))
            statement.add(self._read_tail(typed[motor.end : stop], motor, statement))
            named.append((statement, motor, typed[start:stop].strip(" ;,(")))
        line, motor, designation = chosen = max(named, key=_fullness) if len(named) > 1 else named[0]
        for other in named:
            if other is chosen:
                continue
            if other[1].name == motor.name:
                line.add(other[0])
            else:
                line.doubt("motor", other[2])
        if starts[0]:
            line.add(self._phrase(typed[: starts[0]], "before_motor"))
        if pairs:
            line.add(pairs)
        return line, motor, designation

    def _read_head(self, head: str) -> tuple[int, Statement]:
        return gear_before(latin(head)) or (len(head), Statement())

    def _read_tail(self, tail: str, motor: Motor, into: Statement) -> Statement:
        if motor.kind == "neri" and (brake := _NERI_BRAKE.match(latin(tail))):
            into.name_part("brake", brake[1])
            into.state("brake", (brake[1],), brake[1])
            tail = tail[brake.end() :]
        return self._phrase(tail, "after_motor")

    def _read_phrase(self, text: str, place: Place) -> Statement:
        return Phrase(text, place, self._codes, self._supply).statement

    def _read_motor(self, kind: str, name: str, series: str) -> Statement:
        motor = Statement()
        if kind == "uncovered":
            motor.parts["motor"] = name
            shown = name[: len(series) + 2] if series in ("DR", "DFR", "EDR") else series
            motor.fault = f"the {shown} series is not covered"
            return motor
        try:
            motor.state("motor", (self._features["motor"].read(name, suggest=False),), name)
        except InputError:
            motor.skip(name)
            motor.typos = ((name, self._motor_speller.closest(name)),)
            motor.fault = f"{name} is no motor type"
            return motor
        motor.parts["motor"] = name
        return motor

    @cached_property
    def _motor_speller(self) -> Speller:
        frames = SPELLING["motors"]["ac_frames"]
        usual = map("".join, itertools.product(("DRN", "DRS", "DRE", "DR2S", "EDRN"), frames, "SML", "4"))
        return Speller([*map(str, self._features["motor"].values), *usual])

    def _complete(self, line: Statement, motor: Motor, cells: Mapping[str, str]) -> None:
        """Add the cells, and what follows from the pieces together."""
        for name, cell in cells.items():
            if name not in ("motor", "designation"):
                line.add(self._cell(name, cell))
            elif name == "motor" and not motor_rank(cell):
                line.add(self._cell("remark", f"motor {cell}"))
        features = line.features
        speed = line.parts.pop("speed", None)
        if motor.speed_class:
            line.state("speed_class", (motor.speed_class,), f"{motor.speed_class / 100:g}A")
        elif motor.kind == "servo" and speed is not None and speed in self._features["speed_class"].values:
            features.setdefault("speed_class", (speed,))
        if motor.kind == "compact" and features.get("brake_family") == ("BY",):
            features["brake_family"] = ("BY.C",)
        # A design that is given as standard stays so, and the rules refuse it.
        ex_motor = str(features.get("motor", ("",))[0]).startswith("E")
        if ex_motor and features.get("design") != ("standard",):
            line.state("design", ("ex",), motor.name)
        hint = line.parts.pop("safety_hint", None)
        if hint and "safety_encoder" not in features and {"safety", "ex_safety"}.isdisjoint(features.get("design", ())):
            line.doubt("design", str(hint))
        if features.get("ex_category", ("none",)) != ("none",):
            line.state("design", ("ex",), line.written["ex_category"])
            # The category tells the system, and people say ATEX for any.
            features.pop("ex_system", None)
        if "gas" in line.parts or "dust" in line.parts:
            settle_category(line)
        if "brake" in features and "brake_family" in features:
            family, brake = str(features["brake_family"][0]), str(features["brake"][0])
            if family != "NERI" and not brake.startswith(family[:2]):
                line.doubt("brake", line.written["brake_family"])
                del features["brake_family"]
        if "motor" in features and "gear_type" not in line.doubts:
            features.setdefault("gear_type", ("none",))
        if line.guesses:
            self._guesses.settle(line, servo=motor.kind == "servo")


def _nearly_a_brake(line: Statement) -> bool:
    corrections = (near for _, nears in line.typos for near in nears)
    return line.fault.endswith("may be a brake") or any(code.startswith("B") for code in (*corrections, *line.options))


def _fullness(named: tuple[Statement, Motor, str]) -> tuple[bool, bool, int]:
    statement, motor, _ = named
    return motor.kind != "uncovered", "brake" in statement.parts, len(statement.features)


def _judge(line: Statement, designation: str) -> Reading:
    features = line.features
    named = "brake" in features or "brake_family" in features
    if line.fault:
        return _reading("unrecognized", line, designation, line.fault)
    if named and line.braked is False:
        line.doubt("brake", "without brake")
    if named or line.braked:
        return _reading("brakemotor", line, designation)
    for name in _NEEDS_A_BRAKE:
        if name in features and features[name] != ("none",) and line.braked is None:
            message = f"{line.written[name]} belongs to a brake, but no brake is named"
            return _reading("unrecognized", line, designation, message)
    for name in _BRAKE_FIGURES:
        if features.pop(name, None):
            line.skip(line.written[name])
    return _reading("no_brake", line, designation)


def _reading(kind: Any, line: Statement, designation: str, message: str = "") -> Reading:
    parts = {"gear_unit": None, "motor": None, "brake": None, "options": [*dict.fromkeys(line.options)], **line.parts}
    reading = Reading(kind, line.features, parts, (), (), (), message, line.refusals, line.guesses)
    reading.braked = bool(line.braked or parts["brake"])
    if line.not_understood or line.doubts or line.typos:
        reading.not_understood = tuple(dict.fromkeys(line.not_understood))
        reading.doubts = tuple(n for n in dict.fromkeys(line.doubts) if n in DECISIVE or n == "safety_encoder")
        reading.suggestions = _corrected(latin(designation), line.typos) if line.typos else ()
    return reading


def _corrected(designation: str, typos: tuple[tuple[str, list[str]], ...]) -> tuple[str, ...]:
    """The designation with each typo put right. A typo in another cell is corrected by itself."""
    versions = [designation]
    apart: list[str] = []
    for typo, corrections in typos:
        if typo not in designation:
            apart += corrections
        elif corrections:
            versions = [right.join(v.rsplit(typo, 1)) for v in versions for right in corrections][:_SUGGESTIONS]
    return (*(version for version in versions if version != designation), *apart)[:_SUGGESTIONS]
