"""What a cell holds, whatever its column."""

import re
from functools import lru_cache
from typing import NamedTuple

from configurator.designations.bearing import bearing
from configurator.designations.cells import ERROR
from configurator.designations.gears import gear_before
from configurator.designations.motors import motor_rank
from configurator.designations.spelling import latin, tidy
from configurator.designations.tokens import mentions_brake

_BRAKE_FIGURE = re.compile(r"[\d.,]{1,8} ?NM|[AD]C ?[\d-]{2,7} ?V?|\d{2,3} ?V? ?[AD]C")


class Content(NamedTuple):
    """What a cell holds. The greatest in a row is its designation."""

    motor: int
    brake: bool
    length: int
    # What it is read as, if it is not the designation.
    name: str


@lru_cache(1 << 16)
def content(cell: str) -> Content:
    text = latin(tidy(cell))
    rank, brake = motor_rank(cell), mentions_brake(text)
    if rank:
        name = "motor"
    elif brake:
        name = "brake_text"
    elif _BRAKE_FIGURE.fullmatch(text):
        name = "brake_figure"
    elif (gear := gear_before(text)) and not gear[0] and not gear[1].not_understood:
        name = "gear_unit"
    elif ERROR.fullmatch(text):
        name = "unread"
    else:
        name = "options" if text.startswith("/") else "remark" if bearing(cell) else ""
    return Content(rank, brake, len(cell), name)
