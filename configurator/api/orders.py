"""The verdicts on orders, as a Python function."""

from collections.abc import Iterable
from typing import cast

from configurator import results
from configurator.answers import validate as _validate
from configurator.api.arguments import AnyPath, AnyRequest, Catalog, Engine, how, request_of
from configurator.orders.sources import read_sources


def validate(
    orders: AnyPath | bytes | Iterable[str],
    *,
    request: AnyRequest | None = None,
    column: str | None = None,
    accept: results.StatusName = "provisional",
    engine: Engine = "auto",
    catalog: Catalog = None,
    model: AnyPath | None = None,
) -> results.ValidateResult:
    """A verdict for each line of an order file (a path or its content), of one designation, or of a list of them."""
    read = request_of(request, catalog, model)
    file = read_sources(orders, read.product, column)
    return cast(results.ValidateResult, _validate.validate(read, file, *how(accept, engine)).whole())
