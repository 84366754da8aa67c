"""Formulas and rules, and the YAML entries that state them."""

import ast
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property, lru_cache

from configurator.errors import did_you_mean, quoted
from configurator.model.entries import Entry
from configurator.model.expressions import Expression, Use, parse
from configurator.model.figures import DataTable, Symbol
from configurator.model.sources import Source
from configurator.model.values import Value, literal
from configurator.status import Status, read_status

SYMBOL_KEYS = ("title", "unit", "supply", "report", "worst")
_SHARED = ("title", "when", "source", "reading")
_KINDS = {
    "value": (*_SHARED, *SYMBOL_KEYS, "estimate"),
    "require": (*_SHARED, "needs", "subject", "otherwise", "message", "lacking", "margin", "remedies"),
    "note": (*_SHARED, "warning"),
    "matrix": (*_SHARED, "columns"),
}
_CELLS = {"yes": Status.valid, "no": Status.invalid, "limited": Status.on_request, "unknown": Status.unverified}
_PLACEHOLDER = re.compile(r"\{(\w+)\}")


@dataclass(frozen=True, eq=False)
class Formula:
    """One way to work out `name`. Of several, the first whose conditions hold counts."""

    name: str
    value: Expression
    when: tuple[Expression, ...]
    source: Source
    estimate: str = ""
    reading: str = ""


@dataclass(frozen=True, eq=False)
class Matrix:
    """The status of a feature's values, by the value of `column`. Those without a row are available."""

    feature: str
    column: str
    rows: Mapping[Value, Mapping[Value | None, Status]]
    other: Mapping[Value | None, Status]


@dataclass(frozen=True, eq=False)
class Rule:
    """Where `when` holds, it asks for `require`, a row of `table` or a cell of `matrix`; or it is a mere note."""

    id: str
    title: str
    place: str
    source: Source
    when: tuple[Expression, ...] = ()
    require: Expression | None = None
    table: DataTable | None = None
    matrix: Matrix | None = None
    needs: tuple[str, ...] = ()
    # What is left unchecked if it is skipped.
    subject: str = ""
    otherwise: Status = Status.invalid
    message: str = ""
    lacking: str = ""
    margin: bool = True
    warning: bool = False
    remedies: tuple[str, ...] = field(default=())
    reading: str = ""

    @property
    def is_note(self) -> bool:
        return self.require is None and self.table is None and self.matrix is None

    @property
    def uses(self) -> set[Use]:
        names = [*self.needs, *(self.table.keys if self.table is not None else ())]
        if self.matrix:
            names += filter(None, (self.matrix.feature, self.matrix.column))
        expressions = [*self.when, *([self.require] if self.require else [])]
        return {(name, frozenset[str]()) for name in names}.union(*(expression.uses for expression in expressions))

    @cached_property
    def sides(self) -> tuple[ast.expr, ast.expr] | None:
        """Demand and limit, if the requirement compares two figures."""
        match self.require and self.require.tree:
            case ast.Compare(left=left, ops=[ast.Lt() | ast.LtE()], comparators=[right]):
                return left, right
            case ast.Compare(left=left, ops=[ast.Gt() | ast.GtE()], comparators=[right]):
                return right, left
        return None


def placeholders(text: str) -> list[str]:
    """The symbols that a message names in braces."""
    return _PLACEHOLDER.findall(text)


def fill(text: str, values: Mapping[str, str]) -> str:
    return _PLACEHOLDER.sub(lambda match: values[match[1]], text)


def read_symbol(entry: Entry) -> Symbol:
    title, worst = entry.text("title", entry.name), entry.text("worst", "highest")
    if worst not in ("highest", "lowest"):
        raise entry.error("worst", "expected highest or lowest")
    return Symbol(title, entry.text("unit"), entry.text("supply"), entry.text("report"), worst == "lowest", entry.place)


def conditions(entry: Entry) -> tuple[Expression, ...]:
    return _conditions(entry.text("when"), entry.at("when")) if "when" in entry else ()


@lru_cache(64)
def _conditions(text: str, place: str) -> tuple[Expression, ...]:
    # The entries of a file share its condition, which is then worked out once for all of them.
    return tuple(parse(text, place).conjuncts())


def read_entry(parent: dict[str, object], name: str, file: Entry) -> Iterator[Rule | Formula]:
    """The formula or the rules of one entry, with the condition and source of its `file` block."""
    entry = Entry(parent, name, {key for kind, keys in _KINDS.items() for key in (kind, *keys)})
    kind = next((kind for kind in _KINDS if kind in entry), None)
    if kind is None:
        raise entry.error("require", f"is missing; an entry needs one of {', '.join(_KINDS)}")
    entry = Entry(parent, name, (kind, *_KINDS[kind]))
    if "when" in entry.data and "when" not in entry:
        raise entry.error("when", "is empty; write the condition, or leave the key out")
    when = (*conditions(file), *conditions(entry))
    source = Source.from_entry(entry, Source.from_entry(file, Source()))
    title, reading = entry.text("title", name), entry.text("reading")
    if kind == "value":
        yield Formula(name, parse(entry.text(kind), entry.at(kind)), when, source, entry.text("estimate"), reading)
    elif kind == "note":
        yield Rule(name, title, entry.place, source, when, message=entry.text(kind), warning=entry.flag("warning"))
    elif kind == "matrix":
        for matrix in _matrices(entry):
            yield Rule(f"{name}.{matrix.feature}", title, entry.place, source, when, matrix=matrix, reading=reading)
    else:
        otherwise = read_status(entry.text("otherwise", "invalid"), entry.at("otherwise"), "otherwise")
        if otherwise == Status.valid:
            raise entry.error("otherwise", "a rule that lowers no status is a note; write it as one")
        yield Rule(
            name,
            title,
            entry.place,
            source,
            when,
            require=parse(entry.text(kind), entry.at(kind)),
            needs=entry.texts("needs"),
            subject=entry.text("subject"),
            otherwise=otherwise,
            message=entry.text("message"),
            lacking=entry.text("lacking"),
            margin=entry.flag("margin", True),
            remedies=entry.texts("remedies"),
            reading=reading,
        )


def _matrices(entry: Entry) -> Iterator[Matrix]:
    columns = Entry(entry.data, "columns")
    if len(columns.data) > 1:
        raise entry.error("columns", "may name one feature only")
    column = next(iter(columns.data), "")
    if not entry.data["matrix"]:
        raise entry.error("matrix", "is empty")
    for feature in Entry(entry.data, "matrix").each():
        rows: dict[Value, Mapping[Value | None, Status]] = {}
        for values in feature.data:
            cells = feature.texts(values)
            heads: tuple[Value | None, ...] = columns.values(column) if len(cells) > 1 else (None,)
            if len(cells) != len(heads):
                raise feature.error(values, "needs one cell, or one for each column")
            for cell in set(cells) - set(_CELLS):
                raise feature.error(values, f"unknown cell {quoted(cell)}{did_you_mean(cell, _CELLS)}")
            statuses = {head: _CELLS[cell] for head, cell in zip(heads, cells, strict=True)}
            rows.update({literal(value.strip()): statuses for value in values.split("|")})
        other = rows.pop("other", {})
        by_column = any(None not in row for row in (*rows.values(), other) if row)
        yield Matrix(feature.name, column if by_column else "", rows, other)
