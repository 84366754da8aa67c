"""Finds the columns whose bare numbers may be the brake's torque or voltage, though no header says so."""

import re
from collections.abc import Sequence
from functools import cached_property
from itertools import pairwise

from configurator.designations.guesses import torque_stages
from configurator.designations.spelling import LIKELY, MAINS_VOLTS, latin, tidy
from configurator.designations.supply import EXTRA_LOW_VOLTS
from configurator.model.product import Product
from configurator.orders.content import content

# A second decimal is a price's, unless a cell's format has added a zero.
BARE_NUMBER = re.compile(r"\d{1,4}(?:[.,]\d0?)?")
_BRAKE = re.compile(r"B[A-Z](?:\d+D?)?")


class BareFigures:
    """Tells from the first rows of a table."""

    def __init__(self, sample: Sequence[list[str]], product: Product) -> None:
        self._product = product
        self._torques = set(product.features["braking_torque"].values)
        voltages = map(str, product.features["voltage"].values)
        self._volts = {float(voltage[2:]) for voltage in voltages if voltage[2:].isdigit()} | MAINS_VOLTS
        self._rows = [row for row in sample if any(cell.motor or cell.brake for cell in map(content, row))]
        motors = [at for row in self._rows for at, cell in enumerate(row) if content(cell).motor]
        brakes = (at for row in self._rows for at, cell in enumerate(row) if content(cell).brake)
        # The column of the designations.
        self._first = min(motors or brakes, default=0)
        self._item_numbers = next(filter(self._numbers_the_items, range(self._first)), None)

    @cached_property
    def _stages(self) -> dict[object, set[float]]:
        return torque_stages(self._product)

    def without_a_name(self, at: int) -> str:
        """`figure` if its numbers are likely the brake's, nothing if they are something else, and else `number`."""
        numbers = [number for _, number in self._numbers(at)]
        counts = [number for number in numbers if number.is_integer() and number < LIKELY.quantity_below]
        before = [content(row[at - 1]) for row in self._rows if at < len(row)] if at > self._first else []
        after_the_brake = before and all(cell.brake and not cell.motor for cell in before)
        if after_the_brake and len(counts) * 2 < len(numbers):
            return "figure"
        if at == self._item_numbers:
            return ""
        listed = [n for n in numbers if (n in self._torques or n in self._volts) and n not in counts]
        figures = [row for row in self._rows if at < len(row) and row[at][:1].isdigit()]
        if len(listed) * 2 < len(figures):
            return ""
        return "figure" if at == self._first + 1 and numbers and not counts else "number"

    def follows_the_brake(self, at: int) -> bool:
        """Whether it holds only braking torques, at least half of them a stage of the brake in their row."""
        found = self._numbers(at)
        numbers = [number for _, number in found]
        if not numbers or not self._torques.issuperset(numbers) or at == self._item_numbers:
            return False
        fitting = [
            number >= LIKELY.quantity_below
            and any(number in self._stages.get(name, ()) for name in _BRAKE.findall(latin(tidy(" ".join(row)))))
            for row, number in found
        ]
        return sum(fitting) * 2 >= len(fitting)

    def holds_voltages(self, at: int) -> bool:
        """Whether it holds only usual voltages. Those such as 80 and 110 are as often something else."""
        numbers = [number for _, number in self._numbers(at)]
        usual = {volts for volts in self._volts if not EXTRA_LOW_VOLTS < volts < min(MAINS_VOLTS)}
        return bool(numbers) and usual.issuperset(numbers)

    def _numbers_the_items(self, at: int) -> bool:
        """As 7, 8, 9 and 10, 20, 40 do."""
        if not (numbers := [number for _, number in self._numbers(at)]) or self._volts.issuperset(numbers):
            return False
        steps = {later - earlier for earlier, later in pairwise(numbers)}
        return steps == {1} or numbers == [1] or (min(steps, default=1) > 0 and not any(n % 10 for n in numbers))

    def _numbers(self, at: int) -> list[tuple[list[str], float]]:
        rows = (row for row in self._rows if at < len(row) and BARE_NUMBER.fullmatch(row[at]))
        return [(row, float(row[at].replace(",", "."))) for row in rows]
