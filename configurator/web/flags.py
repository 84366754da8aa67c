"""What each route takes beside the request. These models check the input and give its OpenAPI schema."""

from typing import Annotated, Any, Literal

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field

from configurator.results import StatusName
from configurator.solver.solve import Engine
from configurator.status import Status, read_status
from configurator.web import limits


def _names(raw: Any) -> Any:
    """`a,b` is the same as a list, as on the command line."""
    listed = [raw] if isinstance(raw, str) else raw
    if not (isinstance(listed, list) and all(isinstance(part, str) for part in listed)):
        return raw
    return [name.strip() for part in listed for name in part.split(",") if name.strip()]


_Names = Annotated[list[str], BeforeValidator(_names)]
_Status = Annotated[StatusName, BeforeValidator(lambda raw: read_status(raw).name)]


class Flags(BaseModel):
    model_config = ConfigDict(extra="forbid")


class _EngineFlags(Flags):
    engine: Engine = Field(default="auto", description="`cpsat` leaves the search to CP-SAT.")


class CheckFlags(_EngineFlags):
    vary: _Names = Field(
        default=[], description="Keys of the request, such as `application.mass`, to give `ranges` for."
    )


class SearchFlags(_EngineFlags):
    accept: _Status = Field(default="provisional", description="The lowest status that counts.")

    @property
    def lowest(self) -> Status:
        return Status[self.accept]


class ExportFlags(Flags):
    show: _Names = Field(default=[], description="The features that make a solution distinct.")
    accept: _Status = Field(default="provisional", description="The lowest status that counts.")
    minimize: str | None = Field(
        default=None, description="The model's objective: inertia, size, mass, cost or stopping_distance."
    )
    maximize: Literal["margin"] | None = Field(default=None, description="The model's objective, if it is the margin.")


class FindFlags(SearchFlags):
    show: _Names = Field(default=[], description="The features that make a row distinct.")
    limit: int | None = Field(default=None, ge=0, le=limits.ROWS, description="The most rows to return.")


class BestFlags(FindFlags):
    objectives: _Names = Field(
        default=[], description="In order: inertia (the default), size, mass, cost, stopping_distance, margin."
    )
    minimize: _Names = Field(default=[], description="Objectives to minimise, after `objectives`.")
    maximize: Annotated[list[Literal["margin"]], BeforeValidator(_names)] = Field(
        default=[], description="Objectives to maximise. Of `minimize` and `maximize`, the one given first leads."
    )
    top: int | None = Field(default=None, ge=1, le=limits.ROWS, description="The best N rows.")
    distinct: bool = Field(default=False, description="Each row differs in more than its supply.")
    pareto: bool = Field(default=False, description="One row for each point of the trade-off front.")
