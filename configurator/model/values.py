"""Values of features and figures. Formulas see every value as a float: text gets a code that no figure reaches."""

import hashlib
import math
import re
import threading
import unicodedata
from collections.abc import Sequence
from typing import Any, TypeVar

from numpy.typing import NDArray

Value = str | float
_Array = TypeVar("_Array", bound=NDArray[Any])

_FIRST_TEXT_CODE = 2.0**1000
_STEP = math.ulp(_FIRST_TEXT_CODE)
_texts: dict[float, str] = {}
_codes: dict[str, float] = {}
_lock = threading.Lock()
_NUMERAL = re.compile(r"[+-]?(\d{1,30}(\.\d{0,30})?|\.\d{1,30})([eE][+-]?\d{1,2})?", re.ASCII)


def as_float(value: Value) -> float:
    if not isinstance(value, str):
        return value
    return _codes.get(value) or _new_code(value)


def _new_code(text: str) -> float:
    """It follows from the text alone, so that no result depends on which request came first."""
    digest = hashlib.sha256(text.encode(errors="surrogatepass")).digest()
    code = _FIRST_TEXT_CODE + _STEP * (int.from_bytes(digest[:7]) >> 4)
    with _lock:
        while _texts.setdefault(code, text) != text:
            code = math.nextafter(code, math.inf)
        return _codes.setdefault(text, code)


def from_float(number: float) -> Value:
    return _texts.get(number := float(number), number)


def read_only(array: _Array) -> _Array:
    """For an array that threads share."""
    array.setflags(write=False)
    return array


def literal(text: str) -> Value:
    """A plain numeral as a number, anything else as text."""
    return float(text) if _NUMERAL.fullmatch(text) else text


def for_json(value: Value) -> str | float | None:
    """Whole numbers without a fraction, and None for a figure that does not exist."""
    if isinstance(value, str):
        return value
    if not math.isfinite(value):
        return None
    return int(value) if value == int(value) and abs(value) < 1e15 else float(f"{value:.12g}")


def one_or_list(values: Sequence[Value]) -> Any:
    """The values of a choice as a request states them."""
    return for_json(values[0]) if len(values) == 1 else [for_json(value) for value in values]


def as_text(value: Value, digits: int = 12) -> str:
    if isinstance(value, str):
        return value
    if not math.isfinite(value):
        return "unknown" if math.isnan(value) else "∞"
    return f"{value:.0f}" if 10**digits <= abs(value) < 1e12 else f"{value + 0.0:.{digits}g}"


def spelling(text: str) -> str:
    """What is left of a name when case, spaces and separators do not count."""
    return re.sub(r"[\s_/-]|\.{2,}", "", unicodedata.normalize("NFKC", text).casefold()).replace(",", ".")
