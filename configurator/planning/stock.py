"""The drives that are on the shelf already, and the variants that they match."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass, field

import numpy as np

from configurator.calculation.domains import domains_of
from configurator.designations.reader import OrderReader, Reading
from configurator.errors import quoted
from configurator.model.product import Product
from configurator.model.values import Value
from configurator.orders.order_file import OrderFile
from configurator.solver.table import Array, Table

_RATIO_TOLERANCE = 0.005
# The value of an option that says nothing about it.
_UNSAID = "any"


@dataclass
class Stock:
    # For each line, the codes that agree with it, by feature. A last one stands for a feature that a variant lacks.
    lines: list[dict[str, Array]] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)

    @classmethod
    def of(cls, file: OrderFile, product: Product) -> "Stock":
        stock, reader, seen = cls(), OrderReader(product), set()
        for line in file.lines:
            reading = reader.read(line.text, line.cells)
            where = f"Stock line {line.line}{f' of {line.sheet}' if line.sheet else ''}, {quoted(line.text)},"
            if reading.kind != "brakemotor" or "motor" not in reading.features:
                stock.notes += [f"{where} is no brakemotor that we can read, and is left out"] * reading.is_drive
            elif reading.doubts:
                stock.notes.append(f"{where} leaves its {' and '.join(reading.doubts)} in doubt, and is left out")
            else:
                if reading.not_understood:
                    stock.notes.append(f"{where} is matched without {', '.join(reading.not_understood)}")
                if (key := (*reading.features.items(), reading.parts.get("ratio"))) not in seen:
                    seen.add(key)
                    stock.lines.append(_agreeing(product, reading))
        if not stock.lines:
            stock.notes.append("The stock has no brakemotor that we can read")
        return stock

    def matches(self, rows: Table, needed: Collection[str] | None = None) -> Iterator[Array]:
        """For each line the rows that agree with it. With `needed`, only for lines that state one of these features."""
        of_a_motor: dict[bytes, Array] = {}
        for line in self.lines:
            if needed is None or not line.keys().isdisjoint(needed):
                if (key := line["motor"].tobytes()) not in of_a_motor:
                    motors = rows.columns.get("motor", np.full(rows.size, -1))
                    of_a_motor[key] = np.flatnonzero(line["motor"][motors])
                found = of_a_motor[key]
                for name in line.keys() & rows.columns.keys():
                    found = found[line[name][rows.columns[name][found]]]
                if len(found):
                    yield found

    def has(self, rows: Table) -> Array:
        held = np.zeros(rows.size, dtype=bool)
        for found in self.matches(rows):
            held[found] = True
        return held


def _agreeing(product: Product, reading: Reading) -> dict[str, Array]:
    features = product.features
    stated: dict[str, tuple[Value, ...]] = {n: tuple(v) for n, v in reading.features.items() if n in features}
    if sizes := stated.get("gear_size"):
        units = product.figure_by("unit_size", "gear_unit")
        stated.setdefault("gear_unit", tuple(unit for unit, size in units.items() if size in sizes))
    if ratio := reading.parts.get("ratio"):
        close = np.abs(features["ratio"].floats / ratio - 1) <= _RATIO_TOLERANCE
        stated["ratio"] = tuple(features["ratio"].values[code] for code in np.flatnonzero(close))
    stated = {name: (*values, _UNSAID) for name, values in stated.items()}
    domains = domains_of(product, stated)
    return {name: np.append(agree, True) for name, agree in domains.items() if name == "motor" or not agree.all()}
