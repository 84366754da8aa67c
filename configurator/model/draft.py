"""A product while its files are read, and the reading of one rule file into it."""

from dataclasses import dataclass, field
from types import MappingProxyType
from typing import Any

from configurator.errors import InputError, quoted
from configurator.files import yaml_file
from configurator.files.data import OURS
from configurator.model import features, inputs
from configurator.model.entries import Entry, located
from configurator.model.features import Feature
from configurator.model.figures import DataTable, Symbol
from configurator.model.inputs import Input, Machine
from configurator.model.names import Names, format_1
from configurator.model.product import APPLICATION, Product
from configurator.model.rules import SYMBOL_KEYS, Formula, Rule, read_entry, read_symbol
from configurator.model.sources import Document

# A further one would be the name of some user's rule, so only our own files could have it.
SECTIONS = ("file", "format", "features", "documents", "symbols", "inputs", "machines", "objectives")
FORMAT = "1"
# The keys and sections that every request of format 1 has. Later ones give way to a user's input.
_REQUEST_KEYS = ("format", "title", "choose", "machine", "load_cases", "cycle", "name", "direction", "times")
_REQUEST_SECTIONS = (APPLICATION, "gear", "cable")


@dataclass
class Draft:
    features: dict[str, Feature] = field(default_factory=dict)
    tables: list[DataTable] = field(default_factory=list)
    symbols: dict[str, Symbol] = field(default_factory=dict)
    formulas: dict[str, list[Formula]] = field(default_factory=dict)
    rules: list[Rule] = field(default_factory=list)
    inputs: dict[str, Input] = field(default_factory=dict)
    machines: dict[str, Machine] = field(default_factory=dict)
    objectives: dict[str, str] = field(default_factory=dict)
    documents: dict[str, Document] = field(default_factory=dict)
    foreign: bool = False
    names: Names = field(default_factory=Names)

    @classmethod
    def of(cls, product: Product) -> "Draft":
        """Without what follows from the tables: the values that they define and the rules that they are."""
        return cls(
            dict(product.declared),
            list(product.tables),
            dict(product.symbols),
            {name: list(formulas) for name, formulas in product.formulas.items()},
            [rule for rule in product.rules if rule.table is None],
            dict(product.inputs),
            dict(product.machines),
            dict(product.objectives),
            dict(product.documents),
        )

    def product(self, defined: dict[str, Feature], table_rules: list[Rule], version: str) -> Product:
        return Product(
            features=MappingProxyType(defined),
            tables=tuple(self.tables),
            symbols=MappingProxyType(self.symbols),
            formulas=MappingProxyType({name: tuple(formulas) for name, formulas in self.formulas.items()}),
            rules=(*table_rules, *self.rules),
            inputs=MappingProxyType(self.inputs),
            machines=MappingProxyType(self.machines),
            objectives=MappingProxyType(self.objectives),
            documents=MappingProxyType(self.documents),
            declared=MappingProxyType(self.features),
            version=version,
            foreign=self.foreign,
            names=self.names,
        ).with_derived_values()


def read_rule_file(draft: Draft, data: Any, place: str, own: bool) -> None:
    if data is None:
        return
    if not isinstance(data, dict):
        raise InputError("expected named rules, each with its keys and values", place)
    if data.get("format", FORMAT) != FORMAT:
        raise InputError(f"format {quoted(data['format'])} needs a newer configurator", yaml_file.place(data, "format"))
    for entry in Entry(data, "documents").each(("cite", "title")):
        draft.documents[entry.name] = Document(entry.text("cite", entry.name), entry.text("title"))
    for entry in Entry(data, "features").each(features.KEYS if own else features.USER_KEYS):
        if entry.name.startswith("#") or not entry.name.strip():
            raise InputError("is not a name for a feature", entry.place, entry.name)
        _add(draft.features, entry, Feature.from_entry(entry))
    for entry in Entry(data, "symbols").each(SYMBOL_KEYS):
        _add(draft.symbols, entry, read_symbol(entry))
    for entry in Entry(data, "inputs").each(inputs.KEYS):
        about = Input.from_entry(entry)
        if not own:
            _refuse_misplaced(draft, about)
        _add(draft.inputs, entry, about)
    if "machines" in data and not own:
        raise InputError("machine templates cannot be added", yaml_file.place(data, "machines"), "machines")
    for entry in Entry(data, "machines").each(("title", "inputs", "needs", "assumes", "cases", "steps")):
        _add(draft.machines, entry, Machine.from_entry(entry))
    for entry in Entry(data, "objectives").each(("symbol",)):
        if entry.name in format_1("key") or entry.name != entry.name.lower() or not entry.name.isidentifier():
            reserved = ", ".join(sorted(format_1("key")))
            raise InputError(f"needs a lower-case name other than {reserved}", entry.place, entry.name)
        _add(draft.objectives, entry, entry.text("symbol"))
    file = Entry(data, "file", ("when", "source"))
    taken = {rule.id for rule in draft.rules}
    for name in (name for name in data if name not in SECTIONS):
        with located(yaml_file.place(data, name)):
            for item in read_entry(data, name, file):
                _add_entry(draft, item, Entry(data, name), own, taken)


def _refuse_misplaced(draft: Draft, about: Input) -> None:
    """A user's input stands at the top of a request, or in a section that requests have already."""
    sections = {other.section for other in draft.inputs.values()} - {""}
    if about.section and about.section not in sections:
        raise InputError(f"a request has no section {quoted(about.section)}", about.place, about.key)
    if about.name in (*_REQUEST_KEYS, *_REQUEST_SECTIONS) or (about.required and about.section != APPLICATION):
        problem = "only a figure of the application can be required" if about.required else "is a key of every request"
        raise InputError(problem, about.place, about.key)


def _add(known: dict[str, Any], entry: Entry, item: object) -> None:
    if entry.name in known:
        raise InputError("is defined already; choose another name", entry.place, entry.name)
    known[entry.name] = item


def _add_entry(draft: Draft, item: Rule | Formula, entry: Entry, own: bool, taken: set[str]) -> None:
    if isinstance(item, Rule):
        if item.id in taken:
            raise InputError(
                "is the name of another rule, which it cannot replace; choose another", entry.place, item.id
            )
        draft.rules.append(item)
        return
    # It would come after ours, and so hardly ever count.
    if not own and any(formula.value.place.startswith(OURS) for formula in draft.formulas.get(item.name, ())):
        advice = f"choose another name, or give the figures that it is worked out from (see catalog show {item.name})"
        raise InputError(f"is one of our formulas, which cannot be replaced; {advice}", entry.place, item.name)
    if not own and item.name in (*draft.features, *(about.symbol for about in draft.inputs.values())):
        raise InputError("is the name of a feature or an input; choose another", entry.place, item.name)
    draft.formulas.setdefault(item.name, []).append(item)
    if "title" in entry or "unit" in entry:
        draft.symbols.setdefault(item.name, read_symbol(entry))
