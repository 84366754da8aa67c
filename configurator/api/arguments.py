"""Reads the arguments that the Python functions share."""

import os
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any, Literal, SupportsIndex, get_args

from configurator.errors import InputError, did_you_mean, quoted
from configurator.model.loader import load_product
from configurator.model.native import native
from configurator.model.product import Product
from configurator.request.reader import Request, load, read_request
from configurator.status import Status, read_status

AnyPath = str | os.PathLike[str]
AnyRequest = Mapping[str, Any] | AnyPath
Catalog = AnyPath | Sequence[AnyPath] | None
Engine = Literal["auto", "cpsat"]


def product_of(catalog: Catalog, model: AnyPath | None, strict: bool = True) -> Product:
    folders = [catalog] if isinstance(catalog, str | os.PathLike) else native(catalog) or ()
    return load_product([Path(folder) for folder in folders], None if model is None else Path(model), strict)


def request_of(request: AnyRequest | None, catalog: Catalog, model: AnyPath | None) -> Request:
    return read_request(product_of(catalog, model), load(request))


def how(accept: str, engine: Engine) -> tuple[Status, Engine]:
    if engine not in get_args(Engine):
        raise InputError(f"unknown engine {quoted(engine)}{did_you_mean(str(engine), get_args(Engine))}")
    return read_status(accept, field="accept"), engine


def count_of(name: str, number: SupportsIndex | None, least: int) -> int | None:
    count = native(number)
    if isinstance(count, float) and count.is_integer():
        count = int(count)
    if count is None or (isinstance(count, int) and count >= least):
        return count
    raise InputError(f"must be a whole number of at least {least}, got {quoted(number)}", field=name)


def names_of(name: str, names: Iterable[str] | str | None, ordered: bool = False) -> list[str]:
    """One name or several. A set is taken in the order of the alphabet, unless the order has a meaning."""
    if ordered and isinstance(names, set | frozenset) and len(names) > 1:
        raise InputError("count in their order, which a set does not have; give a list", field=name)
    given = () if names is None else native(names)
    listed = [*given] if isinstance(given, Iterable) and not isinstance(given, str) else [given]
    for wrong in (item for item in listed if not isinstance(item, str)):
        raise InputError(f"expected a name, got {quoted(wrong)}", field=name)
    return [str(item) for item in listed]
