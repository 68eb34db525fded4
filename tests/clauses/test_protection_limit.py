"""The derivation of the limit on phi: lumped heating against conduction through the protection.

Run as a script, it prints the table of docs/heating.md.
"""

import numpy as np
import pytest

import clausula

DENSITY = 7850.0
THICKNESS = 0.05
SECTION_FACTOR = 200.0
# lambda_p * A_p/V / d_p in W/m³K: from steel that stays cool for hours to steel that follows the gas.
CONDUCTANCES = np.geomspace(200, 12000, 8)
MINUTES = np.arange(4, 241, 4)


def carbon_steel_heat(theta):
    return np.select(
        [theta < 600, theta < 735, theta < 900],
        [
            425 + 0.773 * theta - 1.69e-3 * theta**2 + 2.22e-6 * theta**3,
            666 + 13002 / np.maximum(738 - theta, 1),
            545 + 17820 / np.maximum(theta - 731, 1),
        ],
        650.0,
    )


SPECIFIC_HEAT = {
    "anejo23/4.2.5.2": carbon_steel_heat,
    "cte-db-si/D.2.3": lambda theta: np.full_like(theta, 600.0),
}
GAS = {
    "standard": lambda minute: 20 + 345 * np.log10(8 * minute + 1),
    "table": lambda minute: 20 + 4.9 * minute,
}
RAMP = "0 min, 20 degC; 240 min, 1196 degC"


def by_conduction(capacity, specific_heat, gas, layers=16, step=5):
    """Steel temperatures [minute, conductance], with the outer face as hot as the gas and the steel lumped behind."""
    links = 2 * np.eye(layers) - np.eye(layers, k=1) - np.eye(layers, k=-1)
    links[-1, -1] = 1
    link = CONDUCTANCES * layers
    theta = np.full((len(link), layers), 20.0)
    found = []
    for second in range(step, MINUTES[-1] * 60 + 1, step):
        held = np.full_like(theta, capacity / layers / step)
        held[:, -1] = held[:, -1] / 2 + DENSITY * specific_heat(theta[:, -1]) / step
        heat = held * theta
        heat[:, 0] += link * gas(second / 60)
        matrix = link[:, None, None] * links + held[:, :, None] * np.eye(layers)
        theta = np.linalg.solve(matrix, heat[..., None])[..., 0]
        if second % (60 * MINUTES[0]) == 0:
            found.append(theta[:, -1])
    return np.array(found)


def shortfall(clause, phi, fire="standard"):
    """How much colder than conduction the clause's steel gets: at any time, and between 350 and 700 °C."""
    specific_heat = SPECIFIC_HEAT[clause]
    capacity = phi * DENSITY * float(specific_heat(np.array(20.0)))
    conductance, minutes = np.meshgrid(CONDUCTANCES, MINUTES)
    lumped = clausula.evaluate(
        f"{clause}:theta_a_t",
        protection="contour",
        A_p_V=f"{SECTION_FACTOR} 1/m",
        d_p=f"{THICKNESS} m",
        lambda_p=(conductance.ravel() * THICKNESS / SECTION_FACTOR, "W/m/K"),
        rho_p=f"{capacity / (1000 * THICKNESS * SECTION_FACTOR)} kg/m^3",
        c_p="1000 J/kg/K",
        t=(minutes.ravel(), "min"),
        phi_max=100,
        **({"fire_curve": RAMP} if fire == "table" else {}),
    ).value
    exact = by_conduction(capacity, specific_heat, GAS[fire]).ravel()
    colder = exact - np.ma.filled(lumped, np.nan)
    return colder.max(), colder[(exact >= 350) & (exact <= 700)].max()


@pytest.mark.parametrize("clause", SPECIFIC_HEAT)
def test_lumped_heating_is_safe_at_the_limit(clause):
    anywhere, where_members_fail = shortfall(clause, clausula.evaluate(f"{clause}:phi_max").value)
    assert anywhere < 5
    assert where_members_fail < 0


@pytest.mark.parametrize("clause", SPECIFIC_HEAT)
def test_lumped_heating_is_unsafe_soon_past_the_limit(clause):
    anywhere, where_members_fail = shortfall(clause, clausula.evaluate(f"{clause}:phi_max").value + 1)
    assert anywhere > 5
    assert where_members_fail > 0


def test_a_steadily_rising_table_needs_the_lower_limit():
    clause = "anejo23/4.2.5.2"
    limit = clausula.evaluate(f"{clause}:phi_max", fire="table").value
    assert shortfall(clause, limit, "table")[1] < 2
    assert shortfall(clause, limit + 0.5, "table")[1] > 10


if __name__ == "__main__":
    for phi in (1, 1.5, 2, 3, 4, 5, 7.9):
        found = [*(shortfall(clause, phi) for clause in SPECIFIC_HEAT), shortfall("anejo23/4.2.5.2", phi, "table")]
        cells = [f"{anywhere:+.0f} / {where_members_fail:+.0f}" for anywhere, where_members_fail in found]
        print(f"| {phi} | {' | '.join(cells)} |")
