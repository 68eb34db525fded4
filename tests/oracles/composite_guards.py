"""Values for the examples that stand at the guards of composite members and checks, in N, mm and °C."""

from math import pi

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
