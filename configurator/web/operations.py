"""The public routes: what each takes, what it asks the engine, and what it returns."""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import islice
from typing import Any

from fastapi import Response

from configurator import results
from configurator.answers.best import best
from configurator.answers.check import check
from configurator.answers.compare import compare
from configurator.answers.find import Found, find
from configurator.answers.options import options
from configurator.document.page import render
from configurator.errors import InputError, LimitError
from configurator.model.product import Product
from configurator.request.reader import Request, read_request
from configurator.search.ranks import MARGIN
from configurator.web import export, limits, orders, plant, plant_flags
from configurator.web.body import Call
from configurator.web.flags import BestFlags, CheckFlags, ExportFlags, FindFlags, Flags, SearchFlags
from configurator.web.order_flags import ValidateFlags
from configurator.web.replies import as_json, as_text


@dataclass(frozen=True)
class Operation:
    summary: str
    flags: type[Flags]
    answer: Callable[[Product, Call[Any]], Response]
    # The type of its JSON; None for a document.
    result: type | None = None
    body_bytes: int = limits.BODY_BYTES
    # Its own time limit, if it has one.
    seconds: float | None = None


def _find(product: Product, call: Call[FindFlags]) -> Response:
    flags = call.flags
    most = limits.ROWS if flags.limit is None else flags.limit
    return _rows(find(read_request(product, call.request), flags.show, most, flags.lowest, flags.engine), flags.limit)


def _best(product: Product, call: Call[BestFlags]) -> Response:
    flags, request = call.flags, read_request(product, call.request)
    if MARGIN in map(str.lower, flags.minimize):
        raise InputError("margin can only be maximised", field="minimize")
    directed = [key for key in call.order if key in ("minimize", "maximize")]
    objectives = [*flags.objectives, *(name for key in directed for name in getattr(flags, key))]
    try:
        found = best(
            request, objectives, flags.top, flags.pareto, flags.show, flags.lowest, flags.engine, flags.distinct
        )
    except LimitError:
        raise
    except InputError as error:
        raise InputError(error.message, error.place, error.field or next(iter(directed), "objectives")) from None
    return _rows(found, flags.limit)


def _rows(found: Found, limit: int | None) -> Response:
    rows = list(islice(found.rows, limits.ROWS if limit is None else limit))
    # A list that the caller did not shorten itself must not pass for the whole.
    cut = {"truncated": True} if limit is None and len(rows) < found.head["count"] else {}
    return as_json(found.head | cut | {"configurations": rows})


def _check(product: Product, call: Call[CheckFlags]) -> Response:
    return as_json(check(_to_check(product, call), call.flags.engine, call.flags.vary))


def _to_check(product: Product, call: Call[CheckFlags]) -> Request:
    """A script that lost its body must not be told `valid` of whatever configuration comes first."""
    if not call.request.raw:
        raise InputError("is empty; send a request with an application or choices", field="body")
    return read_request(product, call.request)


def _options(product: Product, call: Call[SearchFlags]) -> Response:
    return as_json(options(read_request(product, call.request), call.flags.lowest, call.flags.engine))


def _compare(product: Product, call: Call[Flags]) -> Response:
    return as_json(compare(product, call.request))


def _report(product: Product, call: Call[CheckFlags]) -> Response:
    request = _to_check(product, call)
    return as_text(render(request, check(request, call.flags.engine, call.flags.vary)), "text/html")


OPERATIONS = {
    "find": Operation(
        "List every configuration that reaches the accepted status", FindFlags, _find, results.FindResult
    ),
    "best": Operation("Find the optimum, the runners-up or the trade-off front", BestFlags, _best, results.BestResult),
    "check": Operation("Calculate one configuration, passed or failed", CheckFlags, _check, results.CheckResult),
    "options": Operation("List the values that each feature can take", SearchFlags, _options, results.OptionsResult),
    "validate": Operation(
        "Give a verdict for each order line",
        ValidateFlags,
        orders.answer,
        results.ValidateResult,
        limits.ORDER_BYTES,
    ),
    "plant": Operation(
        "Plan a list of axes with the fewest drive variants",
        plant_flags.PlantFlags,
        plant.answer,
        results.PlantResult,
        limits.ORDER_BYTES,
        plant_flags.SECONDS,
    ),
    "compare": Operation("Check by the 2015 and the current method", Flags, _compare, results.CompareResult),
    "report": Operation("Write the calculation as one HTML document", CheckFlags, _report),
    "export": Operation("Write the CP-SAT model whose solutions are the rows of find", ExportFlags, export.answer),
}
