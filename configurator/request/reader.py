"""A request from a YAML or JSON file, or from a mapping."""

import os
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import Any

from configurator import limits
from configurator.calculation.cases import Case, has_application
from configurator.errors import InputError, quoted, written
from configurator.files import yaml_file
from configurator.files.text import decode, read_bytes
from configurator.model.inputs import Input
from configurator.model.product import APPLICATION, Product
from configurator.request import gear as gears
from configurator.request.choices import Choices, read_choices
from configurator.request.load_cases import Loads, Stated, names_in, read_machine
from configurator.request.section import Item, plain
from configurator.request.settled import settled

FORMAT = "1"
_OF_THE_AXIS = ("machine", "load_cases", "cycle")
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

    @property
    def has_application(self) -> bool:
        return has_application(self.cases)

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
    sections = list(dict.fromkeys(about.section for about in product.inputs.values() if about.section))
    site = [name for name in _SITE if name in product.features]
    of_the_axis = _OF_THE_AXIS if APPLICATION in sections else ()
    own = {key: key for key in ("format", "title", "choose", *sections, *of_the_axis, *site)}
    advise = partial(_where_it_belongs, product)
    top = content.section(own | names_in(product, ""), advise)
    if (version := top.pop("format", None)) and written(version.raw) != FORMAT:
        raise version.error(f"format {quoted(version.raw)} needs a newer configurator")
    title = top.pop("title", Item(""))
    if not isinstance(title.raw, str | int | float):
        raise title.error("expected text")

    loads = Loads(product)
    items = {key: item for key, item in top.items() if key not in (*sections, "choose")}
    application = _application(loads, top, items)
    for section in (section for section in sections if section in top):
        names = names_in(product, section) | {key: f"gear.{key}" for key in gears.KEYS if section == "gear"}
        if section == APPLICATION:
            names = loads.names() | {key: key for key in (*of_the_axis, *site)}
        for key, item in top[section].section(names, advise).items():
            if items.setdefault(key, item) is not item:
                raise item.error(f"duplicate key: {items[key].field} gives the same")
    items.pop("machine", None)

    chosen = top["choose"].entries() if "choose" in top else {}
    choices = read_choices(product, chosen)
    for name, values in read_choices(product, {name: items.pop(name) for name in site if name in items}).items():
        if choices.setdefault(name, values) != values:
            raise InputError("is given twice with different values", content.place, name)
    figure_keys = {
        plain(key): key for key in (*product.inputs, *(f"gear.{key}" for key in gears.KEYS if "gear" in own))
    }
    figure_keys |= {plain(f"{APPLICATION}.{name}"): key for name, key in loads.names().items()}
    figure_keys |= {plain(name): key for name, key in loads.names().items() if name not in product.features}
    for key, item in changes:
        if plain(key) in figure_keys:
            items[figure_keys[plain(key)]] = item
        else:
            changed = read_choices(product, {key: item})
            choices = {name: values for name, values in choices.items() if name not in changed} | changed

    used = frozenset(key.rpartition(".")[0] for key in items)
    application = application or (Item({}, content.place) if APPLICATION in used else None)
    gear = gears.Gear()
    if "gear" in sections:
        where = top.get("gear", Item({})) if "gear" in used else None
        gear = gears.read_gear(product, where, items, choices, application is not None)
    choices = gear.choices | choices
    load_cases, cycle = items.pop("load_cases", None), items.pop("cycle", None)
    figures = loads.read(items)
    if application:
        loads.add_stops(figures, application, load_cases, cycle)
    else:
        loads.cases.append(Case("", *loads.symbols(figures, False)))
    # A figure that describes one chosen motor is a mere assumption about any other.
    spread = {
        about.symbol
        for key, about in product.inputs.items()
        if key in figures and about.describes and len((gear.implied | choices).get(about.describes, ())) != 1
    }
    cases = tuple(replace(case, assumed=case.assumed | spread) for case in loads.cases)
    used |= {"gear"} if gear.from_catalog else set()
    product, name = product.extended(choices), written(title.raw)[:200]
    request = Request(product, name, cases, choices, gear, loads.stated, loads.defaults, used, tuple(loads.unitless))
    return request.settling(settled(product, choices))


def _where_it_belongs(product: Product, key: str) -> str:
    keys = (*product.inputs, *(f"choose.{name}" for name in product.features))
    if elsewhere := [other for other in keys if plain(other.rpartition(".")[2]) == plain(key)]:
        return f"; did you mean {' or '.join(elsewhere)}?"
    if machines := [name for name, machine in product.machines.items() if plain(key) in machine.inputs]:
        return f"; it belongs in an application with machine: {' or '.join(machines)}"
    return "; it belongs at the top, without indentation" if plain(key) in ("title", "choose", "gear") else ""


def _application(loads: Loads, top: dict[str, Item], items: dict[str, Item]) -> Item | None:
    """Reads the machine first, because it decides which keys there are. Returns the place of the application."""
    inner = top[APPLICATION].entries() if APPLICATION in top else {}
    machine = items.get("machine") or next((item for key, item in inner.items() if plain(key) == "machine"), None)
    if machine and machine.raw:
        loads.machine = read_machine(loads.product, machine)
    return next((top[key] for key in (APPLICATION, *_OF_THE_AXIS) if key in top and top[key].raw), None)
