"""Looks up the catalog's figures and the rules, with their sources."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import nullcontext, suppress
from typing import Any

from configurator.answers.reach import input_keys, reach
from configurator.errors import InputError, did_you_mean, quoted
from configurator.model.figures import DataTable
from configurator.model.overlay import ITEM
from configurator.model.product import Product
from configurator.model.sources import Source
from configurator.model.values import Value, as_text, for_json, spelling
from configurator.wording import rules as wording


def show(product: Product, terms: Sequence[str]) -> dict[str, Any]:
    """Each term is a value such as a motor, `feature=value`, a figure's symbol, a table, a rule or an input."""
    if not terms:
        return {
            "version": product.version,
            "tables": [_about(product, table) for table in product.tables],
            "figures": [],
            "rules": [],
            "inputs": [],
        }
    values: dict[str, Value] = {}
    symbols, tables, rules = set(), set(), []
    inputs: list[dict[str, Any]] = []
    for term in terms:
        inputs += (reached := reach(product, term))
        named = [
            rule for rule in product.rules if spelling(term) in (spelling(rule.id), spelling(rule.id.partition(".")[0]))
        ]
        if term in product.figures or term in product.formulas:
            symbols.add(term)
            rules += [_formula(product, term, k) for k in range(len(product.formulas.get(term, ())))]
        elif any(table.name == term for table in product.tables):
            tables.add(term)
        elif named:
            rules += [_rule(product, product.rules.index(rule)) for rule in named]
        else:
            with suppress(InputError) if reached else nullcontext():
                values |= _value(product, term)
    product = product.extended({name: [value] for name, value in values.items()})
    figures = list(_figures(product, values, symbols, tables)) if values or symbols or tables else []
    # The user's figures come first, then ours in the order of the documents, which has the current manuals first.
    cites = [document.cite for document in product.documents.values()]
    figures.sort(key=lambda f: next((k for k, cite in enumerate(cites) if f["source"].startswith(cite)), -1))
    return {"version": product.version, "tables": [], "figures": figures, "rules": rules, "inputs": inputs}


def _value(product: Product, term: str) -> dict[str, Value]:
    name, equals, text = term.partition("=")
    if equals:
        return {(feature := product.feature(name)).name: feature.read(text)}
    # Features that are chosen come before those that follow from them, so that BY2 is a brake.
    features = sorted(product.features.values(), key=lambda feature: (not feature.shown, not feature.of))
    for feature in (feature for feature in features if not feature.unit):
        with suppress(InputError):
            return {feature.name: feature.read(term)}
    known = [as_text(value) for feature in features if feature.shown or feature.of for value in feature.values]
    known += [*product.figures, *(table.name for table in product.tables), *(rule.id for rule in product.rules)]
    known += [text for key, _, _ in input_keys(product) for text in (key, key.rpartition(".")[2])]
    raise InputError(f"the catalog has nothing called {quoted(term)}{did_you_mean(term, known)}")


def _figures(
    product: Product, values: Mapping[str, Value], symbols: set[str], tables: set[str]
) -> Iterator[dict[str, Any]]:
    keys = {key for table in product.tables for key in table.keys}
    known = dict(values)
    # What other tables are keyed by, such as a brake's size and family.
    for _ in range(2):
        for table in product.tables:
            for row in _rows(table, known) if table.keys.keys() <= known.keys() else ():
                known |= {
                    n: v for n in table.figures.keys() & keys - known.keys() if (v := table.figures[n][row]) is not None
                }
    # The figures that a table has given for exactly what was named, so that no estimate after it counts.
    settled: set[str] = set()
    # The user's rows, whose figures take the place of ours.
    theirs: dict[str, list[dict[str, Any]]] = {}
    for table in sorted(product.tables, key=_as_shown):
        exact, guessed = table.keys.keys() <= known.keys(), table.own and table.meta.get("basis") == "estimate"
        if values and guessed and "fallback" in table.meta and "motor" in values and not exact:
            continue
        if (tables and table.name not in tables) or (values and table.keys.keys().isdisjoint((*known, ITEM))):
            continue
        for row in _rows(table, known):
            where = {name: for_json(column[row]) for name, column in table.keys.items()}
            where |= {f"{name} up to": for_json(column[row]) for name, column in table.steps.items()}
            about = {"where": where, "basis": table.about("basis", row) or ("published" if table.own else "user")}
            about |= {"source": cite(product, table, row), "table": table.name}
            if not table.figures and not symbols:
                status = table.about("status", row) or "valid"
                yield {
                    "figure": "combination",
                    "title": table.meta.get("allows", ""),
                    "value": status,
                    "unit": "",
                } | about
            for name, column in table.figures.items():
                shadowed = values and (guessed or "fallback" in table.meta) and name in settled
                shadowed = shadowed or (table.own and any(w.items() <= where.items() for w in theirs.get(name, ())))
                if (value := column[row]) is not None and (name in symbols or not symbols) and not shadowed:
                    settled.update([name] if exact else [])
                    if not table.own:
                        theirs.setdefault(name, []).append(where)
                    symbol = product.symbol(name)
                    yield {"figure": name, "title": symbol.title, "value": for_json(value), "unit": symbol.unit} | about


def _as_shown(table: DataTable) -> tuple[bool, bool, bool, int]:
    """Estimates come last, in the order in which they are asked."""
    estimate = table.meta.get("basis") == "estimate"
    return table.own, "fallback" in table.meta, estimate, -len(table.keys) if estimate else 0


def _rows(table: DataTable, known: Mapping[str, Value]) -> list[int]:
    shared = [(column, known[name]) for name, column in table.keys.items() if name in known]
    if ITEM in table.keys and known:
        return [row for row, item in enumerate(table.keys[ITEM]) if item in known.values()]
    return [row for row in range(len(table)) if all(column[row] == value for column, value in shared)]


def cite(product: Product, table: DataTable, row: int) -> str:
    text = table.about("source", row) or table.place
    return Source.from_text(text, product.documents).cite(product.documents)


def _about(product: Product, table: DataTable) -> dict[str, Any]:
    title = table.meta.get("title") or table.meta.get("allows", "")
    return {
        "table": table.name,
        "title": title,
        "rows": len(table),
        "source": cite(product, table, 0) if len(table) else "",
    }


def _rule(product: Product, index: int) -> dict[str, Any]:
    rule = product.rules[index]
    when = " and ".join(dict.fromkeys(part.text for part in rule.when))
    text = rule.require.text if rule.require else rule.message
    source = rule.source.cite(product.documents)
    return {
        "id": rule.id,
        "title": wording.title_of(product, rule),
        "when": when,
        "text": text,
        "source": source,
        "reading": rule.reading,
    }


def _formula(product: Product, name: str, index: int) -> dict[str, Any]:
    formula = product.formulas[name][index]
    when = " and ".join(dict.fromkeys(part.text for part in formula.when))
    source = formula.source.cite(product.documents)
    title = product.symbol(name).title
    return {
        "id": name,
        "title": title,
        "when": when,
        "text": formula.value.text,
        "source": source,
        "reading": formula.reading,
    }
