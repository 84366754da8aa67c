"""The plan for a whole plant, as a Python function."""

from collections.abc import Iterable, Mapping, Sequence
from numbers import Real
from typing import Any, cast

from configurator import results
from configurator.api.arguments import AnyRequest, Catalog, count_of, names_of, product_of
from configurator.errors import InputError, quoted
from configurator.orders.sources import Source, read_sources
from configurator.request.reader import load
from configurator.status import read_status


def plant(
    axes: Source | Mapping[str, Any],
    *,
    request: AnyRequest | None = None,
    minimize: Sequence[str] | str = (),
    objectives: Sequence[str] | str = (),
    show: Iterable[str] | str | None = None,
    max_oversize: int | None = None,
    max_variants: int | None = None,
    stock: Source | None = None,
    pareto: bool = False,
    time_limit: float | None = None,
    accept: results.StatusName = "provisional",
    catalog: Catalog = None,
) -> results.PlantResult:
    """A drive for each axis, with the least `variants`, `cost`, `size` or `mass`, in the order of `minimize`.

    `axes` is an axis list (a path, its content, or an open file), a list of records, or a DataFrame. `request` gives
    what all axes share, and `stock` the drives that are held already, in any form that `validate` takes.
    `objectives` is another name for `minimize`, as in `best`.
    """
    # It imports CP-SAT, which most other questions do without.
    from configurator.answers import plant as answer
    from configurator.planning.axes import read_axes

    if time_limit is not None and not (isinstance(time_limit, Real) and time_limit >= 0):
        raise InputError(f"must be a number of seconds, got {quoted(time_limit)}", field="time_limit")
    flags = answer.Flags(
        minimize=[*names_of("objectives", objectives, ordered=True), *names_of("minimize", minimize, ordered=True)],
        show=names_of("show", show),
        max_oversize=count_of("max_oversize", max_oversize, 0),
        max_variants=count_of("max_variants", max_variants, 0),
        pareto=pareto,
        lowest=read_status(accept, field="accept"),
        time_limit=time_limit,
    )
    product = product_of(catalog, None)
    listed = read_axes(axes, product, load(request))
    held = None if stock is None else read_sources(stock, product, None)
    return cast(results.PlantResult, answer.plant(product, listed, flags, held))
