"""Print the accuracy and convergence tables of docs/conduction.md. Run: python benchmarks/conduction.py"""

import sys
from collections.abc import Iterable
from pathlib import Path

import numpy as np

sys.path.insert(0, str(Path(__file__).resolve().parent.parent / "tests"))
sys.path.insert(0, str(Path(__file__).resolve().parent.parent / "tests" / "numerics"))

from test_conduction import SFPE_6, SFPE_7, SFPE_8, constant, falling, sfpe_6, sfpe_square


def row(label: str, numbers: Iterable[float]) -> None:
    print(f"| {label} | " + " | ".join(f"{number:.2f}" for number in numbers) + " |")


def main() -> None:
    print("Greatest difference from the published values, K: centre, mid-side, corner")
    row("6", [max(abs(sfpe_6(time) - centre) for time, centre in SFPE_6.items())])
    for case, law, published in (("7", constant(1.0), SFPE_7), ("8", falling, SFPE_8)):
        differences = [np.subtract(sfpe_square(law, minutes), values) for minutes, values in published.items()]
        row(case, np.abs(differences).max(axis=0))
    print("Case 8 at 60 min, degC, by mesh (step 10 s)")
    for mesh in (10, 5, 2.5, 1.25):
        row(f"{mesh} mm", sfpe_square(falling, 60, mesh=mesh / 1000))
    print("Case 8 at 60 min, degC, by step (mesh 5 mm)")
    for step in (120, 60, 30, 15, 7.5):
        row(f"{step} s", sfpe_square(falling, 60, step=step))


if __name__ == "__main__":
    main()
