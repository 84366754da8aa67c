"""The objectives that a question names."""

from collections.abc import Sequence

import numpy as np

from configurator.errors import InputError, did_you_mean, quoted
from configurator.request.reader import Request
from configurator.search.ranks import MARGIN
from configurator.solver.table import Array

_ADVICE = {
    "cost": "it needs your price for each motor, brake, control and gear unit, in a folder named with --catalog",
    "stopping_distance": "it needs application.load_speed",
}


def read_objectives(request: Request, named: Sequence[str], pareto: bool = False) -> list[str]:
    if request.product.foreign and not (request.product.objectives or request.has_application):
        raise InputError("the model has nothing to optimise; name a figure under `objectives` in a rule file")
    known = [*request.product.objectives, MARGIN]
    words = [word.strip().lower().replace("-", "_") for part in named for word in part.split(",") if word.strip()]
    objectives = list(dict.fromkeys(words)) or ([known[0], MARGIN] if pareto and len(known) > 1 else known[:1])
    for name in objectives:
        if name not in known:
            raise InputError(f"unknown objective {quoted(name)}{did_you_mean(name, known)}")
        roots = request.product.symbol_roots(request.product.objectives[name]) if name != MARGIN else frozenset()
        if not request.has_application and (name == MARGIN or request.product.needs_application(roots)):
            raise InputError(f"the objective {name} needs an application in the request")
    return objectives


def lacking(name: str, figures: Array) -> list[str]:
    """A note if some of an objective's figures are not known. If none is, there is nothing to rank."""
    if not (unknown := np.isnan(figures)).any():
        return []
    advice = _ADVICE.get(name, "give the figures with --catalog")
    if unknown.all():
        raise InputError(f"the {name} of no configuration is known; {advice}")
    return [f"Configurations whose {name} is not known are ranked last; {advice}"]
