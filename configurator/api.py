"""The operations as Python functions. Each returns what its command prints as JSON, and raises InputError.

A request is a mapping or the path of a YAML or JSON file. `catalog` names folders that are laid over our catalog,
and `model` the folder of another product.
"""

import os
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any, Literal, cast, get_args

from configurator import results
from configurator.answers import best as _best
from configurator.answers import check as _check
from configurator.answers import compare as _compare
from configurator.answers import find as _find
from configurator.answers import lint as _lint
from configurator.answers import lookup as _lookup
from configurator.answers import options as _options
from configurator.answers import validate as _validate
from configurator.errors import InputError, did_you_mean, quoted
from configurator.model.loader import load_product
from configurator.model.product import Product
from configurator.orders.sources import read_sources
from configurator.request.reader import Request, load, read_request
from configurator.status import Status, read_status

_Path = str | os.PathLike[str]
_Request = Mapping[str, Any] | _Path
_Catalog = _Path | Sequence[_Path] | None
_Engine = Literal["auto", "cpsat"]


def find(
    request: _Request | None = None,
    *,
    show: Iterable[str] | str | None = None,
    limit: int | None = None,
    accept: results.StatusName = "provisional",
    engine: _Engine = "auto",
    catalog: _Catalog = None,
    model: _Path | None = None,
) -> results.FindResult:
    """Every configuration that reaches `accept`, distinct in the features of `show`; the first `limit` of them."""
    found = _find.find(_read(request, catalog, model), show, _count("limit", limit, 0), *_how(accept, engine))
    return cast(results.FindResult, found.whole())


def best(
    request: _Request,
    *,
    objectives: Sequence[str] | str = (),
    top: int | None = None,
    pareto: bool = False,
    show: Iterable[str] | str | None = None,
    accept: results.StatusName = "provisional",
    engine: _Engine = "auto",
    catalog: _Catalog = None,
    model: _Path | None = None,
) -> results.BestResult:
    """The best `top` configurations by the objectives in order, or their Pareto front.

    `margin` is maximised; `inertia` (the default), `size`, `mass`, `cost` and `stopping_distance` are minimised.
    """
    names = [objectives] if isinstance(objectives, str) else objectives
    found = _best.best(
        _read(request, catalog, model), names, _count("top", top, 1), pareto, show, *_how(accept, engine)
    )
    return cast(results.BestResult, found.whole())


def check(request: _Request, *, catalog: _Catalog = None, model: _Path | None = None) -> results.CheckResult:
    """The whole calculation for one configuration. Features left open take their best value."""
    return cast(results.CheckResult, _check.check(_read(request, catalog, model)))


def options(
    request: _Request | None = None,
    *,
    accept: results.StatusName = "provisional",
    engine: _Engine = "auto",
    catalog: _Catalog = None,
    model: _Path | None = None,
) -> results.OptionsResult:
    """The values that each feature can still take, and the exact number of complete configurations."""
    return cast(results.OptionsResult, _options.options(_read(request, catalog, model), *_how(accept, engine)))


def validate(
    orders: _Path | bytes | Iterable[str],
    *,
    request: _Request | None = None,
    column: str | None = None,
    accept: results.StatusName = "provisional",
    engine: _Engine = "auto",
    catalog: _Catalog = None,
    model: _Path | None = None,
) -> results.ValidateResult:
    """A verdict for each line of an order file (a path or its content), of one designation, or of a list of them."""
    read = _read(request, catalog, model)
    file = read_sources(orders, read.product, column)
    return cast(results.ValidateResult, _validate.validate(read, file, *_how(accept, engine)).whole())


def compare(request: _Request, *, catalog: _Catalog = None) -> results.CompareResult:
    """`check` under each edition of the servo method, with the checks side by side."""
    return cast(results.CompareResult, _compare.compare(_product(catalog, None), load(request)))


def report(request: _Request, *, catalog: _Catalog = None) -> str:
    """The calculation as one self-contained HTML document."""
    from configurator.document.page import render

    read = _read(request, catalog, None)
    return render(read, _check.check(read))


def catalog_show(*terms: str, catalog: _Catalog = None, model: _Path | None = None) -> results.CatalogResult:
    """The figures of motors, brakes, controls and gear units, or a symbol, table or rule, with their sources."""
    return cast(results.CatalogResult, _lookup.show(_product(catalog, model), terms))


def catalog_lint(*, catalog: _Catalog = None, model: _Path | None = None) -> results.LintResult:
    """Missing sources, dangling names, dead values, and work tables that rise with speed."""
    return cast(results.LintResult, _lint.lint(_product(catalog, model, strict=False)))


def _product(catalog: _Catalog, model: _Path | None, strict: bool = True) -> Product:
    folders = [catalog] if isinstance(catalog, str | os.PathLike) else catalog or ()
    return load_product([Path(folder) for folder in folders], None if model is None else Path(model), strict)


def _read(request: _Request | None, catalog: _Catalog, model: _Path | None) -> Request:
    return read_request(_product(catalog, model), load(request))


def _how(accept: str, engine: _Engine) -> tuple[Status, _Engine]:
    if engine not in get_args(_Engine):
        raise InputError(f"unknown engine {quoted(engine)}{did_you_mean(str(engine), get_args(_Engine))}")
    return read_status(accept, field="accept"), engine


def _count(name: str, number: int | None, least: int) -> int | None:
    if number is not None and (not isinstance(number, int) or number < least):
        raise InputError(f"must be a whole number of at least {least}, got {quoted(number)}", field=name)
    return number
