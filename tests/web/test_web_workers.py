"""Jobs in threads and in processes: who gets them, and how they are stopped."""

import asyncio
import json
import threading
import time
from concurrent.futures import Future
from functools import partial

import configurator
from configurator.model.loader import load_product
from configurator.solver.budget import Cancelled, seconds_left
from configurator.web import limits, operations
from configurator.web.app import create_app
from configurator.web.jobs import Job
from configurator.web.pool import Pool
from configurator.web.processes import Process
from tests.folders import BICYCLE

OPTIONS = Job("/api/options", b"{}")


class Held:
    """A worker whose jobs end when the test says so."""

    def __init__(self):
        self.jobs = []

    def start(self, number, job):
        self.jobs.append(future := Future())
        return future

    def cancel(self, number):
        pass


def test_each_worker_has_one_job_until_that_is_done_or_slow(monkeypatch):
    async def shared_out():
        pool = Pool(workers := [Held(), Held()])
        tasks = [asyncio.ensure_future(pool.answer(OPTIONS)) for _ in range(4)]
        await asyncio.sleep(0.02)
        before = [len(worker.jobs) for worker in workers]
        workers[1].jobs[0].set_result("done")
        await tasks[1]
        await asyncio.sleep(0.02)
        return before, [len(worker.jobs) for worker in workers]

    monkeypatch.setattr(limits, "SECONDS_ALONE", 60)
    assert asyncio.run(shared_out()) == ([1, 1], [1, 2])
    monkeypatch.setattr(limits, "SECONDS_ALONE", 0)
    assert asyncio.run(shared_out())[1] == [2, 2]


def test_a_solve_stops_when_its_client_has_gone(monkeypatch):
    started, stopped = threading.Event(), threading.Event()

    def endless(*_):
        started.set()
        try:
            while seconds_left():
                time.sleep(0.01)
        except Cancelled:
            stopped.set()
            raise

    said = iter([{"type": "http.request", "body": b"{}"}])

    async def receive():
        return next(said, None) or (await asyncio.to_thread(started.wait, 60) and {"type": "http.disconnect"})

    async def call():
        scope = {"type": "http", "method": "POST", "path": "/api/compare", "headers": [], "query_string": b""}
        await create_app(load_product(model=BICYCLE))(scope, receive, lambda _: asyncio.sleep(0))
        return await asyncio.to_thread(stopped.wait, 20)

    monkeypatch.setattr(operations, "compare", endless)
    assert asyncio.run(call())


def test_a_process_stops_a_cancelled_solve_and_is_replaced_when_it_is_lost():
    worker = Process(partial(load_product, [], BICYCLE))
    try:
        # Far more lines than can be judged before the next message is read.
        slow = Job("/api/validate", json.dumps([f"city {k}" for k in range(limits.ORDER_LINES)]).encode())
        reply = worker.start(1, slow)
        worker.cancel(1)
        assert json.loads(reply.result(60).body)["message"] == "the question was cancelled"
        reply = worker.start(2, slow)
        worker.end()
        assert reply.result(60).status == 500
        assert json.loads(worker.start(3, OPTIONS).result(60).body) == configurator.options(model=BICYCLE)
    finally:
        worker.end()
