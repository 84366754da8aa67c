"""The CP-SAT model that users get: its solutions are the rows of `find`, and its objectives rank as `best` does."""

import runpy

import pytest
from ortools.sat.python import cp_model

import configurator
from configurator.cli.main import run
from tests.answers.test_requests_agree import random_request
from tests.folders import EXAMPLES

HOIST = EXAMPLES / "hoist.yaml"
FEW = "motor,brake,braking_torque"


def enumerated(model, each):
    found = []

    class Collector(cp_model.CpSolverSolutionCallback):
        def on_solution_callback(self):
            found.append(each(self))

    solver = cp_model.CpSolver()
    solver.parameters.enumerate_all_solutions = True
    solver.parameters.num_workers = 1
    assert solver.solve(model, Collector()) in (cp_model.OPTIMAL, cp_model.INFEASIBLE)
    return found


@pytest.mark.parametrize(
    ("request_", "flags"),
    [
        (HOIST, {}),
        (EXAMPLES / "shaft.yaml", {"accept": "valid"}),
        (HOIST, {"show": "voltage,series", "accept": "unverified"}),
        (HOIST, {"show": FEW, "catalog": EXAMPLES / "my_catalog"}),
        (EXAMPLES / "mains_conveyor.yaml", {"show": "motor,brake,gear_unit,ratio"}),
        (EXAMPLES / "servo_motion.yaml", {"show": "motor,gear_unit"}),
        ({"choose": {"motor": "DRN90L4"}}, {"show": "brake,manual_release,design"}),
        (None, {"model": EXAMPLES / "bicycle" / "model"}),
        *((random_request(seed), {"show": FEW}) for seed in (0, 3, 5, 6)),
    ],
)
def test_the_solutions_are_the_rows_of_find_each_once(request_, flags):
    built, rows = configurator.cp_model(request_, **flags), configurator.find(request_, **flags)["configurations"]
    assert isinstance(built.model, cp_model.CpModel)
    assert rows
    assert sorted(enumerated(built.model, built.configuration), key=repr) == sorted(rows, key=repr)


@pytest.mark.parametrize("objective", ["inertia", "margin", "size", "mass", "stopping_distance", "cost"])
@pytest.mark.parametrize("show", [FEW, "brake,voltage"])
def test_an_objective_is_the_rank_of_the_figure_of_best(objective, show):
    flags = {"show": show, "catalog": EXAMPLES / "my_catalog"}
    rows = configurator.best(HOIST, objectives=objective, top=10_000, **flags)["configurations"]
    sign = -1 if objective == "margin" else 1
    figures = {
        tuple(row[name] for name in show.split(",")): float("inf") if row[objective] is None else sign * row[objective]
        for row in rows
    }
    built = configurator.cp_model(HOIST, **flags)
    rank = built.objective(objective)

    def ranked(solution):
        return tuple(built.configuration(solution)[name] for name in show.split(",")), solution.value(rank)

    places = sorted(set(figures.values()))
    assert sorted(enumerated(built.model, ranked)) == sorted((key, places.index(x)) for key, x in figures.items())


def test_a_literal_is_true_where_the_feature_has_the_value():
    built = configurator.cp_model(HOIST, show=FEW)
    asked = [built.literal("brake", "by2"), built.literal("braking_torque", "20 Nm"), built.literal("brake", "BE122")]
    found = enumerated(built.model, lambda s: (built.configuration(s), [s.boolean_value(each) for each in asked]))
    assert {tuple(truths) for _, truths in found} >= {(True, True, False), (False, False, False)}
    for row, truths in found:
        assert truths == [row["brake"] == "BY2", row["braking_torque"] == 20, False]


@pytest.mark.parametrize(
    ("feature", "value", "said"),
    [("voltage", "AC400", "not shown"), ("brake", "BQ7", "BQ7"), ("brak", "BY2", "brake"), ("motor", None, "motor")],
)
def test_a_literal_needs_a_shown_feature_and_a_known_value(feature, value, said):
    with pytest.raises(configurator.InputError, match=said):
        configurator.cp_model(HOIST, show=FEW).literal(feature, value)


def test_a_request_without_rows_gives_a_model_without_solutions():
    built = configurator.cp_model({"choose": {"motor": "CMP40S", "brake": "BY8"}})
    built.model.minimize(built.objective("inertia"))
    solver = cp_model.CpSolver()
    assert solver.solve(built.model) == cp_model.INFEASIBLE
    assert built.summary["conflict"]
    with pytest.raises(configurator.InputError, match="no solution"):
        built.configuration(solver)


def test_the_exported_file_has_the_same_solutions(tmp_path):
    assert run(["export", str(HOIST), "--show", FEW, "-o", str(path := tmp_path / "model.pb.txt")]) == 0
    model = cp_model.CpModel()
    assert model.proto.parse_text_format(path.read_text("utf-8"))
    named = {variable.name: at for at, variable in enumerate(model.proto.variables) if "=" in variable.name}
    found = enumerated(model, lambda s: sorted(name for name, at in named.items() if s.response_proto.solution[at]))
    rows = configurator.find(HOIST, show=FEW)["configurations"]
    assert sorted(found) == sorted(sorted(f"{name}={row[name]}" for name in FEW.split(",")) for row in rows)


def test_the_example_keeps_its_own_rules(capsys):
    row = runpy.run_path(str(EXAMPLES / "own_constraint.py"))["row"]
    assert row["motor"] != "CMP80S"
    assert row["voltage"] == "AC400" or not row["brake"].startswith("BY")
    assert row["order"] in capsys.readouterr().out
