"""A part of a request, with its keys in any case and each error at its place."""

import re
from collections.abc import Callable, Mapping
from contextlib import AbstractContextManager
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any

from configurator.errors import InputError, did_you_mean, quoted, written
from configurator.files.yaml_file import place
from configurator.model.entries import cut_by_comma, located
from configurator.model.native import Labelled, native

# By its spelling, a weight would be taken for the counterweight, which lightens the load.
_FOR_MASS = ("weight", "load", "payload", "load_mass", "load_weight", "total_weight", "capacity")
_TO_ONE = re.compile(r"\s*([\d.,]+)\s*:\s*1\s*")


@dataclass(frozen=True)
class Item:
    """A value as the user gave it."""

    raw: Any
    place: str = ""
    field: str = ""
    # What to say if its key is unknown, where that key seems to be the rest of the value before it.
    stray: str = ""

    def error(self, message: str) -> InputError:
        return InputError(message, self.place, self.field)

    def reading(self) -> AbstractContextManager[None]:
        return located(self.place, self.field)

    def entries(self) -> dict[str, "Item"]:
        """The keys of a mapping, also those without a value."""
        given = whole.by_label if isinstance(whole := self._plain().raw, Labelled) else whole
        if not isinstance(given, Mapping):
            raise self.error(f"expected keys and values, got {quoted(self.raw)}")
        prefix = f"{self.field}." if self.field else ""
        return {
            written(key): Item(
                raw,
                place(given, key) or self.place,
                f"{prefix}{written(key)[:80]}",
                cut_by_comma(given, key) if raw is None and isinstance(key, str) and place(given) else "",
            )._plain()
            for key, raw in given.items()
        }

    def _plain(self) -> "Item":
        if isinstance(self.raw, str | Mapping):
            return self
        with self.reading():
            return replace(self, raw=native(self.raw))

    def section(self, names: Mapping[str, str], advise: Callable[[str], str] = lambda _: "") -> dict[str, "Item"]:
        """The entries under our names. `names` maps each accepted key to ours; `advise` helps with any other."""
        known = {plain(key): name for key, name in names.items()}
        found: dict[str, Item] = {}
        seen: dict[str, Item] = {}
        for key, item in self.entries().items():
            name = known.get(plain(key))
            if name is None:
                advice = _other_word(key, known) or advise(key) or did_you_mean(key, names)
                raise item.error(item.stray or f"unknown key{advice}")
            if name in seen:
                raise item.error(f"duplicate key: {seen[name].field} gives the same")
            seen[name] = item
            if item.raw is not None and item.raw != "":
                found[name] = item
        return found

    def listed(self) -> list["Item"]:
        if not isinstance((whole := self._plain()).raw, list | tuple):
            return [whole]
        return [Item(raw, place(raw) or self.place, self.field)._plain() for raw in whole.raw]


@lru_cache(4096)
def plain(key: str) -> str:
    return re.sub(r"[\s_-]+", "_", key.strip().casefold())


def as_ratio(item: Item) -> Item:
    """`30:1` is 30."""
    match = _TO_ONE.fullmatch(item.raw) if isinstance(item.raw, str) else None
    return replace(item, raw=match[1]) if match else item


def _other_word(key: str, known: Mapping[str, str]) -> str:
    meant = plain(key) in _FOR_MASS and "mass" in known
    return "; did you mean mass? It includes the hook, carriage or vehicle" if meant else ""
