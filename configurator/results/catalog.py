"""What `catalog show` says of an input."""

from typing_extensions import TypedDict


class ReachedRule(TypedDict):
    id: str
    title: str
    source: str


class InputReach(TypedDict):
    key: str
    # The machine templates that have this input; empty for any other input.
    machines: list[str]
    # Its name in rules; empty for the input of a template.
    symbol: str
    title: str
    unit: str
    rules: list[ReachedRule]
    # The keys of `values` that rest on it.
    values: list[str]
