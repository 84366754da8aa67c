"""What the route that judges orders takes beside the request."""

from typing import Literal

from pydantic import AliasChoices, Field

from configurator.web.flags import SearchFlags


class ValidateFlags(SearchFlags):
    orders: list[str] | str | None = Field(
        default=None,
        validation_alias=AliasChoices("orders", "designations", "lines"),
        description="A list of designations, or the text of an order file. Never a path.",
    )
    orders_base64: str | None = Field(default=None, description="An order file, such as a workbook, in Base64.")
    column: str | None = Field(default=None, description="The column of designations, by header, number or letter.")
    table: Literal["csv", "xlsx"] | None = Field(
        default=None, description="Return the order table with verdict columns added, instead of JSON."
    )
