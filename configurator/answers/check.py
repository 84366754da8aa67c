"""The whole calculation for one configuration, passed or failed."""

from collections.abc import Sequence
from functools import lru_cache
from typing import Any

import numpy as np

from configurator.calculation.figure import ALL, NONE, either
from configurator.calculation.judge import judge
from configurator.calculation.relevance import rules_of
from configurator.calculation.verdict import Verdict
from configurator.designations.writer import write_designation
from configurator.errors import InputError
from configurator.model.product import Product
from configurator.model.rules import Rule
from configurator.model.values import for_json
from configurator.request.reader import Request
from configurator.review.findings import Review, worst_case
from configurator.review.order import order_lines
from configurator.review.ranges import ranges
from configurator.review.rows import texts, values_at
from configurator.review.skipped import skipping
from configurator.review.trace import Trace
from configurator.review.unused import unused
from configurator.search.closest import buildable, passing, unbuildable
from configurator.search.ranks import INERTIA
from configurator.search.search import Search
from configurator.solver.solve import Engine
from configurator.solver.table import Table
from configurator.status import Status
from configurator.wording import rules as wording

_RESULTS = {Status.invalid: "fail", Status.unverified: "unverified"}


def check(request: Request, engine: Engine = "auto", vary: Sequence[str] = ()) -> dict[str, Any]:
    if not (request.choices or request.has_application):
        raise InputError("names no configuration and no application, so there is nothing to check", field="choose")
    search = Search.with_defaults(request, Status.provisional, engine)
    product = search.product
    row = passing(search) or buildable(search) or unbuildable(search)
    if row is None:
        names = [
            f"{name} and {product.features[name].of}"
            for name in product.derived
            if not search.chosen_domains()[name].any()
        ]
        raise InputError(f"the choices of {', '.join(names) or 'the gear unit'} contradict each other", field="choose")
    trace = Trace.of(product, search.request.cases, row)
    review, checks = judged(search, row, trace)
    findings = review.findings[0]
    values = values_at(product, row, 0)
    figures = _figures(trace, request.has_application)
    stated = search.chosen_domains()
    # Which defaults count depends on the conditions of the notes, and these need what the trace has worked out.
    trace.context.starting_from(review.known)
    return {
        "status": Status(review.status[0]).name,
        "title": request.title,
        "designation": None if product.foreign else write_designation(values),
        **({} if product.foreign else {"order": order_lines(product, request, row, review.known)[0]}),
        "configuration": {name: for_json(value) for name, value in values.items()},
        "left_open": [
            n for n, f in product.features.items() if (f.shown or f.reported) and np.count_nonzero(stated[n]) > 1
        ],
        "margin": for_json(float(review.margin[0])),
        "limiting_check": review.limits[review.limiting[0]],
        "values": {name: figure["value"] for name, figure in figures.items()},
        "checks": checks,
        "notes": texts(findings),
        "remarks": [finding.as_json() for finding in findings],
        "defaults": search.defaults_used(trace.context),
        "ranges": ranges(request, trace, Status(review.status[0]), findings, vary),
        "unused": unused(product, request, [row], review.known),
        "inputs": [{**vars(stated), "value": for_json(stated.value)} for stated in request.stated],
        "figures": figures,
        "steps": trace.steps(),
    }


def judged(search: Search, row: Table, trace: Trace | None = None) -> tuple[Review, list[dict[str, Any]]]:
    """The review of a configuration, and its checks with the restrictions that it does not simply meet."""
    product, trace = search.product, trace or Trace.of(search.product, search.request.cases, row)
    inertia = [symbol for name, symbol in product.objectives.items() if name == INERTIA]
    entries, speaking = [], []
    for rule in rules_of(trace.context):
        verdict = None if rule.is_note else judge(trace, rule)
        if verdict and (verdict.lowers or (product.is_check(rule) and verdict.applies is not NONE)):
            entries.append(_entry(trace, rule, verdict))
        if not verdict or verdict.lowers or verdict.margin is not None:
            speaking.append(rule)
    review = Review(product, search.request.cases, row, inertia, speaking, trace.known)
    messages = {finding.rule: finding.message for finding in review.findings[0] if finding.kind == "reason"}
    entries = [entry | {"message": entry["message"] or messages.get(entry["id"], "")} for entry in entries]
    entries.sort(key=lambda entry: wording.formula_order(entry["formula"]))
    return review, entries


def _entry(trace: Trace, rule: Rule, verdict: Verdict) -> dict[str, Any]:
    product, cases = trace.product, trace.context.cases
    status = Status(verdict.status.max()) if verdict.lowers else Status.valid
    case = int(worst_case(verdict, (len(cases), 1))[0])
    skipped = either(verdict.skipped, ~verdict.applies) is ALL and status == Status.valid
    margin = np.inf if verdict.margin is None else min(trace.per_case(verdict.margin))
    title, formula, source, unit = _about(product, rule, trace.variant)
    demand, limit = (None if x is None else for_json(trace.at(x, case)) for x in (verdict.demand, verdict.limit))
    requirement, figures = (
        trace.written(rule.require.tree, case) if rule.require and verdict.demand is not None else ("", "")
    )
    return {
        "id": rule.id,
        "title": title,
        "formula": formula,
        "result": "skipped" if skipped else _RESULTS.get(status, "pass"),
        "status": status.name,
        "margin": for_json(margin),
        "source": source,
        "demand": demand,
        "limit": limit,
        "unit": unit,
        "case": "" if skipped else cases[case].name,
        "requirement": requirement,
        "figures": figures,
        "needs": list(skipping(product, rule, cases).keys) if skipped else [],
        "reading": trace.reading(rule.reading),
        "remedies": list(rule.remedies) if status == Status.invalid else [],
        "message": skipping(product, rule, cases).message if skipped else "",
    }


@lru_cache(4096)
def _about(product: Product, rule: Rule, variant: str) -> tuple[str, str, str, str]:
    source = rule.source.cite(product.documents, variant)
    return wording.title_of(product, rule), rule.source.part("formula", variant), source, wording.unit_of(product, rule)


def _figures(trace: Trace, loaded: bool) -> dict[str, dict[str, Any]]:
    product = trace.product
    reported = {symbol.report: name for name, symbol in product.symbols.items() if symbol.report}
    wanted = {
        key: name
        for key, name in reported.items()
        if loaded or not product.needs_application(product.symbol_roots(name))
    }
    always = {name for name in wanted.values() if len(product.formulas.get(name, ())) > 1}
    figures = {key: trace.worst(name) for key, name in wanted.items()}
    # A figure that this procedure does not have is left out, and one that it lacks the inputs for is null.
    return {
        key: figure
        for key, figure in figures.items()
        if figure["symbol"] in trace.formulas or figure["symbol"] in always
    }
