"""Our product under the names that the user's files leave free."""

import re
from collections.abc import Callable, Mapping
from dataclasses import fields, is_dataclass, replace
from typing import Any

from configurator.model.draft import Draft
from configurator.model.expressions import Expression, parse
from configurator.model.features import Feature, Pattern
from configurator.model.figures import DataTable, Symbol
from configurator.model.inputs import Input, Machine
from configurator.model.names import Names
from configurator.model.product import APPLICATION, Product
from configurator.model.rules import Rule
from configurator.model.sources import Source

# Fields that hold values or labels. Any other text that is one of our names is that name, also in a field added later.
_NO_NAMES = {
    "unit",
    "group",
    "place",
    "shown",
    "values",
    "choices",
    "aliases",
    "absent",
    "withheld",
    "rows",
    "other",
    "one_of",
    "written",
}
_PROSE = {"title", "message", "lacking", "supply", "estimate", "reading", "hint", "remedies", "subject", "because"}
# Quoted text, which stays, or a name. A name before `(` is a function, unless a key follows.
_TOKEN = re.compile(r""""[^"]*"|'[^']*'|(?<![\w.])([^\W\d]\w*)\b(?!\s*\((?!\s*\w+\s*=[^=]))""")
# A placeholder, or a word that no sentence has, such as `gear.ratio` or `M_pk`.
_IN_PROSE = re.compile(r"(?<=\{)\w+(?=\})|\b\w+(?:[._]\w+)+")


def _changes(names: set[str], ours: Callable[[str], str]) -> dict[str, str]:
    return {name: new for name in names if (new := ours(name)) != name}


def beside(product: Product, names: Names) -> Draft:
    """A draft of `product` as it was read, to which the user's files can be added."""
    draft = Draft.of(product)
    draft.names = names
    inputs = {key for about in product.inputs.values() for key in (about.key, about.section, *about.also)}
    known = {*product.features, *product.symbols, *product.formulas, *product.input_symbols, *product.case_symbols}
    known.update(name for table in product.tables for name in (*table.keys, *table.steps))
    symbols = _changes(known, lambda name: names.ours(name, "symbol"))
    renamer = _Renamer(names, symbols, _changes(inputs, lambda key: names.ours(key, "input")))
    draft.features = {renamer.name(name): renamer.any(feature) for name, feature in draft.features.items()}
    draft.symbols = {renamer.name(name): renamer.any(symbol) for name, symbol in draft.symbols.items()}
    draft.formulas = {renamer.name(name): renamer.any(formulas) for name, formulas in draft.formulas.items()}
    draft.inputs = {names.ours(key, "input"): renamer.any(about) for key, about in draft.inputs.items()}
    draft.rules = [renamer.any(rule) for rule in draft.rules]
    draft.tables = [renamer.table(table) for table in draft.tables]
    draft.machines = {name: renamer.machine(machine, product) for name, machine in draft.machines.items()}
    draft.objectives = {names.ours(name, "objective"): renamer.name(s) for name, s in draft.objectives.items()}
    draft.documents = {names.ours(name, "document"): document for name, document in draft.documents.items()}
    return draft


class _Renamer:
    def __init__(self, names: Names, symbols: Mapping[str, str], inputs: Mapping[str, str]) -> None:
        self.names, self.symbols, self.inputs = names, symbols, inputs
        self.either = {**inputs, **symbols}
        # The entries of a file go on sharing its condition.
        self._expressions: dict[Expression, Expression] = {}

    def name(self, name: str) -> str:
        return self.symbols.get(name, name)

    def text(self, expression: str) -> str:
        return _TOKEN.sub(lambda token: self.name(token[1]) if token[1] else token[0], expression)

    def prose(self, text: str) -> str:
        return _IN_PROSE.sub(lambda word: self.either.get(word[0], word[0]), text) if self.either else text

    def any(self, item: Any, field: str = "") -> Any:
        match item:
            case _ if field in _NO_NAMES:
                return item
            case str():
                return self.prose(item) if field in _PROSE else self.either.get(item, item)
            case Expression():
                return self._expression(item)
            case Source(parts=parts) if "document" in parts:
                return Source({**parts, "document": self._document(parts["document"])})
            case Pattern():
                groups = re.sub(r"(?<=\(\?P<)\w+", lambda group: self.name(group[0]), item.match.pattern)
                return Pattern(re.compile(groups), self._keys(item.figures))
            case Mapping():
                return {self.any(key): self.any(value, field) for key, value in item.items()}
            case tuple() | list() | frozenset():
                return type(item)(self.any(part, field) for part in item)
            case _ if is_dataclass(item) and not isinstance(item, type | Source):
                own = self._own(item)
                rest = {f.name: self.any(getattr(item, f.name), f.name) for f in fields(item) if f.name not in own}
                return replace(item, **rest, **own)
        return item

    def _own(self, item: object) -> dict[str, Any]:
        """The fields that hold a name of another kind."""
        ours = self.names.ours
        match item:
            case Rule():
                return {"id": ours(item.id, "rule")}
            case Symbol():
                return {"report": ours(item.report, "report")}
            case Input():
                keys = {"key": ours(item.key, "input"), "also": tuple(ours(key, "input") for key in item.also)}
                return keys | {"symbol": self.name(item.symbol), "default": self._default(item.default)}
            case Feature():
                return {
                    "also": tuple(ours(name, "feature") for name in item.also),
                    "default": item.default,
                    "implied_by": self._keys(item.implied_by),
                    "defined_by": tuple(self.symbols.get(by) or ours(by, "table") for by in item.defined_by),
                }
        return {}

    def _default(self, default: object) -> object:
        return default if isinstance(default, str) else self.any(default)

    def _keys(self, mapping: Mapping[str, Any]) -> dict[str, Any]:
        return {self.name(name): value for name, value in mapping.items()}

    def _document(self, cited: str | dict[str, str]) -> Any:
        if isinstance(cited, str):
            name, space, section = cited.partition(" ")
            return self.names.ours(name, "document") + space + section
        return {variant: self._document(name) for variant, name in cited.items()}

    def _expression(self, old: Expression) -> Expression:
        if old not in self._expressions:
            self._expressions[old] = old
            if self.symbols and (text := self.text(old.text)) != old.text:
                whole = parse(text, old.place)
                self._expressions[old] = whole if old.part is None else whole.conjuncts()[old.part]
        return self._expressions[old]

    def table(self, table: DataTable) -> DataTable:
        meta, extras = dict(table.meta), dict(table.extras)
        changes: dict[str, Callable[[str], str]] = {"when": self.text, "message": self.prose, "source": self._document}
        meta |= {key: change(meta[key]) for key, change in changes.items() if key in meta}
        if "source" in extras:
            cited = {text: self._document(text) for text in set(extras["source"])}
            extras["source"] = [cited[text] for text in extras["source"]]
        columns = {name: self._keys(getattr(table, name)) for name in ("keys", "figures", "steps", "units")}
        name, works = self.names.ours(table.name, "table"), set(map(self.name, table.works))
        return replace(table, name=name, meta=meta, extras=extras, works=works, **columns)  # type: ignore[arg-type]

    def machine(self, machine: Machine, product: Product) -> Machine:
        """Its formulas see its own figures and those of the application by their keys, before any symbol."""
        local = {key for about in machine.inputs.values() for key in (about.key, *about.also)}
        local.update(name for case in machine.cases for name in case.steps)
        local.update(about.name for about in product.inputs.values() if about.section == APPLICATION)
        keys = {name: self.names.ours(f"{APPLICATION}.{name}", "input").partition(".")[2] for name in local}
        inner = _Renamer(Names(), {**self.symbols, **keys}, self.inputs)
        inputs = {
            keys[name]: replace(inner.any(about), key=keys[name], also=tuple(keys[key] for key in about.also))
            for name, about in machine.inputs.items()
        }
        cases = tuple(replace(inner.any(case), name=case.name) for case in machine.cases)
        renamed: Machine = inner.any(machine)
        return replace(renamed, name=machine.name, inputs=inputs, cases=cases)
