"""The questions on one axis and on the catalog, as Python functions."""

from collections.abc import Iterable, Sequence
from typing import cast

from configurator import results
from configurator.answers import best as _best
from configurator.answers import check as _check
from configurator.answers import compare as _compare
from configurator.answers import find as _find
from configurator.answers import lint as _lint
from configurator.answers import lookup as _lookup
from configurator.answers import options as _options
from configurator.api.arguments import (
    AnyPath,
    AnyRequest,
    Catalog,
    Engine,
    count_of,
    how,
    names_of,
    product_of,
    request_of,
)
from configurator.request.reader import load


def find(
    request: AnyRequest | None = None,
    *,
    show: Iterable[str] | str | None = None,
    limit: int | None = None,
    accept: results.StatusName = "provisional",
    engine: Engine = "auto",
    catalog: Catalog = None,
    model: AnyPath | None = None,
) -> results.FindResult:
    """Every configuration that reaches `accept`, distinct in the features of `show`; the first `limit` of them."""
    found = _find.find(
        request_of(request, catalog, model), names_of("show", show), count_of("limit", limit, 0), *how(accept, engine)
    )
    return cast(results.FindResult, found.whole())


def best(
    request: AnyRequest,
    *,
    objectives: Sequence[str] | str = (),
    top: int | None = None,
    pareto: bool = False,
    distinct: bool = False,
    show: Iterable[str] | str | None = None,
    accept: results.StatusName = "provisional",
    engine: Engine = "auto",
    catalog: Catalog = None,
    model: AnyPath | None = None,
) -> results.BestResult:
    """The best `top` configurations by the objectives in order, or their Pareto front.

    `margin` is maximised; `inertia` (the default), `size`, `mass`, `cost` and `stopping_distance` are minimised.
    With `distinct`, each row differs in motor, brake, torque or gear unit, and not only in its supply.
    """
    names = names_of("objectives", objectives, ordered=True)
    found = _best.best(
        request_of(request, catalog, model),
        names,
        count_of("top", top, 1),
        pareto,
        names_of("show", show),
        *how(accept, engine),
        distinct,
    )
    return cast(results.BestResult, found.whole())


def check(
    request: AnyRequest, *, vary: Iterable[str] | str = (), catalog: Catalog = None, model: AnyPath | None = None
) -> results.CheckResult:
    """The whole calculation for one configuration. Features left open take their best value.

    `ranges` says how far each estimate, and each key of `vary`, may move before a check fails.
    """
    return cast(results.CheckResult, _check.check(request_of(request, catalog, model), "auto", names_of("vary", vary)))


def options(
    request: AnyRequest | None = None,
    *,
    accept: results.StatusName = "provisional",
    engine: Engine = "auto",
    catalog: Catalog = None,
    model: AnyPath | None = None,
) -> results.OptionsResult:
    """The values that each feature can still take, and the exact number of complete configurations."""
    return cast(results.OptionsResult, _options.options(request_of(request, catalog, model), *how(accept, engine)))


def compare(request: AnyRequest, *, catalog: Catalog = None) -> results.CompareResult:
    """`check` under each edition of the servo method, with the checks side by side."""
    return cast(results.CompareResult, _compare.compare(product_of(catalog, None), load(request)))


def report(request: AnyRequest, *, vary: Iterable[str] | str = (), catalog: Catalog = None) -> str:
    """The calculation as one self-contained HTML document."""
    from configurator.document.page import render

    read = request_of(request, catalog, None)
    return render(read, _check.check(read, "auto", names_of("vary", vary)))


def catalog_show(*terms: str, catalog: Catalog = None, model: AnyPath | None = None) -> results.CatalogResult:
    """The figures of motors, brakes, controls and gear units, or a symbol, table or rule, with their sources."""
    return cast(results.CatalogResult, _lookup.show(product_of(catalog, model), terms))


def catalog_lint(*, catalog: Catalog = None, model: AnyPath | None = None) -> results.LintResult:
    """Missing sources, dangling names, dead values, and work tables that rise with speed."""
    return cast(results.LintResult, _lint.lint(product_of(catalog, model, strict=False)))
