"""One configuration under each edition of the method, side by side."""

from collections.abc import Iterable
from typing import Any

from configurator.answers.check import check
from configurator.errors import InputError
from configurator.model.product import Product
from configurator.model.values import as_text
from configurator.request.reader import read_request
from configurator.request.section import Item
from configurator.search.shown import shown_features

_EDITION = "edition"


def compare(product: Product, content: Item, changes: Iterable[tuple[str, Item]] = ()) -> dict[str, Any]:
    if _EDITION not in product.inputs:
        raise InputError("this product has no editions to compare")
    changes = list(changes)
    results: dict[str, dict[str, Any]] = {}
    for edition in sorted(map(as_text, product.inputs[_EDITION].choices)):
        request = read_request(product, content, [*changes, (_EDITION, Item(edition))])
        results[edition] = result = check(request)
        # The machine was built to the oldest edition, so what that one settles stays for the later ones.
        built = shown_features(product, None, request.gear.from_catalog)
        changes += [
            (name, Item(result["configuration"][name]))
            for name in built
            if name in result["left_open"] and name != "ratio"
        ]
    rows: dict[str, dict[str, Any]] = {}
    for edition, result in reversed(results.items()):
        for entry in result["checks"]:
            name = entry["id"].removesuffix(f"_{edition}")
            rows.setdefault(name, {"id": name, "title": entry["title"], "editions": dict.fromkeys(results)})[
                "editions"
            ][edition] = entry
    for row in rows.values():
        row["changed"] = len({entry["status"] if entry else "valid" for entry in row["editions"].values()}) > 1
    return {
        "status": {edition: r["status"] for edition, r in results.items()},
        "checks": list(rows.values()),
        "unused": [
            key
            for key in result["unused"]
            if key != _EDITION and all(key in each["unused"] for each in results.values())
        ],
        "editions": results,
    }
