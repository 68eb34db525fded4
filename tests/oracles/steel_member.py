"""Steel members with given results, slender webs and loads as forces, in N, mm, min and °C."""

from itertools import pairwise
from math import exp, log, log10, pi, sqrt

TEMPERATURES = (20, 100, 200, 300, 400, 500, 600, 700, 800)
K_Y = (1, 1, 1, 1, 1, 0.78, 0.47, 0.23, 0.11)
K_E = (1, 1, 0.9, 0.8, 0.7, 0.6, 0.31, 0.13, 0.09)
K_P02 = (1, 1, 0.89, 0.78, 0.65, 0.53, 0.30, 0.13, 0.07)


def between(xs, ys, x):
    (x0, y0), (x1, y1) = next(pair for pair in pairwise(zip(xs, ys, strict=True)) if x <= pair[1][0])
    return y0 + (y1 - y0) * (x - x0) / (x1 - x0)


def factor(column, theta):
    return between(TEMPERATURES, column, theta)


def root(function, low, high):
    for _ in range(50):
        middle = (low + high) / 2
        low, high = (middle, high) if (function(middle) > 0) == (function(low) > 0) else (low, middle)
    return low


class Rolled:
    """An I section, integrated in strips across its depth."""

    def __init__(self, h, b, t_w, t_f, r):
        self.h, self.b, self.t_w, self.web = h, b, t_w, h - 2 * t_f - 2 * r
        self.outline = 2 * h + 4 * b - 2 * t_w - (8 - 2 * pi) * r
        self.area = self.i_z = self.w_pl = 0
        for strip in range(h * 100):
            z = (strip + 0.5) / 200
            rise = max(0, z - self.web / 2)
            width = b if rise > r else t_w + 2 * (r - sqrt(r**2 - rise**2))
            self.area += width / 100
            self.i_z += width**3 / 1200
            self.w_pl += width * z / 100

    def effective_area(self, f_y):
        slenderness = self.web / self.t_w / (28.4 * sqrt(235 / f_y) * 2)
        return self.area - self.web * self.t_w * (1 - (slenderness - 0.22) / slenderness**2)

    def buckling(self, f_y, length, theta, area=None):
        """Eq 4.5; with an effective area, Appendix E."""
        k, area = factor(K_P02 if area else K_Y, theta), area or self.area
        slenderness = sqrt(area * f_y * k / (pi**2 * 210000 * factor(K_E, theta) * self.i_z / length**2))
        phi = (1 + 0.65 * sqrt(235 / f_y) * slenderness + slenderness**2) / 2
        return area * k * f_y / (phi + sqrt(phi**2 - slenderness**2))


def gas(minute):
    return 20 + 345 * log10(8 * minute + 1)


def heat(theta):
    if theta < 600:
        return 425 + 0.773 * theta - 1.69e-3 * theta**2 + 2.22e-6 * theta**3
    return 666 + 13002 / (738 - theta) if theta < 735 else 545 + 17820 / (theta - 731)


def bare(section, minutes):
    shadowed, curve = 0.9 * 2000 * (section.b + section.h) / section.area, [20]
    for step in range(minutes * 12):
        hot, theta = gas(step / 12), curve[-1]
        flux = 25 * (hot - theta) + 0.7 * 5.67e-8 * ((hot + 273) ** 4 - (theta + 273) ** 4)
        curve.append(theta + shadowed * flux * 5 / (7850 * heat(theta)))
    return curve


def sprayed(section, thickness, minutes):
    """Under 0.12 W/mK, 350 kg/m³ and 1200 J/kgK."""
    exposed, d_p, theta = 1000 * section.outline / section.area, thickness / 1000, 20
    for step in range(minutes * 12):
        phi = 1200 * 350 * d_p * exposed / (7850 * heat(theta))
        gain = 0.12 * exposed * (gas(step / 12) - theta) * 5 / (d_p * 7850 * heat(theta) * (1 + phi / 3))
        theta += max(0, gain - (exp(phi / 10) - 1) * (gas((step + 1) / 12) - gas(step / 12)))
    return theta


def stainless_limits(alpha, psi, f_y=210):
    epsilon = sqrt(235 / f_y * 200 / 210)
    k_sigma = 8.2 / (1.05 + psi) if psi > 0 else 7.81 - 6.29 * psi + 9.78 * psi**2
    plastic = [top / (13 * max(alpha, 0.5) - 1) for top in (308, 320)]
    limits = zip((25.7, 26.7, 30.7), (*plastic, 15.3 * sqrt(k_sigma)), strict=True)
    return [max(pair) * epsilon for pair in limits]


HEB_200, IPE_300, IPE_500 = Rolled(200, 200, 9, 15, 18), Rolled(300, 150, 7.1, 10.7, 15), Rolled(500, 200, 10.2, 16, 21)

if __name__ == "__main__":
    curve = bare(HEB_200, 22)
    times, theta_a = [step / 12 for step in range(len(curve))], curve[180]
    failure = root(lambda theta: HEB_200.buckling(275, 3000, theta) - 400e3, 20, 800)
    print("HEB 200 at 15 min", theta_a, "over 500", theta_a / 500, "reached at", between(curve, times, 500))
    print("  400 kN:", 400e3 / HEB_200.buckling(275, 3000, theta_a), "fails at", between(curve, times, failure))
    print("  1000 kN:", 1000e3 / HEB_200.buckling(275, 3000, theta_a))
    print("IPE 300 at 500 °C after 60 min: d_p", root(lambda d_p: sprayed(IPE_300, d_p, 60) - 500, 10, 40))
    print("  under 20 mm", sprayed(IPE_300, 20, 60))
    plastic = IPE_300.w_pl * 275 / 1e6
    print("  protected under a slab at 680 °C", plastic * factor(K_Y, 680) / 0.85)
    print(
        "  52 kNm at 700 °C", 52 / plastic / 0.23, 700 / (39.19 * log(1 / (0.9674 * (52 / plastic) ** 3.833) - 1) + 482)
    )
    whole = IPE_500.effective_area(355)
    for force, theta, area in ((2500, 340, whole), (160, 780, 4000)):
        ratio = force * 1e3 / IPE_500.buckling(355, 2000, theta, area)
        print(f"IPE 500 by Appendix E, {force} kN at {theta} °C on {area:.0f} mm²", ratio)
    print("  4 % of A f_y", 0.04 * IPE_500.area * 0.355)
    for alpha, psi in ((1, -0.995), (0.7, -0.4), (0.4, 0.995)):
        print("stainless web", alpha, psi, stainless_limits(alpha, psi))
    for permanent, variable in ((370, 350), (12, 9)):
        in_fire = permanent + 0.3 * variable
        cold = (
            1.35 * permanent + 1.5 * variable,
            1.35 * permanent + 1.05 * variable,
            0.85 * 1.35 * permanent + 1.5 * variable,
        )
        print("eta_fi", in_fire / cold[0], "by 6.10a and b", in_fire / max(cold[1:]))
