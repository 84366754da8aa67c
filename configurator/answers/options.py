"""The values that each feature can still take."""

from typing import Any

from configurator.answers.find import conflict
from configurator.request.reader import Request
from configurator.review.rows import json_values
from configurator.review.unused import unused
from configurator.search.closest import nearest_miss
from configurator.search.samples import of_a_space
from configurator.search.search import Search
from configurator.search.spaces import space_of
from configurator.solver.solve import Engine
from configurator.status import Status


def options(request: Request, lowest: Status, engine: Engine) -> dict[str, Any]:
    search = Search.of_everything(request, lowest, engine)
    space = space_of(search, request.choices)
    count = space.count()
    remaining = space.remaining() if count else {}
    # Without options first, or one that lacks a figure, such as a flywheel, would hide the check that fails.
    miss = None if count else nearest_miss(Search.with_defaults(request, lowest, engine)) or nearest_miss(search)
    features = request.product.features
    return {
        "count": count,
        "options": {name: json_values(f)[remaining[name]].tolist() if count else [] for name, f in features.items()},
        "accept": lowest.name,
        "defaults": search.defaults_used(search.context()),
        "unused": unused(search.product, request, of_a_space(search.product, space) if count else filter(None, [miss])),
        "conflict": None if count else conflict(search, None, miss),
    }
