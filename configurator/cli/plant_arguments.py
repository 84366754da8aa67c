"""The flags of `plant`."""

import argparse
from collections.abc import Callable

from configurator import limits


def _seconds(text: str) -> float:
    try:
        if (seconds := float(text.removesuffix("s").replace(",", "."))) >= 0:
            return seconds
    except ValueError:
        pass
    raise argparse.ArgumentTypeError(f"expected a number of seconds, got {text!r}")


def add(plant: argparse.ArgumentParser, count: Callable[[str], int]) -> None:
    about = (
        "a CSV, XLSX or YAML file with one axis a row; - reads standard input. --request and --set give what all share"
    )
    plant.add_argument("axes", metavar="FILE", help=about)
    about = "variants, cost, size or mass; several are taken in order. The default is variants, then size"
    plant.add_argument("--minimize", "--minimise", action="append", default=[], metavar="OBJECTIVE", help=about)
    about = "the features that make a variant; by default those of one orderable brakemotor"
    plant.add_argument("--show", action="append", default=[], metavar="FEATURES", help=about)
    about = "no motor is more than N frame sizes above the smallest one that its axis can have"
    plant.add_argument("--max-oversize", type=count, metavar="N", help=about)
    about = "at most N new variants; with --minimize size or cost, it gives one point of --pareto"
    plant.add_argument("--max-variants", type=count, metavar="N", help=about)
    plant.add_argument("--stock", metavar="FILE", help="an order file of drives that you hold; they are no new variant")
    plant.add_argument("--pareto", action="store_true", help="the least cost, or size, for each number of variants")
    about = f"end the search after this time with the best plan so far; the default is {limits.PLANT_SECONDS:g}"
    plant.add_argument("--time-limit", type=_seconds, metavar="SECONDS", help=about)
