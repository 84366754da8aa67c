"""Checked access to the entries of our YAML files, so that a mistake is named with its place."""

from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager
from typing import Any

from configurator.errors import InputError, did_you_mean, quoted
from configurator.files.yaml_file import place
from configurator.model.values import Value, literal


@contextmanager
def located(where: str, field: str = "") -> Iterator[None]:
    """Gives a place to the errors raised inside that have none."""
    try:
        yield
    except InputError as error:
        raise type(error)(error.message, error.place or where, error.field or field) from None


def cut_by_comma(mapping: Mapping[Any, Any], key: str) -> str:
    """In YAML's braces a comma ends a value, and the rest becomes a key without one. Says so if `key` looks like it."""
    keys = list(mapping) if key in mapping and mapping[key] is None else [key]
    before = keys[keys.index(key) - 1]
    if keys[0] == key or not isinstance(value := mapping[before], str) or place(mapping, before) != place(mapping, key):
        return ""
    if value[-1:].isdigit() and key[:1].isdigit():
        whole = f"{value},{key}"
        return (
            f"{quoted(whole)} looks like a decimal comma, which ends the value inside braces; write a point or quotes"
        )
    return f"unknown key without a value; if it belongs to {before}, put a list in [ ] and a text with commas in quotes"


class Entry:
    """The mapping under `name` in `parent`, which may hold only the `allowed` keys."""

    def __init__(self, parent: dict[str, Any], name: str, allowed: Collection[str] | None = None) -> None:
        self.name = name
        self.place = place(parent, name)
        self.data: dict[str, Any] = parent.get(name) or {}
        if not isinstance(self.data, dict):
            raise InputError("expected keys and values", self.place, name)
        for key in self.data:
            if allowed is not None and key not in allowed:
                raise self.error(key, cut_by_comma(self.data, key) or f"unknown key{did_you_mean(key, allowed)}")
            if allowed is None and key[:1].isdigit() and (cut := cut_by_comma(self.data, key)):
                raise self.error(key, cut)

    def __contains__(self, key: str) -> bool:
        return self.data.get(key) is not None

    def error(self, key: str, message: str) -> InputError:
        return InputError(message, self.at(key), f"{self.name}.{key}")

    def at(self, key: str) -> str:
        return place(self.data, key) or self.place

    def text(self, key: str, default: str = "") -> str:
        value = self.data.get(key)
        if value is not None and not isinstance(value, str):
            raise self.error(key, "expected text; put it in quotes")
        return " ".join(value.split()) if value else default

    def texts(self, key: str) -> tuple[str, ...]:
        value = self.data.get(key) or []
        items = value if isinstance(value, list) else [value]
        if not all(isinstance(item, str) for item in items):
            raise self.error(key, "expected a list of words")
        return tuple(items)

    def values(self, key: str) -> tuple[Value, ...]:
        return tuple(literal(text) for text in self.texts(key))

    def number(self, key: str, default: float) -> float:
        value = literal(self.text(key)) if key in self else default
        if isinstance(value, str):
            raise self.error(key, f"expected a number, got {quoted(value)}")
        return value

    def whole(self, key: str, default: int, most: int) -> int:
        if (value := self.number(key, default)) not in range(most + 1):
            raise self.error(key, f"expected a whole number from 0 to {most}")
        return int(value)

    def flag(self, key: str, default: bool = False) -> bool:
        word = self.text(key, "yes" if default else "no").lower()
        if word not in ("yes", "no", "true", "false"):
            raise self.error(key, "expected yes or no")
        return word in ("yes", "true")

    def words(self, key: str) -> dict[str, str]:
        """A mapping of words to words."""
        inner = Entry(self.data, key)
        for name in (name for name in inner.data if cut_by_comma(inner.data, name)):
            raise inner.error(name, cut_by_comma(inner.data, name))
        return {name: inner.text(name) for name in inner.data}

    def each(self, allowed: Collection[str] | None = None) -> Iterator["Entry"]:
        return (Entry(self.data, name, allowed) for name in self.data)
