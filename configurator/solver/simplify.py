"""Takes the variables that a question does not ask about out of a problem, and puts their best values back later."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from configurator.solver.ordering import elimination_order, take_bucket
from configurator.solver.problem import Problem, fixed_codes
from configurator.solver.table import Table, TooWide, best_rows, join, join_all


@dataclass(frozen=True)
class Completion:
    """The variables that were taken out: those with one value, and tables that give the others by those that stay."""

    fixed: Mapping[str, int]
    steps: Sequence[Table] = ()

    def of(self, rows: Table) -> Table:
        for step in self.steps:
            rows = join(rows, step)
        codes = np.fromiter(self.fixed.values(), np.int32, len(self.fixed))
        columns = dict(zip(self.fixed, np.broadcast_to(codes[:, None], (len(codes), rows.size)), strict=True))
        return Table(columns | rows.columns, rows.size, rows.penalty, rows.margin)


def simplified(problem: Problem, keep: Collection[str], rows: int) -> tuple[Problem, Completion]:
    """Each solution of the simpler problem stands for the one of least penalty that it can be completed to.

    A variable stays if taking it out needs a join of more `rows`, and of more than twice the tables that it replaces.
    """
    if problem.empty:
        return problem, Completion({})
    fixed = {name: code for name, code in fixed_codes(problem.domains).items() if name not in keep}
    domains = {name: allowed for name, allowed in problem.domains.items() if name not in fixed}
    if domains.keys() <= set(keep):
        return Problem(domains, [table.without(fixed) for table in problem.tables]), Completion(fixed)
    tables = Problem(domains, [table.without(fixed) for table in problem.tables]).complete_tables()
    steps: list[Table] = []
    for name in elimination_order(tables, keep):
        bucket, bag = take_bucket(others := list(tables), name)
        try:
            joined = join_all(bucket, most=max(rows, 2 * sum(table.size for table in bucket)))
        except TooWide:
            continue
        if gone := [other for other, shared in bag.items() if not (shared or other in keep)]:
            best = best_rows(joined, [other for other in joined.columns if other not in gone])
            tables = [*others, best.without(gone)]
            steps.insert(0, best.only(best.columns))
            domains = {other: allowed for other, allowed in domains.items() if other not in gone}
    return Problem(domains, tables).reduced(), Completion(fixed, _merged(steps, domains))


def _merged(steps: Sequence[Table], staying: Collection[str]) -> list[Table]:
    """Fewer tables that give the same values: a step goes into an earlier one that has all that it asks by."""
    merged: list[Table] = []
    known = set(staying)
    for step in steps:
        asked = known & step.columns.keys()
        known |= step.columns.keys()
        if wider := [k for k, table in enumerate(merged) if asked <= table.columns.keys()]:
            merged[wider[0]] = join(merged[wider[0]], step)
        else:
            merged.append(step)
    return merged
