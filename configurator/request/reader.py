"""A request from a YAML or JSON file, or from a mapping."""

import os
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import Any

from configurator import limits
from configurator.calculation.cases import Case, has_application
from configurator.errors import InputError, quoted, written
from configurator.files import yaml_file
from configurator.files.text import decode, read_bytes
from configurator.model.expressions import request_part
from configurator.model.inputs import Input, Machine
from configurator.model.names import format_1
from configurator.model.product import APPLICATION, Product
from configurator.request import gear as gears
from configurator.request.choices import Choices, read_choices
from configurator.request.figures import FigureReader, Stated, names_in
from configurator.request.load_cases import Loads
from configurator.request.machine import read_machine
from configurator.request.section import Item, plain
from configurator.request.settled import settled

FORMAT = "1"
_OF_THE_AXIS = ("machine", "load_cases", "cycle")
# Under this key, the moves cannot be taken for an input of the user's.
_MOVES = "#moves"
# Features that describe the site, so that users look for them beside the application's figures.
_SITE = ("ambient", "altitude")


@dataclass(frozen=True, eq=False)
class Request:
    # The product, with any well-formed values that the request names beyond the listed ones.
    product: Product
    title: str
    cases: tuple[Case, ...]
    choices: Choices
    gear: gears.Gear
    stated: list[Stated]
    defaults: dict[str, Input]
    # The sections that the request has.
    sections: frozenset[str]
    # Figures without a unit, where another one than ours is easily meant.
    unitless: tuple[Stated, ...] = ()
    # The keys that state a figure or a fact about the site.
    keys: tuple[str, ...] = ()
    machine: Machine | None = None
    # What it was read from: the product, the content and the changes.
    source: tuple[Product, Item, tuple[tuple[str, Item], ...]] | None = None

    @property
    def has_application(self) -> bool:
        return has_application(self.cases)

    def reread(self, key: str, item: Item) -> "Request":
        """The request with one more change, which takes along the figure that follows from the changed one."""
        assert self.source
        product, content, changes = self.source
        return read_request(product, content, (*changes, (key, item), *self._following(key, item)))

    def _following(self, key: str, item: Item) -> Iterator[tuple[str, Item]]:
        inputs = self.product.inputs
        stated = {each.key: each.value for each in self.stated if not (each.case or each.formula)}
        for pair in ((about.key, about.follows) for about in inputs.values() if about.follows):
            if key in pair and all(each in stated for each in pair):
                other = pair[pair[0] == key]
                factor = float(inputs[key].read(item.raw)) / float(stated[key])
                yield other, Item(f"{float(stated[other]) * factor:.9e} {inputs[other].unit}")

    def settling(self, features: frozenset[str]) -> "Request":
        """The request for an order line that settles these features too."""
        return replace(self, cases=tuple(replace(case, stated=case.stated | features) for case in self.cases))


def load(source: Mapping[str, Any] | str | os.PathLike[str] | None) -> Item:
    """The content of a request that is given as such, or as the path of its file."""
    if source is None or not isinstance(source, str | os.PathLike):
        return Item({} if source is None else source)
    name = "standard input" if str(source) == "-" else str(source)
    data = yaml_file.parse(decode(read_bytes(Path(source), limits.YAML_BYTES), name), name)
    if data is None:
        raise InputError("is empty", name)
    return Item(data, name)


def read_request(product: Product, content: Item, changes: Iterable[tuple[str, Item]] = ()) -> Request:
    """Each of `changes` replaces a choice, or a figure by its key, such as `edition` or `gear.ratio`."""
    changes = tuple(changes)
    source = (product, content, changes)
    reader, motion = FigureReader(product), _motion_section(product)
    top, items, application = _sections(reader, content, motion)
    title = items.pop("title", Item(""))
    if not isinstance(title.raw, str | int | float):
        raise title.error("expected text")
    choices, site = _choices(reader, content, top, items, changes)

    used = frozenset(key.rpartition(".")[0] for key in items)
    application = application or (Item({}, content.place) if APPLICATION in used else None)
    gear = gears.Gear()
    if "gear.ratio" in product.inputs:
        where = top.get("gear", Item({})) if "gear" in used else None
        gear = gears.read_gear(product, where, items, choices, application is not None)
    choices = gear.choices | choices
    load_cases, cycle, moves = (items.pop(key, None) for key in ("load_cases", "cycle", _MOVES))
    loads, figures = Loads(reader, motion), reader.read(items)
    if application:
        loads.add_stops(figures, application, load_cases, cycle, moves)
    else:
        loads.cases.append(loads.case_of(figures, False))
    # A figure that describes one chosen motor is a mere assumption about any other.
    spread = {
        about.symbol
        for about in product.inputs.values()
        if about.describes and len((gear.implied | choices).get(about.describes, ())) != 1
    }
    cases = tuple(
        replace(case, assumed=case.assumed | (spread & case.stated), origins={**case.origins, **site})
        for case in loads.cases
    )
    moving = any(request_part("motion") in case.stated for case in cases)
    parts = {"cycle": bool(cycle and cycle.raw), "motion": moving, "auto_gear": gear.automatic}
    # The edition decides which checks there are, so it counts even where none of them reads it.
    stated = (key for key in reader.written if key != "edition" or product.foreign)
    keys = (*stated, *["cycle"] * parts["cycle"], *dict.fromkeys(key for (key,) in site.values()))
    used |= {"gear"} if gear.from_catalog else set()
    used |= {motion} if moving else set()
    product, name = product.extended(choices), written(title.raw)[:200]
    unitless = tuple(reader.unitless)
    request = Request(product, name, cases, choices, gear, reader.stated, reader.defaults, used, unitless, keys)
    request = replace(request, machine=reader.machine, source=source)
    return request.settling(settled(product, choices) | {request_part(part) for part, there in parts.items() if there})


def _motion_section(product: Product) -> str:
    return product.ours("motion", "input")


def _sections(reader: FigureReader, content: Item, motion: str) -> tuple[dict[str, Item], dict[str, Item], Item | None]:
    """The top of the request, all its figures and lists by key, and the place of the application."""
    product = reader.product
    sections = list(dict.fromkeys(about.section for about in product.inputs.values() if about.section))
    site = [name for name in _SITE if name in product.features]
    of_the_axis = _OF_THE_AXIS if APPLICATION in sections else ()
    own = {key: key for key in ("format", "title", "choose", *sections, *of_the_axis, *site)}
    moves = {"moves": _MOVES} if motion in sections else {}
    advise = partial(_where_it_belongs, product)
    top = content.section({**own, **moves, **names_in(product, "")}, advise)
    if (version := top.pop("format", None)) and written(version.raw) != FORMAT:
        raise version.error(f"format {quoted(version.raw)} needs a newer configurator")
    if "gear" in top and gears.is_auto(top["gear"]):
        top["gear"] = replace(top["gear"], raw={"type": top["gear"].raw})
    items = {key: item for key, item in top.items() if key not in (*sections, "choose")}
    application = _application(reader, top, items)
    for section in (section for section in sections if section in top):
        names = {**(moves if section == motion else {}), **names_in(product, section)}
        names |= {key: f"gear.{key}" for key in gears.KEYS if section == "gear"}
        if section == APPLICATION:
            names = reader.names() | {key: key for key in (*of_the_axis, *site)}
        for key, item in top[section].section(names, advise).items():
            if items.setdefault(key, item) is not item:
                raise item.error(f"duplicate key: {items[key].field} gives the same")
    items.pop("machine", None)
    if _MOVES in items and not application:
        raise items[_MOVES].error("needs an application")
    return top, items, application


def _choices(
    reader: FigureReader,
    content: Item,
    top: dict[str, Item],
    items: dict[str, Item],
    changes: tuple[tuple[str, Item], ...],
) -> tuple[Choices, dict[str, frozenset[str]]]:
    """The choices, and the key of each that describes the site. The changes to figures go into `items`."""
    product = reader.product
    choices = read_choices(product, top["choose"].entries() if "choose" in top else {})
    beside = {name: items.pop(name) for name in _SITE if name in items and name in product.features}
    for name, values in read_choices(product, beside).items():
        if choices.setdefault(name, values) != values:
            raise InputError("is given twice with different values", content.place, name)
    figure_keys = _figure_keys(reader) if changes else {}
    for key, item in changes:
        if plain(key) == "gear" and "gear.type" in figure_keys and gears.is_auto(item):
            items["gear.type"] = item
        elif plain(key) in figure_keys:
            items[figure_keys[plain(key)]] = item
        else:
            changed = read_choices(product, {key: item})
            choices = {name: values for name, values in choices.items() if name not in changed} | changed
    site = {}
    for name in (name for name in _SITE if name in choices and not product.foreign):
        key = f"choose.{name}" if name not in beside else f"{APPLICATION}.{name}" if "." in beside[name].field else name
        site[name] = frozenset({key})
    return choices, site


def _figure_keys(reader: FigureReader) -> dict[str, str]:
    """The names under which a change may replace a figure."""
    product = reader.product
    of_the_gear = (f"gear.{key}" for key in gears.KEYS if "gear.ratio" in product.inputs)
    figure_keys = {plain(key): key for key in (*product.inputs, *of_the_gear)}
    figure_keys |= {plain(f"{APPLICATION}.{name}"): key for name, key in reader.names().items()}
    figure_keys |= {plain(name): key for name, key in reader.names().items() if name not in product.features}
    # A user's own input keeps its short name beside one that we added later.
    figure_keys |= {
        plain(name): key
        for key, about in product.their_inputs.items()
        for name in (key, about.name)
        if (name == key or about.section == APPLICATION)
        and about.name not in format_1("feature")
        and f"{APPLICATION}.{name}" not in format_1("input")
    }
    return figure_keys


def _where_it_belongs(product: Product, key: str) -> str:
    keys = (*product.inputs, *(f"choose.{name}" for name in product.features))
    if elsewhere := [other for other in keys if plain(other.rpartition(".")[2]) == plain(key)]:
        return f"; did you mean {' or '.join(elsewhere)}?"
    if machines := [name for name, machine in product.machines.items() if plain(key) in machine.inputs]:
        return f"; it belongs in an application with machine: {' or '.join(machines)}"
    return "; it belongs at the top, without indentation" if plain(key) in ("title", "choose", "gear") else ""


def _application(reader: FigureReader, top: dict[str, Item], items: dict[str, Item]) -> Item | None:
    """Reads the machine first, because it decides which keys there are. Returns the place of the application."""
    inner = top[APPLICATION].entries() if APPLICATION in top else {}
    machine = items.get("machine") or next((item for key, item in inner.items() if plain(key) == "machine"), None)
    if machine and machine.raw:
        reader.machine = read_machine(reader.product, machine)
    return next((top[key] for key in (APPLICATION, *_OF_THE_AXIS) if key in top and top[key].raw), None)
