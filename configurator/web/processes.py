"""A worker in a process of its own. It is spawned on every system, and ends when its pipe to the server closes."""

import gc
import multiprocessing
import os
import signal
import threading
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
from functools import partial
from multiprocessing.connection import Connection

from configurator.model.product import Product
from configurator.web.jobs import Job, Reply, Threads, warmed
from configurator.web.replies import failure

_LOST = Reply.of(failure(500, "the process that worked on this ended, perhaps for lack of memory; ask again"))


class Process:
    """`load` gives the product in the new process, so it must be a function that pickle can name."""

    def __init__(self, load: Callable[[], Product]) -> None:
        self._load = load
        self._lock = threading.Lock()
        # A large body fills the pipe, and the server must not wait for that.
        self._sender = ThreadPoolExecutor(1)
        self._spawn()

    def _spawn(self) -> None:
        context = multiprocessing.get_context("spawn")
        self._pipe, theirs = context.Pipe()
        self.process = context.Process(target=_work, args=(theirs, self._load, gc.get_threshold()), daemon=True)
        # Ctrl-C reaches every process of the terminal. The new one inherits that it ignores it.
        handler = signal.signal(signal.SIGINT, signal.SIG_IGN)
        try:
            self.process.start()
        finally:
            signal.signal(signal.SIGINT, handler)
        theirs.close()
        self.ready = threading.Event()
        # None once the process has ended.
        self._waiting: dict[int, Future[Reply]] | None = {}
        threading.Thread(target=self._listen, args=(self._waiting,), daemon=True).start()

    def _listen(self, waiting: dict[int, Future[Reply]]) -> None:
        with suppress(EOFError, OSError):
            self._pipe.recv()
            self.ready.set()
            while True:
                number, reply = self._pipe.recv()
                waiting.pop(number).set_result(reply)
        with self._lock:
            self._waiting = None
            self.ready.set()
        for future in waiting.values():
            future.set_result(_LOST)

    def start(self, number: int, job: Job) -> Future[Reply]:
        future: Future[Reply] = Future()
        future.set_running_or_notify_cancel()
        with self._lock:
            if self._waiting is None:
                self._spawn()
            assert self._waiting is not None
            self._waiting[number] = future
        self._sender.submit(self._pipe.send, (number, job))
        return future

    def cancel(self, number: int) -> None:
        self._sender.submit(self._pipe.send, (number, None))

    def end(self) -> None:
        self.process.kill()
        self.process.join()


def _work(pipe: Connection, load: Callable[[], Product], thresholds: tuple[int, int, int]) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    gc.set_threshold(*thresholds)
    threads, lock = Threads(warmed(load())), threading.Lock()
    gc.freeze()

    def send(number: int, done: Future[Reply]) -> None:
        with lock, suppress(OSError):
            pipe.send((number, done.result()))

    with suppress(EOFError, OSError):
        pipe.send("ready")
        while True:
            number, job = pipe.recv()
            if job is None:
                threads.cancel(number)
            else:
                threads.start(number, job).add_done_callback(partial(send, number))
    # An orderly exit would wait for a running solve.
    os._exit(0)
