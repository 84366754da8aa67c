"""The files in a user's folder. One that is passed over by mistake would take its rules with it."""

import os
from pathlib import Path
from typing import NamedTuple, NoReturn

from configurator.errors import InputError
from configurator.files.text import decode, read_bytes

RULE_FILES = (".yaml", ".yml", ".json")
_READ = (*RULE_FILES, ".csv", ".tsv", ".xlsx", ".xlsm", ".xls")
_OTHER_WORKBOOKS = (".ods", ".xlsb", ".numbers")


class File(NamedTuple):
    path: Path
    place: str
    data: bytes


def files_in(folder: Path) -> list[Path]:
    """The tables and rule files in a folder and below it, by name. Hidden files and Office's locks are left out."""
    if not os.path.isdir(folder):
        raise InputError("is not a folder", str(folder))
    found: list[Path] = []
    seen: set[str] = set()
    for parent, folders, names in os.walk(folder, onerror=_unreadable, followlinks=True):
        seen.add(os.path.realpath(parent))
        folders[:] = sorted(n for n in folders if _visible(n) and os.path.realpath(Path(parent, n)) not in seen)
        found += (Path(parent, name) for name in names if _visible(name) and _counts(Path(parent, name)))
    if not found:
        raise InputError("holds no CSV, TSV, XLSX or YAML file", str(folder))
    return sorted(found, key=lambda path: path.parts)


def _visible(name: str) -> bool:
    return not name.startswith((".", "~$"))


def _unreadable(error: OSError) -> NoReturn:
    raise InputError(f"cannot be read: {error.strerror}", str(error.filename))


def _counts(path: Path) -> bool:
    suffix = path.suffix.lower()
    if not os.path.exists(path):
        raise InputError("is a link to something that is not there", str(path))
    if suffix in _OTHER_WORKBOOKS:
        raise InputError("cannot be read; save it as XLSX or CSV, and move this file out of the folder", str(path))
    # Notepad adds this ending, and Windows then hides it.
    if suffix == ".txt" and Path(path.stem).suffix.lower() in _READ:
        raise InputError(f"would not be read under this name; rename it to {path.stem}", str(path))
    if suffix not in _READ or not path.is_file():
        return False
    if suffix == ".json":
        # Most JSON beside tables is some program's own.
        text = decode(read_bytes(path), str(path))
        return any(f'"{key}"' in text for key in ("require", "matrix"))
    return True
