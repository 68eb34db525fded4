"""Reading arrays that users give: one value a row, where a bad row spoils only itself."""

from typing import Any, NamedTuple

import numpy as np

from clausula.language import kinds
from clausula.language.typed_units import BadValueError, typed_unit
from clausula.locale import Prose, phrase
from clausula.queries.given import (
    COLDEST_IN_KELVIN,
    LOOKS_LIKE_A_DIFFERENCE,
    Slot,
    offset,
    read_single,
    sanity,
    with_unit,
)


class GivenArray(NamedTuple):
    values: Any  # floats in SI; for texts, positions in `texts`; NaN in bad rows
    texts: tuple[str, ...] | None
    errors: list[tuple[Any, Prose]]  # the rows that each complaint is about

    def coded(self, codes: list[float]) -> Any:
        """The values, with a program's code for each text."""
        if self.texts is None:
            return self.values
        return np.array([*codes, np.nan])[np.nan_to_num(self.values, nan=-1).astype(int)]


def read_array(raw: Any, slot: Slot) -> GivenArray:
    magnitudes, written = with_unit(raw) or (raw, "")
    try:
        array = np.asarray(np.ma.filled(magnitudes.astype(float), np.nan) if np.ma.isMA(magnitudes) else magnitudes)
    except ValueError:
        raise BadValueError(phrase("is not an array of single values")) from None
    if array.dtype.kind not in "fiu" or not isinstance(slot.kind, kinds.Quantity):
        return _each(array, written, slot)
    wanted = kinds.unit_of(slot.kind)
    found = typed_unit(written, wanted)
    with np.errstate(all="ignore"):
        values = array.astype(float) * float(found.factor.numerator) / float(found.factor.denominator)
        values += offset(found, wanted)
        errors = []
        sound = np.ones(values.shape, bool)
        tests = sanity(values, slot)
        if offset(found, wanted):
            tests.append((values >= COLDEST_IN_KELVIN, BadValueError(LOOKS_LIKE_A_DIFFERENCE)))
        for holds, error in tests:
            if (bad := sound & ~holds).any():
                errors.append((bad, error.text))
                sound &= holds
    return GivenArray(np.where(sound, values, np.nan), None, errors)


def _each(array: Any, written: str, slot: Slot) -> GivenArray:
    """Texts and mixed cells: each distinct one is read once."""
    distinct: dict[Any, int] = {}
    try:
        positions = np.array([distinct.setdefault(cell, len(distinct)) for cell in array.ravel().tolist()], dtype=int)
    except TypeError:
        raise BadValueError(phrase("is not an array of single values")) from None
    positions = positions.reshape(array.shape)
    values, texts = np.full(len(distinct), np.nan), []
    complaints: dict[Prose, list[int]] = {}
    for cell, position in distinct.items():
        try:
            value = read_single((cell, written) if written else cell, slot)
        except BadValueError as error:
            complaints.setdefault(error.text, []).append(position)
            continue
        if isinstance(value, str):
            texts.append(value)
        values[position] = len(texts) - 1 if isinstance(value, str) else value
    errors = [(np.isin(positions, cells), text) for text, cells in complaints.items()]
    return GivenArray(values[positions], tuple(texts) if isinstance(slot.kind, kinds.Words) else None, errors)
