"""The conduction solver against published cases, closed forms and its own refinement."""

from math import isnan, pi

import numpy as np
import pytest
from scipy.optimize import brentq
from scipy.special import j0, j1, jn_zeros

from clausula.numerics.conduction import NoValue, Region, Unsolvable, conduct

SQUARE = (-0.1, -0.1, 0.1, 0.1)


def constant(value):
    return lambda theta, time: np.full_like(theta, value)


def between(low, high, law):
    return lambda theta, time: np.where((low <= theta) & (theta <= high), law(theta, time), np.nan)


def fire(ambient):
    def flux(theta, time):
        gas = ambient + 345 * np.log10(8 * time / 60 + 1)
        return 10 * (gas - theta) + 0.8 * 5.67e-8 * ((gas + 273.15) ** 4 - (theta + 273.15) ** 4)

    return flux


def falling(theta, time):
    return np.interp(theta, [0, 200, 1000], [1.5, 0.7, 0.5])


def stone(outline):
    return Region(outline, constant(1.0), constant(2.4e6))


def metal(outline):
    return Region(outline, constant(45.0), constant(4.7e6))


def run(regions, faces=None, **options):
    settings = {"start": 20.0, "until": 1800.0, "step": 60.0, "mesh": 0.01, "mirror": ()} | options
    return conduct(regions, {"all": fire(20)} if faces is None else faces, **settings)


# SFPE verification cases 6 to 8, as held in firemodels/fds, Verification/Heat_Transfer.
SFPE_6 = {0.1: 986.4, 0.2: 903.8, 0.4: 690.2, 0.6: 514.7, 0.8: 382.7, 1.0: 284.5}
SFPE_7 = {
    30: (9, 721, 809),
    60: (127, 873, 921),
    90: (315, 952, 984),
    120: (492, 1005, 1028),
    150: (640, 1045, 1062),
    180: (757, 1077, 1089),
}
SFPE_8 = {
    30: (18, 743, 815),
    60: (99, 884, 923),
    90: (190, 958, 985),
    120: (300, 1008, 1028),
    150: (411, 1046, 1062),
    180: (512, 1077, 1089),
}


def sfpe_6(time):
    square = Region((-1, -1, 1, 1), constant(1.0), constant(1.0))
    faces = {"all": lambda theta, time: -theta}
    return run([square], faces, start=1000, until=time, step=0.0005, mesh=0.05, mirror="yz").probe(0, 0)


def sfpe_square(conductivity, minutes, mesh=0.005, step=10.0):
    square = Region(SQUARE, conductivity, constant(2.4e6))
    field = run([square], {"all": fire(0)}, start=0, until=60 * minutes, step=step, mesh=mesh, mirror="yz")
    return field.probe(0, 0), field.probe(0.1, 0), field.probe(-0.1, 0.1)


@pytest.mark.parametrize(("time", "centre"), SFPE_6.items())
def test_sfpe_case_6(time, centre):
    assert sfpe_6(time) == pytest.approx(centre, abs=1)


@pytest.mark.parametrize(("minutes", "expected"), SFPE_7.items())
def test_sfpe_case_7(minutes, expected):
    assert sfpe_square(constant(1.0), minutes) == pytest.approx(expected, abs=3)


@pytest.mark.parametrize(("minutes", "expected"), SFPE_8.items())
def test_sfpe_case_8(minutes, expected):
    assert sfpe_square(falling, minutes) == pytest.approx(expected, abs=3)


def test_a_cooling_cylinder_follows_the_bessel_series():
    brackets = zip([0, *jn_zeros(1, 5)], jn_zeros(0, 6), strict=True)
    roots = np.array([brentq(lambda x: x * j1(x) - j0(x), *bracket) for bracket in brackets])
    terms = 2000 * j1(roots) / roots / (j0(roots) ** 2 + j1(roots) ** 2) * np.exp(-0.3 * roots**2)
    cylinder = Region((1.0,), constant(1.0), constant(1.0))
    field = run([cylinder], {"all": lambda theta, time: -theta}, start=1000, until=0.3, step=0.0005, mesh=0.02)
    for radius in (0, 0.5, 1):
        assert field.probe(0.6 * radius, -0.8 * radius) == pytest.approx(terms @ j0(roots * radius), abs=0.5)


def test_halving_the_mesh_quarters_the_error():
    a, b, c = (sfpe_square(falling, 60, mesh=mesh, step=120)[0] for mesh in (0.01, 0.005, 0.0025))
    assert 3 < (a - b) / (b - c) < 5


def test_halving_the_step_halves_the_error():
    a, b, c = (sfpe_square(falling, 30, mesh=0.01, step=step)[0] for step in (60, 30, 15))
    assert 1.8 < (a - b) / (b - c) < 2.2


def test_a_thin_layer_keeps_its_resistance_in_a_coarse_mesh():
    layers = [stone((0, 0, 1, 0.1)), Region((0, 0.04, 1, 0.041), constant(0.01), constant(1e3))]
    faces = {"bottom": lambda theta, time: 10 * (500 - theta), "top": lambda theta, time: 5 * (20 - theta)}
    field = run(layers, faces, until=1e8, step=1e7, mesh=1.0)
    flux = 480 / (0.1 + 0.099 + 0.1 + 0.2)
    assert field.probe(0.3, 0.1) == pytest.approx(20 + flux / 5, abs=0.01)
    assert field.probe(0.3, 0.04) - field.probe(0.3, 0.041) == pytest.approx(flux * 0.1, abs=0.01)


@pytest.mark.parametrize(("outline", "outline_by_area"), [((0.01,), 200), ((0, 0, 0.02, 0.04), 150)])
@pytest.mark.parametrize("step", [1000, 70])
def test_a_step_across_a_narrow_peak_conserves_heat(outline, outline_by_area, step):
    def peaked(theta, time):
        return 2e6 + np.interp(theta, [100, 101, 102], [0, 2e8, 0])

    field = run([Region(outline, constant(1e4), peaked)], {"all": constant(5e3)}, until=1000, step=step)
    expected = 20 + (5e3 * outline_by_area * 1000 - 2e8) / 2e6
    assert np.average(field.temperature, weights=field.area) == pytest.approx(expected, abs=0.01)


def test_a_front_through_a_sharp_peak_converges_with_long_steps():
    wet = Region(SQUARE, falling, lambda theta, time: 2e6 + np.interp(theta, [100, 101, 102], [0, 2e8, 0]))
    coarse, fine = (run([wet], until=3600, step=step, mirror="yz").probe(0.07, 0) for step in (600, 30))
    assert coarse == pytest.approx(fine, rel=0.05)


def test_the_faces_of_an_i_section_cover_its_outline_once():
    plates = [(-0.1, 0.09, 0.1, 0.1), (-0.003, -0.09, 0.003, 0.09), (-0.1, -0.1, 0.1, -0.09)]
    faces = {"all": constant(1e3), "top": constant(0.0)}
    field = run([metal(plate) for plate in plates], faces, mirror="y")
    heated = 4 * 0.2 + 2 * 0.2 - 2 * 0.006 - 0.2
    assert 4.7e6 * field.area @ (field.temperature - 20) == pytest.approx(1e3 * heated * 1800, rel=1e-6)
    assert isnan(field.probe(0.05, 0))
    assert field.probe(0.003, 0) > 20


def test_mirrors_change_nothing():
    regions = [stone(SQUARE), metal((-0.1, 0.09, 0.1, 0.1)), metal((-0.1, -0.1, 0.1, -0.09))]
    whole, quarter = run(regions), run(regions, mirror=("y", "z"))
    for name in ("y", "z", "area", "region", "temperature", "points", "triangles", "nodal"):
        assert getattr(quarter, name) == pytest.approx(getattr(whole, name), abs=1e-3)


@pytest.mark.parametrize("mesh", [0.01, 1.0])
@pytest.mark.parametrize(
    ("outer", "inner", "area", "inertia"),
    [((0.2,), (0.196,), pi / 4, pi / 64), ((-0.2, -0.2, 0.2, 0.2), (-0.196, -0.196, 0.196, 0.196), 1, 1 / 12)],
)
def test_fibres_add_up_to_the_section(outer, inner, area, inertia, mesh):
    field = run([metal(outer), stone(tuple(0.0 for _ in outer)), stone(inner)], until=0, mesh=mesh, mirror="yz")
    wall, core = field.region == 0, field.region == 2
    assert field.area[wall].sum() == pytest.approx(area * (0.4**2 - 0.392**2))
    assert field.area[core].sum() == pytest.approx(area * 0.392**2)
    assert (field.area * field.y**2)[wall].sum() == pytest.approx(inertia * (0.4**4 - 0.392**4), rel=0.004)
    assert (field.area * field.z**2)[core].sum() == pytest.approx(inertia * 0.392**4, rel=0.004)
    assert len(field.area) <= 2000
    (ay, az), (by, bz) = ((field.points[field.triangles[:, k]] - field.points[field.triangles[:, 0]]).T for k in (1, 2))
    assert (ay * bz - az * by).sum() / 2 == pytest.approx(area * 0.4**2, rel=0.002)
    assert isnan(field.probe(0.201, 0))


@pytest.mark.parametrize("outline", [(0.3,), (-0.3, -0.3, 0.3, 0.3)])
@pytest.mark.parametrize("step", [0.5, 600])
def test_laws_that_begin_at_the_start_are_never_undershot(outline, step):
    region = Region(outline, between(20, 1200, falling), between(20, 1200, constant(2.4e6)))
    field = run([region], {"all": between(20, 1200, fire(20))}, until=10 * step, step=step, mesh=0.03)
    assert 20 - 1e-3 < field.nodal.min() < 25


@pytest.mark.parametrize(("low", "high"), [(20, 500), (21, 1200), (2000, 3000)])
def test_a_law_without_a_value_is_reported_where_it_is_reached(low, high):
    law = between(low, high, falling)
    with pytest.raises(NoValue) as caught:
        run([Region(SQUARE, law, constant(2.4e6))])
    assert np.isnan(law(np.array([caught.value.temperature]), caught.value.time))
    assert 20 <= caught.value.temperature < 560
    assert 0 < caught.value.time < 1800


def test_progress_runs_to_one():
    heard = []
    run([stone((0.1,))], until=100, step=30, progress=heard.append)
    assert heard == [0.25, 0.5, 0.75, 1.0]


RING = [(0, 0, 3, 1), (0, 2, 3, 3), (0, 0, 1, 3), (2, 0, 3, 3)]


@pytest.mark.parametrize(
    ("regions", "options", "words"),
    [
        ([stone(SQUARE), stone((0.1,))], {}, "all rectangles or all circles"),
        ([stone((0.1,)), stone((-0.01,))], {}, "region 2 has a negative size"),
        ([stone((0, 0, 0, 1))], {}, "no area"),
        ([stone((float("nan"),))], {}, "not a number"),
        ([stone(side) for side in RING], {"mesh": 1}, "cavity"),
        ([stone((-0.1, 0, 0.2, 0.1))], {"mirror": "y"}, "not symmetric about y"),
        ([stone(SQUARE), metal((0, 0, 0.1, 0.1))], {"mirror": "z"}, "laws differ"),
        ([stone(SQUARE)], {"mirror": "z", "faces": {"bottom": fire(20)}}, "fluxes differ"),
        ([stone((0.1,))], {"faces": {"top": fire(20)}}, "no face 'top'"),
        ([stone(SQUARE)], {"mesh": 1e-3}, "20000 nodes"),
        ([stone(SQUARE)], {"mesh": 1e-300}, "20000 nodes"),
        ([stone(SQUARE)], {"mesh": 0}, "mesh size"),
        ([stone(SQUARE)], {"step": 0.01}, "20000 steps"),
        ([stone(SQUARE)], {"step": 0}, "time step"),
        ([stone(SQUARE)], {"until": -1}, "duration"),
        ([stone(SQUARE)], {"faces": {"all": constant(1e9)}}, "more than 10000 K"),
        ([Region(SQUARE, constant(0.0), constant(1e6))], {}, "conductivity of region 1"),
        ([Region(SQUARE, constant(1.0), lambda theta, time: 1e4 * (300 - theta))], {}, "capacity of region 1"),
    ],
)
def test_what_cannot_be_solved_is_refused(regions, options, words):
    with pytest.raises(Unsolvable, match=words):
        run(regions, **options)
