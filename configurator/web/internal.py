"""Routes that only the page uses. They are no part of the API, and change with the page."""

from dataclasses import replace
from typing import Any

from fastapi import Response

from configurator.answers.best import best
from configurator.answers.check import check
from configurator.answers.options import options
from configurator.document.contents import headline
from configurator.document.page import motion_charts, render
from configurator.model.product import Product
from configurator.model.values import for_json
from configurator.request.reader import Request, read_request
from configurator.request.section import Item
from configurator.search.search import Search
from configurator.web import plant
from configurator.web.body import Call
from configurator.web.flags import BestFlags, CheckFlags, Flags, SearchFlags
from configurator.web.operations import OPERATIONS, Operation
from configurator.web.replies import as_json, as_text
from configurator.web.request_file import as_yaml, in_our_words
from configurator.wording.sizing import unsized


class _RowFlags(CheckFlags):
    # The request that listed the row.
    listed_by: dict[str, Any]


class _DistinctFlags(BestFlags):
    # The features in which rows must differ. The other shown ones have their best value.
    differing: list[str]


def _of_the_row(product: Product, call: Call[_RowFlags]) -> Request:
    """Opening a row names its motor, brake and gear unit, which must not turn an assumption into a fact."""
    request = read_request(product, call.request)
    described = {about.symbol for about in product.inputs.values() if about.describes}
    listed = read_request(product, Item(call.flags.listed_by)).cases
    symbols = described & {symbol for case in listed for symbol in case.assumed}
    cases = tuple(replace(case, assumed=case.assumed | (symbols & case.values.keys())) for case in request.cases)
    return replace(request, cases=cases)


def _row_report(product: Product, call: Call[_RowFlags]) -> Response:
    request = _of_the_row(product, call)
    return as_text(render(request, check(request, vary=call.flags.vary)), "text/html")


def _row_details(product: Product, call: Call[_RowFlags]) -> Response:
    request = _of_the_row(product, call)
    result = check(request, vary=call.flags.vary)
    brief = {key: value for key, value in result.items() if key != "steps"}
    return as_json(brief | {"headline": headline(request.product, result), "charts": motion_charts(request, result)})


def _remaining(product: Product, call: Call[SearchFlags]) -> Response:
    request = read_request(product, call.request)
    result = options(request, call.flags.lowest, call.flags.engine)
    shaft = [vars(each) | {"value": for_json(each.value)} for each in request.stated if each.formula and each.title]
    notes = unsized(request, Search.with_defaults(request, call.flags.lowest, call.flags.engine).defaults)
    # JavaScript would round the count.
    return as_json(result | {"count": str(result["count"]), "shaft": shaft, "notes": notes})


def _distinct(product: Product, call: Call[_DistinctFlags]) -> Response:
    flags, request = call.flags, read_request(product, call.request)
    found = best(request, flags.objectives, flags.top, False, flags.show, flags.lowest, flags.engine, flags.differing)
    return as_json(found.head | {"configurations": list(found.rows)})


def _opened(product: Product, call: Call[Flags]) -> Response:
    return as_json(in_our_words(product, call.request))


def _saved(_: Product, call: Call[Flags]) -> Response:
    return as_text(as_yaml(call.request.raw), "application/yaml")


INTERNAL = {
    "remaining": Operation("`options`, with the figures that the machine gives at the shaft", SearchFlags, _remaining),
    "distinct": Operation("`best`, with one row for each combination of some features", _DistinctFlags, _distinct),
    "report": Operation("The report of one row of the results", _RowFlags, _row_report),
    "details": Operation("`check` of one row, with the charts of its motion", _RowFlags, _row_details),
    "plant": replace(OPERATIONS["plant"], answer=plant.for_the_page),
    "open": Operation("A request file as the page's state", Flags, _opened),
    "save": Operation("The page's state as a request file", Flags, _saved),
}
