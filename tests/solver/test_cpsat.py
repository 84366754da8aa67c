"""The public model of a problem, and the ways in which a solve is stopped."""

import itertools
import threading

import numpy as np
import pytest
from ortools.sat.python import cp_model

from configurator.errors import LimitError
from configurator.solver.budget import Cancelled, seconds_left, time_limit
from configurator.solver.cpsat import Model
from configurator.solver.problem import Problem
from configurator.solver.sat_run import run, table_solver
from configurator.solver.table import Table


def all_different(variables, values):
    """It has no solution with more variables than values, which takes CP-SAT hours to find out from 20 on."""
    left, right = np.array(list(itertools.permutations(range(values), 2))).T
    names = [f"v{k}" for k in range(variables)]
    tables = [Table.of({a: left, b: right}) for a, b in itertools.combinations(names, 2)]
    return Problem({name: np.ones(values, dtype=bool) for name in names}, tables)


def test_a_user_adds_a_constraint_to_the_named_variables():
    built = Model(all_different(3, 3))
    assert [variable.name for variable in built.variables.values()] == ["v0", "v1", "v2"]
    built.model.add(built.variables["v0"] > built.variables["v1"])
    built.model.maximize(built.variables["v1"])
    solver = cp_model.CpSolver()
    assert run(solver, built.model) == cp_model.OPTIMAL
    assert [solver.value(variable) for variable in built.variables.values()] == [2, 1, 0]


def test_a_variable_without_values_gives_a_model_without_solutions():
    built = Model(Problem({"a": np.zeros(2, dtype=bool)}, []))
    assert run(table_solver(), built.model) == cp_model.INFEASIBLE


def test_another_thread_cancels_a_solve():
    built, cancel = Model(all_different(20, 19)), threading.Event()
    threading.Timer(0.2, cancel.set).start()
    with pytest.raises(Cancelled), time_limit(cancel=cancel):
        built.solve()


def test_the_budget_ends_a_solve():
    built = Model(all_different(20, 19))
    with pytest.raises(LimitError, match=r"longer than the limit of 0\.2 s"), time_limit(0.2):
        built.solve()


def test_an_inner_budget_cannot_extend_the_outer_one():
    with time_limit(5), time_limit(500):
        assert seconds_left() <= 5
