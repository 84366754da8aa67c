"""Starts the application on uvicorn."""

import ipaddress
import os
import signal
import socket
import sys
from collections.abc import Sequence
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Any, NoReturn

import uvicorn

from configurator.errors import InputError
from configurator.model.loader import load_product
from configurator.model.product import Product
from configurator.web import limits
from configurator.web.app import create_app
from configurator.web.jobs import warmed
from configurator.web.processes import Process

# Each worker holds its own copy of the product.
_MOST_BY_DEFAULT = 8
_SETTINGS: dict[str, Any] = {
    "log_level": "warning",
    "timeout_graceful_shutdown": 1,
    "server_header": False,
    "ws": "none",
}


def serve(host: str, port: int, workers: int | None, catalogs: Sequence[Path], model: Path | None) -> None:
    """Runs until it is interrupted. Port 0 takes a free one, and without `workers` each core gets one."""
    product = load_product(catalogs, model)
    workers = workers or min(_cores(), _MOST_BY_DEFAULT)
    with _listening(host, port) as listener, suppress(KeyboardInterrupt):
        address, port = listener.getsockname()[:2]
        loopback = host.lower() if ipaddress.ip_address(address).is_loopback else None
        load = partial(_same_product, product.version, catalogs, model)
        processes = [Process(load) for _ in range(workers if workers > 1 else 0)]

        def stop(*_: object) -> NoReturn:
            """An orderly exit would wait for each running solve."""
            for process in processes:
                process.end()
            os._exit(0)

        # uvicorn hands Ctrl-C on once it has stopped.
        signal.signal(signal.SIGINT, stop)
        app = create_app(product if processes else warmed(product), loopback, processes)
        for process in processes:
            process.ready.wait()
        shown = f"[{address}]" if ":" in address else address
        print(f"Serving on http://{shown}:{port}/ (Ctrl-C stops it)", file=sys.stderr, flush=True)
        if not loopback:
            print("There is no login: whoever can reach this address can use it.", file=sys.stderr, flush=True)
        uvicorn.Server(uvicorn.Config(app, limit_concurrency=limits.CONNECTIONS * workers, **_SETTINGS)).run([listener])


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _same_product(version: str, catalogs: Sequence[Path], model: Path | None) -> Product:
    """A worker that replaces a lost one must not answer from other figures than the rest."""
    if (product := load_product(catalogs, model)).version != version:
        sys.exit("configurator: the catalog has changed since the server started; start it again")
    return product


def _listening(host: str, port: int) -> socket.socket:
    try:
        listener = socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except (OSError, OverflowError, TypeError, UnicodeError) as error:
        cause = str(getattr(error, "strerror", error)).partition(" (while")[0]
        raise InputError(f"cannot listen on {host} port {port}: {cause}; see --host and --port") from None
    # Without this, each short answer would wait 40 ms for the client to acknowledge its headers.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener
