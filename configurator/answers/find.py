"""Every configuration that reaches the accepted status."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import chain
from typing import Any

from configurator import limits
from configurator.calculation.verdict import NOTHING, Known
from configurator.errors import LimitError
from configurator.request.reader import Request
from configurator.review.bulk import without_collecting
from configurator.review.rows import Row, describe, reviewed
from configurator.review.skipped import applying, skipping
from configurator.review.unused import unused
from configurator.search.candidates import Candidates
from configurator.search.closest import nearest_miss
from configurator.search.search import Search
from configurator.search.shown import shown_features
from configurator.solver.solve import Engine
from configurator.solver.table import Table
from configurator.status import Status


@dataclass
class Found:
    """An answer whose rows are made while they are read, so that a long one is never in memory as a whole."""

    head: dict[str, Any]
    size: int
    rows: Iterator[Row]

    @without_collecting()
    def whole(self) -> dict[str, Any]:
        refuse_more_than(limits.ROWS_IN_MEMORY, self.size)
        return self.head | {"configurations": list(self.rows)}


def refuse_more_than(most: int, size: int) -> None:
    if size > most:
        raise LimitError(
            f"{size:,} rows are past the limit of {most:,}; set a limit, show fewer features or choose more"
        )


def find(
    request: Request, show: Iterable[str] | str | None, limit: int | None, lowest: Status, engine: Engine
) -> Found:
    shown = shown_features(request.product, show, request.gear.from_catalog)
    search = Search.with_defaults(request, lowest, engine, shown)
    candidates = Candidates(search, shown)
    count = sum(candidates.counts.values())
    size = count if limit is None else min(limit, count)
    head = heading(search, shown, count, candidates.samples())
    head["by_status"] = {status.name: number for status, number in candidates.counts.items()}
    batches = (describe(candidates, batch, reviewed(candidates, batch)) for batch in candidates.listed(size))
    return Found(head, size, chain.from_iterable(batches))


def heading(
    search: Search,
    shown: Sequence[str],
    count: int,
    samples: Iterable[Table],
    known: Known = NOTHING,
    whole: Table | None = None,
) -> dict[str, Any]:
    """`samples` and `known` tell which keys are unused. Without a row, the nearest miss does.

    `whole` has all rows, if they are at hand. A check that none of them would get is then not mentioned.
    """
    miss = None if count else nearest_miss(search)
    context = search.context()
    skipped = search.skipped(context)
    worded = applying(search.product, skipped, context.cases, whole) if whole else skipped
    return {
        "count": count,
        "shown": list(shown),
        "accept": search.lowest.name,
        "defaults": search.defaults_used(context),
        "skipped": [rule.id for rule in skipped],
        "not_checked": [skipping(search.product, rule, context.cases).message for rule in worded],
        "unused": unused(search.product, search.request, samples if count else filter(None, [miss]), known),
        "conflict": None if count else conflict(search, shown, miss),
    }


def conflict(search: Search, shown: Sequence[str] | None, miss: Table | None) -> dict[str, Any]:
    # Most answers have none, and so need not import all that explains one.
    from configurator.answers.conflict import explain

    return explain(search, shown, miss)
