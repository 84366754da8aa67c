"""The flags of `validate`."""

from argparse import ArgumentParser


def add(validate: ArgumentParser) -> None:
    validate.add_argument("orders", nargs="*", metavar="FILE|DESIGNATION", help="standard input if none is given")
    validate.add_argument("--column", metavar="NAME", help="the column of designations, by header, number or letter")
    validate.add_argument("--encoding", metavar="NAME", help="of a text file, such as cp1250; by default it is guessed")
    validate.add_argument("--strict", action="store_true", help="fail if a line looks like a drive and is not judged")
