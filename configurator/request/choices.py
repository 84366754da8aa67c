"""The values that a request allows for a feature."""

import re
from contextlib import suppress
from dataclasses import replace

from configurator.errors import InputError, quoted, written
from configurator.files.data import OURS
from configurator.model.features import Feature
from configurator.model.product import Product
from configurator.model.units import read_range
from configurator.model.values import Value
from configurator.request.section import Item
from configurator.request.slips import refuse_grouped

Choices = dict[str, tuple[Value, ...]]
# Which of several figures for the site is the hardest.
_OF_THE_SITE = {"ambient": max, "ambient_min": min, "altitude": max}
_SIZED = re.compile(r"[A-Z]+[ -]?\d([.,]\d)?")
_VOLTS = re.compile(r"\s*(AC|DC)?\s?(\d{1,3})\s?V?\s?(AC|DC)?\s*", re.IGNORECASE)


def read_choices(product: Product, items: dict[str, Item]) -> Choices:
    """The choices under keys as the user wrote them, in that order."""
    choices: Choices = {}
    for key, item in items.items():
        with item.reading():
            try:
                feature = product.feature(key)
            except InputError as error:
                raise InputError(item.stray or error.message) from None
            if item.raw is None or (isinstance(item.raw, str) and not item.raw):
                continue
            for name, values in read_choice(feature, item, product).items():
                if name in choices:
                    raise InputError(f"duplicate key: {name} is chosen twice")
                choices[name] = values
    return choices


def read_choice(feature: Feature, item: Item, product: Product | None = None) -> Choices:
    """With `product`, a kind such as `brake: BP` or `control: BMK` stands for all values of that kind."""
    with item.reading():
        if feature.low_end and (ends := read_range(item.raw, feature.unit)):
            return {feature.low_end: (feature.read(ends[0]),), feature.name: (feature.read(ends[1]),)}
        if product and (sized := _sized_control(product, feature, item.raw)):
            return sized
        site = feature.name in _OF_THE_SITE and feature.place.startswith(OURS)
        parts = [part.raw for part in item.listed()]
        if site and feature.unit == "m":
            # Nobody gives an altitude to the millimetre.
            for raw in parts:
                refuse_grouped(replace(item, raw=raw), feature.read)
        parts = [end for raw in parts for end in read_range(raw, feature.unit) or [raw]] if site else parts
        values = tuple(dict.fromkeys(value for raw in parts for value in _values(feature, raw, product)))
        if not values:
            raise InputError("the list is empty; leave the key out to allow every value")
    numbers = [value for value in values if isinstance(value, float)]
    # The drive meets every one of these figures, so the solver must not pick the mildest.
    if site and len(values) > 1 and len(numbers) == len(values):
        if feature.low_end:
            return {feature.low_end: (min(numbers),), feature.name: (max(numbers),)}
        return {feature.name: (_OF_THE_SITE[feature.name](numbers),)}
    return {feature.name: values}


def _sized_control(product: Product, feature: Feature, raw: object) -> Choices:
    """BGE1.5 is the control BGE with a rated current of 1.5 A."""
    if product.foreign or feature.name != "control" or not isinstance(raw, str) or raw in feature.codes:
        return {}
    from configurator.designations.supply import Supply

    supply, text = Supply(product), raw.strip().upper()
    controls = supply.controls(text) if _SIZED.fullmatch(text) else ()
    rating = supply.rating(text, controls) if len(controls) == 1 else None
    return {feature.name: (str(controls[0]),), product.ours("control_rating"): (rating,)} if rating else {}


def _values(feature: Feature, raw: object, product: Product | None) -> list[Value]:
    if feature.unit and (ends := read_range(raw, feature.unit)):
        inside = [value for value in feature.values if isinstance(value, float) and ends[0] <= value <= ends[1]]
        if not inside:
            raise InputError(f"the catalog has no {feature.name} in the range {quoted(raw)}")
        return list(inside)
    parts = re.split(r"[,;|]", raw) if isinstance(raw, str) else []
    if len(parts) > 1:
        # A comma may be a decimal comma, as in `1,8` or `BME1,5`, or part a list, as in `7,14`.
        with suppress(InputError):
            if (whole := feature.read(raw)) in feature.codes:
                return [whole]
        with suppress(InputError):
            values = [value for part in parts for value in _named(feature, part, product)]
            if not feature.unit or all(value in feature.codes for value in values):
                return values
    return _named(feature, raw, product)


def _named(feature: Feature, raw: object, product: Product | None) -> list[Value]:
    try:
        return [_value(feature, raw)]
    except InputError:
        if product and isinstance(raw, str) and not raw.strip().isdigit():
            for name, codes in product.derived.items():
                kind = product.features[name]
                with suppress(InputError):
                    if kind.of == feature.name and (code := kind.codes.get(kind.read(raw))) in codes:
                        return [value for value, own in zip(feature.values, codes, strict=True) if own == code]
        raise


def _value(feature: Feature, raw: object) -> Value:
    try:
        return feature.read(raw)
    except InputError:
        volts = _VOLTS.fullmatch(written(raw)) if feature.name == "voltage" else None
        kinds = [kind.upper() for kind in volts.group(1, 3) if kind] if volts else []
        meant = [code for kind in kinds or ("AC", "DC") if volts and (code := kind + volts[2]) in feature.codes]
        if len(kinds) == 1 and meant:
            return meant[0]
        if meant:
            raise InputError(f"unknown voltage {quoted(raw)}; did you mean {' or '.join(meant)}?") from None
        raise
