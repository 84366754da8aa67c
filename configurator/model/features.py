"""Features: the things that can be chosen, and how their values are read."""

import math
import re
import unicodedata
from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from enum import IntEnum
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from configurator.errors import InputError, did_you_mean, quoted, written
from configurator.model.entries import Entry
from configurator.model.native import native
from configurator.model.units import read_quantity
from configurator.model.values import Value, as_float, as_text, literal, read_only, spelling

KEYS = (
    *(
        "title",
        "group",
        "unit",
        "above",
        "values",
        "option",
        "of",
        "defined_by",
        "unless",
        "patterns",
        "aliases",
        "also",
    ),
    *("hint", "shown", "reported", "prefer", "keep", "default", "default_needs", "implied_by", "low_end"),
)
USER_KEYS = ("title", "group", "unit", "values", "option", "aliases", "also", "shown", "reported", "prefer", "keep")
_TRUTH = {"true": "yes", "false": "no"}


class Preference(IntEnum):
    """How strongly an open feature takes its earlier values. A step down its list costs this much."""

    none = 0
    mild = 1
    # Never traded for an objective.
    firm = 100


class Keep(IntEnum):
    """What a feature is to the buyer. A repair changes the lowest of these that it can."""

    accessory = 0
    gear = 1
    motor = 2
    requirement = 3
    site = 4


def _rank(entry: Entry, key: str, ranks: type[IntEnum], default: int) -> int:
    """By its name, or as the number that format 1 had."""
    text = entry.text(key).lower()
    if text in ranks.__members__:
        return int(ranks[text])
    if text and isinstance(literal(text), str):
        raise entry.error(key, f"expected one of {', '.join(ranks.__members__)}, got {quoted(text)}")
    return entry.whole(key, default, max(ranks))


@dataclass(frozen=True)
class Pattern:
    """Well-formed values beyond the listed ones. The named groups of `match`, and `figures`, describe such a value."""

    match: re.Pattern[str]
    figures: Mapping[str, str]


@dataclass(frozen=True, eq=False)
class Feature:
    """docs/catalog-format.md explains the fields."""

    name: str
    title: str
    values: tuple[Value, ...] = ()
    group: str = ""
    unit: str = ""
    above: float = -math.inf
    absent: Value | None = None
    of: str = ""
    defined_by: tuple[str, ...] = ()
    unless: str = ""
    withheld: tuple[Value, ...] = ()
    patterns: tuple[Pattern, ...] = ()
    aliases: Mapping[str, str] = field(default_factory=dict)
    also: tuple[str, ...] = ()
    hint: str = ""
    shown: str = ""
    reported: bool = False
    prefer: int = 0
    keep: int = 0
    default: Value | None = None
    default_needs: str = ""
    # The default that a chosen value of another feature implies instead.
    implied_by: Mapping[str, Mapping[Value, Value]] = field(default_factory=dict)
    low_end: str = ""
    # Values are kept as a table of another product wrote them, so `01` is not `1`.
    verbatim: bool = False
    place: str = ""

    @classmethod
    def from_entry(cls, entry: Entry) -> "Feature":
        values = tuple(dict.fromkeys(entry.values("option") or entry.values("values")))
        if entry.text("shown") not in ("", "always", "picked"):
            raise entry.error("shown", "expected always or picked")
        listed = entry.data.get("patterns") or []
        patterns = [Entry({"patterns": item}, "patterns", ("match", "set")) for item in listed]
        texts = ("group", "unit", "of", "unless", "hint", "shown", "default_needs", "low_end")
        return cls(
            name=entry.name,
            title=entry.text("title", entry.name),
            values=values,
            above=entry.number("above", -math.inf),
            absent=values[0] if entry.values("option") else None,
            defined_by=entry.texts("defined_by"),
            patterns=tuple(Pattern(re.compile(item.text("match")), item.words("set")) for item in patterns),
            aliases=entry.words("aliases"),
            also=entry.texts("also"),
            reported=entry.flag("reported"),
            prefer=_rank(entry, "prefer", Preference, Preference.mild if "option" in entry else Preference.none),
            keep=_rank(entry, "keep", Keep, Keep.accessory),
            place=entry.place,
            default=next(iter(entry.values("default")), None),
            implied_by={
                other.name: {literal(value): literal(other.text(key)) for key in other.data for value in key.split("|")}
                for other in Entry(entry.data, "implied_by").each()
            },
            **{key: entry.text(key) for key in texts},  # type: ignore[arg-type]
        )

    def with_values(self, more: Iterable[Value]) -> "Feature":
        return replace(self, values=tuple(dict.fromkeys((*self.values, *more))))

    @cached_property
    def codes(self) -> dict[Value, int]:
        return {value: code for code, value in enumerate(self.values)}

    @cached_property
    def floats(self) -> NDArray[np.float64]:
        """Each value as formulas see it."""
        return read_only(np.array([as_float(self.for_formulas(value)) for value in self.values], dtype=np.float64))

    def for_formulas(self, value: Value) -> Value:
        return literal(value) if isinstance(value, str) and self._numerals else value

    @cached_property
    def _numerals(self) -> bool:
        return self.verbatim and len({literal(str(value)) for value in self.values}) == len(self.values)

    @cached_property
    def _spellings(self) -> dict[str, Value | None]:
        known: dict[str, Value | None] = {}
        for value in (*self.values, *self.withheld):
            # Two values that are spelled alike can only be named exactly.
            key = as_text(value).casefold() if self.verbatim else spelling(as_text(value))
            known[key] = None if key in known else value
        aliases = {word: value for word, value in _TRUTH.items() if value in self.values} | dict(self.aliases)
        return {spelling(alias): literal(value) for alias, value in aliases.items()} | known

    def figures_of(self, value: Value) -> dict[str, Value] | None:
        """What a pattern says of a well-formed value."""
        for pattern in self.patterns:
            if match := pattern.match.fullmatch(str(value)):
                return {name: literal(text) for name, text in {**pattern.figures, **match.groupdict()}.items()}
        return None

    def read(self, raw: object, suggest: bool = True) -> Value:
        """The value that `raw` names. It may be well-formed and yet not among `values`.

        Suggestions are slow, so a caller that drops the error goes without.
        """
        if not isinstance(raw := native(raw), str | int | float):
            raise InputError(f"expected a value of {self.name}, got {quoted(raw)}")
        text = (
            str(raw).lower()
            if isinstance(raw, bool)
            else as_text(raw)
            if isinstance(raw, float)
            else written(raw).strip()
        )
        if text in self.codes:
            return text
        if self.unit and not text[:1].isalpha():
            number = read_quantity(text, self.unit)
            if number <= self.above:
                raise InputError(f"must be above {as_text(self.above)}, got {quoted(text)}")
            return number
        if (value := self._spellings.get(text.casefold() if self.verbatim else spelling(text))) is not None:
            return value
        if self.verbatim and (narrow := unicodedata.normalize("NFKC", text)) != text:
            with suppress(InputError):
                return self.read(narrow, suggest=False)
        if self._numerals and (code := np.flatnonzero(self.floats == as_float(literal(text.replace(",", "."))))).size:
            return self.values[int(code[0])]
        if self.figures_of(compact := re.sub(r"\s", "", text[:80]).upper()):
            return compact
        close = did_you_mean(text, map(as_text, self.values)) if suggest else ""
        raise InputError(f"unknown {self.name} {quoted(text)}{close}{f' {self.hint}' if self.hint else ''}")
