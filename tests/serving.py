"""A running `configurator serve`, and a browser, for the tests that need the real thing."""

import re
import shutil
import signal
from contextlib import contextmanager

import pytest

from tests.running import finish, start

HOSTILE = """<img src=x onerror="document.title='run'"></title><script>document.title='run'</script>"""
_QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]


@contextmanager
def served(*flags):
    """Gives the address and the process of a server on a free port."""
    process = start("serve", "--port", "0", *flags)
    try:
        said = process.stderr.readline().decode()
        address = re.search(r"http://\S+", said)
        assert address, said
        yield address[0], process
    finally:
        process.send_signal(signal.SIGINT)
        finish(process)


@contextmanager
def chromium():
    path = shutil.which("chromium") or shutil.which("chromium-browser") or shutil.which("google-chrome")
    if path is None:
        pytest.skip("no Chromium on PATH; install Debian's chromium to run the browser tests")
    sync_api = pytest.importorskip("playwright.sync_api", reason="the browser tests need playwright")
    with sync_api.sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=path, args=_QUIET)
        yield browser
        browser.close()
