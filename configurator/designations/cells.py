"""Reads a cell, or the value behind a label, by what its column or label says that it holds."""

import re
from collections.abc import Callable

from configurator.designations.bearing import bearing
from configurator.designations.figures import FIGURE, Place, is_rectified, number
from configurator.designations.gears import gear_before, gear_within
from configurator.designations.spelling import LIKELY, SPELLING, key, latin, tidy
from configurator.designations.statement import DECISIVE, Statement
from configurator.designations.supply import Volts, volts
from configurator.designations.tokens import NUMBER
from configurator.errors import InputError
from configurator.model.product import Product

# Between the texts of several cells that hold the same thing.
APART = "\x1f"
# What a cell can hold besides a feature.
TEXTS = (
    *("brake_text", "options", "remark", "ex_text", "design_text", "brake_detail"),
    *("any_torque", "any_voltage", "figure", "number", "power", "speed", "other_motor", "unread", "general"),
)

YES, NO = ({key(word) for word in SPELLING["words"][answer]} for answer in ("yes", "no"))
_BLANK = {"", *map(tidy, SPELLING["words"]["blank"])}
_VALUES = {
    (name, key(word)): value
    for name, values in SPELLING["values"].items()
    for value, others in values.items()
    for word in others
}
_STANDARD = {"STANDARD", *(word for (name, word), value in _VALUES.items() if value == "standard")}
_RATIO = re.compile(rf"(?:I ?= ?)?(?:1:)?({NUMBER})(?::1)?(?: ?/ ?\D+)?")
# Nobody gives an altitude to the millimetre, so 1.500 and 1,500 are both 1500.
_THOUSANDS = re.compile(r"^([1-9]\d?)[ .,](\d{3})(?=(?: ?(?:M|FT))?$)")
_WITH_A_TORQUE = re.compile(rf"([AD]C ?\d+ ?V?|\d+ ?V? ?[AD]C|\d{{3}} ?V?(?! ?/ ?\d{{3}})) ?/ ?({NUMBER})")
_MAINS = re.compile(r"\d{3}(?: ?- ?\d{3})? ?[VВ]?")
_HERTZ = (50, 60)
ERROR = re.compile(r"#[^\W\d][\w/]*[!?]?|#{3,}|ERR:\d+")
# What makes a bare cell a phrase about its feature.
_AS_PHRASE = {
    "voltage": "BV {}",
    "braking_torque": "MB {}",
    "ambient": "{}",
    "ambient_min": "{}",
    "control": "{}",
    "mounting_position": "{}",
    "manual_release": "/{}",
    "monitoring": "/{}",
    "ex_category": "{}",
    "design": "{}",
}
_UNITS = {"any_torque": " NM", "any_voltage": " V", "power": " KW", "speed": " RPM"}
# The feature that an unreadable cell leaves in doubt.
_IN_DOUBT = {"brake_text": "brake", "brake_detail": "brake", "options": "manual_release", "ex_text": "ex_category"}
_IN_DOUBT |= {"other_motor": "motor", **{name: name for name in DECISIVE}}
_LONGEST = 1000


def _as_guesses(general: Statement, into: Statement) -> None:
    """What a document says of all its drives may have exceptions, so it settles nothing."""
    for name, values in general.features.items():
        if name in DECISIVE:
            into.guess(name, values, general.written[name], near_brake=True)
    for refusal in general.refusals:
        into.doubt("ex_category", refusal.message.partition(";")[0])


class CellReader:
    """Cells are read as the feature's own values first, and then as free text about that feature."""

    def __init__(self, product: Product, phrase: Callable[[str, Place], Statement]) -> None:
        self._features = product.features
        self._phrase = phrase

    def read(self, name: str, cell: str) -> Statement:
        """What the cell states. One that cannot be read is reported."""
        stated = Statement()
        for part in cell.split(APART):
            # An annotated CSV file guards a sign with an apostrophe.
            text = tidy(part).removeprefix("'")
            if name == "unread":
                stated.skip(" ".join(part.split())[:80])
            elif text not in _BLANK:
                stated.add(self._read_part(name, part, text))
        return stated

    def _read_part(self, name: str, cell: str, text: str) -> Statement:
        stated = Statement()
        if len(text) > _LONGEST or ERROR.fullmatch(text) or not self._read(name, text, stated):
            stated.not_understood = (f"{name.replace('_text', '')}: {' '.join(cell.split())[:80]}",)
            if name in _IN_DOUBT or (name == "remark" and len(text) > _LONGEST):
                stated.doubts = (_IN_DOUBT.get(name, "brake"),)
            elif name in ("any_torque", "any_voltage"):
                stated.guess("voltage" if name == "any_voltage" else "braking_torque", (), stated.not_understood[0])
            if name == "brake":
                stated.braked = True
        if (name == "gear_unit" or (stated.not_understood and name not in _IN_DOUBT)) and bearing(text) > 1:
            # A zone may stand in any column.
            stated.add(self._phrase(text, "remark"))
        return stated

    def _read(self, name: str, text: str, into: Statement) -> bool:
        if name in ("voltage", "braking_torque", "brake_text") and (both := _WITH_A_TORQUE.fullmatch(text)):
            return self._read_with_a_torque(both[1], both[2], into)
        if name in ("brake", "brake_text"):
            return self._read_brake(name, text, into)
        if name == "gear_unit" or (name == "gear_type" and gear_within(latin(text))):
            gear = gear_before(latin(text))
            into.add(gear[1] if gear else gear_within(latin(text)) or Statement())
            return bool(into.parts) or key(text) in NO
        if name == "ratio":
            if ratio := _RATIO.fullmatch(text):
                into.name_part("ratio", number(ratio[1]))
            elif text[0].isdigit():
                into.add(self._phrase(f"I={text}", "remark"))
            return "ratio" in into.parts
        return self._read_feature(name, text, into) if name in self._features else self._read_text(name, text, into)

    def _read_with_a_torque(self, voltage: str, figure: str, into: Statement) -> bool:
        """In "400 AC / 20" the second figure is the torque, unless it can be the frequency or the rectified voltage."""
        mains = volts(voltage)
        if is_rectified(Volts("DC", number(figure), number(figure), False), mains):
            into.skip(figure)
        elif number(figure) in _HERTZ and mains.current != "DC":
            into.guess("figure", (number(figure),), figure)
        elif not self._read_feature("braking_torque", figure, into):
            return False
        return self._read_feature("voltage", voltage, into)

    def _read_feature(self, name: str, text: str, into: Statement) -> bool:
        feature, word = self._features[name], key(text)
        answer = "yes" if word in YES else "no" if word in NO else None
        if answer == "yes" and name in ("manual_release", "monitoring"):
            into.state(name, tuple(kind for kind in feature.values if kind != feature.absent), f"{name}: {text}")
            return True
        if name == "altitude":
            text = _THOUSANDS.sub(r"\1\2", text.lstrip("<=≤ "))
        # An alias would drop a control's size, and a torque in another unit is a rounded one.
        as_phrase = (name == "control" and text[-1].isdigit()) or (name == "braking_torque" and text[-1].isalpha())
        if as_phrase and text not in feature.codes and self._read_phrase(name, text, phrase := Statement()):
            into.add(phrase)
            return True
        spelled = answer if answer and answer in feature.values else _VALUES.get((name, word), text)
        try:
            value = feature.absent if answer == "no" else None
            value = value if isinstance(value, str) else feature.read(spelled, suggest=False)
        except InputError:
            return word == "NONE" or self._read_phrase(name, text, into)
        into.state(name, (value,), f"{name}: {text}")
        return True

    def _read_text(self, name: str, text: str, into: Statement) -> bool:
        word = key(text)
        if name not in TEXTS or name == "other_motor":
            return False
        if name in ("figure", "number"):
            into.guess("figure", (number(text),), text, near_brake=name == "figure")
            return True
        if name == "general":
            _as_guesses(self._phrase(text, "remark"), into)
            return True
        if name in _UNITS:
            into.add(self._phrase(text + _UNITS[name] if text[-1].isdigit() else text, "remark"))
            if name == "any_voltage" and _MAINS.fullmatch(text) and volts(text).high >= LIKELY.motor_volts_from:
                into.guesses = ()
            if name == "any_voltage" and not into.guesses:
                # What is left of "400 V delta" says nothing of the brake.
                return FIGURE.search(text) is not None
            return not into.not_understood or not name.startswith("any")
        if name == "ex_text" and re.match(r"\d\d?(?![\dGD]| [GD])", text):
            text = f"ZONE {text}"
        elif word in NO or word in _STANDARD:
            return True
        elif name == "ex_text" and word in YES:
            text = "EX"
        elif name == "design_text" and self._read_feature("design", text, design := Statement()):
            into.add(design)
            return True
        place: Place = "options" if name == "options" else "brake_cell" if name == "brake_detail" else "remark"
        into.add(self._phrase(text, place))
        understood = into.features or into.refusals or into.guesses
        return bool(understood) or name not in ("ex_text", "brake_detail")

    def _read_brake(self, name: str, text: str, into: Statement) -> bool:
        word = key(text)
        if word in YES or word in NO or word in _STANDARD:
            into.braked = word not in NO
        elif name == "brake" and text.replace("_", "-") in SPELLING["brakes"]["neri"]:
            into.name_part("brake", text.replace("_", "-"))
            into.state("brake", (text.replace("_", "-"),), f"brake: {text}")
        else:
            into.add(self._phrase(text, "brake_cell"))
            into.options = ()
            return name == "brake_text" or bool(into.features or into.fault) or into.braked is not None
        return True

    def _read_phrase(self, name: str, text: str, into: Statement) -> bool:
        """What is understood of the cell counts even if some of it is not."""
        if name not in _AS_PHRASE:
            return False
        if name.startswith("ambient") and not re.search("° ?[CF]$", latin(text)):
            text = latin(text).rstrip("°C ") + "°C"
        stated = self._phrase(_AS_PHRASE[name].format(text), "brake_cell")
        features = dict(stated.features)
        if name == "ambient_min" and "ambient" in features:
            features.setdefault(name, features.pop("ambient"))
        for feature, values in features.items():
            into.state(feature, values, f"{name}: {text}")
        into.guesses, into.refusals = stated.guesses, stated.refusals
        into.parts |= {kind: stated.parts[kind] for kind in ("gas", "dust") if kind in stated.parts}
        # Words behind a code explain it, as in "HR = self-reengaging".
        figures = name in ("voltage", "braking_torque", "ambient", "ambient_min")
        rest = [left for left in stated.not_understood if figures or re.search(r"\d", left)]
        read = name in features or bool(stated.refusals) or (name == "ex_category" and "design" in features)
        return read and not (rest or stated.doubts)
