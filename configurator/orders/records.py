"""Orders in JSON, JSON Lines and YAML, laid out as a table."""

import json
import re
from collections.abc import Iterator
from typing import Any

import yaml

from configurator import limits
from configurator.designations.motors import motor_rank
from configurator.errors import InputError, LimitError
from configurator.files import yaml_file
from configurator.files.delimited import check_size, lines_of
from configurator.orders.table import Table

# Numbers stay as they are typed, as they do in YAML.
_JSON = json.JSONDecoder(parse_float=str, parse_int=str, parse_constant=str, strict=False)
_BETWEEN = re.compile(r"[\s,:]*")
_NESTING = 4

Path = tuple[str, ...]


def json_table(text: str, name: str) -> Table:
    """A JSON document, or one document to a line."""
    text = text.replace("\r\n", "\n").replace("\r", "\n")
    try:
        document, end = _JSON.raw_decode(text, len(text) - len(text.lstrip()))
        if text[end:].strip():
            if "\n" in text[:end].strip():
                raise json.JSONDecodeError("Extra data", text, end)
            lines = enumerate(lines_of(text, name), 1)
            return table_of([(number, _json_line(line)) for number, line in lines if line.strip()], name)
        records = []
        line = counted = 0
        for path, items in _collections(document, ()):
            places = [len(text) - len(text.lstrip())] if path is None else _json_places(text, path)
            for place, item in zip(places, items, strict=False):
                line, counted = line + text.count("\n", counted, place), place
                records.append((line + 1, item))
        return table_of(records, name)
    except json.JSONDecodeError as error:
        raise InputError(f"is not valid JSON: {error.msg}", f"{name}:{error.lineno}") from None
    except RecursionError:
        raise LimitError(f"is nested deeper than the limit of {limits.YAML_DEPTH} levels", name) from None


def yaml_table(text: str, name: str) -> Table | None:
    """None if the document is mere text, in which YAML would run the lines together."""
    document = yaml_file.parse(text, name)
    if not isinstance(document, list | dict):
        return None
    # The parse above has checked the limits; this one only tells the lines.
    loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
    try:
        roots = yaml.compose_all(yaml_file.tidied(text), loader)
        root = next(node for node in roots if not isinstance(node, yaml.ScalarNode))
    except yaml.YAMLError:
        raise InputError("is not valid YAML: an anchor is defined twice", name) from None
    records: list[tuple[int, Any]] = []
    for path, items in _collections(document, ()):
        node = root
        for step in path or ():
            node = next((value for key, value in node.value if key.value == step), node)
        nodes = [node] if path is None else [child[0] if isinstance(child, tuple) else child for child in node.value]
        numbers = [child.start_mark.line + 1 for child in nodes] or [1]
        records += ((numbers[min(at, len(numbers) - 1)], item) for at, item in enumerate(items))
    return table_of(records, name)


def _json_line(line: str) -> object:
    try:
        return _JSON.decode(line.strip().rstrip(","))
    except json.JSONDecodeError:
        return line.strip()


def _collections(value: Any, path: Path) -> Iterator[tuple[Path | None, list[Any]]]:
    """The lists of order lines in a document, each with the keys that lead to it. None: the document is one line."""
    if isinstance(value, list):
        yield path, value
        return
    members = value if isinstance(value, dict) else {}
    motors = sum(isinstance(member, str) and motor_rank(member) > 0 for member in members.values())
    lists = list(_lists(members, path))
    if lists and (not motors or any(motor_rank(str(items[:20])) for _, items in lists)):
        # Beside the lines there may be other lists, such as tags.
        yield from [found for found in lists if any(motor_rank(str(item)) for item in found[1])] or lists
    elif len(members) == 1 and isinstance(inner := next(iter(members.values())), dict) and len(path) < _NESTING:
        for found, items in _collections(inner, (*path, *members)):
            yield (path if found is None else found), items
    elif members and (all(isinstance(member, dict) for member in members.values()) or motors == len(members) > 1):
        yield path, [{"id": id_, **_record(member)} for id_, member in members.items()]
    else:
        yield None, [value]


def _lists(members: dict[str, Any], path: Path) -> Iterator[tuple[Path, list[Any]]]:
    for name, member in members.items():
        if isinstance(member, list):
            yield (*path, name), member
        elif isinstance(member, dict) and len(path) < _NESTING:
            yield from _lists(member, (*path, name))


def _json_places(text: str, path: Path) -> list[int]:
    """Where the items of the array or object at `path` start in a valid document."""
    start = len(text) - len(text.lstrip())
    for step in path:
        start = dict(_json_members(text, start))[step]
    return [place for _, place in _json_members(text, start)]


def _json_members(text: str, start: int) -> Iterator[tuple[str, int]]:
    def skip(place: int) -> int:
        between = _BETWEEN.match(text, place)
        return between.end() if between else place

    name, place = "", skip(start + 1)
    while text[place] not in "]}":
        if text[start] == "{":
            name, place = _JSON.raw_decode(text, place)
            place = skip(place)
        yield name, place
        place = skip(_JSON.raw_decode(text, place)[1])


def _record(item: Any, prefix: str = "", depth: int = 0) -> dict[str, object]:
    """One level of cells: `brake: {torque: 20}` becomes the column `brake torque`."""
    if not isinstance(item, dict) or depth == _NESTING:
        return {prefix or "designation": _cell(item)}
    cells: dict[str, object] = {}
    for name, value in item.items():
        if isinstance(value, dict | list | bool) or prefix:
            cells.update(_record(value, f"{prefix} {name}".strip(), depth + 1))
        else:
            cells[name] = value
    return cells


def _cell(value: Any) -> object:
    if isinstance(value, list) and all(isinstance(item, str) for item in value):
        return " ".join(value)
    return value if value is None or isinstance(value, str) else json.dumps(value, ensure_ascii=False)


def table_of(items: list[tuple[int, Any]], name: str) -> Table:
    check_size(name, len(items), 0)
    numbers = [number for number, _ in items]
    if items and all(isinstance(item, list) for _, item in items):
        return Table(None, [[_cell(cell) for cell in item] for _, item in items], numbers)
    records = [_record(item) for _, item in items]
    header = list(dict.fromkeys(column for record in records for column in record))
    check_size(name, len(records), len(records) * len(header))
    rows = [[record.get(column) for column in header] for record in records]
    return Table(None, [header, *rows], [0, *numbers], header=0)
