"""The spelling data of catalog/designations.yaml, and the one form in which typed text is matched against it."""

import re
import unicodedata
from collections.abc import Iterable
from types import SimpleNamespace
from typing import Any

from configurator.files import yaml_file
from configurator.files.data import CATALOG

_FILE = CATALOG / "designations.yaml"
SPELLING: dict[str, Any] = yaml_file.parse(_FILE.read_text(encoding="utf-8"), str(_FILE))
LIKELY = SimpleNamespace(**{name: float(figure) for name, figure in SPELLING["likely"].items()})
MAINS_VOLTS = frozenset(map(float, SPELLING["mains_volts"]))

_SIGNS = str.maketrans("º˚‐‑‒–—―−∕⁄", "°°-------//", "\u00ad\u200b\u200c\u200d\u200e\u200f\u2060\ufeff")
# Cyrillic and Greek capitals that look like Latin ones, and accented capitals.
_LETTERS = str.maketrans(
    "АВЕКМНОРСТХУЅІ" + "ΑΒΕΖΗΙΚΜΝΟΡΤΥΧ" + "ÀÁÂÃÄÇÈÉÊËÌÍÎÑÒÓÔÕÖÙÚÛÜ",
    "ABEKMHOPCTXYSI" + "ABEZHIKMNOPTYX" + "AAAAACEEEEIIINOOOOOUUUU",
)
_NOT_A_LETTER = re.compile(r"[\W_]+")


def tidy(text: str) -> str:
    """Upper case, with single spaces, and with full-width letters and typographic signs made plain."""
    if not text.isascii():
        text = unicodedata.normalize("NFKC", text.translate(_SIGNS))
    return " ".join(text.upper().split())


def latin(text: str) -> str:
    """Tidy text with look-alike letters made Latin. Every character keeps its place."""
    return text if text.isascii() else text.translate(_LETTERS)


def key(text: str) -> str:
    """The letters and digits of a name, for comparing it with others."""
    return _NOT_A_LETTER.sub("", latin(tidy(text)))


def any_of(names: Iterable[str]) -> str:
    """A pattern for any of the names, the longest first."""
    return "(?:" + "|".join(map(re.escape, sorted(names, key=lambda name: (-len(name), name)))) + ")"


def words(kind: str) -> str:
    """The pattern for the words of one kind, in all languages. It can stand in a verbose pattern."""
    return "(?:" + latin(SPELLING["words"][kind]).replace(" ", r"\ ") + ")"
