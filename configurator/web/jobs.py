"""One HTTP request as plain data, and the threads that answer it."""

import threading
import traceback
from concurrent.futures import Future
from contextlib import suppress
from typing import NamedTuple

from fastapi import Response

from configurator.answers.options import options
from configurator.errors import InputError, LimitError
from configurator.model.product import Product
from configurator.request.reader import read_request
from configurator.request.section import Item
from configurator.solver.budget import time_limit
from configurator.status import Status
from configurator.web import limits
from configurator.web.body import read_call
from configurator.web.internal import INTERNAL
from configurator.web.operations import OPERATIONS
from configurator.web.replies import FAULT, failure, refusal

ROUTES = {f"/api/{name}": each for name, each in OPERATIONS.items()}
ROUTES |= {f"/internal/{name}": each for name, each in INTERNAL.items()}


class Job(NamedTuple):
    route: str
    body: bytes
    media: str = "application/json"
    query: tuple[tuple[str, str], ...] = ()


class Reply(NamedTuple):
    body: bytes
    status: int
    headers: dict[str, str]

    @classmethod
    def of(cls, response: Response) -> "Reply":
        return cls(bytes(response.body), response.status_code, dict(response.headers))


class Threads:
    """A worker in this process. Each job has its own thread, and a number by which it can be cancelled."""

    def __init__(self, product: Product) -> None:
        self._product = product
        self._cancels: dict[int, threading.Event] = {}

    def start(self, number: int, job: Job) -> Future[Reply]:
        future: Future[Reply] = Future()
        future.set_running_or_notify_cancel()
        cancel = self._cancels[number] = threading.Event()

        def work() -> None:
            reply = Reply.of(_answer(self._product, job, cancel))
            del self._cancels[number]
            future.set_result(reply)

        threading.Thread(target=work, daemon=True).start()
        return future

    def cancel(self, number: int) -> None:
        if event := self._cancels.get(number):
            event.set()


def _answer(product: Product, job: Job, cancel: threading.Event) -> Response:
    operation = ROUTES[job.route]
    try:
        with time_limit(operation.seconds or limits.SECONDS, cancel):
            return operation.answer(product, read_call(operation.flags, job.body, job.media, job.query))
    except InputError as error:
        return refusal(error)
    except MemoryError:
        return refusal(LimitError("the answer needs more memory than there is; narrow the request"))
    except Exception:
        traceback.print_exc()
        return failure(500, FAULT)


def warmed(product: Product) -> Product:
    """`options` keeps the model that it compiles, so the first user does not wait for it."""
    with suppress(LimitError), time_limit(limits.SECONDS):
        options(read_request(product, Item({})), Status.provisional, "auto")
    return product
