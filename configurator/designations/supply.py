"""Reads brake voltages, controls and torques as they are typed, to the catalog's values."""

import re
from typing import NamedTuple

from configurator.designations.spelling import LIKELY, key
from configurator.designations.statement import Value
from configurator.model.product import Product

_VOLTS = re.compile(r"\d{2,3}(?:[.,]\d)?")
_SIZE = re.compile(r"B(?!ST)[A-Z]+[ -]?(\d+(?:[.,]\d)?)")
# No motor runs on so little, and a rectifier turns no mains voltage into so little.
EXTRA_LOW_VOLTS = 48


class Volts(NamedTuple):
    """A typed voltage or range. `current` is AC, DC or empty; `dual` marks a motor's 230/400 V."""

    current: str
    low: float
    high: float
    dual: bool


def volts(text: str) -> Volts:
    """The figures in a voltage token."""
    numbers = [float(number.replace(",", ".")) for number in _VOLTS.findall(text)]
    current = "DC" if "DC" in text or "CC" in text else "AC" if re.search("AC|CA|~", text) else ""
    return Volts(current, min(numbers), max(numbers), re.search(r"[/XYΔ]|3 ?~", text) is not None)


class Supply:
    """The catalog's coils and controls."""

    def __init__(self, product: Product) -> None:
        self._voltages = set(product.features["voltage"].values)
        lows = {row["voltage"]: row["U_min"] for row in product.figure_rows("U_min")}
        highs = {row["voltage"]: row["U_max"] for row in product.figure_rows("U_max")}
        # A wide-range coil is meant only where it is named.
        self._ranges = [
            (str(name), float(low), float(highs[name]))
            for name, low in lows.items()
            if "-" not in str(name) and low is not None and highs.get(name) is not None
        ]
        self._controls = {key(str(name)): name for name in product.features["control"].values}
        self._rated = product.figure_by("I_control", "control")
        self._largest = max(map(float, self._rated.values()))
        self._torques = [float(torque) for torque in product.features["braking_torque"].values]

    def rounded_torque(self, torque: float) -> float:
        """The listed torque that one in another unit stands for, such as 10 Nm for 88.5 lb-in."""
        nearest = min(self._torques, key=lambda listed: abs(listed - torque))
        return nearest if abs(nearest - torque) <= LIKELY.rounding * torque else round(torque, 2)

    def rating(self, text: str, controls: tuple[Value, ...]) -> float | None:
        """The rated current in a name such as BGE1.5, unless the catalog's control has that one."""
        size = _SIZE.fullmatch(text)
        rating = float(size[1].replace(",", ".")) if size and not re.search(r"\d", str(controls[0])) else None
        return None if rating == self._rated.get(controls[0]) else rating

    def coils(self, typed: Volts) -> tuple[str, ...]:
        """The coil of that name, else those whose rated range holds the voltage, else a name that none has."""
        figures = f"{typed.low:g}" if typed.low == typed.high else f"{typed.low:g}-{typed.high:g}"
        currents = [typed.current] if typed.current else ["DC", "AC"] if typed.high <= EXTRA_LOW_VOLTS else ["AC", "DC"]
        named = tuple(current + figures for current in currents if current + figures in self._voltages)
        rated = tuple(
            name
            for name, low, high in self._ranges
            if name.startswith(currents[0]) and low <= typed.low and typed.high <= high
        )
        return rated if rated and currents[0] + figures not in named else named[:1] or (currents[0] + figures,)

    def controls(self, text: str) -> tuple[Value, ...]:
        """The controls that a typed name may stand for; none if the catalog has no such one."""
        typed = key(re.sub(r"[.,]0$", "", text))
        family = _family(typed)
        size = _SIZE.fullmatch(text)
        if size and typed not in self._controls and not 0 < float(size[1].replace(",", ".")) <= self._largest:
            # BGE15 has lost its point, and is no control for 15 A.
            return ()
        if exact := self._controls.get(typed) or self._controls.get(family):
            return (exact,)
        # BMK is no short form of BMKB, but SBM is one of SBM-S.
        return tuple(
            name
            for known, name in self._controls.items()
            if known.startswith(typed) and _family(known) in (family, family + "S")
        )


def _family(name: str) -> str:
    return re.split(r"\d", name, maxsplit=1)[0]
