"""Reads `feature=value`, with which a line can state what has no code."""

import re

from configurator.designations.statement import Statement
from configurator.errors import InputError
from configurator.model.product import Product

_PAIR = re.compile(r"(?<![\w/-])(\w{3,60})=([^\s,;=]+)(?=[,;]?(?: |$)|;)")
# 1.500 may be thousands, and a unit after the figure is for the free text to read.
_BARE_FIGURE = re.compile(r"(?!\d\d?\.\d{3}\b)-?\d+(?:\.\d+)?(?![^\s,;]| ?°| (?:M|FT|NM|C|F|DEG|RPM)\b)")
# These are parts of the designation, and are read as such.
_DESIGNATED = ("motor", "brake", "gear_unit", "ratio")


class Pairs:
    def __init__(self, product: Product) -> None:
        self._features = {name.upper(): f for name, f in product.features.items() if name not in _DESIGNATED}

    def take(self, text: str) -> tuple[str, Statement | None]:
        """Tidy text without the pairs that name a value of a feature, and what those state."""
        if "=" not in text:
            return text, None
        stated = Statement()

        def read(pair: re.Match[str]) -> str:
            feature = self._features.get(pair[1])
            if not feature or (feature.unit and not _BARE_FIGURE.match(text, pair.start(2))):
                return pair[0]
            try:
                stated.state(feature.name, (feature.read(pair[2], suggest=False),), pair[0])
            except InputError:
                return pair[0]
            return ";"

        return _PAIR.sub(read, text), stated
