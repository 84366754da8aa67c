"""The statuses of a rule or a configuration."""

from enum import IntEnum

from configurator.errors import InputError, did_you_mean, quoted


class Status(IntEnum):
    """Best first, so the status of several rules is their maximum."""

    valid = 0
    provisional = 1
    on_request = 2
    unverified = 3
    invalid = 4


def read_status(text: object, place: str = "", field: str = "") -> Status:
    name = str(text).strip().lower().replace("-", "_").replace(" ", "_")
    if name not in Status.__members__:
        raise InputError(f"unknown status {quoted(text)}{did_you_mean(name, Status.__members__)}", place, field)
    return Status[name]
