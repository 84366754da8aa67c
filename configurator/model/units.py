"""Figures with units, as engineers type them. The units are the closed list in catalog/units.csv."""

import csv
import math
import re
import unicodedata
from functools import cache

from configurator.errors import InputError, did_you_mean, quoted, written
from configurator.files.data import CATALOG

_FIGURE = re.compile(
    r"([+-]?(?:\d{1,3}(?:[ '’]\d{3}(?![\d/]))+(?:[.,]\d+)?|[\d.,]*\d\.?)(?:[eE][+-]?\d{1,3})?)\s*(.*)",
    re.ASCII | re.DOTALL,
)
_POWER_OF_TEN = re.compile(r"[x×*·]\s*10\^?([+-]?\d{1,2})(?!\d)\s*(.*)")
_RANGE = re.compile(r"(.*?\d.*?)\s*(?:\.{2,}|\bto\b|–|(?<=\d)-(?=\d)|\s-\s)\s*([+-]?\d.*)")
_RAISED = re.compile(r"(?<=[0-9])(?=[⁰¹²³⁴-⁹⁺⁻])")
_ROUND_THOUSANDS = re.compile(r"\s*([1-9]\d{0,2})\.(\d\d0)(?![\d.,]|[eE][+-]?\d|\s*[x×*·])")
# What is commonly stated in thousands, and hardly ever to three decimals.
_IN_THOUSANDS = ("number", "mass", "force", "torque", "frequency", "work")
_LARGEST = 1e12
_LONGEST = 200
MONEY = "money"
# As a mass or a length these can only mean one thing; elsewhere case tells milli from mega.
_CASE_MATTERS = {"mJ", "mN", "mW", "MW", "Mm", "Mg"}


def _plain(text: str) -> str:
    # Normalising alone would make 103 of 10³.
    text = _RAISED.sub("^", text.replace("º", "°"))
    return unicodedata.normalize("NFKC", text).replace("−", "-").replace("⁄", "/").strip()


def _key(unit: str) -> str:
    return re.sub(r"[\s.·⋅*×^()\[\]]", "", _plain(unit)).casefold()


@cache
def _units() -> dict[str, dict[str, tuple[float, str]]]:
    lines = [line for line in (CATALOG / "units.csv").read_text("utf-8").splitlines() if not line.startswith("#")]
    table: dict[str, dict[str, tuple[float, str]]] = {}
    for row in csv.DictReader(lines):
        for name in row["spellings"].split("|"):
            table.setdefault(row["dimension"], {})[_key(name)] = float(row["factor"]), name
    return table


@cache
def _dimension(unit: str) -> str | None:
    return next((name for name, units in _units().items() if _key(unit) in units), None)


def factor(unit: str, to: str) -> float:
    """What a figure in `unit` is multiplied by to be in `to`. A unit that we do not list converts to no other."""
    dimension = _dimension(to)
    if unit == to or (dimension is None and _key(unit) == _key(to)):
        return 1.0
    if dimension is None:
        raise InputError(f"expected {f'the unit {to}' if to else 'a bare number'}, got {quoted(unit)}")
    units = _units()[dimension]
    if _key(unit) not in units or unit.strip() in _CASE_MATTERS:
        other = _dimension(unit)
        if other and other != dimension:
            raise InputError(f"{quoted(unit)} is a unit of {other}, not of {dimension} such as {to}")
        raise InputError(f"{quoted(unit)} is no known unit{did_you_mean(unit, (name for _, name in units.values()))}")
    return units[_key(unit)][0] / units[_key(to)][0]


def read_number(text: str, decimal: str = "") -> float:
    """A number with a decimal point or comma. `decimal` is the mark that a file uses, and settles `1,500`."""
    digits = re.sub(r"[ '’]", "", text)
    if "," in digits and "." in digits:
        group = "," if digits.index(",") < digits.index(".") else "."
        if re.fullmatch(rf"[+-]?\d{{1,3}}(\{group}\d{{3}})+[.,]\d+", digits):
            digits = digits.replace(group, "")
    elif re.fullmatch(r"[+-]?\d{1,3}((,\d{3}){2,}|(\.\d{3}){2,})", digits):
        digits = re.sub("[.,]", "", digits)
    elif decimal and re.fullmatch(r"[+-]?[1-9]\d{0,2}[.,]\d{3}", digits):
        digits = digits if decimal in digits else re.sub("[.,]", "", digits)
    elif re.fullmatch(r"[+-]?[1-9]\d{0,2},\d{3}", digits):
        both = f"{digits.replace(',', '')} or {float(digits.replace(',', '.')):g}"
        raise InputError(f"{quoted(text)} is ambiguous, as the comma may group thousands; write {both}")
    try:
        number = float(digits.replace(",", "."))
    except ValueError:
        raise InputError(f"{quoted(text)} is not a number") from None
    if not abs(number) <= _LARGEST or 0 < abs(number) < 1 / _LARGEST:
        raise InputError(f"{quoted(text)} is out of all range")
    return number + 0.0


def refuse_grouping_point(raw: object, unit: str) -> None:
    """In much of Europe `1.500 kg` is a tonne and a half, and to take it for 1.5 kg would pass any brake."""
    if isinstance(raw, str) and _dimension(unit) in _IN_THOUSANDS and (match := _ROUND_THOUSANDS.match(raw)):
        both = f"{match[1]}{match[2]} or {float(match[0]):g}"
        raise InputError(f"{quoted(raw)} is ambiguous, as the point may group thousands; write {both}")


def read_quantity(raw: object, unit: str, decimal: str = "") -> float:
    """A figure in `unit`, from a bare number in that unit or from text that names its own."""
    text = written(raw).strip() if isinstance(raw, str | int | float) and not isinstance(raw, bool) else ""
    match = _FIGURE.fullmatch(_plain(text)) if len(text) <= _LONGEST else None
    if not match:
        raise InputError(f"expected a number{'' if unit in ('', '1', MONEY) else f' in {unit}'}, got {quoted(raw)}")
    number, given = read_number(match[1], decimal), match[2]
    if power := _POWER_OF_TEN.fullmatch(given):
        number, given = read_number(f"{number * 10.0 ** int(power[1]):.13e}"), power[2]
    if not given:
        return number
    if unit == "°" and given == "%":
        return math.degrees(math.atan(number / 100))
    if unit == "°C" and _key(given) in ("°f", "f"):
        return (number - 32) / 1.8
    # Rounding keeps 90 % equal to 0.9.
    return float(f"{number * factor(given, unit):.14g}")


def read_range(raw: object, unit: str) -> tuple[float, float] | None:
    """The ends of a range such as `10..14`, or None if `raw` is not written as one."""
    match = _RANGE.fullmatch(_plain(raw)) if isinstance(raw, str) and len(raw) <= _LONGEST else None
    if not match:
        return None
    low, high = read_quantity(match[1], unit), read_quantity(match[2], unit)
    if low > high:
        raise InputError(f"the range {quoted(raw)} runs backward")
    return low, high
