"""The values that each feature can still take."""

from typing import Any

from configurator.answers.conflict import explain
from configurator.answers.rows import json_values
from configurator.answers.samples import samples
from configurator.answers.search import Search
from configurator.request.reader import Request
from configurator.review.unused import unused
from configurator.solver.solve import Engine
from configurator.status import Status


def options(request: Request, lowest: Status, engine: Engine) -> dict[str, Any]:
    search = Search.of_everything(request, lowest, engine)
    space, limits = search.space(request.choices)
    count = space.count(limits)
    remaining = space.remaining(limits) if count else {}
    features = request.product.features
    return {
        "count": count,
        "options": {name: json_values(f)[remaining[name]].tolist() if count else [] for name, f in features.items()},
        "accept": lowest.name,
        "defaults": search.defaults_used(search.context()),
        "unused": unused(search.product, request, samples(search, space.problem if count else None, limits)),
        "conflict": None if count else explain(search, None),
    }
