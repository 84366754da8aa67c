"""Our loaded product as a file in the user's cache folder, which spares a command most of its start-up.

The file is JSON, named after the content of all that it was built from. It can make only the plain records listed
here, and never runs code. One that is missing, damaged or cannot be written merely costs the time to build it again.
"""

import hashlib
import json
import os
import re
import sys
from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from dataclasses import MISSING, fields, is_dataclass
from pathlib import Path
from types import MappingProxyType
from typing import Any

from configurator.files.data import CATALOG
from configurator.model import expressions, features, figures, inputs, names, product, rules, sources
from configurator.model.folder import File
from configurator.model.product import Product
from configurator.status import Status

# Names another folder for the cache, or with `off` none.
VARIABLE = "CONFIGURATOR_CACHE"
_MOST_FILES = 12
_MODULES = (expressions, features, figures, inputs, names, product, rules, sources)
_RECORDS = {
    name: kind for m in _MODULES for name, kind in vars(m).items() if isinstance(kind, type) and is_dataclass(kind)
}
_MAKERS: dict[str, Callable[[Any], Any]] = {
    "tuple": tuple,
    "set": set,
    "frozenset": frozenset,
    "range": lambda ends: range(*ends),
    "dict": dict,
    "mappingproxy": lambda pairs: MappingProxyType(dict(pairs)),
    "Status": Status,
    "regex": re.compile,
}


def key_of(files: Iterable[File]) -> str:
    """Of the files, and of the code that reads them."""
    package = Path(__file__).parent.parent
    code = [*package.glob("model/*.py"), *package.glob("files/*.py"), package / "status.py", CATALOG / "units.csv"]
    digest = hashlib.sha256(sys.version.encode())
    try:
        for name, data in (*((f.place, f.data) for f in files), *((p.name, p.read_bytes()) for p in sorted(code))):
            digest.update(f"{name} {len(data)} ".encode() + data)
    except OSError:
        return ""
    return digest.hexdigest()[:32]


def _path(key: str) -> Path | None:
    folder = os.environ.get(VARIABLE)
    if not folder:
        base = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA") or os.path.expanduser("~/.cache")
        folder = os.path.join(base, "brake-configurator") if os.path.isabs(base) else "off"
    return Path(folder, f"product-{key}.json") if key and folder != "off" else None


def _seal(key: str, text: bytes) -> bytes:
    return hashlib.sha256(key.encode() + text).hexdigest().encode()


def read(key: str) -> Product | None:
    with suppress(OSError, ValueError, LookupError, TypeError, RecursionError, re.error):
        if (path := _path(key)) and path.is_file():
            seal, _, text = path.read_bytes().partition(b"\n")
            if seal == _seal(key, text) and isinstance(found := from_json(text), Product):
                return found
    return None


def write(key: str, built: Product) -> None:
    if not (path := _path(key)):
        return
    # Under another name first, so that no other process reads half of it.
    partial = path.with_suffix(f".{os.getpid()}.json")
    with suppress(OSError):
        path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        try:
            with partial.open("xb") as file:
                file.write(_seal(key, text := as_json(built)) + b"\n" + text)
            partial.replace(path)
        finally:
            partial.unlink(missing_ok=True)
        ours = (old for old in path.parent.iterdir() if re.fullmatch(r"product-[0-9a-f]{32}(\.\d+)?\.json", old.name))
        for old in sorted(ours, key=os.path.getmtime)[:-_MOST_FILES]:
            old.unlink()


def as_json(built: Product) -> bytes:
    """What JSON lacks is an object of one key, its type. A record or set that came before is its number."""
    numbers: dict[object, int] = {}

    def plain(item: Any) -> Any:
        kind = type(item).__name__
        if isinstance(item, Status | re.Pattern):
            return {"Status": int(item)} if isinstance(item, Status) else {"regex": item.pattern}
        if item is None or isinstance(item, str | int | float):
            return item
        if isinstance(item, list):
            return item if set(map(type, item)) <= {str, int, float, type(None)} else [*map(plain, item)]
        if isinstance(item, Mapping):
            return {"dict" if isinstance(item, dict) else kind: [[plain(k), plain(v)] for k, v in item.items()]}
        if isinstance(item, range):
            return {kind: [item.start, item.stop, item.step]}
        if isinstance(item, tuple | set):
            return {kind: [*map(plain, item)]}
        same = item if isinstance(item, frozenset) else id(item)
        if same in numbers:
            return {"same": numbers[same]}
        if isinstance(item, frozenset):
            made = {kind: [*map(plain, item)]}
        else:
            given = ((f, getattr(item, f.name)) for f in fields(item) if f.init)
            made = {kind: [[f.name, plain(v)] for f, v in given if f.default is MISSING or v is not f.default]}
        numbers[same] = len(numbers)
        return made

    return json.dumps(plain(built), separators=(",", ":")).encode()


def from_json(text: bytes) -> object:
    numbered: list[object] = []

    def make(pairs: list[tuple[str, Any]]) -> object:
        [(kind, content)] = pairs
        if kind == "same":
            return numbered[content]
        made = _MAKERS[kind](content) if kind in _MAKERS else _RECORDS[kind](**dict(content))
        if kind == "frozenset" or kind not in _MAKERS:
            numbered.append(made)
        return made

    return json.loads(text, object_pairs_hook=make)
