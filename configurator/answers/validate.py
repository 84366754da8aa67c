"""A verdict for each order line."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from configurator.orders.order_file import OrderFile
from configurator.request.reader import Request
from configurator.review.bulk import without_collecting
from configurator.search.search import Search
from configurator.solver.solve import Engine
from configurator.status import Status
from configurator.verdicts.batch import Progress, judge_orders
from configurator.verdicts.order import NOT_APPLICABLE, UNRECOGNIZED, Order
from configurator.verdicts.orders import read_lines
from configurator.wording.orders import LineWording
from configurator.wording.rules import not_checked

_KINDS = (*Status.__members__, NOT_APPLICABLE, UNRECOGNIZED)
_VERDICTS_KEPT = 4096


@dataclass
class Validation:
    file: OrderFile
    orders: list[Order]
    head: dict[str, Any]
    wording: LineWording

    def lines(self) -> Iterator[dict[str, Any]]:
        """Equal lines share the lists and mappings of their verdict."""
        verdict = lru_cache(_VERDICTS_KEPT)(self.wording.as_json)
        for line, order in zip(self.file.lines, self.orders, strict=True):
            place: dict[str, Any] = {"sheet": line.sheet} if line.sheet else {}
            if line.page:
                place["page"] = line.page
            yield {"line": line.line, **place, "text": line.text, **verdict(order)}

    @without_collecting()
    def whole(self) -> dict[str, Any]:
        return self.head | {"lines": list(self.lines())}

    @without_collecting()
    def cells(self) -> list[Sequence[str]]:
        """The verdicts as cells under the titles of an annotated copy."""
        return list(map(lru_cache(_VERDICTS_KEPT)(self.wording.as_cells), self.orders))


@without_collecting()
def validate(
    request: Request,
    file: OrderFile,
    lowest: Status,
    engine: Engine,
    progress: Progress = lambda *_: None,
    strict: bool = False,
) -> Validation:
    search = Search.with_defaults(request, lowest, engine)
    orders = []
    for order in read_lines(search, file.lines):
        orders.append(order)
        if not len(orders) % 5000:
            progress("reading", len(orders), len(file.lines))
    unused = judge_orders(search, orders, progress)
    counts = Counter(order.status for order in orders)
    refused = sum(counts[status.name] for status in Status if status > lowest)
    unjudged = sum(order.unjudged for order in orders) if counts[UNRECOGNIZED] else 0
    context = search.context()
    skipped = search.skipped(context)
    lacking = strict and (unjudged or file.unread_pages)
    head = {
        "accepted": not (refused or lacking) and counts[UNRECOGNIZED] < len(orders),
        "accept": lowest.name,
        "summary": {kind: counts[kind] for kind in _KINDS if counts[kind]},
        "unjudged": unjudged,
        "defaults": {key: value for key, value in search.defaults_used(context).items() if key != "gear_type"},
        "skipped": [rule.id for rule in skipped],
        "not_checked": [not_checked(search.product, rule, context.cases) for rule in skipped],
        "unused": unused,
        "ignored_columns": file.ignored_columns,
        "warnings": file.warnings,
    }
    return Validation(file, orders, head, LineWording(search))
