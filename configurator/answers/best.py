"""The best configurations. Each objective becomes a variable that holds the rank of its figure."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import islice

import numpy as np

from configurator.answers.find import Found, heading
from configurator.answers.rows import INERTIA, Row, describe, implied_by, shown_features
from configurator.answers.samples import samples
from configurator.answers.search import Search, preferring
from configurator.calculation.compile import Compiler
from configurator.calculation.evaluate import Evaluator
from configurator.calculation.judge import over_cases
from configurator.errors import InputError, did_you_mean, quoted
from configurator.request.reader import Request
from configurator.solver.given import Given
from configurator.solver.penalty import status_of
from configurator.solver.problem import Problem, present
from configurator.solver.solve import Engine, Listing, best_ranks, complete
from configurator.solver.table import Array, Table, best_rows, code_type, groups, join_all, least, sorted_rows, stack
from configurator.status import Status
from configurator.wording.sizing import unsized

MARGIN = "margin"
# A preference from here on is not traded for an objective: an overload range is taken only where it is needed.
_FIRM_PREFERENCE = 100
_STATUS = "#status"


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
    compiler = search.compile()
    rows: list[Row] = []
    notes: list[str] = []
    judged: Iterable[Table] = samples(search, None)
    if not compiler.problem.empty:
        problem = _settled(search, compiler.problem, shown)
        tie = [INERTIA] if INERTIA in search.product.objectives and INERTIA not in objectives else []
        for name in (*objectives, *tie):
            problem = _ranked(search, compiler, problem, name, notes if name in objectives else None)
        ranks = [f"#{name}" for name in objectives]
        found = _leading(
            search, problem, ranks, [f"#{name}" for name in tie], shown, top or (0 if pareto else 1), pareto, distinct
        )
        if found:
            solutions = complete(preferring(search.product, problem), Given(found), "auto")
            rows, judged = describe(search, solutions, shown, objectives), [solutions]
    head = heading(search, shown, len(rows), judged) | {
        "objectives": objectives,
        "notes": [*notes, *unsized(request, search.defaults)],
    }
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


def _settled(search: Search, problem: Problem, shown: Sequence[str]) -> Problem:
    """Keeps, of the values of a firmly preferred feature, only the first that gives the best status."""
    tables = problem.tables
    for name, feature in search.product.features.items():
        having = [table for table in tables if name in table.columns]
        if feature.prefer >= _FIRM_PREFERENCE and name not in shown and having:
            joined = join_all(having)
            ranked = Table(joined.columns, joined.size, status_of(joined.penalties()) << 16 | joined.columns[name])
            group, sample = groups(joined, [other for other in joined.columns if other != name])
            kept = joined.where(ranked.penalties() == least(ranked.penalties(), group, len(sample))[group])
            tables = [*(table for table in tables if table not in having), kept]
    return Problem(problem.domains, tables)


def _ranked(search: Search, compiler: Compiler, problem: Problem, name: str, notes: list[str] | None) -> Problem:
    product, tables = search.product, problem.tables
    if name == MARGIN:
        having = [table for table in tables if table.margin is not None]
        table, tables = join_all(having), [table for table in tables if table not in having]
        figures: Array = np.zeros(table.size) if table.margin is None else -table.margin
    else:
        context, symbol = compiler.context(), product.objectives[name]

        def work(evaluator: Evaluator) -> Table:
            worst = over_cases(np.maximum, evaluator.symbol(symbol).x, evaluator.rows.size)
            return Table(evaluator.rows.columns, evaluator.rows.size, margin=worst)

        worked = compiler.chunks(context, compiler.frame(context.scope(product.symbol_roots(symbol))), work)
        table, figures = worked.only(worked.columns), np.zeros(0) if worked.margin is None else worked.margin
        if notes is not None and np.isnan(figures).any():
            notes.append(_lacking(search, name, bool(np.isnan(figures).all())))
    # Figures that differ only by rounding are a tie. Those that are missing sort last.
    fraction, exponent = np.frexp(figures)
    distinct, ranks = np.unique(np.ldexp(np.round(fraction, 11), exponent), return_inverse=True)
    table = Table(
        table.columns | {f"#{name}": ranks.astype(code_type(len(distinct)))}, table.size, table.penalty, table.margin
    )
    return Problem(problem.domains, tables).narrowed({f"#{name}": np.ones(len(distinct), dtype=bool)}, [table])


def _lacking(search: Search, name: str, everywhere: bool) -> str:
    advice = {
        "cost": "it needs your price for each motor, brake, control and gear unit, in a folder named with --catalog",
        "stopping_distance": "it needs application.load_speed",
    }.get(name, "give the figures with --catalog")
    if everywhere:
        raise InputError(f"the {name} of no configuration is known; {advice}")
    return f"Configurations whose {name} is not known are ranked last; {advice}"


def _leading(
    search: Search,
    problem: Problem,
    ranks: list[str],
    tie: list[str],
    shown: Sequence[str],
    top: int,
    pareto: bool,
    distinct: bool,
) -> Table | None:
    """The shown features and ranks of the first `top` rows, or with `pareto` of one row for each point."""
    points = best_ranks(problem, ranks, pareto, search.engine)
    found: list[Table] = []
    leading = None
    drives = [name for name in shown if search.product.features[name].group != "Supply" and name != "ratio"] or shown
    for batch in _growing(points, top if pareto else None):
        wanted = Table.of(dict(zip(ranks, np.array(batch).T, strict=True)))
        domains = {name: present(codes, len(problem.domains[name])) for name, codes in wanted.columns.items()}
        listing = Listing(
            problem.narrowed(domains, [wanted]), [*ranks, *tie, *shown], implied_by(search.product, shown), "auto"
        )
        found += listing.batches(1_000_000)
        rows = stack(found)
        rows = Table(rows.columns | {_STATUS: status_of(rows.penalties())}, rows.size)
        rows = sorted_rows(rows, [*ranks, _STATUS, *tie, *shown]).only([*ranks, *tie, *shown])
        rows.penalty = np.arange(rows.size)
        leading = best_rows(rows, ranks if pareto else drives if distinct else shown).only(rows.columns)
        if top and leading.size >= top:
            return leading.take(slice(top))
    return leading


def _growing(points: Iterator[tuple[int, ...]], most: int | None) -> Iterator[list[tuple[int, ...]]]:
    """The points in ever larger batches, since one point may already stand for enough rows. `most` 0 is all."""
    size = 1 if most is None else most or None
    while batch := list(islice(points, size)):
        yield batch
        size = size and 2 * size
