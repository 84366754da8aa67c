"""The best configurations by some objectives, or their Pareto front."""

from collections.abc import Iterable, Sequence

import numpy as np

from configurator.answers.find import Found, heading
from configurator.errors import InputError, did_you_mean, quoted
from configurator.request.reader import Request
from configurator.review.rows import INERTIA, describe, reviewed
from configurator.search.candidates import Candidates
from configurator.search.ranks import MARGIN
from configurator.search.search import Search
from configurator.search.shown import shown_features
from configurator.solver.solve import Engine
from configurator.status import Status
from configurator.wording.sizing import unsized


def best(
    request: Request,
    objectives: Sequence[str],
    top: int | None,
    pareto: bool,
    show: Iterable[str] | str | None,
    lowest: Status,
    engine: Engine,
    distinct: bool = False,
) -> Found:
    objectives = _read_objectives(request, objectives, pareto)
    shown = shown_features(request.product, show, request.gear.from_catalog)
    search = Search.with_defaults(request, lowest, engine, shown)
    ties = [INERTIA] if INERTIA in search.product.objectives and INERTIA not in objectives else []
    candidates = Candidates(search, shown, [*objectives, *ties])
    drives = [name for name in shown if search.product.features[name].group != "Supply" and name != "ratio"]
    found, figures = candidates.leading(
        objectives, ties, top or (0 if pareto else 1), pareto, drives if distinct else ()
    )
    unknown = {name: np.isnan(figures[name]) for name in objectives if name in figures}
    notes = [_lacking(name, bool(where.all())) for name, where in unknown.items() if where.any()]
    if found:
        review = reviewed(candidates, found, objectives, candidates.roots)
        rows = describe(candidates, found, review, objectives)
        head = heading(search, shown, len(rows), [found], review.known)
    else:
        rows, head = [], heading(search, shown, 0, ())
    head |= {"objectives": objectives, "notes": [*notes, *unsized(request, search.defaults)]}
    return Found(head, len(rows), iter(rows))


def _read_objectives(request: Request, named: Sequence[str], pareto: bool) -> list[str]:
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


def _lacking(name: str, everywhere: bool) -> str:
    advice = {
        "cost": "it needs your price for each motor, brake, control and gear unit, in a folder named with --catalog",
        "stopping_distance": "it needs application.load_speed",
    }.get(name, "give the figures with --catalog")
    if everywhere:
        raise InputError(f"the {name} of no configuration is known; {advice}")
    return f"Configurations whose {name} is not known are ranked last; {advice}"
