"""Fits the user's tables to ours: their spelling, their prices, their added rows and the figures they outdate."""

import ast
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

from configurator.errors import InputError
from configurator.model.draft import Draft
from configurator.model.features import Feature
from configurator.model.figures import DataTable
from configurator.model.units import MONEY
from configurator.model.values import Value, as_text, spelling

# The key of a price list: a value of any feature.
ITEM = "item"
_PRICE = "price"


def respell(draft: Draft, features: Mapping[str, Feature]) -> None:
    """Writes the keys of the user's tables as we do, so that `cmp71m` and `BME 1,5` find their values."""
    items = {spelling(value): value for f in features.values() for value in f.values if isinstance(value, str)}
    for table in draft.tables:
        if table.own or table.verbatim:
            continue
        for name, column in table.keys.items():
            if name == ITEM:
                column[:] = [items.get(spelling(as_text(value)), value) for value in column]
            elif name in features:
                known = {value: _spelled(features[name], value) for value in set(column)}
                column[:] = [known[value] for value in column]
        for name in set(table.figures) & set(features):
            table.figures[name] = [cell and _spelled(features[name], cell) for cell in table.figures[name]]
        # Taken for a new family, `bk` would escape every rule about BK.
        columns: dict[str, list[Any]] = {**table.keys, **table.figures}
        for name, cells in columns.items():
            given = (other.figures.get(name, ()) for other in draft.tables if other.own)
            words = {spelling(word): word for ours in given for word in ours if isinstance(word, str)}
            for row, cell in enumerate(cells) if words else ():
                if isinstance(cell, str) and cell not in words.values():
                    cells[row] = words.get(spelling(cell), cell)


def _spelled(feature: Feature, value: Value) -> Value:
    try:
        return feature.for_formulas(feature.read(value, suggest=False))
    except InputError:
        return value


def merged(ours: DataTable, theirs: DataTable) -> DataTable:
    """A table of combinations with the user's rows after ours, so that theirs count where both have one."""
    if set(theirs.keys) != set(ours.keys):
        raise InputError(f"adds to our {ours.name}, so it needs the columns {', '.join(ours.keys)}", theirs.place)
    if theirs.meta.get("when") not in (None, ours.meta.get("when")):
        raise InputError(f"adds to our {ours.name}, so it cannot have a condition of its own", theirs.place)
    both = (ours, theirs)
    return replace(
        ours,
        keys={name: [*ours.keys[name], *theirs.keys[name]] for name in ours.keys},
        figures={},
        extras={name: [t.about(name, row) for t in both for row in range(len(t))] for name in ("status", "source")},
    )


def as_price_lists(draft: Draft) -> None:
    """Prices are asked for by item, so a list that is headed `motor` or `brake` is one of items too."""
    currency, place = "", ""
    for table in draft.tables if not draft.foreign else ():
        for name in (name for name in table.figures if name == _PRICE):
            if ITEM not in table.keys and len(table.keys) != 1:
                raise InputError(f"a price list needs one column {ITEM}, with one thing to a row", table.place)
            if ITEM not in table.keys:
                table.keys = {ITEM: next(iter(table.keys.values()))}
            if (own := table.units[name]) != MONEY:
                if currency not in ("", own):
                    raise InputError(f"is in {own}, and {place} in {currency}; use one currency", table.place, name)
                currency, place = own, table.place


def drop_outdated_sums(draft: Draft) -> None:
    """Our figure for a whole, such as a brakemotor's inertia, must not hide the user's other figure for a part."""
    theirs = [table for table in draft.tables if not table.own and table.figures]
    for whole, part in _sums(draft) if theirs else ():
        for table in (table for table in theirs if part in table.figures):
            names = list(table.keys)
            ours = {
                (keys, figure)
                for other in draft.tables
                if other.own and part in other.figures and other.keys.keys() == table.keys.keys()
                for keys, figure in zip(_keys(other, names), other.figures[part], strict=True)
            }
            rows = zip(_keys(table, names), table.figures[part], strict=True)
            changed = {row[0] for row in rows if row[1] is not None and row not in ours}
            for other in draft.tables:
                if other.own and whole in other.figures and other.keys.keys() >= set(names):
                    cells = zip(_keys(other, names), other.figures[whole], strict=True)
                    other.figures[whole] = [None if keys in changed else cell for keys, cell in cells]


def _keys(table: DataTable, names: list[str]) -> list[tuple[Value, ...]]:
    return [tuple(table.keys[name][row] for name in names) for row in range(len(table))]


def _sums(draft: Draft) -> Iterator[tuple[str, str]]:
    """The whole and each part in formulas of the form `first(whole, part + part)`."""
    for formula in (formula for formulas in draft.formulas.values() for formula in formulas):
        for node in ast.walk(formula.value.tree):
            match node:
                case ast.Call(
                    func=ast.Name(id="first"),
                    args=[ast.Name(id=whole), ast.BinOp(left=ast.Name(id=one), op=ast.Add(), right=ast.Name(id=other))],
                ):
                    yield from ((whole, one), (whole, other))
