"""The application: the public routes under /api, and the page with its own under /internal."""

import mimetypes
from asyncio import CancelledError
from collections.abc import Awaitable, Callable
from pathlib import Path

from anyio import CapacityLimiter, to_thread
from fastapi import FastAPI, Request, Response
from fastapi.responses import FileResponse
from fastapi.staticfiles import StaticFiles
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect

from configurator.errors import InputError, LimitError
from configurator.model.product import Product
from configurator.solver.budget import time_limit
from configurator.web import limits
from configurator.web.body import read_call
from configurator.web.description import describe
from configurator.web.guard import Guard
from configurator.web.internal import INTERNAL
from configurator.web.openapi import openapi
from configurator.web.operations import OPERATIONS, Operation
from configurator.web.replies import TooLarge, as_json, failure, refusal

_STATIC = Path(__file__).parent / "static"


def create_app(product: Product, loopback: str | None = None) -> FastAPI:
    # FastAPI's own documentation pages would load their scripts from a CDN.
    app = FastAPI(openapi_url=None, docs_url=None, redoc_url=None)
    app.add_middleware(Guard, loopback=loopback)
    app.add_exception_handler(HTTPException, _http_error)
    app.add_exception_handler(Exception, lambda *_: failure(500, "the server failed; its log says why"))
    solving = CapacityLimiter(limits.SOLVES_AT_ONCE)
    for folder, operations in (("api", OPERATIONS), ("internal", INTERNAL)):
        for name, operation in operations.items():
            app.add_api_route(f"/{folder}/{name}", _endpoint(product, operation, solving), methods=["POST"])
    document, description = openapi(product), describe(product)
    app.add_api_route("/openapi.json", lambda: as_json(document))
    app.add_api_route("/internal/description", lambda: as_json(description))
    app.add_api_route("/", lambda: FileResponse(_STATIC / "index.html"), methods=["GET", "HEAD"])
    # Some Windows registries call scripts plain text, which browsers refuse to run as modules.
    mimetypes.add_type("text/javascript", ".js")
    app.mount("/static", StaticFiles(directory=_STATIC))
    return app


def _endpoint(
    product: Product, operation: Operation, solving: CapacityLimiter
) -> Callable[[Request], Awaitable[Response]]:
    def answer(request: Request, data: bytes) -> Response:
        with time_limit(limits.SECONDS):
            media, query = request.headers.get("content-type", ""), request.query_params.multi_items()
            return operation.answer(product, read_call(operation.flags, data, media, query))

    async def endpoint(request: Request) -> Response:
        try:
            data = await _body(request, operation.body_bytes)
            return await to_thread.run_sync(answer, request, data, limiter=solving)
        except InputError as error:
            return refusal(error)
        except MemoryError:
            return refusal(LimitError("the answer needs more memory than there is; narrow the request"))
        except ClientDisconnect:
            return failure(400, "the body is incomplete")
        except CancelledError:
            return failure(503, "the server is stopping")

    return endpoint


async def _body(request: Request, most: int) -> bytes:
    """Counted as it arrives, since a chunked body states no length."""
    too_large = TooLarge(f"is larger than the limit of {most // 1_000_000} MB", field="body")
    if int(request.headers.get("content-length", 0)) > most:
        raise too_large
    data = bytearray()
    async for chunk in request.stream():
        data += chunk
        if len(data) > most:
            raise too_large
    return bytes(data)


def _http_error(_: Request, error: Exception) -> Response:
    assert isinstance(error, HTTPException)
    response = failure(error.status_code, f"{error.detail.lower()}; /openapi.json lists the routes")
    response.headers.update(error.headers or {})
    return response
