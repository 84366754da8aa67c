"""Runs CP-SAT so that Ctrl-C, other threads and the time budget can stop it.

Importing `cp_model` takes a third of a second or more, so import this module only where CP-SAT is used.
"""

import threading
from concurrent.futures import Future

from ortools.sat.python import cp_model

from configurator import limits
from configurator.solver.budget import seconds_left

_POLL_SECONDS = 0.05


def table_solver() -> cp_model.CpSolver:
    """A solver for models of reduced tables, on which presolve, probing and the relaxation only cost time."""
    solver = cp_model.CpSolver()
    parameters = solver.parameters
    # More workers drop solutions when enumerating, and break ties by chance.
    parameters.num_workers = 1
    parameters.cp_model_probing_level = parameters.symmetry_level = parameters.linearization_level = 0
    parameters.cp_model_presolve = False
    return solver


def run(
    solver: cp_model.CpSolver, model: cp_model.CpModel, callback: cp_model.CpSolverSolutionCallback | None = None
) -> cp_model.CpSolverStatus:
    """`solver.solve(model, callback)`, for at most the solver's own time limit and `limits.SOLVE_SECONDS`.

    Past those the status is FEASIBLE or UNKNOWN. A question that is cancelled or past its budget raises instead.
    """
    seconds_left()
    parameters = solver.parameters
    # CP-SAT's own handler swallows Ctrl-C, and aborts a process that solves in a thread.
    parameters.catch_sigint_signal = False
    parameters.max_time_in_seconds = min(parameters.max_time_in_seconds, limits.SOLVE_SECONDS)
    outcome: Future[cp_model.CpSolverStatus] = Future()
    done = threading.Event()

    def work() -> None:
        try:
            if outcome.set_running_or_notify_cancel():
                outcome.set_result(solver.solve(model, callback))
        except BaseException as error:
            outcome.set_exception(error)
        finally:
            done.set()

    try:
        # Python handles Ctrl-C only while its main thread is not inside the solver.
        threading.Thread(target=work).start()
        while not done.wait(_POLL_SECONDS):
            seconds_left()
    finally:
        # After an interruption, the search either never begins or is told to stop until it does.
        if not outcome.cancel():
            while not done.wait(0.01):
                solver.stop_search()
    if (status := outcome.result()) == cp_model.MODEL_INVALID:
        raise AssertionError(model.validate())
    return status
