"""The CP-SAT model over HTTP."""

import pytest
from fastapi.testclient import TestClient
from ortools.sat.python import cp_model

from configurator.model.loader import load_product
from configurator.web.app import create_app
from tests.folders import shaft


@pytest.fixture(scope="module")
def client():
    with TestClient(create_app(load_product())) as made:
        yield made


class Counter(cp_model.CpSolverSolutionCallback):
    count = 0

    def on_solution_callback(self):
        self.count += 1


def parsed(response):
    assert response.status_code == 200, response.text
    model = cp_model.CpModel()
    assert model.proto.parse_text_format(response.text)
    return model


def test_the_solutions_of_the_model_are_the_two_torques_of_the_brake(client):
    # The BP1 on a CMP71 has 7 or 14 Nm.
    body = {"choose": {"motor": "CMP71M", "brake": "BP1"}}
    response = client.post("/api/export?show=motor,brake,braking_torque", json=body)
    model, solver = parsed(response), cp_model.CpSolver()
    solver.parameters.enumerate_all_solutions = True
    solver.solve(model, counter := Counter())
    assert (counter.count, model.has_objective(), "X-Unused" in response.headers) == (2, False, False)


@pytest.mark.parametrize("aim", ["minimize=inertia", "maximize=margin"])
def test_the_model_has_the_objective_and_the_reply_names_what_is_unused(client, aim):
    body = shaft()
    body["application"]["service_life"] = "10 years"
    response = client.post(f"/api/export?{aim}", json=body)
    assert parsed(response).has_objective()
    assert "application.service_life" in response.headers["X-Unused"].split(", ")


@pytest.mark.parametrize(
    ("query", "field"),
    [
        ("minimize=margin", "minimize"),
        ("minimize=size,mass", "minimize"),
        ("minimize=beauty", "minimize"),
        ("maximize=size", "maximize"),
        ("minimize=size&maximize=margin", "maximize"),
    ],
)
def test_an_objective_that_a_model_cannot_have_is_refused(client, query, field):
    response = client.post(f"/api/export?{query}", json=shaft())
    assert (response.status_code, response.json()["field"]) == (422, field)
