"""One composition at an array of temperatures. A root is NaN wherever a state must be solved alone.

A cubic has its roots in closed form. For any other equation a few isotherms are scanned in full.
Where two neighbours both rise firmly, so do all between them, and that brackets each root.
"""

import math
from functools import cache
from typing import NamedTuple

import numpy as np

from eosheet.engine.mixtures.equation.isothermal import TIE, Isothermal
from eosheet.engine.mixtures.equation.mixture import Mixture
from eosheet.engine.mixtures.equation.wild_loops import rising
from eosheet.engine.numerics.attempts import attempt, only_if
from eosheet.engine.numerics.brackets import newton_on_arrays
from eosheet.engine.numerics.elementary import Value
from eosheet.engine.pure.equation.cubic import is_within_precision
from eosheet.engine.pure.surface.isotherm import NEAR_LIMIT, PRESSURE, Isotherm
from eosheet.engine.pure.surface.residuals import Residuals
from eosheet.engine.states.flash import PhaseChoice

SPACING = 0.025  # in ln T, of the isotherms that are scanned
FIRM = 0.05  # ∂p/∂ρ. Between neighbours it sags by far less
FEW = 3  # fewer states between two neighbours are quicker one by one


class Firm(NamedTuple):
    """An isotherm rises firmly up to `vapor_end`, and again over the densities `rho`."""

    vapor_end: float
    rho: np.ndarray  # from 0, if it rises firmly throughout
    p: np.ndarray


def firm_parts(at: Isothermal, x: np.ndarray) -> Firm | None:
    if scan := at.scan(sums := at.sums(x)):
        rho, p, slope, vapor, liquid = scan.rho, scan.p, scan.slope, scan.vapor, scan.liquid
    else:
        isotherm = Isotherm(at.residuals(x, 0), at.own_T, at.limit(sums))
        _ = isotherm.edges  # which raises at a pole or a jump
        rho, p, slope, _curvature = isotherm.scan
        branches = rising(slope > 0)
        vapor, liquid = branches[0], branches[-1]
    firm = rising((slope > FIRM) & (rho < NEAR_LIMIT * rho[-1]))
    dense = [each for each in firm if liquid and liquid.start <= each.start < liquid.stop]
    if not (dense and firm[0].start == 0 < vapor.stop):
        return None
    vapor_end, last = rho.item(min(firm[0].stop, vapor.stop) - 1), dense[-1]
    if last.start:
        return Firm(vapor_end, rho[last], p[last])
    return Firm(vapor_end, np.append(0, rho[last]), np.append(0, p[last]))


def brackets(mixture: Mixture, x: np.ndarray, T: np.ndarray, P: np.ndarray) -> np.ndarray:
    """Rows of the vapor's end, the liquid's start and end, and a guess between those two."""
    scanned = cache(lambda k: attempt(firm_parts, Isothermal(mixture, math.exp(k * SPACING)), x))
    found, p = np.full((4, len(T)), np.nan), P / Isotherms(mixture, T).pressure_unit
    steps, shares = np.divmod(np.log(T) / SPACING, 1)
    for k in np.unique(steps).tolist():
        at = np.flatnonzero(steps == k)
        if len(at) >= FEW and (cold := scanned(k)) and (warm := scanned(k + 1)):
            found[0, at] = min(cold.vapor_end, warm.vapor_end)
            found[1, at] = max(cold.rho[0], warm.rho[0])
            found[2, at] = min(cold.rho[-1], warm.rho[-1])
            below, above = (np.interp(p[at], each.p, each.rho) for each in (cold, warm))
            found[3, at] = below + shares[at] * (above - below)
    return found


class Isotherms(Isothermal):
    """It has the `sums` and `residuals` of one composition, and so its properties."""

    own_T: Value

    def __init__(self, mixture: Mixture, T: Value) -> None:
        self.mixture, self.T, self.own_T = mixture, T, T / mixture.scale.T
        self.pressure_unit, self.cubic = mixture.scale.R * T * mixture.scale.rho, mixture.cubic

    def sums(self, x: np.ndarray, order: int = 0) -> list[Value]:
        if not self.mixture.kernels.warming_fluid:
            return x.tolist()
        _, *terms = self.mixture.pair_terms(order)(np.reshape(self.own_T, (-1, 1, 1)))
        weights = np.outer(x, x)
        return [(term * weights).sum(axis=(-2, -1)) for term in terms]

    def cubic_densities(self, P: np.ndarray, x: np.ndarray, wanted: PhaseChoice) -> np.ndarray:
        assert self.cubic
        form, (a, b) = self.cubic.form, self.cubic.coefficients(self.T, *self.sums(x))
        theta, B = a / (b * self.pressure_unit), P * b / self.pressure_unit
        thin, dense = both = form.outer_roots(theta, B)
        if wanted == "stable":
            vapor, liquid = (form.alphar(each, theta) + np.log(each) + B / each for each in both)
            found = np.where(thin == dense, thin, lower(vapor - liquid, thin, dense))
        else:
            found = dense if wanted == "liquid" else thin
            has_no_loop = theta * form.omega_b < form.omega_a - TIE
            found = only_if(
                has_no_loop | ((found > form.critical_x) == (wanted == "liquid")), found
            )
        return only_if(is_within_precision(theta, B) & (b > 0), found / b)

    def densities(
        self, P: np.ndarray, x: np.ndarray, wanted: PhaseChoice, known: np.ndarray
    ) -> np.ndarray:
        """`known` is from `brackets`."""
        residuals, T, p = self.residuals(x, 0), self.own_T, P / self.pressure_unit
        rho = root_between(residuals, T, only_if(known[1] == 0, p), *known[1:])
        if (at := np.flatnonzero(known[1] > 0)).size:
            rho[at] = of_two_branches(residuals.among(at), T[at], p[at], wanted, *known[:, at])
        return rho


def lower(log_ratio: np.ndarray, vapor: np.ndarray, liquid: np.ndarray) -> np.ndarray:
    """The root that plainly has the lower fugacity."""
    return np.where(log_ratio < -TIE, vapor, only_if(log_ratio > TIE, liquid))


def root_between(residuals: Residuals, T: np.ndarray, p: np.ndarray, *bracket: Value) -> np.ndarray:
    """The `bracket` is its two ends and a guess."""
    kernel, rho = residuals.derivatives.kernel(PRESSURE, True), np.full_like(p, np.nan)
    if (at := np.flatnonzero(p > 0)).size:
        rho[at] = newton_on_arrays(
            lambda some: kernel(T[some], *residuals.among(some).parameters),
            at,
            *(each[at] for each in (p, *bracket)),
        )
    return only_if((bracket[0] < rho) & (rho < bracket[1]), rho)


def of_two_branches(
    residuals: Residuals, T: np.ndarray, p: np.ndarray, wanted: PhaseChoice, *known: np.ndarray
) -> np.ndarray:
    """A root beyond its bracket is not found, but d ln f = dp/ρ gives its least fugacity."""
    end, start, top, guess = known
    p_end, p_start = residuals.terms((("p", 0, 0),), T, np.array([end, start]))[0]
    vapor = root_between(residuals, T, only_if(p < p_end, p), 0 * p, end, p)
    liquid = root_between(residuals, T, only_if(p > p_start, p), start, top, guess)
    if wanted != "stable":
        return liquid if wanted == "liquid" else vapor

    def least(rho: np.ndarray, own_p: np.ndarray, other_end: np.ndarray) -> np.ndarray:
        alpha = residuals.up_to(0, T, rho, is_trial=True)[0]
        return alpha + np.log(rho) + own_p / rho + (p - own_p) / other_end

    of_vapor = least(np.where(p < p_end, vapor, end), np.minimum(p, p_end), start)
    of_liquid = least(np.where(p > p_start, liquid, start), np.maximum(p, p_start), end)
    return lower(of_vapor - of_liquid, vapor, liquid)
