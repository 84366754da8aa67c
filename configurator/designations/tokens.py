"""Splits the text around a motor into brakes, codes, figures and words."""

import re
from typing import NamedTuple

from configurator.designations.spelling import SPELLING, any_of, latin, words

_BRAKES = SPELLING["brakes"]
# Chinese is written without spaces, so each of its characters is a word.
_HAN = r"\u2e80-\u9fff"
_LETTER_OR_DIGIT = rf"[^\W_{_HAN}]"
_END = rf"(?!{_LETTER_OR_DIGIT})"
NUMBER = r"\d{1,6}(?:[.,]\d{1,4})?"
_IS = r"\ ?[=:]?\ ?"
_NO_UNIT = r"(?!\d|[.,]\d|\ ?(?:NM|KW|V(?:AC|DC)?|AC|DC|HZ)\b(?!\ ?\d)|\ ?(?:NM|KW))"
_CURRENT = r"(?:AC|DC|CA|CC|~)"
_VOLTS = r"\d{2,3}(?:[.,]\d)?"
_VOLT_RANGE = rf"{_VOLTS}(?:\ ?(?:-|\.{{2,3}})\ ?{_VOLTS})?"
_VOLT = r"(?:VOLTS?|V|B(?![A-Z\d]))"
_DEGREES = r"[+-]?\ ?\d{1,3}(?:[.,]\d)?"
_FROM_DEGREES = rf"(?:{_DEGREES}\ ?(?:°\ ?C?)?\ ?(?:\.{{2,3}}|TO|BIS|/|-)\ ?)?"
_METRES = r"(?:\d{1,2}[ .,]\d{3}|\d{1,5})\ ?M"
# The Russian word for "with" looks like the canopy /C.
_WITH = rf"(?!(?<=/)C\b){words('with')}"
_WITH_OR_NOT = rf"(?:(?:{words('without')}|{_WITH})\ ?)?"
_CONTROL = rf"""BST\ ?(?:\d[.,]\dS?(?:-?\ ?\d{{3}}V(?:-?0[0B])?)?)?|SBM(?:[ -]?S(?:-\d{{3}}){{1,2}}(?:-\ ?00)?)?
    |BS\ ?24|B[GS]1Z|{any_of(_BRAKES["controls"])}(?:\d{{1,2}}(?:[.,]\d(?!\d))?|[ -]\d(?:[.,]\d)?{_NO_UNIT})?"""
_FAMILY = any_of(_BRAKES["families"] + _BRAKES["uncovered"])
_RATING = latin(
    r"KW|КВТ|HP|CV|PS|W|HZ|ГЦ|KG|КГ|A|P|POLES?|POLIG|POLOS|PH|RPM|U/MIN|1/MIN|R/MIN|MIN-1|TR/MIN|REV\.?/?MIN|МИН-1|ОБ/МИН"
)
_KINDS = {
    "no_brake": rf"{words('without')}[ -]?{words('brake')}{_END}|{words('brake')}\ ?[=:]\ ?{words('without')}{_END}",
    "safety_brake": rf"(?:{_WITH}\ ?)?{words('safety_brake')}{_END}",
    "safety_hint": rf"{words('safety_hint')}{_END}",
    "ex": rf"(?:{words('without')}[ -])?{words('ex')}{_END}",
    "manual_release": rf"{_WITH_OR_NOT}(?:{words('lockable')}\ )?{words('manual_release')}{_END}",
    "direct_supply": rf"{words('direct_supply')}{_END}",
    "altitude": rf"""{words("altitude_label")}{_IS}{_METRES}(?:\ ?{words("above_sea")})?{_END}
        |{_METRES}\ ?(?:{words("above_sea")}|{words("altitude_label")}(?!{_IS}\d)){_END}""",
    "brake_torque": rf"{words('torque_label')}{_IS}{NUMBER}(?:\ ?(?:N[ .·]?M|HM))?{_END}",
    "other_torque": rf"{words('other_torque_label')}{_IS}{NUMBER}\ ?(?:N[ .·]?M|HM){_END}",
    "torque_label": rf"(?<=NM\ ){words('torque_label')}{_END}",
    "voltage_label": rf"{words('voltage_label')}(?![A-Z])",
    "brake_word": rf"(?:{_WITH}\ ?)?{words('brake')}(?![^\W\d_{_HAN}])",
    "ratio": rf"(?:I\ ?[=:]\ ?|I\ ?(?=\d+[.,]\d)|RATIO{_IS})(?:1:)?{NUMBER}(?::1)?",
    "ambient": rf"""(?:{words("ambient_label")}{_IS})?{_FROM_DEGREES}{_DEGREES}\ ?°\ ?C{_END}
        |{words("ambient_label")}{_IS}{_FROM_DEGREES}{_DEGREES}\ ?(?:DEG\ ?)?C{_END}""",
    "torque": rf"{NUMBER}\ ?(?:N[ .·]?M|HM){_END}",
    "voltage": rf"""(?:U{_IS})?(?:{_CURRENT}\ ?{_VOLT_RANGE}(?:\ ?{_VOLT})?(?![\d.,]*\ ?NM)
        |(?:3\ ?[X~]\ ?)?(?:{_VOLT_RANGE}V?[ΔD]?\ ?/\ ?(?=\d{{3}}))?{_VOLT_RANGE}\ ?
         (?:{_VOLT}(?:[ .-]?{_CURRENT}(?!\ ?\d{{2,3}}\ ?V))?|{_CURRENT}(?:\ ?V)?)[YΔ]?){_END}""",
    "rating": rf"""(?:[PNF][12A]?\ ?=\ ?)?{NUMBER}(?:\ ?[/-]\ ?{NUMBER})?\ ?(?:{_RATING}){_END}(?<!\b2W)
        |\d{{3,4}}/{NUMBER}{_END}|[PN][12A]?\ ?=\ ?{NUMBER}|COS\ ?(?:Φ|PHI){_IS}{NUMBER}""",
    "position": rf"""(?:IM\ ?)?(?:M[1-6](?:[ /-]?(?:A\+?B|A|B){_END})?|B5|V[13])
        (?:[ /-](?:0|90|180|270)(?:°|{_NO_UNIT})(?:/[123X]{_END})?)?{_END}""",
    "control": rf"(?:{_CONTROL}){_END}",
    "brake": rf"""{_FAMILY}(?:\d\d?(?=\d[.,]\d+\ ?KW)
        |(?:0[.,]\d|\d{{1,3}}|[ .-](?:\d\d?|12[02]){_NO_UNIT}){_LETTER_OR_DIGIT}*?
        (?=(?<!S)M[1-6][AB]?{_END}|{_END}))""",
    "word": rf"""(?:F\.[AB]|(?:II\ ?)?[23](?:GD|G|D)(?:-[BC])?|IP\ \d\d|FS[ -]\d\d|BY\ SEW|{NUMBER}){_END}
        |(?<=/)S\ [MB]1{_END}|{_LETTER_OR_DIGIT}+|[{_HAN}]""",
}
_TOKEN = re.compile("|".join(f"(?P<{kind}>{pattern})" for kind, pattern in _KINDS.items()), re.VERBOSE)
_NEXT = re.compile(r"[^\W_]|[+-](?=\d{1,3}(?:[.,]\d)?\ ?(?:°\ ?C|\.\.|TO|BIS|/\+))")
_ATTACHING = re.compile(r" ?[/\\_+]+ ?|[-.]*|\)?[/-]?\(?")
_BRAKE_DATA = re.compile(
    rf"(?<![A-Z\d])(?:{any_of(_BRAKES['families'])}\ ?\d|(?:{_CONTROL}){_END}|{words('brake')}{_END}"
    rf"|{words('safety_brake')}{_END}"
    rf"|{NUMBER}\ ?NM[ ,;/]+(?:{_VOLTS}\ ?V?\ ?[AD]C|[AD]C\ ?{_VOLTS}\ ?V?){_END})",
    re.VERBOSE,
)


class Token(NamedTuple):
    """`gap` is what separates it from the token before."""

    kind: str
    text: str
    start: int
    end: int
    gap: str

    @property
    def attached(self) -> bool:
        """Whether it is joined to the token before as the parts of a designation are."""
        return self.gap == "/" or _ATTACHING.fullmatch(self.gap) is not None


def tokens(text: str) -> list[Token]:
    """The tokens of tidy Latin text."""
    found = []
    end = 0
    while start := _NEXT.search(text, end):
        match = _TOKEN.match(text, start.start()) or _TOKEN.match(text, start.end())
        assert match and match.lastgroup
        found.append(Token(match.lastgroup, match[0], match.start(), match.end(), text[end : match.start()]))
        end = match.end()
    return found


def mentions_brake(text: str) -> bool:
    """Whether tidy Latin text names a brake or a brake control, or gives a torque with a coil's voltage."""
    return _BRAKE_DATA.search(text) is not None
