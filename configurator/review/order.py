"""The line by which a configuration is ordered."""

import numpy as np

from configurator.calculation.evaluate import Context
from configurator.calculation.judge import over_cases
from configurator.calculation.verdict import NOTHING, Known
from configurator.designations.writer import write_orders
from configurator.model.product import Product
from configurator.request.reader import Request
from configurator.review.parts import Parts
from configurator.solver.table import Array, Table, constant_codes


def order_lines(product: Product, request: Request, rows: Table, known: Known = NOTHING) -> list[str]:
    """`rows` has every feature, and `known` any symbols that are worked out for them already."""
    ratio = request.cases[0].values.get("i_given")
    columns = rows.only(product.features).columns | {"speed_class": speed_classes(product, request, rows, known)}
    return write_orders(product, columns, None if ratio is None else float(ratio))


def speed_classes(product: Product, request: Request, rows: Table, known: Known = NOTHING) -> Array:
    """The code of each row's speed class. Where the request leaves it open, it is the lowest that will do."""
    name, feature = product.ours("class_to_order"), product.features["speed_class"]
    context, roots = Context(product, request.cases, constant_codes(rows), detailed=True), product.symbol_roots(name)
    evaluator, at = Parts(context, rows, [roots], known).of(roots)
    matches = over_cases(np.maximum, evaluator.symbol(name).x, evaluator.rows.size)[:, None] == feature.floats
    return np.where(matches.any(axis=1)[at], matches.argmax(axis=1)[at], rows.columns["speed_class"])
