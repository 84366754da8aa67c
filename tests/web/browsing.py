"""What a user does on the page."""

import json
import re
from urllib.parse import urlencode

import pytest

expect = pytest.importorskip("playwright.sync_api", reason="the browser tests need playwright").expect
expect.set_options(timeout=60_000)


def visit(page, request, **state):
    page.goto("/#" + urlencode({"state": json.dumps({"request": request, **state})}))
    return settled(page) if state.get("view", "configure") == "configure" else page


def settled(page, view="configure"):
    expect(page.locator(f"#{view}")).to_have_attribute("aria-busy", "false")
    return page


def facet(page, name):
    return page.locator(f'#facets [data-key="{name}"]')


def chip(page, value):
    return page.locator(f'#picker .chip[data-key="{value}"]')


def pick(page, name, value):
    facet(page, name).click()
    expect(page.locator("#picker").get_by_role("heading", name="Possible")).to_be_visible()
    chip(page, value).click()
    return settled(page)


def press(page, name):
    page.get_by_role("button", name=name, exact=isinstance(name, str)).first.click()


def column(page, title):
    return [cell.strip(" ★") for cell in page.locator(f'#table td[data-title="{title}"]').all_inner_texts()]


def downloaded(page, name, folder):
    with page.expect_download() as download:
        press(page, name)
    download.value.save_as(path := folder / download.value.suggested_filename)
    return path


def opened_report(page):
    press(page, re.compile("^Calculation of"))
    return page.frame_locator("#report iframe")
