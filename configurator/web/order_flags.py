"""What the route that judges orders takes beside the request."""

from typing import Any, Literal

from pydantic import AliasChoices, Field

from configurator.web.flags import SearchFlags


class ValidateFlags(SearchFlags):
    orders: list[str | dict[str, Any]] | str | None = Field(
        default=None,
        validation_alias=AliasChoices("orders", "designations", "lines"),
        description="A list of designations or records, or the text of an order file. Never a path.",
    )
    orders_base64: str | None = Field(
        default=None, description="An order file, such as a workbook or a PDF, in Base64."
    )
    column: str | None = Field(default=None, description="The column of designations, by header, number or letter.")
    encoding: str | None = Field(default=None, description="Of a text file, such as cp1250. By default it is guessed.")
    strict: bool = Field(
        default=False, description="Accept no file with a line that looks like a drive and is not judged."
    )
    table: Literal["csv", "xlsx"] | None = Field(
        default=None, description="Return the order table with verdict columns added, instead of JSON."
    )
