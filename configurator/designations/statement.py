"""What a piece of an order line states, and how the pieces add up."""

from dataclasses import dataclass, field
from typing import NamedTuple

Value = str | float

# A line cannot be trusted while one of these is in question.
DECISIVE = frozenset(
    {"motor", "brake", "braking_torque", "voltage", "control", "cutoff", "manual_release", "gear_type"}
    | {"design", "ex_category", "ambient", "ambient_min", "altitude", "monitoring", "control_rating"}
)
# A marking for gas and one for dust add up.
_FOR_BOTH = {
    frozenset({"3G", "3D"}): "3GD",
    frozenset({"3G", "3GD"}): "3GD",
    frozenset({"3D", "3GD"}): "3GD",
    frozenset({"3G-c", "3D-c"}): "3GD-c",
    frozenset({"CID2", "CIID2"}): "CICIID2",
}


class Refusal(NamedTuple):
    """Something that a line asks for, and that no configuration has."""

    rule: str
    message: str
    source: str


class Guess(NamedTuple):
    """Text that may or may not state a feature of the brake. Without `values`, it cannot be told what it states.

    The name `figure` is for a bare number, which may be a torque or a voltage.
    """

    name: str
    values: tuple[Value, ...]
    text: str
    # Whether it stands among the brake's data.
    near_brake: bool = False


@dataclass(slots=True)
class Statement:
    """The reading of a gear unit, of the text after a motor, of a cell, or of several of them together."""

    features: dict[str, tuple[Value, ...]] = field(default_factory=dict)
    # The text that gave each feature, to name it if another piece disagrees.
    written: dict[str, str] = field(default_factory=dict)
    parts: dict[str, Value] = field(default_factory=dict)
    options: tuple[str, ...] = ()
    not_understood: tuple[str, ...] = ()
    doubts: tuple[str, ...] = ()
    # Likely typos, each with its corrections.
    typos: tuple[tuple[str, list[str]], ...] = ()
    # Why the line cannot be judged at all.
    fault: str = ""
    # Whether words say that there is a brake; None if they say nothing.
    braked: bool | None = None
    refusals: tuple[Refusal, ...] = ()
    guesses: tuple[Guess, ...] = ()

    def state(self, name: str, values: tuple[Value, ...], text: str) -> None:
        """Narrow a feature to `values`. If earlier text rules them out, that text holds and this is in doubt."""
        earlier = self.features.get(name)
        if earlier is not None and name == "ex_system":
            # One motor may hold several certificates.
            values = tuple(dict.fromkeys(earlier + values))
        elif earlier is not None and (both := _FOR_BOTH.get(frozenset(map(str, earlier + values)))):
            values = (both,)
        elif earlier is not None and earlier != values:
            values = _both_designs(earlier, values) if name == "design" else tuple(v for v in earlier if v in values)
        if values:
            self.features[name] = values
            self.written[name] = text
        else:
            self.doubt(name, text)

    def name_part(self, name: str, value: Value) -> None:
        """Record a part as it is written. A size is more exact than its family."""
        if name not in self.parts or (name == "brake" and str(self.parts[name]).isalpha()):
            self.parts[name] = value

    def skip(self, text: str) -> None:
        """Report text that was not understood."""
        self.not_understood += (text,)

    def doubt(self, name: str, text: str) -> None:
        """Report text that leaves a feature in question."""
        self.skip(text)
        self.doubts += (name,)

    def guess(self, name: str, values: tuple[Value, ...], text: str, near_brake: bool = False) -> None:
        self.guesses += (Guess(name, values, text, near_brake),)

    def copy(self) -> "Statement":
        texts = (self.options, self.not_understood, self.doubts, self.typos, self.fault, self.braked)
        return Statement(
            self.features.copy(), self.written.copy(), self.parts.copy(), *texts, self.refusals, self.guesses
        )

    def add(self, other: "Statement") -> None:
        """Take in a later piece of the same line."""
        if self.features.keys().isdisjoint(other.features):
            self.features.update(other.features)
            self.written.update(other.written)
        else:
            for name, values in other.features.items():
                self.state(name, values, other.written[name])
        for name in other.parts:
            self.name_part(name, other.parts[name])
        if other.options or other.not_understood or other.doubts or other.typos or other.fault:
            self.options += other.options
            self.not_understood += other.not_understood
            self.doubts += other.doubts
            self.typos += other.typos
            self.fault = self.fault or other.fault
        if other.refusals or other.guesses:
            self.refusals += other.refusals
            self.guesses += other.guesses
        if other.braked is not None:
            self.braked = self.braked or other.braked


def _both_designs(first: tuple[Value, ...], second: tuple[Value, ...]) -> tuple[Value, ...]:
    """Safety and Ex marks add up; only `standard` contradicts them."""
    return () if "standard" in first + second else ("ex_safety",)
