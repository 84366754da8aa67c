"""Writes the type designation of a configuration, and its whole order line."""

import re
from collections.abc import Callable, Mapping
from functools import lru_cache, reduce

import numpy as np
from numpy.typing import NDArray

from configurator.model.loader import load_product
from configurator.model.product import Product
from configurator.model.values import Value, as_text
from configurator.solver.table import Table, constant_codes, groups

# The codes are repeated from catalog/designations.yaml so that listing configurations need not load it.
# A property test reads back what is written. An empty code stands for the feature's value.
_MOTOR_OPTIONS = {
    "flange": "",
    "monitoring": "",
    "decentralized": "",
    "ddi": "DI",
    "thermistor": "TF",
    "thermostat": "TH",
    "temperature_sensor": "",
    "encoder": "",
    "fan": "",
    "flywheel": "Z",
    "metal_fan": "AL",
    "canopy": "C",
    "low_noise": "LN",
    "second_shaft": "2W",
    "relubrication": "NS",
    "reinforced_bearing": "ERF",
    "insulated_bearing": "NIB",
    "insulation": "",
    "drain_hole": "DH",
    "connection": "",
}
_GEAR_OPTIONS = {"torque_arm": "T", "rubber_buffer": "G", "shrink_disk": "I", "backlash": "", "gear_monitoring": "DUV"}
_GEARS_IN_WORDS = {
    "PxG": "PxG",
    "stainless": "stainless-gear",
    "industrial": "industrial-gear",
    "third_party": "third-party-gear",
}
_WORM_GEARS = ("S", "SF", "SA", "SAF", "SAZ", "SH", "SHF", "SHZ", "ST")
_SIZED_BRAKES = ("BE", "BY.C", "NERI")
_ABSENT = ("none", "no", "any", "standard", "")
_IN_THE_DESIGNATION = (
    *("motor", "brake", "brake_family", "manual_release", "design", "ex_category", "safety_encoder", "speed_class"),
    *(
        "gear_type",
        "gear_unit",
        "gear_size",
        "adapter",
        "compound_gear",
        "worm_design",
        *_GEAR_OPTIONS,
        *_MOTOR_OPTIONS,
    ),
)
# The calculation settles these, and nobody orders them.
_NOT_ORDERED = ("load_range", "control_location")
_CLASSES_WITH_A_SIZE = ("R", "RX", "F", "K", "S", "W", "monorail")
_SUPPLY_CODE = re.compile(r"[AD]C\d[\d-]*|(?:B[GMSU]|SBM)[A-Z\d.-]*")

Values = Mapping[str, Value]


def write_designation(configuration: Mapping[str, str | float]) -> str:
    """Such as `KA47/T DRN90L4/BE2HR/TF`. Two dots stand for a size that is still open, as in the manuals."""
    given = {name: value for name, value in configuration.items() if value and value not in _ABSENT}
    motor = str(configuration["motor"])
    speed = given.get("speed_class")
    if motor.startswith("CM3") and isinstance(speed, float | int):
        motor += f"-{speed / 100:g}A"
    codes = [_brake(given), *_codes(given, _MOTOR_OPTIONS), *_marks(given)]
    return f"{_gear(given)} {'/'.join([motor, *filter(None, codes)])}".lstrip()


def _codes(given: Mapping[str, str | float], options: Mapping[str, str]) -> list[str]:
    codes = []
    for name, code in options.items():
        if name in given:
            code = code or str(given[name])
            if name == "encoder" and "safety_encoder" in given:
                code += "(FS)"
            # A value such as `plug` is a kind of option, and no code.
            if code.isupper():
                codes.append(code)
    return codes


def _brake(given: Mapping[str, str | float]) -> str:
    family, brake = str(given.get("brake_family", "")), str(given.get("brake", ""))
    release = str(given.get("manual_release", ""))
    # A servo designation names the family, so the size is written only to tell a variant such as BY2D apart.
    if not brake or (family and family not in _SIZED_BRAKES and brake[-1].isdigit()):
        brake = "" if family == "NERI" else family.removesuffix(".C")
    if brake and "safety" in str(given.get("design", "")):
        return f"{brake}(FS)/{release}".rstrip("/")
    return brake + release if brake.startswith("BE") else f"{brake}/{release}".strip("/")


def _marks(given: Mapping[str, str | float]) -> list[str]:
    design = str(given.get("design", ""))
    marks = []
    if "safety" in design and not _brake(given).count("(FS)"):
        marks.append("FS02")
    if "safety_encoder" in given and not str(given.get("encoder", "")).isupper():
        marks.append("FS04")
    if "ex_category" in given:
        marks.append(str(given["ex_category"]))
    elif design.startswith("ex") and not str(given["motor"]).startswith("E"):
        marks.append("EX")
    return marks


def _gear(given: Mapping[str, str | float]) -> str:
    unit = str(given.get("gear_unit", ""))
    letters = str(given.get("gear_type", "")) or unit.rstrip("0123456789")
    if not letters:
        return ""
    size = given.get("gear_size")
    digits = f"{size:02g}" if isinstance(size, float | int) else "".join(filter(str.isdigit, unit)) or ".."
    if letters in _GEARS_IN_WORDS:
        gear = _GEARS_IN_WORDS[letters]
    elif letters.endswith("B"):
        gear = f"{letters[:-1]}{digits}B"
    else:
        gear = letters + digits + ("p" if "worm_design" in given and letters in _WORM_GEARS else "")
    if "compound_gear" in given and letters not in _GEARS_IN_WORDS:
        gear += " R.."
    gear = "/".join([gear, *_codes(given, _GEAR_OPTIONS)])
    return f"{gear} {given['adapter']}.." if "adapter" in given else gear


def write_order(values: Values, product: Product | None = None) -> str:
    """Such as `K47 DRN90L4/BE2HR i=19.58 brake 20 Nm AC400 BGE cutoff=ac_dc`, from the values of all features.

    What has no code is written as `feature=value`. `product` is needed for the features of a user's catalog.
    """
    return "".join(write(values) for _, write in _pieces(product or load_product())).lstrip()


def write_orders(
    product: Product, columns: Mapping[str, NDArray[np.integer]], given_ratio: float | None = None
) -> list[str]:
    """`write_order` for each row of a table that holds the code of each feature's value."""
    size = len(columns["motor"])
    if not size:
        return []
    given = {} if given_ratio is None else {"ratio": given_ratio}
    rows, features = Table(dict(columns), size), product.features
    same = {name: features[name].values[code] for name, code in constant_codes(rows).items() if name in features}
    # Each part is some distinct texts, and which of them each row has. Joining texts is slow, so few are joined.
    parts = [(np.array([""], dtype=object), np.zeros(size, dtype=np.intp))]
    for names, write in _pieces(product):
        fixed = {name: same[name] for name in names if name in same}
        if not (varying := [name for name in names if name in columns and name not in same]):
            if text := write(fixed | given):
                parts[-1] = parts[-1][0] + text, parts[-1][1]
            continue
        group, sample = groups(rows, varying)
        values = ([features[name].values[code] for code in columns[name].take(sample).tolist()] for name in varying)
        each = (fixed | dict(zip(varying, row, strict=True)) | given for row in zip(*values, strict=True))
        if any(texts := np.array([*map(write, each)], dtype=object)):
            before, at = parts[-1]
            both, sample = groups(Table.of({"before": at, "new": group}), ("before", "new"))
            if len(before) > 1 and len(sample) > size // 8:
                parts.append((texts, group))
            else:
                parts[-1] = before.take(at.take(sample)) + texts.take(group.take(sample)), both
    return list(reduce(np.add, (texts.take(at) for texts, at in parts)).tolist())


@lru_cache(8)
def _pieces(product: Product) -> list[tuple[tuple[str, ...], Callable[[Values], str]]]:
    """The pieces of an order line, each with the features that it rests on. All but the first begin with a space."""
    tables = [rule.table.keys for rule in product.rules if rule.table and rule.id == "control_cutoffs"]
    cutoffs = [{*zip(keys["control_type"], keys["cutoff"], strict=True)} for keys in tables]
    either = {kind for pairs in cutoffs for kind, _ in pairs if {(kind, "ac"), (kind, "ac_dc")} <= pairs}
    pieces: list[tuple[tuple[str, ...], Callable[[Values], str]]] = [
        (_IN_THE_DESIGNATION, write_designation),
        (("ratio",), _ratio),
        (("motor", "speed_class"), _speed_class),
        (("brake", "brake_family", "braking_torque"), _braking),
        (("voltage", "control", "control_rating"), _supply),
        (("control_type", "cutoff", "wiring"), lambda values: _cutoff(values, either)),
        (("operation", "duty"), _use),
        (("mounting_position", "protection"), _build),
        (("ambient", "ambient_min", "altitude"), _site),
    ]
    written = {name for names, _ in pieces for name in names}
    others = {
        name: feature.default if feature.absent is None else feature.absent
        for name, feature in product.features.items()
        if not (feature.of or name in written or name in _NOT_ORDERED)
    }
    return [
        *pieces,
        ((*_IN_THE_DESIGNATION, "gear_class"), _without_a_code),
        (tuple(others), lambda values: _pairs(values, *(n for n in others if values.get(n, others[n]) != others[n]))),
    ]


def _pairs(values: Values, *names: str) -> str:
    return "".join(f" {name}={re.sub(r'[ ,;]', '_', as_text(values[name]))}" for name in names)


def _stated(values: Values, *names: str) -> list[str]:
    return [name for name in names if values.get(name, "") not in _ABSENT]


def _ratio(values: Values) -> str:
    ratio = values.get("ratio", "none")
    return "" if isinstance(ratio, str) else f" i={as_text(round(float(ratio), 4))}"


def _speed_class(values: Values) -> str:
    if not _stated(values, "speed_class"):
        return ""
    servo = str(values["motor"]).startswith("C")
    return f" {as_text(values['speed_class'])} rpm" if servo else _pairs(values, "speed_class")


def _braking(values: Values) -> str:
    """The size stands here where the designation has only the family."""
    brake = str(values.get("brake", ""))
    size = "" if _brake({"brake": brake, "brake_family": values.get("brake_family", "")}) == brake else f" {brake}"
    torque = f" {as_text(values['braking_torque'])} Nm" if "braking_torque" in values else ""
    return f" brake{size}{torque}" if size or torque else ""


def _supply(values: Values) -> str:
    supply = "".join(
        f" {values[name]}" if _SUPPLY_CODE.fullmatch(str(values[name])) else _pairs(values, name)
        for name in _stated(values, "voltage", "control")
    )
    if _stated(values, "control_rating") and re.search(r" B[A-Z]+$", supply):
        return supply + as_text(values["control_rating"])
    return supply + _pairs(values, *_stated(values, "control_rating"))


def _cutoff(values: Values, either: set[Value]) -> str:
    chosen = _stated(values, "cutoff") if values.get("control_type") in either else []
    return _pairs(values, *chosen, *_stated(values, "wiring"))


def _use(values: Values) -> str:
    if values.get("operation") == "mains":
        return _pairs(values, "operation", *(["duty"] if values.get("duty") == "holding" else []))
    return _pairs(values, "duty") if values.get("duty") == "working" else ""


def _build(values: Values) -> str:
    return "".join(
        f" {values[name]}" if str(values[name]).isupper() else _pairs(values, name)
        for name in _stated(values, "mounting_position", "protection")
    )


def _site(values: Values) -> str:
    features = load_product().features
    site = {name: values.get(name, features[name].values[0]) for name in ("ambient", "ambient_min", "altitude")}
    unusual = [name for name, value in site.items() if value != features[name].absent]
    high, low, altitude = map(float, site.values())
    if low > high or altitude < 0 or not all(figure.is_integer() for figure in (high, low, altitude)):
        return _pairs(values, *unusual)
    ambient = f" Ta {low:+.0f}...{high:+.0f} °C" if "ambient_min" in unusual else ""
    ambient = ambient or (f" Ta {high:+.0f} °C" if "ambient" in unusual else "")
    return ambient + (f" altitude {altitude:.0f} m" if "altitude" in unusual else "")


def _without_a_code(values: Values) -> str:
    """The options that the designation cannot show."""
    gear = values.get("gear_type", "none")
    codes = _MOTOR_OPTIONS | _GEAR_OPTIONS
    names = [name for name in _stated(values, *codes) if not (codes[name] or str(values[name])).isupper()]
    names += _stated(values, *_GEAR_OPTIONS, "adapter") if gear == "none" else []
    names += _stated(values, "compound_gear") if gear == "none" or gear in _GEARS_IN_WORDS else []
    names += _stated(values, "worm_design") if gear not in _WORM_GEARS else []
    names += _stated(values, "gear_size") if values.get("gear_class") not in _CLASSES_WITH_A_SIZE else []
    return _pairs(values, *dict.fromkeys(names))
