"""From an application, with its load cases, stops and moves, to the cases that must be calculated."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from configurator import limits
from configurator.calculation.cases import Case
from configurator.calculation.evaluate import Context
from configurator.calculation.reach import CYCLE
from configurator.errors import InputError, LimitError, written
from configurator.model.expressions import request_part
from configurator.model.inputs import Input
from configurator.model.product import APPLICATION
from configurator.model.values import Value, as_text
from configurator.request.figures import FigureReader, Figures, names_in
from configurator.request.machine import at_the_shaft
from configurator.request.section import Item
from configurator.request.slips import refuse_slip

_DIRECTIONS = {"vertical": ("up", "down"), "horizontal": ("level",)}
_OF_A_STOP = {
    "direction": Input("direction", "direction", "", choices=("up", "down", "level"), aliases={"horizontal": "level"}),
    "times": Input("times", "times", "", unit="1", above=0),
}


class _Variant(NamedTuple):
    """A load case, a stop or a move."""

    name: str
    own: Figures
    item: Item
    # A stop's direction and times.
    extras: dict[str, Value]


@dataclass
class Loads:
    reader: FigureReader
    # The section that holds the motion.
    motion: str
    cases: list[Case] = field(default_factory=list)
    _listed: int = 0

    def add_stops(
        self, figures: Figures, where: Item, load_cases: Item | None, cycle: Item | None, moves: Item | None
    ) -> None:
        variants = list(self._variants(load_cases, where, "load_cases", "load case"))
        stops = list(self._variants(cycle, where, "cycle", "stop", _OF_A_STOP))
        others = [move for move in self._variants(moves, where, f"{self.motion}.moves", "move") if move.name]
        for case in [*variants, *self._left_out(figures, variants, where, "load case")]:
            first_cycle = max((earlier.cycle for earlier in self.cases), default=-1) + 1
            loaded = self.reader.changed(figures, case.own, case.name)
            for stop in [*stops, *self._left_out(loaded, stops, case.item, "stop")]:
                name = ", ".join(filter(None, (case.name, stop.name)))
                stop = stop._replace(name=name, item=stop.item if cycle else case.item)
                counts = not case.extras and stop.extras.get("times") != 0
                self._add_stop(
                    self.reader.changed(loaded, stop.own, name), stop, others, case.name, first_cycle, counts
                )
            if self._listed > 2 * limits.LOAD_CASES:
                message = f"has more than the limit of {limits.LOAD_CASES} load cases, stops and moves"
                raise LimitError(message, where.place)

    def _add_stop(
        self, figures: Figures, stop: _Variant, moves: list[_Variant], case: str, first_cycle: int, counts: bool
    ) -> None:
        moved = [
            (move.name, self._parts(self.reader.changed(figures, move.own, move.name), move.item, move.name))
            for move in moves
        ]
        for k, (part, base) in enumerate(self._parts(figures, stop.item, case).items()):
            directions = _DIRECTIONS[str(base.values["axis"])]
            if stop.extras.get("direction", directions[0]) not in directions:
                raise stop.item.error(f"the direction on a {base.values['axis']} axis is {' or '.join(directions)}")
            run = len(self.cases)
            # A move that has no such part, as one without an empty run, counts with its first.
            further = [(name, parts.get(part) or next(iter(parts.values()))) for name, parts in moved]
            for move, each in [("", base), *further]:
                for direction in _DIRECTIONS[str(each.values["axis"])]:
                    # A stop that the cycle does not have is still checked, as it may happen in an emergency.
                    listed = not move and stop.extras.get("direction", direction) == direction
                    weight = float(stop.extras.get("times", 1)) * listed
                    name = ", ".join(filter(None, (stop.name, part, move, direction)))
                    values = {**each.values, "direction": direction}
                    case_ = replace(each, name=name, values=values, cycle=first_cycle + k, weight=weight, run=run)
                    self.cases.append(case_)
                    self._listed += counts and not k

    def _left_out(self, figures: Figures, variants: list[_Variant], where: Item, noun: str) -> list[_Variant]:
        """The figures that the variants start from, as one more. Who adds an empty run means the full one too."""
        if any(figures | variant.own == figures for variant in variants):
            return []
        if all(key in figures for key in self._needed()):
            return [_Variant(APPLICATION if noun == "load case" else "outside the cycle", {}, where, {"times": 0})]
        for key, given in figures.items():
            if all(variant.own.get(key, given) != given for variant in variants):
                message = f"every {noun} replaces it, so it would not be checked; move it to a {noun} of its own"
                raise InputError(message, where.place, key if "." in key else f"{APPLICATION}.{key}")
        return []

    def _needed(self) -> Iterator[str]:
        product, machine = self.reader.product, self.reader.machine
        derived, needs = (machine.derives, machine.needs) if machine else (set(), ())
        for about in (*product.inputs.values(), *(machine.inputs.values() if machine else ())):
            if about.name in needs or (about.required and about.name not in derived):
                yield about.key

    def _variants(
        self, listed: Item | None, where: Item, key: str, noun: str, extra: Mapping[str, Input] = {}
    ) -> Iterator[_Variant]:
        if listed is None or listed.raw in ([], (), {}):
            yield _Variant("", {}, where, {})
            return
        by_name = isinstance(listed.raw, Mapping) and all(isinstance(part, Mapping) for part in listed.raw.values())
        named = listed.entries() if by_name else {f"{noun} {k}": item for k, item in enumerate(listed.listed(), 1)}
        if len(named) > limits.LOAD_CASES:
            raise LimitError(f"has more than the limit of {limits.LOAD_CASES} entries", listed.place, listed.field)
        of_motion = names_in(self.reader.product, self.motion)
        names = {self.motion: self.motion, **of_motion, **self.reader.names()} | {key: key for key in ("name", *extra)}
        for k, (name, item) in enumerate(named.items(), 1):
            items = item.section(names)
            items |= items.pop(self.motion).section(of_motion) if self.motion in items else {}
            label = name[:80] if by_name else str(k)
            name = written(items.pop("name").raw)[:80] if "name" in items else name
            extras = {}
            for own in extra.keys() & items.keys():
                with items[own].reading():
                    extras[own] = extra[own].read(items.pop(own).raw)
            yield _Variant(name, self.reader.read(items, name, f"{key}.{label}"), item, extras)

    def _parts(self, figures: Figures, where: Item, case: str) -> dict[str, Case]:
        """The load cases that a machine makes of one, or else that one."""
        machine, found = self.reader.machine, {}
        for name, derived in at_the_shaft(self.reader, machine, figures, where, case) if machine else [("", {})]:
            for key, about in self.reader.product.inputs.items():
                if about.required and key not in figures and key not in derived:
                    raise InputError(f"is missing ({about.title})", where.place, key)
            made = self.case_of(figures | derived, True)
            origins = {**made.origins, CYCLE: frozenset({"cycle"}), "direction": made.origins["axis"]}
            values = {**made.values, "machine": machine.name if machine else "none"}
            found[name] = replace(made, values=values, origins=origins)
        empty = {request_part("empty_case")} if len(found) > 1 else set()
        return {name: replace(made, stated=made.stated | empty) for name, made in found.items()}

    def case_of(self, figures: Figures, loaded: bool) -> Case:
        """The figures by symbol, with the defaults."""
        product, values, assumed = self.reader.product, {}, {}
        given = {product.inputs[key]: figure for key, figure in figures.items() if key in product.inputs}
        said: set[Input] = set()
        for key, about in product.inputs.items():
            if about in given:
                values[about.symbol] = given[about].value
                if left_out := [other for other in given[about].assumes if other not in said]:
                    assumed[about.symbol] = ". ".join(map(_assumption, left_out))
                    said.update(left_out)
            elif about.default is not None and (loaded or about.section != APPLICATION):
                values[about.symbol] = about.default
                self.reader.defaults[key] = about
                assumed |= {about.symbol: ""} if about.assumed else {}
        stated = frozenset(about.symbol for about, figure in given.items() if figure.keys)
        stated |= {request_part("motion")} if any(about.section == self.motion for about in given) else set()
        origins = {about.symbol: figure.keys for about, figure in given.items()}
        case = Case("", values, frozenset(assumed), stated=stated, origins=origins, assumptions=assumed)
        evaluator = Context(product, (case,), {}).grid(())
        for about, figure in given.items():
            if figure.item:
                refuse_slip(about, figure.value, figure.item, evaluator, self.reader.written.values())
        return case


def _assumption(about: Input) -> str:
    value = f"{as_text(about.default or 0.0)} {about.unit}".removesuffix(" 1")
    return f"{about.title} is assumed to be {value}; give {APPLICATION}.{about.name}"
