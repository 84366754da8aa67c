"""A problem as a CP-SAT model, and the questions that CP-SAT answers about it.

Importing `cp_model` takes a third of a second or more, so import this module only where CP-SAT is used.
"""

import math
from collections.abc import Iterator, Sequence

import numpy as np
from ortools.sat.python import cp_model

from configurator import limits
from configurator.errors import LimitError
from configurator.solver.penalty import FIELDS
from configurator.solver.problem import Problem, within
from configurator.solver.sat_run import run, table_solver
from configurator.solver.table import Array, Table, join

# Larger sums gave wrong optima.
_LARGEST_SUM = 1 << 30


class Model:
    """`model` has a table constraint for each table, and `variables` has each variable by name. Its values are codes.

    It has no other variable, so enumerating gives each solution of the problem once.
    """

    def __init__(self, problem: Problem) -> None:
        _refuse_past_limit(problem.tables)
        self.problem, self.model = problem, cp_model.CpModel()
        self.variables = {name: self.variable(name, np.flatnonzero(codes)) for name, codes in problem.domains.items()}
        for table in problem.tables:
            self.add_table(table)

    def variable(self, name: str, values: Array) -> cp_model.IntVar:
        if not len(values):
            # CP-SAT takes an empty domain for a malformed model, and not for one without a solution.
            self.model.add_bool_or([])
        return self.model.new_int_var_from_domain(cp_model.Domain.from_values(values.tolist() or [0]), name)

    def add_table(
        self, table: Table, guard: cp_model.IntVar | None = None, extra: Sequence[tuple[cp_model.IntVar, Array]] = ()
    ) -> None:
        """The table holds where `guard` is true. Each of `extra` is a further variable with its value in each row."""
        table = table if extra else within(table, self.problem.domains)
        columns = [*((self.variables[name], column) for name, column in table.columns.items()), *extra]
        if not table.size:
            constraint = self.model.add_bool_or([])
        elif columns:
            rows = np.column_stack([column for _, column in columns]).tolist()
            constraint = self.model.add_allowed_assignments([variable for variable, _ in columns], rows)
        else:
            return
        if guard is not None:
            constraint.only_enforce_if(guard)

    def guarded(self, name: str, allowed: Array) -> cp_model.IntVar:
        """A literal that, when true, keeps a variable to these codes. When false it says nothing."""
        guard, codes = self.model.new_bool_var(""), cp_model.Domain.from_values(np.flatnonzero(allowed).tolist())
        self.model.add_linear_expression_in_domain(self.variables[name], codes).only_enforce_if(guard)
        return guard

    def literals(self, name: str, labels: Sequence[str]) -> dict[int, cp_model.IntVar]:
        """For each allowed code of a variable, a literal that is true exactly where it has that code."""
        found = {}
        for code in np.flatnonzero(self.problem.domains[name]).tolist():
            found[code] = literal = self.model.new_bool_var(f"{name}={labels[code]}")
            self.model.add(self.variables[name] == code).only_enforce_if(literal)
            self.model.add(self.variables[name] != code).only_enforce_if(~literal)
        return found

    def never(self) -> cp_model.IntVar:
        literal = self.model.new_bool_var("false")
        self.model.add_bool_or([~literal])
        return literal

    def ranks(self, name: str, table: Table) -> cp_model.IntVar:
        """A variable for the penalty of a table that has a row for each solution."""
        _refuse_past_limit([table := within(table, self.problem.domains)])
        variable = self.variable(name, np.unique(table.penalties()))
        self.add_table(table, extra=[(variable, table.penalties())])
        return variable

    def has_solution(self, solver: cp_model.CpSolver | cp_model.CpSolverSolutionCallback) -> bool:
        """OR-Tools reads past the end of a solution that is empty, or that of a smaller model."""
        try:
            solution = solver.response_proto.solution
        except RuntimeError:
            return False
        if len(solution) < len(self.variables):
            return False
        pairs = ((self.problem.domains[name], solution[variable.index]) for name, variable in self.variables.items())
        return all(0 <= code < len(allowed) and allowed[code] for allowed, code in pairs)

    def solve(self, minimise: cp_model.LinearExpr | None = None) -> Array | None:
        """A solution, with the value of each variable at its `index`."""
        solver = self._solved(minimise)
        return None if solver is None else np.array(list(solver.response_proto.solution))

    def least(self, objectives: Sequence[cp_model.LinearExpr]) -> Array | None:
        """The solution that minimises each objective in turn."""
        if len(objectives) < 2:
            return self.solve(*objectives)
        held = self.model.new_bool_var("")
        self.model.add_assumption(held)
        for objective in objectives:
            if (solver := self._solved(objective)) is None:
                break
            self.model.add(objective == solver.value(objective)).only_enforce_if(held)
        self.model.clear_assumptions()
        return None if solver is None else np.array(list(solver.response_proto.solution))

    def as_row(self, solution: Array) -> Table:
        return Table({name: solution[[variable.index]] for name, variable in self.variables.items()}, 1)

    def penalty_sums(self) -> list[cp_model.LinearExpr]:
        """The fields of the tables' penalties as sums, the weightiest first."""
        sums: list[list[cp_model.IntVar]] = [[] for _ in FIELDS]
        for table in self.problem.tables:
            table = within(table, self.problem.domains)
            extra = []
            for terms, low, high in zip(sums, FIELDS, (*FIELDS[1:], 62), strict=True):
                if (part := (table.penalties() >> low) % (1 << high - low)).any():
                    terms.append(self.variable("", np.unique(part)))
                    extra.append((terms[-1], part))
            if extra:
                self.add_table(table, extra=extra)
        return [cp_model.LinearExpr.sum(terms) for terms in reversed(sums) if terms]

    def solutions(self) -> Table:
        """Every solution, with its penalty."""
        found: list[list[int]] = []
        domains = self.problem.domains
        open_ = {name: variable for name, variable in self.variables.items() if np.count_nonzero(domains[name]) > 1}

        class Collector(cp_model.CpSolverSolutionCallback):
            def on_solution_callback(self) -> None:
                found.append([*map(self.value, open_.values())])
                if len(found) > limits.CPSAT_ROWS:
                    self.stop_search()

        self._solved(None, Collector())
        rows = np.array(found, dtype=np.int32).reshape(len(found), len(open_))
        fixed = {name: np.full(len(found), codes.argmax()) for name, codes in domains.items()}
        table = Table(fixed | dict(zip(open_, rows.T, strict=True)), len(found))
        for penalised in self.problem.tables:
            if penalised.penalty is not None:
                table = join(table, penalised)
        return table

    def _solved(
        self, minimise: cp_model.LinearExpr | None, collector: cp_model.CpSolverSolutionCallback | None = None
    ) -> cp_model.CpSolver | None:
        """Only a finished search counts as an answer. It is None if there is no solution."""
        self.model.clear_objective()  # type: ignore[no-untyped-call]
        if minimise is not None:
            self.model.minimize(minimise)
        solver = table_solver()
        solver.parameters.enumerate_all_solutions = collector is not None
        status = run(solver, self.model, collector)
        if status not in (cp_model.OPTIMAL, cp_model.INFEASIBLE):
            limit = f"{limits.SOLVE_SECONDS:.0f} s or {limits.CPSAT_ROWS:,} solutions"
            raise LimitError(f"CP-SAT has no complete answer within the limit of {limit}; narrow the request")
        return solver if status == cp_model.OPTIMAL else None


def _refuse_past_limit(tables: Sequence[Table]) -> None:
    if sum(table.size * len(table.columns) for table in tables) > limits.CPSAT_CELLS:
        limit = f"the limit of {limits.CPSAT_CELLS:,} cells for CP-SAT"
        raise LimitError(f"the compiled tables are past {limit}; choose more features or narrow the request")


def cheapest(problem: Problem, ties: Sequence[str] = ()) -> Table | None:
    """The solution of least penalty, and then of the lowest code of each variable of `ties`."""
    if problem.empty:
        return None
    model = Model(problem)
    solution = model.least([*model.penalty_sums(), *(model.variables[name] for name in ties)])
    return None if solution is None else model.as_row(solution)


def fewest_broken(problem: Problem, tables: Sequence[Table]) -> Table | None:
    """The solution that has a row in as many of these further tables as can be."""
    model = Model(problem)
    guards = [model.model.new_bool_var(f"table {k} holds") for k in range(len(tables))]
    for table, guard in zip(tables, guards, strict=True):
        model.add_table(table, guard)
    solution = model.solve(minimise=-cp_model.LinearExpr.sum(guards))
    return None if solution is None else model.as_row(solution)


def remaining(problem: Problem) -> dict[str, Array]:
    """Asks again and again for a solution with a value that no earlier one had."""
    seen = {name: np.zeros_like(allowed) for name, allowed in problem.domains.items()}
    if problem.empty:
        return seen
    model = Model(problem)
    while (solution := model.solve()) is not None:
        for name, variable in model.variables.items():
            seen[name][solution[variable.index]] = True
        unseen = {name: allowed & ~seen[name] for name, allowed in problem.domains.items()}
        guards = [model.guarded(name, codes) for name, codes in unseen.items() if codes.any()]
        model.model.add_bool_or(guards)
        # The hints lead the search to many new values at once.
        model.model.clear_hints()  # type: ignore[no-untyped-call]
        for guard in guards:
            model.model.add_hint(guard, True)
    return seen


def best_ranks(problem: Problem, names: Sequence[str], pareto: bool) -> Iterator[tuple[int, ...]]:
    """The combinations of these variables in ascending order; with `pareto` only those that no other beats in all."""
    if problem.empty:
        return
    model = Model(problem)
    variables = [model.variables[name] for name in names]
    spans = [len(problem.domains[name]) for name in names]
    objectives: list[cp_model.LinearExpr] = [*variables]
    if math.prod(spans) < _LARGEST_SUM:
        objectives = [
            cp_model.LinearExpr.weighted_sum(variables, [math.prod(spans[k + 1 :]) for k in range(len(spans))])
        ]
    while (solution := model.least(objectives)) is not None:
        ranks = tuple(int(solution[variable.index]) for variable in variables)
        yield ranks
        differs = np.less if pareto else np.not_equal
        others = [model.guarded(n, differs(np.arange(s), r)) for n, s, r in zip(names, spans, ranks, strict=True)]
        model.model.add_bool_or(others)
