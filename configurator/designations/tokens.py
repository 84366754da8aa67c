"""Splits the text around a motor into brakes, codes, figures and words."""

import re
from typing import NamedTuple

from configurator.designations import ex
from configurator.designations.spelling import SPELLING, any_of, latin, words

_BRAKES = SPELLING["brakes"]
# Chinese is written without spaces, so each of its characters is a word.
_HAN = r"\u2e80-\u9fff"
_LETTER_OR_DIGIT = rf"[^\W_{_HAN}]"
_END = rf"(?!{_LETTER_OR_DIGIT})"
NUMBER = r"\d{1,6}(?:[.,]\d{1,4})?"
_IS = r"\ ?[=:]?\ ?"
_OF = rf"(?:\ {words('of')}(?=\ (?:[AD]C\ ?)?\d))?"
_NO_UNIT = r"(?!\d|[.,]\d|\ ?(?:NM|KW|V(?:AC|DC)?|AC|DC|HZ)\b(?!\ ?\d)|\ ?(?:NM|KW))"
TORQUE_UNIT = "(?:" + "|".join(SPELLING["torque_units"]).replace(" ", r"\ ") + ")"
# After a unit that is printed first, the figure has none of its own; a unit that follows opens the next figure.
_ALONE = rf"(?![\d.,]?\d|\ ?(?:{TORQUE_UNIT}|KW|V|V?[AD]C|HZ|RPM){_END}(?!{_IS}\d))"
_UNIT_FIRST = rf"[\])]?{_IS}"
_CURRENT = r"(?:AC|DC|CA|CC|~)"
_VOLTS = r"\d{2,3}(?:[.,]\d)?"
_VOLT_RANGE = rf"{_VOLTS}(?:\ ?(?:-|\.{{2,3}})\ ?{_VOLTS})?"
_VOLT = r"(?:VOLTS?|V|B(?![A-Z\d]))"
_DEGREES = r"[+-]?\ ?\d{1,3}(?:[.,]\d)?"
_FROM_DEGREES = rf"(?:{_DEGREES}\ ?(?:°\ ?C?)?\ ?(?:\.{{2,3}}|TO|BIS|/|-)\ ?)?"
_UNIT_DEGREES = r"(?:\ ?[\[(]?°\ ?C[\])]?)?"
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
_PHRASES = "|".join(latin(pattern).replace(" ", r"\ ") for pattern in SPELLING["phrases"])
_PRICE = r"\d{1,3}(?:[.,' ]?\d{3}){0,2}(?:[.,]\d\d|,-)?"
_KINDS = {
    "phrase": rf"{_WITH_OR_NOT}(?:{_PHRASES}){_END}",
    "zones": rf"(?:{ex.ZONES}){_END}",
    "marking": rf"(?:{ex.MARKING}){_END}",
    "division": rf"{ex.DIVISION}{_END}",
    "trade": rf"""(?:EX[ .-]{{1,2}}{words("ex_works")}|\d{{1,4}}\ ?{words("pieces")}(?!\ ?\d\d\b)
        |(?:{_PRICE}\ ?(?:{words("money")}|[€$£])|(?:{words("money")}|(?<=[€$£])|(?<=[€$£]\ ))\ ?{_PRICE})){_END}""",
    "idiom": rf"""(?:{words("before_a_day")}\ \d\d?{_NO_UNIT}(?:ST|ND|RD|TH)?(?!\ \d+\ ?NM)
        |{words("other_zone")}\ ZONE\ \d(?!\d)){_END}""",
    "no_brake": rf"{words('without')}[ -]?{words('brake')}{_END}|{words('brake')}\ ?[=:]\ ?{words('without')}{_END}",
    "safety_brake": rf"(?:{_WITH}\ ?)?{words('safety_brake')}{_END}",
    "safety_hint": rf"{words('safety_hint')}{_END}",
    "ex": rf"(?:{words('without')}[ -])?(?:{words('ex')}|(?<![/_-])EX){_END}",
    "manual_release": rf"{_WITH_OR_NOT}(?:{words('lockable')}\ )?{words('manual_release')}{_END}",
    "direct_supply": rf"{words('direct_supply')}{_END}",
    "altitude": rf"""{words("altitude_label")}{_IS}{_METRES}(?:\ ?{words("above_sea")})?{_END}
        |{_METRES}\ ?(?:{words("above_sea")}|{words("altitude_label")}(?!{_IS}\d)){_END}""",
    "brake_torque": rf"""{words("torque_label")}(?:[ ,]?[\[(]?{TORQUE_UNIT}[\])]?)?{_OF}{_IS}{NUMBER}
        (?:\ ?{TORQUE_UNIT})?{_END}""",
    "other_torque": rf"""{words("other_torque_label")}
        (?:{_OF}{_IS}{NUMBER}\ ?{TORQUE_UNIT}|\ [\[(]?{TORQUE_UNIT}{_UNIT_FIRST}{NUMBER}){_END}""",
    "torque_label": rf"{words('torque_label')}{_END}",
    "coil_before_torque": rf"{words('voltage_label')}{_IS}\d{{2,3}}(?=\ NM\ \d)",
    "voltage_label": rf"{words('voltage_label')}(?![A-Z])(?:\ ?[\[(]V[\])])?{_OF}",
    "rectifier": rf"{_WITH_OR_NOT}{words('rectifier')}{_END}",
    "brake_word": rf"(?:{_WITH}\ ?)?{words('brake')}(?![^\W\d_{_HAN}])",
    "ratio": rf"(?:I\ ?[=:]\ ?|I\ ?(?=\d+[.,]\d)|RATIO{_IS})(?:1:)?{NUMBER}(?::1)?",
    "ambient": rf"""(?:{words("ambient_label")}{_IS})?{_FROM_DEGREES}{_DEGREES}\ ?°\ ?[CF]{_END}
        |{words("ambient_label")}{_UNIT_DEGREES}{_IS}{_FROM_DEGREES}{_DEGREES}(?:\ ?(?:DEG\ ?)?C)?{_END}""",
    "torque": rf"{NUMBER}\ ?{TORQUE_UNIT}{_END}|(?!HM){TORQUE_UNIT}{_UNIT_FIRST}{NUMBER}{_ALONE}{_END}",
    "voltage": rf"""(?:U{_IS})?(?:{_CURRENT}\ ?{_VOLT_RANGE}(?:\ ?{_VOLT})?(?![\d.,]*\ ?NM)
        |(?:3\ ?[X~]\ ?)?(?:{_VOLT_RANGE}V?[ΔD]?\ ?/\ ?(?=\d{{3}}))?{_VOLT_RANGE}\ ?
         (?:{_VOLT}(?:[ .-]?{_CURRENT}(?!\ ?\d{{2,3}}\ ?V))?|{_CURRENT}(?:\ ?V)?)[YΔ]?
        |(?<!/)V(?:\ ?[AD]C\ ?|[\])]?[ =:]{{1,3}}){_VOLT_RANGE}(?:[ΔD]?\ ?/\ ?{_VOLT_RANGE}Y?)?
         (?:\ ?[AD]C|{_ALONE})){_END}""",
    "rating": rf"""(?:[PNF][12A]?\ ?=\ ?)?{NUMBER}(?:\ ?[/-]\ ?{NUMBER})?\ ?(?:{_RATING}){_END}(?<!\b2W)
        |(?:KW|HP|HZ|KG|RPM|[RU1]/MIN){_UNIT_FIRST}{NUMBER}(?:\ ?[/-]\ ?{NUMBER})?{_ALONE}{_END}
        |\d{{3,4}}/{NUMBER}{_END}|[PN][12A]?\ ?=\ ?{NUMBER}|COS\ ?(?:Φ|PHI){_IS}{NUMBER}""",
    "position": rf"""(?:IM\ ?)?(?:M[1-6](?:[ /-]?(?:A\+?B|A|B){_END})?|B5|V[13])
        (?:[ /-](?:0|90|180|270)(?:°|{_NO_UNIT})(?:/[123X]{_END})?)?{_END}""",
    "control": rf"(?:{_CONTROL}){_END}",
    "brake": rf"""{_FAMILY}(?:\d\d?(?=\d[.,]\d+\ ?KW)
        |(?:0[.,]\d|\d{{1,3}}|[ .-](?:\d\d?|12[02]){_NO_UNIT}){_LETTER_OR_DIGIT}*?
        (?=(?<!S)M[1-6][AB]?{_END}|{_END}))""",
    "word": rf"""(?:F\.[AB]|(?:II\ ?[123]\ ?|[23])(?:GD|G|D)(?:-[BC])?|IP\ \d\d|FS[ -]\d\d|BY\ SEW|{NUMBER}){_END}
        |(?<=/)S\ [MB]1{_END}|{_LETTER_OR_DIGIT}+|[{_HAN}]""",
}
_TOKEN = re.compile("|".join(f"(?P<{kind}>{pattern})" for kind, pattern in _KINDS.items()), re.VERBOSE)
_NEXT = re.compile(r"[^\W_]|[+-](?=\d{1,3}(?:[.,]\d)?\ ?(?:°\ ?C|\.\.|TO|BIS|/\+))")
_ATTACHING = re.compile(r" ?[/\\_+]+ ?|[-.]*|\)?[/-]?\(?")
_BRAKE_DATA = re.compile(
    rf"(?<![A-Z\d])(?:{any_of(_BRAKES['families'])}\ ?\d|BMG(?![A-Z])|(?:{_CONTROL}){_END}|{words('brake')}{_END}"
    rf"|{words('safety_brake')}{_END}"
    rf"|{words('torque_label')}{_IS}\d|{words('voltage_label')}{_IS}\d"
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
