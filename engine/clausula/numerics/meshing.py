"""Meshes of sections made of rectangles or of concentric circles, with their element matrices.

Rectangles get a grid of bilinear elements whose lines follow every edge. Circles get linear elements along the
radius, since their one face heats them evenly.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import pairwise
from math import ceil, hypot, isfinite, nan, pi
from typing import Any

import numpy as np
import skfem
from numpy.typing import NDArray
from scipy import ndimage

from clausula.locale import ProseError, phrase

Floats = NDArray[np.float64]
Integers = NDArray[np.intp]
Outline = tuple[float, ...]

MAX_NODES = 20_000
CELLS_IN_A_LAYER = 2
CELLS_ACROSS = 16  # fibres at cell centres then lose under 0.4 % of a rectangle's second moment of area
SAME_PLACE = 1e-9  # of the section's size
VOID = -1
SIDES = ("left", "right", "bottom", "top")


class Unsolvable(ProseError, ValueError):
    """The problem cannot be solved as stated. The message is for the user."""


@dataclass(frozen=True, eq=False)
class Field:
    """Temperatures over a whole section: by fibre for sums, and by point for drawing."""

    y: Floats
    z: Floats
    area: Floats
    temperature: Floats
    region: Integers
    points: Floats
    triangles: Integers
    nodal: Floats
    probe: Callable[[float, float], float]
    """The temperature at (y, z); NaN outside the section."""


@dataclass(frozen=True, eq=False)
class Mesh:
    """The part of a section that is solved. Arrays have one row an element."""

    nodes: Integers
    region: Integers
    conductance: Floats  # element matrices for a conductivity of 1
    share: Floats  # the area lumped at each of the element's nodes
    surface: dict[str, Floats]  # by face, the length of outline lumped at each node of the mesh
    twins: frozenset[tuple[int, int]]  # different regions that a mirror maps onto each other
    field: Callable[[Floats], Field]  # spreads nodal temperatures over the whole section


def mesh_section(outlines: Sequence[Outline], size: float, mirror: Sequence[str]) -> Mesh:
    """Mesh the outlines, of which later ones cover earlier ones, with cells no larger than `size`."""
    if not (isfinite(size) and size > 0):
        raise Unsolvable(phrase("the mesh size must be greater than zero"))
    if not set(mirror) <= {"y", "z"}:
        raise Unsolvable("a section can be mirrored in y and in z only")
    if not all(isfinite(number) for outline in outlines for number in outline):
        raise Unsolvable("a region has a dimension that is not a number")
    kinds = {len(outline) for outline in outlines}
    if kinds not in ({1}, {4}):
        raise Unsolvable("the regions must be all rectangles or all circles")
    extents = [o[0] if len(o) == 1 else min(o[2] - o[0], o[3] - o[1]) for o in outlines]
    tolerance = SAME_PLACE * max(abs(number) for outline in outlines for number in outline)
    for position, extent in enumerate(extents, 1):
        if extent < -tolerance:
            raise Unsolvable(phrase("region {position} has a negative size", position=position))
    solid = {index: outline for index, outline in enumerate(outlines) if extents[index] > 2 * tolerance}
    if not solid:
        raise Unsolvable(phrase("the section has no area"))
    return _circles(solid, size, tolerance) if kinds == {1} else _rectangles(solid, size, tolerance, mirror)


def _limit_nodes(count: float) -> None:
    if count > MAX_NODES:
        raise Unsolvable(
            phrase("the mesh needs more than {max_nodes} nodes: use a larger mesh size", max_nodes=MAX_NODES),
        )


def _divide(edges: Sequence[float], size: float, tolerance: float, across: int) -> Floats:
    """Grid lines through every edge, so that no layer is lost however thin it is."""
    ordered = np.sort(edges)
    distinct = ordered[np.diff(ordered, prepend=-np.inf) > tolerance]
    span = distinct[-1] - distinct[0]
    _limit_nodes(span / size)
    size = min(size, span / across)
    layers = [
        np.linspace(low, high, max(CELLS_IN_A_LAYER, ceil((high - low) / size - SAME_PLACE)), endpoint=False)
        for low, high in pairwise(distinct)
    ]
    return np.concatenate([*layers, distinct[-1:]])


def _centres(lines: Floats) -> Floats:
    return (lines[:-1] + lines[1:]) / 2


def _matrices(basis: Any, weight: Callable[[Any], Any]) -> tuple[Floats, Floats]:
    conductance = skfem.BilinearForm(lambda u, v, w: weight(w.x) * (u.grad * v.grad).sum(axis=0))
    share = skfem.LinearForm(lambda v, w: weight(w.x) * v)
    return conductance.elemental(basis).tolocal(), share.elemental(basis).tolocal()


def _corners(rows: int, columns: int) -> Integers:
    """For each cell of a grid of points numbered row by row, its four corners in order round it."""
    number = np.arange(rows * columns).reshape(rows, columns)
    return np.stack([number[:-1, :-1], number[1:, :-1], number[1:, 1:], number[:-1, 1:]], axis=-1)


def _triangles(quads: Integers) -> Integers:
    return np.concatenate([quads[:, [0, 1, 2]], quads[:, [0, 2, 3]]])


def _circles(circles: dict[int, Outline], size: float, tolerance: float) -> Mesh:
    radii = _divide([0.0, *(radius for (radius,) in circles.values())], size, tolerance, CELLS_ACROSS // 2)
    region = np.full(len(radii) - 1, VOID)
    for index, (radius,) in circles.items():
        region[_centres(radii) < radius] = index
    line = skfem.MeshLine(radii)
    conductance, share = _matrices(skfem.Basis(line, skfem.ElementLineP1()), lambda x: 2 * pi * x[0])
    surface = np.zeros(len(radii))
    surface[-1] = 2 * pi * radii[-1]

    def field(nodal: Floats) -> Field:
        def probe(y: float, z: float) -> float:
            radius = hypot(y, z)
            return float(np.interp(radius, radii, nodal)) if radius <= radii[-1] + tolerance else nan

        sectors = 4 * min(max(4, len(region) // 4), 16)
        angles = (np.arange(sectors) + 0.5) * 2 * pi / sectors
        # At the root mean square radius, a ring's fibres have its exact second moment of area.
        gyration = np.sqrt(_centres(radii**2))
        spokes = np.linspace(0, 2 * pi, 73)
        quads = _corners(len(radii), len(spokes))
        return Field(
            y=np.outer(gyration, np.cos(angles)).ravel(),
            z=np.outer(gyration, np.sin(angles)).ravel(),
            area=np.repeat(pi * np.diff(radii**2) / sectors, sectors),
            temperature=np.repeat((share * nodal[line.t.T]).sum(axis=1) / share.sum(axis=1), sectors),
            region=np.repeat(region, sectors),
            points=np.column_stack([np.outer(radii, np.cos(spokes)).ravel(), np.outer(radii, np.sin(spokes)).ravel()]),
            triangles=np.concatenate([quads[0, :, :3], _triangles(quads[1:].reshape(-1, 4))]),
            nodal=np.repeat(nodal, len(spokes)),
            probe=probe,
        )

    return Mesh(line.t.T, region, conductance, share, {"all": surface}, frozenset(), field)


@dataclass(frozen=True, eq=False)
class _Grid:
    y: Floats
    z: Floats
    region: Integers  # by cell, or VOID
    tolerance: float

    @property
    def points(self) -> Floats:
        return np.stack(np.meshgrid(self.y, self.z, indexing="ij"), axis=-1).reshape(-1, 2)

    def probe(self, nodal: Floats, y: float, z: float) -> float:
        def cells(lines: Floats, at: float) -> Integers:
            return np.flatnonzero((lines[:-1] - self.tolerance <= at) & (at <= lines[1:] + self.tolerance))

        for i in cells(self.y, y):
            for j in cells(self.z, z):
                if self.region[i, j] != VOID:
                    sides = [np.interp(z, self.z[j : j + 2], nodal[k, j : j + 2]) for k in (i, i + 1)]
                    return float(np.interp(y, self.y[i : i + 2], sides))
        return nan

    def field(self, nodal: Floats) -> Field:
        solid = self.region != VOID
        quads = _corners(len(self.y), len(self.z))[solid]
        used, renumbered = np.unique(quads, return_inverse=True)
        i, j = np.nonzero(solid)
        return Field(
            y=_centres(self.y)[i],
            z=_centres(self.z)[j],
            area=np.diff(self.y)[i] * np.diff(self.z)[j],
            temperature=nodal.ravel()[quads].mean(axis=1),
            region=self.region[solid],
            points=self.points[used],
            triangles=_triangles(renumbered.reshape(-1, 4)),
            nodal=nodal.ravel()[used],
            probe=lambda y, z: self.probe(nodal, y, z),
        )


def _grid(rectangles: dict[int, Outline], size: float, tolerance: float, mirror: Sequence[str]) -> _Grid:
    def lines(axis: int, name: str) -> Floats:
        edges = [edge for outline in rectangles.values() for edge in outline[axis::2]]
        if name not in mirror:
            return _divide(edges, size, tolerance, CELLS_ACROSS)
        half = _divide([0.0, *map(abs, edges)], size, tolerance, CELLS_ACROSS // 2)
        return np.concatenate([-half[:0:-1], half])

    y, z = lines(0, "y"), lines(1, "z")
    _limit_nodes(len(y) * len(z) / 2 ** len(set(mirror)))
    region = np.full((len(y) - 1, len(z) - 1), VOID)
    for index, (y0, z0, y1, z1) in rectangles.items():
        region[np.outer((y0 < _centres(y)) & (_centres(y) < y1), (z0 < _centres(z)) & (_centres(z) < z1))] = index
    if ndimage.label(np.pad(region == VOID, 1, constant_values=True))[1] > 1:
        raise Unsolvable(
            phrase("the section encloses a cavity, and radiation across a cavity is not modelled"),
        )
    return _Grid(y, z, region, tolerance)


def _rectangles(rectangles: dict[int, Outline], size: float, tolerance: float, mirror: Sequence[str]) -> Mesh:
    grid = _grid(rectangles, size, tolerance, mirror)
    solved = grid.region != VOID
    image = np.arange(len(grid.y) * len(grid.z)).reshape(len(grid.y), len(grid.z))  # the solved point for each point
    twins: set[tuple[int, int]] = set()
    for axis, name in enumerate("yz"):
        if name in mirror:
            flipped = np.flip(grid.region, axis)
            if np.any((flipped == VOID) != (grid.region == VOID)):
                raise Unsolvable(f"the section is not symmetric about {name} = 0")
            twins |= {(int(a), int(b)) for a, b in zip(grid.region.flat, flipped.flat, strict=True) if a < b}
            image = np.maximum(image, np.flip(image, axis))
            np.moveaxis(solved, axis, 0)[: solved.shape[axis] // 2] = False

    used, renumbered = np.unique(_corners(*image.shape)[solved], return_inverse=True)
    points = grid.points[used]
    quads = skfem.MeshQuad(np.ascontiguousarray(points.T), np.ascontiguousarray(renumbered.reshape(-1, 4).T))
    # Integrating at the corners leaves no positive coupling between nodes, however slender a cell is, so
    # temperatures cannot overshoot.
    at_corners = (np.array([[0.0, 1.0, 1.0, 0.0], [0.0, 0.0, 1.0, 1.0]]), np.full(4, 0.25))
    conductance, share = _matrices(skfem.Basis(quads, skfem.ElementQuad1(), quadrature=at_corners), lambda _: 1.0)

    def field(nodal: Floats) -> Field:
        spread = np.full(image.size, nan)
        spread[used] = nodal
        return grid.field(spread[image])

    surface = _surface(grid, points, quads.facets[:, quads.boundary_facets()].T, mirror)
    return Mesh(quads.t.T, grid.region[solved], conductance, share, surface, frozenset(twins), field)


def _surface(grid: _Grid, points: Floats, edges: Integers, mirror: Sequence[str]) -> dict[str, Floats]:
    ends = points[edges]
    length = np.abs(ends[:, 1] - ends[:, 0]).sum(axis=1)

    def along(axis: int, at: float) -> Any:
        return np.all(ends[:, :, axis] == at, axis=1)

    places = [(0, grid.y[0]), (0, grid.y[-1]), (1, grid.z[0]), (1, grid.z[-1])]
    faces = {side: along(*place) for side, place in zip(SIDES, places, strict=True)}
    cuts = [along(axis, 0.0) for axis, name in enumerate("yz") if name in mirror]
    faces["all"] = ~np.any([*faces.values(), *cuts], axis=0)
    return {
        name: np.bincount(edges[on].ravel(), np.repeat(length[on] / 2, 2), len(points)).astype(float)
        for name, on in faces.items()
    }
