"""All complete configurations for a load, kept so that a change of a choice needs no new compiling."""

from collections.abc import Hashable
from typing import NamedTuple

import numpy as np

from configurator.calculation.domains import allowing
from configurator.calculation.prepare import Purpose, prepare
from configurator.request import gear
from configurator.request.choices import Choices
from configurator.search.search import Search
from configurator.solver.problem import fingerprint
from configurator.solver.shelf import Shelf
from configurator.solver.solve import Space


class _Key(NamedTuple):
    load: Hashable
    # One byte for each value of each feature.
    allowed: bytes


_spaces: Shelf[_Key, Space] = Shelf(items=8, cells=150_000_000)


def space_of(search: Search, choices: Choices) -> Space:
    """It is narrowed from one that serves other choices too, whose `problem` it keeps."""
    request, product = search.request, search.product
    limits = {name: allowing(product, name, values) for name, values in choices.items()}
    # Gear units multiply the size of every check, so they are narrowed before compiling.
    early = {n: v for n, v in choices.items() if request.has_application and (picks_gear(search) or n in gear.FEATURES)}
    domains = search.domains(early)
    key = _Key((product, search.lowest, search.engine, *(case.key for case in request.cases)), fingerprint(domains))

    def compiled() -> Space:
        prepared = prepare(product, request.cases, domains, Purpose(search.lowest))
        return Space(prepared.problem(prepared.context(request.cases), margins=False).frozen(), search.engine)

    if picks_gear(search) and search.engine == "auto":
        # Counts and remaining values are exact, so any space that has all these values gives the same answer.
        asked = np.frombuffer(key.allowed, dtype=bool)
        wider = [
            (space.cells, k, space)
            for k, (other, space) in enumerate(_spaces.items())
            if other.load == key.load and not (asked > np.frombuffer(other.allowed, dtype=bool)).any()
        ]
        if wider:
            return min(wider)[2].narrowed(domains)
    return _spaces.get(key, compiled).narrowed(limits)


def picks_gear(search: Search) -> bool:
    return search.request.has_application and search.request.gear.from_catalog
