"""What the page needs to know of the product to draw its forms. Internal."""

from typing import Any

from configurator import __version__
from configurator.files.data import example_plant, example_requests
from configurator.model.features import Feature
from configurator.model.inputs import Input, Machine
from configurator.model.product import APPLICATION, Product
from configurator.model.values import for_json
from configurator.web import limits
from configurator.wording.rules import title_of

# The units that a field offers beside its own. Any other of catalog/units.csv can be typed.
_ALSO_IN = {
    "kg": ("t", "lb"),
    "m": ("mm", "in", "ft"),
    "m/s": ("m/min", "mm/s", "ft/min"),
    "m/s2": ("g", "ft/s2"),
    "Nm": ("kNm", "lbf ft", "lbf in"),
    "kgm2": ("kgcm2", "lb ft2", "lb in2"),
    "rpm": ("rad/s",),
    "s": ("ms", "min"),
    "N": ("kN", "lbf"),
    "J": ("kJ",),
    "°": ("%",),
}


def describe(product: Product) -> dict[str, Any]:
    objectives = {name: product.symbol(symbol) for name, symbol in product.objectives.items()}
    return {
        "version": __version__,
        "catalog": product.version,
        "foreign": product.foreign,
        "inputs": [_input(about, about.section) for about in product.inputs.values()],
        "machines": [_machine(machine) for machine in product.machines.values()],
        "motion": product.ours("motion", "input"),
        "heating_check": product.ours("motor_rms_torque", "rule"),
        "row_keys": {name: product.ours(name, "key") for name in ("order", "inertia_ratio")},
        "gear_lines": [] if product.foreign else [*dict.fromkeys(product.figure_by("gear_line", "gear_unit").values())],
        "features": [_feature(feature) for feature in product.features.values()],
        "objectives": {name: {"title": symbol.title, "unit": symbol.unit} for name, symbol in objectives.items()},
        "checks": {rule.id: title_of(product, rule) for rule in product.rules if product.is_check(rule)},
        # A row's notes are plain text, so the page tells the warnings among them by how they begin.
        "warnings": [start for rule in product.rules if rule.warning and (start := rule.message.partition("{")[0])],
        "examples": [] if product.foreign else example_requests(),
        "plant_example": example_plant()["text"],
        # Base64 makes a file a third larger.
        "largest_file": limits.ORDER_BYTES * 7 // 10,
    }


def _input(about: Input, section: str) -> dict[str, Any]:
    return {
        "section": section,
        "name": about.name,
        "title": about.title,
        "units": [] if about.unit in ("", "1") else [about.unit, *_ALSO_IN.get(about.unit, ())],
        "choices": [for_json(choice) for choice in about.choices],
        "default": None if about.default is None else for_json(about.default),
        "assumed": about.assumed,
        "required": about.required,
        "describes": about.describes,
    }


def _machine(machine: Machine) -> dict[str, Any]:
    return {
        "name": machine.name,
        "title": machine.title,
        "inputs": [_input(about, APPLICATION) for about in machine.inputs.values()],
        "needs": machine.needs,
        "assumes": machine.assumes,
        "derives": sorted(machine.derives),
    }


def _feature(feature: Feature) -> dict[str, Any]:
    return {
        "name": feature.name,
        "title": feature.title,
        "group": feature.group,
        "unit": feature.unit,
        "values": [for_json(value) for value in feature.values],
        "shown": feature.shown,
        "reported": feature.reported,
        "open_ended": bool(feature.unit or feature.patterns),
    }
