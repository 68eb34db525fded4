"""The cells of a table, which are kept as printed."""

import re

DASH = "-"
_NUMBER = re.compile(r"(<=|>=)?([-+]?\d{1,20}(?:\.\d{1,20})?(?:[eE][-+]?\d{1,2})?)", re.ASCII)


def is_number(cell: str) -> bool:
    return _NUMBER.fullmatch(cell) is not None


def digits(cell: str) -> str:
    """A number's cell without its `<=` or `>=`."""
    return cell.lstrip("<>=")
