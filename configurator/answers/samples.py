"""A few configurations that stand for all of an answer."""

from collections.abc import Iterator, Mapping

from configurator.answers.check import closest
from configurator.answers.search import Search, preferring
from configurator.solver.given import Given
from configurator.solver.problem import Problem
from configurator.solver.solve import Listing, complete
from configurator.solver.table import Array, Table

# The features that decide which rules apply, and so which keys of a request are read.
_DECISIVE = (("brake", "control_type"), ("operation", "duty", "design"), ("gear_class", "flywheel", "brake_family"))


def samples(search: Search, problem: Problem | None, limits: Mapping[str, Array] = {}) -> Iterator[Table]:
    """First one, and then one of each kind. Without a `problem` that has solutions, the nearest miss."""
    if problem is None:
        row = closest(search, buildable=True) if search.request.has_application else None
        yield from [row] if row else []
        return
    problem = preferring(search.product, problem.narrowed(limits) if limits else problem)
    yield complete(problem, Given(Table({}, 1)), "auto")
    for names in _DECISIVE if not search.product.foreign else ():
        for kinds in Listing(problem, names, (), "auto").batches(10_000):
            yield complete(problem, Given(kinds.only(names)), "auto")
