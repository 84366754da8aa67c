"""`configurator serve` as a process."""

import signal
import socket
from concurrent.futures import ThreadPoolExecutor

import httpx
import pytest

import configurator
from tests.folders import BICYCLE, shaft
from tests.running import finish, start
from tests.serving import served


def post(address, route, body=None):
    return httpx.post(f"{address}api/{route}", json=body, timeout=60, trust_env=False, verify=False).json()


@pytest.mark.parametrize(("workers", "ending"), [("1", signal.SIGINT), ("2", signal.SIGKILL)])
def test_it_serves_the_named_model_on_loopback_and_ends_quietly_with_its_workers(workers, ending):
    with served("--model", BICYCLE, "--workers", workers) as (address, process):
        assert address.startswith("http://127.0.0.1:")
        assert post(address, "options") == configurator.options(model=BICYCLE)
        process.send_signal(ending)
        # The workers share the server's pipes, so these close only when no worker is left.
        assert process.communicate(timeout=60)[1] == b""
        assert process.returncode == (0 if ending == signal.SIGINT else -ending)


def test_concurrent_answers_from_several_processes_are_the_serial_ones():
    def loaded(torque):
        application = shaft()["application"] | {"load_torque": torque}
        return shaft() | {"application": application, "choose": {"motor": ["CMP71M", "CMP80S"]}}

    calls = [(route, loaded(torque)) for torque in (20, 45, 70) for route in ("check", "best", "find", "options")]
    with served("--workers", "2") as (address, process), ThreadPoolExecutor(8) as pool:
        together = list(pool.map(lambda call: post(address, *call), calls))
        process.send_signal(signal.SIGINT)
        assert (process.communicate(timeout=60)[1], process.returncode) == (b"", 0)
    assert together == [getattr(configurator, route)(body) for route, body in calls]


def test_a_port_in_use_is_unusable_input():
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = str(taken.getsockname()[1])
        status, _, said = finish(start("serve", "--port", port, "--model", BICYCLE))
    assert status == 2
    assert said.startswith(f"configurator: cannot listen on 127.0.0.1 port {port}")
