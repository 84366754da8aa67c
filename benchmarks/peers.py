"""The peers. Each is given the tables that our compiler made, so that it solves the same problem."""

from collections.abc import Sequence

import clingo
import numpy as np
from ortools.sat.python import cp_model

from configurator.solver.problem import Problem

Codes = tuple[int, ...]


def _solver() -> cp_model.CpSolver:
    """The fastest settings that we found; the defaults are slower on these tables."""
    solver = cp_model.CpSolver()
    solver.parameters.num_workers = 1
    solver.parameters.cp_model_presolve = False
    solver.parameters.cp_model_probing_level = solver.parameters.symmetry_level = 0
    solver.parameters.linearization_level = 0
    return solver


class PlainCpSat:
    """A variable for each feature and a table constraint for each table."""

    def __init__(self, problem: Problem) -> None:
        self.model = cp_model.CpModel()
        self.variables = {
            name: self.model.new_int_var_from_domain(cp_model.Domain.from_values(np.flatnonzero(codes).tolist()), name)
            for name, codes in problem.domains.items()
        }
        for table in problem.tables:
            rows = np.column_stack(list(table.columns.values())).tolist()
            self.model.add_allowed_assignments([self.variables[name] for name in table.columns], rows)

    def listing(self, names: Sequence[str]) -> list[Codes]:
        found, shown = [], [self.variables[name] for name in names]

        class Collector(cp_model.CpSolverSolutionCallback):
            def on_solution_callback(self) -> None:
                found.append(tuple(map(self.value, shown)))

        solver = _solver()
        solver.parameters.enumerate_all_solutions = True
        if solver.solve(self.model, Collector()) != cp_model.OPTIMAL:
            raise SystemExit("CP-SAT did not list all solutions")
        return found

    def remaining(self, hinted: bool) -> dict[str, set[int]]:
        """Each solve asks for some value not seen yet, which takes far fewer solves than one for each value."""
        model, variables = self.model, self.variables
        seen = {name: set[int]() for name in variables}
        solver = _solver()
        while solver.solve(model) == cp_model.OPTIMAL:
            news = [model.new_bool_var("") for _ in variables]
            for new, (name, variable) in zip(news, variables.items(), strict=True):
                seen[name].add(solver.value(variable))
                unseen = cp_model.Domain.from_values(sorted(seen[name])).complement()
                model.add_linear_expression_in_domain(variable, unseen).only_enforce_if(new)
            model.add_bool_or(news)
            model.clear_hints()
            for new in news if hinted else ():
                model.add_hint(new, True)
        return seen


def clingo_program(problem: Problem, names: Sequence[str]) -> str:
    index = {name: k for k, name in enumerate(problem.domains)}
    lines = [
        f"1 {{ {'; '.join(f'v({index[name]},{code})' for code in np.flatnonzero(codes))} }} 1."
        for name, codes in problem.domains.items()
    ]
    for k, table in enumerate(problem.tables):
        lines += [f"t{k}({','.join(map(str, row))})." for row in np.column_stack(list(table.columns.values())).tolist()]
        row = ",".join(f"X{index[name]}" for name in table.columns)
        taken = ", ".join(f"v({index[name]},X{index[name]})" for name in table.columns)
        lines += [f"ok{k} :- t{k}({row}), {taken}.", f":- not ok{k}."]
    lines += ["#show.", *(f"#show {k << 20}+X : v({index[name]},X)." for k, name in enumerate(names))]
    return "\n".join(lines)


def clingo_listing(program: str) -> list[Codes]:
    control = clingo.Control(["0", "--warn=none"])
    control.add("base", [], program)
    control.ground([("base", [])])
    found: list[Codes] = []

    def collect(model: clingo.Model) -> None:
        found.append(tuple(number % (1 << 20) for number in sorted(s.number for s in model.symbols(shown=True))))

    control.solve(on_model=collect)
    return found
