"""The OpenAPI document of the public routes."""

from typing import Any, get_args

from pydantic import TypeAdapter

from configurator import __version__, results
from configurator.model.product import Product
from configurator.web import limits
from configurator.web.flags import ExportFlags
from configurator.web.operations import OPERATIONS, Operation
from configurator.web.order_flags import ValidateFlags
from configurator.web.plant_flags import PlantFlags
from configurator.web.replies import JSON, NOT_KEPT, TABLES, UNUSED, Error
from configurator.web.request_schema import Schema, request_schema

_SCHEMAS = "#/components/schemas/"
_ABOUT = (
    "The body of each route is a request, as in a request file. Flags stand in the query or beside the request's keys; "
    "the request may also stand under the key `request`, with the flags around it. A failed check or an empty list "
    "is an answer, with HTTP status 200: read `status`, `count` or `accepted`. "
    f"Limits: a body of {limits.BODY_BYTES // 10**6} MB ({limits.ORDER_BYTES // 10**6} MB of orders or axes), "
    f"{limits.ROWS:,} rows, {limits.ORDER_LINES:,} order lines, and {limits.SECONDS:g} s of solving."
)
_ONLY_IN_THE_BODY = ("orders", "orders_base64", "axes", "axes_base64", "stock", "stock_base64")
_FILE = {"schema": {"type": "string", "format": "binary"}}
# The reader goes by the content, so any other type does as well.
_ORDER_FILES = (
    *TABLES.values(),
    "application/vnd.ms-excel",
    "application/vnd.oasis.opendocument.spreadsheet",
    "application/pdf",
    "text/plain",
    "application/octet-stream",
)


def openapi(product: Product) -> Schema:
    return {
        "openapi": "3.1.0",
        "info": {"title": "Configurator", "version": __version__, "description": _ABOUT},
        "paths": {f"/api/{name}": {"post": _route(name, operation)} for name, operation in OPERATIONS.items()},
        "components": {"schemas": {"Request": request_schema(product)} | _result_schemas(product)},
    }


def _named(name: str) -> Schema:
    return {"$ref": _SCHEMAS + name}


def _route(name: str, operation: Operation) -> Schema:
    flags = operation.flags.model_json_schema(by_alias=False)["properties"]
    body = {"schema": {"allOf": [_named("Request"), {"type": "object", "properties": flags}]}}
    takes: Schema = {JSON: body, "application/yaml": body}
    gives: Schema = {"text/plain" if operation.flags is ExportFlags else "text/html": {"schema": {"type": "string"}}}
    if operation.result:
        gives = {JSON: {"schema": _named(operation.result.__name__)}}
    answer: Schema = {"description": "The answer", "content": gives}
    if operation.flags is PlantFlags:
        takes |= dict.fromkeys((*TABLES.values(), "text/plain", "application/octet-stream"), _FILE)
        gives |= dict.fromkeys(TABLES.values(), _FILE)
    if operation.flags is ValidateFlags:
        takes |= dict.fromkeys(_ORDER_FILES, _FILE)
        gives |= dict.fromkeys(TABLES.values(), _FILE)
        lost = "With `table`: what the copy lacks of the order file, percent-encoded."
        answer["headers"] = {NOT_KEPT: {"description": lost, "schema": {"type": "string"}}}
    if operation.flags is ExportFlags:
        unused = "The keys of the request that no check or figure reads, percent-encoded."
        answer["headers"] = {UNUSED: {"description": unused, "schema": {"type": "string"}}}
    error = {JSON: {"schema": _named("Error")}}
    return {
        "operationId": name,
        "summary": operation.summary,
        "parameters": [
            {"name": flag, "in": "query", "description": schema["description"], "schema": schema}
            for flag, schema in flags.items()
            if flag not in _ONLY_IN_THE_BODY
        ],
        "requestBody": {"content": takes},
        "responses": {
            "200": answer,
            "400": {"description": "The body is incomplete", "content": error},
            "403": {"description": "A foreign host name, or a page of another site", "content": error},
            "413": {"description": "The body is too large", "content": error},
            "422": {"description": "Unusable input, or work past a limit", "content": error},
            "500": {"description": "A fault of the server", "content": error},
            "503": {
                "description": "The server is stopping or, in plain text, has too many connections",
                "content": error | {"text/plain": {"schema": {"type": "string"}}},
            },
        },
    }


def _result_schemas(product: Product) -> Schema:
    kinds = [Error, *(operation.result for operation in OPERATIONS.values() if operation.result)]
    adapters: Any = [(kind, "serialization", TypeAdapter(kind)) for kind in kinds]
    schemas: Schema = TypeAdapter.json_schemas(adapters, ref_template=_SCHEMAS + "{model}")[1]["$defs"]
    cut = f"Present if there are more than {limits.ROWS:,} rows and no `limit` was given; `count` is the total."
    for kind in (results.FindResult, results.BestResult):
        properties = schemas[kind.__name__]["properties"]
        properties["configurations"]["items"] = _named("Row")
        properties["truncated"] = {"const": True, "description": cut}
    schemas["OptionsResult"]["properties"]["count"]["description"] = "Exact, and often past 64 bits."
    return schemas | {"Row": _row(product)}


def _row(product: Product) -> Schema:
    """A row's keys depend on the product and on `show`, so its Python type cannot name them."""
    texts = {"type": "array", "items": {"type": "string"}}
    features = {name: f for name, f in product.features.items() if f.shown or f.reported}
    figures = {name: product.symbol(symbol) for name, symbol in product.objectives.items()}
    properties = {
        **{name: {"type": ["string", "number"], "description": f.title} for name, f in features.items()},
        **{n: {"type": ["number", "null"], "description": f"{s.title} [{s.unit}]"} for n, s in figures.items()},
        "status": {"enum": list(get_args(results.StatusName))},
        "margin": {"type": ["number", "null"], "description": "The smallest 1 − demand ÷ limit among the checks"},
        "limiting_check": {"type": ["string", "null"]},
        "designation": {"type": "string"},
        product.ours("order", "key"): {"type": "string", "description": "One line with all that an order needs"},
        product.ours("inertia_ratio", "key"): {"type": ["number", "null"], "description": "Load over brakemotor"},
        "estimated": texts | {"description": "The figures of this row that rest on an estimate"},
        "notes": texts,
    }
    return {"type": "object", "properties": properties, "required": ["status", "notes"]}
