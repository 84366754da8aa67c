"""A browser and a server for the journeys through the page."""

import pytest

from tests.folders import write
from tests.serving import chromium, served


@pytest.fixture(scope="session")
def address(tmp_path_factory):
    prices = write(tmp_path_factory.mktemp("catalog"), {"prices.csv": "item,price\nCMP71M,900\nBP1,250\n"})
    with served("--catalog", prices, "--workers", "1") as (url, _):
        yield url


@pytest.fixture(scope="module")
def tab(address):
    """The tests of a file share it, as a new one costs more than most of them. Playwright's event loop ends with it."""
    with chromium() as browser:
        page, faults = browser.new_context(base_url=address).new_page(), []
        page.context.set_default_timeout(60_000)
        page.on("pageerror", lambda error: faults.append(error.message))
        page.on("console", lambda said: faults.append(said.text) if "Content Security Policy" in said.text else None)
        page.on("request", lambda sent: None if "http://127.0.0.1:" in sent.url[:22] else faults.append(sent.url))
        yield page, faults


@pytest.fixture
def page(tab):
    """No journey may raise a script error, break the security policy, or load anything from elsewhere."""
    page, faults = tab
    faults.clear()
    page.set_viewport_size({"width": 1400, "height": 900})
    yield page
    page.goto("about:blank")
    page.unroute_all(behavior="ignoreErrors")
    assert faults == []
