"""What the lines of an order file state, in the product's features and within the request."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

from configurator.answers.lines import with_implied_defaults
from configurator.answers.review import Finding
from configurator.answers.search import Search
from configurator.errors import InputError, quoted
from configurator.model.values import Value, as_text, for_json
from configurator.orders.order_file import OrderLine
from configurator.orders.reader import OrderReader, Reading
from configurator.request import gear
from configurator.status import Status

NOT_APPLICABLE, UNRECOGNIZED = "not_applicable", "unrecognized"
_PAIR = re.compile(r"([^\s=,;]+)\s*=\s*([^\s=,;]+)")
_RATIO_TOLERANCE = 0.005


@dataclass(slots=True, eq=False)
class Order:
    """One distinct line. `kind` is a status that needs no rule, or empty."""

    kind: str
    stated: dict[str, tuple[Value, ...]]
    configuration: dict[str, Any]
    findings: tuple[Finding, ...] = ()
    not_understood: Sequence[str] = ()
    suggestions: Sequence[str] = ()
    # What a line of another product must change because the value does not exist.
    unknown: Sequence[str] = ()
    verdict: dict[str, Any] = field(default_factory=dict)


def read_lines(search: Search, lines: Sequence[OrderLine]) -> Iterator[Order]:
    """Equal lines give the same object."""
    reader = None if search.product.foreign else OrderReader(search.product)
    seen: dict[object, Order] = {}
    values: dict[tuple[str, str], tuple[Value, ...]] = {}
    for line in lines:
        key = (line.text, *line.cells.items())
        if key not in seen:
            seen[key] = (
                _designated(search, reader.read(line.text, line.cells)) if reader else _plain(search, line, values)
            )
        yield seen[key]


def _designated(search: Search, reading: Reading) -> Order:
    stated, parts = dict(reading.features), reading.parts
    configuration = {name: parts[name] for name in ("gear_unit", "motor", "brake", "options")}
    for name, values in stated.items():
        if len(values) == 1:
            configuration[name] = for_json(values[0])
    if "ratio" in parts:
        configuration["ratio"] = for_json(parts["ratio"])
    order = Order("", stated, configuration, (), reading.not_understood, reading.suggestions)
    if reading.kind == "unrecognized":
        order.kind, order.findings = (
            UNRECOGNIZED,
            (Finding("reason", "designation", Status.unverified, reading.message),),
        )
    elif reading.kind == "no_brake":
        order.kind = NOT_APPLICABLE
    else:
        absent = _take_out_absent(search, order)
        with_implied_defaults(search, stated)
        configuration.setdefault("design", (stated.get("design") or (search.defaults | search.choices)["design"])[0])
        doubts = [f"The line leaves its {name} in doubt; see what was not understood" for name in reading.doubts]
        doubts += _with_the_requests_gear(search, stated, parts.get("ratio"))
        order.findings = (*absent, *(Finding("reason", "designation", Status.unverified, doubt) for doubt in doubts))
    return order


def _take_out_absent(search: Search, order: Order) -> list[Finding]:
    """A brake or control that is well formed and not in the catalog has no family to be judged by."""
    product, found = search.product, []
    for name in dict.fromkeys(product.features[derived].of for derived in product.derived):
        feature = product.features[name]
        for value in order.stated.get(name, ()):
            if value not in feature.codes and value not in feature.withheld and feature.figures_of(value) is None:
                found.append(Finding("reason", "unknown_value", Status.invalid, f"The catalog has no {name} {value}"))
                order.unknown = (*order.unknown, name)
                del order.stated[name]
                break
    return found


def _with_the_requests_gear(search: Search, stated: dict[str, tuple[Value, ...]], ratio: Value | None) -> list[str]:
    request = search.request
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


def _plain(search: Search, line: OrderLine, known: dict[tuple[str, str], tuple[Value, ...]]) -> Order:
    """A line of another product: cells under the names of features, or `name=value` pairs."""
    cells = line.cells or dict(_PAIR.findall(line.text[:100_000]))
    order = Order("" if cells else UNRECOGNIZED, {}, {})
    if not cells:
        order.findings = (Finding("reason", "order", Status.unverified, "the line names no feature"),)
    for item in cells.items():
        name = item[0]
        try:
            if item not in known or name not in search.product.features:
                feature = search.product.feature(name)
                name = feature.name
                known[item] = (feature.read(item[1]),)
            order.stated[name] = known[item]
            order.configuration[name] = for_json(known[item][0])
        except InputError as error:
            order.findings += (Finding("reason", "unknown_value", Status.invalid, error.message),)
            order.not_understood = (*order.not_understood, f"{name} {quoted(item[1])}")
            order.unknown = (*order.unknown, name) if name in search.product.features else order.unknown
    return order
