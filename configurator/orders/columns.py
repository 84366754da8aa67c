"""Finds the header of a table, in one row or two."""

import re
from collections.abc import Sequence

from configurator.designations.motors import motor_rank
from configurator.designations.spelling import key
from configurator.errors import InputError, did_you_mean, quoted
from configurator.files.grid import column_number
from configurator.orders.labels import Headers, is_name
from configurator.orders.table import Table

_NUMBER = re.compile(r"[-+]?[\d.,]+")
_FIGURE = re.compile(r"[-+]?\d|[AD]C ?\d|B[A-Z]{1,3}\d")
_A_UNIT = re.compile(r"[(\[].{1,10}[)\]]|da?Nm|Nm|V(?: ?[AD]C)?|kW|hp|°[CF]|rpm|lb.?(?:in|ft)|Нм|В|кВт", re.IGNORECASE)
_ROWS_ABOVE = 50
_VAGUE = (None, "designation", "any_torque", "any_voltage", "other", "unread", "brake_detail")


def header_row(table: Table, headers: Headers, named: str | None) -> int | None:
    """The row above the data that is most like a header. `named` is a column that the user says it has."""
    best: tuple[bool, int, int] | None = None
    found = None
    rows = ((at, cells) for at in range(len(table.rows)) if (cells := [*filter(None, table.texts(at))]))
    top = [row for _, row in zip(range(_ROWS_ABOVE), rows, strict=False)]
    width = sorted(len(cells) for _, cells in top)[len(top) // 2] if top else 0
    titled = False
    for at, cells in top:
        if headers.by_content and any(map(motor_rank, cells)):
            # One cell above a table of several columns is a title, even if it names a motor.
            if len(cells) > 1 or width == 1 or found is not None:
                break
            titled = True
            continue
        score = headers.score(cells) + 100 * (named is not None and key(named) in map(key, cells))
        # A header in a language that we do not know is a full first row of mere words.
        wordy = headers.by_content and not titled and len(cells) >= max(width, 2)
        wordy = wordy and not re.search(r"\d", "".join(cells))
        figure = _FIGURE.match if headers.by_content and score < 100 else _NUMBER.fullmatch
        if (score > 1 or wordy or score) and not (score in (1, 101) and any(map(figure, cells))):
            rank = (len(cells) * 2 > width, score, len(cells))
            if best is None or rank > best:
                best, found = rank, at
    return found


def header_names(table: Table, headers: Headers, at: int) -> tuple[int, int, list[str]]:
    """The first and last row of the header that has row `at`, and its names: "Brake" above "Torque" is one."""
    alone = table.texts(at)
    best = _exactness(headers, alone), at, at, alone
    for upper in (at - 1, at) if headers.by_content else ():
        above, below = table.texts(upper), table.texts(upper + 1)
        filled = [column for column, name in enumerate(above) if name]
        names = [name for name in (*above, *below) if name]
        if filled in ([], [0]) or not any(below) or not all(is_name(n) and not motor_rank(n) for n in names):
            continue
        joined = _joined(table, headers, upper, above, below)
        known = [bool(_A_UNIT.fullmatch(name) or headers.role(name)) for name in below if name]
        # The first article of a list may be all words too.
        if upper == at and sum(known) * 2 <= len(known):
            continue
        if (exactness := _exactness(headers, joined)) >= best[0] + (upper < at):
            best = exactness, upper, upper + 1, joined
    return best[1:]


def _joined(table: Table, headers: Headers, upper: int, above: list[str], below: list[str]) -> list[str]:
    """A name above spans its merged cells or, in a file that has none, the columns up to the next name."""
    width = max(len(above), len(below))
    above, below = (row + [""] * (width - len(row)) for row in (above, below))
    spans = {left: right for (top, left), (_, right) in table.merged if top == upper}
    names, group, reach = [], "", -1
    for column, (top, low) in enumerate(zip(above, below, strict=True)):
        if top:
            group, reach = top, spans.get(column, column if spans or not low else width)
        if _A_UNIT.fullmatch(low):
            low = f"[{low.strip('()[]')}]"
        name = f"{group} {low}".strip() if column <= reach and low != group else low
        names.append(name if headers.role(name) or not headers.role(low) else low)
    return names


def _exactness(headers: Headers, names: Sequence[str]) -> int:
    roles = {headers.role(name) for name in names if name}
    return len(roles - {None}) + 2 * len(roles.difference(_VAGUE))


def named_column(column: str, header: Sequence[str], width: int) -> int | None:
    """The index of a column given by its header, its number from 1, or its spreadsheet letters."""
    names = [key(cell) for cell in header]
    if column.strip() in header:
        return header.index(column.strip())
    if key(column) and key(column) in names:
        return names.index(key(column))
    index = -1
    if re.fullmatch(r"[0-9]{1,5}", column):
        index = int(column) - 1
    elif re.fullmatch(r"[A-Za-z]{1,2}", column):
        index = column_number(column) - 1
    return index if 0 <= index < width else None


def no_such_column(column: str, headers: Sequence[str], name: str) -> InputError:
    """The error for a named column that no sheet has."""
    return InputError(f"has no column {quoted(column)}{did_you_mean(column, filter(None, headers))}", name)
