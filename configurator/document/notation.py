"""Figures, units and formulas as engineers write them."""

import re

import numpy as np
from markupsafe import Markup, escape

_SIGNS = {"eta": "η", "rho": "ρ", "pi": "π", "never": "∞"}
_SUBSCRIPTED = re.compile(r"\b([A-Za-z]|eta)_(\w+)|\b(rho|pi|never)\b")
_EXPONENT = re.compile(r"(?<![\w.])\d+(?:\.\d+)?e[+-]\d+")


def figure(value: object, digits: int = 5) -> str:
    """A number without an exponent; any other value as it is."""
    if isinstance(value, list):
        return " or ".join(figure(part, digits) for part in value)
    if not isinstance(value, int | float):
        return str(value)
    if abs(value) >= 10**digits:
        return f"{value:,.0f}".replace(",", "\u202f").replace("-", "−")
    return np.format_float_positional(value + 0.0, digits, fractional=False, trim="-").replace("-", "−")


def unit(name: str) -> str:
    return "" if name in ("1", "money") else re.sub(r"(?<=[a-z])2\b", "²", name)


def quantity(value: object, name: str, digits: int = 5) -> str:
    """Words such as `any` take no unit."""
    return f"{figure(value, digits)}\xa0{'' if isinstance(value, str) else unit(name)}".rstrip("\xa0")


def percent(margin: float | None) -> str:
    """A check that fails by a hair keeps its minus sign."""
    return "" if margin is None else f"{100 * (round(margin, 8) + 0.0):.1f}\xa0%".replace("-", "−")


def keyed(text: str) -> Markup:
    """A message with its `keys` set as code."""
    return Markup(re.sub(r"`([^`]+)`", r"<code>\1</code>", str(escape(text))))


def formula(text: str) -> Markup:
    """An expression with its subscripts and signs. All of it is escaped first."""
    text = _EXPONENT.sub(lambda match: figure(float(match[0])), text)
    for plain, sign in ((" ** 2", "²"), ("**2", "²"), (" * ", " × "), (" + -", " − "), ("-", "−"), ('"', "")):
        text = text.replace(plain, sign)
    return Markup(_SUBSCRIPTED.sub(_subscript, str(escape(text))))


def _subscript(match: re.Match[str]) -> str:
    if match[3]:
        return _SIGNS[match[3]]
    return f"{_SIGNS.get(match[1], match[1])}<sub>{match[2].replace('_', ',')}</sub>"
