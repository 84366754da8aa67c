"""Figures with units, as engineers type them. The units are those of catalog/units.csv, and what they make."""

import csv
import math
import re
import unicodedata
from functools import cache, lru_cache
from itertools import chain

from configurator.errors import InputError, did_you_mean, quoted, written
from configurator.files.data import CATALOG
from configurator.model.native import native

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
_CASE_MATTERS = {"mJ", "mN", "mW", "MW", "Mm", "Mg", "MNm", "MN m", "MN·m", "MN.m", "MN-m", "мДж", "МН·м"}
_PER = re.compile(r"(?:^|\s)(?:per|pro|par|por|al|all'|в)\s|每", re.IGNORECASE)
# How a dimension is made of others: what stands between the two, what follows them, and the factor of the whole.
_MADE_OF: dict[str, list[tuple[str, str, str, str, float]]] = {
    "torque": [("force", "", "length", "", 1), ("length", "", "force", "", 1)],
    "inertia": [("mass", "", "length", "2", 1), ("torque", "", "time", "2", 1)],
    "speed": [("length", "/", "time", "", 1)],
    "acceleration": [("length", "/", "time", "2", 1), ("speed", "/", "time", "", 1)],
    "frequency": [("angle", "/", "time", "", 1 / 6), ("count", "/", "time", "", 60)],
    "angular acceleration": [("angle", "/", "time", "2", math.pi / 180), ("frequency", "/", "time", "", math.pi / 30)],
    # A weight times a diameter squared, with the factor that makes an inertia of it.
    "GD²": [("force", "", "length", "2", 1 / 9.80665 / 4)],
}
_GD2 = re.compile(r"[GP]D\^?2", re.IGNORECASE)
_FLYWHEEL = "the flywheel effect GD², which is 4 times the inertia"


def _plain(text: str) -> str:
    # Normalising alone would make 103 of 10³.
    text = _RAISED.sub("^", text.replace("º", "°").replace("˚", "°"))
    return unicodedata.normalize("NFKC", text).replace("−", "-").replace("⁄", "/").strip()


def _key(unit: str) -> str:
    # Without its dot, кгс·м (kgf m) must still differ from кг·см (kg cm).
    text = re.sub("гс(?!м)", "гf", _PER.sub("/", _plain(unit)).casefold())
    return re.sub(r"[\s.·⋅∙•・*×^()\[\]]|(?<=[^\W\d])-(?=[^\W\d])", "", text)


@cache
def _spellings() -> list[tuple[str, float, str]]:
    lines = [line for line in (CATALOG / "units.csv").read_text("utf-8").splitlines() if not line.startswith("#")]
    rows = csv.DictReader(lines)
    return [(row["dimension"], float(row["factor"]), name) for row in rows for name in row["spellings"].split("|")]


@cache
def _units(dimension: str) -> dict[str, float]:
    return {_key(name): size for kind, size, name in _spellings() if kind == dimension}


@lru_cache(256)
def _dimension(unit: str) -> str | None:
    """That of a listed unit. Case decides first, as between the year `a` and the ampere."""
    exact = (kind for kind, _, name in _spellings() if name == unit)
    return next(chain(exact, (kind for kind, _, _ in _spellings() if _key(unit) in _units(kind))), None)


def _size(key: str, dimension: str) -> float | None:
    """That of a listed unit, or of a quotient or product of listed ones."""
    if key in _units(dimension):
        return _units(dimension)[key]
    for first, between, second, power, whole in _MADE_OF.get(dimension, ()):
        exponent = int(power or 1) * (-1 if between else 1)
        for name, size in _units(second).items():
            for end in (f"{between}{name}{power}", *([f"{name}{exponent}"] if between else [])):
                if key.endswith(end):
                    rest = key.removesuffix(end)
                    if part := 1.0 if first == "count" and rest in ("", "1") else _size(rest, first):
                        return whole * part * math.pow(size, exponent)
    return None


def factor(unit: str, to: str) -> float:
    """What a figure in `unit` is multiplied by to be in `to`. A unit that we do not list converts to no other."""
    if unit == to:
        return 1.0
    dimension, key = _dimension(to), _key(unit)
    if dimension is None:
        if key == _key(to):
            return 1.0
        raise InputError(f"expected {f'the unit {to}' if to else 'a bare number'}, got {quoted(unit)}")
    if "гсм" in unit.casefold():
        raise InputError(f"{quoted(unit)} is ambiguous; write кг·см or кгс·м with the dot")
    size = _units(dimension).get(key)
    # `ms-1` is a speed, though it could be read as once per millisecond.
    other = None if size else _dimension(unit)
    size = size or (None if other else _size(key, dimension))
    if size and unit.strip() not in _CASE_MATTERS:
        return size / _units(dimension)[_key(to)]
    if dimension == "inertia" and (share := _size(key, "GD²")):
        raise InputError(f"{quoted(unit)} is a unit of {_FLYWHEEL}; multiply by {share:.4g} and write kgm2")
    other = other or next((kind for kind in _MADE_OF if _size(key, kind)), None)
    if other not in (None, dimension) and unit.strip() not in _CASE_MATTERS:
        raise InputError(f"{quoted(unit)} is a unit of {other}, not of {dimension} such as {to}")
    names = (name for kind, _, name in _spellings() if kind == dimension)
    raise InputError(f"{quoted(unit)} is no known unit{did_you_mean(unit, names) or f'; use one such as {to}'}")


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
    raw = native(raw)
    text = written(raw).strip() if isinstance(raw, str | int | float) and not isinstance(raw, bool) else ""
    match = _FIGURE.fullmatch(_plain(text)) if len(text) <= _LONGEST else None
    if _GD2.search(_plain(text[:_LONGEST])) and _dimension(unit) == "inertia":
        raise InputError(f"{quoted(raw)} is {_FLYWHEEL}; divide its figure in kgf m2 by 4 and write kgm2")
    if not match:
        raise InputError(f"expected a number{'' if unit in ('', '1', MONEY) else f' in {unit}'}, got {quoted(raw)}")
    number, given = read_number(match[1], decimal), match[2]
    if power := _POWER_OF_TEN.fullmatch(given):
        number, given = read_number(f"{number * 10.0 ** int(power[1]):.13e}"), power[2]
    if not given:
        return number
    if unit == "°" and given == "%":
        return math.degrees(math.atan(number / 100))
    if unit == "°C" and _key(given) in ("°f", "f", "degf", "fahrenheit"):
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
