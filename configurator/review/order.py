"""The line by which a configuration is ordered."""

import numpy as np

from configurator.calculation.evaluate import Context, Evaluator
from configurator.calculation.judge import over_cases
from configurator.designations.writer import write_orders
from configurator.model.product import Product
from configurator.request.reader import Request
from configurator.solver.table import Array, Table, groups


def order_lines(product: Product, request: Request, rows: Table) -> list[str]:
    """`rows` has every feature."""
    ratio = request.cases[0].values.get("i_given")
    columns = rows.only(product.features).columns | {"speed_class": speed_classes(product, request, rows)}
    return write_orders(product, columns, None if ratio is None else float(ratio))


def speed_classes(product: Product, request: Request, rows: Table) -> Array:
    """The code of each row's speed class. Where the request leaves it open, it is the lowest that will do."""
    name, feature = product.ours("class_to_order"), product.features["speed_class"]
    constant = {
        n: int(column[0]) for n in product.features if (column := rows.columns[n]).size and (column == column[0]).all()
    }
    context = Context(product, request.cases, constant)
    at, sample = groups(rows, scope := context.scope(product.symbol_roots(name)))
    evaluator = Evaluator(context, rows.only(scope).take(sample))
    matches = over_cases(np.maximum, evaluator.symbol(name).x, len(sample))[:, None] == feature.floats
    return np.where(matches.any(axis=1)[at], matches.argmax(axis=1)[at], rows.columns["speed_class"])
