"""The yardstick: SymPy's Beam solves variants of table 5.1, and Matplotlib plots only Q and M to PDF.

Usage: sympy_beam.py COUNT FOLDER
"""

import csv
import sys
from pathlib import Path

import matplotlib

matplotlib.use("pdf")
import matplotlib.pyplot as plt
import numpy as np
from sympy import Piecewise, Rational, lambdify, symbols
from sympy.physics.continuum_mechanics.beam import Beam

TABLE: Path = Path(__file__).resolve().parent.parent / "fixtures" / "table-5-1.csv"


def plot(row: list[str], shift: int, path: Path) -> None:
    """Scheme 0. `shift` moves the couple, so that SymPy's cache meets no beam twice."""
    force, couple, load, a, b, c, d = (Rational(cell) for cell in row[1:8])
    length = a + b + c + d
    beam = Beam(length, *symbols("E I"))
    reactions = beam.apply_support(0, "pin"), beam.apply_support(length, "roller")
    beam.apply_load(-load, 0, 0, end=a)
    beam.apply_load(-force, a + b, -1)
    beam.apply_load(couple, a + b + c + Rational(shift, 20), -2)
    beam.solve_for_reaction_loads(*reactions)
    places = np.linspace(0, float(length), 400)[1:-1]
    figure, axes = plt.subplots(2, sharex=True)
    for axis, curve in zip(axes, (beam.shear_force(), beam.bending_moment())):
        axis.plot(places, lambdify(beam.variable, curve.rewrite(Piecewise), "numpy")(places))
    figure.savefig(path)
    plt.close(figure)


def main() -> None:
    count, folder = int(sys.argv[1]), Path(sys.argv[2])
    folder.mkdir(parents=True, exist_ok=True)
    rows = list(csv.reader(TABLE.read_text().splitlines()))[1:]
    for number in range(count):
        plot(rows[number % len(rows)], number // len(rows), folder / f"{number}.pdf")


if __name__ == "__main__":
    main()
