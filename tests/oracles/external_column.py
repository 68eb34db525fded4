"""A column outside a facade with natural draught and a wall above: EN 1991-1-2 Annex B and Anejo 23 Appendix B.

Windows are (width, height, centre). Points are (out from the wall, along it, up from the window heads), in metres.
Configuration factors come from a contour integral, not from the formulas of Annex G.
"""

from itertools import pairwise
from math import acos, ceil, dist, exp, floor, pi, sqrt

SIGMA = 5.67e-8
ORIGIN = (0, 0, 0)


def dot(a, b):
    return sum(p * q for p, q in zip(a, b, strict=True))


def view(point, normal, corners):
    """The factor of a flat polygon, less the part that lies behind the face."""
    rays = [[c - p for c, p in zip(corner, point, strict=True)] for corner in corners]
    seen = []
    for a, b in pairwise([*rays, rays[0]]):
        da, db = dot(a, normal), dot(b, normal)
        if da >= 0:
            seen.append(a)
        if da * db < 0:
            seen.append([p + (q - p) * da / (da - db) for p, q in zip(a, b, strict=True)])
    total = 0
    for a, b in pairwise(seen + seen[:1]):
        cross = (a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0])
        if size := dist(cross, ORIGIN):
            total += acos(dot(a, b) / dist(a, ORIGIN) / dist(b, ORIGIN)) * dot(cross, normal) / size
    return abs(total) / (2 * pi)


def emissivity(thickness):
    return 1 - exp(-0.3 * thickness)


class Column:
    def __init__(self, room, load, windows, s, y, d_1, d_2):
        width, depth, height = room
        self.windows, self.s, self.y, self.d_1, self.d_2 = windows, s, y, d_1, d_2
        a_v, w_t = sum(w * h for w, h, _ in windows), sum(w for w, _, _ in windows)
        self.h = h = sum(w * h * h for w, h, _ in windows) / a_v
        a_f = width * depth
        a_t = 2 * a_f + 2 * height * (width + depth)
        o, omega = a_v * sqrt(h) / a_t, a_f * load / sqrt(a_v * a_t)
        q = min(a_f * load / 1200, 3.15 * (1 - exp(-0.036 / o)) * a_v * sqrt(h * width / depth))
        self.fire = 6000 * (1 - exp(-0.1 / o)) * sqrt(o) * (1 - exp(-0.00286 * omega)) + 293.15
        self.tip = h * (2.37 * (q / (a_v * 0.45 * sqrt(9.81 * h))) ** (2 / 3) - 1)
        rise = 520 / (1 - 0.4725 * (self.tip + h / 2) * w_t / q)
        self.mouth, self.flame = rise + 293.15, rise * (1 - 0.4725 * h / 2 * w_t / q) + 293.15
        self.alpha = 4.67 * (2 / (d_1 + d_2)) ** 0.4 * (q / a_v) ** 0.6

    def faces(self, level):
        s, y, d_1, d_2 = self.s, self.y, self.d_1, self.d_2
        share = 2 * (d_1 + d_2)
        for sign in (-1, 1):
            yield (s, y + sign * d_2 / 2, level), (0, sign, 0), d_1 / share
            yield (s + sign * d_1 / 2, y, level), (sign, 0, 0), d_2 / share

    def window_factor(self, window, level):
        w, h, y = window
        corners = [(0, y - w / 2, 0), (0, y + w / 2, 0), (0, y + w / 2, -h), (0, y - w / 2, -h)]
        return sum(share * view(point, normal, corners) for point, normal, share in self.faces(level))

    def balance(self, radiation, air):
        t = 2000
        for _ in range(60):
            t -= (SIGMA * t**4 + self.alpha * (t - air) - radiation) / (4 * SIGMA * t**3 + self.alpha)
        return t - 273

    def engulfed(self, window, level=0):
        """Eq B.2 and B.18. The wind carries the flame sideways by up to s, unless the column is wholly before it."""
        w, _, centre = window
        offset = abs(self.y - centre)
        if offset + self.d_2 / 2 > w / 2:
            offset = max(0, offset - self.s)
        e_1, e_2 = (emissivity(min(w, max(0, (w - self.d_2) / 2 + sign * offset))) for sign in (-1, 1))
        e_3, e_4 = emissivity(self.s - self.d_1 / 2), emissivity(max(0, 2 * self.h / 3 - self.s - self.d_1 / 2))
        flame = ((e_1 + e_2) * self.d_1 + e_4 * self.d_2) * self.flame**4 + e_3 * self.d_2 * self.mouth**4
        opening = self.window_factor(window, level) * (1 - (e_1 + e_2 + e_3) / 3) * self.fire**4
        return self.balance(SIGMA * (flame / (2 * (self.d_1 + self.d_2)) + opening), self.flame)

    def between(self, level):
        """Eq B.1 and B.7, with the flames square to the wall. A flame is at least 1 mm from the face that sees it."""
        flux = sum(self.window_factor(window, level) for window in self.windows) * self.fire**4
        for sign in (-1, 1):
            side = [(w, y) for w, _, y in self.windows if sign * (y - self.y) > 0]
            for point, normal, share in self.faces(level) if side else ():
                clear = max(0.001, min(sign * (y - point[1]) - w / 2 for w, y in side))
                y, out = point[1] + sign * clear, 2 * self.h / 3
                corners = [(0, y, 0), (out, y, 0), (out, y, self.tip), (0, y, self.tip)]
                flux += share * view(point, normal, corners) * emissivity(sum(w for w, _ in side)) * self.flame**4
        return self.balance(SIGMA * flux, 293)

    def hottest_between(self):
        return max((self.between(k / 10), k / 10) for k in range(floor(-10 * self.h), ceil(10 * self.tip) + 1))


def show(name, column, levels=()):
    print(name)
    print("  between openings: {:.3f} degC at {} m".format(*column.hottest_between()))
    for window in column.windows:
        found = (f"{column.engulfed(window, z):.3f} degC from {z} m" for z in (0, -window[1] / 2, *levels))
        print(f"  in the flame of {window}:", ", ".join(found))


if __name__ == "__main__":
    for pier in (0.4, 0.3, 0.2, 0, 1.6):
        pair = [(3, 1.8, 4.5 - pier / 2), (3, 1.8, 7.5 + pier / 2)]
        show(f"pier of {pier} m", Column((12, 7, 3), 550, pair, 0.6, 6, 0.3, 0.3))
    narrow = Column((12, 7, 3), 550, [(3, 1.8, 4.3), (3, 1.8, 7.7)], 0.6, 6, 0.3, 0.3)
    print(f"pier of 0.4 m, between openings at the window head: {narrow.between(0):.3f} degC")
    unequal = [(0.8, 1.5, 5.1), (4, 1.8, 8.6)]
    show("a wide window beyond a narrow one", Column((12, 7, 3), 550, unequal, 0.6, 6, 0.3, 0.3))
    show("centred on one window", Column((8, 6, 3), 600, [(3, 2, 0)], 0.6, 0, 0.3, 0.3), (-0.4, -1.9))
    # k_y of table 3.1 at 622 degC, and W_pl of an IPE 300 in S275, with no factor for a cooler top flange.
    print(f"utilisation under 60 kNm: {60 / ((0.47 - 0.22 * 0.24) * 628.4 * 0.275):.4f}")
