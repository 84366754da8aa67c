"""Why there is no configuration: the choices and rules that clash, and what would help."""

from collections.abc import Collection, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from configurator.answers.check import judged
from configurator.calculation.domains import allowing
from configurator.model.product import Product
from configurator.model.rules import Rule
from configurator.model.values import Value, as_text, for_json, one_or_list
from configurator.request.choices import Choices
from configurator.review.rows import json_values, values_at
from configurator.search.candidates import Candidates
from configurator.search.clashes import FROM_CATALOG, clashing_choices, clashing_rules, formula_of, variants_of
from configurator.search.search import Search
from configurator.search.shown import shown_features
from configurator.search.spaces import picks_gear, space_of
from configurator.solver.table import Table
from configurator.status import Status
from configurator.verdicts.nearest import nearest
from configurator.wording import rules as wording

_VALUES_NAMED = 8


def explain(search: Search, shown: Sequence[str] | None, missing: Table | None) -> dict[str, Any]:
    """`shown` says how rows are counted at the lower statuses; without it they are complete configurations.

    `missing` is the nearest miss.
    """
    clashing = clashing_choices(search)
    found, variants = clashing_rules(search, clashing)
    rules = [_about(search.product, rule, variants) for rule in found]
    miss = _nearest_miss(search, missing) if missing else None
    failed = miss["checks"] if miss else []
    # A rule that only lacks a figure needs that figure, not another brake.
    undecided = {check["id"] for check in failed if check["result"] == "unverified"}
    remedies = [remedy for rule in rules if rule["rule"] not in undecided for remedy in rule["remedies"]]
    fixes = _fixes(search, clashing)
    return {
        "message": _message(clashing, rules, undecided),
        "choices": [{"feature": name, "value": one_or_list(values)} for name, values in clashing.items()],
        "rules": rules,
        "fixes": fixes,
        "nearest": _smallest_change(search, keep_last=shown is None),
        "nearest_miss": miss,
        "remedies": list(dict.fromkeys(remedies + [remedy for check in failed for remedy in check["remedies"]])),
        "at_lower_status": _at_lower_status(search, shown),
    }


def _words(values: Sequence[Value]) -> str:
    if len(values) <= _VALUES_NAMED:
        return " or ".join(map(as_text, values))
    return f"{', '.join(map(as_text, values[: _VALUES_NAMED - 1]))} or {len(values) - _VALUES_NAMED + 1} more"


def _about(product: Product, rule: Rule, variants: Sequence[str]) -> dict[str, Any]:
    sources = (rule.source.cite(product.documents, variant) for variant in variants_of(rule, variants))
    return {
        "rule": rule.id,
        "message": wording.title_of(product, rule),
        "source": "; ".join(dict.fromkeys(sources)),
        "formula": formula_of(rule, variants),
        "remedies": list(rule.remedies),
    }


def _fixes(search: Search, clashing: Choices) -> list[dict[str, Any]]:
    """The values that would do for one choice or default, with all the others as they are."""
    stated, fixes = search.defaults | search.choices, []
    for name in (*clashing, *search.defaults):
        others = {other: values for other, values in stated.items() if other != name}
        if search.request.gear.from_catalog and others.keys().isdisjoint(FROM_CATALOG):
            continue
        if (space := space_of(search, others)).solvable():
            feature, possible = search.product.features[name], space.remaining()[name]
            values = [value for value, allowed in zip(feature.values, possible, strict=True) if allowed]
            message = (f"Choose {name} " if name in search.defaults else f"Change {name} to ") + _words(values)
            fixes.append({"feature": name, "values": json_values(feature)[possible].tolist(), "message": message})
    return fixes


def _smallest_change(search: Search, keep_last: bool) -> dict[str, Any] | None:
    """The fewest changes that give a configuration. With `keep_last`, the last choice stays if it can."""
    product, stated = search.product, search.defaults | search.choices
    # Where the solver picks the gear unit, a space without the choices would be too large to search.
    if not search.choices or picks_gear(search):
        return None
    space, limits = space_of(search, stated), {name: allowing(product, name, values) for name, values in stated.items()}
    sets = {name: (np.zeros(1, dtype=np.intp), allowed[None]) for name, allowed in limits.items()}
    keep = dict.fromkeys(search.defaults, 1) | {name: 2 for name in stated if product.features[name].keep > 2}
    keep |= {list(search.choices)[-1]: 3} if keep_last else {}
    found = nearest(product, space.problem, 1, sets, keep, search.engine)
    if not found.size:
        return None
    values = values_at(product, found, 0)
    return {
        name: for_json(values[name])
        for name in stated
        if not allowing(product, name, stated[name])[found.columns[name][0]]
    }


def _nearest_miss(search: Search, row: Table) -> dict[str, Any]:
    product, (review, checks) = search.product, judged(search, row)
    shown = shown_features(product, None, search.request.gear.from_catalog)
    values = values_at(product, row, 0)
    return {
        "configuration": {n: for_json(v) for n, v in values.items() if n in shown or product.features[n].reported},
        "status": Status(review.status[0]).name,
        "checks": [
            check for check in checks if check["result"] != "skipped" and Status[check["status"]] > search.lowest
        ],
    }


def _at_lower_status(search: Search, shown: Sequence[str] | None) -> dict[str, int]:
    if search.lowest >= Status.unverified:
        return {}
    names = list(search.product.features) if shown is None else shown
    counts = Candidates(replace(search, engine="auto"), names, lowest=Status.unverified).counts
    return {status.name: count for status, count in counts.items()}


def _message(clashing: Choices, rules: list[dict[str, Any]], undecided: Collection[str]) -> str:
    chosen = " and ".join(f"{name} {_words(values)}" for name, values in clashing.items())
    subject = f"No configuration with {chosen}" if chosen else "No configuration"
    if not rules:
        return f"{subject} exists."
    together = "this rule" if len(rules) == 1 else "these rules together"
    lacking = any(rule["rule"] in undecided for rule in rules)
    meets = f"can be shown to meet {together}, as a figure is missing" if lacking else f"meets {together}"
    return f"{subject} {meets}: " + "; ".join(wording.lower(rule["message"]) for rule in rules) + "."
