"""Lists every brake configuration that can be built, in process."""

from collections.abc import Iterator
from pathlib import Path

import configurator
from benchmarks.measure import Row, agree, asked, faster, timed
from benchmarks.peers import Codes, PlainCpSat, clingo_listing, clingo_program
from configurator.model.loader import load_product
from configurator.request.reader import load, read_request
from configurator.review.rows import json_values
from configurator.search.candidates import Candidates
from configurator.search.search import Search
from configurator.search.shown import shown_features
from configurator.solver.join_tree import tightened
from configurator.solver.solve import Listing
from configurator.status import Status


def run(folder: Path) -> Iterator[Row]:
    product = load_product()
    shown = shown_features(product, None, False)
    search = Search.with_defaults(read_request(product, load(None)), Status.provisional, "auto", shown)
    # CP-SAT cannot enumerate a projection, so all sides start from tables that have the shown features alone.
    # Rows that are part of no solution are dropped, as they would slow the peers several times over.
    problem = tightened(Candidates(search, shown).problem())
    implied = [name for name in problem.domains if name not in shown]

    def ours() -> list[Codes]:
        batches = Listing(problem, shown, implied, "auto").batches(1_000_000)
        return [row for batch in batches for row in zip(*(batch.columns[n].tolist() for n in shown), strict=True)]

    listing, rows = timed(ours, 5)
    whole, found = timed(configurator.find, 5)
    ((first, counts),) = asked("find", [()], folder, 3)
    agree("the first find", counts, [len(rows)])
    values = [json_values(product.features[name]) for name in shown]
    named = {tuple(column[code] for column, code in zip(values, row, strict=True)) for row in rows}
    agree("find", {tuple(row[name] for name in shown) for row in found["configurations"]}, named)
    program = clingo_program(problem, shown)
    peers = {
        "CP-SAT enumeration": lambda: PlainCpSat(problem).listing(shown),
        "clingo": lambda: clingo_listing(program),
    }
    for name, peer in peers.items():
        seconds, theirs = timed(peer)
        agree(name, sorted(rows), sorted(theirs))
        yield faster(f"List {len(rows):,} configurations from the compiled tables", listing, name, seconds)
        yield faster("The same by `find()`, warm, with statuses, figures, notes and order lines", whole, name, seconds)
        yield faster("The same by the first `find()` of a process, with compiling", first[0], name, seconds)
