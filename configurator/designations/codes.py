"""Gives brake and option codes their meaning."""

import re
from functools import lru_cache

from configurator.designations import ex
from configurator.designations.spelling import SPELLING, any_of
from configurator.designations.statement import Statement, Value
from configurator.designations.typos import Speller
from configurator.errors import InputError
from configurator.model.product import Product

_FAMILIES: list[str] = SPELLING["brakes"]["families"]
_OPTIONS = [(re.compile(pattern), features) for pattern, features in SPELLING["options"].items()]
_ANY_OPTION = re.compile("|".join(SPELLING["options"]))
_BRAKE = re.compile(
    rf"""(?P<family>{any_of(_FAMILIES + SPELLING["brakes"]["uncovered"])})[ .-]?(?P<size>\d{{0,3}})
    (?P<variant>(?:(?<=B[YZR])|(?<=B[YZR]\d)|(?<=B[YZR]\d\d))D(?!U[EB]|H$|I)|(?:(?<=BZ)|(?<=BZ\d)|(?<=BZ\d\d))Z
      |(?:(?<=BY)|(?<=BY\d))C)?
    (?P<stage>(?<=\d)[AB](?!L))?(?P<rest>.*)""",
    re.VERBOSE,
)
_LONGEST_CODE = 8
_LOOK_ALIKE_DIGITS = str.maketrans("OIL", "011")


def _is_sized_brake(name: str) -> bool:
    brake = _BRAKE.fullmatch(name)
    return bool(brake and brake["size"] and not brake["rest"])


class Codes:
    """The product's brakes and options, by the codes that designations use."""

    def __init__(self, product: Product) -> None:
        self._features = product.features
        self._brakes = [str(brake) for brake in product.features["brake"].values]
        self._speller = Speller(name for name in self._brakes + _FAMILIES if name.startswith("B"))
        self.option = lru_cache(4096)(self._option)
        # What a user's catalog adds outside SEW's spelling. Unread, it would leave a motor without a brake.
        self.added = {
            str(value).upper(): (name, value)
            for name in ("brake_family", "brake")
            for value in product.features[name].values
            if value not in ("NERI", *SPELLING["brakes"]["neri"], *_FAMILIES) and not _is_sized_brake(str(value))
        }

    def _option(self, code: str) -> dict[str, Value] | None:
        """The features that a code sets; None if it is unknown."""
        meaning = next((features for pattern, features in _OPTIONS if pattern.fullmatch(code)), None)
        if meaning is None:
            return None
        try:
            return {
                name: self._features[name].read(code.removeprefix("II") if value == "=" else value)
                for name, value in meaning.items()
            }
        except InputError:
            return None

    def split(self, glued: str) -> list[str] | None:
        """Codes that were typed with nothing between them, such as HRTF; None if they are not all known."""
        if not glued:
            return []
        if len(glued) > 2 * _LONGEST_CODE:
            return None
        for length in range(min(len(glued), _LONGEST_CODE), 0, -1):
            if self.option(glued[:length]) is not None:
                rest = self.split(glued[length:])
                return None if rest is None else [glued[:length], *rest]
        return None

    def state_option(self, code: str, into: Statement) -> None:
        """Record an option code, known or not."""
        meaning = self.option(code)
        if meaning is None and _ANY_OPTION.fullmatch(code) and code[-1] in "DGBC" and code.lstrip("I")[0].isdigit():
            # An Ex category that the manuals do not list.
            if code.lstrip("I")[0] == "3":
                into.state("design", ("ex",), code)
                into.doubt("ex_category", code)
            else:
                ex.refuse(f"Category {code.lstrip('I')}", into)
        elif meaning is None:
            into.skip(code)
            into.doubts += tuple(name for name, near in SPELLING["near_codes"].items() if re.fullmatch(near, code))
            corrected = code[:2] + code[2:].translate(_LOOK_ALIKE_DIGITS)
            if self.option(corrected) is not None:
                into.typos += ((code, [corrected]),)
        for name, value in (meaning or {}).items():
            into.state(name, (value,), code)

    def is_brake(self, word: str) -> bool:
        """Whether a word without a size is a brake family, perhaps with options glued to it."""
        brake = _BRAKE.fullmatch(word)
        if not brake or self.split(brake["rest"]) is None:
            return False
        # BF, BC and BT are also the starts of other codes, and BEC or BYV are no brakes.
        return not brake["rest"] or (len(brake["rest"]) > 1 and brake["family"] != "BM")

    def state_brake(self, text: str, into: Statement) -> list[str]:
        """Record a brake, and give back the option codes that are glued to it."""
        brake = _BRAKE.fullmatch(text)
        assert brake
        family, size, variant, rest = brake["family"], brake["size"], brake["variant"] or "", brake["rest"]
        name = family + size + variant
        options = self.split(rest)
        # In BE2O and BE0.5 what follows the size may be meant as part of it.
        unclear = options is None and (size == "0" or self._speller.look_alikes(name + rest[0]))
        if unclear and self.state_garbled_brake(text, into):
            return []
        into.name_part("brake", name)
        if size or family not in _FAMILIES:
            into.state("brake", (name,), text)
            if size and family in _FAMILIES and not self._exists(name):
                into.typos += ((text.removesuffix(rest), self._speller.closest(name, start=family)),)
        elif variant:
            sizes = (known for known in self._brakes if known.startswith(family) and known.endswith(variant))
            into.state("brake", tuple(sizes) or (name,), text)
        else:
            into.state("brake_family", (family,), text)
        return [rest] if options is None else options

    def state_added_brake(self, code: str, into: Statement) -> None:
        name, value = self.added[code]
        into.name_part("brake", str(value))
        into.state(name, (value,), code)

    def state_garbled_brake(self, word: str, into: Statement) -> bool:
        """Record a word as a mistyped brake, such as DE2 or BEO5HR, if it is one slip away from a brake."""
        typed = re.sub("H[RF]$", "", word)
        if len(typed) < 2 or (typed.isalpha() and typed[0] not in "BD" and typed[::-1] not in _FAMILIES):
            return False
        near = self._speller.closest(typed)
        if typed.isdigit() or not near:
            return False
        into.skip(word)
        into.typos += ((typed, near),)
        into.fault = f"{typed} is no brake, but looks like one"
        return True

    def _exists(self, brake: str) -> bool:
        try:
            self._features["brake"].read(brake, suggest=False)
        except InputError:
            return False
        return True
