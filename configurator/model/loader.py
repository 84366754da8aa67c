"""Loads our product, with the user's folders laid over it, or another product altogether.

A loaded product never changes, and is kept for as long as its files say the same.
"""

import hashlib
import threading
from collections.abc import Iterable, Sequence
from functools import cache
from pathlib import Path

from configurator.errors import InputError
from configurator.files.data import CATALOG, OURS, ROOT, RULES
from configurator.files.text import read_bytes
from configurator.model import stored
from configurator.model.folder import File, files_in
from configurator.model.product import Product

_MOST_KEPT = 32
_kept: dict[tuple[object, ...], Product] = {}
_lock = threading.RLock()


def load_product(catalogs: Sequence[Path] = (), model: Path | None = None, strict: bool = True) -> Product:
    """`strict` refuses dangling names in the user's files; without it they are left for the lint to list."""
    if model is None and not catalogs:
        return _our_product()
    files = [_read(path, str(path)) for folder in catalogs for path in files_in(folder)]
    base = [] if model is None else [_read(path, str(path)) for path in files_in(model)]
    # A table's name and place are part of what it says.
    key = (strict, len(base), *((file.place, hashlib.sha256(file.data).digest()) for file in (*base, *files)))
    with _lock:
        if product := _kept.pop(key, None):
            return _kept.setdefault(key, product)
    # Reading and checking files is imported only when there are files to read.
    from configurator.model import building

    if model is None:
        product = building.with_catalogs(ours := _our_product(), files, _version(files, ours.version))
    else:
        product = building.other_product(model, base, files, _version([*base, *files]))
    if strict:
        building.refuse_mistakes(product)
    with _lock:
        if len(_kept) >= _MOST_KEPT:
            del _kept[next(iter(_kept))]
        return _kept.setdefault(key, product)


def _our_product() -> Product:
    with _lock:
        return _loaded()


@cache
def _loaded() -> Product:
    files = our_files()
    key = stored.key_of(files)
    if not (product := stored.read(key)):
        from configurator.model import building

        stored.write(key, product := building.our_product(files, _version(files)))
    return product


def our_files() -> list[File]:
    paths = [CATALOG / f"{name}.yaml" for name in ("documents", "features", "symbols")]
    paths += [*sorted(RULES.rglob("*.yaml")), *sorted(set(CATALOG.rglob("*.csv")) - {CATALOG / "units.csv"})]
    return [_read(path, OURS + "/".join(path.parts[len(ROOT.parts) :])) for path in paths]


def _read(path: Path, place: str) -> File:
    data = read_bytes(path)
    if not data or data.isspace():
        raise InputError("is empty; fill it, or take it out of the folder", place)
    return File(path, place, data)


def _version(files: Iterable[File], base: str = "") -> str:
    digest = hashlib.sha256(base.encode())
    for file in files:
        digest.update(file.data.replace(b"\r\n", b"\n"))
    return digest.hexdigest()[:12]
