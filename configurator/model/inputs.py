"""What a request may state: its figures, and the machine templates that derive some of them."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from configurator.errors import InputError, did_you_mean, quoted, written
from configurator.model.entries import Entry, located
from configurator.model.expressions import Expression, parse
from configurator.model.rules import conditions
from configurator.model.units import read_quantity, refuse_grouping_point
from configurator.model.values import Value, as_text, literal, spelling

KEYS = (
    *("symbol", "title", "unit", "min", "above", "max", "choices", "aliases"),
    *("default", "assumed", "required", "also", "describes", "follows", "one_of", "stands_for", "refuse"),
)


@dataclass(frozen=True, eq=False)
class Refusal:
    """A stated figure is refused `when` this holds; with `written`, only if it is `bare` or looks `grouped`."""

    when: Expression
    written: str
    because: str

    @classmethod
    def from_entry(cls, entry: Entry) -> "Refusal":
        if entry.text("written") not in ("", "bare", "grouped"):
            raise entry.error("written", "expected bare or grouped")
        return cls(parse(entry.text("when", "True"), entry.at("when")), entry.text("written"), entry.text("because"))


@dataclass(frozen=True, eq=False)
class Input:
    key: str
    symbol: str
    title: str
    unit: str = ""
    least: float = -math.inf
    above: float = -math.inf
    most: float = math.inf
    choices: tuple[Value, ...] = ()
    aliases: Mapping[str, str] = field(default_factory=dict)
    default: Value | None = None
    assumed: bool = False
    required: bool = False
    also: tuple[str, ...] = ()
    # The feature whose one chosen value this figure belongs to.
    describes: str = ""
    # The input that this one is proportional to, so that a load case which changes one changes both.
    follows: str = ""
    # Inputs of the same `one_of` state one thing in different ways; a load case replaces them together.
    one_of: str = ""
    # The figure of ours that this one replaces.
    stands_for: Expression | None = None
    refusals: tuple[Refusal, ...] = ()
    place: str = ""

    @classmethod
    def from_entry(cls, entry: Entry) -> "Input":
        about = cls(
            key=entry.name,
            symbol=entry.text("symbol", entry.name.rpartition(".")[2]),
            title=entry.text("title", entry.name),
            unit=entry.text("unit"),
            least=entry.number("min", -math.inf),
            above=entry.number("above", -math.inf),
            most=entry.number("max", math.inf),
            choices=entry.values("choices"),
            aliases=entry.words("aliases"),
            assumed=entry.flag("assumed"),
            required=entry.flag("required"),
            also=entry.texts("also"),
            describes=entry.text("describes"),
            follows=entry.text("follows"),
            one_of=entry.text("one_of"),
            stands_for=parse(entry.text("stands_for"), entry.at("stands_for")) if "stands_for" in entry else None,
            refusals=tuple(map(Refusal.from_entry, Entry(entry.data, "refuse").each(("when", "written", "because")))),
            place=entry.place,
        )
        with located(entry.at("default"), f"{entry.name}.default"):
            return replace(about, default=about.read(entry.text("default"))) if "default" in entry else about

    @property
    def section(self) -> str:
        return self.key.rpartition(".")[0]

    @property
    def name(self) -> str:
        return self.key.rpartition(".")[2]

    def within(self, section: str) -> "Input":
        """A machine's input under the key that a request has for it."""
        return replace(self, key=f"{section}.{self.key}", also=tuple(f"{section}.{key}" for key in self.also))

    def read(self, raw: object) -> Value:
        if self.choices:
            known = {as_text(choice): choice for choice in self.choices}
            known |= {alias: literal(value) for alias, value in self.aliases.items()}
            for text, choice in known.items():
                if spelling(text) == spelling(written(raw)):
                    return choice
            raise InputError(f"unknown value {quoted(raw)}{did_you_mean(written(raw), known)}")
        number = read_quantity(raw, self.unit)
        if 1000 * number <= self.most:
            refuse_grouping_point(raw, self.unit)
        unit = "" if self.unit == "1" else f" {self.unit}"
        for wrong, bound, words in (
            (number < self.least, self.least, "at least"),
            (number <= self.above, self.above, "above"),
            (number > self.most, self.most, "at most"),
        ):
            if wrong:
                percent = "; for a percentage add %" if self.most == 1 < number <= 100 else ""
                raise InputError(f"must be {words} {as_text(bound)}{unit}, got {quoted(raw)}{percent}")
        return number


@dataclass(frozen=True, eq=False)
class MachineCase:
    name: str
    when: tuple[Expression, ...]
    steps: Mapping[str, Expression]


@dataclass(frozen=True, eq=False)
class Machine:
    name: str
    title: str
    inputs: Mapping[str, Input]
    needs: tuple[str, ...]
    cases: tuple[MachineCase, ...]
    # Keys of the application whose default no such machine has.
    assumes: tuple[str, ...] = ()

    @classmethod
    def from_entry(cls, entry: Entry) -> "Machine":
        cases = [
            MachineCase(case.name, conditions(case), _steps(case) | _steps(entry))
            for case in Entry(entry.data, "cases").each(("when", "steps"))
        ]
        return cls(
            entry.name,
            entry.text("title", entry.name),
            {item.name: Input.from_entry(item) for item in Entry(entry.data, "inputs").each(KEYS)},
            entry.texts("needs"),
            tuple(cases or [MachineCase("", (), _steps(entry))]),
            entry.texts("assumes"),
        )

    @property
    def derives(self) -> set[str]:
        return set(self.cases[0].steps)


def _steps(entry: Entry) -> dict[str, Expression]:
    steps = Entry(entry.data, "steps")
    return {name: parse(steps.text(name), steps.at(name)) for name in steps.data}
