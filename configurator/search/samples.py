"""A few configurations that stand for all of an answer, to tell which keys of the request it reads."""

from collections.abc import Iterator
from itertools import chain

from configurator.calculation.domains import preferring
from configurator.model.product import Product
from configurator.solver.given import Given
from configurator.solver.problem import Problem
from configurator.solver.solve import Listing, Space, complete
from configurator.solver.table import Table

# The features that decide which rules apply, and so which keys of a request are read.
_DECISIVE = (("brake", "control_type"), ("operation", "duty", "design"), ("gear_class", "flywheel", "brake_family"))


def of_each_kind(product: Product, problem: Problem) -> Iterator[Table]:
    """Solutions of a problem, one for each combination of the decisive features that it has."""
    for decisive in _DECISIVE if not product.foreign else ():
        names = [name for name in decisive if name in problem.domains]
        for kinds in Listing(problem, names, (), "auto").batches(10_000):
            yield complete(problem, Given(kinds.only(names)), "auto")


def of_a_space(product: Product, space: Space) -> Iterator[Table]:
    """First one, which is mostly enough, and then one of each kind."""
    yield space.one()
    yield from of_each_kind(product, preferring(product, space.thinned([*chain(*_DECISIVE)])))
