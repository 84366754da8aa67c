"""The routes that plan a plant."""

import base64
import io
from typing import Any

from fastapi import Response

from configurator.errors import InputError
from configurator.model.product import Product
from configurator.orders.sources import read_sources
from configurator.planning import export, summary
from configurator.planning.axes import read_axes
from configurator.status import Status
from configurator.web.body import Call
from configurator.web.plant_flags import PlantFlags
from configurator.web.replies import TABLES, as_json


def answer(product: Product, call: Call[PlantFlags]) -> Response:
    result, table = _planned(product, call), call.flags.table
    if table is None:
        return as_json(result)
    headers = {"Content-Disposition": f'attachment; filename="bill-of-drives.{table}"'}
    return Response(_written(result, table), headers=headers, media_type=TABLES[table])


def for_the_page(product: Product, call: Call[PlantFlags]) -> Response:
    """With its words and its files: a second search might end with another plan than the one on show."""
    result = _planned(product, call)
    files = {table: base64.b64encode(_written(result, table)).decode() for table in TABLES}
    words = {"summary": [*summary.lines(result)], "warnings": summary.warnings(result), "legend": summary.LEGEND}
    return as_json(result | words | {"files": files})


def _planned(product: Product, call: Call[PlantFlags]) -> dict[str, Any]:
    # It imports CP-SAT, which a worker may never need.
    from configurator.answers.plant import Flags, plant

    flags = call.flags
    axes, stock = (
        _given("axes", flags.axes, flags.axes_base64, call.file),
        _given("stock", flags.stock, flags.stock_base64),
    )
    if axes is None:
        raise InputError("give the axes: as axes, as axes_base64, or as a file in the body", field="axes")
    wishes = Flags(
        minimize=flags.minimize,
        show=flags.show,
        max_oversize=flags.max_oversize,
        max_variants=flags.max_variants,
        pareto=flags.pareto,
        lowest=Status[flags.accept],
        time_limit=flags.time_limit,
    )
    held = None if stock is None else read_sources(stock, product, None)
    return plant(product, read_axes(axes, product, call.request), wishes, held)


def _given(name: str, plain: Any, encoded: str | None, file: bytes | None = None) -> Any:
    """Text is turned into bytes, because the readers would take a string for the name of a file."""
    if sum(each is not None for each in (plain, encoded, file)) > 1:
        raise InputError("is given in more than one way", field=name)
    if encoded is not None:
        try:
            return base64.b64decode("".join(encoded.split()), validate=True)
        except ValueError:
            raise InputError("is not valid Base64", field=f"{name}_base64") from None
    return plain.encode(errors="replace") if isinstance(plain, str) else file if plain is None else plain


def _written(result: dict[str, Any], table: str) -> bytes:
    export.write(result, table, out := io.BytesIO())
    return out.getvalue()
