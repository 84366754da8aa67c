"""The HTTP API, called in process."""

import base64
import csv
import io
import json
import re
import threading
from concurrent.futures import ThreadPoolExecutor
from zipfile import ZipFile

import httpx
import pytest
import yaml
from fastapi.testclient import TestClient
from openpyxl import Workbook, load_workbook
from pydantic import TypeAdapter
from reportlab.pdfgen.canvas import Canvas

import configurator
from configurator import results
from configurator.model.loader import load_product
from configurator.model.units import factor
from configurator.web import limits, operations
from configurator.web.app import create_app
from tests.folders import BICYCLE, EXAMPLES, shaft
from tests.serving import HOSTILE, served

ROUTES = ("find", "best", "check", "options", "validate", "compare", "report")
SERVO = shaft() | {"choose": {"motor": ["CMP71M", "CMP80S", "CMP100S"], "voltage": "DC24"}}
# BE2 is built on frame 90, and BE11 is not built on frame 71 (BE manual, 4.2.4).
ORDERS = ["DRN90L4/BE2", "DRN71M4/BE11"]
ODS = "application/vnd.oasis.opendocument.spreadsheet"
YAML = {"Content-Type": "application/yaml"}


@pytest.fixture(scope="module")
def client():
    with TestClient(create_app(load_product(), "127.0.0.1"), "http://127.0.0.1") as made:
        yield made


def answer(client, path, body=None, **more):
    response = client.post(path, json=body, **more)
    assert response.status_code == 200, response.text
    return response.json()


def statuses(result):
    return [line["status"] for line in result["lines"]]


def test_the_worked_example_comes_out_as_published(client):
    result = answer(client, "/api/check", shaft())
    assert result["status"] == "valid"
    published = {"stop_speed": 3576.7, "braking_work": 252.99, "output_torque": 131.15, "stopping_distance": 0.30163}
    assert {key: result["values"][key] for key in published} == pytest.approx(published, rel=1e-4)


def test_a_failed_check_is_an_answer_and_no_error(client):
    result = answer(client, "/api/check", shaft(braking_torque=7))
    assert result["status"] == "invalid"
    assert "1.1b" in [check["formula"] for check in result["checks"] if check["result"] == "fail"]


@pytest.mark.parametrize(
    ("route", "body"), [("find", SERVO), ("best", SERVO), ("check", shaft()), ("options", SERVO), ("compare", shaft())]
)
def test_each_route_gives_the_json_of_the_python_function_in_its_stated_shape(client, route, body):
    result = answer(client, f"/api/{route}", body)
    assert result == getattr(configurator, route)(body)
    TypeAdapter(getattr(results, f"{route.title()}Result")).validate_python(result)


def test_a_count_past_64_bits_stays_exact(client):
    count = answer(client, "/api/options")["count"]
    assert count > 2**64
    assert count == configurator.options()["count"]
    assert answer(client, "/internal/remaining")["count"] == str(count)


def test_flags_stand_in_the_query_beside_the_request_or_around_it(client):
    flags = {"show": ["motor", "brake"], "limit": 2, "accept": "unverified"}
    found = answer(client, "/api/find?show=motor,brake&limit=2&accept=unverified", SERVO)
    assert (found["shown"], found["accept"], len(found["configurations"])) == (["motor", "brake"], "unverified", 2)
    assert answer(client, "/api/find", SERVO | flags) == found
    assert answer(client, "/api/find", {"request": SERVO} | flags) == found


def test_objectives_count_in_the_order_given(client):
    lightest = answer(client, "/api/best?minimize=inertia&maximize=margin", SERVO)
    safest = answer(client, "/api/best", SERVO | {"maximize": "margin", "minimize": ["inertia"]})
    assert (lightest["objectives"], safest["objectives"]) == (["inertia", "margin"], ["margin", "inertia"])
    assert lightest["configurations"][0]["motor"] == "CMP71M"
    assert safest["configurations"][0]["margin"] > lightest["configurations"][0]["margin"]


def test_check_and_report_give_the_range_of_a_named_key(client):
    ranges = answer(client, "/api/check?vary=application.load_torque", shaft())["ranges"]
    assert ranges == configurator.check(shaft(), vary=["application.load_torque"])["ranges"]
    assert ranges["application.load_torque"]["to"] > 40
    report = client.post("/api/report", json=shaft() | {"vary": ["application.load_torque"]}).text
    assert ranges["application.load_torque"]["text"].rpartition(": ")[2] in report


def test_a_request_file_can_be_the_body(client):
    result = answer(client, "/api/check", content=(EXAMPLES / "shaft.yaml").read_bytes(), headers=YAML)
    assert result["values"]["braking_work"] == pytest.approx(252.99, rel=1e-4)


def with_figure(**figures):
    return shaft() | {"application": shaft()["application"] | figures}


@pytest.mark.parametrize(
    ("path", "body", "field"),
    [
        ("check", with_figure(load_torque="40 kg"), "application.load_torque"),
        ("check", with_figure(efficiency=90), "application.efficiency"),
        ("check", with_figure(output_speed=None), "application.output_speed"),
        ("check", with_figure(lod_torque=1), "application.lod_torque"),
        ("report", shaft(motor="CMP72M"), "choose.motor"),
        ("check", shaft() | {"limit": 3}, "limit"),
        ("check?vary=colour", shaft(), "vary"),
        ("find?limit=-1", {}, "limit"),
        (f"find?limit={limits.ROWS + 1}", {}, "limit"),
        ("find?limit=1", {"limit": 2}, "limit"),
        ("find?limt=1", {}, "limt"),
        ("find?show=moter", {}, "show"),
        ("find", {"show": 3}, "show"),
        ("options", {"accept": "good"}, "accept"),
        ("options", {"engine": "fast"}, "engine"),
        ("best?minimize=beauty", SERVO, "minimize"),
        ("best?minimize=margin", SERVO, "minimize"),
        ("best?top=0", SERVO, "top"),
        ("find", {"request": {}, "choose": {}}, "choose"),
        ("validate", {}, "orders"),
        ("validate", {"orders": [1]}, "orders"),
        ("validate", {"orders_base64": "no base64!"}, "orders_base64"),
    ],
)
def test_an_error_names_the_field(client, path, body, field):
    response = client.post(f"/api/{path}", json=body)
    assert (response.status_code, response.json()["field"]) == (422, field)
    assert field in response.json()["detail"]


@pytest.mark.parametrize(
    "body",
    [
        b"{",
        b"[1]",
        b"7",
        b"\xff\xfe\x00",
        b'{"title": "a", "title": "b"}',
        b'{"choose": {"braking_torque": NaN}}',
        b'{"choose": {"braking_torque": 1e999}}',
        b'{"choose": {"motor": "\\ud800"}}',
        b'{"motor_inertia": ' + b"9" * 5000 + b"}",
        b'{"title": ' + b"[" * 500 + b"]" * 500 + b"}",
        b"[" * 100_000,
    ],
    ids=lambda body: repr(body[:30]),
)
def test_a_malformed_body_gets_our_own_error(client, body):
    response = client.post("/api/check", content=body, headers={"Content-Type": "application/json"})
    assert response.status_code == 422
    assert response.json()["field"]


def test_a_request_cannot_name_a_file_on_the_server(client, tmp_path):
    (request := tmp_path / "request.yaml").write_text(json.dumps(shaft()))
    (orders := tmp_path / "orders.txt").write_text(ORDERS[0])
    for body in (str(request), {"request": str(request)}, {"catalog": str(tmp_path)}, {"model": str(BICYCLE)}):
        assert client.post("/api/check", json=body).status_code == 422
    assert client.post("/api/options", params={"model": str(BICYCLE)}).status_code == 422
    for named in (str(orders), [str(orders)]):
        assert statuses(answer(client, "/api/validate", {"orders": named})) == ["unrecognized"]


def workbook(rows):
    book = Workbook()
    for row in rows:
        book.active.append(row)
    book.save(out := io.BytesIO())
    return out.getvalue()


def open_document(cells):
    space = "urn:oasis:names:tc:opendocument:xmlns"
    cell = '<table:table-cell office:value-type="string"><text:p>{}</text:p></table:table-cell>'
    rows = "".join(f"<table:table-row>{cell.format(text)}</table:table-row>" for text in cells)
    names = " ".join(f'xmlns:{name}="{space}:{name}:1.0"' for name in ("office", "table", "text"))
    sheet = f'<office:spreadsheet><table:table table:name="Orders">{rows}</table:table></office:spreadsheet>'
    with ZipFile(out := io.BytesIO(), "w") as archive:
        archive.writestr("mimetype", ODS)
        archive.writestr("META-INF/manifest.xml", f'<manifest:manifest xmlns:manifest="{space}:manifest:1.0"/>')
        body = f"<office:body>{sheet}</office:body>"
        archive.writestr("content.xml", f"<office:document-content {names}>{body}</office:document-content>")
    return out.getvalue()


def pdf(lines):
    canvas = Canvas(out := io.BytesIO())
    for k, line in enumerate(lines):
        canvas.drawString(40, 800 - 20 * k, line)
    canvas.save()
    return out.getvalue()


def test_orders_come_as_a_list_as_text_or_as_a_file(client):
    book = workbook([["Type"], *([order] for order in ORDERS)])
    calls = [
        {"body": {"orders": ORDERS}},
        {"body": {"designations": ORDERS}},
        {"body": ORDERS},
        {"body": {"orders": "\n".join(ORDERS)}},
        {"body": {"orders_base64": base64.b64encode(book).decode()}},
        {"content": book, "headers": {"Content-Type": "application/octet-stream"}},
        {"content": "\n".join(ORDERS)},
        {"content": open_document(["Type", *ORDERS]), "headers": {"Content-Type": ODS}},
        {"content": pdf(ORDERS), "headers": {"Content-Type": "application/pdf"}},
    ]
    for call in calls:
        result = answer(client, "/api/validate", **call)
        assert (statuses(result), result["accepted"]) == (["valid", "invalid"], False)


def test_an_order_file_takes_an_encoding_and_can_be_judged_strictly(client):
    content = f"Type;Склад\n{ORDERS[0]};1\nR37 DT71D4/BMG;2".encode("koi8-r")
    lenient, strict = (
        answer(client, f"/api/validate?encoding=koi8-r&strict={flag}", content=content) for flag in ("false", "true")
    )
    assert (lenient["ignored_columns"], lenient["unjudged"], lenient["accepted"]) == (["Склад"], 1, True)
    assert strict == lenient | {"accepted": False}


def test_a_pdf_without_text_is_refused(client):
    response = client.post("/api/validate", content=pdf([" "]))
    assert response.status_code == 422
    assert "scan" in response.json()["message"]


def test_distinct_rows_differ_in_more_than_their_supply(client):
    def drives(query):
        rows = answer(client, f"/api/best?top=3&{query}", SERVO)["configurations"]
        return {(row["motor"], row["brake"], row["braking_torque"]) for row in rows}

    assert len(drives("")) < len(drives("distinct=true")) == 3


def test_orders_are_checked_against_the_request_beside_them(client):
    orders = ["K47 CMP71M/BP 14Nm DC24", "K47 CMP71M/BP 7Nm DC24"]
    result = answer(client, "/api/validate", shaft() | {"choose": {}, "orders": orders})
    assert statuses(result) == ["valid", "invalid"]


def test_the_annotated_table_keeps_text_as_text(client):
    body = {"orders": f"Type;Remark\n{ORDERS[1]};=1+1\n"}
    text = client.post("/api/validate?table=csv", json=body).text
    assert list(csv.reader(io.StringIO(text), delimiter=";"))[1][:3] == [ORDERS[1], "'=1+1", "invalid"]
    sheet = load_workbook(io.BytesIO(client.post("/api/validate?table=xlsx", json=body).content)).active
    assert (sheet["B2"].value, sheet["B2"].data_type, sheet["C2"].value) == ("=1+1", "s", "invalid")


def test_the_report_is_that_of_the_command(client):
    response = client.post("/api/report", json=shaft())
    assert response.headers["content-type"] == "text/html; charset=utf-8"
    assert response.text == configurator.report(shaft())


def test_a_body_past_the_limit_is_refused_with_or_without_a_stated_length(client):
    padding = b" " * limits.BODY_BYTES
    for content in (padding + b"{}", iter([padding, b"{}"])):
        response = client.post("/api/options", content=content)
        assert (response.status_code, response.json()["error"], response.json()["field"]) == (413, "limit", "body")


def test_a_list_that_the_server_shortens_says_so(client, monkeypatch):
    whole = answer(client, "/api/find", SERVO)
    assert "truncated" not in whole
    monkeypatch.setattr(limits, "ROWS", 2)
    cut = answer(client, "/api/find", SERVO)
    assert cut == whole | {"truncated": True, "configurations": whole["configurations"][:2]}


@pytest.mark.parametrize(
    ("limit", "route", "body"), [("SECONDS", "find", SERVO), ("ORDER_LINES", "validate", {"orders": ORDERS})]
)
def test_work_past_a_limit_is_refused(client, monkeypatch, limit, route, body):
    monkeypatch.setattr(limits, limit, 0)
    response = client.post(f"/api/{route}", json=body)
    assert (response.status_code, response.json()["error"]) == (422, "limit")


def test_a_slow_request_does_not_block_the_others(client, monkeypatch):
    started, released = threading.Event(), threading.Event()

    def held(*_):
        started.set()
        return {"released": released.wait(60)}

    monkeypatch.setattr(operations, "compare", held)
    with ThreadPoolExecutor() as pool:
        slow = pool.submit(answer, client, "/api/compare", {})
        assert started.wait(60)
        assert answer(client, "/api/check", shaft())["status"] == "valid"
        released.set()
        assert slow.result() == {"released": True}


def test_threads_that_solve_at_once_give_the_serial_answers_of_another_process(client, monkeypatch):
    """What one thread spoilt in the caches would spoil a later answer of this process too."""
    monkeypatch.setattr(limits, "SECONDS_ALONE", 0)
    loads = [with_figure(load_torque=torque) | {"choose": SERVO["choose"]} for torque in (21, 33, 47)]
    calls = [(f"api/{route}", load) for route in ("check", "find", "best", "options") for load in loads]
    calls += [("api/best?engine=cpsat", SERVO), ("api/validate", ORDERS), ("api/check", with_figure(load_torque=90))]
    with ThreadPoolExecutor(8) as pool:
        together = list(pool.map(lambda call: answer(client, *call), calls))
    with served("--workers", "1") as (address, _), httpx.Client(base_url=address, timeout=60, trust_env=False) as other:
        assert together == [answer(other, *call) for call in calls]


def test_the_openapi_document_describes_the_public_routes_and_no_others(client):
    document = client.get("/openapi.json").json()
    schemas = document["components"]["schemas"]
    assert set(document["paths"]) == {f"/api/{route}" for route in (*ROUTES, "plant", "export")}
    assert set(re.findall(r'"\$ref": "([^"]+)"', json.dumps(document))) == {
        f"#/components/schemas/{s}" for s in schemas
    }
    for section, keys in shaft().items():
        assert keys.keys() <= schemas["Request"]["properties"][section]["properties"].keys()
    assert {"status", "configuration", "values", "checks"} <= set(schemas["CheckResult"]["required"])
    assert answer(client, "/api/best", SERVO)["configurations"][0].keys() <= schemas["Row"]["properties"].keys()
    flags = {parameter["name"] for parameter in document["paths"]["/api/find"]["post"]["parameters"]}
    assert flags == {"show", "limit", "accept", "engine"}


def test_unknown_routes_and_methods_get_our_error(client):
    assert [(r.status_code, r.json()["error"]) for r in map(client.get, ("/docs", "/api/find"))] == [
        (404, "http"),
        (405, "http"),
    ]


@pytest.mark.parametrize("path", ["/", "/static/js/main.js", "/missing"])
def test_every_answer_forbids_outside_and_inline_resources(client, path):
    headers = client.get(path).headers
    assert "default-src 'none'" in headers["content-security-policy"]
    assert not re.search(r"unsafe|http|\*", headers["content-security-policy"])
    assert headers["x-content-type-options"] == "nosniff"


def test_a_server_on_loopback_is_for_this_computers_own_pages(client):
    codes = [client.get("/", headers={"Host": host}).status_code for host in ("localhost:1", "[::1]:1", "a.test", "[")]
    assert codes == [200, 200, 403, 403]
    assert client.post("/api/options", headers={"Sec-Fetch-Site": "cross-site"}).status_code == 403


def test_another_product_is_served_under_any_name_off_loopback():
    client = TestClient(create_app(load_product(model=BICYCLE)))
    assert answer(client, "/api/options") == configurator.options(model=BICYCLE)
    assert "application" not in client.get("/openapi.json").json()["components"]["schemas"]["Request"]["properties"]
    assert client.post("/api/report", json={"choose": {"frame": "city"}}).status_code == 200


def test_every_unit_that_the_page_offers_can_be_read(client):
    described = client.get("/internal/description").json()
    inputs = [*described["inputs"], *(each for machine in described["machines"] for each in machine["inputs"])]
    # A slope in per cent is no multiple of a degree.
    pairs = {(unit, each["units"][0]) for each in inputs for unit in each["units"]} - {("%", "°")}
    assert ("mm", "m") in pairs
    assert all(factor(unit, own) > 0 for unit, own in pairs)


def test_opening_a_request_gives_each_key_and_value_its_own_name(client):
    text = """
        Machine: Travel Drive
        ambient: -20..60
        edition: current
        application: {Mass: 2 t, diameter: 250 mm, speed: 1 m/s, cable-length: 30}
        choose: {torque: "14", motor: [cmp71m, cmp 80 s]}
    """
    assert answer(client, "/internal/open", content=text, headers=YAML) == {
        "edition": 2025,
        "application": {"machine": "travel_drive", "mass": "2 t", "wheel_diameter": "250 mm", "load_speed": "1 m/s"},
        "cable": {"length": "30"},
        "choose": {"braking_torque": 14, "motor": ["CMP71M", "CMP80S"], "ambient_min": -20, "ambient": 60},
    }


def test_opening_a_request_gives_its_lists_one_shape_and_keeps_their_meaning(client):
    text = """
        application: {machine: hoist, mass: 200, diameter: 0.2, speed: 0.5}
        gear: auto
        moves: {Distance: 1 m, speed: 0.2}
        motion: {acceleration: 1, distance: 2 m}
        load_cases: {light: {Mass: 50, motion: {pause: 2}}}
        choose: {motor: DRN90L4}
    """
    opened = answer(client, "/internal/open", content=text, headers=YAML)
    assert opened["gear"] == {"type": "auto"}
    assert opened["motion"]["moves"] == [{"distance": "1 m", "load_speed": "0.2"}]
    assert opened["load_cases"] == [{"name": "light", "mass": "50", "pause": "2"}]
    results = [answer(client, "/api/check", opened), answer(client, "/api/check", content=text, headers=YAML)]
    assert results[0]["checks"] == results[1]["checks"]


@pytest.mark.parametrize("name", ["be_working", "gear_selection", "edition_2015"])
def test_a_request_that_is_opened_and_saved_means_the_same(client, tmp_path, name):
    opened = answer(client, "/internal/open", content=(EXAMPLES / f"{name}.yaml").read_bytes(), headers=YAML)
    title = f"yes: #1 {HOSTILE}"
    (saved := tmp_path / "saved.yaml").write_bytes(
        client.post("/internal/save", json=opened | {"title": title}).content
    )
    assert yaml.safe_load(saved.read_text())["title"] == title
    assert configurator.find(saved, limit=5) == configurator.find(EXAMPLES / f"{name}.yaml", limit=5)


@pytest.mark.parametrize(
    ("route", "content", "headers", "cause"),
    [
        ("find", (EXAMPLES / "hoist.yaml").read_text("utf-8").replace("\n", ""), YAML, "use --data-binary"),
        ("check", "choose: {motor: CMP71M}", {}, "Content-Type: application/yaml"),
        ("check", "", {}, "is empty"),
        ("report", "{}", {}, "is empty"),
    ],
)
def test_a_request_that_was_lost_on_the_way_is_not_valid(client, route, content, headers, cause):
    response = client.post(f"/api/{route}", content=content, headers=headers)
    assert response.status_code == 422
    assert cause in response.json()["message"]
