"""What makes a variant, and one number for each."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from configurator.errors import LimitError
from configurator.model.features import Feature
from configurator.model.product import Product
from configurator.planning.offers import SPEED_CLASS, Offers
from configurator.request.reader import Request
from configurator.solver.table import Array, Table

# These are named in every variant, and an option only where it is there.
MAIN = ("motor", SPEED_CLASS, "brake", "braking_torque", "gear_unit", "ratio", "voltage", "control", "design")
_OF_THE_DESIGN = ("ex_category", "ddi")
_GEAR_GROUPS = ("Gear unit", "Gear options")


def orderable(product: Product) -> list[str]:
    """The features of one orderable brakemotor with its gear unit. Site and use are each axis's own."""

    def ordered(feature: Feature) -> bool:
        option = feature.absent is not None and feature.group != "Use"
        return option or bool(feature.shown) or feature.name in (*_OF_THE_DESIGN, "gear_type")

    return list(dict.fromkeys([*MAIN, *(name for name, feature in product.features.items() if ordered(feature))]))


def of_the_axis(features: Sequence[str], request: Request) -> list[str]:
    """A gear unit that the axis names or describes is no part of its variant."""
    named = all(len(request.choices.get(name, ())) == 1 for name in ("gear_unit", "ratio"))
    picked = request.gear.from_catalog and not named
    return [name for name in features if picked or request.product.features[name].group not in _GEAR_GROUPS]


@dataclass(frozen=True)
class Keys:
    """`codes` has those that each feature takes on some axis, in order; -1 where it is no part of the variant."""

    codes: dict[str, Array]

    @classmethod
    def of(cls, features: Sequence[str], axes: Sequence[Offers]) -> "Keys":
        codes = {}
        for name in features:
            taken = {code for each in axes for code in (each.possible(name).tolist() if name in each.variant else [-1])}
            codes[name] = np.array(sorted(taken))
        if math.prod(map(len, codes.values())) >= 1 << 62:
            raise LimitError("the variants differ in too many features; name fewer with --show")
        return cls(codes)

    def packed(self, offers: Offers, rows: Table) -> Array:
        keys = np.zeros(rows.size, dtype=np.int64)
        for name, codes in self.codes.items():
            if len(codes) > 1:
                keys *= len(codes)
                if name in offers.variant:
                    places = codes.searchsorted(np.arange(codes[-1] + 1))
                    keys += places.take(rows.columns[name] if name in rows.columns else offers.fixed[name])
        return keys

    def unpacked(self, keys: Array) -> Table:
        columns = {}
        for name, codes in reversed(self.codes.items()):
            if len(codes) > 1:
                keys, places = np.divmod(keys, len(codes))
                columns[name] = codes.astype(np.int16).take(places)
            else:
                columns[name] = np.broadcast_to(codes, len(keys))
        return Table({name: columns[name] for name in self.codes}, len(keys))


class Numbering:
    """Numbers the keys as they come. `keys[k]` has the number `numbers[k]`."""

    def __init__(self) -> None:
        self.keys, self.numbers = np.zeros(0, dtype=np.int64), np.zeros(0, dtype=np.int32)

    def add(self, keys: Array) -> Array:
        """`keys` are sorted and distinct."""
        at = self.keys.searchsorted(keys)
        new = self.keys.take(at, mode="clip") != keys if len(self.keys) else np.ones(len(keys), dtype=bool)
        numbers = np.empty(len(keys), dtype=np.int32)
        numbers[~new], numbers[new] = self.numbers[at[~new]], len(self.keys) + np.arange(new.sum())
        if new.any():
            self.keys = np.insert(self.keys, at[new], keys[new])
            self.numbers = np.insert(self.numbers, at[new], numbers[new])
        return numbers

    def by_number(self) -> Array:
        keys = np.empty_like(self.keys)
        keys[self.numbers] = self.keys
        return keys
