"""The key of a request, and the unit, that a column's header stands for."""

import re
import unicodedata
from collections import Counter
from collections.abc import Sequence
from contextlib import suppress
from typing import NamedTuple

from configurator.errors import InputError
from configurator.model.product import APPLICATION, Product
from configurator.model.units import read_quantity
from configurator.request import gear
from configurator.request.section import plain

NAME, QUANTITY, CHOOSE = "name", "quantity", "choose"
_WORDS = {
    NAME: ("name", "title", "axis name", "tag", "achse", "bezeichnung"),
    QUANTITY: ("quantity", "qty", "count", "pcs", "pieces", "anzahl", "menge", "stück"),
    "gear.type": ("gear", "gear type"),
    "gear.ratio": ("ratio", "i"),
    f"{APPLICATION}.machine": ("machine", "machine type"),
}
_OF_THE_AXIS = ("load_cases", "cycle")
# Without their section, these would be taken for something else.
_TOO_SHORT = ("inertia", "length", "angle", "holding", "max_torque", "peak_torque", "overload")
_BRACKETS = re.compile(r"(.+?)\s*(?:in\s*)?(?:\[([^\[\]]*)\]|\((.*)\))[\s:*]*")
_BEFORE_A_UNIT = re.compile(r"\s+in\s+|\s*[,/]\s*|[\s_]+")
_NO_UNIT = ("", "-", "–", "1")
_LONGEST = 120


class Column(NamedTuple):
    key: str
    unit: str = ""


def _spelled(text: str) -> str:
    return plain(text.replace(".", " ")).strip("_:*")


class Headers:
    def __init__(self, product: Product) -> None:
        self.sections = [*dict.fromkeys(about.section for about in product.inputs.values() if about.section), CHOOSE]
        of_machines = [
            about.within(APPLICATION) for each in product.machines.values() for about in each.inputs.values()
        ]
        # The keys that only some machines have.
        self.of_machines = {key for about in of_machines for key in (about.key, *about.also)} - product.inputs.keys()
        self.units = {key: about.unit for about in of_machines for key in (about.key, *about.also)}
        self.units |= {key: about.unit for key, about in product.inputs.items()}
        self.units |= {f"{CHOOSE}.{name}": feature.unit for name, feature in product.features.items()}
        full = {key: key for key in (*self.units, *(f"gear.{key}" for key in gear.KEYS), f"{APPLICATION}.machine")}
        full |= {other: key for key, about in product.inputs.items() for other in about.also}
        full |= {
            f"{CHOOSE}.{other}": f"{CHOOSE}.{n}" for n, feature in product.features.items() for other in feature.also
        }
        full |= {name: key for key in _OF_THE_AXIS for name in (key, f"{APPLICATION}.{key}")}
        full |= dict.fromkeys(("moves", "motion.moves"), f"{product.ours('motion', 'input')}.moves")
        full |= {f"{APPLICATION}.{name}": f"{CHOOSE}.{name}" for name in ("ambient", "altitude")}
        full[f"{CHOOSE}.ratio"] = "gear.ratio"
        parts = [(*name.rpartition(".")[::2], key) for name, key in full.items()]
        counts = Counter(last for _, last, _ in parts)
        names = {last: key for _, last, key in parts if counts[last] == 1 and last not in (*_TOO_SHORT, *gear.KEYS)}
        names |= full
        for section in (CHOOSE, APPLICATION):
            names |= {last: key for within, last, key in parts if within == section}
        # A column `torque` is as likely the load's as the brake's.
        del names["torque"]
        names |= {word: key for key, words in _WORDS.items() for word in words}
        names |= {about.name: key for key, about in product.their_inputs.items() if about.section in ("", APPLICATION)}
        self.names = names
        self._keys = {_spelled(name): key for name, key in names.items()}

    def column(self, header: str) -> Column | None:
        """A unit in brackets is not looked at here, so that a wrong one can be refused with its place."""
        if len(header) > _LONGEST:
            return None
        if key := self.names.get(header):
            return Column(key)
        header = " ".join(unicodedata.normalize("NFKC", header).split())
        if key := self._keys.get(_spelled(header)):
            return Column(key)
        if (match := _BRACKETS.fullmatch(header)) and (key := self._keys.get(_spelled(match[1]))):
            return Column(key, self.unit(key, match[2] or match[3] or ""))
        for gap in reversed([*_BEFORE_A_UNIT.finditer(header)]):
            key = self._keys.get(_spelled(header[: gap.start()]))
            if key and self.is_unit(key, unit := header[gap.end() :]):
                return Column(key, self.unit(key, unit))
        return None

    def unit(self, key: str, text: str) -> str:
        text = text.strip().removeprefix("in ")
        if text in _NO_UNIT or not self.units.get(key):
            return ""
        # Headers are often set in capitals.
        return text.lower() if not self.is_unit(key, text) and self.is_unit(key, text.lower()) else text

    def is_unit(self, key: str, text: str) -> bool:
        with suppress(InputError):
            return bool(self.units.get(key) and text) and read_quantity(f"100e0 {text}", self.units[key]) > 0
        return False

    def score(self, row: Sequence[str]) -> int:
        """How many different keys a row names."""
        return len({column.key for cell in row if (column := self.column(cell.strip()))})
