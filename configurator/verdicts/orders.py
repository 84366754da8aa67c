"""What the lines of an order file state, in the product's features and within the request."""

import re
from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from types import MappingProxyType
from typing import Any

from configurator.designations.reader import OrderReader, Reading
from configurator.errors import InputError, quoted
from configurator.model.values import Value, as_text
from configurator.orders.table import OrderLine
from configurator.request import gear
from configurator.review.findings import Finding
from configurator.search.search import Search
from configurator.status import Status
from configurator.verdicts.lines import with_implied_defaults
from configurator.verdicts.order import NOT_APPLICABLE, UNRECOGNIZED, Order, Stated
from configurator.verdicts.settling import Settling
from configurator.verdicts.successors import Successors

_PAIR = re.compile(r"([^\s=,;]+)\s*=\s*([^\s=,;]+)")
_RATIO_TOLERANCE = 0.005
_LONGEST_LINE = 100_000
_WORDS_NAMED = 20
_GUESSES_TRIED = 4
_NOTHING: Mapping[str, Any] = MappingProxyType({})


def read_lines(search: Search, lines: Sequence[OrderLine]) -> Iterator[Order]:
    """Equal lines give the same object."""
    read = _Pairs(search).read if search.product.foreign else _Designations(search).read
    seen: dict[object, Order] = {}
    for line in lines:
        key = (line.text, *line.cells, *line.cells.values())
        yield seen.get(key) or seen.setdefault(key, read(line))


class _Designations:
    def __init__(self, search: Search) -> None:
        self.search, product = search, search.product
        self.reader = OrderReader(product)
        self.classed = [*dict.fromkeys(product.features[product.features[name].of] for name in product.derived)]
        self.implying = {other for name in search.defaults for other in product.features[name].implied_by}
        self.settling = Settling(search)
        self._bare = cache(lambda brake: self._trial({"gear_type": (gear.NONE,), "brake": brake}))
        self.successors = Successors(product, lambda stated: self._trial({"gear_type": (gear.NONE,), **stated}))

    def read(self, line: OrderLine) -> Order:
        reading = self.reader.read(line.text, line.cells)
        order = Order("", reading.features, reading.parts, (), reading.not_understood, reading.suggestions)
        order.match = self.successors.match(reading)
        if reading.kind == "unrecognized":
            order.status, order.kind = UNRECOGNIZED, "drive" if reading.is_drive else "article"
            order.findings = (Finding("reason", "designation", Status.unverified, reading.message),)
        elif reading.kind == "no_brake":
            order.status = NOT_APPLICABLE
            if self.search.request.has_application:
                message = "This motor has no brake to stop or hold the load of the request"
                order.findings = (Finding("warning", "no_brake", Status.valid, message),)
        else:
            order.kind = "spare_brake" if reading.kind == "spare_brake" else "drive"
            if reading.guesses:
                order.guessed = self._guessed(reading)
            for rule, message, source in reading.refusals[:1]:
                order.findings += (Finding("reason", rule, Status.invalid, message, source),)
            doubts = self._complete(order)
            if order.kind == "spare_brake" and (brake := order.stated.get("brake")):
                order.bare = self._bare(brake)
            for name in reading.doubts:
                doubts.append(f"The line leaves its {name} in doubt; see what was not understood")
            for doubt in doubts:
                order.findings += (Finding("reason", "designation", Status.unverified, doubt),)
        return order

    def _complete(self, order: Order) -> list[str]:
        """Adds what the request and the defaults settle, and gives the doubts that this raises."""
        self._take_out_absent(order)
        doubts = _with_the_requests_gear(self.search, order)
        order.settled = self.settling.of(order.stated)
        if not self.implying.isdisjoint(order.stated):
            with_implied_defaults(self.search, order.stated)
        return doubts

    def _trial(self, stated: Stated, parts: Mapping[str, Any] = _NOTHING) -> Order:
        self._complete(trial := Order("", stated, parts, kind="trial"))
        return trial

    def _guessed(self, reading: Reading) -> dict[str, Order]:
        """Each guess is tried together with the others, which may rule it out: a voltage and a control."""
        guesses = reading.guesses[:_GUESSES_TRIED]
        first = {guess.name: guess for guess in reversed(guesses)}
        trials = {}
        for guess in guesses:
            taken = sorted((first | {guess.name: guess}).values())
            words = " and ".join(f"{each.text} is the {each.name}" for each in taken)
            if words not in trials:
                trials[words] = self._trial(reading.features | {g.name: g.values for g in taken}, reading.parts)
        return trials

    def _take_out_absent(self, order: Order) -> None:
        """A brake or control that is well formed and not in the catalog has no family to be judged by."""
        for feature in self.classed:
            for value in order.stated.get(name := feature.name, ()):
                if value not in feature.codes and value not in feature.withheld and feature.figures_of(value) is None:
                    message = f"The catalog has no {name} {value}"
                    order.findings += (Finding("reason", "unknown_value", Status.invalid, message),)
                    order.unknown = (*order.unknown, name)
                    order.parts = {**order.parts, name: value}
                    del order.stated[name]
                    break


def _with_the_requests_gear(search: Search, order: Order) -> list[str]:
    request, stated, ratio = search.request, order.stated, order.parts.get("ratio")
    if stated.get("gear_type") == (gear.NONE,) and "gear" in request.sections:
        # The motor is ordered alone, for the gear unit that the request describes.
        del stated["gear_type"]
    if not request.has_application or not isinstance(ratio, float):
        return []
    given, product = request.cases[0].values.get("i_given"), search.product
    unit = gear.catalog_unit(product, stated)
    if given is None and unit and ratio in gear.ratios_of(product.listed or product)[unit]:
        stated |= {"gear_unit": (unit,), "ratio": (ratio,)}
    elif request.gear.from_catalog or (given and abs(ratio / float(given) - 1) > _RATIO_TOLERANCE):
        return [f"The line's ratio of {as_text(ratio)} is not the one that the request calculates with"]
    return []


class _Pairs:
    """Reads the lines of another product: cells under the names of features, or `name=value` pairs."""

    def __init__(self, search: Search) -> None:
        self.product = search.product
        self.settling = Settling(search)
        self.known: dict[tuple[str, str], tuple[str, tuple[Value, ...]]] = {}

    def read(self, line: OrderLine) -> Order:
        order = Order("", {}, _NOTHING)
        items = line.cells.items() or (_PAIR.findall(line.text) if len(line.text) <= _LONGEST_LINE else [])
        if not items:
            order.status = UNRECOGNIZED
            order.findings = (Finding("reason", "order", Status.unverified, "the line names no feature"),)
            return order
        left_over = [] if line.cells else _PAIR.sub(" ", line.text).strip(" ,;").split()
        for item in items:
            name, values = self.known.get(item) or self._value(order, item)
            if values and order.stated.setdefault(name, values) != values:
                left_over.append("=".join(item))
        if left_over:
            order.not_understood = (*order.not_understood, *left_over[:_WORDS_NAMED])
            message = "Part of the line is no name=value pair, or names a feature again; see what was not understood"
            order.findings += (Finding("reason", "order", Status.unverified, message),)
        order.settled = self.settling.of(order.stated)
        return order

    def _value(self, order: Order, item: tuple[str, str]) -> tuple[str, tuple[Value, ...]]:
        name = item[0]
        try:
            feature = self.product.feature(name)
            name = feature.name
            self.known[item] = name, (feature.read(item[1]),)
        except InputError as error:
            order.findings += (Finding("reason", "unknown_value", Status.invalid, error.message),)
            order.not_understood = (*order.not_understood, f"{name} {quoted(item[1])}")
            order.unknown = (*order.unknown, name) if name in self.product.features else order.unknown
            return name, ()
        return self.known[item]
