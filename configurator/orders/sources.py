"""Tells order files from designations that are given as text."""

import os
import re
from collections.abc import Iterable
from pathlib import Path

from configurator.errors import InputError
from configurator.files.text import read_bytes
from configurator.model.product import Product
from configurator.orders.order_file import OrderFile, OrderLine, orders_from_texts, read_orders
from configurator.orders.table import Table

_FILE_NAME = re.compile(r"\.(csv|tsv|txt|xlsx?|xlsm|ods|jsonl?|ya?ml)$", re.IGNORECASE)


def names_a_file(text: str) -> bool:
    """A missing file must be an error, and not a designation that is unrecognized."""
    return text == "-" or bool(_FILE_NAME.search(text)) or os.path.exists(text)


def read_sources(
    source: str | os.PathLike[str] | bytes | Iterable[str], product: Product, column: str | None
) -> OrderFile:
    if isinstance(source, bytes):
        return read_orders(source, "the orders", product, column, by_content=not product.foreign)
    if isinstance(source, os.PathLike) or (isinstance(source, str) and names_a_file(source)):
        name = "standard input" if source == "-" else str(source)
        return read_orders(read_bytes(Path(source)), name, product, column, by_content=not product.foreign)
    texts = source.splitlines() if isinstance(source, str) else list(source)
    if not all(isinstance(text, str) for text in texts):
        raise InputError("expected a path, the content of a file, or designations as text", field="orders")
    return orders_from_texts(texts)


def read_arguments(arguments: list[str], product: Product, column: str | None) -> OrderFile:
    """Files and designations in any mix. With more than one source, each line says which it is from."""
    files = [argument for argument in arguments if names_a_file(argument)]
    texts = [argument for argument in arguments if argument not in files]
    parts = {name: read_sources(name, product, column) for name in files} | (
        {"": orders_from_texts(texts)} if texts else {}
    )
    if len(parts) == 1:
        return next(iter(parts.values()))
    merged = OrderFile()
    for name, part in parts.items():
        items: list[OrderLine | Table] = [*part.lines, *part.tables]
        for item in items:
            item.sheet = " ".join(filter(None, (name or "arguments", item.sheet)))
        merged.lines += part.lines
        merged.tables += part.tables
        merged.line_rows += part.line_rows
        merged.ignored_columns += part.ignored_columns
    return merged
