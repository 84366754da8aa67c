"""Builds a product from the content of its files."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import chain
from pathlib import Path
from typing import Any

from configurator import limits
from configurator.errors import InputError, LimitError, quoted
from configurator.files import yaml_file
from configurator.files.text import decode
from configurator.model import overlay, table_file
from configurator.model.claims import Claims
from configurator.model.clashes import clashes, repeated_rows
from configurator.model.combinations import Combinations, read_combinations
from configurator.model.dangling import dangling
from configurator.model.draft import Draft, read_rule_file
from configurator.model.expressions import parse
from configurator.model.features import Feature
from configurator.model.figures import DataTable, Symbol
from configurator.model.folder import RULE_FILES, File
from configurator.model.product import Product
from configurator.model.renaming import beside
from configurator.model.rules import Rule
from configurator.model.sources import Source
from configurator.model.table_file import Sheet
from configurator.model.values import literal


def our_product(files: Sequence[File], version: str) -> Product:
    draft = Draft()
    for data, place in _rule_files(files):
        read_rule_file(draft, data, place, own=True)
    _add_figures(draft, _sheets(files), own=True)
    product = _finished(draft, version)
    # Asked now, so that the graph's answers are stored with it.
    product.roots(product.graph.roots)
    return product


def with_catalogs(ours: Product, files: Sequence[File], version: str) -> Product:
    rule_files, sheets = _rule_files(files), list(_sheets(files))
    draft = beside(ours, _claims(ours, rule_files, sheets).names())
    for data, place in rule_files:
        read_rule_file(draft, data, place, own=False)
    # Of the user's files, the later ones count first.
    _add_figures(draft, reversed(sheets), own=False)
    return _finished(draft, version)


def other_product(folder: Path, model: Sequence[File], files: Sequence[File], version: str) -> Product:
    draft, rule_files = Draft(foreign=True), _rule_files([*model, *files])
    for data, place in rule_files:
        read_rule_file(draft, data, place, own=False)
    tables = (file for file in model if file.path.suffix.lower() not in RULE_FILES)
    _add_combinations(draft, chain.from_iterable(map(read_combinations, tables)), folder)
    sheets = list(_sheets(files))
    _add_figures(draft, reversed(sheets), own=False)
    claims = _claims(Product(), rule_files, sheets)
    for name in draft.features:
        claims.add_feature(name)
    draft.names = claims.names()
    return _finished(draft, version)


def refuse_mistakes(product: Product) -> None:
    repeats = (error for table in product.tables if not table.own for error in repeated_rows(table))
    for error in chain(clashes(product), dangling(product, own=False), repeats):
        raise error


def _rule_files(files: Iterable[File]) -> list[tuple[Any, str]]:
    named = (file for file in files if file.path.suffix.lower() in RULE_FILES)
    return [(yaml_file.parse(decode(file.data, file.place), file.place), file.place) for file in named]


def _sheets(files: Iterable[File]) -> Iterator[Sheet]:
    for file in files:
        if file.path.suffix.lower() not in RULE_FILES:
            yield from table_file.read_sheets(file.data, file.path, file.place)


def _claims(ours: Product, rule_files: Iterable[tuple[Any, str]], sheets: Sequence[Sheet]) -> Claims:
    claims = Claims(ours)
    for data, _ in rule_files:
        claims.add_rules(data)
    claims.add_tables(sheets)
    return claims


def _add_figures(draft: Draft, sheets: Iterable[Sheet], own: bool) -> None:
    for sheet in sheets:
        draft.tables.append(table := table_file.figures(sheet, draft.symbols, draft.features, own))
        for name in (name for name in table.figures if name not in draft.features):
            draft.symbols.setdefault(name, Symbol(name, "" if table.units[name] == "text" else table.units[name]))


def _finished(draft: Draft, version: str) -> Product:
    if any(not (table.own or table.verbatim) for table in draft.tables):
        overlay.respell(draft, _define_values(draft, own_only=True))
        overlay.as_price_lists(draft)
        overlay.drop_outdated_sums(draft)
    defined = _define_values(draft, own_only=False)
    for name, feature in defined.items():
        if not (feature.values or feature.of or feature.verbatim):
            raise InputError("has no values; list them under values", feature.place, name)
    return draft.product(defined, _table_rules(draft), version)


def _add_combinations(draft: Draft, tables: Iterable[Combinations], folder: Path) -> None:
    draft.features.update({name: replace(f, shown="always") for name, f in draft.features.items()})
    spelled = {name.casefold(): name for name in draft.features}
    for table, header, values in tables:
        draft.tables.append(table)
        if not len(table):
            raise InputError("has no rows, so it would allow nothing", table.place)
        for name, column in table.keys.items():
            # Taken as two features, they would leave the tables unconnected and allow too much.
            if name not in draft.features and (other := spelled.setdefault(name.casefold(), name)) not in table.keys:
                message = f"is written {quoted(other)} in {draft.features[other].place}; write it alike"
                raise InputError(message, header, name)
            if name not in draft.features:
                draft.features[name] = Feature(name, name, shown="always", verbatim=True, place=table.place)
            if not (feature := draft.features[name]).verbatim:
                # A rule file describes this feature, and there a numeral is a number.
                numbers = {cell: literal(str(cell)) for cell in values[name]}
                column[:], values[name] = map(numbers.__getitem__, column), [*numbers.values()]
            if not feature.codes.keys() >= set(values[name]):
                draft.features[name] = feature.with_values(values[name])
        if len(draft.features) > limits.FEATURES:
            raise LimitError(f"takes the model past the limit of {limits.FEATURES:,} features", table.place)
    if not draft.features:
        raise InputError("holds no table of combinations", str(folder))


def _define_values(draft: Draft, own_only: bool) -> dict[str, Feature]:
    """The features with the values of the tables that define them."""
    defined = {}
    for name, feature in draft.features.items():
        tables = [
            table
            for table in (draft.tables if feature.defined_by else ())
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


def _table_rules(draft: Draft) -> list[Rule]:
    """A rule for each table of allowed combinations. A user's table of the same name as ours adds its rows."""
    tables: dict[str, DataTable] = {}
    for table in draft.tables:
        if table.name in tables and not table.own and tables[table.name].own:
            tables[table.name] = overlay.merged(tables[table.name], table)
        elif "allows" in table.meta or not table.figures:
            tables[table.place if table.name in tables else table.name] = table
    return [
        Rule(
            id=name,
            title=table.meta.get("allows") or f"The combination stands in {name}",
            place=table.place,
            source=Source.from_text(table.meta.get("source", table.place), draft.documents),
            when=tuple(parse(table.meta["when"], table.place).conjuncts()) if "when" in table.meta else (),
            table=table,
            message=table.meta.get("message", ""),
            reading=table.meta.get("reading", ""),
        )
        for name, table in tables.items()
    ]
