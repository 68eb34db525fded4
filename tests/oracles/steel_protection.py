"""Sizing protection, and conduction through thick protection, in N, mm, min and °C.

Run it in this folder. It needs NumPy and SciPy, and nothing of Clausula.
"""

from functools import partial
from math import ceil, exp

import numpy as np
from scipy.integrate import solve_ivp
from steel_member import HEB_200, IPE_300, K_Y, Rolled, bare, between, factor, gas, heat, root

IPE_200, HEB_120 = Rolled(200, 100, 5.6, 8.5, 12), Rolled(120, 120, 6.5, 11, 12)
FIBRE, GYPSUM, SILICATE = (0.12, 300, 1200), (0.2, 800, 1700), (0.15, 600, 1200)  # W/mK, kg/m³, J/kgK
CONCRETE = 1.5, 2300, 1700


def steel_heat(theta):
    return heat(theta) if theta < 900 else 650


def contour(section, covered=0):
    return 1000 * (section.outline - covered) / section.area


def boxed(section):
    return 2000 * (section.b + section.h) / section.area


def lumped(exposed, thickness, minutes, material, conductivity=None):
    """Eq 4.27. `conductivity` is a function of the mean of the gas and steel temperatures."""
    (constant, density, specific), d_p, theta = material, thickness / 1000, 20
    for step in range(minutes * 12):
        hot, steel = gas(step / 12), 7850 * steel_heat(theta)
        phi = specific * density * d_p * exposed / steel
        conducts = conductivity((hot + theta) / 2) if conductivity else constant
        gain = conducts * exposed * (hot - theta) * 5 / (d_p * steel * (1 + phi / 3))
        theta += max(0, gain - (exp(phi / 10) - 1) * (gas((step + 1) / 12) - hot))
    return theta


def _rates(exposed, thickness, material, slices, specific_heat):
    conducts, density, specific = material
    width = thickness / 1000 / slices

    def rates(second, theta):
        flux = conducts * -np.diff([gas(second / 60), *theta]) / width
        held = np.full(slices, density * specific * width)
        held[-1] = held[-1] / 2 + 7850 * specific_heat(theta[-1]) / exposed
        return (flux - [*flux[1:], 0]) / held

    return rates


def conducted(exposed, thickness, minutes, material, specific_heat=steel_heat):
    """Through 80 slices, by an adaptive stiff integrator."""
    rates = _rates(exposed, thickness, material, 80, specific_heat)
    return solve_ivp(rates, (0, minutes * 60), np.full(80, 20.0), "BDF", rtol=1e-7, atol=1e-6).y[-1, -1]


def sliced(exposed, thickness, minutes, material, specific_heat=steel_heat):
    """Through five slices, in forward steps of 5 s."""
    rates, theta = _rates(exposed, thickness, material, 5, specific_heat), np.full(5, 20.0)
    for second in range(0, minutes * 60, 5):
        theta = theta + 5 * rates(second, theta)
    return theta[-1]


def least(heating, exposed, minutes, material, critical, low=2, high=120):
    return root(lambda thickness: heating(exposed, thickness, minutes, material) - critical, low, high)


def column_fails(section, f_y, length, force):
    return root(lambda theta: section.buckling(f_y, length, theta) - force, 20, 800)


def stack(needed, boards):
    """The thinnest build-up, by trying every count of each board."""
    first, second = boards
    totals = (n * first + m * second for n in range(ceil(needed / first) + 1) for m in range(ceil(needed / second) + 1))
    return min(total for total in totals if total >= needed)


if __name__ == "__main__":
    critical = column_fails(HEB_200, 275, 3000, 500e3)
    print(
        "HEB 200, 500 kN: theta_cr", critical, "A_p/V", contour(HEB_200), boxed(HEB_200), "m²/m", HEB_200.outline / 1000
    )
    print("  cold under 2500 kN", 2500e3 / HEB_200.buckling(275, 3000, 20))
    hot = bare(HEB_200, 15)[-1]
    print(
        "  bare at R15",
        hot,
        "400 kN",
        400e3 / HEB_200.buckling(275, 3000, hot),
        "over 500, 540, 600",
        hot / 500,
        hot / 540,
        hot / 600,
    )
    for minutes, theta in ((30, critical), (90, critical), (90, 500), (240, critical)):
        print(f"  fibre, R{minutes} at {theta:.1f}", least(lumped, contour(HEB_200), minutes, FIBRE, theta))
    print("  fibre at R90: 17, 16 and 20 mm", *(lumped(contour(HEB_200), it, 90, FIBRE) for it in (17, 16, 20)))
    for name, material in (("gypsum", GYPSUM), ("silicate", SILICATE)):
        needed = least(lumped, boxed(HEB_200), 120, material, critical)
        print(
            f"  {name} at R120",
            needed,
            "stacks",
            stack(needed, (12.5, 15)),
            stack(needed, (10, 13)),
            stack(needed, (6, 25)),
        )
    print("  fibre cement, R15 at 540", least(lumped, boxed(HEB_200), 15, (0.15, 800, 1200), 540, 0.5))
    curve = partial(between, (0, 400, 1200), (0.08, 0.12, 0.28))
    print("  rising conductivity, 20 mm at 60 min", lumped(contour(HEB_200), 20, 60, FIBRE, curve))
    beam = root(lambda theta: IPE_300.w_pl * 275 * factor(K_Y, theta) / 0.85 - 60e6, 400, 800)
    print("IPE 300 under a slab, 60 kNm: theta_cr", beam, "A_p/V", contour(IPE_300, 150))
    tie = root(lambda theta: HEB_200.area * 275 * factor(K_Y, theta) - 900e3, 400, 800)
    print("HEB 200 as a tie, 900 kN: theta_cr", tie)
    print("IPE 200 in 37.5 mm of gypsum: phi", 800 * 1700 * 0.0375 * boxed(IPE_200) / (7850 * steel_heat(20)))
    for minutes in (60, 120):
        for law in (steel_heat, lambda _theta: 600):
            found = (heating(boxed(IPE_200), 37.5, minutes, GYPSUM, law) for heating in (conducted, sliced))
            print(f"  {minutes} min, c = {law(20):.0f} at first", *found)
    print("  50 mm at 120 min, c = 600", sliced(boxed(IPE_200), 50, 120, GYPSUM, lambda _theta: 600))
    print("  for 500 °C at R120", least(sliced, boxed(IPE_200), 120, GYPSUM, 500, 20))
    print("200 1/m, 10 mm of gypsum at 30 min", sliced(200, 10, 30, GYPSUM), conducted(200, 10, 30, GYPSUM))
    print("HEB 120 in 107.6 mm of concrete at 240 min", conducted(contour(HEB_120), 107.6, 240, CONCRETE))
    print("five slices less 80, between 300 and 750 °C:")
    cases = [
        (a, d, t, m) for a in (100, 200, 350) for d in (30, 50, 80) for t in (60, 120, 240) for m in (GYPSUM, SILICATE)
    ]
    thick = [case for case in cases if case[3][1] * case[3][2] * case[1] / 1000 * case[0] / (7850 * steel_heat(20)) > 3]
    gaps = [sliced(*case) - exact for case in thick if 300 <= (exact := conducted(*case)) <= 750]
    print(" ", len(gaps), "cases, from", min(gaps), "to", max(gaps))
