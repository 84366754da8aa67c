"""Starts the application on uvicorn."""

import ipaddress
import json
import os
import signal
import socket
import sys
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

import uvicorn
from fastapi import FastAPI

from configurator.answers.options import options
from configurator.errors import InputError, LimitError
from configurator.model.loader import load_product
from configurator.model.product import Product
from configurator.request.reader import read_request
from configurator.request.section import Item
from configurator.solver.budget import time_limit
from configurator.status import Status
from configurator.web import limits
from configurator.web.app import create_app

# uvicorn starts each worker afresh, and passes it nothing but the environment.
_FOR_WORKERS = "CONFIGURATOR_WORKER"
_SETTINGS: dict[str, Any] = {
    "log_level": "warning",
    "limit_concurrency": limits.CONNECTIONS,
    "timeout_graceful_shutdown": 1,
    "server_header": False,
    "ws": "none",
}


def serve(host: str, port: int, workers: int, catalogs: Sequence[Path], model: Path | None) -> None:
    """Runs until it is interrupted. Port 0 takes a free one."""
    product = load_product(catalogs, model)
    with _listening(host, port) as listener, suppress(KeyboardInterrupt):
        address, port = listener.getsockname()[:2]
        loopback = host.lower() if ipaddress.ip_address(address).is_loopback else None
        app = _warm_app(product, loopback) if workers == 1 else None
        shown = f"[{address}]" if ":" in address else address
        print(f"Serving on http://{shown}:{port}/ (Ctrl-C stops it)", file=sys.stderr, flush=True)
        if not loopback:
            print("There is no login: whoever can reach this address can use it.", file=sys.stderr, flush=True)
        if app:
            # uvicorn hands Ctrl-C on once it has stopped. An orderly exit would wait for each running solve.
            signal.signal(signal.SIGINT, lambda *_: os._exit(0))
            uvicorn.Server(uvicorn.Config(app, **_SETTINGS)).run([listener])
        else:
            listener.close()
            os.environ[_FOR_WORKERS] = json.dumps([[*map(str, catalogs)], model and str(model), loopback])
            uvicorn.run(f"{__name__}:worker", factory=True, host=address, port=port, workers=workers, **_SETTINGS)


def worker() -> FastAPI:
    catalogs, model, loopback = json.loads(os.environ[_FOR_WORKERS])
    return _warm_app(load_product([*map(Path, catalogs)], model and Path(model)), loopback)


def _listening(host: str, port: int) -> socket.socket:
    try:
        listener = socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except (OSError, OverflowError, TypeError, UnicodeError) as error:
        cause = str(getattr(error, "strerror", error)).partition(" (while")[0]
        raise InputError(f"cannot listen on {host} port {port}: {cause}; see --host and --port") from None
    # Without this, each short answer would wait 40 ms for the client to acknowledge its headers.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


def _warm_app(product: Product, loopback: str | None) -> FastAPI:
    """`options` keeps the model that it compiles, so the first user does not wait for it."""
    with suppress(LimitError), time_limit(limits.SECONDS):
        options(read_request(product, Item({})), Status.provisional, "auto")
    return create_app(product, loopback)
