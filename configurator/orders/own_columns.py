"""The columns that this product has written into a table, which are never read as the order."""

from collections.abc import Sequence

from configurator.designations.motors import motor_rank
from configurator.orders.table import TITLES
from configurator.status import Status

_STATUSES = {*Status.__members__, "not_applicable", "unrecognized"}
# A user's own table may have these too.
_COMMON_TITLES = ("status", "reasons", "notes")
# The prose in the results of `find`, `best` and `plant`.
_PROSE = ("name", "axes", "estimated", "limiting_check", "reasons", "notes")

Rows = Sequence[list[str]]


def _cells(sample: Rows, at: int) -> set[str]:
    return {row[at] for row in sample if at < len(row) and row[at]}


def _holds_statuses(sample: Rows, at: int) -> bool:
    return bool(cells := _cells(sample, at)) and cells <= _STATUSES


def old_verdicts(header: list[str], sample: Rows) -> dict[int, str]:
    """The columns of an annotated copy. Their user may have moved or deleted some, and may have a "status" too."""
    if not header:
        width = max(map(len, sample), default=0)
        starts = range(max(width - len(TITLES), 1), width)
        return next((dict(enumerate(TITLES, at)) for at in starts if _holds_statuses(sample, at)), {})
    names = [cell.casefold() for cell in header]
    found: dict[int, str] = {}
    for run in _runs(names):
        titles = {names[at] for at in run}
        distinct = any(header[at] in TITLES and header[at] not in _COMMON_TITLES for at in run)
        cited = "reasons" in titles and any("(SEW " in cell for at in run for cell in _cells(sample, at))
        several = len(run) > 1 and bool(titles - {"status", "notes"})
        if distinct or cited or several or _holds_statuses(sample, run[0]):
            found |= {at: names[at] for at in run}
    return found


def _runs(names: list[str]) -> list[list[int]]:
    """Neighbouring columns with our titles in our order."""
    runs: list[list[int]] = []
    for at, name in enumerate(names):
        if name in TITLES and runs and runs[-1][-1] == at - 1 and TITLES.index(name) > TITLES.index(names[at - 1]):
            runs[-1].append(at)
        elif name in TITLES:
            runs.append([at])
    return runs


def order_column(header: list[str], sample: Rows) -> int | None:
    """The column of order lines, if the table is one of our results."""
    if "order" not in header or {"variant", "limiting_check"}.isdisjoint(header):
        return None
    cells = _cells(sample, at := header.index("order"))
    return at if cells and all(map(motor_rank, cells)) else None


def prose_columns(header: list[str]) -> set[int]:
    """Of one of our results."""
    return {at for at, name in enumerate(header) if name in _PROSE}
