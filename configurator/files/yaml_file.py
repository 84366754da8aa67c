"""YAML and JSON as plain text, lists and mappings that remember their lines.

Every scalar stays text, so `1e-4`, `no`, `012` and `1.10` mean what was typed; tags are refused or idle.
"""

import re
from collections.abc import Iterator
from typing import Any

import yaml

from configurator import limits
from configurator.errors import InputError, LimitError, quoted

_Loader: Any = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_IDLE_TAGS = {f"tag:yaml.org,2002:{kind}" for kind in ("str", "int", "float", "bool", "null", "seq", "map")}
_SURROGATES = re.compile(r"\\\\|\\u(d[89ab][0-9a-f]{2})\\u(d[c-f][0-9a-f]{2})", re.IGNORECASE)


class Mapping(dict[str, Any]):
    """A mapping with the file that it stands in, and its own line and that of each key."""

    def __init__(self, name: str, line: int) -> None:
        super().__init__()
        self.name = name
        self.line = line
        self.lines: dict[str, int] = {}


def place(mapping: object, key: str = "") -> str:
    """`file:line` of a key, or nothing for data that came from no file."""
    return f"{mapping.name}:{mapping.lines.get(key, mapping.line)}" if isinstance(mapping, Mapping) else ""


def tidied(text: str) -> str:
    """Without what YAML refuses: tabs and no-break spaces, and JSON's comment lines and escapes in pairs."""
    if text.lstrip().startswith(("{", "[", "//")):
        text = re.sub(r"(?m)^[ \t]*//[^\r\n]*", "", text)
    return _SURROGATES.sub(_one_escape, text.expandtabs(4).replace("\xa0", " "))


def _one_escape(pair: re.Match[str]) -> str:
    return f"\\U{ord(bytes.fromhex(pair[1] + pair[2]).decode('utf-16-be')):08X}" if pair[1] else pair[0]


def parse(text: str, name: str) -> Any:
    """The one document in `text`; None if it is empty."""
    if len(text) > limits.YAML_BYTES:
        raise LimitError(f"is larger than the limit of {limits.YAML_BYTES // 1_000_000} MB", name)
    try:
        builder = _Builder(yaml.parse(tidied(text), Loader=_Loader), name)
        documents = [builder.node(next(builder.events), 0) for _ in builder.documents()]
    except yaml.MarkedYAMLError as error:
        line = f":{error.problem_mark.line + 1}" if error.problem_mark else ""
        # The scanner looks ahead, and may reach a limit of its own first.
        if "nesting depth" in str(error.problem):
            raise too_deep(name + line) from None
        advice = "; indent with spaces only" if re.search(r"(?m)^ *\t", text) and re.search(r"(?m)^ ", text) else ""
        raise InputError(f"is not valid YAML or JSON: {error.problem}{advice}", name + line) from None
    except (yaml.YAMLError, UnicodeError):
        raise InputError("is not valid YAML or JSON: it holds a control character", name) from None
    documents = [document for document in documents if document is not None]
    if len(documents) > 1:
        raise InputError("holds several YAML documents; keep one", name)
    return documents[0] if documents else None


def too_deep(where: str = "") -> LimitError:
    return LimitError(f"is nested deeper than the limit of {limits.YAML_DEPTH} levels", where)


class _Builder:
    def __init__(self, events: Iterator[Any], name: str) -> None:
        self.events = events
        self.name = name
        self.nodes = 0
        self.deepest = 0
        # Each with its number of values and of levels.
        self.anchors: dict[str, tuple[Any, int, int]] = {}

    def documents(self) -> Iterator[None]:
        return (None for event in self.events if isinstance(event, yaml.DocumentStartEvent))

    def node(self, event: Any, depth: int) -> Any:
        before, deepest = self.nodes, self.deepest
        self.nodes += 1
        self.deepest = depth
        # Dropped as a tag, the `!` of `require: ! ex` would turn a rule into its opposite.
        if getattr(event, "tag", None) and event.tag not in _IDLE_TAGS:
            raise InputError("a value must not start with !; in a rule, write not", self._at(event))
        value: Any
        if isinstance(event, yaml.ScalarEvent):
            value = None if not event.style and event.value in ("", "~", "null") else event.value
        elif isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise InputError(f"the alias {quoted(event.anchor)} is not defined before it", self._at(event))
            value, size, levels = self.anchors[event.anchor or ""]
            self.nodes += size
            self._reach(depth + levels, event)
        elif isinstance(event, yaml.SequenceStartEvent):
            self._reach(depth + 1, event)
            value = [self.node(item, depth + 1) for item in self._until(yaml.SequenceEndEvent)]
        else:
            self._reach(depth + 1, event)
            value = self._mapping(event, depth)
        if self.nodes > limits.YAML_NODES:
            raise LimitError(
                f"has more than the limit of {limits.YAML_NODES:,} values with its aliases", self._at(event)
            )
        if event.anchor and not isinstance(event, yaml.AliasEvent):
            self.anchors[event.anchor] = value, self.nodes - before, self.deepest - depth
        self.deepest = max(self.deepest, deepest)
        return value

    def _reach(self, depth: int, event: Any) -> None:
        if depth > limits.YAML_DEPTH:
            raise too_deep(self._at(event))
        self.deepest = depth

    def _mapping(self, start: Any, depth: int) -> Mapping:
        mapping = Mapping(self.name, start.start_mark.line + 1)
        for event in self._until(yaml.MappingEndEvent):
            key = self.node(event, depth + 1)
            if not isinstance(key, str):
                raise InputError("a key must be a name", self._at(event))
            if key in mapping:
                message = f"duplicate key, first given on line {mapping.lines[key]}"
                if key[:1].isdigit() and start.flow_style:
                    message += "; it looks like a decimal comma, which ends a value inside braces: write a point"
                raise InputError(message, self._at(event), key)
            mapping[key] = self.node(next(self.events), depth + 1)
            mapping.lines[key] = event.start_mark.line + 1
        merged = mapping.pop("<<", [])
        for other in merged if isinstance(merged, list) else [merged]:
            if not isinstance(other, dict):
                raise InputError("only mappings can be merged with <<", place(mapping, "<<"))
            mapping.update({key: value for key, value in other.items() if key not in mapping})
        return mapping

    def _until(self, end: type) -> Iterator[Any]:
        while not isinstance(event := next(self.events), end):
            yield event

    def _at(self, event: Any) -> str:
        return f"{self.name}:{event.start_mark.line + 1}"
