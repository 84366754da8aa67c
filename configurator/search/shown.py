"""The features that tell the rows of a result apart."""

from collections.abc import Iterable, Sequence

from configurator.errors import InputError
from configurator.model.product import Product


def shown_features(product: Product, show: Iterable[str] | str | None, from_catalog: bool) -> list[str]:
    names = [name for part in ([show] if isinstance(show, str) else show or ()) for name in part.split(",")]
    try:
        shown = list(dict.fromkeys(product.feature(name.strip()).name for name in names if name.strip()))
    except InputError as error:
        raise InputError(error.message, field="show") from None
    kinds = ("always", "picked") if from_catalog else ("always",)
    return shown or [feature.name for feature in product.features.values() if feature.shown in kinds]


def implied_by(product: Product, shown: Sequence[str]) -> list[str]:
    return [name for name in product.derived if product.features[name].of in shown and name not in shown]
