"""The values that remain after one choice, and their count, once the request is compiled."""

from collections.abc import Iterator
from pathlib import Path

import configurator
from benchmarks.measure import Row, agree, faster, timed
from benchmarks.peers import PlainCpSat
from configurator.answers.rows import json_values
from configurator.answers.search import Search
from configurator.engine.join_tree import tightened
from configurator.files import yaml_file
from configurator.files.data import EXAMPLES
from configurator.model.loader import load_product
from configurator.request.reader import load, read_request
from configurator.status import Status


def run(folder: Path) -> Iterator[Row]:
    hoist = yaml_file.parse((EXAMPLES / "hoist.yaml").read_text("utf-8"), "hoist.yaml")
    for name, base in (("no application", {}), ("the example hoist", {**hoist, "choose": {}})):
        request = {**base, "choose": {"voltage": "AC400"}}
        configurator.options(base)
        ours, result = timed(lambda request=request: configurator.options(request), 9)
        read = read_request(load_product(), load(request))
        space, limits = Search.of_everything(read, Status.provisional, "auto").space(read.choices)
        peer = PlainCpSat(tightened(space.problem))
        theirs, seen = timed(lambda peer=peer, limits=limits: peer.remaining(limits))
        values = {n: json_values(feature)[sorted(seen[n])].tolist() for n, feature in read.product.features.items()}
        agree("remaining values", result["options"], values)
        yield faster(f"`options()` after one choice, warm, {name}", ours, "repeated CP-SAT solves, no count", theirs)
