"""Replies against /openapi.json, by schemathesis. The server is this process, so nothing goes over a socket."""

import pytest
import schemathesis
import yaml
from hypothesis import HealthCheck, Phase, given, seed, settings
from schemathesis import GenerationMode
from schemathesis.checks import not_a_server_error
from schemathesis.specs.openapi import checks

from configurator.model.loader import load_product
from configurator.web import limits
from configurator.web.app import create_app
from configurator.web.operations import OPERATIONS
from tests.folders import EXAMPLES, shaft

CHECKS = [
    not_a_server_error,
    checks.status_code_conformance,
    checks.content_type_conformance,
    checks.response_schema_conformance,
]


@pytest.fixture(scope="module")
def schema():
    return schemathesis.openapi.from_asgi("/openapi.json", create_app(load_product()))


def test_the_document_is_valid_openapi(schema):
    schema.validate()


@pytest.mark.parametrize("route", OPERATIONS)
def test_generated_requests_get_the_replies_that_are_described(schema, monkeypatch, route):
    monkeypatch.setattr(limits, "ROWS", 20)
    # A request for the whole catalog would outlast the client. A refusal is a reply too.
    monkeypatch.setattr(limits, "SECONDS", 1)
    operation = schema[f"/api/{route}"]["POST"]

    @seed(1)
    @settings(max_examples=6, deadline=None, database=None, phases=[Phase.generate], suppress_health_check=HealthCheck)
    @given(operation.as_strategy() | operation.as_strategy(generation_mode=GenerationMode.NEGATIVE))
    def replies_match(case):
        case.call_and_validate(checks=CHECKS)

    replies_match()


def bodies():
    """Generated figures are nearly always refused, so these reach the answers."""
    moving = shaft() | {"motion": {"acceleration_time": 0.5, "distance": 2, "moves": [{"distance": 1}]}}
    mains = yaml.safe_load((EXAMPLES / "be_working.yaml").read_text()) | {"gear": "auto"}
    return [moving, mains, shaft(braking_torque=7), {"choose": {"motor": "CMP71M", "brake": "BE2"}}]


@pytest.mark.parametrize("route", OPERATIONS)
def test_answers_conflicts_and_refusals_are_as_described(schema, route):
    operation = schema[f"/api/{route}"]["POST"]
    more = {"validate": {"orders": ["K47 CMP71M/BP 14Nm DC24", "DT71D4/BMG", "nonsense"]}}.get(route, {})
    more |= {"axes": [{"name": "A"}]} if route == "plant" else {}
    statuses = [
        operation.Case(body=body | more, media_type="application/json").call_and_validate(checks=CHECKS).status_code
        for body in (*bodies(), {"application": {"mass": "heavy"}}, {"title": "x" * OPERATIONS[route].body_bytes})
    ]
    # An axis of a plant needs a load.
    assert statuses == [200, 200, 200, 422 if route == "plant" else 200, 422, 413]
