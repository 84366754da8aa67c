"""Loads our product, with the user's folders laid over it, or another product altogether."""

import hashlib
from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import cache
from itertools import chain
from pathlib import Path
from typing import Any

from configurator import limits
from configurator.errors import InputError, LimitError, quoted
from configurator.files import yaml_file
from configurator.files.data import CATALOG, OURS, ROOT, RULES
from configurator.files.text import decode, read_bytes
from configurator.model import features, inputs, overlay, table_file
from configurator.model.clashes import clashes, repeated_rows
from configurator.model.dangling import dangling
from configurator.model.entries import Entry, located
from configurator.model.expressions import parse
from configurator.model.features import Feature
from configurator.model.figures import DataTable, Symbol
from configurator.model.folder import RULE_FILES, files_in
from configurator.model.inputs import Input, Machine
from configurator.model.product import APPLICATION, Product
from configurator.model.rules import SYMBOL_KEYS, Formula, Rule, read_entry, read_symbol
from configurator.model.sources import Document, Source
from configurator.model.table_file import Sheet
from configurator.model.values import literal

_SECTIONS = ("file", "format", "features", "documents", "symbols", "inputs", "machines", "objectives")
FORMAT = "1"
# The keys that every request and every row of a result has.
_REQUEST_KEYS = ("format", "title", "choose", "machine", "load_cases", "cycle", "name", "direction", "times")
_ROW_KEYS = ("status", "margin", "notes", "estimated", "designation", "limiting_check")


def load_product(catalogs: Sequence[Path] = (), model: Path | None = None, strict: bool = True) -> Product:
    """`strict` refuses dangling names in the user's files; without it they are left for the lint to list."""
    if model is None and not catalogs:
        return _our_product()
    return _load(catalogs, model, strict)


@cache
def _our_product() -> Product:
    return _load((), None, True)


def _load(catalogs: Sequence[Path], model: Path | None, strict: bool) -> Product:
    product = Product(foreign=model is not None)
    theirs = [path for folder in catalogs for path in files_in(folder)]
    if model is None:
        base = [CATALOG / f"{name}.yaml" for name in ("documents", "features", "symbols")]
        base += [*sorted(RULES.rglob("*.yaml")), *sorted(set(CATALOG.rglob("*.csv")) - {CATALOG / "units.csv"})]
    else:
        base = files_in(model)
    digest = hashlib.sha256()
    sheets: list[tuple[Sheet, bool]] = []
    combinations: list[tuple[DataTable, str]] = []
    for path in (*base, *theirs):
        own = model is None and path not in theirs
        place = OURS + path.relative_to(ROOT).as_posix() if own else str(path)
        data = read_bytes(path)
        digest.update(data.replace(b"\r\n", b"\n"))
        if not data.strip():
            raise InputError("is empty; fill it, or take it out of the folder", place)
        if path.suffix.lower() in RULE_FILES:
            _read_yaml(product, yaml_file.parse(decode(data, place), place), place, own)
        else:
            read = table_file.read_sheets(data, path, place)
            if model is not None and path in base:
                # At once, so that the text of only one file is in memory.
                combinations += [(table_file.combinations(sheet), sheet.at(sheet.header_line)) for sheet in read]
            else:
                sheets += [(sheet, path in base) for sheet in read]
    product.version = digest.hexdigest()[:12]

    if model is not None:
        _add_combinations(product, combinations, model)
    # Of the user's files, the later ones count first.
    for sheet, in_base in [*(s for s in sheets if s[1]), *(s for s in reversed(sheets) if not s[1])]:
        product.tables.append(table := table_file.figures(sheet, product.symbols, product.features, in_base))
        for name in table.figures.keys() - product.features.keys():
            product.symbols.setdefault(name, Symbol(name, "" if table.units[name] == "text" else table.units[name]))
    overlay.respell(product, _define_values(product, own_only=True))
    overlay.as_price_lists(product)
    overlay.drop_outdated_sums(product)
    product.features.update(_define_values(product, own_only=False))
    for name, feature in product.features.items():
        if not (feature.values or feature.of or feature.verbatim):
            raise InputError("has no values; list them under values", feature.place, name)
    product.add_derived_values()
    product.rules[:0] = _table_rules(product)
    if strict and (catalogs or model):
        repeats = (error for table in product.tables if not table.own for error in repeated_rows(table))
        for error in chain(clashes(product), dangling(product, own=False), repeats):
            raise error
    return product


def _read_yaml(product: Product, data: Any, place: str, own: bool) -> None:
    if data is None:
        return
    if not isinstance(data, dict):
        raise InputError("expected named rules, each with its keys and values", place)
    if data.get("format", FORMAT) != FORMAT:
        raise InputError(f"format {quoted(data['format'])} needs a newer configurator", yaml_file.place(data, "format"))
    for entry in Entry(data, "documents").each(("cite", "title")):
        product.documents[entry.name] = Document(entry.text("cite", entry.name), entry.text("title"))
    for entry in Entry(data, "features").each(features.KEYS if own else features.USER_KEYS):
        if entry.name.startswith("#") or not entry.name.strip():
            raise InputError("is not a name for a feature", entry.place, entry.name)
        _add(product.features, entry, Feature.from_entry(entry))
    for entry in Entry(data, "symbols").each(SYMBOL_KEYS):
        _add(product.symbols, entry, read_symbol(entry))
    for entry in Entry(data, "inputs").each(inputs.KEYS):
        about = Input.from_entry(entry)
        if not own:
            _refuse_misplaced(product, about)
        _add(product.inputs, entry, about)
    if "machines" in data and not own:
        raise InputError("machine templates cannot be added", yaml_file.place(data, "machines"), "machines")
    for entry in Entry(data, "machines").each(("title", "inputs", "needs", "cases", "steps")):
        _add(product.machines, entry, Machine.from_entry(entry))
    for entry in Entry(data, "objectives").each(("symbol",)):
        if entry.name in _ROW_KEYS or entry.name != entry.name.lower() or not entry.name.isidentifier():
            raise InputError(f"needs a lower-case name other than {', '.join(_ROW_KEYS)}", entry.place, entry.name)
        _add(product.objectives, entry, entry.text("symbol"))
    file = Entry(data, "file", ("when", "source"))
    taken = {rule.id for rule in product.rules}
    for name in (name for name in data if name not in _SECTIONS):
        with located(yaml_file.place(data, name)):
            for item in read_entry(data, name, file):
                _add_entry(product, item, Entry(data, name), own, taken)


def _refuse_misplaced(product: Product, about: Input) -> None:
    """A user's input stands at the top of a request, or in a section that requests have already."""
    sections = {other.section for other in product.inputs.values()} - {""}
    if about.section and about.section not in sections:
        raise InputError(f"a request has no section {quoted(about.section)}", about.place, about.key)
    if about.name in (*_REQUEST_KEYS, *sections) or (about.required and about.section != APPLICATION):
        problem = "only a figure of the application can be required" if about.required else "is a key of every request"
        raise InputError(problem, about.place, about.key)


def _add(known: dict[str, Any], entry: Entry, item: object) -> None:
    if entry.name in known:
        raise InputError("is defined already; choose another name", entry.place, entry.name)
    known[entry.name] = item


def _add_entry(product: Product, item: Rule | Formula, entry: Entry, own: bool, taken: set[str]) -> None:
    if isinstance(item, Rule):
        if item.id in taken:
            raise InputError(
                "is the name of another rule, which it cannot replace; choose another", entry.place, item.id
            )
        product.rules.append(item)
        return
    # It would come after ours, and so hardly ever count.
    if not own and any(formula.value.place.startswith(OURS) for formula in product.formulas.get(item.name, ())):
        advice = f"choose another name, or give the figures that it is worked out from (see catalog show {item.name})"
        raise InputError(f"is one of our formulas, which cannot be replaced; {advice}", entry.place, item.name)
    if not own and item.name in (*product.features, *product.input_symbols):
        raise InputError("is the name of a feature or an input; choose another", entry.place, item.name)
    product.formulas.setdefault(item.name, []).append(item)
    if "title" in entry or "unit" in entry:
        product.symbols.setdefault(item.name, read_symbol(entry))


def _add_combinations(product: Product, tables: Iterable[tuple[DataTable, str]], folder: Path) -> None:
    """Each table comes with the place of its header."""
    product.features.update({name: replace(f, shown="always") for name, f in product.features.items()})
    spelled = {name.casefold(): name for name in product.features}
    for table, header in tables:
        product.tables.append(table)
        if not len(table):
            raise InputError("has no rows, so it would allow nothing", table.place)
        for name, column in table.keys.items():
            # Taken as two features, they would leave the tables unconnected and allow too much.
            if name not in product.features and (other := spelled.setdefault(name.casefold(), name)) not in table.keys:
                message = f"is written {quoted(other)} in {product.features[other].place}; write it alike"
                raise InputError(message, header, name)
            new = Feature(name, name, shown="always", verbatim=True, place=table.place)
            if not (feature := product.features.get(name, new)).verbatim:
                # A rule file describes this feature, and there a numeral is a number.
                column[:] = [literal(str(cell)) for cell in column]
            product.features[name] = feature.with_values(dict.fromkeys(column))
        if len(product.features) > limits.FEATURES:
            raise LimitError(f"takes the model past the limit of {limits.FEATURES:,} features", table.place)
    if not product.features:
        raise InputError("holds no table of combinations", str(folder))


def _define_values(product: Product, own_only: bool) -> dict[str, Feature]:
    """The features with the values of the tables that define them."""
    defined = {}
    for name, feature in product.features.items():
        tables = [
            table
            for table in product.tables
            if name in table.keys
            and (table.own or not own_only)
            and any(by in table.figures or by == table.name for by in feature.defined_by)
        ]
        if not tables:
            defined[name] = feature
            continue
        values = [value for table in sorted(tables, key=_order) for value in table.keys[name]]
        withheld = {
            v
            for t in tables
            if feature.unless in t.figures
            for v, why in zip(t.keys[name], t.figures[feature.unless], strict=True)
            if why
        }
        values = sorted(set(values), key=float) if feature.unit else [v for v in values if v not in withheld]
        defined[name] = replace(feature.with_values(values), withheld=tuple(sorted(withheld, key=str)))
    return defined


def _order(table: DataTable) -> tuple[bool, str]:
    return not table.own, table.meta.get("order", "9")


def _table_rules(product: Product) -> list[Rule]:
    """A rule for each table of allowed combinations. A user's table of the same name as ours adds its rows."""
    tables: dict[str, DataTable] = {}
    for table in product.tables:
        if table.name in tables and not table.own and tables[table.name].own:
            tables[table.name] = overlay.merged(tables[table.name], table)
        elif "allows" in table.meta or not table.figures:
            tables[table.place if table.name in tables else table.name] = table
    return [
        Rule(
            id=name,
            title=table.meta.get("allows") or f"The combination stands in {name}",
            place=table.place,
            source=Source.from_text(table.meta.get("source", table.place), product.documents),
            when=tuple(parse(table.meta["when"], table.place).conjuncts()) if "when" in table.meta else (),
            table=table,
            message=table.meta.get("message", ""),
            reading=table.meta.get("reading", ""),
        )
        for name, table in tables.items()
    ]
