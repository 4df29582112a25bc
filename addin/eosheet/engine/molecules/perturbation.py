"""A fluid as hard spheres and a perturbation, in reduced units.

This is the first-order theory of Weeks, Chandler and Andersen. The equations are numbered as in
Goin, Mo and Starling, whose y is the packing fraction η of the hard spheres.
"""

import math
from typing import NamedTuple

import numpy as np

from eosheet.engine.memory import kept
from eosheet.engine.molecules.hard_spheres import DENSEST, cavity_function, kinks, verlet_weis
from eosheet.engine.molecules.pair import FARTHEST, GRID, NEAREST, Pair
from eosheet.engine.molecules.virial import HOTTEST
from eosheet.engine.numerics.brackets import bracket_and_solve
from eosheet.engine.numerics.differences import slope
from eosheet.engine.numerics.quadrature import Curve, nodes_between, resolve, to_infinity
from eosheet.errors import NoSolution, suppress_no_solution

TOLERANCE, TAIL_TOLERANCE = 1e-13, 1e-10  # z′ is a difference of integrals, and loses 4 digits
ZOOMS, ZOOM_POINTS = 12, 33  # each look at the well's bottom is 16 times closer
SEARCH_FACTOR = 1.02  # between trial diameters: density seldom shifts one by more


class Split(NamedTuple):
    """A potential, cut at the bottom of its well. One without a well is all repulsion."""

    pair: Pair
    r_min: float
    depth: float

    def repulsion(self, r: np.ndarray) -> np.ndarray:
        return np.where(r < self.r_min, self.pair(r) + self.depth, 0.0)  # Eq 5

    def perturbation(self, r: np.ndarray) -> np.ndarray:
        return np.where(r < self.r_min, 0.0 - self.depth, self.pair(r))  # Eq 6

    def integral(self, integrand: Curve, start: float, *cuts: float) -> float:
        """From `start` to infinity. The integrand may jump at the cuts, and where u does."""
        edges = np.union1d(self.pair.shape.edges, [start, self.r_min, *cuts])
        pieces = resolve(integrand, edges[(start <= edges) & (edges <= FARTHEST)], TOLERANCE)
        return to_infinity(pieces, TAIL_TOLERANCE)


@kept(256)
def split(pair: Pair) -> Split:
    edges = np.union1d(pair.shape.edges, GRID)
    r = nodes_between(edges[:-1], edges[1:]).ravel()
    for _ in range(ZOOMS):
        at = pair(r).argmin()
        lowest, beside = r[at], r[max(at - 1, 0) : at + 2]
        r = np.union1d(np.linspace(beside[0], beside[-1], ZOOM_POINTS), [lowest])
    depth = -pair.energy(lowest)
    return Split(pair, float(lowest), depth) if depth > 0 else Split(pair, math.inf, 0.0)


def diameter(parts: Split, T: float, rho: float) -> float:
    """Eq 8: the hard spheres whose Helmholtz energy is, to first order, that of the repulsion."""
    if T > HOTTEST:
        raise NoSolution(f"T* = {T:.9g} must be at most {HOTTEST:g}")

    def exponent(r: np.ndarray) -> np.ndarray:
        with np.errstate(over="ignore"):
            return -parts.repulsion(r) / T

    def imbalance(d: float) -> float:
        """The left side of Eq 8 less the right."""
        eta = math.pi / 6 * rho * d**3
        y = cavity_function(eta)

        def integrand(r: np.ndarray) -> np.ndarray:
            x = exponent(r)
            return r * r * y(r / d) * np.where(r < d, np.exp(x), np.expm1(x))

        return parts.integral(integrand, 0, *d * kinks(eta))

    # At zero density y is 1, and d³ is the repulsion's B2*.
    dilute = float(np.cbrt(-3 * parts.integral(lambda r: r * r * np.expm1(exponent(r)), 0)))
    if dilute < 2 * NEAREST:
        raise NoSolution("u(r) has no repulsion for hard spheres to stand for")
    if not rho:
        return dilute
    largest = (6 * DENSEST / (math.pi * rho)) ** (1 / 3)
    with suppress_no_solution():
        return bracket_and_solve(imbalance, min(dilute, largest), SEARCH_FACTOR, ceiling=largest)
    raise NoSolution(
        f"at T* = {T:.9g} and rho* = {rho:.9g} the hard spheres would have a packing fraction "
        f"above {DENSEST}"
    )


def first_order_energy(parts: Split, eta: float, d: float) -> float:
    """The second term of Eq 7, for one particle. In it 2πρ = 12η/d³."""

    def integrand(r: np.ndarray) -> np.ndarray:
        return r * r * verlet_weis(r / d, eta) * parts.perturbation(r)

    return 12 * eta / d**3 * parts.integral(integrand, d, *d * kinks(eta))


def z_prime(parts: Split, eta: float, d: float) -> float:
    """Eq 13, whose bracket is the derivative of η ∫ r² g u dr, taken at a fixed d."""
    return d**3 * slope(lambda change: first_order_energy(parts, eta * (1 + change), d))
