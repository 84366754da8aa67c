"""The rows of `find` as a CP-SAT model, for the user's own constraints, objectives and solver."""

import tempfile
from collections.abc import Iterable
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np
from ortools.sat.python import cp_model

from configurator.answers.find import find
from configurator.errors import InputError, did_you_mean, quoted
from configurator.model.values import as_text
from configurator.request.reader import Request
from configurator.review.rows import Row, describe, json_values, reviewed
from configurator.search.candidates import Candidates
from configurator.search.objectives import lacking, read_objectives
from configurator.search.ranks import settling_ties
from configurator.search.search import Search
from configurator.search.shown import shown_features
from configurator.solver.cpsat import Model
from configurator.solver.table import Table
from configurator.status import Status

# Who asks for more rows than this is enumerating, and one review of all rows then costs less than one for each.
_ONE_BY_ONE, _ALL_AT_ONCE = 10, 200_000


class BuiltModel:
    """The solutions of `model` are the rows of `find`, each once. docs/cp-sat.md shows how to use it."""

    def __init__(self, request: Request, show: Iterable[str] | str | None, lowest: Status) -> None:
        self._shown = shown = shown_features(request.product, show, request.gear.from_catalog)
        self._search = Search.with_defaults(request, lowest, "auto", shown)
        self._candidates = Candidates(self._search, shown)
        self._built = Model(self._candidates.problem())
        self._objectives: dict[str, cp_model.IntVar] = {}
        self._asked = 0
        features = self._search.product.features
        self.model: cp_model.CpModel = self._built.model
        # For each shown feature, a variable whose value is an index into its `values`.
        self.variables = {name: self._built.variables[name] for name in shown}
        self.values: dict[str, list[Any]] = {name: json_values(features[name]).tolist() for name in shown}
        # All are made now, as a solver knows no value of a variable that came after its solve.
        self._literals = {name: self._built.literals(name, [*map(as_text, features[name].values)]) for name in shown}
        self._never = self._built.never()

    def literal(self, feature: str, value: object) -> cp_model.IntVar:
        """True where the feature has that value."""
        about = self._search.product.feature(feature)
        if about.name not in self._shown:
            raise InputError(f"{about.name} is not shown; add it to show, which has {', '.join(self._shown)}")
        if (read := about.read(value)) not in (*about.values, *about.withheld):
            close = did_you_mean(as_text(read), map(as_text, about.values))
            raise InputError(f"unknown {about.name} {quoted(value)}{close}")
        return self._literals[about.name].get(about.codes.get(read, -1), self._never)

    def objective(self, name: str) -> cp_model.IntVar:
        """The rank of a row's figure, from 0 for the best, with unknown ones last. Ask for it before you solve."""
        names = read_objectives(self._search.request, [name])
        if len(names) > 1 or not name.strip(", "):
            raise InputError(f"expected one objective, got {quoted(name)}")
        if (name := names[0]) not in self._objectives:
            candidates = Candidates(self._search, self._shown, [name, *settling_ties(self._search.product, names)])
            table, figures = candidates.ranked(name)
            lacking(name, figures)
            self._objectives[name] = self._built.ranks(f"rank of {name}", table)
        return self._objectives[name]

    def configuration(self, solver: cp_model.CpSolver | cp_model.CpSolverSolutionCallback) -> Row:
        """The solution of a solver or of a callback, as a row of `find`."""
        if not self._built.has_solution(solver):
            raise InputError("the solver has no solution of this model; solve it, and look at the status first")
        codes = tuple(map(solver.value, self.variables.values()))
        self._asked += 1
        if self._asked > _ONE_BY_ONE and (row := self._rows.get(codes)):
            return {key: [*value] if isinstance(value, list) else value for key, value in row.items()}
        rows = Table({name: np.array([code]) for name, code in zip(self._shown, codes, strict=True)}, 1)
        return self._described(self._candidates.configurations(rows))[0]

    @cached_property
    def summary(self) -> dict[str, Any]:
        """What `find` says beside its rows: the count, unused keys, checks left out, defaults, and any conflict."""
        return find(self._search.request, self._shown, 0, self._search.lowest, "auto").head

    @cached_property
    def _rows(self) -> dict[tuple[int, ...], Row]:
        count, found = sum(self._candidates.counts.values()), dict[tuple[int, ...], Row]()
        for batch in self._candidates.listed(count) if count <= _ALL_AT_ONCE else ():
            codes = zip(*(batch.columns[name].tolist() for name in self._shown), strict=True)
            found.update(zip(codes, self._described(batch), strict=True))
        return found

    def _described(self, configurations: Table) -> list[Row]:
        return describe(self._candidates, configurations, reviewed(self._candidates, configurations))


def exported(built: BuiltModel, objective: str | None = None, binary: bool = False) -> bytes:
    """The model as a CpModelProto, in the text format of protocol buffers or in the binary one."""
    if objective is not None:
        built.model.minimize(built.objective(objective))
    with tempfile.TemporaryDirectory() as folder:
        # OR-Tools writes a model only to a file, and takes the format from its name.
        path = Path(folder, "model.pb" if binary else "model.pb.txt")
        if not built.model.export_to_file(str(path)):
            raise InputError("the model cannot be written to the folder for temporary files")
        return path.read_bytes()
