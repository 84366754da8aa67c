"""Entries of the user's files that would silently replace one of ours, or silently count for nothing."""

from collections.abc import Iterator, Sequence

from configurator.errors import InputError, did_you_mean, quoted
from configurator.files.data import OURS
from configurator.model.expressions import CONSTANTS, FUNCTIONS
from configurator.model.figures import DataTable
from configurator.model.names import format_1
from configurator.model.product import Product
from configurator.model.rules import placeholders
from configurator.model.values import Value, literal


def clashes(product: Product) -> Iterator[InputError]:
    yield from _names(product)
    yield from _formulas(product)
    yield from _hidden_verdicts(product)
    yield from _spelled_twice(product)
    used = _used(product)
    for table in product.tables:
        if not (table.own or table.verbatim):
            yield from _table(product, table, used)


def repeated_rows(table: DataTable) -> Iterator[InputError]:
    """Rows that have the keys of an earlier one and say something else. Only one of the two could count."""
    said: list[Sequence[object]] = [
        *table.figures.values(),
        *([table.extras["status"]] if "status" in table.extras else []),
    ]
    first: dict[tuple[Value, ...], int] = {}
    for row, keys in enumerate(zip(*table.keys.values(), *table.steps.values(), strict=True)) if said else ():
        if (earlier := first.setdefault(keys, row)) != row and any(cells[earlier] != cells[row] for cells in said):
            message = f"has the keys of line {table.lines[earlier]} with other figures; make one row of the two"
            yield InputError(message, f"{table.place}:{table.lines[row]}")


def _names(product: Product) -> Iterator[InputError]:
    """A name means one thing."""
    derived = {name for name, feature in product.features.items() if feature.of}
    # A function that was added later can stand beside any name, since only a function is called without keys.
    words = (*CONSTANTS, *(name for name in FUNCTIONS if name in format_1("word")), *product.case_symbols)
    uses = [(name, "a word of the rule language", OURS) for name in words]
    # A column of another product may have any name; `kinds` refuses a rule that would misread it.
    uses += [(n, "a feature", f.place) for n, f in product.features.items() if not f.verbatim or n not in CONSTANTS]
    uses += [(about.symbol, f"the input {about.key}", about.place) for about in product.inputs.values()]
    uses += [(name, "a formula", formulas[0].value.place) for name, formulas in product.formulas.items()]
    uses += [(name, "a figure", t.place) for t in product.tables for name in t.figures if name not in derived]
    first: dict[str, str] = {}
    for name, meaning, place in sorted(uses, key=lambda use: not use[2].startswith(OURS)):
        earlier = first.setdefault(name, meaning)
        harmless = meaning == "a feature" and name in FUNCTIONS
        if earlier != meaning and not place.startswith(OURS) and not harmless:
            advice = "choose another name"
            if meaning == "a figure" and name in product.formulas:
                advice = f"give the figures that it is worked out from (see catalog show {name})"
            elif earlier == "a figure":
                advice = "replace its values in a table, or choose another name"
            yield InputError(f"is {earlier} already; {advice}", place, name)


def _hidden_verdicts(product: Product) -> Iterator[InputError]:
    """A feature named like a key of every result row takes its place. Plain tables leave nothing to say there."""
    if any(rule.table is None or "status" in rule.table.extras for rule in product.rules):
        for name in (name for name in ("status", "notes") if name in product.features):
            message = f"would hide the {name} of each result; give the feature another name"
            yield InputError(message, product.features[name].place, name)


def _spelled_twice(product: Product) -> Iterator[InputError]:
    """`28` in one table and `28.0` in another would match nothing. A table that has both means two values."""
    for name, feature in product.features.items():
        first: dict[Value, Value] = {}
        for value in feature.values if feature.verbatim else ():
            if (other := first.setdefault(literal(str(value).casefold()), value)) != value:
                columns = [table.keys[name] for table in product.tables if name in table.keys]
                if not any(value in column and other in column for column in columns):
                    message = f"{quoted(value)} is written {quoted(other)} in {product.place_of(name, other)}"
                    yield InputError(f"{message}; write it alike", product.place_of(name, value), name)


def _formulas(product: Product) -> Iterator[InputError]:
    reported: dict[str, str] = {}
    for name, symbol in product.symbols.items():
        if symbol.report and reported.setdefault(symbol.report, name) != name:
            message = f"{symbol.report} reports {reported[symbol.report]} already; choose another name"
            yield InputError(message, symbol.place, f"{name}.report")
    for name, formulas in product.formulas.items():
        always = next((k for k, formula in enumerate(formulas) if not formula.when), len(formulas))
        for formula in formulas[always + 1 :]:
            message = f"would never count, because the formula in {formulas[always].value.place} always applies"
            yield InputError(message, formula.value.place, name)


def _used(product: Product) -> set[str]:
    names = {name for rule in product.rules for name, _ in rule.uses}
    names.update(name for rule in product.rules for name in placeholders(rule.message + rule.lacking))
    for formula in (formula for formulas in product.formulas.values() for formula in formulas):
        names.update(name for expression in (*formula.when, formula.value) for name, _ in expression.uses)
    names.update(name for table in product.tables for name in (*table.keys, *table.steps))
    names.update(name for table in product.tables if table.own for name in table.figures)
    return names | {*product.objectives.values(), *(name for name, s in product.symbols.items() if s.place)}


def _table(product: Product, table: DataTable, used: set[str]) -> Iterator[InputError]:
    is_rule = any(rule.table is not None and rule.table.name == table.name for rule in product.rules)
    if not is_rule and ("when" in table.meta or any(table.extras.get("status", ()))):
        message = "a condition or a status belongs to a table of allowed combinations; add a line `# allows: ...`"
        yield InputError(message, table.place)
    for name, column in table.figures.items():
        if name not in used and table.units[name] != "text":
            close = did_you_mean(name, sorted(product.figures.keys() & used))
            message = f"no rule uses this figure{close or '.'} Head a mere remark as {quoted(f'{name} [text]')}"
            yield InputError(message, table.place, name)
        # Spreadsheets turn a missing figure into 0, which as an inertia or a response time would flatter the brake.
        ours = [other.figures[name] for other in product.figures[name] if other.own]
        if 0.0 in column and ours and not any(0.0 in cells for cells in ours):
            place = f"{table.place}:{table.lines[column.index(0.0)]}"
            yield InputError("must be above 0; leave the cell empty if the figure is not known", place, name)
