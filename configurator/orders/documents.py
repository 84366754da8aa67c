"""Gathers the rows of a table or the lines of a text into drives: in a quote, a drive is a block of lines."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import partial
from itertools import chain, takewhile

from configurator.designations.bearing import bearing, is_general, is_plain_data, names_a_brake
from configurator.designations.cells import TEXTS
from configurator.designations.gears import gear_within
from configurator.designations.motors import find_motors, motor_rank
from configurator.designations.reader import BRAKE_PART
from configurator.orders.details import Details, prepare, segments
from configurator.orders.entry import Entry
from configurator.orders.labels import Headers, stems
from configurator.orders.pages import without_furniture
from configurator.orders.table import OrderLine, add_cell

_BRAKE_LABELS = ("brake", "braking_torque", "voltage", "control")
_NOT_TECHNICAL = (None, "other", "remark", "unread", "designation", "replaces")
# How much further right than its item a line must start to be indented, and the next item's number may.
_INDENT, _NEXT_ITEM = 1, 4
# With more words, a line is a sentence.
_WORDS_OF_A_NAME = 7
_LOOK_AHEAD = 60
_MOST_STRAYS = 20


@dataclass(slots=True)
class _Record:
    entries: list[Entry]
    motor: Entry | None
    # Lines since its last one that belong to it if it goes on.
    passed: list["_Record"] = field(default_factory=list)
    details: Details | None = None
    absorbed: bool = False


@dataclass
class Gathered:
    lines: list[tuple[int, OrderLine]]
    # Lines that speak of a brake or its site and belong to no drive.
    strays: list[Entry]
    # Lines that speak of all drives.
    general: list[Entry]


def gather(entries: Sequence[Entry], headers: Headers, is_document: bool) -> Gathered:
    """In a list every row is a line. In a document only drives are, and the items that may be one."""
    if is_document:
        entries = without_furniture(entries, partial(_is_technical, headers))
    return _Gatherer(entries, headers).run(is_document)


def _is_technical(headers: Headers, entry: Entry) -> bool:
    """Whether it has a label for something that a drive has."""
    labels = [label for label, _ in segments(entry.whole, headers) if label]
    return any(headers.role(label) not in _NOT_TECHNICAL or "brake" in stems(label) for label in labels)


class _Gatherer:
    def __init__(self, entries: Sequence[Entry], headers: Headers) -> None:
        self._entries, self._headers = entries, headers
        self._is_technical = partial(_is_technical, headers)
        self._records: list[_Record] = []
        self._open: _Record | None = None
        # The label with which each drive begins, where that comes before the designation.
        self._opener = ""
        # Whether the line before was the open record's, or one that it may still take.
        self._unbroken = False
        self._general: list[Entry] = []

    def run(self, is_document: bool) -> Gathered:
        for at, entry in enumerate(self._entries):
            self._unbroken = self._unbroken and not entry.after_gap
            if entry.has_motor:
                self._take_motor(entry)
            else:
                self._take_other(entry, at)
        is_document = is_document or any(
            r.motor and r.details and len(r.entries) > 1 + r.details.was_wrapped and r.motor.is_item is None
            for r in self._records
        )
        gathered = Gathered([], [], self._general)
        for record in self._records:
            if record.absorbed:
                continue
            line = self._line(record)
            if record.motor or not is_document or self._may_be_a_drive(record, line):
                gathered.lines.append((record.entries[0].at, line))
            elif len(gathered.strays) < _MOST_STRAYS:
                gathered.strays += [entry for entry in record.entries if bearing(entry.whole) > 1][:1]
        return gathered

    def _begin(self, entry: Entry) -> None:
        self._open, self._unbroken = _Record([entry], entry if entry.has_motor else None), True
        self._records.append(self._open)

    def _take_motor(self, entry: Entry) -> None:
        record = self._open
        if record and record.motor and self._names_it_again(record, entry):
            self._details(record).add_designation(entry.whole)
            record.entries.append(entry)
        elif record and not record.motor and self._awaits(record, entry):
            if not any(other.motor for other in self._records[-_LOOK_AHEAD:]):
                self._opener = self._label(record.entries[0]) if self._is_technical(record.entries[0]) else ""
            above, record.entries, record.motor, record.details = record.entries, [], entry, None
            details = self._details(record, above)
            details.was_wrapped = details.was_wrapped or above[-1].whole.endswith("/")
            record.entries, self._unbroken = [*above, entry], True
        else:
            self._begin(entry)

    def _take_other(self, entry: Entry, at: int) -> None:
        record = self._open
        if not entry.numbering and is_general(entry.whole):
            self._general.append(entry)
            self._unbroken = False
        elif entry.is_of_the_page or (entry.is_of_the_trade and not self._is_technical(entry)):
            self._records.append(_Record([entry], None))
            if record:
                record.passed.clear()
            # A price within an indented block does not end it.
            self._unbroken = self._unbroken and record is not None and self._is_indented(record, entry)
        elif self._is_next_item(entry) or self._opens_a_block(entry, at) or self._is_next_brake(entry, at):
            self._begin(entry)
        elif record and self._belongs(record, entry):
            for other in record.passed:
                other.absorbed = True
                self._add(record, other.entries[0])
            record.passed.clear()
            self._add(record, entry)
            self._unbroken = True
        elif self._is_technical(entry) or entry.names_an_article:
            self._begin(entry)
        else:
            self._records.append(loose := _Record([entry], None))
            if record and self._unbroken and entry.is_item is None and not self._has_a_margin(record):
                record.passed.append(loose)
            else:
                self._unbroken = False

    def _add(self, record: _Record, entry: Entry) -> None:
        details = self._details(record)
        record.entries.append(entry)
        if not self._headers.features.keys().isdisjoint(entry.line.cells) and not self._label(entry):
            for name, cell in entry.line.cells.items():
                if name != "designation":
                    add_cell(details.cells, name, cell)
            text = entry.line.cells.get("designation", "")
        else:
            text = entry.whole
            for name in filter(entry.line.cells.get, ("figure", "number")):
                add_cell(details.cells, name, entry.line.cells[name])
        for line in text.splitlines():
            details.add_line(line)

    def _details(self, record: _Record, above: Sequence[Entry] = ()) -> Details:
        if record.details is None:
            first = record.motor or record.entries[0]
            record.details = details = Details(self._headers, {})
            for entry in above:
                (details.add_line if self._label(entry) or entry is not above[0] else details.add_heading)(entry.whole)
            if first.is_item is None and (self._label(first) or not record.motor):
                details.add_designation(first.whole)
            else:
                details.cells |= first.line.cells
                head, *rest = details.cells.pop("designation", first.line.text).splitlines() or [""]
                details.add_designation(head)
                for line in rest:
                    (details.add_designation if motor_rank(line) else details.add_line)(line)
        return record.details

    def _line(self, record: _Record) -> OrderLine:
        first, line = record.entries[0], (record.motor or record.entries[0]).line
        if record.details and len(record.entries) > 1:
            line.line, line.page = first.line.line, first.line.page
            record.details.close()
            line.cells = record.details.cells
            line.text = record.details.designation if record.details.was_wrapped else line.text
            if record.details.designation != line.text:
                line.cells["designation"] = record.details.designation
        elif not record.motor and first.is_item is None and (self._label(first) or "\t" not in first.whole.strip()):
            line.cells = {}
            prepare(line, self._headers, first.whole.strip())
        else:
            prepare(line, self._headers, line.cells.get("designation", line.text))
        return line

    def _label(self, entry: Entry) -> str:
        return self._label_of(entry.whole)

    def _label_of(self, line: str) -> str:
        found = segments(line, self._headers)
        return found[0].label if found else ""

    def _is_next_item(self, entry: Entry) -> bool:
        style, record = entry.numbering, self._open
        if entry.is_item is not None:
            # The value behind a label may lie under the header of the prices.
            return bool(style) and not (self._is_technical(entry) and entry.whole.strip().count("\t") == 1)
        if not style or not record or entry.is_heading:
            return bool(style)
        earlier = record.entries[0].numbering
        if record.motor and not earlier and self._unbroken and self._label(entry) and len(record.entries) > 1:
            # The item's number stands in the middle of its block.
            return self._headers.role(self._label(entry)) in ("designation", "motor", "other")
        if earlier and entry.indent > record.entries[0].indent + _NEXT_ITEM:
            return False
        return (style == "apart" and not is_plain_data(entry.whole)) or earlier == style or names_a_brake(entry.whole)

    def _opens_a_block(self, entry: Entry, at: int) -> bool:
        """Whether it is the first of the labelled lines above a designation."""
        if not (self._open and self._open.motor and (label := self._label(entry))):
            return False
        if label == self._opener:
            return True
        for later in self._entries[at + 1 : at + _LOOK_AHEAD] if entry.after_gap else ():
            if later.after_gap or not self._label(later) or later.numbering:
                return False
            if later.has_motor:
                return not self._names_it_again(self._open, later)
        return False

    def _is_next_brake(self, entry: Entry, at: int) -> bool:
        """Whether it is a spare brake after another, or above labelled lines of a kind that the open record has."""
        record = self._open
        if not record or not self._starts_with_a_brake(entry) or self._is_indented(record, entry):
            return False
        if not record.motor and self._starts_with_a_brake(record.entries[0]):
            return True
        if not record.motor or (details := self._details(record)).awaits(entry.whole):
            return False
        below = takewhile(lambda later: not later.has_motor, self._entries[at + 1 : at + _LOOK_AHEAD])
        lines = chain(entry.whole.splitlines()[1:], (later.whole for later in below))
        roles = {label: self._headers.role(label) for label in takewhile(bool, map(self._label_of, lines))}
        repeated = any(roles.get(self._label(earlier), "") is None for earlier in record.entries[-_LOOK_AHEAD:])
        return repeated or any(role in _BRAKE_LABELS and role in details.cells for role in roles.values())

    def _starts_with_a_brake(self, entry: Entry) -> bool:
        line = entry.whole.strip().partition("\n")[0]
        return names_a_brake(line) and not self._label_of(line)

    def _is_indented(self, record: _Record, entry: Entry) -> bool:
        return entry.is_item is None and entry.indent > record.entries[0].indent + _INDENT

    def _has_a_margin(self, record: _Record) -> bool:
        """Whether the record's lines are indented, so that one that is not is none of them."""
        return len(record.entries) > 1 and self._is_indented(record, record.entries[-1])

    def _belongs(self, record: _Record, entry: Entry) -> bool:
        details, text = self._details(record), entry.whole
        if details.continues(text) or (self._is_indented(record, entry) and (self._unbroken or bearing(text))):
            return True
        if self._unbroken and details.awaits(text):
            return True
        own_brake = names_a_brake(text) and not self._label(entry)
        if own_brake and (names_a_brake(details.designation) or not re.match(r"\W*\D{3}", text.strip())):
            # Only on a nameplate does a line of the drive name its brake again.
            return len(record.entries) > 1 and self._unbroken and not self._has_a_margin(record)
        is_block = len(record.entries) > 1 or record.entries[0].numbering != ""
        if self._is_technical(entry):
            return True
        if not is_block and gear_within(entry.plain):
            return False
        if not is_block and BRAKE_PART.search(entry.plain) and len(text.split()) <= _WORDS_OF_A_NAME:
            return False
        in_columns = any(name in self._headers.features or name in TEXTS for name in entry.line.cells)
        if in_columns and entry.is_item is not None and not entry.line.cells.get("designation"):
            return self._unbroken
        if is_plain_data(text):
            return True
        if not self._unbroken or self._has_a_margin(record):
            return False
        return bearing(text) > 1 or bool(self._label(entry)) or (len(record.entries) > 1 and bearing(text) > 0)

    def _names_it_again(self, record: _Record, entry: Entry) -> bool:
        """As "Motor type: DRN80M4" does within its drive's block, or "Replaces: DT80N4"."""
        if entry.is_item or not record.motor or (isinstance(entry.text, str) and ":" not in entry.text):
            return False
        if entry.is_item is not None and len(record.entries) == 1 and ":" not in entry.line.text:
            return False
        label = self._label(entry)
        role = self._headers.role(label) if label else None
        if role == "replaces" or not (role in ("motor", "designation") or (label and self._is_indented(record, entry))):
            return role == "replaces"
        names = [{motor.name for motor in find_motors(each.plain)} for each in (entry, record.motor)]
        return names[0] == names[1] and label != self._label(record.motor)

    def _awaits(self, record: _Record, entry: Entry) -> bool:
        """Whether the record is the beginning of this motor's drive."""
        first, last = record.entries[0], record.entries[-1]
        if entry.numbering:
            return False
        if last.whole.endswith("/") and gear_within(last.plain):
            return True
        if first.numbering:
            further = entry.indent > first.indent + _INDENT
            return further or first.is_heading or (first.numbering == "apart" and bool(self._label(entry)))
        if self._starts_with_a_brake(first):
            return False
        coded = re.search(r"[A-Z]\d", first.plain) is not None
        return self._is_technical(first) or (first.is_heading and not coded and self._unbroken)

    def _may_be_a_drive(self, record: _Record, line: OrderLine) -> bool:
        first = record.entries[0]
        if not line.cells.keys().isdisjoint(_BRAKE_LABELS) and (first.numbering or self._is_technical(first)):
            return True
        if first.numbering:
            return first.names_an_article or any(names_a_brake(entry.whole) for entry in record.entries)
        return is_plain_data(first.whole) and names_a_brake(first.whole)
