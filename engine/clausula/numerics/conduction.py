"""Transient heat conduction through a section, in SI units with temperatures in degC.

Backward Euler on the enthalpy, with lumped capacity: heat is conserved across any peak of the capacity, and no
temperature leaves the range that the start and the faces set. docs/conduction.md describes the method.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from math import ceil, floor, isfinite

import numpy as np
from scipy.linalg import solveh_banded
from scipy.optimize import brentq
from scipy.sparse import coo_array
from scipy.sparse.csgraph import reverse_cuthill_mckee

from clausula.locale import phrase
from clausula.numerics.laws import SPACING, Law, NoValue, sample
from clausula.numerics.meshing import SIDES, Field, Floats, Integers, Mesh, Unsolvable, mesh_section

__all__ = ["Field", "Law", "NoValue", "Region", "Unsolvable", "conduct"]

MAX_STEPS = 20_000
MAX_ITERATIONS = 200
MAX_CHANGE = 10_000.0  # K from the start
MARGIN = 50.0  # K sampled beyond the temperatures met so far
CONVERGED = 1e-3  # K


@dataclass(frozen=True)
class Region:
    outline: tuple[float, ...]  # (radius,) or (y0, z0, y1, z1)
    conductivity: Law
    capacity: Law  # by volume


def conduct(
    regions: Sequence[Region],
    faces: Mapping[str, Law],
    *,
    start: float,
    until: float,
    step: float,
    mesh: float,
    mirror: Sequence[str],
    progress: Callable[[float], None] | None = None,
) -> Field:
    """The temperatures at `until`. `faces` gives the flux into the surface; `progress` hears the fraction done."""
    if not (isfinite(step) and step > 0):
        raise Unsolvable(phrase("the time step must be greater than zero"))
    if not (isfinite(until) and until >= 0):
        raise Unsolvable("the duration must not be negative")
    if not isfinite(start):
        raise Unsolvable("the starting temperature is not a number")
    if until / step > MAX_STEPS:
        raise Unsolvable(
            phrase("the analysis needs more than {max_steps} steps: use a longer time step", max_steps=MAX_STEPS),
        )
    section = mesh_section([region.outline for region in regions], mesh, mirror)
    _check_faces(section, faces)
    _check_mirror(section, regions, faces, mirror, start, until)
    body = _body(section, regions, faces, start)

    steps = ceil(until / step * (1 - 1e-12))
    before = now = np.full(len(body.order), float(start))
    for done in range(1, steps + 1):
        before, now = now, _advance(body, now, 2 * now - before, until * done / steps, until / steps)
        if progress:
            progress(done / steps)
    return section.field(now)


def _check_faces(section: Mesh, faces: Mapping[str, Law]) -> None:
    for name in faces:
        if name not in section.surface:
            raise Unsolvable(f"the section has no face '{name}'; its faces are: {', '.join(section.surface)}")


def _check_mirror(
    section: Mesh,
    regions: Sequence[Region],
    faces: Mapping[str, Law],
    mirror: Sequence[str],
    start: float,
    until: float,
) -> None:
    """Refuse a mirror that would silently replace one side's material or heating by the other's."""
    temperatures = start + np.linspace(-1000, 1000, 201)

    def same(one: Law | None, other: Law | None) -> bool:
        if one is None or other is None or one is other:
            return one is other
        return all(
            np.allclose(one(temperatures, time), other(temperatures, time), atol=0, equal_nan=True)
            for time in (until / 7, until / 2, until)
        )

    for a, b in sorted(section.twins):
        if not (
            same(regions[a].conductivity, regions[b].conductivity) and same(regions[a].capacity, regions[b].capacity)
        ):
            raise Unsolvable(f"regions {a + 1} and {b + 1} mirror each other, but their laws differ")
    for axis, (one, other) in (("y", SIDES[:2]), ("z", SIDES[2:])):
        if axis in mirror and not same(faces.get(one, faces.get("all")), faces.get(other, faces.get("all"))):
            raise Unsolvable(f"the faces '{one}' and '{other}' mirror each other, but their fluxes differ")


@dataclass(frozen=True, eq=False)
class _Lump:
    """A law with the nodes where it acts, and the area or length that each of them stands for."""

    law: Law
    nodes: Integers
    weight: Floats


@dataclass(frozen=True, eq=False)
class _Part:
    """One region, as capacities at nodes and links between them."""

    index: int
    capacity: _Lump
    conductivity: Law
    links: slice


@dataclass(frozen=True, eq=False)
class _Body:
    start: float
    parts: list[_Part]
    faces: list[_Lump]
    first: Integers  # the two nodes of each link
    second: Integers
    conductance: Floats  # of each link, for a conductivity of 1
    order: Integers  # the numbering of the nodes that keeps the matrix's band narrow
    band: int
    slots: Integers  # where each link goes in the flattened lower band


def _lump(law: Law, weights: Floats) -> _Lump:
    nodes = np.flatnonzero(weights)
    return _Lump(law, nodes, weights[nodes])


def _body(section: Mesh, regions: Sequence[Region], faces: Mapping[str, Law], start: float) -> _Body:
    size = int(section.nodes.max()) + 1
    i, j = np.triu_indices(section.nodes.shape[1], 1)
    parts, firsts, seconds, conductances = [], [], [], []
    count = 0
    for index in map(int, np.unique(section.region)):
        inside = section.region == index
        nodes, coupling = section.nodes[inside], -section.conductance[inside][:, i, j]
        linked = coupling > 1e-13 * coupling.max(axis=1, keepdims=True)
        firsts.append(nodes[:, i][linked])
        seconds.append(nodes[:, j][linked])
        conductances.append(coupling[linked])
        capacity = _lump(regions[index].capacity, _gather(nodes.ravel(), section.share[inside].ravel(), size))
        parts.append(_Part(index, capacity, regions[index].conductivity, slice(count, count + len(firsts[-1]))))
        count += len(firsts[-1])
    first, second, conductance = np.concatenate(firsts), np.concatenate(seconds), np.concatenate(conductances)

    lengths = {name: np.zeros(size) for name in faces}
    for name, length in section.surface.items():
        if (face := name if name in faces else "all") in faces:
            lengths[face] += length
    heated = [_lump(faces[name], length) for name, length in lengths.items() if length.any()]

    order = reverse_cuthill_mckee(coo_array((conductance, (first, second)), shape=(size, size)).tocsr())
    rank = np.argsort(order)
    offset = np.abs(rank[first] - rank[second])
    slots = offset * size + np.minimum(rank[first], rank[second])
    return _Body(start, parts, heated, first, second, conductance, order, int(offset.max()), slots)


def _gather(places: Integers, values: Floats, size: int) -> Floats:
    return np.asarray(np.bincount(places, values, size), dtype=np.float64)


class _Balance:
    """The heat balance of one step, for temperatures within the range over which it samples the laws."""

    def __init__(self, body: _Body, old: Floats, trial: Floats, time: float, duration: float) -> None:
        low, high = min(old.min(), trial.min()) - MARGIN, max(old.max(), trial.max()) + MARGIN
        if not body.start - MAX_CHANGE < low < high < body.start + MAX_CHANGE:
            raise Unsolvable(
                phrase(
                    "temperatures change by more than {max_change:.0f} K: check the laws and the time step",
                    max_change=MAX_CHANGE,
                ),
            )
        grid = body.start + SPACING * np.arange(
            floor((low - body.start) / SPACING), ceil((high - body.start) / SPACING)
        )
        self.body, self.duration, self.low, self.high = body, duration, grid[0], grid[-1]
        self.conductivities, self.capacities, self.enthalpies = [], [], []
        for part in body.parts:
            reached, of = old[part.capacity.nodes[0]], f"of region {part.index + 1}"
            self.conductivities.append(sample(part.conductivity, grid, time, reached, f"the conductivity {of}"))
            self.capacities.append(capacity := sample(part.capacity.law, grid, time, reached, f"the capacity {of}"))
            self.enthalpies.append(SPACING * (np.cumsum(capacity.values) - capacity.values / 2))
        self.fluxes = [sample(face.law, grid, time, old[face.nodes[0]]) for face in body.faces]
        self.stored = self._storage(old)[0]

    def covers(self, temperatures: Floats) -> bool:
        return bool(self.low <= temperatures.min() and temperatures.max() <= self.high)

    def _storage(self, temperatures: Floats) -> tuple[Floats, Floats]:
        """The enthalpy of each node, and its derivative."""
        heat, capacity = np.zeros((2, len(temperatures)))
        for part, samples, enthalpy in zip(self.body.parts, self.capacities, self.enthalpies, strict=True):
            nodes, area = part.capacity.nodes, part.capacity.weight
            below, past, slope = samples.locate(temperatures[nodes])
            value = samples.values[below]
            heat[nodes] += area * (enthalpy[below] + past * (value + slope * past / 2))
            capacity[nodes] += area * (value + slope * past)
        return heat, capacity

    def links(self, temperatures: Floats) -> Floats:
        body = self.body
        mean = (temperatures[body.first] + temperatures[body.second]) / 2
        laws = zip(body.parts, self.conductivities, strict=True)
        conductivity: Floats = np.concatenate([samples.at(mean[part.links]) for part, samples in laws])
        return body.conductance * conductivity

    def excess(self, temperatures: Floats, links: Floats) -> tuple[Floats, Floats]:
        """The power that each node stores and passes on beyond what it receives, and its own part of the derivative."""
        body, size = self.body, len(temperatures)
        heat, capacity = self._storage(temperatures)
        flow = links * (temperatures[body.first] - temperatures[body.second])
        excess = (
            (heat - self.stored) / self.duration + _gather(body.first, flow, size) - _gather(body.second, flow, size)
        )
        diagonal = capacity / self.duration
        for face, samples in zip(body.faces, self.fluxes, strict=True):
            below, past, slope = samples.locate(temperatures[face.nodes])
            excess[face.nodes] -= face.weight * (samples.values[below] + slope * past)
            # A flux that grows with the temperature is left out of the matrix, which so stays positive definite.
            diagonal[face.nodes] -= face.weight * np.minimum(slope, 0)
        return excess, diagonal

    def confirm(self, old: Floats, new: Floats) -> None:
        body = self.body
        for part, *laws in zip(body.parts, self.conductivities, self.capacities, strict=True):
            for samples in laws:
                samples.confirm(np.concatenate([old[part.capacity.nodes], new[part.capacity.nodes]]), body.start)
        for face, samples in zip(body.faces, self.fluxes, strict=True):
            samples.confirm(np.concatenate([old[face.nodes], new[face.nodes]]), body.start)


def _correction(body: _Body, links: Floats, excess: Floats, diagonal: Floats) -> Floats:
    size = len(excess)
    matrix = _gather(body.slots, -links, (body.band + 1) * size).reshape(-1, size)
    matrix[0] = (diagonal + _gather(body.first, links, size) + _gather(body.second, links, size))[body.order]
    correction = np.empty(size)
    try:
        correction[body.order] = solveh_banded(matrix, -excess[body.order], lower=True, check_finite=False)
    except np.linalg.LinAlgError:
        raise Unsolvable("the capacities are too small beside the conductivities to be solved for") from None
    return correction


def _shortening(balance: _Balance, now: Floats, links: Floats, correction: Floats, first_slope: float) -> float:
    """How much of a correction to apply.

    The excess is the gradient of a convex function. Stopping at that function's lowest point along the correction
    keeps the iteration from leaping to and fro across a peak of the capacity.
    """

    def slope(fraction: float) -> float:
        return float(balance.excess(now + fraction * correction, links)[0] @ correction)

    return 1.0 if slope(1.0) <= -0.01 * first_slope else float(brentq(slope, 0.0, 1.0, xtol=1e-9, rtol=1e-3))


def _advance(body: _Body, old: Floats, guess: Floats, time: float, duration: float) -> Floats:
    """The temperatures at `time`, by Newton's method with the conductivities of the last iteration."""
    balance = _Balance(body, old, guess, time, duration)
    now = guess
    for _ in range(MAX_ITERATIONS):
        links = balance.links(now)
        excess, diagonal = balance.excess(now, links)
        correction = _correction(body, links, excess, diagonal)
        largest = np.abs(correction).max()
        if largest < CONVERGED:
            balance.confirm(old, now + correction)
            return now + correction
        correction *= min(1.0, 10 * MARGIN / largest)
        if not balance.covers(now + correction):
            balance = _Balance(body, old, np.concatenate([now, now + correction]), time, duration)
        now = now + _shortening(balance, now, links, correction, float(excess @ correction)) * correction
    raise Unsolvable(
        phrase("the temperatures do not converge at {time:.6g} s: use a shorter time step", time=time),
    )
