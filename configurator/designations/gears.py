"""Reads a gear unit with its options and adapter."""

import re

from configurator.designations.spelling import SPELLING, any_of
from configurator.designations.statement import Statement
from configurator.designations.typos import Speller

_DATA = SPELLING["gears"]
_SIZES: dict[str, list[str]] = {letters: line["sizes"] for line in _DATA["sized"] for letters in line["letters"]}
_TYPES = {*_SIZES, *_DATA["servo"]}
_SPELLER = Speller(letters + size for letters, sizes in _SIZES.items() for size in sizes)

_OTHERS = "|".join(_DATA["others"].values())
_ADAPTERS = "|".join(_DATA["adapters"].values())
_VARIABLE = "|".join(_DATA["variable_speed"].values())
_START = r"(?:(?<![A-Z])|(?<=SEW)|(?<=TOR))"
# A servo gear unit, an adapter and a compound gear unit may stand without their size, as the writer leaves them.
_UNIT = re.compile(
    rf"""{_START}(?:(?P<other>{_OTHERS})(?:-\d{{3,4}}(?:/[A-Z\d](?![A-Z\d])){{0,3}})?
    | (?P<letters>{any_of(_TYPES)}|[RFKSW][A-Z]{{1,2}}(?=\d{{1,2}}7))
      (?:[ .-]?(?P<size>\d{{2,3}})(?!\d|[.,]\d)|\.\.)(?P<suffix>[BFP](?![A-Z](?<![TGRA])))?
      (?:(?<=[\dBFP.])[ /]?(?P<second>RF?\ ?(?:\d7(?!\d)|\.\.)))?)""",
    re.VERBOSE,
)
_ADDITION = re.compile(
    rf"""[ /_.-]{{0,3}}(?:
      (?P<adapter>(?P<kind>{_ADAPTERS})(?:\ ?\d{{1,3}}(?:[./]\d{{1,2}}){{0,2}}[A-Z]?(?:/(?:RS|ZR|WS?|P)\b)?|\.\.))
    | (?P<variable>{_VARIABLE})
    | (?P<option>{any_of(_DATA["options"])})(?![A-Z\d=](?<![AG]))
    | (?<=/)(?P<unknown>[A-Z][A-Z\d]{{0,4}})(?![A-Z\d=]))""",
    re.VERBOSE,
)
_JOINT = re.compile(r"[ /_.,+-]*")
_REACH = 80


def gear_before(head: str) -> tuple[int, Statement] | None:
    """The gear unit that ends the text before a motor, and where it starts."""
    for unit in _UNIT.finditer(head, max(0, len(head) - _REACH)):
        end, statement = _read(unit)
        if _JOINT.fullmatch(head, end) and (_is_known(unit) or " " not in unit[0]):
            return unit.start(), statement
    return None


def gear_at(text: str, start: int) -> tuple[int, Statement] | None:
    """A gear unit apart from its motor, and where it ends. It must be of a known size to count as one."""
    unit = _UNIT.match(text, start)
    return _read(unit) if unit and _is_known(unit) else None


def gear_within(text: str) -> Statement | None:
    """The first gear unit of a known size."""
    return next((_read(unit)[1] for unit in _UNIT.finditer(text) if _is_known(unit)), None)


def _is_known(unit: re.Match[str]) -> bool:
    letters = unit["letters"]
    return not letters or letters in _DATA["servo"] or (letters in _SIZES and unit["size"] in (None, *_SIZES[letters]))


def _kind(patterns: dict[str, str], text: str) -> str:
    return next(kind for kind, pattern in patterns.items() if re.fullmatch(pattern, text))


def _read(unit: re.Match[str]) -> tuple[int, Statement]:
    gear = Statement()
    name = unit["other"] or "".join(unit.groupdict("")[part] for part in ("letters", "size", "suffix", "second"))
    gear.parts["gear_unit"] = name = name.replace(" ", "")
    if unit["other"]:
        gear.state("gear_type", (_kind(_DATA["others"], unit["other"]),), name)
    else:
        _read_type(unit, name, gear)
    end = unit.end()
    while addition := _ADDITION.match(unit.string, end):
        end = addition.end()
        if addition["adapter"]:
            gear.name_part("adapter", addition["adapter"].replace(" ", ""))
            gear.state("adapter", (_kind(_DATA["adapters"], addition["kind"]),), addition["adapter"])
        elif addition["variable"]:
            gear.state("variable_speed", (_kind(_DATA["variable_speed"], addition["variable"]),), addition["variable"])
        elif addition["option"]:
            for feature, value in _DATA["options"][addition["option"]].items():
                gear.state(feature, (value,), addition["option"])
        else:
            gear.skip(addition["unknown"])
    return end, gear


def _read_type(unit: re.Match[str], name: str, gear: Statement) -> None:
    letters, size = unit["letters"], unit["size"]
    if not _is_known(unit):
        typed = unit.string[unit.start("letters") : unit.end("size")]
        near = _SPELLER.closest(letters + size)
        gear.typos += ((typed, [other for other in near if other.rstrip("0123456789") == letters][:1] or near),)
        if letters not in _TYPES:
            gear.doubt("gear_type", name)
            return
        gear.skip(name)
    suffixed = letters + (unit["suffix"] or "")
    gear.state("gear_type", (suffixed if suffixed in _TYPES else letters,), name)
    if size and letters in _SIZES and int(size):
        gear.state("gear_size", (float(size),), name)
    if unit["suffix"] == "P" and letters.startswith("S"):
        gear.state("worm_design", ("p",), name)
    elif unit["suffix"] == "P":
        gear.skip(name)
    if unit["second"]:
        gear.state("compound_gear", ("yes",), name)
