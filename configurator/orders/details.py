"""Sorts the lines about one drive: its designation, however it is wrapped, "label : value" lines, and free text."""

import re
from functools import lru_cache
from typing import NamedTuple

from configurator.designations.bearing import bearing, is_plain_data, wrapped
from configurator.designations.cells import TEXTS
from configurator.designations.gears import gear_within
from configurator.designations.motors import motor_rank
from configurator.designations.spelling import latin, tidy
from configurator.orders.bare_figures import BARE_NUMBER
from configurator.orders.labels import Headers, is_name, stems
from configurator.orders.table import OrderLine, add_cell

_COLON = re.compile(r"(?<![\s.])[\s.]*+(?:：|:(?!\d)|(?<!\d):)\s*|(?<![\s.])\s*+\.{4,}\s*")
_APART = re.compile(r"\s*\t\s*|\s{2,}|\s*[;|]\s+")
# A comma before the next label. One before a label's own unit has no figure before it.
_NEXT_LABEL = re.compile(r"([\d:][^,;|\d:]*)[,;|]\s*(?=[^\W\d][^:;\d]{1,40}: )")
_EQUALS = re.compile(r"([^=]{2,}[^= ]) *= *([^=]*)")
_BULLET = re.compile(r"^[-–•*·>]\s+")
_PRICE = re.compile(r"[€$£]? ?\d{1,3}(?:[.,' ]?\d{3})*(?:[.,]\d\d|,-) ?(?:[A-Z]{3}|[€$£])?")
_COUNT = re.compile(r"\d{1,6}[.)]?")
_BARE_VOLTS = re.compile(r"(\d{2,3}) ?V?")
_ONE_SUPPLY = re.compile(r"[^/]*[AD]C[^/]*", re.IGNORECASE)
_SLASH = re.compile(r"/(?![^(\[]*[)\]])")
_LONGEST = 2000
_GENERAL = {"any_torque": "braking_torque", "any_voltage": "voltage", "designation": "brake"}
_OF_A_FIGURE = ("braking_torque", "voltage", "any_torque", "any_voltage", "power", "speed", "ratio", "rating")
# Without a word for the brake, these labels are as often about something else.
_LOOSE = {"control": "remark", "design": "design_text", "cutoff": "remark", "designation": "remark", "zone": "ex_text"}


class Segment(NamedTuple):
    """A value with its label, or free text without one."""

    label: str
    value: str


@lru_cache(1 << 12)
def segments(line: str, headers: Headers) -> tuple[Segment, ...]:
    """A label ends at a colon, and a known one at a gap too. Prices and the counts beside them are left out."""
    line = _NEXT_LABEL.sub("\\1\t", _COLON.sub(": ", _BULLET.sub("", line.strip()[:_LONGEST])))
    fields = [field for field in _APART.split(line) if field]
    if len(fields) > 1 and _PRICE.fullmatch(fields[-1]):
        while len(fields) > 1 and (_PRICE.fullmatch(fields[-1]) or _COUNT.fullmatch(fields[-1])):
            if len(fields) == 2 and is_name(fields[0]):
                break
            fields.pop()
        if len(fields) > 2 and headers.role(fields[-1]) == "other":
            fields.pop()
    found: list[Segment] = []
    for at, field in enumerate(fields):
        label, colon, value = field.partition(": ")
        # A symbol such as the i of "i=19,58 M1A" labels one figure, and not the rest of the field.
        if not colon and (named := _EQUALS.fullmatch(field)) and is_name(named[1]) and headers.role(named[1]):
            label, colon, value = named[1], "=", named[2]
        if colon and re.search(r"[^\W\d]", label) and not motor_rank(label):
            found.append(Segment(label, value))
        elif found and found[-1].label and not found[-1].value:
            found[-1] = Segment(found[-1].label, field)
        elif at + 1 < len(fields) and is_name(field) and len(field) > 2 and headers.role(field):
            found.append(Segment(field, ""))
        elif found and found[-1].label:
            found[-1] = Segment(found[-1].label, f"{found[-1].value} {field}")
        elif found or not (_COUNT.fullmatch(field) and len(fields) > 1):
            found.append(Segment("", field))
    return tuple(found)


class Details:
    """Takes the lines of a drive in their order."""

    def __init__(self, headers: Headers, cells: dict[str, str]) -> None:
        self._headers = headers
        self.cells = cells
        self.designation = ""
        self.was_wrapped = False
        # Whether no other line has come between the designation and this one.
        self._runs_on = False
        # `heading` under a line that says only "Brake", and `label` after a line about the brake.
        self._of_the_brake = ""
        # A label whose value may be on the next line, and whether it counts as free text if it is not.
        self._waiting, self._is_a_word = "", False
        # Free text that the next line may continue, and what it is read as.
        self._sentence, self._place = "", "remark"

    def add_designation(self, line: str) -> None:
        """What is not labelled as something else stays with it."""
        self.close()
        kept = []
        for label, value in segments(line, self._headers):
            role = self._headers.role(label) if label else None
            if role == "replaces" and self.designation:
                add_cell(self.cells, "unread", f"{label}: {value}")
            elif role and value and role != "designation" and not motor_rank(value):
                self._add_labelled(label, value)
            else:
                kept.append(f"{label}: {value}" if label and role not in ("designation", "motor") else value)
        self.designation = " ; ".join(filter(None, (self.designation, " ".join(kept))))
        self._runs_on = True

    def add_heading(self, line: str) -> None:
        """The line of an item above its designation, which mostly just describes the drive."""
        for label, value in segments(line, self._headers):
            if label:
                self._add_labelled(label, value)
            elif gear_within(latin(tidy(value))):
                add_cell(self.cells, "gear_unit", value)
            elif bearing(value):
                add_cell(self.cells, "remark", value)

    def continues(self, line: str) -> str | None:
        """The designation with this line, if that is the rest of it."""
        found = segments(line, self._headers) if self._runs_on else ()
        if not found or found[0].label:
            return None
        return wrapped(self.designation, found[0].value)

    def awaits(self, line: str) -> bool:
        """Whether the line is the value of a label that stands alone above it."""
        found = segments(line, self._headers) if self._waiting else ()
        return bool(found) and not found[0].label and not is_name(found[0].value)

    def close(self) -> None:
        """Neither a value nor the rest of a sentence follows."""
        if text := self._sentence:
            add_cell(self.cells, self._place if bearing(text) or is_plain_data(text) else "unread", text)
        if self._waiting and self._is_a_word:
            add_cell(self.cells, "remark" if bearing(self._waiting) else "unread", self._waiting)
        self._waiting, self._is_a_word, self._sentence = "", False, ""

    def add_line(self, line: str) -> None:
        found = segments(line, self._headers)
        if whole := self.continues(line):
            self.designation, self.was_wrapped, found = whole, True, found[1:]
        elif self.awaits(line):
            found, self._is_a_word = (Segment(self._waiting, found[0].value), *found[1:]), False
        free = " ".join(value for label, value in found if not label)
        if (free[:1].islower() or free[:1].isdigit()) and self._sentence[-1:].islower():
            free, self._sentence = f"{self._sentence} {free}", ""
        self.close()
        if free:
            self._add_free(free)
        for label, value in found:
            if label:
                self._runs_on = False
                self._add_labelled(label, value)

    def _add_free(self, text: str) -> None:
        role = self._headers.listed_role(text) if is_name(text) else None
        if role in ("brake", "brake_text", "motor", "gear_unit"):
            self._of_the_brake, self._runs_on = "heading" * role.startswith("brake"), False
            add_cell(self.cells, "remark", text)
        elif is_name(text) and len(text) > 2 and self._headers.role(text) in _OF_A_FIGURE:
            self._waiting, self._is_a_word, self._runs_on = text, True, False
        elif self._runs_on and (is_plain_data(text) or _breaks_a_label(self.designation, text)):
            self.designation += f" {text}"
        else:
            self._runs_on = False
            self._sentence, self._place = text, "brake_text" if self._of_the_brake == "heading" else "remark"

    def _add_labelled(self, label: str, value: str) -> None:
        if not value:
            self._waiting = label
            heading = self._headers.role(label) in ("brake", "brake_text")
            self._of_the_brake = "heading" if heading else self._of_the_brake
            return
        for name, text in self._parted(label, value):
            role = self._role(name, text)
            if role == "figure":
                text = text.rstrip("V ")
            elif (unit := self._headers.other_unit(name, role)) and text[-1].isdigit():
                text = f"{text} {unit}"
            if role == "unread" and not self._headers.role(name) and BARE_NUMBER.fullmatch(text):
                add_cell(self.cells, "number", text)
            if role in ("unread", "remark") and self._headers.role(name) != "remark":
                text = f"{name}: {text}"
            if role:
                add_cell(self.cells, role, text)

    def _parted(self, label: str, value: str) -> list[tuple[str, str]]:
        """ "Brake voltage / torque : 400 AC / 10" is two labels with their values."""
        names = [name.strip(" -") for name in _SLASH.split(label)]
        if len(names) > 1 and "brake" in stems(label):
            names = [name if stems(name) & {"brake", "drive"} else f"brake {name}" for name in names]
        roles = [self._headers.role(name) for name in names]
        if len(names) > 1 and len(set(roles)) == len(roles) and "ambient_min" not in roles:
            for values in (value.split(" / "), value.split("/")):
                if len(values) == len(names) and all(map(str.strip, values)):
                    return list(zip(names, map(str.strip, values), strict=True))
        return [(label, value)]

    def _role(self, label: str, value: str) -> str:
        """Empty for a figure of the motor or of the trade, which is understood and not needed."""
        role, found = self._headers.role(label), stems(label)
        above, self._of_the_brake = self._of_the_brake, self._of_the_brake or "label"
        if role in _GENERAL and above:
            if above == "heading" or role == "any_torque" or (role == "any_voltage" and _ONE_SUPPLY.fullmatch(value)):
                return _GENERAL[role]
            if role == "any_voltage" and _BARE_VOLTS.fullmatch(value):
                return "figure"
        if not found & {"brake", "rectifier"} and role not in ("braking_torque", "voltage", "manual_release"):
            if role == "control" and above:
                return role
            self._of_the_brake = ""
            role = _LOOSE.get(role or "", role)
        if role in ("rating", "other", "replaces"):
            return "remark" if bearing(value) > 1 else "unread" if role == "replaces" else ""
        if role in self._headers.features or (role in TEXTS and role != "unread"):
            return role or ""
        return "remark" if bearing(f"{label} {value}" if role is None else value) > (role is not None) else "unread"


def _breaks_a_label(above: str, text: str) -> bool:
    """As "with a braking" and "torque of 20 Nm" do."""
    return above[-1:].islower() and not text[0].isupper() and "brake" in stems(" ".join(above.split()[-3:]))


def add_block(cells: dict[str, str], headers: Headers, text: str, name: str) -> None:
    """A cell beside the designation. It is read by its labels if it has known ones, and else as the text `name`."""
    lines = text.splitlines()
    labels = (label for line in lines for label, _ in segments(line, headers) if label)
    if not any(map(headers.role, labels)):
        add_cell(cells, name, text)
        return
    details = Details(headers, cells)
    for line in lines:
        details.add_line(line)
    details.close()


def prepare(line: OrderLine, headers: Headers, text: str) -> None:
    """Sorts out the text of a line that stands alone, if it has several lines, labels, or columns of its own."""
    if not (":" in text or "\n" in text or "  " in text or "：" in text):
        return
    details = Details(headers, line.cells)
    parts = [part for part in text.splitlines() if part.strip()]
    first = next((at for at, part in enumerate(parts) if motor_rank(part)), 0)
    for at, part in enumerate(parts):
        if at < first:
            details.add_heading(part)
        elif at == first or motor_rank(part):
            details.add_designation(part)
        else:
            details.add_line(part)
    details.close()
    if details.designation != line.text:
        line.cells["designation"] = details.designation
