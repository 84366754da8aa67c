"""Reads an order line: a type designation, the text around it, and the cells beside it."""

import itertools
import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property, lru_cache
from types import MappingProxyType
from typing import Any, Literal

from configurator.designations.cells import CellReader
from configurator.designations.codes import Codes
from configurator.designations.gears import gear_before, gear_within
from configurator.designations.motors import Motor, find_motors, motor_rank
from configurator.designations.pairs import Pairs
from configurator.designations.phrases import Phrase, Place
from configurator.designations.spelling import SPELLING, any_of, latin, tidy
from configurator.designations.statement import DECISIVE, Statement, Value
from configurator.designations.supply import Supply
from configurator.designations.typos import Speller
from configurator.errors import InputError
from configurator.model.product import Product

_NO_CELLS: Mapping[str, str] = MappingProxyType({})
_NERI_BRAKE = re.compile(rf"[ /_-]*({any_of(SPELLING['brakes']['neri'])})(?![A-Z\d])")
_NEEDS_A_BRAKE = ("control", "manual_release", "monitoring")
_BRAKE_FIGURES = ("braking_torque", "voltage")
_LONGEST_LINE = 5000
_CACHED = 1 << 15
_SUGGESTIONS = 3


@dataclass(slots=True)
class Reading:
    """What an order line states."""

    kind: Literal["brakemotor", "no_brake", "unrecognized"]
    # Several values where the text leaves a choice.
    features: dict[str, tuple[Value, ...]]
    # gear_unit, motor, brake and options as they are written, and adapter and ratio if they are.
    parts: dict[str, Any]
    not_understood: tuple[str, ...] = ()
    # The features that unreadable or contradictory text leaves in question.
    doubts: tuple[str, ...] = ()
    suggestions: tuple[str, ...] = ()
    message: str = ""


class OrderReader:
    """Reads order lines in the vocabulary of a product."""

    def __init__(self, product: Product) -> None:
        self._features = product.features
        self._codes = Codes(product)
        self._supply = Supply(product)
        self._pairs = Pairs(product)
        # Long lists repeat designations, and their pieces even more.
        self._text = lru_cache(_CACHED)(self._read_text)
        self._phrase = lru_cache(_CACHED)(self._read_phrase)
        self._head = lru_cache(_CACHED)(self._read_head)
        self._motor = lru_cache(_CACHED)(self._read_motor)
        self._cell = lru_cache(_CACHED)(CellReader(product, self._phrase).read)

    def read(self, text: str, cells: Mapping[str, str] = _NO_CELLS) -> Reading:
        """`cells` holds the line's other cells by feature name, or under `brake_text` as free text."""
        if len(text) > _LONGEST_LINE:
            return _reading("unrecognized", Statement(), "", f"the line is longer than {_LONGEST_LINE:,} characters")
        motor_cell = cells.get("motor", "")[:_LONGEST_LINE]
        if motor_cell and motor_cell != text and motor_rank(motor_cell):
            text = f"{text} ; {motor_cell}"
        if not (read := self._text(text)):
            gear = gear_within(latin(tidy(text)))
            message = f"{gear.parts['gear_unit']} is a gear unit without a motor" if gear else "no motor designation"
            return _reading("unrecognized", Statement(parts=gear.parts if gear else {}), "", message)
        line, motor, designation = read[0].copy(), read[1], read[2]
        for name, cell in cells.items():
            if name != "motor":
                line.add(self._cell(name, cell))
        self._complete(line, motor)
        if motor.kind == "uncovered":
            line.typos = ()
        return _judge(line, designation)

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
                line.options = tuple(dict.fromkeys(line.options))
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

    def _complete(self, line: Statement, motor: Motor) -> None:
        """Add what follows from the pieces together."""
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
        if "brake" in features and "brake_family" in features:
            family, brake = str(features["brake_family"][0]), str(features["brake"][0])
            if family != "NERI" and not brake.startswith(family[:2]):
                line.doubt("brake", line.written["brake_family"])
                del features["brake_family"]
        if "motor" in features and "gear_type" not in line.doubts:
            features.setdefault("gear_type", ("none",))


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
    parts = {"gear_unit": None, "motor": None, "brake": None, "options": list(line.options), **line.parts}
    if not (line.not_understood or line.doubts or line.typos):
        return Reading(kind, line.features, parts, message=message)
    doubts = tuple(name for name in dict.fromkeys(line.doubts) if name in DECISIVE or name == "safety_encoder")
    suggestions = _corrected(latin(designation), line.typos) if line.typos else ()
    return Reading(kind, line.features, parts, tuple(dict.fromkeys(line.not_understood)), doubts, suggestions, message)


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
