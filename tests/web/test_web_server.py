"""`configurator serve` as a process."""

import signal
import socket
import time

import httpx
import pytest

import configurator
from tests.folders import BICYCLE
from tests.running import finish, start
from tests.serving import served


def options_once_listening(address):
    for _ in range(600):
        try:
            return httpx.post(f"{address}api/options", timeout=60, trust_env=False).json()
        except httpx.ConnectError:
            time.sleep(0.1)
    pytest.fail("the server never listened")


@pytest.mark.parametrize("workers", ["1", "2"])
def test_it_serves_the_named_model_on_loopback_and_ends_quietly_on_ctrl_c(workers):
    with served("--model", BICYCLE, "--workers", workers) as (address, process):
        assert address.startswith("http://127.0.0.1:")
        assert options_once_listening(address) == configurator.options(model=BICYCLE)
        process.send_signal(signal.SIGINT)
        assert process.wait(60) == 0


def test_a_port_in_use_is_unusable_input():
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = str(taken.getsockname()[1])
        status, _, said = finish(start("serve", "--port", port, "--model", BICYCLE))
    assert status == 2
    assert said.startswith(f"configurator: cannot listen on 127.0.0.1 port {port}")
