"""Finds the motors in a text."""

import re
from itertools import islice
from typing import Literal, NamedTuple

from configurator.designations.spelling import SPELLING, any_of, latin, tidy

_DATA = SPELLING["motors"]
_GAP = r"[ ._-]?"
_FRAME = any_of(_DATA["ac_frames"])
# Short series names also occur inside words, so they may only follow a gear unit's last letter or the maker.
_START = r"(?:(?<![A-Z])|(?<=[\d/_ -][TGBF])|(?<=SEW))"
# In 4/2W and 4/2,2KW the 2 is no second number of poles.
_POLES = r"(?:(?:12|[468])/[246](?![\dW]|[.,]\d|\ ?KW|G?D\b|G\b)|1[02]|[2468])(?:(?!\d)|(?=\d[.,]\d+\ ?KW))"
_UP_TO_BRAKE = r"(?:(?!B[A-Z])[A-Z]){0,3}"
_MOTOR = re.compile(
    rf"""(?=[CDEMNS])(?:
      (?P<ac>(?:{_DATA["ac_series"]}){_GAP}{_FRAME}{_GAP}[SMLHK][A-Z]{{0,2}}[ ._/-]?{_POLES})
    | (?P<servo>(?:{any_of(_DATA["servo_series"])}{_GAP}\d{{2,3}}{_GAP}[SMLHE](?![A-Z](?<![BKPR]))
        | CM3G{_GAP}\d\d(?!\d) | {_START}CM\ ?(?:71|90|112)\ ?[SML](?![A-Z](?<!B))))
      (?:[ /_-]?(?P<speed>[1-9][05])A(?:-[A-Z])?(?![A-Z\d]))?
    | {_START}(?:
        (?P<compact>DRC\.?\ ?[1-4])(?!\d)(?:-\d{{3}}\b)?(?:-(?:D[ABS]C|SNI)\b)?(?:-[AB]\b)?(?:-[AE]CR\b)?
      | (?P<neri>NERI{_GAP}{_FRAME})(?!\d)
      | (?P<garbled>(?:{_DATA["ac_series"]}|D[SNE]R|{any_of(_DATA["servo_series"])})
          \ ?[OI]?\d[\dOI]{{0,5}}{_UP_TO_BRAKE}\d{{0,2}})
      | (?P<uncovered>(?P<series>{any_of(_DATA["uncovered_series"])})\ ?(?:{_FRAME}|[2-9]\d)
          (?:\ ?[A-Z]{{1,2}}\ ?{_POLES}|[SMLHKDN]{{1,2}}|\d\d(?!\d)|(?![A-Z\d])))
      | (?P<movigear>MGF[A-Z]{{0,3}}\.{{0,2}}[124])(?!\d)
    ))""",
    re.VERBOSE,
)
_SEPARATORS = re.compile(r"[ ._-]|(?<=[A-Z])/")
_MOST = 8

Kind = Literal["ac", "servo", "compact", "neri", "garbled", "uncovered"]
_KINDS: tuple[Kind, ...] = ("ac", "servo", "compact", "neri", "garbled", "uncovered")


class Motor(NamedTuple):
    """A motor's name without separators, and its place in the text. `series` is set if it is not covered."""

    kind: Kind
    name: str
    start: int
    end: int
    speed_class: float | None = None
    series: str = ""


def find_motors(text: str) -> list[Motor]:
    """The first few motors in tidy Latin text. Doubtful ones count only where there is no clear one."""
    motors = [_motor(match) for match in islice(_MOTOR.finditer(text), _MOST)]
    if len(motors) > 1:
        return [motor for motor in motors if motor.kind != "garbled" and _whole(motor)] or motors[:1]
    return motors


def motor_rank(cell: str) -> int:
    """How surely a cell holds a motor: 2 a covered one, 1 a garbled or uncovered one, 0 none."""
    text = latin(tidy(cell))
    rank = end = 0
    while rank < 2 and (match := _MOTOR.search(text, end)):
        rank, end = 1 if match.lastgroup in ("garbled", "uncovered", "movigear") else 2, match.end()
    return rank


def _whole(motor: Motor) -> bool:
    """DT71D4 is a motor wherever it stands; DV100 beside a clear motor may be any code."""
    return motor.kind != "uncovered" or not motor.name.removeprefix(motor.series).isdigit()


def _motor(match: re.Match[str]) -> Motor:
    if match["movigear"]:
        return Motor("uncovered", match["movigear"].replace(".", ""), *match.span(), series="MGF")
    kind = next(kind for kind in _KINDS if match[kind])
    name = match[kind] if match[kind].isalnum() else _SEPARATORS.sub("", match[kind])
    if kind == "servo" and re.match(r"CM(?:71|90|112)", name):
        name = "CFM" + name[2:]
    speed = float(match["speed"]) * 100 if match["speed"] else None
    return Motor(kind, name, match.start(), match.end(), speed, match["series"] or "")
