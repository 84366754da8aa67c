"""The best configurations by some objectives, or their Pareto front."""

from collections.abc import Iterable, Sequence

from configurator.answers.find import Found, heading
from configurator.request.reader import Request
from configurator.review.rows import describe, reviewed
from configurator.search.candidates import Candidates
from configurator.search.objectives import lacking, read_objectives
from configurator.search.ranks import settling_ties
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
    distinct: bool | Sequence[str] = False,
) -> Found:
    """`distinct` may name the shown features in which rows must differ. True is all but the supply and the ratio."""
    objectives = read_objectives(request, objectives, pareto)
    shown = shown_features(request.product, show, request.gear.from_catalog)
    search = Search.with_defaults(request, lowest, engine, shown)
    ties = settling_ties(search.product, objectives)
    candidates = Candidates(search, shown, [*objectives, *ties])
    if distinct is True:
        distinct = [name for name in shown if search.product.features[name].group != "Supply" and name != "ratio"]
    differing = [name for name in distinct or () if name in shown]
    found, figures = candidates.leading(objectives, ties, top or (0 if pareto else 1), pareto, differing)
    notes = [note for name in objectives if name in figures for note in lacking(name, figures[name])]
    if found:
        review = reviewed(candidates, found, objectives, candidates.roots)
        rows = describe(candidates, found, review, objectives)
        head = heading(search, shown, len(rows), [found], review.known, found)
    else:
        rows, head = [], heading(search, shown, 0, ())
    head |= {"objectives": objectives, "notes": [*notes, *unsized(request, search.defaults)]}
    return Found(head, len(rows), iter(rows))
