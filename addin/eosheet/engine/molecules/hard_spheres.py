"""The radial distribution function of hard spheres of diameter 1."""

import math
from functools import cache
from typing import Any

import numpy as np
from numpy.polynomial import chebyshev, legendre

from eosheet.engine.memory import kept
from eosheet.engine.numerics.quadrature import DEGREE, NODES, TO_SERIES, Curve
from eosheet.errors import warn

FREEZING, DENSEST = 0.49, 0.6  # packing fractions: the second is as far as g(r) is offered
LAST_SHELL = 512  # g − 1 is below rounding long before
KINKS = 8  # past this many diameters, the kinks at whole ones are too slight to matter
CONTACT = 0.1  # the stretch of g, in diameters, from which its slope at contact is taken


def warn_if_frozen(eta: float) -> None:
    if eta > FREEZING:
        warn(f"eta = {eta:g} is above {FREEZING}, about where hard spheres freeze")


def hard_sphere_rdf(r: float, eta: float) -> float:
    return float(verlet_weis(r, eta)) if r >= 1 else 0.0


def verlet_weis(r: Any, eta: float) -> Any:
    """Verlet and Weis (1972): Percus-Yevick for slightly smaller spheres, raised near contact."""
    eta_w = eta * (1 - eta / 16)
    A_over_eta = 0.75 * eta_w * (1 - 0.7117 * eta_w - 0.114 * eta_w**2) / (1 - eta_w) ** 4
    mu = 24 * A_over_eta / percus_yevick(1, eta_w)
    x = mu * np.minimum(r - 1, 1e300)
    correction = A_over_eta * eta_w / r * np.exp(-x) * np.cos(x)
    return percus_yevick(r / smaller_diameter(eta), eta_w) + correction


def smaller_diameter(eta: float) -> float:
    return float((1 - eta / 16) ** (1 / 3))


def kinks(eta: float) -> np.ndarray:
    """The distances between which g is smooth, from contact outward."""
    return np.append(1, smaller_diameter(eta) * np.arange(2, KINKS))


def cavity_function(eta: float) -> Curve:
    """y = g exp(u/kT), which goes on smoothly inside the core.

    There ln y is a cubic, as Henderson and Grundke proposed. It joins g at contact in value and
    slope. At r = 0 it is the excess chemical potential over kT, and its slope is −6η g(1).
    """
    near = verlet_weis(1 + CONTACT * (NODES + 1) / 2, eta)
    contact = near[0]
    slope = chebyshev.chebval(-1, chebyshev.chebder(np.log(near) @ TO_SERIES)) * 2 / CONTACT
    a0, a1 = eta * (8 - 9 * eta + 3 * eta**2) / (1 - eta) ** 3, -6 * eta * contact
    rise, turn = math.log(contact) - a0 - a1, slope - a1
    cubic = [turn - 2 * rise, 3 * rise - turn, a1, a0]

    def y(r: np.ndarray) -> np.ndarray:
        inside = np.exp(np.polyval(cubic, np.minimum(r, 1)))
        return np.where(r < 1, inside, verlet_weis(np.maximum(r, 1), eta))

    return y


def percus_yevick(r: Any, eta: float) -> Any:
    shell, within = np.divmod(np.minimum(r, LAST_SHELL - 1), 1)
    series = shells(eta)[shell.astype(int)]
    return 1 + chebyshev.chebval(2 * within - 1, np.moveaxis(series, -1, 0), tensor=False) / r


@kept(64)
def shells(eta: float) -> np.ndarray:
    """The series of y = r (g − 1) between each pair of whole diameters.

    In Baxter's form of the equation, y(r) = 12η ∫ Q(t) y(r − t) dt over 0 < t < 1, and y = −r
    in the core. So each shell is the same linear map of the one before.
    """
    Q = 6 * eta / (1 - eta) ** 2 * np.array([1 + 2 * eta, -3 * eta])  # 12η Q(t), in its two terms
    this_shell, shell_before = integrals_over_shells() @ Q
    step = np.linalg.solve(np.eye(DEGREE + 1) - this_shell, shell_before).T
    series = np.array([-(NODES + 1) / 2 @ TO_SERIES])
    while len(series) < LAST_SHELL:  # each pass doubles the number of shells
        series, step = np.vstack([series, series @ step]), step @ step
    return series


@cache
def integrals_over_shells() -> np.ndarray:
    """The maps from the series of y to that of ∫ q(t) y(r − t) dt, for q = t² − 1 and t − 1.

    The first pair is the part where r − t lies in r's own shell, and the second in the one before.
    """
    x = (NODES[:, None] + 1) / 2
    nodes, weights = legendre.leggauss(DEGREE)

    def integral(low: np.ndarray, high: np.ndarray, shells_back: int) -> np.ndarray:
        t = low + (high - low) * (nodes + 1) / 2
        q = np.array([t * t - 1, t - 1]) * (high - low) / 2 * weights
        basis = chebyshev.chebvander(2 * (x - t + shells_back) - 1, DEGREE)
        return np.asarray(np.einsum("ij,qit,itk->jkq", TO_SERIES, q, basis))

    return np.array([integral(0 * x, x, 0), integral(x, 1 + 0 * x, 1)])
