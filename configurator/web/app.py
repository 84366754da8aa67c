"""The application: the public routes under /api, and the page with its own under /internal."""

import asyncio
import mimetypes
from collections.abc import Awaitable, Callable, Sequence
from pathlib import Path

from fastapi import FastAPI, Request, Response
from fastapi.responses import FileResponse
from fastapi.staticfiles import StaticFiles
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect

from configurator.document.page import CHART_STYLE
from configurator.model.product import Product
from configurator.web.description import describe
from configurator.web.guard import Guard
from configurator.web.jobs import ROUTES, Job, Threads
from configurator.web.openapi import openapi
from configurator.web.pool import Pool, Worker
from configurator.web.replies import FAULT, TooLarge, as_json, as_text, failure, refusal

_STATIC = Path(__file__).parent / "static"


def create_app(product: Product, loopback: str | None = None, workers: Sequence[Worker] = ()) -> FastAPI:
    """Without `workers`, this process answers."""
    # FastAPI's own documentation pages would load their scripts from a CDN.
    app = FastAPI(openapi_url=None, docs_url=None, redoc_url=None)
    app.add_middleware(Guard, loopback=loopback)
    app.add_exception_handler(HTTPException, _http_error)
    app.add_exception_handler(Exception, lambda *_: failure(500, FAULT))
    pool = Pool(workers or [Threads(product)])
    for route in ROUTES:
        app.add_api_route(route, _endpoint(route, pool), methods=["POST"])
    document, description = openapi(product), describe(product)
    app.add_api_route("/openapi.json", lambda: as_json(document))
    app.add_api_route("/internal/description", lambda: as_json(description))
    app.add_api_route("/internal/charts.css", lambda: as_text(CHART_STYLE, "text/css"))
    app.add_api_route("/", lambda: FileResponse(_STATIC / "index.html"), methods=["GET", "HEAD"])
    # Some Windows registries call scripts plain text, which browsers refuse to run as modules.
    mimetypes.add_type("text/javascript", ".js")
    app.mount("/static", StaticFiles(directory=_STATIC))
    return app


def _endpoint(route: str, pool: Pool) -> Callable[[Request], Awaitable[Response]]:
    async def endpoint(request: Request) -> Response:
        try:
            data = await _body(request, ROUTES[route].body_bytes)
            job = Job(route, data, request.headers.get("content-type", ""), (*request.query_params.multi_items(),))
            return await _while_wanted(request, pool, job)
        except TooLarge as error:
            return refusal(error)
        except ClientDisconnect:
            return failure(400, "the body is incomplete")
        except asyncio.CancelledError:
            return failure(503, "the server is stopping")

    return endpoint


async def _while_wanted(request: Request, pool: Pool, job: Job) -> Response:
    """After the body, a client can only say that it has gone. The page does so when it has a newer question."""
    answer, gone = asyncio.ensure_future(pool.answer(job)), asyncio.ensure_future(request.receive())
    try:
        await asyncio.wait([answer, gone], return_when=asyncio.FIRST_COMPLETED)
        if not answer.done():
            raise ClientDisconnect
        return Response(*answer.result())
    finally:
        answer.cancel()
        gone.cancel()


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
