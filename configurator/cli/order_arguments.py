"""The flags of `validate`."""

from argparse import ArgumentParser


def add(validate: ArgumentParser) -> None:
    validate.add_argument("orders", nargs="*", metavar="FILE|DESIGNATION", help="standard input if none is given")
    validate.add_argument("--column", metavar="NAME", help="the column of designations, by header, number or letter")
