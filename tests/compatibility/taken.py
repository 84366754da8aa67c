"""The names that we use today, by kind."""

from configurator.model.expressions import CONSTANTS, FUNCTIONS
from configurator.model.loader import load_product
from configurator.model.names import format_1
from configurator.request import gear


def names_today():
    product = load_product()
    inputs = {key for about in product.inputs.values() for key in (about.key, about.section, *about.also)} - {""}
    for machine in product.machines.values():
        own = [key for about in machine.inputs.values() for key in (about.key, *about.also)]
        inputs.update(f"application.{key}" for key in (*own, *(step for case in machine.cases for step in case.steps)))
    inputs |= {"format", "title", "choose", "machine", "load_cases", "cycle", "name", "direction", "times"}
    symbols = {*product.features, *product.input_symbols, *product.formulas, *product.symbols, *product.case_symbols}
    return {
        "symbol": symbols | {*CONSTANTS, *FUNCTIONS},
        "feature": {name for feature in product.features.values() for name in (feature.name, *feature.also)},
        "input": inputs | {f"gear.{key}" for key in gear.KEYS},
        "rule": {rule.id for rule in product.rules},
        "table": {table.name for table in product.tables},
        "report": {symbol.report for symbol in product.symbols.values()} - {""},
        "objective": set(product.objectives),
        "document": set(product.documents),
    }


def added(kind):
    return sorted(names_today()[kind] - format_1(kind))
