"""Removes variables from a problem by giving them their best values."""

from collections.abc import Collection, Iterable, Sequence

import numpy as np

from configurator.solver.given import LINE, Given
from configurator.solver.ordering import elimination_order, shadows, take_bucket
from configurator.solver.problem import Domains, Problem, fixed_codes, present
from configurator.solver.table import Table, TooWide, best_rows, code_type, groups, join, join_all, stack

_LARGE_TABLE = 20_000
_GROWTH = 1.5


def _eliminate(tables: Iterable[Table], keep: Collection[str], given: Given) -> tuple[list[Table], list[Table]]:
    """The tables that are left, and for each step the best values of its variables by those of the later ones."""
    known = given.rows.columns.keys()
    tables, steps = list(tables), []
    for name in elimination_order(tables, keep, known):
        if step := _remove(tables, name, {*keep, *known}, given):
            steps.append(step.only(step.columns))
    return tables, steps


def _remove(tables: list[Table], name: str, keep: Collection[str], given: Given) -> Table | None:
    """Replaces the tables that have a variable by one without it. Returns their best rows, which still have it."""
    bucket, bag = take_bucket(tables, name)
    if not bucket:
        return None
    keys = given.keys_for(bag)
    parts = [*bucket, *shadows(bucket, tables), *given.links_for(list(bag))]
    joined = join_all(parts, given.projection(keys) if keys else None)
    gone = [other for other, shared in bag.items() if not (shared or other in keep)]
    best = best_rows(joined, [other for other in joined.columns if other not in gone])
    tables.append(best.without(gone))
    return best


def project(problem: Problem, keep: Collection[str]) -> Problem:
    """A problem with one solution for each possible combination of `keep`, at the least penalty that it can have.

    It may have further variables, which those of `keep` determine.
    """
    domains = {name: allowed for name, allowed in problem.domains.items() if name in keep}
    if problem.empty:
        return Problem(domains, [Table({}, 0)])
    tables = [Table(table.columns, table.size, table.penalty) for table in problem.tables]
    for name in elimination_order(tables, keep):
        _compress(tables, name, domains)
        _remove(tables, name, domains, Given(Table({}, 1)))
    return Problem(domains, tables).reduced()


def least_penalties(problem: Problem, keep: Collection[str]) -> list[Table]:
    """Tables over `keep` alone that allow the same combinations of it, at the least penalty that each can have."""
    return _eliminate(problem.complete_tables(), keep, Given(Table({}, 1)))[0]


def _compress(tables: list[Table], name: str, kept: Domains) -> None:
    """Shrinks the largest table with this variable before a join multiplies its rows."""
    having = [table for table in tables if name in table.columns]
    largest = max(having, key=lambda table: table.size, default=None)
    if largest is None or largest.size < _LARGE_TABLE:
        return
    others = [table for table in tables if table is not largest and not table.columns.keys() <= kept.keys()]
    shared = {other for table in others for other in table.columns}
    fan_outs = (table.fan_out(largest) for table in having if table is not largest)
    if max(fan_outs, default=1) > _GROWTH and (parts := _by_classes(largest, kept, shared, f"#class {name}")):
        tables.remove(largest)
        tables += parts
        classes = parts[0].columns[f"#class {name}"]
        kept[f"#class {name}"] = present(classes, int(classes.max()) + 1)


def _by_classes(table: Table, keep: Collection[str], shared: Collection[str], label: str) -> list[Table]:
    """Splits off the kept variables that are not `shared`, so that their many values join nothing.

    Combinations of them that allow the same values of all other variables, at the same penalties, form a class.
    """
    private = [name for name in table.columns if name in keep and name not in shared]
    public = [name for name in table.columns if name in keep and name in shared]
    hidden = [name for name in table.columns if name not in keep and name in shared]
    if not private or not hidden:
        return []
    table = best_rows(table, [*public, *private, *hidden]).without(table.columns.keys() - {*public, *private, *hidden})
    member, sample = groups(table, [*public, *private])
    ranks = np.unique(table.penalties(), return_inverse=True)[1]
    option, options = groups(Table.of({**table.only(hidden).columns, "#penalty": ranks}), [*hidden, "#penalty"])
    if len(sample) * len(options) > 1 << 31:
        return []
    # Each member's set of options, as words of bits.
    words = np.zeros((len(options) // 31 + 1, len(sample)), dtype=np.int32)
    np.add.at(words, (option // 31, member), (1 << option % 31).astype(np.int32))
    members = table.only([*public, *private]).take(sample)
    signatures = Table.of(members.only(public).columns | {f"#{k}": word for k, word in enumerate(words)})
    classes, models = groups(signatures, signatures.columns)
    classes = classes.astype(code_type(len(models)))
    table = Table(table.without(private).columns | {label: classes[member]}, table.size, table.penalty)
    return [
        table.where(present(models, len(sample))[member]),
        Table.of(members.only(private).columns | {label: classes}),
    ]


def complete(problem: Problem, given: Given) -> Table:
    """The best solution for each line that has one. The column LINE has the line's index."""
    return _by_lines(problem, given, ())


def alternatives(problem: Problem, given: Given, name: str) -> Table:
    """Each line with each value that a variable can take for it, and the least penalty of that."""
    found = _by_lines(problem, given, (name,))
    return Table(found.only([LINE, name]).columns, found.size, found.penalty)


def _by_lines(problem: Problem, given: Given, keep: Sequence[str]) -> Table:
    lines = given.rows.size
    fixed = {name: code for name, code in fixed_codes(problem.domains).items() if name not in keep}
    named = {name for table in problem.tables for name in table.columns}
    loose = {name for name in fixed if name not in named and not given.keys_for([name])}
    domains = {name: allowed for name, allowed in problem.domains.items() if name not in loose}
    try:
        tables, steps = _eliminate(Problem(domains, problem.tables).complete_tables(), keep, given)
        start = Table(given.rows.columns | {LINE: np.arange(lines)}, lines)
        if keep:
            # The columns that no table asks for would only be copied along.
            tables += given.links_for(keep)
            start = start.only(name for name in start.columns if name == LINE or any(name in t.columns for t in tables))
        found = join_all(tables, start)
    except TooWide:
        if lines < 2:
            raise
        first, second = (_by_lines(problem, given.take(part), keep) for part in np.array_split(np.arange(lines), 2))
        second.columns[LINE] = second.columns[LINE] + (lines + 1) // 2
        return stack([first, second])
    if not keep:
        for step in reversed(steps):
            found = join(found, step)
        found.columns |= {name: np.full(found.size, fixed[name], dtype=np.int32) for name in loose}
    return found
