"""What the route that plans a plant takes beside the request that all axes share."""

from typing import Any, Literal

from pydantic import AliasChoices, Field

from configurator.web.flags import Flags, _Names, _Status

# The whole job, and the part of it that the search may take by default and at most.
SECONDS, SEARCH_SECONDS, MOST_SEARCH_SECONDS = 120.0, 20.0, 60.0
_Listed = list[str | dict[str, Any]] | str | None


class PlantFlags(Flags):
    axes: list[dict[str, Any]] | dict[str, Any] | str | None = Field(
        default=None, description="A record for each axis, or the text of an axis list. Never a path."
    )
    axes_base64: str | None = Field(default=None, description="An axis list, such as a workbook, in Base64.")
    stock: _Listed = Field(
        default=None, description="Drives that are held already: designations, records, or the text of an order file."
    )
    stock_base64: str | None = Field(default=None, description="The stock as an order file in Base64.")
    minimize: _Names = Field(
        default=[],
        validation_alias=AliasChoices("minimize", "objectives"),
        description="In order: variants, cost, size, mass. The default is variants, then size.",
    )
    show: _Names = Field(default=[], description="The features that make a variant.")
    max_oversize: int | None = Field(
        default=None, ge=0, description="No motor is more frame sizes than this above the smallest one for its axis."
    )
    max_variants: int | None = Field(default=None, ge=0, description="The most new variants.")
    pareto: bool = Field(default=False, description="Add the least cost, or size, for each number of variants.")
    time_limit: float = Field(
        default=SEARCH_SECONDS,
        ge=0,
        le=MOST_SEARCH_SECONDS,
        description=f"Seconds of search, after which the best plan so far is given. All work may take {SECONDS:g}.",
    )
    accept: _Status = Field(default="provisional", description="The lowest status that counts.")
    table: Literal["csv", "xlsx"] | None = Field(default=None, description="Return the bill as a table, not as JSON.")
