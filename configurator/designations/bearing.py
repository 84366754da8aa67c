"""Tells from its words alone whether a text belongs with a drive."""

import re
from functools import lru_cache

from configurator.designations.motors import motor_rank
from configurator.designations.spelling import SPELLING, any_of, latin, tidy, words
from configurator.designations.supply import volts
from configurator.designations.tokens import Token, tokens

_BRAKES = SPELLING["brakes"]
_OPTION = re.compile("|".join(SPELLING["options"]))
_ANYWHERE = re.compile("|".join((SPELLING["options_anywhere"], *SPELLING["near_words"].values(), "DUE|FS|SAFETY")))
_PLAIN = re.compile(words("plain"))
_GENERAL = re.compile(rf"(?<![^\W\d]){words('all_drives')}")
_BRAKE = re.compile(rf"{any_of(_BRAKES['families'] + _BRAKES['uncovered'])}(?:\d{{1,3}}[A-DZ]?)?(?:H[RF])?")
_CHAIN = re.compile(r"[A-Z\d()]+(?:/[A-Z\d()]+)*/?")
_OF_NO_BEARING = ("word", "rating", "ratio", "other_torque", "trade", "idiom", "position")
_FIGURES = ("torque", "voltage", "ambient", "brake_word", "rectifier", "control", "brake")
_OF_A_BRAKE = ("torque", "brake_torque", "voltage", "control", "manual_release", "safety_brake")
_LONGEST = 2000


@lru_cache(1 << 12)
def _tokens(text: str) -> list[Token]:
    return tokens(latin(tidy(text[:_LONGEST])))


def bearing(text: str) -> int:
    """2 for words that can only be about a brake or its site, 1 for a figure or a code that may be, and else 0."""
    found = _tokens(text)
    weak = set()
    for token in found:
        if token.kind == "word":
            if _ANYWHERE.fullmatch(token.text.replace(" ", "")):
                if token.text in ("HR", "HF", "ATEX", "IECEX") or token.text.startswith(("II", "FS0", "FS1")):
                    return 2
                weak.add("code")
        elif token.kind in _FIGURES:
            if token.kind == "ambient" and token.text[0].isalpha():
                return 2
            if token.kind != "voltage" or not volts(token.text).dual:
                weak.add(token.kind)
        elif token.kind not in _OF_NO_BEARING:
            return 2
    return 2 if "brake_word" in weak and len(weak) > 1 else int(bool(weak))


def is_general(text: str) -> bool:
    """As "All brakes 400 V AC" is."""
    return _GENERAL.search(latin(tidy(text[:_LONGEST]))) is not None and bearing(text) > 1


def is_plain_data(text: str) -> bool:
    """Whether it has figures or codes of a drive, as a nameplate does, and no other words."""
    found = [token for token in _tokens(text) if token.kind not in ("trade", "idiom")]
    others = [token.text for token in found if token.kind == "word" and not _OPTION.fullmatch(token.text)]
    prose = any(
        word.isalpha() and (len(word) > 3 or not word.isascii()) and not _PLAIN.fullmatch(word) for word in others
    )
    return len(others) < len(found) and not prose


def has_figures(text: str) -> bool:
    """Whether it has a torque, a voltage, a control or a manual release."""
    return any(token.kind in _OF_A_BRAKE or token.text in ("HR", "HF") for token in _tokens(text))


def starts_with_data(text: str) -> bool:
    """As "400 V" does, and an item's number does not."""
    return any(token.kind not in ("word", "trade") for token in _tokens(text)[:1])


def names_a_brake(text: str) -> bool:
    return any(token.kind == "brake" for token in _tokens(text))


def is_code(code: str) -> bool:
    code = code.replace("(FS)", "")
    return bool(_OPTION.fullmatch(code) or _BRAKE.fullmatch(code))


def wrapped(first: str, second: str) -> str | None:
    """Both as one designation, if the second line is the rest of the first."""
    first, second = first.rstrip(), second.lstrip()
    if not (first and second):
        return None
    end, start = re.split(r"[ /]", latin(tidy(first)))[-1], latin(tidy(second)).split()[0]
    if second[0] == "/" or (first[-1] == "/" and _CHAIN.fullmatch(start) and not second.split()[0].islower()):
        return first + second
    if not _CHAIN.fullmatch(start):
        return None
    codes = start.rstrip("/").split("/")
    if first[-1] == "-":
        first, end = first[:-1], end[:-1]
    if motor_rank(first) < motor_rank(first + second) == 2:
        return first + second
    cut = re.search(r"(?:B[A-Z]{0,2}\d{0,2}H?|(?<![A-Z\d])[A-Z\d]{1,3})$", end)
    rest_known = len(codes) > 1 or start == latin(tidy(second))
    if cut and rest_known and not is_code(codes[0]) and is_code(cut[0] + codes[0]):
        # A number alone on its line may as well be a quantity, unless the code needs it.
        return first + second if len(codes) > 1 or not codes[0].isdigit() or cut[0] == "BE" else None
    if _BRAKE.fullmatch(codes[0]):
        # A brake with its figures is a spare part, and so is one after a line that has its brake.
        spare = any(token.kind in ("torque", "voltage") for token in _tokens(second))
        has_one = any(
            _BRAKE.search(code, 1) or _BRAKE.fullmatch(code) for code in latin(tidy(first)).split()[-1].split("/")
        )
        return None if spare or has_one or names_a_brake(first) else f"{first}/{second}"
    return f"{first}/{second}" if rest_known and all(map(is_code, codes)) else None
