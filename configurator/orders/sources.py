"""Tells order files from designations that are given as text, and takes the tables that Python users have."""

import os
import re
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import IO, Any

from configurator import limits
from configurator.errors import InputError, quoted
from configurator.files.delimited import check_size
from configurator.files.text import known_encoding, read_bytes
from configurator.model.native import native
from configurator.model.product import Product
from configurator.orders.labels import Headers
from configurator.orders.order_file import OrderFile, orders_from_texts, orders_in, read_orders
from configurator.orders.records import table_of
from configurator.orders.table import OrderLine, Table

Source = str | os.PathLike[str] | bytes | IO[str] | IO[bytes] | Iterable[Any]

_FILE_NAME = re.compile(r"\.(csv|tsv|txt|xlsx?|xlsm|ods|pdf|jsonl?|ya?ml)$", re.IGNORECASE)
_EXPECTED = "expected a path, a file or its content, designations as text, records, or a DataFrame"


def names_a_file(text: str) -> bool:
    """A missing file must be an error, and not a designation that is unrecognized."""
    return text == "-" or bool(_FILE_NAME.search(text)) or os.path.exists(text)


def read_sources(source: Source, product: Product, column: str | None, encoding: str | None = None) -> OrderFile:
    name, encoding = "the orders", known_encoding(encoding)
    if hasattr(source, "read") and not hasattr(source, "to_dict"):
        name = given if isinstance(given := getattr(source, "name", None), str) else name
        source = _content(source, name)
        if isinstance(source, str):
            source, encoding = source.encode(errors="replace"), "utf-8"
    elif isinstance(source, str) and len(source.strip().splitlines()) > 1:
        source, encoding = source.encode(errors="replace"), "utf-8"
    elif isinstance(source, os.PathLike) or (isinstance(source, str) and names_a_file(source)):
        name = "standard input" if source == "-" else str(source)
        source = read_bytes(Path(source))
    if isinstance(source, bytes | bytearray | memoryview):
        return read_orders(bytes(source), name, product, column, by_content=not product.foreign, encoding=encoding)
    if isinstance(source, str):
        return orders_from_texts(source.splitlines(), product)
    items = _items(source, headers := Headers(product, not product.foreign))
    if all(item is None or isinstance(item, str) for item in items):
        return orders_from_texts([item or "" for item in items], product)
    if not all(item is None or isinstance(item, str | list | dict) for item in items):
        raise InputError(f"{_EXPECTED}, got {quoted(items)}", field="orders")
    return orders_in([table_of(list(enumerate(items, 1)), name)], name, headers, column)


def _content(file: Any, name: str) -> str | bytes:
    try:
        return file.read(limits.FILE_BYTES + 1)  # type: ignore[no-any-return]
    except UnicodeError:
        raise InputError("is not text in the encoding that it was opened with; open it with 'rb'", name) from None
    except (OSError, ValueError) as error:
        raise InputError(f"cannot be read: {error}", name) from None


def _items(source: Any, headers: Headers) -> list[Any]:
    """The lines, each as text, as a record or as a row."""
    if hasattr(source, "columns") and hasattr(source, "itertuples"):
        check_size("the orders", len(source), source.size)
        names = [" ".join(map(str, name)) if isinstance(name, tuple) else str(name) for name in source.columns]
        rows = [[_plain(cell) for cell in row] for row in source.itertuples(index=False, name=None)]
        if any(isinstance(label, str) for label in source.index[:1]):
            # The designations themselves may be the index.
            names, rows = (
                [str(source.index.name or "id"), *names],
                [[i, *r] for i, r in zip(source.index, rows, strict=True)],
            )
        if all(name.isdigit() for name in names):
            return rows
        # A name that stands twice keeps both of its columns.
        names = [name + " " * names[:at].count(name) for at, name in enumerate(names)]
        return [dict(zip(names, row, strict=True)) for row in rows]
    if hasattr(source, "to_dicts"):
        source = source.to_dicts()
    elif hasattr(source, "to_dict") and headers.score([str(label) for label in source.keys()[:100]]):
        # A Series that is one row of a table.
        source = source.to_dict()
    if isinstance(source, Mapping):
        columns = {name: native(cells) for name, cells in source.items()}
        if columns and all(isinstance(cells, list | tuple) for cells in columns.values()):
            if len({len(cells) for cells in columns.values()}) > 1:
                raise InputError("the columns differ in length", field="orders")
            return [_plain(dict(zip(columns, row, strict=True))) for row in zip(*columns.values(), strict=True)]
        return [_plain(source)]
    if not isinstance(source, Iterable):
        raise InputError(f"{_EXPECTED}, got {quoted(source)}", field="orders")
    items = []
    for item in source:
        items.append(_plain(item))
        check_size("the orders", len(items), 0)
    return items


def _plain(raw: Any, depth: int = 0) -> Any:
    """As JSON would give it, with None for what is missing."""
    if type(raw) is str or raw is None:
        return raw
    if type(raw).__name__ in ("NAType", "NaTType"):
        return None
    if hasattr(raw, "_asdict"):
        raw = raw._asdict()
    elif hasattr(raw, "__dataclass_fields__"):
        raw = {name: getattr(raw, name) for name in raw.__dataclass_fields__}
    raw = getattr(raw := native(raw), "by_label", raw)
    if isinstance(raw, Mapping) and depth < limits.YAML_DEPTH:
        return {str(name): _plain(value, depth + 1) for name, value in raw.items()}
    if isinstance(raw, list | tuple) and depth < limits.YAML_DEPTH:
        return [_plain(value, depth + 1) for value in raw]
    if isinstance(raw, float):
        return None if raw != raw else int(raw) if raw.is_integer() else raw
    return raw if isinstance(raw, int) else str(raw)


def read_arguments(arguments: list[str], product: Product, column: str | None, encoding: str | None) -> OrderFile:
    """Files and designations in any mix. With more than one source, each line says which it is from."""
    files = [argument for argument in arguments if names_a_file(argument)]
    texts = [argument for argument in arguments if argument not in files]
    parts = {name: read_sources(name, product, column, encoding) for name in files} | (
        {"": orders_from_texts(texts, product)} if texts else {}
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
        merged.warnings += (f"{name}: {warning}" for warning in part.warnings)
        merged.unread_pages += part.unread_pages
    return merged
