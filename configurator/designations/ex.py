"""Reads Ex zones and markings, and finds the categories that serve them."""

import re

from configurator.designations.spelling import SPELLING, words
from configurator.designations.statement import Refusal, Statement

_DATA = SPELLING["ex"]
_ZONE = r"(?:2[012]|[012])(?!\d|[.,]\d(?!\d))"
ZONES = rf"""{words("zone")}S?\.?[ =:-]{{0,3}}{_ZONE}
    (?:\ ?(?:[/+&,]|{words("and")})\ ?(?:{words("zone")}\ ?)?{_ZONE}(?!\ ?(?:NM|KW|{words("pieces")})\b))*
    |{_ZONE}\ ?区"""
_KIND = "(?:" + "|".join(_DATA["protection"].values()) + ")"
_GROUP = r"\ ?(?:III[ABC]|II[ABC])"
_SURFACE = r"\ ?T\ ?(?:\d{2,3}\ ?°\ ?C|[1-6](?!\d)|\d{3})"
_REST = rf"(?:\ ?IP\ ?\d\d)?(?:{_SURFACE})?(?:\ ?[GD][ABC])?(?:\ X)?"
MARKING = rf"""E?EX[ -]?{_KIND}(?:[ /]{_KIND}){{0,2}}(?:{_GROUP}|\ ?II)?{_REST}|{_GROUP}{_REST}
    |EPL\ ?[GD][ABC]|T\d{{2,3}}\ ?°\ ?C"""
DIVISION = r"(?:CL(?:ASS)?\.?\ ?(?:II?|[12])[ ,/&]{0,3}){1,2}DIV(?:ISION)?\.?\ ?(?:II?|[12])"
_KINDS = re.compile(rf"E?EX[ -]?({_KIND}(?:[ /]{_KIND}){{0,2}})(?![A-HJ-Z])")


def state_zones(text: str, typed: str, into: Statement) -> None:
    for zone in re.findall(r"\d+", text):
        _state(next((kind for kind, zones in _DATA["zones"].items() if zone in zones), "higher"), typed, into)


def state_marking(text: str, typed: str, into: Statement) -> None:
    """The type of protection and the protection level tell the category, and the group tells gas from dust."""
    named = _KINDS.match(text)
    signs = re.split("[ /]", named[1]) if named else []
    kinds = {kind for kind, pattern in _DATA["protection"].items() for sign in signs if re.fullmatch(pattern, sign)}
    if level := re.search(r"([GD])([ABC])(?: X)?$", text[named.end() if named else 0 :]):
        kinds = {"higher" if level[2] != "C" else "gas" if level[1] == "G" else "dust"} | (kinds & {"higher"})
    if group := re.search(r"III?[ABC]", text):
        kinds.add("dust" if group[0].startswith("III") else "gas")
    for kind in {"higher"} & kinds or kinds:
        _state(kind, typed, into)


def state_division(text: str, typed: str, into: Statement) -> None:
    *classes, division = (len(n) if n[0] == "I" else int(n) for n in re.findall(r"(?<![D])(?:II?|[12])(?![OSV])", text))
    if division == 1:
        refuse(typed, into)
    for number in classes if division == 2 else ():
        into.state("ex_category", (f"C{'I' * number}D2",), typed)


def refuse(typed: str, into: Statement) -> None:
    into.refusals += (Refusal("ex_zone", f"{typed} {_DATA['refusal']}", _DATA["source"]),)


def _state(kind: str, typed: str, into: Statement) -> None:
    if kind == "higher":
        refuse(typed, into)
        return
    into.state("design", ("ex",), typed)
    if kind != "either":
        into.name_part(kind, typed)


def settle_category(line: Statement) -> None:
    """Narrow the line's category to those that serve its atmospheres."""
    asked = {kind: str(line.parts.pop(kind)) for kind in ("gas", "dust") if kind in line.parts}
    if not asked or line.refusals:
        return
    typed = ", ".join(dict.fromkeys(asked.values()))
    serving = tuple(name for name, kinds in _DATA["categories"].items() if asked.keys() <= set(kinds))
    stated = line.features.get("ex_category")
    if stated and set(stated).isdisjoint(serving):
        message = f"Category {stated[0]} does not serve {typed}"
        line.refusals += (Refusal("ex_zone", message, _DATA["source"]),)
    elif not stated:
        # A category for gas too asks more of the drive, so dust alone does not bring it in.
        dust_only = tuple(name for name in serving if "gas" not in _DATA["categories"][name])
        line.state("ex_category", dust_only or serving, typed)
