"""Values for the examples that stand at the guards of composite members and checks, in N, mm and °C."""

from math import log10, pi

K_Y = {400: 1, 700: 0.23}


def sagging(theta_2):
    """IPE 400 in S355 without fillets, at 400 °C below its upper flange, fully connected to 3 m of C30, 140 mm deep."""
    plates = [(180 * 13.5 * 355, 6.75), (373 * 8.6 * 355, 200), (180 * 13.5 * 355 * K_Y[theta_2], 393.25)]
    block = sum(force for force, _ in plates) / (3000 * 30)
    return sum(force * (540 - block / 2 - y) for force, y in plates)


def plastic_load(pieces, delta):
    """Pieces are (position, push, pull). Turn them to tension from the far side until M = N delta."""
    force = sum(push for _, push, _ in pieces)
    excess = sum(push * (y - delta) for y, push, _ in pieces)
    for y, push, pull in sorted(pieces):
        gain = (push + pull) * (delta - y)
        if excess + gain >= 0:
            return force + (push + pull) * excess / gain
        force, excess = force - push - pull, excess + gain
    raise ValueError(delta)


for theta in K_Y:
    print(f"IPE 400, upper flange at {theta} °C:", sagging(theta) / 1e6, "kNm")
print("upper flange wholly compressed, no web:", (200 * 450 + 400 * 342.5 - 600 * 7.5) / 1e3, "kNm")

# Steel at 700 °C (0.23 of 355), concrete at 400 °C (0.75 of 30), cold-worked bars at 500 °C (0.67 of 500).
steel, concrete, bar = 0.23 * 355, 0.75 * 30, 0.67 * 500
lopsided = [(y, area * steel, area * steel) for y, area in ((-100, 1000), (100, 2000))]
lopsided += [(y, 15000 * concrete, 0) for y in (-40, 40)]
lopsided += [(y, area * bar, area * bar) for y, area in ((-60, 200), (60, 400))]
print("lopsided fibres at 90 mm:", plastic_load(lopsided, 90) / 1e3, "kN")
print("squash load of 8000 mm² of S355 and 40000 mm² of C30:", (8000 * 355 + 40000 * 30) / 1e3, "kN")

ipe_300 = 2 * 150 * 10.7 + (300 - 2 * 10.7) * 7.1 + (4 - pi) * 15**2
outline = 2 * 300 + 4 * 150 - 2 * 7.1 - (8 - 2 * pi) * 15
print("IPE 300, bare and boxed:", 1e3 * outline / ipe_300, 1e3 * 2 * (300 + 150) / ipe_300, "1/m")


def spread(depth, push, pull, strips=4000):
    return [(depth * ((at + 0.5) / strips - 0.5), push / strips, pull / strips) for at in range(strips)]


def at_faces(depth, force):
    return [(side * depth / 2, force / 2, force / 2) for side in (-1, 1)]


# A welded 400 x 200 x 10 x 20 of 300 MPa with C25 and 2 % of B500. What is thin across the bending is put at its faces.
flanges, web, filling, bars = 8000 * 300, 3600 * 300, 68400 * 25, 1368 * 500
strong = at_faces(400, flanges + bars) + spread(400, web, web) + spread(400, filling, 0)
weak = spread(200, flanges, flanges) + at_faces(10, web) + spread(200, filling, 0) + at_faces(200, bars)
print("encased, strong axis at 552 mm:", plastic_load(strong, 552) / 1e3, "kN")
print("encased, weak axis at 277 mm:", plastic_load(weak, 277) / 1e3, "kN")

chambers = 262 * 289
print("HEB 300 squash:", ((2 * 300 * 19 + 262 * 11) * 235 + chambers * 25 + 1963 * 500) / 1e3, "kN")
stiffness = 210000 * (2 * 19 * 300**3 + 262 * 11**3) / 12 + 25 / 0.0025 * 262 * 300**3 / 12 + 200000 * 1963 * 150**2
print("HEB 300 stiffness:", stiffness / 1e9, "kN m²")
cold = (2 * 200 * 10 + 380 * 10) * 300
print("welded 400 x 200 x 10 x 10 under 140 mm of slab:", cold / 1e3, "kN,", cold * 340 / 1e6, "kNm")
print("140 mm of C25 in compression:", 25 * 140**2 / 2 / 1e3, "kNm/m")


def minutes_to(limit, factor=100, step=5):
    """Bare steel with no shadow in the standard fire, by eq 4.25 with the gas at the end of each step."""
    theta, seconds = 20, 0
    while True:
        gas = 20 + 345 * log10(8 * (seconds + step) / 60 + 1)
        flux = 25 * (gas - theta) + 0.7 * 5.67e-8 * ((gas + 273) ** 4 - (theta + 273) ** 4)
        rise = factor * flux * step / 7850 / (425 + 0.773 * theta - 1.69e-3 * theta**2 + 2.22e-6 * theta**3)
        if theta + rise >= limit:
            return (seconds + step * (limit - theta) / rise) / 60
        theta, seconds = theta + rise, seconds + step


for limit in (350, 400 + 100 * 0.2 / 0.22):
    print(f"100 1/m reaches {limit:.1f} °C in", minutes_to(limit), "min")
squash = (2 * 200 * 15 + 170 * 10) * 250 / 1e3
print("welded 200 x 200 x 10 x 15:", [squash * share for share in (0.005, 1.01 * 0.78, 1.01)], "kN")
print("square tube 220 x 8 of 235 MPa with C30:", ((220**2 - 204**2) * 235 + 204**2 * 30) / 1e3, "kN")
