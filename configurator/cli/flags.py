"""Reads the flags that the commands share."""

from argparse import Namespace
from pathlib import Path

from configurator.errors import InputError, quoted
from configurator.model.loader import load_product
from configurator.model.product import Product
from configurator.request.reader import Request, load, read_request
from configurator.request.section import Item
from configurator.status import Status, read_status

SCREENFUL = 25


def product_of(arguments: Namespace, strict: bool = True) -> Product:
    return load_product([*map(Path, arguments.catalog)], arguments.model and Path(arguments.model), strict)


def changes_of(arguments: Namespace) -> list[tuple[str, Item]]:
    given: dict[str, list[str]] = {}
    for text in arguments.set:
        key, equals, value = text.partition("=")
        if not (equals and key.strip() and value.strip()):
            raise InputError(f"expected feature=value, got {quoted(text)}", "--set")
        given.setdefault(key.strip(), []).append(value.strip())
    return [(key, Item(values if len(values) > 1 else values[0], "--set", key)) for key, values in given.items()]


def request_of(arguments: Namespace, needed: bool = False) -> Request:
    if needed and not (arguments.request or arguments.set):
        raise InputError(f"{arguments.command} needs a request; `configurator example` prints one to start from")
    return read_request(product_of(arguments), load(arguments.request), changes_of(arguments))


def lowest_of(arguments: Namespace) -> Status:
    return read_status(arguments.accept, "--accept")


def most_of(arguments: Namespace, default: int) -> int:
    return default if arguments.limit is None else int(arguments.limit)
