"""The gear unit of a request: none, described by its figures, named, or to be picked from the catalog."""

import re
from dataclasses import dataclass, field
from functools import lru_cache

from configurator.errors import InputError
from configurator.model.product import Product
from configurator.model.units import read_range
from configurator.model.values import Value, as_text
from configurator.request.choices import Choices, read_choice
from configurator.request.section import Item, as_ratio, plain

KEYS = ("type", "unit", "size")
FEATURES = ("gear_class", "gear_type", "gear_size", "gear_unit", "ratio")
NONE = "none"
_OWN_RATINGS = ("gear.emergency_torque", "gear.max_torque")
_NAMED = re.compile(r"([A-Za-z]{1,6})[\s.]*(\d{2,3})\s*([BFbf]?)")


@dataclass
class Gear:
    choices: Choices = field(default_factory=dict)
    # What follows from the request without being the user's choice.
    implied: Choices = field(default_factory=dict)
    # The same, but it holds only where defaults apply.
    defaults: Choices = field(default_factory=dict)
    # What a changed choice must stay within for the request's figures to describe it.
    bounds: Choices = field(default_factory=dict)
    from_catalog: bool = False
    # Neither a ratio nor a unit is named, so the solver picks both.
    automatic: bool = False


def is_auto(item: Item) -> bool:
    return isinstance(item.raw, str) and plain(item.raw) == "auto"


def read_gear(product: Product, section: Item | None, items: dict[str, Item], chosen: Choices, loaded: bool) -> Gear:
    """Takes the keys that name the gear unit out of `items`. `loaded` says whether there is an application."""
    features = product.features
    gear = Gear()
    named = None
    for key in KEYS:
        if (item := items.pop(f"gear.{key}", None)) and not is_auto(item):
            stated = read_choice(features["gear_size"], item) if key == "size" else _design(product, item)
            named = item if key != "size" and "gear_size" in stated else named
            for name, values in stated.items():
                if gear.choices.setdefault(name, chosen.get(name, values)) != values:
                    raise item.error(f"disagrees with the {name} that is given elsewhere")
    both = gear.choices | chosen
    if "gear.ratio" in items and is_auto(items["gear.ratio"]):
        del items["gear.ratio"]
    ratio = as_ratio(items["gear.ratio"]) if "gear.ratio" in items else None
    unit = catalog_unit(product, both)
    in_catalog = any(both.get(name, (NONE,)) != (NONE,) for name in ("gear_unit", "ratio"))
    if ratio and "ratio" in chosen:
        raise ratio.error("the ratio is chosen too; give it once")
    if ratio:
        with ratio.reading():
            several = isinstance(ratio.raw, list | tuple) or read_range(ratio.raw, "1")
        ratios = read_choice(features["ratio"], ratio)["ratio"] if several or unit or in_catalog else ()
        if several or in_catalog or (unit and ratios[0] in ratios_of(product)[unit]):
            gear.choices["ratio"] = ratios
            del items["gear.ratio"]
        elif unit and named and not any(key in items for key in _OWN_RATINGS):
            raise ratio.error(_no_such_ratio(product, unit, ratios[0]))
    if unit and (("ratio" in gear.choices or in_catalog) if ratio or in_catalog else named and loaded):
        gear.choices.setdefault("gear_unit", chosen.get("gear_unit", (unit,)))
    gear.from_catalog = in_catalog or not gear.choices.keys().isdisjoint(("gear_unit", "ratio"))
    if loaded and not (gear.from_catalog or ratio):
        gear.automatic = gear.from_catalog = _can_be_picked(product, both, section is not None)
    _complete(product, gear, gear.choices | chosen, section is not None, loaded)
    geared = NONE not in (gear.defaults | gear.implied | both).get("gear_type", ()) + both.get("gear_class", ())
    if loaded and geared and not gear.from_catalog and not ratio:
        lines = ", ".join(dict.fromkeys(str(line) for line, _ in _units(product)))
        message = f"is missing; without it the gear unit is picked from the catalog, which has {lines} units only"
        raise InputError(message, section.place if section else "", "gear.ratio")
    if ratio and not geared:
        raise ratio.error("a motor without a gear unit has no ratio")
    if loaded:
        gear.bounds["gear_type"] = tuple(v for v in features["gear_type"].values if (v != NONE) == geared)
    return gear


def _can_be_picked(product: Product, stated: Choices, described: bool) -> bool:
    classes = product.features["gear_class"].values
    codes = product.features["gear_type"].codes
    lines = {classes[product.derived["gear_class"][codes[design]]] for design in stated.get("gear_type", ())}
    lines |= set(stated.get("gear_class", ()))
    return NONE not in lines and not lines.isdisjoint(line for line, _ in _units(product)) if lines else described


def _complete(product: Product, gear: Gear, stated: Choices, described: bool, loaded: bool) -> None:
    typed = "gear_type" in stated or "gear_class" in stated
    if gear.from_catalog:
        gear.implied["gear_unit"] = tuple(unit for unit in product.features["gear_unit"].values if unit != NONE)
        if "gear_type" not in stated:
            gear.defaults["gear_type"] = tuple(dict.fromkeys(line for line, _ in _units(product)))
        return
    gear.implied |= dict.fromkeys(("gear_unit", "ratio"), (NONE,))
    if not typed:
        (gear.implied if loaded or described else gear.defaults)["gear_type"] = ("third_party" if described else NONE,)
    if "gear_size" not in stated:
        # An open size would let the solver assume one that escapes a restriction.
        (gear.implied if loaded or described else gear.defaults)["gear_size"] = ("any",)


def _design(product: Product, item: Item) -> Choices:
    """Design letters, or a whole unit as an order names it, such as `KA47B` or `P5KG31`."""
    named = _NAMED.fullmatch(item.raw.strip()) if isinstance(item.raw, str) else None
    try:
        if not named:
            return read_choice(product.features["gear_type"], item)
        with item.reading():
            return {
                "gear_type": (product.features["gear_type"].read(named[1] + named[3].upper().strip("F")),),
                "gear_size": (float(named[2]),),
            }
    except InputError:
        # Its patterns are slow to compile, and few requests need them.
        from configurator.designations.gears import gear_at

        text = item.raw.strip().upper() if isinstance(item.raw, str) else ""
        end, statement = gear_at(text, 0) or (0, None)
        if statement is None or end < len(text) or statement.not_understood:
            raise
        return {name: tuple(map(product.features[name].read, values)) for name, values in statement.features.items()}


def _no_such_ratio(product: Product, unit: Value, ratio: Value) -> str:
    near = sorted(ratios_of(product)[unit], key=lambda other: abs(float(other) - float(ratio)))[:2]
    close = " or ".join(as_text(other) for other in sorted(near, key=float))
    return f"the catalog's {unit} has no ratio of {as_text(ratio)}; take {close}, or give gear.emergency_torque"


def catalog_unit(product: Product, stated: Choices) -> Value | None:
    """The catalog's unit of one stated design and size."""
    designs, sizes = stated.get("gear_type", ()), stated.get("gear_size", ())
    if len(designs) != 1 or len(sizes) != 1:
        return None
    line = product.derived["gear_class"][product.features["gear_type"].codes[designs[0]]]
    return _units(product.listed or product).get((product.features["gear_class"].values[line], sizes[0]))


@lru_cache(4)
def _units(product: Product) -> dict[tuple[Value, Value], Value]:
    sizes = product.figure_by("unit_size", "gear_unit")
    return {(line, sizes[unit]): unit for unit, line in reversed(product.figure_by("gear_line", "gear_unit").items())}


@lru_cache(4)
def ratios_of(product: Product) -> dict[Value, set[Value]]:
    ratios: dict[Value, set[Value]] = {unit: set() for unit in product.features["gear_unit"].values}
    for row in product.figure_rows("M_amax"):
        ratios[row["gear_unit"]].add(row["ratio"])
    return ratios
