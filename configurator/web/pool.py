"""Shares the jobs out among the workers."""

import asyncio
from collections.abc import Sequence
from concurrent.futures import Future
from itertools import count
from typing import Protocol

from configurator.web import limits
from configurator.web.jobs import Job, Reply


class Worker(Protocol):
    def start(self, number: int, job: Job) -> Future[Reply]: ...

    def cancel(self, number: int) -> None: ...


class Pool:
    """Threads of one process slow each other, so a worker has one job at a time. Only a slow job gets company."""

    def __init__(self, workers: Sequence[Worker]) -> None:
        self._running = dict.fromkeys(workers, 0)
        self._numbers = count()
        self._places = asyncio.Semaphore(limits.SOLVES_AT_ONCE * len(workers))
        self._turns = asyncio.Semaphore(len(workers))

    async def answer(self, job: Job) -> Reply:
        """Cancelling this stops the solve."""
        async with self._places:
            await self._turns.acquire()
            # Of idle workers it is always the first, whose caches know the user's last question.
            worker, number = min(self._running, key=self._running.__getitem__), next(self._numbers)
            self._running[worker] += 1
            try:
                try:
                    reply = asyncio.wrap_future(worker.start(number, job))
                    await asyncio.wait([reply], timeout=limits.SECONDS_ALONE)
                finally:
                    self._turns.release()
                return await reply
            except asyncio.CancelledError:
                worker.cancel(number)
                raise
            finally:
                self._running[worker] -= 1
