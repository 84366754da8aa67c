"""Gives the orders of a file their verdicts, many at a time."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from itertools import chain
from typing import Any

import numpy as np

from configurator.model.values import Value, as_text
from configurator.review.findings import Finding
from configurator.search.search import Search
from configurator.status import Status
from configurator.verdicts.causes import Causes
from configurator.verdicts.judging import Repairs, judge_lines
from configurator.verdicts.lines import Lines
from configurator.verdicts.order import Order

# Called with the name of a stage, and how many of its lines are done out of how many.
Progress = Callable[[str, int, int], None]

_NAMES = tuple(Status.__members__)
_JUDGED_AT_ONCE, _REPAIRED_AT_ONCE = 25_000, 8_000


def judge_orders(search: Search, orders: Iterable[Order], progress: Progress) -> list[str]:
    """Fills in the verdict of each order that has none yet, and gives the keys of the request that none has read."""
    distinct = dict.fromkeys(orders)
    tried = (order for order in distinct if order.guessed or order.match or order.bare)
    trials = dict.fromkeys(trial for order in tried for trial in order.trials())
    alike: dict[frozenset[str], dict[object, list[Order]]] = {}
    for order in chain(distinct, trials):
        if not order.status:
            same = (*order.stated, *order.stated.values(), *order.unknown)
            alike.setdefault(order.settled, {}).setdefault(same, []).append(order)
    unused = set(search.request.keys)
    for settled, groups in alike.items():
        unused &= _judge(replace(search, request=search.request.settling(settled)), list(groups.values()), progress)
    for order in distinct:
        if order.guessed:
            _hold_to_guesses(order)
    return [key for key in search.request.keys if key in unused]


def _hold_to_guesses(order: Order) -> None:
    """A verdict that turns on whose a figure is cannot be given."""
    for words, trial in (order.guessed or {}).items():
        if Status[trial.status] > Status[order.status] and Status[order.status] < Status.unverified:
            worst = max(trial.findings, key=lambda finding: finding.status)
            message = f"If {words}, the line is {trial.status}: {worst.message}. Label the figure, or give it a header"
            order.findings = (Finding("reason", "designation", Status.unverified, message), *order.findings)
            order.status = Status.unverified.name


def _judge(search: Search, groups: list[list[Order]], progress: Progress) -> set[str]:
    """Each group holds the orders that state the same."""
    named: dict[str, dict[Value, None]] = {
        name: dict.fromkeys(f.withheld) for name, f in search.product.features.items()
    }
    for name, values in dict.fromkeys(chain.from_iterable(group[0].stated.items() for group in groups)):
        named[name].update(dict.fromkeys(values))
    features = search.product.features
    # A well-formed motor is a motor, listed or not.
    unlisted = {
        name: lacking
        for name, values in named.items()
        if not features[name].patterns and (lacking := {(v,) for v in values if v not in features[name].codes})
    }
    search = replace(search, product=search.product.extended(named))
    lines = Lines.of(search, [group[0].stated for group in groups])
    contradictory = _reopen_contradictions(lines, groups)
    target = min(search.lowest, Status.provisional)
    below, causes, unused = [], Causes(search.product), set(search.request.keys)
    for part in _parts(np.arange(lines.size), _JUDGED_AT_ONCE, "judging", progress):
        some = lines.take(part)
        verdicts = judge_lines(search, some)
        unused.intersection_update(verdicts.unused)
        several = {name: (some.counts(name) > 1).tolist() for name in verdicts.possible}
        for k, line in enumerate(part.tolist()):
            possible = {name: column[k] for name, column in verdicts.possible.items() if several[name][k]}
            findings = verdicts.findings[k]
            if verdicts.status[k] == Status.invalid and len(findings) > 1:
                stated = groups[line][0].stated
                absent = frozenset(
                    (n, as_text(stated[n][0])) for n, values in unlisted.items() if stated.get(n) in values
                )
                findings = causes.distinct(findings, absent)
            for order in groups[line]:
                status = verdicts.status[k]
                for finding in order.findings:
                    status = max(status, finding.status)
                order.status, order.possible = _NAMES[status], possible
                order.findings += findings
            # Trials come last in a group, and need no nearest order.
            first = groups[line][0]
            if (verdicts.status[k] > target or first.unknown) and first.kind != "trial" and line not in contradictory:
                below.append(line)
    if below:
        _add_nearest(search, lines, groups, below, target, progress)
    return unused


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
