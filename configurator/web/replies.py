"""Results and errors as HTTP responses."""

import json
from collections.abc import Mapping
from typing import Any, Literal
from urllib.parse import quote

from fastapi import Response
from typing_extensions import TypedDict

from configurator.errors import InputError, LimitError

JSON = "application/json"
FAULT = "the server failed; its log says why"
TABLES = {"csv": "text/csv", "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"}
NOT_KEPT, UNUSED = "X-Not-Kept", "X-Unused"

_encode = json.JSONEncoder(allow_nan=False, check_circular=False, separators=(",", ":")).encode

_Kind = Literal["input", "limit", "http", "internal"]


class Error(TypedDict):
    """`field` is the key at fault, such as `application.mass`, or empty. `detail` is the whole sentence."""

    error: _Kind
    field: str
    message: str
    detail: str


class TooLarge(LimitError):
    """The body is past its limit."""


def as_json(content: Mapping[str, Any], status: int = 200) -> Response:
    return Response(_encode(content), status, media_type=JSON)


def as_text(text: str, media_type: str) -> Response:
    """JSON can carry half of a character, which UTF-8 cannot."""
    return Response(text.encode(errors="replace"), media_type=media_type)


def for_a_header(text: str) -> str:
    """A header holds one short line of ASCII."""
    return quote(text[:1000], safe=" ,.;'", errors="replace")


def refusal(error: InputError) -> Response:
    kind: _Kind = "limit" if isinstance(error, LimitError) else "input"
    content = Error(error=kind, field=error.field, message=error.message, detail=str(error))
    return as_json(content, 413 if isinstance(error, TooLarge) else 422)


def failure(status: int, message: str) -> Response:
    content = Error(error="internal" if status == 500 else "http", field="", message=message, detail=message)
    return as_json(content, status)
