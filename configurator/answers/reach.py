"""Which rules and reported figures an input of a request can reach."""

from collections.abc import Iterator
from typing import Any

from configurator.model.inputs import Input, Machine
from configurator.model.names import folded
from configurator.model.product import APPLICATION, Product
from configurator.wording import rules as wording


def input_keys(product: Product) -> Iterator[tuple[str, Input, Machine | None]]:
    yield from ((key, about, None) for key, about in product.inputs.items())
    for machine in product.machines.values():
        yield from ((f"{APPLICATION}.{key}", about, machine) for key, about in machine.inputs.items())


def reach(product: Product, term: str) -> list[dict[str, Any]]:
    """For each input that `term` names: by its key, with or without the section, or by its symbol."""
    named: dict[str, list[tuple[Input, Machine | None]]] = {}
    for key, about, machine in input_keys(product):
        keys = (key, *(f"{APPLICATION}.{other}" if machine else other for other in about.also))
        spellings = {folded(text) for whole in keys for text in (whole, whole.rpartition(".")[2])}
        if folded(term) in spellings or (term == about.symbol and not machine):
            named.setdefault(key, []).append((about, machine))
    return [_reach(product, key, inputs) for key, inputs in named.items()]


def _reach(product: Product, key: str, inputs: list[tuple[Input, Machine | None]]) -> dict[str, Any]:
    rules, names = product.graph.reached_by(inputs)
    return {
        "key": key,
        "machines": [machine.name for _, machine in inputs if machine],
        "symbol": next((about.symbol for about, machine in inputs if not machine), ""),
        "title": "; ".join(dict.fromkeys(about.title for about, _ in inputs)),
        "unit": inputs[0][0].unit,
        "rules": [
            {"id": rule.id, "title": wording.title_of(product, rule), "source": rule.source.cite(product.documents)}
            for rule in rules
        ],
        "values": [symbol.report for name, symbol in product.symbols.items() if symbol.report and name in names],
    }
