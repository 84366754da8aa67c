"""The values that remain after one choice, and their count, once the request is compiled."""

from collections.abc import Iterator
from functools import partial
from pathlib import Path

import configurator
from benchmarks.measure import Row, agree, faster, timed
from benchmarks.peers import PlainCpSat
from configurator.calculation.domains import allowing
from configurator.files import yaml_file
from configurator.files.data import EXAMPLES
from configurator.model.loader import load_product
from configurator.request.reader import load, read_request
from configurator.review.rows import json_values
from configurator.search.search import Search
from configurator.search.spaces import space_of
from configurator.solver.join_tree import tightened
from configurator.status import Status


def run(folder: Path) -> Iterator[Row]:
    hoist = yaml_file.parse((EXAMPLES / "hoist.yaml").read_text("utf-8"), "hoist.yaml")
    for name, base in (("no application", {}), ("the example hoist", {**hoist, "choose": {}})):
        request = {**base, "choose": {"series": "CMPZ"}}
        configurator.options(base)
        ours, result = timed(partial(configurator.options, request), 9)
        read = read_request(load_product(), load(request))
        space = space_of(Search.of_everything(read, Status.provisional, "auto"), read.choices)
        chosen = {name: allowing(read.product, name, values) for name, values in read.choices.items()}
        # The peer's tables are narrowed to the choice beforehand. With whole ones it takes many minutes.
        problem, features = tightened(space.problem.narrowed(chosen)), read.product.features
        for peer, hinted in (("repeated CP-SAT solves", False), ("the same, with hints at new values", True)):
            theirs, seen = timed(partial(PlainCpSat(problem).remaining, hinted))
            values = {n: json_values(feature)[sorted(seen[n])].tolist() for n, feature in features.items()}
            agree("remaining values", result["options"], values)
            yield faster(f"`options()` after one choice, warm, {name}", ours, peer, theirs)
