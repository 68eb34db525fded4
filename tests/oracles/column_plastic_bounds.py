"""Rigid-plastic loads of composite columns at an eccentricity, by moving the neutral axis through thin strips.

A piece is (position, force in compression, force in tension), in mm and N.
"""

from math import pi, sqrt

STRIPS = 7000


def plastic_load(pieces, delta):
    """Start with all in compression, and turn the pieces to tension from the far side until M = N delta."""
    force = sum(push for _, push, _ in pieces)
    excess = sum(push * (y - delta) for y, push, _ in pieces)
    for y, push, pull in sorted(pieces):
        gain = (push + pull) * (delta - y)
        if excess + gain >= 0:
            return (force + (push + pull) * excess / gain) / 1000
        force, excess = force - push - pull, excess + gain
    raise ValueError(delta)


def strips(depth, breadth, push, pull):
    step = depth / STRIPS
    middles = (-depth / 2 + (at + 0.5) * step for at in range(STRIPS))
    return [(y, breadth(y) * step * push, breadth(y) * step * pull) for y in middles]


def bars_at(reach, force):
    return [(side * reach, force / 2, force / 2) for side in (-1, 1)]


def tube(depth, outer, inner, wall, f_c, bars):
    """As table 4.7 counts it: 235 MPa in the tube, and B500 bars, here put at the wall."""
    steel = strips(depth, lambda y: outer(y) - inner(y), 235, 235)
    return steel + strips(depth, inner, f_c, 0) + bars_at(depth / 2 - wall, 500 * bars)


def chord(radius):
    return lambda y: 2 * sqrt(max(radius**2 - y**2, 0))


def spread(depth, force, pulls=True):
    return strips(depth, lambda _: 1 / depth, force, force if pulls else 0)


def encased(axis, forces):
    """An HEB 300 without fillets. The bars, and about the strong axis the flanges, are put at the faces."""
    flanges, web, concrete, bars = forces
    steel = bars_at(150, flanges) + spread(300, web) if axis == "strong" else spread(300, flanges) + spread(11, web)
    return steel + spread(300, concrete, pulls=False) + bars_at(150, bars)


round_tube = tube(323.9, chord(161.95), chord(155.95), 6, 30, 6 * pi * 8**2)
print("CHS 323.9 x 6, C30, 6 bars of 16, at 90 mm:", plastic_load(round_tube, 90))
box = tube(350, lambda _: 250, lambda y: 230 if abs(y) < 165 else 0, 10, 50, 4 * pi * 12.5**2)
for delta in (1e-6, 150):
    print(f"RHS 350 x 250 x 10, C50, 4 bars of 25, at {delta:.0f} mm:", plastic_load(box, delta))

# Steel at 700 degC (0.23 of 355), concrete at 400 degC (0.75 of 30), cold-worked bars at 500 degC (0.67 of 500).
steel, concrete, bar = 2000 * 0.23 * 355, 15000 * 0.75 * 30, 400 * 0.67 * 500
heated = [piece for side in (-1, 1) for piece in ((100 * side, steel, steel), (40 * side, concrete, 0))]
print("heated fibres at 50 mm:", plastic_load(heated + bars_at(60, 2 * bar), 50))
core = pi / 4 * 260.4**2
print("CHS 273 x 6.3 squash:", ((pi / 4 * 273**2 - core) * 355 + core * 30 + 6 * pi * 64 * 470) / 1000)

chambers = 262 * 289
cold = (2 * 300 * 19 * 235, 262 * 11 * 235, chambers * 25, 1963 * 500)
print("HEB 300 squash:", sum(cold) / 1000, "with C50 and 6 % of B600:", (sum(cold[:2]) + chambers * (50 + 36)) / 1000)
for axis, delta in (("weak", 60), ("weak", 140), ("strong", 140)):
    print(f"HEB 300, {axis} axis, at {delta} mm:", plastic_load(encased(axis, cold), delta))
stiffness = 210000 * (2 * 19 * 300**3 + 262 * 11**3) / 12 + 25 / 0.0025 * 262 * 300**3 / 12 + 200000 * 1963 * 150**2
print("HEB 300 stiffness:", stiffness / 1e9)
