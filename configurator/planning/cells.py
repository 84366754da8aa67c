"""What an axis list states for each axis, cell by cell, whatever its format."""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from configurator import limits
from configurator.errors import InputError, LimitError, quoted, written
from configurator.files.yaml_file import too_deep
from configurator.model.native import native
from configurator.model.units import read_quantity
from configurator.planning.headers import CHOOSE, Column, Headers
from configurator.request.section import Item, plain

# What people type where a figure does not apply.
_NOTHING = ("", "-", "--", "–", "—", "n/a", "n.a.", "<na>", "nat")
_BARE = re.compile(r"[-+−]?[\d\s.,'’]*\d\.?(?:[eE][-+]?\d+)?")
_RANGE = re.compile(r"(.+?)\s*(?:\.{2,}|…|–|(?<=\d)-|\sto\s)\s*(.+)")


class Cell(NamedTuple):
    raw: Any
    place: str
    # Where it stands in its file, in words.
    field: str
    header: str

    def error(self, message: str) -> InputError:
        return InputError(message, self.place, self.field)


@dataclass
class Entry:
    """One axis, or what all share."""

    place: str
    # Such as `row 5`.
    position: str
    cells: dict[str, Cell] = field(default_factory=dict)
    # The filled cells whose header is no key.
    unknown: list[Cell] = field(default_factory=list)
    # For each key whose cell is empty, where that stands.
    empty: dict[str, str] = field(default_factory=dict)

    def put(self, headers: Headers, column: Column | None, cell: Cell) -> None:
        if is_empty(cell.raw):
            return
        if column is None:
            self.unknown.append(cell)
            return
        cell = cell._replace(raw=_with_unit(headers, column, cell))
        if (other := self.cells.setdefault(column.key, cell)).raw != cell.raw:
            raise cell.error(f"gives the same key as {quoted(other.header)}, with another value")


def refuse_too_many(count: int, name: str) -> None:
    if count > limits.PLANT_AXES:
        raise LimitError(f"has more than the limit of {limits.PLANT_AXES:,} axes; give equal ones a quantity", name)


def is_empty(raw: object) -> bool:
    if isinstance(raw, float):
        return math.isnan(raw)
    return raw is None or (isinstance(raw, str) and raw.strip().casefold() in _NOTHING)


def from_mapping(item: Item, headers: Headers, position: str = "") -> Entry:
    """Keys as a request has them, in sections, or as the headers of a table."""
    entry = Entry(item.place, position)

    def add(header: str, part: Item) -> None:
        where = ", ".join(filter(None, (position, header)))
        entry.put(headers, headers.column(header), Cell(_plain(part.raw), part.place, where, header))

    for key, part in item.entries().items():
        if plain(key) in headers.sections and isinstance(part.raw, Mapping):
            for inner, each in part.entries().items():
                add(f"{key}.{inner}", each)
        elif plain(key) != "format":
            add(key, part)
    return entry


def _plain(raw: object, depth: int = 0) -> Any:
    """As JSON can hold it."""
    if depth > limits.YAML_DEPTH:
        raise too_deep()
    if isinstance(raw := native(raw), Mapping):
        return {written(key): _plain(part, depth + 1) for key, part in raw.items()}
    if isinstance(raw, list | tuple):
        return [_plain(part, depth + 1) for part in raw]
    return raw if raw is None or isinstance(raw, str | int | float) else written(raw)


def _with_unit(headers: Headers, column: Column, cell: Cell) -> Any:
    """A cell's own unit counts before that of its header."""
    raw = cell.raw.strip() if isinstance(cell.raw, str) else cell.raw
    if not column.unit or isinstance(raw, bool | dict):
        return raw
    if isinstance(raw, list):
        return [_with_unit(headers, column, cell._replace(raw=part)) for part in raw]
    with Item(None, cell.place, cell.field).reading():
        same = read_quantity(f"100e0 {column.unit}", headers.units[column.key]) == 100
    if same and (column.key.startswith(CHOOSE) or column.key == "gear.ratio"):
        return raw
    # A number with three decimals must not look as if its point grouped thousands.
    text = raw if isinstance(raw, str) else re.sub(r"(\.\d{3})$", r"\g<1>0", written(raw))
    if _BARE.fullmatch(text):
        return f"{text} {column.unit}"
    ends = _RANGE.fullmatch(text[:200])
    if ends and all(map(_BARE.fullmatch, ends.groups())):
        return "..".join(f"{end} {column.unit}" for end in ends.groups())
    return raw
