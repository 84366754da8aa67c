"""The result of `check`, sorted into the lists that the report prints."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any, NamedTuple

from configurator.model.inputs import Input
from configurator.model.product import Product
from configurator.request.reader import Request
from configurator.wording import sizing

Json = Mapping[str, Any]
_OF_THE_STOP = ("stop_speed", "braking_work", "output_torque", "braking_time", "stopping_distance")
_OF_THE_DRIVE = ("required_braking_torque", "inertia_ratio", "output_speed", "covered_starts_per_hour")
_OF_THE_MOTION = ("motor_peak_torque", "motor_rms_torque", "output_peak_torque")


class Entry(NamedTuple):
    title: str
    value: Any
    unit: str = ""
    symbol: str = ""
    remark: str = ""


def configuration(product: Product, result: Json) -> list[Entry]:
    """What an order states: the main features, and the others that differ from their plain value."""
    entries = []
    for name, feature in product.features.items():
        value = result["configuration"][name]
        plain = value in ("none", "any", feature.absent) or (value == "no" and value == feature.values[0])
        if feature.shown == "always" or not (plain or feature.of):
            entries.append(Entry(feature.title, value, feature.unit, remark="open" * (name in result["left_open"])))
    return entries


def headline(product: Product, result: Json) -> list[Json]:
    """The figures of the stop, and below them those of the drive and its motion that this request has."""
    figures = result["figures"]
    further = (figures.get(product.ours(name, "report")) for name in (*_OF_THE_DRIVE, *_OF_THE_MOTION))
    return [*(figures[key] for key in _OF_THE_STOP if key in figures), *(f for f in further if f and f["value"])]


def unsized(request: Request, result: Json) -> list[str]:
    """The line that `best` has for a motor without a motion."""
    if not request.has_application or request.product.foreign:
        return []
    operation = {"operation": (result["configuration"]["operation"],)}
    return sizing.unsized(replace(request, choices=request.choices | operation), {})


def given(product: Product, result: Json) -> list[Entry]:
    return [
        Entry(item["title"], item["value"], item["unit"], _symbol(product, item["key"]), item["case"])
        for item in result["inputs"]
        if not item["formula"]
    ]


def _symbol(product: Product, key: str) -> str:
    return product.inputs[key].symbol if key in product.inputs else key


def defaults(request: Request, result: Json) -> Iterator[Entry]:
    for key, value in result["defaults"].items():
        about = request.defaults.get(key) or request.product.features.get(key)
        if isinstance(about, Input):
            yield Entry(about.title, value, about.unit, about.symbol, "assumed" * about.assumed)
        else:
            yield Entry(about.title, value, about.unit) if about else Entry(key.capitalize(), value)


def readings(result: Json) -> dict[str, str]:
    """Each of our readings of the manuals that the calculation passed through, with the figure that it is about."""
    found: dict[str, str] = {}
    for entry in (*(check for check in result["checks"] if check["result"] != "skipped"), *result["steps"]):
        if entry["reading"]:
            found.setdefault(entry["reading"], entry["title"])
    return found


def documents(product: Product, result: Json) -> dict[str, str]:
    """The full title of each document that is cited."""
    cited = " ".join(entry["source"] for key in ("checks", "steps", "remarks") for entry in result[key])
    return {document.cite: document.title for document in product.documents.values() if document.cite in cited}
