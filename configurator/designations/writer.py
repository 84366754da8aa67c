"""Writes the type designation of a configuration."""

from collections.abc import Mapping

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
_SIZED_BRAKES = ("BE", "BY.C", "NERI")
_ABSENT = ("none", "no", "any", "standard", "")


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
        gear = letters + digits
    if "compound_gear" in given and letters not in _GEARS_IN_WORDS:
        gear += " R.."
    gear = "/".join([gear, *_codes(given, _GEAR_OPTIONS)])
    return f"{gear} {given['adapter']}.." if "adapter" in given else gear
