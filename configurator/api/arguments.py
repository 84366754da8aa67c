"""Reads the arguments that the Python functions share."""

import os
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any, Literal, get_args

from configurator.errors import InputError, did_you_mean, quoted
from configurator.model.loader import load_product
from configurator.model.product import Product
from configurator.request.reader import Request, load, read_request
from configurator.status import Status, read_status

AnyPath = str | os.PathLike[str]
AnyRequest = Mapping[str, Any] | AnyPath
Catalog = AnyPath | Sequence[AnyPath] | None
Engine = Literal["auto", "cpsat"]


def product_of(catalog: Catalog, model: AnyPath | None, strict: bool = True) -> Product:
    folders = [catalog] if isinstance(catalog, str | os.PathLike) else catalog or ()
    return load_product([Path(folder) for folder in folders], None if model is None else Path(model), strict)


def request_of(request: AnyRequest | None, catalog: Catalog, model: AnyPath | None) -> Request:
    return read_request(product_of(catalog, model), load(request))


def how(accept: str, engine: Engine) -> tuple[Status, Engine]:
    if engine not in get_args(Engine):
        raise InputError(f"unknown engine {quoted(engine)}{did_you_mean(str(engine), get_args(Engine))}")
    return read_status(accept, field="accept"), engine


def count_of(name: str, number: int | None, least: int) -> int | None:
    if number is not None and (not isinstance(number, int) or number < least):
        raise InputError(f"must be a whole number of at least {least}, got {quoted(number)}", field=name)
    return number
