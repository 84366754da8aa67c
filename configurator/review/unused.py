"""The keys of a request whose value reaches no decided check and no reported figure."""

from collections.abc import Iterable

import numpy as np

from configurator.calculation.evaluate import Context, Evaluator
from configurator.calculation.judge import relevant
from configurator.calculation.reach import CYCLE, Reach
from configurator.model.product import Product
from configurator.request.reader import Request
from configurator.solver.table import Table


def unused(product: Product, request: Request, samples: Iterable[Table]) -> list[str]:
    """Those that no configuration of `samples` reads. A sample is asked for only while some key is still unread."""
    left, seen = dict.fromkeys(request.keys), False
    for rows in samples if left else ():
        if rows.size:
            _strike_read(product, request, rows, left)
            seen = True
        if not left:
            break
    # Without a configuration nothing was calculated, and nothing has passed either.
    return list(left) if seen else []


def _strike_read(product: Product, request: Request, rows: Table, left: dict[str, None]) -> None:
    cases, rows = request.cases, rows.only(product.features)
    constant = {name: int(column[0]) for name, column in rows.columns.items() if (column == column[0]).all()}
    context = Context(product, cases, constant)
    reach = Reach(evaluator := Evaluator(context, rows.without(constant)))

    def still_unread() -> set[str]:
        """Strikes out what has been reached, and gives the symbols that could still reach a key."""
        for name, where in reach.read.items():
            reached = np.logical_or.reduce(np.broadcast_to(where, (len(cases), rows.size)), axis=1)
            for key in (
                key for case, hit in zip(cases, reached, strict=True) if hit for key in case.origins.get(name, ())
            ):
                left.pop(key, None)
        reach.read.clear()
        return {name for case in cases for name, keys in case.origins.items() if not keys.isdisjoint(left)}

    wanted = still_unread()
    for rule in relevant(context, (rule for rule in product.rules if not rule.is_note)):
        if CYCLE in wanted or not wanted.isdisjoint(product.rule_roots(rule)):
            reach.rule(rule)
            wanted = still_unread()
    for name in (name for name, symbol in product.symbols.items() if symbol.report):
        roots = product.symbol_roots(name)
        possible = request.has_application or not product.needs_application(roots)
        if possible and (CYCLE in wanted or not wanted.isdisjoint(roots)):
            reach.symbol(name, ~np.isnan(evaluator.symbol(name).x))
            wanted = still_unread()
