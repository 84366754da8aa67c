"""What each column under one header holds, and the cells of a row by that."""

import re
from collections.abc import Sequence
from difflib import get_close_matches
from functools import cache, cached_property

from configurator.designations.bearing import bearing, is_code
from configurator.designations.cells import NO, TEXTS, YES
from configurator.designations.motors import find_motors
from configurator.designations.spelling import SPELLING, key, latin, tidy
from configurator.errors import InputError, quoted
from configurator.model.features import Feature
from configurator.orders.bare_figures import BARE_NUMBER, BareFigures
from configurator.orders.content import Content, content
from configurator.orders.details import add_block
from configurator.orders.labels import Headers, bare, is_no_name, stems
from configurator.orders.own_columns import old_verdicts, order_column, prose_columns
from configurator.orders.table import add_cell

_MOTOR_SUPPLY = re.compile(r"\d\s*V?\s*[ΔD]?\s*/\s*\d|HZ|ГЦ|3\s*[X~]", re.IGNORECASE)
_BRAKE_SUPPLY = re.compile(r"AC|DC|^24\s*V?$", re.IGNORECASE)
_ZONE = re.compile(r"(?:2[012]|[012])(?:\W+2[012]?)?|\D*")
# Most cells are figures and article numbers, which this rules out quickly.
_WORTH_READING = re.compile(r"[^\W\d_]{2}|\d ?[VВ°区]|^#").search
_BY_NAME = {"any_voltage": "voltage", "any_torque": "braking_torque"}
_RATINGS = ("rating", "power", "speed")
# Such a name does not say what a number under it is.
_OF_WORDS = ("designation", "remark", "options")
_FAMILIES = frozenset(SPELLING["brakes"]["families"])
_COLUMNS_COMPARED = 200


class Layout:
    """`sample` has the first rows under the header. `named` is the column of designations, if the user names one."""

    def __init__(self, header: list[str], sample: Sequence[list[str]], headers: Headers, named: int | None) -> None:
        self.header, self._headers, self._sample = header, headers, sample
        self.old_verdicts = old_verdicts(header, sample) if headers.by_content else {}
        orders = order_column(header, sample) if headers.by_content and named is None else None
        self.is_a_result = orders is not None
        self.named = named = named if orders is None else orders
        ours = {*self.old_verdicts, *(prose_columns(header) if self.is_a_result else ())}
        self.roles = roles = [None if at in ours else headers.role(cell) for at, cell in enumerate(header)]
        for at in (at for at, role in enumerate(roles) if role == "zone"):
            # A plant has zones too.
            roles[at] = "ex_text" if all(_ZONE.fullmatch(cell) for cell in self._column(at)) else None
            roles[at] = roles[at] if any(cell.isdigit() for cell in self._column(at)) else None
        # Beside a power or a speed, a mere "voltage" or "torque" is the motor's, unless other columns are the brake's.
        self._of_the_brake = set(_RATINGS).isdisjoint(roles) or not {"braking_torque", "control"}.isdisjoint(roles)
        general = {"any_voltage": "voltage", "any_torque": "braking_torque" if self._of_the_brake else "any_torque"}
        self.features: list[tuple[int, str]] = []
        for at, role in enumerate(roles if len(header) > 1 or not headers.by_content else ()):
            name = role if role not in general else None if _BY_NAME[role] in roles else general[role]
            read = name in headers.features or (name in TEXTS and name not in ("remark", "unread"))
            if name and read and at != named:
                self.features.append((at, name))
        self._units = {at: unit for at, name in self.features if (unit := headers.other_unit(header[at], name))}
        self._taken = {at for at, name in self.features if name not in ("motor", "options")} | ours
        self._read = {at for at, _ in self.features}
        self._ticked = [at for at, role in enumerate(roles) if not role and self._is_ticked(at)]
        self.trade = [at for at, role in enumerate(roles) if role == "other"]
        self.counts = {at for at in self.trade if "price" not in stems(header[at])}
        self._names = {name for _, name in self.features}
        self._used = used = {at for at, name in self.features if name not in _RATINGS} | {named, *ours, *self._ticked}
        self._ignored = {
            at: cell for at, cell in enumerate(header) if cell and at not in used and roles[at] != "designation"
        }
        self._loose = [at for at, role in enumerate(roles) if role in _OF_WORDS or (not role and at not in used)]
        self._ours = ours
        self._in_another_language = named is None and {"designation", "motor", "brake"}.isdisjoint(roles)
        self._figures = cache(self._bare_figures)

    def _column(self, at: int) -> list[str]:
        return [row[at] for row in self._sample if at < len(row) and row[at]]

    def _is_ticked(self, at: int) -> bool:
        """Whether the column is named by a code such as HR, and says which drives have it."""
        code = self.header[at].lstrip("/")
        answers = {key(cell) for cell in self._column(at)}
        return self._headers.by_content and len(code) > 1 and is_code(code) and answers <= {"", code, *YES, *NO}

    def _bare_figures(self, at: int) -> str:
        """What the bare numbers are read as, in a column that is not read by its header."""
        unnamed = at >= len(self.header) or is_no_name(self.header[at]) or self._in_another_language
        if at >= _COLUMNS_COMPARED:
            return "number" if unnamed else ""
        if unnamed or self.roles[at] in _OF_WORDS:
            return self._bare.without_a_name(at)
        # A name that we do not know mostly is not the brake's, so it takes more to doubt it.
        if "braking_torque" not in self._names and self._bare.follows_the_brake(at):
            return "number"
        return "volts" if "voltage" not in self._names and self._bare.holds_voltages(at) else ""

    @cached_property
    def _bare(self) -> BareFigures:
        return BareFigures(self._sample, self._headers.product)

    @property
    def ignored(self) -> list[str]:
        """Complete once the rows are read, as some columns count only if a cell of theirs was passed over."""
        return [name for _, name in sorted(self._ignored.items())]

    def refuse_misspelt(self, place: str) -> None:
        """A column that nearly names a feature and holds its values. Ignored, it would leave the feature open."""
        features = self._headers.features
        lacking = {key(feature): feature for feature in features.keys() - self._names}
        for at, cell in enumerate(self.header[:_COLUMNS_COMPARED]):
            vague = self.roles[at] in (None, "brake_detail") and at != self.named and at not in self.old_verdicts
            if vague and (close := get_close_matches(bare(cell), lacking, 1, 0.8)):
                feature, cells = features[lacking[close[0]]], self._column(at)
                if cells and all(_is_listed(feature, value) for value in cells):
                    raise InputError(f"unknown column {quoted(cell)}; did you mean {feature.name}?", place)

    def contents(self, row: list[str]) -> list[tuple[Content, int]]:
        """The cells that may be the designation, each with its column."""
        return [(content(c), at) for at, c in enumerate(row) if at not in self._taken and _WORTH_READING(c)]

    def cells(self, row: list[str], source: int | None, held: list[tuple[Content, int]]) -> dict[str, str]:
        """All that the row says beside the designation in column `source`."""
        cells: dict[str, str] = {}
        for column, name in self.features:
            if column >= len(row) or column == source or not (cell := row[column]):
                continue
            if column in self._units and cell[-1].isdigit():
                cell = f"{cell} {self._units[column]}"
            if self.roles[column] == "any_voltage":
                if _MOTOR_SUPPLY.search(cell):
                    continue
                name = name if self._of_the_brake or _BRAKE_SUPPLY.search(cell) else "any_voltage"
            if name in cells:
                add_cell(cells, name, cell)
            else:
                cells[name] = cell
        if len(held) > 1 or source is None or self.named is not None:
            self._add_notes(row, source, held, cells)
        for column in self._ticked:
            if column < len(row) and row[column] and row[column][0] not in "-–—" and key(row[column]) not in NO:
                add_cell(cells, "options", self.header[column])
        if self._loose not in ([], [source]) or len(row) > len(self.header):
            self._add_bare_figures(row, source, cells)
        return cells

    def _add_bare_figures(self, row: list[str], source: int | None, cells: dict[str, str]) -> None:
        for column in (*self._loose, *range(len(self.header), len(row))):
            if column >= len(row) or column == source or column in self._ours or not (cell := row[column]):
                continue
            if BARE_NUMBER.fullmatch(cell) and (name := self._figures(column)):
                add_cell(cells, *(("remark", f"{cell} V") if name == "volts" else (name, cell)))
            elif column not in self._used and column not in self._ignored and not _is_read_by_content(cell):
                self._ignored[column] = "".join(self.header[column : column + 1]) or f"column {column + 1}"

    def _add_notes(
        self, row: list[str], source: int | None, held: list[tuple[Content, int]], cells: dict[str, str]
    ) -> None:
        notes = []
        for cell, column in held:
            role, name = self.roles[column] if column < len(self.roles) else None, cell.name
            if column - 1 == source and not any(self.roles) and row[column] in _FAMILIES:
                name = "brake_text"
            if column == source or column in self._read or not name:
                continue
            if name == "motor":
                if self.named is not None or source is None:
                    continue
                name = "unread" if role == "replaces" or cell.motor < 2 else _second_motor(row[source], row[column])
            elif name == "brake_figure":
                name = "remark" if any(self.roles) else "brake_text"
            if role in ("rating", "any_torque", "any_voltage", "unread", "replaces") and name == "remark":
                name = name if bearing(row[column]) > 1 else ""
            if name == "unread" and not cell.motor and not any(self.header[column : column + 1]):
                # An error value under no name may stand for anything.
                name = "any_torque"
            if name in ("brake_text", "remark") and ":" in row[column]:
                add_block(cells, self._headers, row[column], name)
            elif name == "brake_text":
                notes.append(row[column])
            elif name and not (name == "unread" and role == "other"):
                add_cell(cells, name, row[column])
        if notes:
            add_cell(cells, "brake_text", "; ".join(notes))


def _is_read_by_content(cell: str) -> bool:
    return cell in _FAMILIES or bool(_WORTH_READING(cell) and content(cell).name)


def _second_motor(designation: str, other: str) -> str:
    """The same motor once more adds to the line, and another one leaves it in doubt."""
    ours, theirs = ({motor.name for motor in find_motors(latin(tidy(text)))} for text in (designation, other))
    return "motor" if ours == theirs else "other_motor"


def _is_listed(feature: Feature, cell: str) -> bool:
    try:
        return feature.read(cell, suggest=False) in feature.codes
    except InputError:
        return False
