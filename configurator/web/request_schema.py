"""The JSON Schema of a request, from the inputs and features of the product that is served."""

import math
from collections.abc import Iterable
from typing import Any

from configurator.model.features import Feature
from configurator.model.inputs import Input
from configurator.model.product import APPLICATION, Product
from configurator.model.values import for_json

Schema = dict[str, Any]
_NUMBER_OR_TEXT = {"type": ["number", "string"]}


def request_schema(product: Product) -> Schema:
    sections: dict[str, Schema] = {"": {}}
    for about in product.inputs.values():
        sections.setdefault(about.section, {})[about.name] = _figure(about)
    top = {"title": {"type": "string", "description": "Printed on the report."}} | sections.pop("")
    if APPLICATION in sections:
        sections[APPLICATION] |= _of_machines(product)
        motion = sections.get(product.ours("motion", "input"), {})
        # The figures have their descriptions in their sections.
        own = {"name": _NUMBER_OR_TEXT} | {
            name: {key: value for key, value in schema.items() if key not in ("description", "default")}
            for name, schema in (motion | sections[APPLICATION]).items()
            if name != "machine"
        }
        stop = {"direction": {"enum": ["up", "down", "level"]}, "times": _NUMBER_OR_TEXT}
        top |= {
            "load_cases": _variants("Each replaces figures of the application or the motion, and all must pass.", own),
            "cycle": _variants("The stops of a working cycle, each with its own figures.", own | stop),
        }
        motion["moves"] = _variants("Each is one more move out and back in the cycle, with its own figures.", own)
    if "gear" in sections:
        ratio = "A number, or a list or a range such as `10..14` to have the unit picked from the catalog. "
        ratio += "Without it, the solver picks unit and ratio."
        sections["gear"] |= {
            "type": {
                "type": "string",
                "description": "Design letters, a unit such as `KA47`, `auto` or `third_party`.",
            },
            "size": _NUMBER_OR_TEXT,
            "ratio": {"type": ["number", "string", "array"], "description": ratio},
        }
    sections["choose"] = {name: _choice(feature) for name, feature in product.features.items()}
    top |= {name: _object(keys) for name, keys in sections.items()}
    if "gear" in sections:
        top["gear"] |= {
            "type": ["object", "string"],
            "pattern": "^auto$",
            "description": "`auto` has the solver pick it.",
        }
    return _object(top)


def _object(properties: Schema) -> Schema:
    return {"type": "object", "properties": properties}


def _variants(description: str, keys: Schema) -> Schema:
    return {"type": "array", "items": _object(keys), "description": description}


def _of_machines(product: Product) -> Schema:
    keys: Schema = {"machine": {"enum": list(product.machines), "description": "Derives the figures at the shaft."}}
    for name in dict.fromkeys(name for machine in product.machines.values() for name in machine.inputs):
        having = [machine for machine in product.machines.values() if name in machine.inputs]
        meanings = " ".join(f"{machine.name}: {machine.inputs[name].title}." for machine in having)
        keys[name] = _NUMBER_OR_TEXT | {"description": meanings + _in_unit(having[0].inputs[name].unit)}
    return keys


def _in_unit(unit: str) -> str:
    return "" if unit in ("", "1") else f" A number in {unit}, or text with its unit."


def _figure(about: Input) -> Schema:
    schema: Schema = {"description": f"{about.title}.{_in_unit(about.unit)}"}
    schema |= {"enum": _values(about.choices)} if about.choices else _NUMBER_OR_TEXT
    bounds = {"minimum": about.least, "exclusiveMinimum": about.above, "maximum": about.most}
    schema |= {key: bound for key, bound in bounds.items() if math.isfinite(bound)}
    return schema | ({} if about.default is None else {"default": for_json(about.default)})


def _choice(feature: Feature) -> Schema:
    # A figure or a well-formed name may lie outside the listed values.
    listed = _values(feature.values)
    one = _NUMBER_OR_TEXT | {"examples": listed[:5]} if feature.unit or feature.patterns else {"enum": listed}
    return {"description": f"{feature.title}.{_in_unit(feature.unit)}", "anyOf": [one, {"type": "array", "items": one}]}


def _values(values: Iterable[Any]) -> list[Any]:
    return [for_json(value) for value in values]
