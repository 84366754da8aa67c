"""What a column's header or a line's label says that its text holds."""

import re
import unicodedata
from collections.abc import Sequence
from contextlib import suppress
from functools import cache, lru_cache

from configurator.designations.spelling import SPELLING, key, latin, tidy, words
from configurator.errors import InputError
from configurator.model.product import Product
from configurator.model.units import read_quantity

_UNIT = re.compile(r"\([^()]*\)|\[[^\[\]]*\]|(?:[ ,/_]+in)?[ ,/_]+(?:nm|нм|v|в|°?c|m|kw|квт|rpm)\W*$", re.IGNORECASE)
_LAST_UNIT = re.compile(r"(?:^|[ ,/_])(daNm|kgf?.?m|lbf?s?.?(?:in|ft)|(?:in|ft).?lbf?s?|°F|ft|hp)\W*$", re.IGNORECASE)
_NO_NAME = re.compile(rf"[\W_]*|{words('column')}\W*\d+")
_LONGEST, _MOST_WORDS = 80, 8
_PARTS, _QUANTITIES = ("motor", "brake", "gear_unit", "designation"), ("torque", "voltage", "power", "speed")
_OTHER_UNITS = {"power": "kW", "any_torque": "Nm"}
# Behind a word for the brake: the stems that a label must have, and what it then holds. The first that fits counts.
_OF_THE_BRAKE: tuple[tuple[set[str], str], ...] = (
    ({"price"}, "other"),
    ({"trade"}, "other"),
    ({"beside_the_point"}, "unread"),
    ({"torque", "voltage"}, "brake_text"),
    ({"control", "voltage"}, "brake_text"),
    ({"torque"}, "braking_torque"),
    ({"release"}, "manual_release"),
    ({"monitoring"}, "monitoring"),
    ({"control"}, "control"),
    ({"rectifier"}, "control"),
    ({"voltage"}, "voltage"),
    ({"option"}, "options"),
    ({"remark"}, "brake_text"),
    ({"type"}, "brake"),
    ({"power"}, "unread"),
    (set(), "brake_detail"),
)
_OF_THE_REST = (
    ({"replaces"}, "replaces"),
    ({"price"}, "other"),
    ({"trade"}, "other"),
    ({"beside_the_point"}, "unread"),
    ({"ambient", "lowest", "highest"}, "ambient"),
    ({"ambient", "lowest"}, "ambient_min"),
    ({"ambient"}, "ambient"),
    ({"altitude"}, "altitude"),
    ({"ex"}, "ex_text"),
    ({"rectifier"}, "control"),
    ({"release", "by_hand"}, "manual_release"),
    ({"option"}, "options"),
    ({"remark"}, "remark"),
    ({"ratio"}, "ratio"),
    ({"power"}, "power"),
    ({"speed"}, "speed"),
    ({"torque", "drive"}, "rating"),
    ({"voltage", "drive"}, "rating"),
    ({"torque"}, "any_torque"),
    ({"voltage"}, "any_voltage"),
    ({"rating"}, "rating"),
    ({"mounting"}, "mounting_position"),
    ({"type", "motor"}, "motor"),
    ({"type", "gear"}, "gear_unit"),
)


def bare(header: str) -> str:
    """A column's name for comparing, without its unit."""
    return key(_UNIT.sub("", tidy(header[:_LONGEST])))


@cache
def _stem_patterns() -> dict[str, re.Pattern[str]]:
    return {name: re.compile(latin(pattern)) for name, pattern in SPELLING["label_stems"].items()}


@lru_cache(4096)
def stems(label: str) -> frozenset[str]:
    """The kinds of words that a label has, such as `brake` and `torque`."""
    patterns = _stem_patterns()
    text = latin(tidy(re.sub(r"(?<=[a-z]{2})(?=[A-Z][a-z]{2})|_", " ", label)))
    text = patterns["brakemotor"].sub("MOTOR", text)
    return frozenset(name for name, pattern in patterns.items() if pattern.search(text))


class Headers:
    """Names to roles: a feature's name, or one of the other keys under `headers` in designations.yaml."""

    def __init__(self, product: Product, by_content: bool) -> None:
        self.by_content = by_content
        self.product, self.features = product, product.features
        roles = {key(other): name for name, feature in product.features.items() for other in feature.also}
        roles |= {key(name): name for name in product.features}
        if by_content:
            roles = {key(feature.title): name for name, feature in product.features.items()} | roles
            roles |= {key(word): role for role, words in SPELLING["headers"].items() for word in words}
        roles.pop("", None)
        self._roles = roles
        self.role = lru_cache(4096)(self._role)

    def listed_role(self, header: str) -> str | None:
        """The role of a name that is known as a whole."""
        if not self.by_content and header in self.features:
            return header
        if len(header) > _LONGEST:
            return None
        if role := self._roles.get(key(header)):
            return role
        role = self._roles.get(bare(header))
        # In "Brake [Nm]" and "Motor kW", it is the unit that tells.
        by_unit = self.by_content and role in _PARTS and not stems(header).isdisjoint(_QUANTITIES)
        return None if by_unit else role

    def _role(self, header: str) -> str | None:
        """What the text under that name holds, if the name is known or is made of known words."""
        if (role := self.listed_role(header)) or not self.by_content:
            return role
        if len(header) > _LONGEST or len(header.split()) > _MOST_WORDS or not (found := stems(header)):
            return None
        ways = _OF_THE_BRAKE if "brake" in found else _OF_THE_REST
        return next((role for needed, role in ways if needed <= found), None)

    def score(self, row: Sequence[str]) -> int:
        """How many different known names a row holds."""
        several = len(row) > 1
        names = {cell.strip() for cell in row}
        return sum(bool(self.listed_role(name) or (several and is_name(name) and self.role(name))) for name in names)

    def other_unit(self, header: str, role: str) -> str:
        """The unit in a header, if it is one that converts to the usual one and differs from it."""
        usual = self.features[role].unit if role in self.features else _OTHER_UNITS.get(role)
        header = unicodedata.normalize("NFKC", header)
        for unit in [*re.findall(r"[(\[]([^()\[\]]+)[)\]]", header), *_LAST_UNIT.findall(header)] if usual else ():
            with suppress(InputError):
                if read_quantity(f"1 {unit}", str(usual)) != 1:
                    return str(unit)
        return ""


def is_no_name(header: str) -> bool:
    """As an empty cell is, and the "Column3" that a spreadsheet puts in its place."""
    return _NO_NAME.fullmatch(latin(tidy(header[:_LONGEST]))) is not None


def is_name(text: str) -> bool:
    """Whether a text can be a header or a label without its colon: words, and figures only within brackets."""
    return 0 < len(text) <= _LONGEST and not re.search(r"[\d:]", re.sub(r"[(\[][^()\[\]]*[)\]]|:$", "", text))
