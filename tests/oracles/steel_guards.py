"""The borders of the guards on given values in Anejo 23, and the values on either side, in N, mm and °C.

Factors come from tables 3.1, C.1, D.1 and E.1.
"""

from math import pi, sqrt

from external_column import SIGMA, Column, emissivity, view

F_Y = 250
GAMMA_M0, GAMMA_M2 = 1.05, 1.25


def show(name, **values):
    print(f"{name}:", ", ".join(f"{key} = {value:.8g}" for key, value in values.items()))


def welded_i(h=200, b=120, t=10):
    web = h - 2 * t
    area = 2 * b * t + web * t
    i_y, i_z = (b * h**3 - (b - t) * web**3) / 12, (2 * t * b**3 + web * t**3) / 12
    n = area * F_Y / 1e3
    m_y, m_z = (b * t * (h - t) + t * web**2 / 4) * F_Y / 1e6, (t * b**2 / 2 + web * t**2 / 4) * F_Y / 1e6
    v_z, v_y = (part * F_Y / sqrt(3) / 1e3 for part in (web * t, 2 * b * t))
    e_y, e_z = 2 * i_y / h * F_Y / 1e6, 2 * i_z / b * F_Y / 1e6
    show("1.01 of plastic", N=1.01 * n, M_y=1.01 * m_y, M_z=1.01 * m_z, V_z=1.212 * v_z, V_y=1.212 * v_y)
    show("the same in 1.4301", N=1.01 * area * (210 + 0.26 * (520 - 210)) / 1e3)
    show("the same, hot", N_600=1.01 * 0.47 * n, N_500=1.01 * 0.78 * n, M_600=1.01 * 0.47 * m_y / (0.7 * 0.85))
    for share in (0.002, 0.005):
        show(f"{share} of the section", N=share * n, M_y=share * e_y, M_z=share * e_z, V=share * n / 3)
    show("solid outline, cm", A=b * h / 1e2, I_y=b * h**3 / 12e4, I_z=h * b**3 / 12e4, I_w=(b * h) ** 3 / 48e6)
    show("its moduli, cm", pl_y=b * h**2 / 4e3, pl_z=h * b**2 / 4e3, el_y=b * h**2 / 6e3, el_z=h * b**2 / 6e3)
    hollow = (b - 2 * t) * web * (web**2 + (b - 2 * t) ** 2)
    show("I_t, cm", open=area * t**2 / 1e4, box=1.01 * (b * h * (h**2 + b**2) - hollow) / 12e4)
    show("at 600 degC", V_z=0.47 * v_z, V_y=0.47 * v_y, N_b=0.5 * 0.47 * n, M_cr_border=100 * m_y)
    for name, about_y, about_z in (("class 2", m_y, m_z), ("class 3", e_y, e_z)):
        y, z = 0.47 * about_y, 0.47 * about_z
        show(f"{name} at 600 degC", M_y=y, M_z=z, M_y_kappa=y / 0.7, M_b=0.5 * y)
    show("class 4 at 600 degC", u=60e3 / (0.5 * 4000 * 0.30 * F_Y))


def angle(h=150, b=100, area=2400):
    n = 1.01 * area * F_Y / 1e3
    show("angle", M_y=n * h / 2e3, M_z=n * b / 2e3, V=n / sqrt(3))


def slender_box(h=400, b=300, t_w=15, t_f=6, effective=14000, length=3000):
    """Appendix E at 500 °C, under 10 kN."""
    i_z = (h * b**3 - (h - 2 * t_f) * (b - 2 * t_w) ** 3) / 12
    squash = effective * 0.53 * F_Y
    slenderness = sqrt(squash / (pi**2 * 210000 * 0.6 * i_z / length**2))
    phi = (1 + 0.65 * sqrt(235 / F_Y) * slenderness + slenderness**2) / 2
    show("slender box", u=10e3 * (phi + sqrt(phi**2 - slenderness**2)) / squash)


def joints():
    """With gamma_M_fi = 1.25, unless a bolt is named."""
    cold = 100 * GAMMA_M2 / 1.25
    show("bolt of 100 kN at 500 degC", cold=cold, hot=1.01 * 0.55 * cold)
    shear = 0.6 * 800 * 245 / 1e3
    show("M20 8.8 in shear at 500 degC", cold=shear, hot=1.01 * 0.55 * shear)
    cold = 1000 * GAMMA_M2 / 1.25
    show("fillet weld of 1000 kN/m at 500 degC", cold=cold, hot=1.01 * 0.627 * cold)
    cold = 1000 * GAMMA_M0 / 1.25
    show("butt weld of 1000 kN", cold=cold, at_700=1.01 * 0.23 * cold, at_705=1.01 * (0.13 - 0.05 * 0.056) * cold)


def beside_flames(column, level):
    """Eq B.1 and B.7 with one window to a side, whose flame is square to the wall or turned 45° towards the column."""
    flux, out = 0, 2 * column.h / 3
    for window in column.windows:
        w, _, centre = window
        sign = 1 if centre > column.y else -1
        edge, factors = centre - sign * w / 2, []
        for end in (edge, edge - sign * out):
            corners = [(0, edge, 0), (out, end, 0), (out, end, column.tip), (0, edge, column.tip)]
            factors.append(sum(share * view(point, normal, corners) for point, normal, share in column.faces(level)))
        flux += column.window_factor(window, level) * column.fire**4 + max(factors) * emissivity(w) * column.flame**4
    return column.balance(SIGMA * flux, 293)


def external_columns():
    near, far = (0.8, 1.5, 5.1), (4, 1.8, 9.6)
    column = Column((12, 7, 3), 550, [near, far], 0.6, 6, 0.3, 0.3)
    still = column.hottest_between()[0]
    show("one flame in reach", head=column.engulfed(near), middle=column.engulfed(near, -0.75), still=still)
    column = Column((12, 7, 3), 550, [(3, 1.8, 3.3), (3, 1.8, 8.7)], 0.6, 6, 0.3, 0.3)
    hottest = max(beside_flames(column, k / 10) for k in range(-18, 39))
    show("no flame in reach", low=beside_flames(column, -1.5), hottest=hottest)


if __name__ == "__main__":
    welded_i()
    angle()
    slender_box()
    joints()
    external_columns()
