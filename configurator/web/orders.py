"""The route that judges orders."""

import base64
import io

from fastapi import Response

from configurator.answers.validate import validate
from configurator.errors import InputError, LimitError
from configurator.model.entries import located
from configurator.model.product import Product
from configurator.orders.annotate import not_kept, write_annotated
from configurator.orders.order_file import OrderFile
from configurator.orders.sources import read_sources
from configurator.orders.table import TITLES
from configurator.request.reader import read_request
from configurator.solver.budget import seconds_left
from configurator.web import limits
from configurator.web.body import Call
from configurator.web.order_flags import ValidateFlags
from configurator.web.replies import NOT_KEPT, TABLES, as_json, for_a_header


def answer(product: Product, call: Call[ValidateFlags]) -> Response:
    flags, request = call.flags, read_request(product, call.request)
    with located("", "orders"):
        file = _orders(request.product, flags, call.file)
        if len(file.lines) > limits.ORDER_LINES:
            advice = "split them, or use the command"
            raise LimitError(f"{len(file.lines):,} lines are past the limit of {limits.ORDER_LINES:,}; {advice}")
    result = validate(request, file, flags.lowest, flags.engine, _keep_to_time, flags.strict)
    if flags.table is None:
        return as_json(result.whole())
    write_annotated(file, TITLES, result.cells(), flags.table, out := io.BytesIO())
    headers = {"Content-Disposition": f'attachment; filename="orders-checked.{flags.table}"'}
    if lost := not_kept(file, flags.table):
        headers[NOT_KEPT] = for_a_header(". ".join(lost))
    return Response(out.getvalue(), headers=headers, media_type=TABLES[flags.table])


def _keep_to_time(_stage: str, _done: int, _total: int) -> None:
    seconds_left()


def _orders(product: Product, flags: ValidateFlags, file: bytes | None) -> OrderFile:
    """Text is turned into bytes, because the reader would take a string for the name of a file."""
    if sum(given is not None for given in (flags.orders, flags.orders_base64, file)) != 1:
        raise InputError("give the orders once: as orders, as orders_base64, or as a file in the body")
    if isinstance(flags.orders, list):
        return read_sources(flags.orders, product, flags.column)
    if flags.orders_base64 is not None:
        try:
            file = base64.b64decode("".join(flags.orders_base64.split()), validate=True)
        except ValueError:
            raise InputError("is not valid Base64", field="orders_base64") from None
    if file is None:
        return read_sources((flags.orders or "").encode(errors="replace"), product, flags.column, "utf-8")
    return read_sources(file, product, flags.column, flags.encoding)
