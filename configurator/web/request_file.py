"""A request between its file and the page's forms, which know each key and value under one name only."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import yaml

from configurator.model.product import APPLICATION, Product
from configurator.model.values import for_json, literal, one_or_list
from configurator.request.choices import read_choices
from configurator.request.figures import FigureReader, names_in
from configurator.request.gear import is_auto
from configurator.request.machine import read_machine
from configurator.request.reader import read_request
from configurator.request.section import Item, plain

# Keys that may stand at the top or in the application, and where the page keeps them.
_MOVED = {"machine": APPLICATION, "ambient": "choose", "altitude": "choose"}
_LISTS = ("load_cases", "cycle", "moves")


def in_our_words(product: Product, content: Item) -> dict[str, Any]:
    """The same request without other spellings. Figures stay as they were typed, with their units."""
    read_request(product, content)
    top = {plain(key): item for key, item in content.entries().items() if _filled(item)}
    if "gear" in top and is_auto(top["gear"]):
        top["gear"] = replace(top["gear"], raw={"type": "auto"})
    chosen = top.pop("choose").entries() if "choose" in top else {}
    entries = [("", key, item) for key, item in top.items() if not _is_section(product, key)]
    for section in (key for key in top if _is_section(product, key)):
        entries += [(section, plain(key), item) for key, item in top[section].entries().items() if _filled(item)]
    machine = next((read_machine(product, item) for _, key, item in entries if key == "machine"), None)

    request: dict[str, Any] = {}
    reader, motion = FigureReader(product, machine), product.ours("motion", "input")
    for section, key, item in entries:
        names = reader.names() if section == APPLICATION else names_in(product, section)
        ours = {plain(name): whole for name, whole in names.items()}.get(key, key)
        raw = machine.name if machine and key == "machine" else item.raw
        if about := product.inputs.get(ours):
            section, ours, raw = about.section, about.name, for_json(about.read(raw)) if about.choices else raw
        elif ours in _LISTS:
            section, raw = motion if ours == "moves" else "", _variants(reader, motion, item)
            if not raw:
                continue
        if (section := _MOVED.get(ours, section)) == "choose":
            chosen[ours] = item
        else:
            (request.setdefault(section, {}) if section else request)[ours] = raw
    choices = {name: one_or_list(values) for name, values in read_choices(product, chosen).items()}
    return request | ({"choose": choices} if choices else {})


def _variants(reader: FigureReader, motion: str, listed: Item) -> list[dict[str, Any]]:
    """Load cases, stops or moves, however they were written, as a list in which each has its keys side by side."""
    of_motion = names_in(reader.product, motion)
    names = {**of_motion, **reader.names()}
    own = {key: name for name, key in names.items() if reader.about(key).name == name}
    spelled = {plain(name): own.get(key, name) for name, key in names.items()}

    def flat(item: Item) -> dict[str, Any]:
        found = {plain(key): each for key, each in item.entries().items() if _filled(each)}
        # A user's own input may have the name of one of the motion, which then needs its section.
        if motion in found and motion not in spelled and of_motion.items() <= names.items():
            found |= {plain(key): each for key, each in found.pop(motion).entries().items() if _filled(each)}
        return {spelled.get(key, key): each.raw for key, each in found.items()}

    if isinstance(listed.raw, Mapping) and all(isinstance(part, Mapping) for part in listed.raw.values()):
        return [{"name": name} | flat(item) for name, item in listed.entries().items()]
    return [flat(item) for item in listed.listed()]


def _filled(item: Item) -> bool:
    return item.raw not in (None, "")


def _is_section(product: Product, key: str) -> bool:
    return any(about.section == key for about in product.inputs.values())


class _Dumper(yaml.SafeDumper):
    def represent_text(self, text: str) -> yaml.Node:
        """Our reader keeps every scalar as text, so a number that was typed into a form needs no quotes."""
        implied = self.resolve(yaml.ScalarNode, text, (True, False))  # type: ignore[no-untyped-call]
        return self.represent_str(text) if isinstance(literal(text), str) else self.represent_scalar(implied, text)

    def represent_values(self, values: list[Any]) -> yaml.Node:
        on_one_line = not any(isinstance(value, Mapping) for value in values)
        return self.represent_sequence("tag:yaml.org,2002:seq", values, flow_style=on_one_line)


_Dumper.add_representer(str, _Dumper.represent_text)
_Dumper.add_representer(list, _Dumper.represent_values)
_Dumper.add_multi_representer(dict, _Dumper.represent_dict)


def as_yaml(request: Mapping[str, Any]) -> str:
    return yaml.dump(request, Dumper=_Dumper, sort_keys=False, allow_unicode=True, width=120)
