"""The verdicts on orders, as a Python function."""

from typing import cast

from configurator import results
from configurator.answers import validate as _validate
from configurator.api.arguments import AnyPath, AnyRequest, Catalog, Engine, how, request_of
from configurator.orders.sources import Source, read_sources


def validate(
    orders: Source,
    *,
    request: AnyRequest | None = None,
    column: str | None = None,
    encoding: str | None = None,
    strict: bool = False,
    accept: results.StatusName = "provisional",
    engine: Engine = "auto",
    catalog: Catalog = None,
    model: AnyPath | None = None,
) -> results.ValidateResult:
    """A verdict for each drive in `orders`.

    That is an order file (a path, its content, or an open file), one designation, a list of designations or records,
    a DataFrame or a Series. With `strict`, a line that looks like a drive and is not judged is not accepted.
    """
    read = request_of(request, catalog, model)
    file = read_sources(orders, read.product, column, encoding)
    return cast(results.ValidateResult, _validate.validate(read, file, *how(accept, engine), strict=strict).whole())
