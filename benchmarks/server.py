"""The server's throughput with eight clients at once, against one client."""

import http.client
import json
import re
import signal
import subprocess
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, contextmanager
from pathlib import Path

from benchmarks.measure import CONFIGURATOR, Row, agree, timed

_CLIENTS, _QUESTIONS, _ROUNDS = 8, 48, 3
Question = tuple[str, str]


def run(folder: Path) -> Iterator[Row]:
    for flags, name in (((), "a worker for each core"), (("--workers", "1"), "one worker")):
        seconds: dict[int, list[float]] = {1: [], _CLIENTS: []}
        with _serving(flags) as port:
            first = _questions(0)
            agree("concurrent and serial answers", _ask_all(port, first, _CLIENTS), _ask_all(port, first, 1))
            # The two take turns, and each question has a load that no worker has seen.
            for turn, clients in enumerate([1, _CLIENTS] * _ROUNDS, 1):
                seconds[clients].append(timed(lambda t=turn, c=clients: _ask_all(port, _questions(t), c))[0])
        one, many = (_QUESTIONS / sorted(times)[_ROUNDS // 2] for times in seconds.values())
        work = f"`serve`, {name}: `check`, `best` and `find` from {_CLIENTS} clients"
        yield work, f"{many:.1f} answers/s", "one client", f"{one:.1f} answers/s", f"{many / one:.2f} × the throughput"


def _questions(turn: int) -> list[Question]:
    def hoist(mass: float) -> str:
        machine = {"machine": "hoist", "mass": mass, "drum_diameter": 0.16, "load_speed": 1, "efficiency": 0.9}
        return json.dumps({"application": machine, "gear": {"type": "K", "ratio": 20, "emergency_torque": 600}})

    routes = ("check", "best?top=3", "find?limit=20")
    return [(routes[k % len(routes)], hoist(100 + k + turn / 10)) for k in range(_QUESTIONS)]


def _ask_all(port: int, questions: Sequence[Question], clients: int) -> list[bytes]:
    def ask(question: Question) -> bytes:
        with closing(http.client.HTTPConnection("127.0.0.1", port, timeout=60)) as connection:
            connection.request("POST", f"/api/{question[0]}", question[1], {"Content-Type": "application/json"})
            response = connection.getresponse()
            agree("the status of an answer", response.status, 200)
            return response.read()

    with ThreadPoolExecutor(clients) as pool:
        return list(pool.map(ask, questions))


@contextmanager
def _serving(flags: Sequence[str]) -> Iterator[int]:
    with subprocess.Popen([*CONFIGURATOR, "serve", "--port", "0", *flags], stderr=subprocess.PIPE, text=True) as server:
        try:
            said = server.stderr.readline()
            if not (address := re.search(r":(\d+)/", said)):
                raise SystemExit(f"The server did not start: {said}")
            yield int(address[1])
        finally:
            server.send_signal(signal.SIGINT)
