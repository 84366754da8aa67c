"""Find, optimise and check motor, brake and brake control combinations for electric drives.

The names in `__all__` and the types in `configurator.results` are the public interface; all else may change.
"""

from typing import TYPE_CHECKING

from configurator.errors import InputError, LimitError

if TYPE_CHECKING:
    from configurator.api import (
        best,
        catalog_lint,
        catalog_show,
        check,
        compare,
        cp_model,
        find,
        options,
        plant,
        report,
        validate,
    )

__version__ = "0.1.0"
__all__ = [
    "InputError",
    "LimitError",
    "__version__",
    "best",
    "catalog_lint",
    "catalog_show",
    "check",
    "compare",
    "cp_model",
    "find",
    "options",
    "plant",
    "report",
    "validate",
]


def __getattr__(name: str) -> object:
    # The engine loads on first use, so that the command can answer Ctrl-C and --help before NumPy is there.
    if name in __all__:
        from configurator import api

        return getattr(api, name)
    raise AttributeError(f"module 'configurator' has no attribute {name!r}")


def __dir__() -> list[str]:
    return __all__
