"""Tables whose columns are made with spaces, as in a PDF or a printed list."""

import re
from collections.abc import Sequence

from configurator.designations.motors import motor_rank
from configurator.orders.labels import Headers, is_name

_FIELD = re.compile(r"\S+(?: \S+)*")
_OF_THE_BRAKE = {"brake", "braking_torque", "voltage", "control", "any_torque", "any_voltage", "options", "brake_text"}
_LINES_ABOVE = 80


def aligned_rows(lines: Sequence[str], headers: Headers) -> list[list[str]] | None:
    """The cells of each line, if a header has a column about the brake. Other texts read better as they are."""
    for at, line in enumerate(lines[:_LINES_ABOVE]):
        if len(upper := _names(line)) > 1:
            # The header may have a second line.
            lower = _names(lines[at + 1]) if at + 1 < len(lines) else []
            lower = lower if any(headers.role(name[0]) for name in lower) else []
            fields = lower + [name for name in upper if not any(_shared(name.span(), low) > 0 for low in lower)]
            roles = {name: headers.role(name[0]) for name in (*upper, *lower)}
            if not {"designation", "motor", "other"}.isdisjoint(roles.values()) and _OF_THE_BRAKE & {*roles.values()}:
                spans = sorted(name.span() for name in fields)
                first = next((name for name, role in roles.items() if role in ("designation", "motor")), upper[0])
                wide = max(range(len(spans)), key=lambda column: _shared(spans[column], first))
                above = [[text] if text.strip() else [] for text in lines[:at]]
                return above + [_cells(text.expandtabs(), spans, wide) for text in lines[at:]]
        elif "  " in line.strip() and motor_rank(line):
            break
    return None


def _names(line: str) -> list[re.Match[str]]:
    """The fields of a line, if all can be headers."""
    fields = list(_FIELD.finditer(line.expandtabs()))
    return fields if all(is_name(field[0]) and field[0][-1] != ":" for field in fields) else []


def _shared(span: tuple[int, int], field: re.Match[str]) -> int:
    return min(span[1], field.end()) - max(span[0], field.start())


def _cells(line: str, spans: list[tuple[int, int]], wide: int) -> list[str]:
    """A field is in the column whose header it shares most with, or else in the one in which it begins."""
    cells = [""] * len(spans)
    if ":" in line and not motor_rank(line):
        cells[wide] = line.strip()
        return cells
    if len(fields := _FIELD.findall(line)) == len(spans):
        return fields
    last = -1
    for field in _FIELD.finditer(line):
        shared = [_shared(span, field) for span in spans]
        column = max((at for at, (start, _) in enumerate(spans) if start <= field.start()), default=0)
        if max(shared) > 0 and (shared[column] <= 0 or field.start() > spans[column][0] + 1):
            column = shared.index(max(shared))
        if column <= last and max(shared) <= 0:
            column = min(last + 1, len(spans) - 1)
        cells[column], last = f"{cells[column]} {field[0]}".lstrip(), column
    return cells
