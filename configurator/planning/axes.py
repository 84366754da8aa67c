"""The request of each axis: its own cells over what all share."""

import json
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from configurator import limits
from configurator.errors import InputError, did_you_mean, quoted, written
from configurator.model.product import APPLICATION, Product
from configurator.planning.axis_list import read_axis_list
from configurator.planning.cells import Cell, Entry, from_mapping
from configurator.planning.headers import NAME, QUANTITY, Headers
from configurator.request.machine import read_machine
from configurator.request.reader import Request, read_request
from configurator.request.section import Item
from configurator.solver.budget import seconds_left

_MACHINE, _DIRECTION = f"{APPLICATION}.machine", f"{APPLICATION}.axis"
_WHOLE = re.compile(r"(\d{1,9})(?:[.,]0{1,2})?\s*(?:x|×|pcs?\.?|pieces?|stk\.?|stück|off)?", re.IGNORECASE)
_ZERO = re.compile(r"0(?:[.,]0*)?(?:\s*[^\d\s.,].*)?")
_TOTAL = re.compile(r"(?:grand )?(?:total|sum|summe|gesamt)\W*", re.IGNORECASE)
_LONGEST_NAME = 200


@dataclass(eq=False)
class Axis:
    name: str
    quantity: int
    # Axes that state the same share it.
    request: Request
    # What the request was read from, by key.
    stated: dict[str, Any]
    # The keys and headers that it states and that are no part of its request.
    left_out: list[str]


@dataclass
class Axes:
    axes: list[Axis] = field(default_factory=list)
    ignored_columns: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)


def as_request(stated: Mapping[str, Any]) -> dict[str, Any]:
    request: dict[str, Any] = {}
    for key, raw in stated.items():
        section, _, name = key.rpartition(".")
        (request.setdefault(section, {}) if section else request)[name] = raw
    return request


def read_axes(source: Any, product: Product, request: Item, changes: Iterable[tuple[str, Item]] = ()) -> Axes:
    """`request` and its `changes` give what all axes share."""
    if product.foreign:
        raise InputError("a plant is planned with our own catalog; it cannot be done for another model")
    headers = Headers(product)
    listed = read_axis_list(source, headers)
    shared: dict[str, Cell] = {}
    for item in filter(None, (request, listed.shared, *(Item({key: each.raw}, each.place) for key, each in changes))):
        entry = from_mapping(item, headers)
        for cell in entry.unknown:
            raise cell.error(f"unknown key{did_you_mean(cell.header, headers.names)}")
        shared = _over(product, shared, {key: cell for key, cell in entry.cells.items() if key != NAME})
    ignored = [*dict.fromkeys(cell.header for entry in listed.entries for cell in entry.unknown)]
    found, reader, names = Axes([], ignored, listed.notes), _Reader(product, headers, shared, ignored), set()
    for header in ignored[:20]:
        if advice := did_you_mean(re.sub(r"\s*[(\[].*", "", header), headers.names):
            found.notes.append(f"The column {quoted(header)} is not read{advice}")
    for entry in listed.entries:
        seconds_left()
        if reader.is_no_axis(entry):
            found.notes.append(f"{entry.position[0].upper()}{entry.position[1:]} states no axis, and is left out")
            continue
        axis = reader.axis(entry)
        axis.name += f" ({entry.position})" if axis.name in names else ""
        names.add(axis.name)
        found.axes.append(axis)
    if not found.axes:
        raise InputError(f"states no load for any axis{reader.not_read}", listed.name)
    return found


def _over(product: Product, shared: Mapping[str, Cell], own: Mapping[str, Cell]) -> dict[str, Cell]:
    """An own figure also replaces one that says the same in another way, as a ramp's time does its acceleration."""

    def meaning(key: str) -> str:
        return product.inputs[key].one_of or key if key in product.inputs else key

    said = set(map(meaning, own))
    return {key: cell for key, cell in shared.items() if meaning(key) not in said} | dict(own)


class _Reader:
    def __init__(self, product: Product, headers: Headers, shared: Mapping[str, Cell], ignored: Sequence[str]) -> None:
        self.product, self.headers, self.shared = product, headers, shared
        self.not_read = f"; these columns are not read: {', '.join(map(quoted, ignored[:10]))}" if ignored else ""
        self._requests: dict[str, Request] = {}

    def is_no_axis(self, entry: Entry) -> bool:
        """A heading or a total. A name alone is an axis only if the shared request is a whole one."""
        name = written(entry.cells[NAME].raw) if NAME in entry.cells else ""
        keys = entry.cells.keys() - {NAME, QUANTITY}
        if _TOTAL.fullmatch(name) and _MACHINE not in keys and _DIRECTION not in keys:
            return True
        if keys or (name and QUANTITY in entry.cells):
            return False
        try:
            return not (name and self.axis(entry))
        except InputError:
            return True

    def axis(self, entry: Entry) -> Axis:
        cells, left_out = self._of_the_machine(entry)
        name = cells.pop(NAME).raw if NAME in cells else entry.position
        quantity = _quantity(cells.pop(QUANTITY)) if QUANTITY in cells else 1
        # A machine settles the direction, so a cell for it can only agree.
        direction = cells.pop(_DIRECTION, None) if _MACHINE in cells else None
        stated = {key: cell.raw for key, cell in cells.items()}
        if (text := json.dumps(stated, sort_keys=True)) not in self._requests:
            self._requests[text] = self._read(entry, cells, stated)
        request = self._requests[text]
        if direction:
            with Item(None, direction.place, direction.field).reading():
                said, derived = self.product.inputs[_DIRECTION].read(direction.raw), request.cases[0].values["axis"]
            if said != derived:
                raise direction.error(f"this {cells[_MACHINE].raw} is {derived}; look at its incline")
        left_out += [cell.header for cell in entry.unknown]
        return Axis(written(name).strip()[:_LONGEST_NAME], quantity, request, stated, left_out)

    def _of_the_machine(self, entry: Entry) -> tuple[dict[str, Cell], list[str]]:
        """Without the shared figures, and the zeros, that only another kind of machine has."""
        named = entry.cells.get(_MACHINE) or self.shared.get(_MACHINE)
        machine = named and read_machine(self.product, Item(named.raw, named.place, named.field))
        inputs = [about.within(APPLICATION) for about in machine.inputs.values()] if machine else []
        ours = {key: about.key for about in inputs for key in (about.key, *about.also)}
        derived = {f"{APPLICATION}.{name}" for name in machine.derives} if machine else set()
        foreign = self.headers.of_machines - ours.keys()
        own = Entry(entry.place, entry.position)
        left_out = [key for key in self.shared if key in foreign | derived and key not in entry.cells]
        for key, cell in entry.cells.items():
            if key not in foreign:
                if (other := own.cells.setdefault(ours.get(key, key), cell)).raw != cell.raw:
                    raise cell.error(f"gives the same key as {quoted(other.header)}, with another value")
            elif _ZERO.fullmatch(written(cell.raw)):
                left_out.append(key)
            elif machine:
                raise cell.error(f"a {machine.name} has no such figure; leave the cell empty, or name another machine")
            else:
                raise cell.error(f"needs a machine, such as {', '.join(list(self.product.machines)[:3])}")
        shared = {ours.get(key, key): cell for key, cell in self.shared.items() if key not in foreign | derived}
        return _over(self.product, shared, own.cells), left_out

    def _read(self, entry: Entry, cells: Mapping[str, Cell], stated: Mapping[str, Any]) -> Request:
        try:
            request = read_request(self.product, Item(as_request(stated)))
        except InputError as error:
            key = next((key for key in cells if f"{error.field}.".startswith(f"{key}.")), "")
            if key and cells[key].field.startswith(f"{entry.position},"):
                inner = error.field.removeprefix(key)
                raise type(error)(error.message, cells[key].place, cells[key].field + inner) from None
            if key:
                raise cells[key].error(f"{error.message} (for {entry.position} of the axis list)") from None
            where = entry.empty.get(error.field) or ", ".join(filter(None, (entry.position, error.field)))
            raise type(error)(
                error.message + self.not_read * ("missing" in error.message), entry.place, where
            ) from None
        if not request.has_application:
            message = f"states no load; give a machine with its figures, or those at the shaft{self.not_read}"
            raise InputError(message, entry.place, entry.position)
        return request


def _quantity(cell: Cell) -> int:
    whole = _WHOLE.fullmatch(written(cell.raw))
    if not whole or not 1 <= int(whole[1]) <= limits.PLANT_QUANTITY:
        raise cell.error(f"expected a whole number from 1 to {limits.PLANT_QUANTITY:,}, got {quoted(cell.raw)}")
    return int(whole[1])
