"""The route that plans a plant, and its view on the page."""

import base64
import io
import re
import threading

import pytest
from fastapi.testclient import TestClient
from openpyxl import load_workbook

import configurator
from configurator.model.loader import load_product
from configurator.web.app import create_app
from configurator.web.jobs import Job, Threads
from tests.planning.plants import HOISTS, SHARED, as_csv
from tests.serving import HOSTILE


@pytest.fixture(scope="module")
def client():
    return TestClient(create_app(load_product()))


def test_the_route_takes_the_axes_in_any_form(client):
    expected = configurator.plant(HOISTS, request=SHARED, max_oversize=0)
    text = as_csv(HOISTS)
    forms = [{"axes": HOISTS}, {"axes": text}, {"axes_base64": base64.b64encode(text.encode()).decode()}]
    for form in forms:
        assert (
            client.post("/api/plant", json={**form, "request": SHARED, "max_oversize": 0}).json()["variants"]
            == expected["variants"]
        )
    assert client.post("/api/plant?max_oversize=0", json={**SHARED, "axes": HOISTS}).json() == expected
    whole = [axis["stated"] | {"name": axis["name"], "quantity": axis["quantity"]} for axis in expected["axes"]]
    assert client.post("/api/plant?max_oversize=0", json=whole).json()["variants"] == expected["variants"]


def test_the_route_takes_a_file_and_gives_a_workbook(client):
    rows = "name,axis,load_torque,load_inertia,output_speed,series\nZ,vertical,2 Nm,5 kgcm2,1000 rpm,CMP\n"
    reply = client.post("/api/plant?table=xlsx", content=rows, headers={"Content-Type": "text/csv"})
    assert load_workbook(io.BytesIO(reply.content)).sheetnames[:2] == ["Variants", "Axes"]


@pytest.mark.parametrize(
    ("body", "said"),
    [
        ({}, "give the axes"),
        ({"axes": "examples/plant.csv"}, "has no header row"),
        ({"axes": HOISTS, "request": SHARED, "minimize": "cost"}, "price"),
        ({"axes": HOISTS, "axes_base64": "AA=="}, "more than one way"),
        ({"axes": HOISTS, "time_limit": 1000}, "time_limit"),
        ({"axes": [{"mass": "heavy"}], "request": SHARED}, "mass"),
    ],
)
def test_the_route_refuses_bad_input(client, body, said):
    reply = client.post("/api/plant", json=body)
    assert reply.status_code == 422
    assert said in reply.json()["detail"]


def test_a_plan_can_be_cancelled(monkeypatch):
    from configurator.planning import planner

    worker, begun, cancelled, checked = Threads(load_product()), threading.Event(), threading.Event(), []
    offers = planner.Offers

    def held_up(*arguments):
        checked.append(offers(*arguments))
        begun.set()
        cancelled.wait(60)
        return checked[-1]

    monkeypatch.setattr(planner, "Offers", held_up)
    rows = "".join(f"vertical,{torque} Nm,5 kgcm2,1000 rpm,CMP\n" for torque in range(1, 9))
    reply = worker.start(
        1, Job("/api/plant", f"axis,load_torque,load_inertia,output_speed,series\n{rows}".encode(), "text/csv")
    )
    assert begun.wait(60)
    worker.cancel(1)
    cancelled.set()
    assert b"cancelled" in reply.result(60).body
    assert len(checked) == 1


def test_the_page_plans_a_file(page, tmp_path):
    from tests.web.browsing import downloaded, expect, press, visit

    shared = {f"{section}.{key}": value for section, keys in SHARED.items() for key, value in keys.items()}
    axes = [shared | axis for axis in (*HOISTS, {"name": HOSTILE, "mass": "90 t"})]
    (path := tmp_path / "line.csv").write_text(as_csv(axes), "utf-8")
    expected = configurator.plant(path, pareto=True, max_oversize=2)
    visit(page, {}, view="plant")
    page.locator("#plant-oversize").select_option("2")
    page.locator("#plant-axes").set_input_files(path)
    orders = page.locator('#plant-variants td[data-title="Order"]')
    expect(orders).to_have_text([variant["order"] for variant in expected["variants"]])
    expect(page.locator("#plant-axes-table tbody tr").last).to_contain_text(HOSTILE)
    expect(page.locator("#plant-axes-table tbody tr").last).to_contain_text("No configuration")
    expect(page.locator("#plant-plot .point")).to_have_count(len(expected["pareto"]))

    most = expected["pareto"][-1]["variants"]
    assert most > len(expected["variants"])
    press(page, re.compile(f"^{most} variants"))
    expect(orders).to_have_count(most)
    assert len([*load_workbook(downloaded(page, "Download XLSX", tmp_path))["Variants"].values]) == most + 1

    motor = page.locator('#plant-axes-table td[data-title="Own best"]').first.inner_text()
    press(page, f"Report of {HOISTS[0]['name']}")
    report = page.frame_locator("#report iframe").locator("body")
    expect(report).to_contain_text(HOISTS[0]["name"])
    expect(report).to_contain_text(motor[:5])
