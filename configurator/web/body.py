"""From the bytes and the query of an HTTP request to a configurator request and its flags."""

import json
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

from pydantic import AliasChoices, ValidationError

from configurator import limits
from configurator.errors import InputError, did_you_mean, quoted
from configurator.files import yaml_file
from configurator.files.text import decode
from configurator.request.section import Item
from configurator.web.flags import Flags
from configurator.web.order_flags import ValidateFlags
from configurator.web.plant_flags import PlantFlags

F = TypeVar("F", bound=Flags)
_BODY = "body"
# curl and others name this type when they were told none.
_UNTYPED = ("", "application/x-www-form-urlencoded")


@dataclass(frozen=True)
class Call(Generic[F]):
    request: Item
    flags: F
    # The names of the flags in the order in which they were given.
    order: list[str]
    # An order file or an axis list that came as the whole body.
    file: bytes | None = None


def read_call(kind: type[F], data: bytes, content_type: str, query: Iterable[tuple[str, str]]) -> Call[F]:
    """Flags stand in the query, beside the request's own keys, or around the request under its key `request`."""
    media = content_type.partition(";")[0].strip().lower()
    # The flag that a file or a list stands for, where the body may be one.
    listed = {ValidateFlags: "orders", PlantFlags: "axes"}.get(kind)
    is_json = media.endswith("json") or (media in _UNTYPED and data.lstrip()[:1] in (b"{", b"[", b""))
    is_file = listed and not is_json and not media.endswith("yaml")
    if media.startswith("multipart/"):
        raise InputError("is a form; send the JSON, or the file itself, as the body", field=_BODY)
    content = {} if is_file else _parse(data, media)
    content = {listed: content} if listed and isinstance(content, list) else content
    if not isinstance(content, dict):
        raise InputError(f"expected keys and values, got {quoted(content)}", field=_BODY)

    given = _from_query(query)
    wrapped = "request" in content
    request = content.pop("request") if wrapped else content
    for key in [key for key in content if wrapped or key in _keys(kind)]:
        if key in given:
            raise InputError("is given in both the query and the body", field=key)
        given[key] = content.pop(key)
    if not isinstance(request, dict | None):
        raise InputError(f"expected the request's keys and values, got {quoted(request)}", field="request")
    return Call(Item(request or {}), _checked(kind, given), list(given), data if is_file else None)


def _parse(data: bytes, media: str) -> Any:
    try:
        text = decode(data, "")
        content = yaml_file.parse(text, _BODY) if media.endswith("yaml") else _json(text)
    except InputError as error:
        raise type(error)(error.message, error.place, error.field or _BODY) from None
    if content is None and text.lstrip().startswith("#"):
        # Without its line breaks, a request that starts with a comment is all comment.
        raise InputError("is only a comment; with curl use --data-binary, as -d drops the line breaks", field=_BODY)
    return {} if content is None else content


def _json(text: str) -> Any:
    try:
        content = json.loads(text, object_pairs_hook=_without_duplicates) if text.strip() else None
    except RecursionError:
        raise yaml_file.too_deep() from None
    except InputError:
        raise
    except ValueError as error:
        advice = "" if text.lstrip()[:1] in "{[" else "; for YAML, send Content-Type: application/yaml"
        raise InputError(f"is not valid JSON: {str(error).partition(';')[0]}{advice}") from None
    level = [content]
    for _ in range(limits.YAML_DEPTH + 1):
        nested = [each.values() if isinstance(each, dict) else each for each in level if isinstance(each, dict | list)]
        if not (level := [part for parts in nested for part in parts]):
            return content
    raise yaml_file.too_deep()


def _without_duplicates(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    """Taking the last of two loads in silence could pass a brake that the first one fails."""
    found: dict[str, Any] = {}
    for key, value in pairs:
        if key in found:
            raise InputError("duplicate key", field=key[:80])
        found[key] = value
    return found


def _from_query(query: Iterable[tuple[str, str]]) -> dict[str, Any]:
    lists: dict[str, list[str]] = {}
    for key, value in query:
        lists.setdefault(key, []).append(value)
    return {key: values if len(values) > 1 else values[0] for key, values in lists.items()}


def _keys(kind: type[Flags]) -> list[str]:
    aliases = (field.validation_alias for field in kind.model_fields.values())
    other = (str(name) for alias in aliases if isinstance(alias, AliasChoices) for name in alias.choices)
    return list(dict.fromkeys((*kind.model_fields, *other)))


def _checked(kind: type[F], given: dict[str, Any]) -> F:
    for key in given:
        if key not in _keys(kind):
            raise InputError(f"unknown flag{did_you_mean(key, kind.model_fields)}", field=key[:80])
    try:
        return kind.model_validate({key: value for key, value in given.items() if value is not None})
    except ValidationError as error:
        first = error.errors()[0]
        field = str(first["loc"][0]) if first["loc"] else _BODY
        if isinstance(cause := first.get("ctx", {}).get("error"), InputError):
            raise InputError(cause.message, field=field) from None
        message = first["msg"].replace("Input should", "must")
        raise InputError(f"{message}, got {quoted(first['input'])}", field=field) from None
