"""A browser and a server for the journeys through the page."""

import pytest

from tests.folders import write
from tests.serving import chromium, served


@pytest.fixture(scope="module")
def browser():
    with chromium() as launched:
        yield launched


@pytest.fixture(scope="module")
def address(browser, tmp_path_factory):
    prices = write(tmp_path_factory.mktemp("catalog"), {"prices.csv": "item,price\nCMP71M,900\nBP1,250\n"})
    with served("--catalog", prices, "--workers", "1") as (url, _):
        yield url


@pytest.fixture
def page(browser, address):
    """No journey may raise a script error, break the security policy, or load anything from elsewhere."""
    context = browser.new_context(base_url=address, viewport={"width": 1400, "height": 900})
    context.set_default_timeout(30_000)
    page, faults = context.new_page(), []
    page.on("pageerror", lambda error: faults.append(error.message))
    page.on("console", lambda said: faults.append(said.text) if "Content Security Policy" in said.text else None)
    page.on("request", lambda sent: None if "http://127.0.0.1:" in sent.url[:22] else faults.append(sent.url))
    yield page
    context.close()
    assert faults == []
