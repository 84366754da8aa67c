"""Reads the cell of a feature's column."""

import re
from collections.abc import Callable

from configurator.designations.gears import gear_before, gear_within
from configurator.designations.phrases import Place, number
from configurator.designations.spelling import SPELLING, key, latin, tidy
from configurator.designations.statement import DECISIVE, Statement
from configurator.designations.tokens import NUMBER
from configurator.errors import InputError
from configurator.model.product import Product

_YES, _NO = ({key(word) for word in SPELLING["words"][answer]} for answer in ("yes", "no"))
_BLANK = {"", *map(tidy, SPELLING["words"]["blank"])}
_VALUES = {
    (name, key(word)): value
    for name, values in SPELLING["values"].items()
    for value, others in values.items()
    for word in others
}
_RATIO = re.compile(rf"(?:I ?= ?)?(?:1:)?({NUMBER})(?::1)?")
# Nobody gives an altitude to the millimetre, so 1.500 and 1,500 are both 1500.
_THOUSANDS = re.compile(r"^([1-9]\d?)[ .,](\d{3})(?=(?: ?(?:M|FT))?$)")
# What makes a bare cell a phrase about its feature.
_AS_PHRASE = {
    "voltage": "BV {}",
    "braking_torque": "MB {}",
    "ambient": "{}",
    "control": "{}",
    "mounting_position": "{}",
}
_LONGEST = 1000


class CellReader:
    """Cells are read as the feature's own values first, and then as free text about that feature."""

    def __init__(self, product: Product, phrase: Callable[[str, Place], Statement]) -> None:
        self._features = product.features
        self._phrase = phrase

    def read(self, name: str, cell: str) -> Statement:
        """What the cell states. One that cannot be read is reported."""
        text = tidy(cell)
        stated = Statement()
        if text in _BLANK:
            return stated
        if len(text) > _LONGEST or not self._read(name, text, stated):
            stated = Statement()
            stated.skip(f"{name}: {cell.strip()[:80]}")
            if name in DECISIVE or name == "brake_text":
                stated.doubts = ("brake" if name == "brake_text" else name,)
            if name == "brake":
                stated.braked = True
        return stated

    def _read(self, name: str, text: str, into: Statement) -> bool:
        word = key(text)
        if name in ("brake", "brake_text"):
            return self._read_brake(name, text, into)
        if name == "gear_unit" or (name == "gear_type" and gear_within(latin(text))):
            gear = gear_before(latin(text))
            into.add(gear[1] if gear else gear_within(latin(text)) or Statement())
            return bool(into.parts) or word in _NO
        if name == "ratio":
            if ratio := _RATIO.fullmatch(text):
                into.name_part("ratio", number(ratio[1]))
            return ratio is not None
        if name not in self._features:
            return False
        feature = self._features[name]
        answer = "yes" if word in _YES else "no" if word in _NO else None
        if answer == "yes" and name == "manual_release":
            into.state(name, tuple(kind for kind in feature.values if kind != feature.absent), f"{name}: {text}")
            return True
        if name == "altitude":
            text = _THOUSANDS.sub(r"\1\2", text)
        spelled = answer if answer and answer in feature.values else _VALUES.get((name, word), text)
        try:
            value = feature.absent if answer == "no" else None
            value = value if isinstance(value, str) else feature.read(spelled, suggest=False)
        except InputError:
            return word == "NONE" or self._read_phrase(name, text, into)
        into.state(name, (value,), f"{name}: {text}")
        return True

    def _read_brake(self, name: str, text: str, into: Statement) -> bool:
        word = key(text)
        if word in _YES or word in _NO:
            into.braked = word in _YES
        elif name == "brake" and text.replace("_", "-") in SPELLING["brakes"]["neri"]:
            into.name_part("brake", text.replace("_", "-"))
            into.state("brake", (text.replace("_", "-"),), f"brake: {text}")
        else:
            into.add(self._phrase(text, "brake_cell"))
            into.options = ()
            return name == "brake_text" or bool(into.features or into.fault) or into.braked is not None
        return True

    def _read_phrase(self, name: str, text: str, into: Statement) -> bool:
        if name not in _AS_PHRASE:
            return False
        if name == "ambient" and not latin(text).endswith(("°C", "° C")):
            text = latin(text).rstrip("°C ") + "°C"
        stated = self._phrase(_AS_PHRASE[name].format(text), "brake_cell")
        for feature, values in stated.features.items():
            into.state(feature, values, f"{name}: {text}")
        return name in stated.features and not stated.not_understood
