"""The keys of a request whose value reaches no decided check and no reported figure."""

from collections.abc import Iterable
from itertools import compress

from configurator.calculation.evaluate import Context, Evaluator
from configurator.calculation.figure import missing
from configurator.calculation.reach import Reach
from configurator.calculation.relevance import rules_of
from configurator.calculation.verdict import NOTHING, Known
from configurator.model.product import Product
from configurator.request.reader import Request
from configurator.solver.table import Table, constant_codes


def unused(product: Product, request: Request, samples: Iterable[Table], known: Known = NOTHING) -> list[str]:
    """Those that no configuration of `samples` reads. A sample is asked for only while some key is still unread.

    If there is just one sample, `known` may have symbols that are worked out for it already.
    """
    left, seen = dict.fromkeys(request.keys), False
    for rows in samples if left else ():
        if rows.size:
            _strike_read(product, request, rows, left, known)
            seen = True
        if not left:
            break
    # Without a configuration nothing was calculated, and nothing has passed either.
    return list(left) if seen else []


def _strike_read(product: Product, request: Request, rows: Table, left: dict[str, None], known: Known) -> None:
    cases, rows = request.cases, rows.only(product.features)
    context = Context(product, cases, constant := constant_codes(rows), detailed=known is not NOTHING)
    rows = rows.without(constant)
    reach = Reach(evaluator := Evaluator(context, rows, known) if rows.columns else context.starting_from(known))

    def strike() -> None:
        """Strikes out what has been reached, and leaves as wanted the symbols that could still reach a key."""
        for name, where in reach.read.items():
            reached = where.any(axis=1).tolist() if where.ndim == 2 else [True] * len(cases)
            for case in compress(cases, reached):
                for key in case.origins.get(name, ()):
                    left.pop(key, None)
        reach.read.clear()
        reach.wanted = {name for case in cases for name, keys in case.origins.items() if not keys.isdisjoint(left)}

    strike()
    # The checks with a margin read most keys, after which few other rules need a look.
    for rule in sorted(rules_of(context), key=lambda rule: not (rule.sides and product.is_check(rule))):
        if not rule.is_note and reach.may_read(product.rule_roots(rule)):
            reach.rule(rule)
            if reach.read:
                strike()
            if not left:
                return
    for name in (name for name, symbol in product.symbols.items() if symbol.report):
        roots = product.symbol_roots(name)
        if reach.may_read(roots) and (request.has_application or not product.needs_application(roots)):
            reach.symbol(name, ~missing(evaluator.symbol(name).x))
            strike()
