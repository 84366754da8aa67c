"""A verdict for each order line."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import chain
from typing import Any

import numpy as np

from configurator.answers.bulk import without_collecting
from configurator.answers.search import Search
from configurator.model.values import Value
from configurator.orders.order_file import OrderFile
from configurator.request.reader import Request
from configurator.review.findings import Finding
from configurator.solver.solve import Engine
from configurator.status import Status
from configurator.verdicts.judging import Repairs, judge_lines
from configurator.verdicts.lines import Lines
from configurator.verdicts.orders import NOT_APPLICABLE, UNRECOGNIZED, Order, read_lines
from configurator.wording.orders import LineWording

# Called with the name of a stage, and how many of its lines are done out of how many.
Progress = Callable[[str, int, int], None]

TITLES = ("status", "reasons", "nearest", "to decide", "not understood", "notes")
_KINDS = (*Status.__members__, NOT_APPLICABLE, UNRECOGNIZED)
_JUDGED_AT_ONCE, _REPAIRED_AT_ONCE = 25_000, 8_000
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
            sheet = {"sheet": line.sheet} if line.sheet else {}
            yield {"line": line.line, **sheet, "text": line.text, **verdict(order)}

    @without_collecting()
    def whole(self) -> dict[str, Any]:
        return self.head | {"lines": list(self.lines())}

    @without_collecting()
    def cells(self) -> list[Sequence[str]]:
        """The verdicts as cells under TITLES."""
        return list(map(lru_cache(_VERDICTS_KEPT)(self.wording.as_cells), self.orders))


@without_collecting()
def validate(
    request: Request, file: OrderFile, lowest: Status, engine: Engine, progress: Progress = lambda *_: None
) -> Validation:
    search = Search.with_defaults(request, lowest, engine)
    orders = []
    for order in read_lines(search, file.lines):
        orders.append(order)
        if not len(orders) % 5000:
            progress("reading", len(orders), len(file.lines))
    alike: dict[object, list[Order]] = {}
    for order in dict.fromkeys(orders):
        if not order.status:
            alike.setdefault((*order.stated, *order.stated.values(), *order.unknown), []).append(order)
    if alike:
        _judge(search, list(alike.values()), progress)
    counts = Counter(order.status for order in orders)
    refused = sum(counts[status.name] for status in Status if status > lowest)
    context = search.context()
    head = {
        "accepted": not refused and counts[UNRECOGNIZED] < len(orders),
        "accept": lowest.name,
        "summary": {kind: counts[kind] for kind in _KINDS if counts[kind]},
        "defaults": {key: value for key, value in search.defaults_used(context).items() if key != "gear_type"},
        "skipped": [rule.id for rule in search.skipped(context)],
        "ignored_columns": file.ignored_columns,
    }
    return Validation(file, orders, head, LineWording(search))


def _judge(search: Search, groups: list[list[Order]], progress: Progress) -> None:
    """Each group holds the orders that state the same."""
    named: dict[str, dict[Value, None]] = {
        name: dict.fromkeys(f.withheld) for name, f in search.product.features.items()
    }
    for name, values in dict.fromkeys(chain.from_iterable(group[0].stated.items() for group in groups)):
        named[name].update(dict.fromkeys(values))
    search = replace(search, product=search.product.extended(named))
    lines = Lines.of(search, [group[0].stated for group in groups])
    contradictory = _reopen_contradictions(lines, groups)
    target = min(search.lowest, Status.provisional)
    below = []
    for part in _parts(np.arange(lines.size), _JUDGED_AT_ONCE, "judging", progress):
        some = lines.take(part)
        verdicts = judge_lines(search, some)
        several = {name: (some.counts(name) > 1).tolist() for name in verdicts.possible}
        for k, line in enumerate(part.tolist()):
            possible = {name: column[k] for name, column in verdicts.possible.items() if several[name][k]}
            for order in groups[line]:
                status = verdicts.status[k]
                for finding in order.findings:
                    status = max(status, finding.status)
                order.status, order.possible = _KINDS[status], possible
                order.findings += verdicts.findings[k]
            if (verdicts.status[k] > target or groups[line][0].unknown) and line not in contradictory:
                below.append(line)
    if below:
        _add_nearest(search, lines, groups, below, target, progress)


def _parts(lines: Any, size: int, stage: str, progress: Progress) -> Iterator[Any]:
    for start in range(0, len(lines), size):
        progress(stage, start, len(lines))
        yield lines[start : start + size]


def _reopen_contradictions(lines: Lines, groups: list[list[Order]]) -> set[int]:
    """A line whose cells leave a feature no value, as a series that is not its motor's, is judged without that."""
    found = set()
    for name, (chosen, allowed) in lines.sets.items():
        empty = allowed.sum(axis=1) == 0
        for line in np.flatnonzero(empty[chosen]).tolist() if not lines.product.features[name].of else ():
            found.add(line)
            for order in groups[line]:
                order.findings += (
                    Finding("reason", "contradiction", Status.invalid, f"No {name} fits all that is stated"),
                )
        allowed[empty] = True
    return found


def _add_nearest(
    search: Search, lines: Lines, groups: list[list[Order]], below: list[int], target: Status, progress: Progress
) -> None:
    for line in below:
        # No value stands for one that does not exist, so the feature must change.
        for name in groups[line][0].unknown:
            chosen, allowed = lines.sets[name]
            if allowed[-1].any():
                # The features that follow from this one share its numbers.
                chosen, allowed = chosen.copy(), np.vstack([allowed, np.zeros_like(allowed[0])])
                lines.sets[name] = chosen, allowed
            chosen[line] = len(allowed) - 1
    repairs = Repairs(search, lines.take(np.array(below)), target)
    for part in _parts(np.array(below), _REPAIRED_AT_ONCE, "finding the nearest", progress):
        for line, changes in zip(part.tolist(), repairs.changes(lines.take(part)), strict=True):
            for order in groups[line] if changes else ():
                order.nearest = changes
