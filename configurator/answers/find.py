"""Every configuration that reaches the accepted status."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from configurator import limits
from configurator.answers.bulk import without_collecting
from configurator.answers.conflict import explain
from configurator.answers.rows import Row, describe, implied_by, shown_features
from configurator.answers.samples import samples
from configurator.answers.search import Search, preferring
from configurator.errors import LimitError
from configurator.request.reader import Request
from configurator.review.unused import unused
from configurator.solver.given import Given
from configurator.solver.problem import Problem
from configurator.solver.solve import Engine, Listing, complete
from configurator.solver.table import Table
from configurator.status import Status
from configurator.wording import rules as wording

_BATCH_CELLS = 2_000_000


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
    problem = search.compile().problem
    listing = Listing(problem, shown, implied_by(search.product, shown), engine)
    size = listing.count if limit is None else min(limit, listing.count)
    head = heading(search, shown, listing.count, samples(search, problem if listing.count else None))
    head["by_status"] = {status.name: count for status, count in listing.counts.items()}
    return Found(head, size, _rows(search, preferring(search.product, problem), listing, shown, size))


def heading(search: Search, shown: Sequence[str], count: int, rows: Iterable[Table]) -> dict[str, Any]:
    """`rows` are the configurations that tell which keys are unused."""
    context = search.context()
    skipped = search.skipped(context)
    return {
        "count": count,
        "shown": list(shown),
        "accept": search.lowest.name,
        "defaults": search.defaults_used(context),
        "skipped": [rule.id for rule in skipped],
        "not_checked": [wording.not_checked(search.product, rule, context.cases) for rule in skipped],
        "unused": unused(search.product, search.request, rows),
        "conflict": None if count else explain(search, shown),
    }


def _rows(search: Search, problem: Problem, listing: Listing, shown: Sequence[str], left: int) -> Iterator[Row]:
    if not left:
        return
    step = _BATCH_CELLS // (len(shown) + 10 * len(search.request.cases))
    for batch in listing.batches(min(max(left, 2000), step)):
        batch = Table(batch.columns, batch.size).take(slice(left))
        yield from describe(search, complete(problem, Given(batch), "auto"), shown)
        if not (left := left - batch.size):
            return
