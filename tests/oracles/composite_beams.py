"""Values for the examples of composite beams and slabs (EN 1994-1-2), in N, mm and °C."""

from itertools import pairwise
from math import hypot, pi, sqrt

K_Y = [(20, 1), (400, 1), (500, 0.78), (600, 0.47), (700, 0.23)]
K_C = [(200, 0.95), (300, 0.85), (400, 0.75), (500, 0.60)]
SLAB_AT_60_MIN = [(20, 525), (25, 469), (30, 421), (35, 374), (40, 327), (45, 289), (50, 250)]


def between(points, x):
    return next(y0 + (y1 - y0) * (x - x0) / (x1 - x0) for (x0, y0), (x1, y1) in pairwise(points) if x0 <= x <= x1)


def shear_flat():
    """IPE 400 in S355 under 140 mm of slab: cold bars pull against the underside of the lower flange."""
    bars = 400 * 500
    pressed = bars / (between(K_Y, 408) * 355 * 180)
    return bars * (400 + 140 - 30 - pressed / 2)


def slab_force():
    """2 m of C25 on a trapezoidal deck at 60 min: cold above 250 °C, then layers of 10 mm down to the deck."""
    h_eff = 62 + 58 / 2 * (101 + 62) / (101 + 106)
    layers = pairwise([50, 40, 30, h_eff - 62])
    hot = sum((top - foot) * between(K_C, between(SLAB_AT_60_MIN, (top + foot) / 2)) for top, foot in layers)
    return (h_eff - 50 + hot) * 2000 * 25


def area(h, b, t_w, t_f, r):
    return 2 * b * t_f + (h - 2 * t_f) * t_w + (4 - pi) * r**2


def insulation_time(h_1, h_2, l_1, l_2, l_3):
    web = hypot(h_2, (l_1 - l_2) / 2)
    rib = h_2 * (l_1 + l_2) / 2 / (l_2 + 2 * web)
    view = (hypot(h_2, l_3 + (l_1 - l_2) / 2) - web) / l_3
    return -28.8 + 1.55 * h_1 - 12.6 * view + 0.33 * rib - 735 / l_3 + 48 * rib / l_3


ipe_400, ipe_500 = area(400, 180, 8.6, 13.5, 21), area(500, 200, 10.2, 16, 21)
values = {
    "hogging resistance at a shear flat, kNm": shear_flat() / 1e6,
    "slab force, kN": slab_force() / 1e3,
    "550 °C over a given 500 °C": 550 / 500,
    "load level 0.7 at 550 °C": 0.7 / between(K_Y, 550),
    "IPE 400, S355, cold tension, kN": ipe_400 * 355 / 1e3,
    "IPE 400, S355, about the top of a 140 mm slab, kNm": ipe_400 * 355 * (200 + 140) / 1e6,
    "IPE 400, S460, the same, kNm": ipe_400 * 460 * (200 + 140) / 1e6,
    "IPE 400, S355, cold shear, kN": (ipe_400 - 2 * 180 * 13.5 + (8.6 + 2 * 21) * 13.5) * 355 / sqrt(3) / 1e3,
    "IPE 500, S355, about the top of a 160 mm slab, kNm": ipe_500 * 355 * (250 + 160) / 1e6,
    "the same with 1414 + 900 mm² of bars, kNm": (ipe_500 * 355 * (250 + 160) + 2314 * 500 * 660) / 1e6,
    "IPE 500, S355, whole section in shear, kN": ipe_500 * 355 / sqrt(3) / 1e3,
    "slab of 141 mm, C25 all in compression, kNm/m": 25 * 141**2 / 2 / 1e3,
    "the same in C50, kNm/m": 50 * 141**2 / 2 / 1e3,
    "insulation time of a deck beyond table D.7, min": insulation_time(70, 80, 152, 86, 118),
    "insulation time of a thin slab on tiny ribs, min": insulation_time(41, 30, 30, 20, 5),
}
for name, value in values.items():
    print(f"{name}: {value:.6g}")
