"""A problem as a CP-SAT model: a variable for each feature and a table constraint for each table.

It uses the solver's own protobuf layer, because the `cp_model` module would also import pandas.
"""

import math
import threading
from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import Any

import numpy as np
from ortools.sat.python import cp_model_helper

from configurator import limits
from configurator.errors import LimitError
from configurator.solver.budget import seconds_left
from configurator.solver.penalty import FIELDS
from configurator.solver.problem import Problem, within
from configurator.solver.table import Array, Table, join

_sat: Any = cp_model_helper
# Larger sums gave wrong optima.
_LARGEST_SUM = 1 << 30

# A linear sum: the coefficient of each variable.
Terms = Mapping[int, int]


class Model:
    """The problem must not be plainly empty. Solutions are arrays with a value for each variable of the model."""

    def __init__(self, problem: Problem) -> None:
        if sum(table.size * len(table.columns) for table in problem.tables) > limits.CPSAT_CELLS:
            limit = f"the limit of {limits.CPSAT_CELLS:,} cells for CP-SAT"
            raise LimitError(f"the compiled tables are past {limit}; choose more features or narrow the request")
        self.problem = problem
        self._proto = _sat.CpModelProto()
        self._count = 0
        self.variables = {name: self._variable(np.flatnonzero(codes)) for name, codes in problem.domains.items()}
        for table in problem.tables:
            self.add_table(table)

    def _variable(self, values: Array) -> int:
        self._proto.variables.add().domain.extend(_intervals(values))
        self._count += 1
        return self._count - 1

    def literal(self) -> int:
        return self._variable(np.arange(2))

    def _constraint(self, guard: int | None) -> Any:
        constraint = self._proto.constraints.add()
        if guard is not None:
            constraint.enforcement_literal.append(guard)
        return constraint

    def add_table(self, table: Table, guard: int | None = None, extra: Mapping[int, Array] = {}) -> None:
        table = within(table, self.problem.domains) if not extra else table
        columns = {self.variables[name]: column for name, column in table.columns.items()} | dict(extra)
        if not table.size:
            self._constraint(guard).bool_or.literals.extend([])
        elif columns:
            constraint = self._constraint(guard).table
            for variable in columns:
                expression = constraint.exprs.add()
                expression.vars.append(variable)
                expression.coeffs.append(1)
            constraint.values.extend(np.column_stack(list(columns.values())).ravel().tolist())

    def bound(self, terms: Terms, intervals: Sequence[int], guard: int | None = None) -> None:
        linear = self._constraint(guard).linear
        linear.vars.extend(list(terms))
        linear.coeffs.extend(list(terms.values()))
        linear.domain.extend(list(intervals))

    def guarded(self, name: str, allowed: Array) -> int:
        """A literal that, when true, keeps a variable to these codes."""
        guard = self.literal()
        self.bound({self.variables[name]: 1}, _intervals(np.flatnonzero(allowed)) or [-1, -1], guard)
        return guard

    def any_of(self, literals: Sequence[int]) -> None:
        self._constraint(None).bool_or.literals.extend(list(literals))

    def try_first(self, literals: Sequence[int]) -> None:
        """Leads the search to make many of these true."""
        self._proto.clear_solution_hint()
        self._proto.solution_hint.vars.extend(list(literals))
        self._proto.solution_hint.values.extend([1] * len(literals))

    def solve(self, assumed: Collection[int] = (), minimise: Terms | None = None) -> Array | None:
        self._proto.assumptions.clear()
        self._proto.assumptions.extend(list(assumed))
        self._proto.clear_objective()
        if minimise:
            self._proto.objective.vars.extend(list(minimise))
            self._proto.objective.coeffs.extend(list(minimise.values()))
        response = self._run(None)
        return None if response.status == _sat.INFEASIBLE else np.array(list(response.solution))

    def least(self, objectives: Sequence[Terms]) -> Array | None:
        """The solution that minimises each sum in turn."""
        solution, held = None, self.literal()
        for terms in objectives or [{}]:
            if (solution := self.solve([held], terms)) is None:
                break
            value = sum(int(solution[variable]) * factor for variable, factor in terms.items())
            self.bound(terms, [value, value], held)
        return solution

    def as_row(self, solution: Array) -> Table:
        return Table({name: solution[[variable]] for name, variable in self.variables.items()}, 1)

    def penalty_sums(self) -> list[Terms]:
        """The fields of the tables' penalties as sums, the weightiest first."""
        sums: list[dict[int, int]] = [{} for _ in FIELDS]
        for table in self.problem.tables:
            table = within(table, self.problem.domains)
            extra = {}
            for terms, low, high in zip(sums, FIELDS, (*FIELDS[1:], 62), strict=True):
                if (part := (table.penalties() >> low) % (1 << high - low)).any():
                    variable = self._variable(np.unique(part))
                    extra[variable], terms[variable] = part, 1
            if extra:
                self.add_table(table, extra=extra)
        return [terms for terms in reversed(sums) if terms]

    def solutions(self) -> Table:
        """Every solution, with its penalty."""
        found: list[list[int]] = []
        open_ = {name: k for name, k in self.variables.items() if np.count_nonzero(self.problem.domains[name]) > 1}
        indexes = list(open_.values())

        class Collector(_sat.SolutionCallback):  # type: ignore[misc]
            def OnSolutionCallback(self) -> None:
                found.append([*map(self.SolutionIntegerValue, indexes)])
                if len(found) > limits.CPSAT_ROWS:
                    self.StopSearch()

        self._run(Collector())
        rows = np.array(found, dtype=np.int32).reshape(len(found), len(open_))
        table = Table(
            {name: np.full(len(found), codes.argmax()) for name, codes in self.problem.domains.items()}, len(found)
        )
        table.columns |= dict(zip(open_, rows.T, strict=True))
        for penalised in self.problem.tables:
            if penalised.penalty is not None:
                table = join(table, penalised)
        return table

    def _run(self, collector: Any) -> Any:
        parameters = _sat.SatParameters()
        # More workers drop solutions when enumerating, and break ties by chance.
        parameters.num_workers = 1
        parameters.catch_sigint_signal = False
        parameters.max_time_in_seconds = seconds = min(seconds_left(), limits.SOLVE_SECONDS)
        parameters.enumerate_all_solutions = collector is not None
        # The tables are already reduced, so probing and the relaxation only cost time.
        parameters.cp_model_probing_level = parameters.symmetry_level = parameters.linearization_level = 0
        parameters.cp_model_presolve = False
        solver = _sat.SolveWrapper()
        solver.set_parameters(parameters)
        if collector is not None:
            solver.add_solution_callback(collector)
        responses = []
        # Python handles Ctrl-C only while its main thread is not inside the solver.
        done, begun = threading.Event(), threading.Lock()

        def work() -> None:
            try:
                if begun.acquire(blocking=False):
                    responses.append(solver.solve(self._proto))
            finally:
                done.set()

        try:
            threading.Thread(target=work).start()
            while not done.wait(0.1):
                pass
        finally:
            # After Ctrl-C, the search either never begins or is told to stop until it does.
            if not begun.acquire(blocking=False):
                while not done.wait(0.01):
                    solver.stop_search()
        if responses[0].status == _sat.MODEL_INVALID:
            raise AssertionError(_sat.CpSatHelper.validate_model(self._proto))
        if responses[0].status not in (_sat.OPTIMAL, _sat.INFEASIBLE):
            limit = f"{seconds:.0f} s or {limits.CPSAT_ROWS:,} solutions"
            raise LimitError(f"CP-SAT has no complete answer within the limit of {limit}; narrow the request")
        return responses[0]


def _intervals(values: Array) -> list[int]:
    gaps = np.flatnonzero(np.diff(values) > 1)
    ends = np.column_stack([np.append(values[:1], values[gaps + 1]), np.append(values[gaps], values[-1:])])
    return [int(end) for end in ends.ravel()]


def cheapest(problem: Problem) -> Table | None:
    """The solution of least penalty."""
    if problem.empty:
        return None
    model = Model(problem)
    solution = model.least(model.penalty_sums())
    return None if solution is None else model.as_row(solution)


def fewest_broken(problem: Problem, tables: Sequence[Table]) -> Table | None:
    """The solution that has a row in as many of these further tables as can be."""
    model = Model(problem)
    guards = [model.literal() for _ in tables]
    for table, guard in zip(tables, guards, strict=True):
        model.add_table(table, guard)
    solution = model.solve(minimise=dict.fromkeys(guards, -1))
    return None if solution is None else model.as_row(solution)


def remaining(problem: Problem) -> dict[str, Array]:
    """Asks again and again for a solution with a value that no earlier one had."""
    seen = {name: np.zeros_like(allowed) for name, allowed in problem.domains.items()}
    if problem.empty:
        return seen
    model = Model(problem)
    while (solution := model.solve()) is not None:
        for name, variable in model.variables.items():
            seen[name][solution[variable]] = True
        unseen = {name: allowed & ~seen[name] for name, allowed in problem.domains.items()}
        guards = [model.guarded(name, codes) for name, codes in unseen.items() if codes.any()]
        model.any_of(guards)
        model.try_first(guards)
    return seen


def best_ranks(problem: Problem, names: Sequence[str], pareto: bool) -> Iterator[tuple[int, ...]]:
    """The combinations of these variables in ascending order; with `pareto` only those that no other beats in all."""
    if problem.empty:
        return
    model = Model(problem)
    variables = [model.variables[name] for name in names]
    spans = [len(problem.domains[name]) for name in names]
    objectives: list[Terms] = [{variable: 1} for variable in variables]
    if math.prod(spans) < _LARGEST_SUM:
        objectives = [{variable: math.prod(spans[k + 1 :]) for k, variable in enumerate(variables)}]
    while (solution := model.least(objectives)) is not None:
        ranks = tuple(int(solution[variable]) for variable in variables)
        yield ranks
        differs = np.less if pareto else np.not_equal
        model.any_of([model.guarded(n, differs(np.arange(s), r)) for n, s, r in zip(names, spans, ranks, strict=True)])
