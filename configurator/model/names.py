"""Who owns a name. One that was free in format 1 is the user's once their files use it, and ours then gives way."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache
from typing import Literal

from configurator.files import yaml_file
from configurator.files.data import CATALOG

# A symbol is any name that rules see. A key is one of a result's rows, and a word one of the rule language.
Kind = Literal["symbol", "feature", "input", "rule", "table", "report", "objective", "document", "key", "word"]
PREFIX = "builtin_"


@cache
def format_1(kind: Kind) -> frozenset[str]:
    return frozenset(_listed()[kind])


@cache
def _listed() -> Mapping[str, list[str]]:
    path = CATALOG / "format_1_names.yaml"
    return dict(yaml_file.parse(path.read_text("utf-8"), path.name))


def folded(name: str) -> str:
    """What is left of a key or a header, whose case and separators do not count."""
    return re.sub(r"[\s_-]+", "_", name.strip().casefold())


@dataclass(frozen=True, eq=False)
class Names:
    """The names that the user's files have taken. Those of `loose` count in any spelling, and are kept folded."""

    exact: Mapping[Kind, frozenset[str]] = field(default_factory=dict)
    loose: Mapping[Kind, frozenset[str]] = field(default_factory=dict)

    def taken(self, name: str, kind: Kind) -> bool:
        return name in self.exact.get(kind, ()) or (kind in self.loose and folded(name) in self.loose[kind])

    def ours(self, name: str, kind: Kind) -> str:
        """What a name of ours is called beside the user's files."""
        if not (self.exact or self.loose):
            return name
        if kind == "input" and "." in name:
            section, _, leaf = name.partition(".")
            if (moved := self.ours(section, kind)) != section:
                return f"{moved}.{leaf}"
        if not self.taken(name, kind) or name in format_1(kind):
            return name
        while self.taken(name, kind):
            name = name.replace(".", f".{PREFIX}", 1) if kind == "input" and "." in name else PREFIX + name
        return name
