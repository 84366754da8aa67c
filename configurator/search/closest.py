"""The one configuration that comes closest to a request."""

from configurator.calculation.compile import Compiler, split
from configurator.calculation.domains import preferring, with_derived
from configurator.calculation.evaluate import Context
from configurator.calculation.judge import judge
from configurator.calculation.prepare import Purpose, prepare
from configurator.calculation.relevance import relevant
from configurator.search.candidates import Candidates
from configurator.search.ranks import Ranks
from configurator.search.search import Search
from configurator.solver.given import Given
from configurator.solver.problem import present
from configurator.solver.solve import complete
from configurator.solver.table import Table
from configurator.status import Status


def _one(search: Search, compiler: Compiler) -> Table | None:
    problem, ties = Ranks(compiler.context()).with_ties(preferring(search.product, compiler.problem))
    found = complete(problem, Given(Table({}, 1)), search.engine, ties)
    return found if found.size else None


def passing(search: Search) -> Table | None:
    """The best configuration that breaks no rule."""
    for lowest in (Status.provisional, Status.unverified):
        if row := Candidates(search, lowest=lowest).one():
            return row
    return None


def buildable(search: Search) -> Table | None:
    """The configuration that can be built and fails the fewest checks."""
    for lowest in (search.lowest, Status.unverified):
        if row := Candidates(search, lowest=lowest, failing=True).one():
            return row
    return None


def nearest_miss(search: Search) -> Table | None:
    """The same, but the one that fails by the least, whatever the preferences."""
    cases = search.request.cases
    for lowest in (search.lowest, Status.unverified) if search.request.has_application else ():
        prepared = prepare(search.product, cases, search.chosen_domains(), Purpose(lowest, failing=True))
        if (row := complete(prepared.problem(prepared.context(cases)), Given(Table({}, 1)), search.engine)).size:
            return row
    return None


def unbuildable(search: Search) -> Table | None:
    """The configuration that breaks the fewest restrictions."""
    restrictions, checks = split(search.product, search.product.rules)
    row = _one(search, search.start().add(restrictions, Status.unverified, "lenient"))
    row = row or _one(search, search.start().add(restrictions, Status.unverified, "soft"))
    if row is None or not search.request.has_application:
        return row
    # What the broken restrictions name stays as it is, and the checks settle the rest.
    context, compiler = Context(search.product, search.request.cases, row.first()), search.start()
    broken = [r for r in relevant(context, restrictions) if judge(context.grid(()), r).status.max() == Status.invalid]
    for name in {name for rule in broken for name in search.product.scope(search.product.rule_roots(rule))}:
        compiler.domains[name] = present(row.columns[name], len(compiler.domains[name]))
    compiler.domains = with_derived(search.product, compiler.domains)
    compiler.add((rule for rule in restrictions if rule not in broken), Status.unverified)
    return _one(search, compiler.add(checks, Status.unverified, "soft")) or row
