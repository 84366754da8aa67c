"""What all results have."""

from typing import Literal

from typing_extensions import TypedDict

StatusName = Literal["valid", "provisional", "on_request", "unverified", "invalid"]
FeatureValue = str | int | float


class Reason(TypedDict):
    rule: str
    message: str
    source: str
    kind: Literal["warning", "reason", "estimated", "assumed", "note"]
    status: StatusName
