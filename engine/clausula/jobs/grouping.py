"""Rows that are alike."""

from collections.abc import Iterable

import numpy as np

from clausula.sheets.cells import Array


def classes(size: int, columns: Iterable[Array]) -> tuple[Array, Array]:
    """Rows that agree in every column of whole numbers or truths: the first row of each class, and each row's class."""
    key, span = np.zeros(size, np.int64), 1
    for column in columns:
        if size and (most := int(column.max())) != column.min():
            if span * (most + 1) >= 2**62:
                key, span = np.unique(key, return_inverse=True)[1], size
            key, span = key * (most + 1) + column, span * (most + 1)
    return np.unique(key, return_index=True, return_inverse=True)[1:]


def groups(rows: Array, columns: Iterable[Array]) -> list[Array]:
    """The rows, class by class. The columns have one entry for each of `rows`."""
    firsts, of_row = classes(len(rows), columns)
    parts = np.split(rows[np.argsort(of_row, kind="stable")], np.cumsum(np.bincount(of_row))[:-1])
    return [parts[at] for at in np.argsort(firsts)]
