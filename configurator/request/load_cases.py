"""From an application, or the machine that it describes, to the stops that must be calculated."""

import math
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

from configurator import limits
from configurator.calculation.cases import Case
from configurator.calculation.evaluate import Context
from configurator.errors import InputError, LimitError, did_you_mean, quoted, written
from configurator.model.inputs import Input, Machine
from configurator.model.product import APPLICATION, Product
from configurator.model.values import Value, as_text, from_float
from configurator.request.section import Item, as_ratio, plain

_DIRECTIONS = {"vertical": ("up", "down"), "horizontal": ("level",)}
_DIRECTION = Input("direction", "direction", "", choices=("up", "down", "level"), aliases={"horizontal": "level"})
_TIMES = Input("times", "times", "", unit="1", above=0)
# A load case or a stop: its name, its own figures, its place, and its direction and times.
_Variant = tuple[str, dict[str, Value], Item, dict[str, Value]]
# Figures in these units are more often meant in mm, m/min, ms and kgcm2.
_EASILY_MISREAD = ("m", "m/s", "s", "kgm2")
_BARE = re.compile(r"[\d\s.,'eE+-]+")
_RATIOS = ("ratio", "additional_ratio", "reeving")
# By its spelling, a crane would be taken for a crank.
_MACHINES = dict.fromkeys(("crane", "lift", "elevator", "winch"), "hoist")


@dataclass(frozen=True)
class Stated:
    """A figure of the request, or one that a machine template derives from them by `formula`."""

    key: str
    title: str
    value: Value
    unit: str
    case: str = ""
    formula: str = ""


@dataclass
class Loads:
    product: Product
    machine: Machine | None = None
    cases: list[Case] = field(default_factory=list)
    stated: list[Stated] = field(default_factory=list)
    defaults: dict[str, Input] = field(default_factory=dict)
    unitless: list[Stated] = field(default_factory=list)

    def read(self, items: Mapping[str, Item], case: str = "") -> dict[str, Value]:
        """The figures by key. A machine's own have no section in their key."""
        figures = {}
        for key, item in items.items():
            about = self.product.inputs.get(key) or (self.machine.inputs if self.machine else {})[key]
            if self.machine and about.section == APPLICATION and about.name in self.machine.derives:
                raise item.error(f"follows from the machine; leave it out, or leave out machine: {self.machine.name}")
            with item.reading():
                figures[key] = about.read(as_ratio(item).raw if about.name in _RATIOS else item.raw)
            self.stated.append(Stated(key, about.title, figures[key], about.unit, case))
            if about.unit in _EASILY_MISREAD and figures[key] and _BARE.fullmatch(written(item.raw)):
                self.unitless.append(self.stated[-1])
        return figures

    def names(self) -> dict[str, str]:
        """The keys that an application or one of its load cases may have."""
        inputs = self.machine.inputs.values() if self.machine else ()
        return names_in(self.product, APPLICATION) | {key: i.key for i in inputs for key in (i.key, *i.also)}

    def add_stops(self, figures: dict[str, Value], where: Item, load_cases: Item | None, cycle: Item | None) -> None:
        first_cycle = listed = 0
        cases = list(self._variants(load_cases, where, "load case", {}))
        for name, own, item, added in [*cases, *self._left_out(figures, cases, where, "load case")]:
            stops = list(self._variants(cycle, item, "stop", {"direction": _DIRECTION, "times": _TIMES}))
            for stop_name, stop, stop_item, extras in [*stops, *self._left_out(figures | own, stops, item, "stop")]:
                for k, (part, values, assumed) in enumerate(self._derived(figures | own | stop, stop_item, name)):
                    directions = _DIRECTIONS[str(values["axis"])]
                    if extras.get("direction", directions[0]) not in directions:
                        raise stop_item.error(f"the direction on a {values['axis']} axis is {' or '.join(directions)}")
                    listed += 0 if added or extras.get("times") == 0 else len(directions)
                    for direction in directions:
                        label = ", ".join(filter(None, (name, stop_name, part, direction)))
                        # A stop that the cycle does not have is still checked, as it may happen in an emergency.
                        weight = float(extras.get("times", 1)) * (extras.get("direction", direction) == direction)
                        self.cases.append(
                            Case(label, values | {"direction": direction}, assumed, first_cycle + k, weight)
                        )
            first_cycle = max(case.cycle for case in self.cases) + 1
            if listed > 2 * limits.LOAD_CASES:
                raise LimitError(f"has more than the limit of {limits.LOAD_CASES} load cases and stops", where.place)

    def _left_out(self, figures: dict[str, Value], variants: list[_Variant], where: Item, noun: str) -> list[_Variant]:
        """The figures that the variants start from, as one more. Who adds an empty run means the full one too."""
        if any(figures | own == figures for _, own, _, _ in variants):
            return []
        if all(key in figures for key in self._needed()):
            return [(APPLICATION if noun == "load case" else "outside the cycle", {}, where, {"times": 0})]
        for key, value in figures.items():
            if all(own.get(key, value) != value for _, own, _, _ in variants):
                message = f"every {noun} replaces it, so it would not be checked; move it to a {noun} of its own"
                raise InputError(message, where.place, key if "." in key else f"{APPLICATION}.{key}")
        return []

    def _needed(self) -> Iterator[str]:
        derived, needs = (self.machine.derives, self.machine.needs) if self.machine else (set(), ())
        for about in (*self.product.inputs.values(), *(self.machine.inputs.values() if self.machine else ())):
            if about.name in needs or (about.required and about.name not in derived):
                yield about.key

    def _variants(self, listed: Item | None, where: Item, noun: str, extra: Mapping[str, Input]) -> Iterator[_Variant]:
        if listed is None or listed.raw in ([], (), {}):
            yield "", {}, where, {}
            return
        by_name = isinstance(listed.raw, Mapping) and all(isinstance(part, Mapping) for part in listed.raw.values())
        named = listed.entries() if by_name else {f"{noun} {k}": item for k, item in enumerate(listed.listed(), 1)}
        if len(named) > limits.LOAD_CASES:
            raise LimitError(f"has more than the limit of {limits.LOAD_CASES} entries", listed.place, listed.field)
        for name, item in named.items():
            items = item.section(self.names() | {key: key for key in ("name", *extra)})
            name = written(items.pop("name").raw)[:80] if "name" in items else name
            extras = {}
            for key in extra.keys() & items.keys():
                with items[key].reading():
                    extras[key] = extra[key].read(items.pop(key).raw)
            yield name, self.read(items, name), item, extras

    def symbols(self, figures: Mapping[str, Value], loaded: bool) -> tuple[dict[str, Value], frozenset[str]]:
        """The figures by symbol, with the defaults, and the symbols that are assumed."""
        values, assumed = {}, set()
        for key, about in self.product.inputs.items():
            if key in figures:
                values[about.symbol] = figures[key]
            elif about.default is not None and (loaded or about.section != APPLICATION):
                values[about.symbol] = about.default
                self.defaults[key] = about
                assumed |= {about.symbol} if about.assumed else set()
        return values, frozenset(assumed)

    def _derived(
        self, figures: dict[str, Value], where: Item, case: str
    ) -> Iterator[tuple[str, dict[str, Value], frozenset[str]]]:
        for name, derived in self._by_machine(self.machine, figures, where, case) if self.machine else [("", {})]:
            for key, about in self.product.inputs.items():
                if about.required and key not in figures and key not in derived:
                    raise InputError(f"is missing ({about.title})", where.place, key)
            values, assumed = self.symbols(figures | derived, True)
            yield name, values | {"machine": self.machine.name if self.machine else "none"}, assumed

    def _by_machine(
        self, machine: Machine, figures: dict[str, Value], where: Item, case: str
    ) -> Iterator[tuple[str, dict[str, Value]]]:
        inputs = {about.name: about for about in self.product.inputs.values() if about.section == APPLICATION}
        known: dict[str, Value] = {}
        # The machine's own come first, so that what is missing is asked for in the order of the form.
        for name, about in (
            *machine.inputs.items(),
            *(each for each in inputs.items() if each[0] not in machine.inputs),
        ):
            if about.key not in figures and (name in machine.needs or (about.required and name in machine.inputs)):
                raise InputError(
                    f"is missing ({about.title}); a {machine.name} needs it", where.place, f"{APPLICATION}.{name}"
                )
            if about.key not in figures and about.default is not None and name in machine.inputs:
                self.defaults[f"{APPLICATION}.{name}"] = about
            known[name] = figures.get(about.key, math.nan if about.default is None else about.default)
        cases = [part for part in machine.cases if self._evaluator(known).grid(()).all_of(part.when).x]
        for part in cases:
            values, derived = dict(known), {}
            label = part.name if len(cases) > 1 else ""
            for name, step in part.steps.items():
                values[name] = from_float(float(self._evaluator(values).grid(()).expression(step).x))
                title, unit = (inputs[name].title, inputs[name].unit) if name in inputs else ("", "")
                if name in inputs:
                    with Item(None, where.place, f"{APPLICATION}.{name} from the machine").reading():
                        derived[inputs[name].key] = inputs[name].read(as_text(values[name], 17))
                stated = Stated(name, title, values[name], unit, ", ".join(filter(None, (case, label))), step.text)
                self.stated += [] if stated in self.stated else [stated]
            yield label, derived

    def _evaluator(self, values: Mapping[str, Value]) -> Context:
        return Context(self.product, (Case("", values),), {})


def names_in(product: Product, section: str) -> dict[str, str]:
    """The keys that a section of a request may have, each with the input that it gives."""
    keys = ((key.rpartition("."), about.key) for about in product.inputs.values() for key in (about.key, *about.also))
    return {name: key for (within, _, name), key in keys if within == section}


def read_machine(product: Product, item: Item) -> Machine:
    if (name := plain(written(item.raw))) not in product.machines:
        meant = [_MACHINES[name]] if _MACHINES.get(name) in product.machines else product.machines
        raise item.error(f"unknown machine {quoted(item.raw)}{did_you_mean(_MACHINES.get(name, name), meant)}")
    return product.machines[name]
