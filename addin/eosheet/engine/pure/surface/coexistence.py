"""Equal pressures and equal fugacities on one isotherm."""

import math
from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

import numpy as np

from eosheet.engine.numerics.attempts import attempt
from eosheet.engine.numerics.brackets import newton
from eosheet.engine.numerics.iterations import iteration_log
from eosheet.engine.pure.surface.isotherm import Isotherm
from eosheet.errors import NoSolution, NotConverged

LOWEST_LOG_P = -680.0  # where a vapor's volume is about to overflow
FUGACITY_ROUNDING = 1e-10  # a smaller ln(f_vapor/f_liquid) may owe its sign to rounding
FUGACITY_TOLERANCE = 1e-9  # a larger one means that Newton's method ran into the end of its bracket
# Loops are sized by half their width over their middle density.
CUBIC_LOOP = (
    0.005  # a narrower loop is a cubic, whose phases lie √3 times as far out as its spinodals
)
VANISHING_LOOP = 1e-6  # in a narrower one, the slope of the pressure is mostly rounding
SIMILAR_DENSITIES = 3  # phases whose densities have a smaller ratio are polished by equal areas
DISTINCT_DENSITIES = (
    1.5  # with a larger ratio, equal fugacities alone are enough for a stored curve
)
MAX_CONTINUED_STEPS = 10
CONTINUED_TOLERANCE = 1e-8  # Newton's step of this size leaves an error of about its square
MAX_AREA_STEPS = 12
AREA_TOLERANCE = 1e-8  # Newton's step of this part of the width leaves an error of about its square
AREA_NODES = 24  # enough for Gauss's rule to be exact to rounding across a smooth loop
PANELS = 24  # each gets that many nodes, since a term such as |δ − 1|^3.3 is not smooth
SMOOTH = 1e-12  # a loop is smooth if one panel gives its rise in p to this part of the density
NARROW_LOOP = 0.03  # in a narrower loop, rounding does more harm than such a term
# The relative error of a vapor pressure: the first times (Z_vapor − Z_liquid)², plus the second.
P_SAT_ERROR, LEAST_P_SAT_ERROR = 1e-11, 1e-15


class Coexistence(NamedTuple):
    """p = P/RT, and the two densities."""

    p: float
    liquid: float
    vapor: float


def find_coexistence(isotherm: Isotherm) -> Coexistence:
    branches = isotherm.outer_branches
    if len(branches) < 2:
        raise NoSolution("the isotherm has no liquid branch")
    middle, half = (
        (branches[-1].low + branches[0].high) / 2,
        (branches[-1].low - branches[0].high) / 2,
    )
    if half < CUBIC_LOOP * middle:
        return by_equal_areas(isotherm, middle + math.sqrt(3) * half, middle - math.sqrt(3) * half)
    found = by_equal_fugacities(isotherm)
    if half < NARROW_LOOP * middle or (
        found.liquid < SIMILAR_DENSITIES * found.vapor and is_smooth(isotherm, found)
    ):
        return by_equal_areas(isotherm, found.liquid, found.vapor)
    return found


def continued_from(near: Sequence[float], isotherm: Isotherm) -> Coexistence | None:
    """Newton's method from a close guess, which saves a scan of the isotherm.

    Nothing here shows that the result is the true pair of phases, so the caller must check that.
    """
    _, liquid, vapor = near
    log = iteration_log("coexistence from a neighbor")
    for _ in range(MAX_CONTINUED_STEPS):
        if not DISTINCT_DENSITIES * vapor < liquid < isotherm.limit:
            break
        (p_liquid, slope_liquid), (p, slope_vapor) = map(isotherm.pressure, (liquid, vapor))
        if not min(p, slope_liquid, slope_vapor) > 0:
            break
        log_ratio = isotherm.log_fugacity(p, vapor) - isotherm.log_fugacity(p, liquid)
        step = min(max(-log_ratio / (p / vapor - p / liquid), -1), 1)  # in ln p
        step_liquid = (p * math.exp(step) - p_liquid) / slope_liquid
        liquid, vapor = liquid + step_liquid, vapor * math.exp(step * p / (vapor * slope_vapor))
        if log:
            log(T=isotherm.T, p=p, step=step)
        if abs(step) + abs(step_liquid / liquid) < CONTINUED_TOLERANCE:
            return Coexistence(p * math.exp(step), liquid, vapor)
    return None


def is_smooth(isotherm: Isotherm, found: Coexistence) -> bool:
    """Whether Gauss's rule, applied to the slope, gives the rise in pressure across the loop."""
    nodes, weights = gauss_legendre(1)
    middle, half = (found.liquid + found.vapor) / 2, (found.liquid - found.vapor) / 2
    rise = isotherm.pressure(found.liquid)[0] - isotherm.pressure(found.vapor)[0]
    return abs(half * weights @ isotherm.shape(middle + half * nodes)[1] - rise) < SMOOTH * middle


def by_equal_fugacities(isotherm: Isotherm) -> Coexistence:
    """Newton's method in both densities, or else in ln p, where both phases exist."""
    vapor, liquid = isotherm.outer_branches[0], isotherm.outer_branches[-1]
    lowest = max(liquid.p_low, math.exp(LOWEST_LOG_P))
    highest = min(vapor.p_high, liquid.p_high)
    if highest <= lowest:
        raise NoSolution("liquid and vapor exist at no common pressure")
    log = iteration_log("equal fugacities")
    roots = [(liquid.low + liquid.high) / 2, 0.0]

    def at(log_p: float) -> Coexistence:
        p = min(max(math.exp(log_p), lowest), highest)
        roots[0] = newton(isotherm.pressure, p, liquid.low, liquid.high, roots[0])
        roots[1] = newton(isotherm.pressure, p, 0.0, vapor.high, p)
        return Coexistence(p, *roots)

    def log_fugacity_ratio(log_p: float) -> tuple[float, float]:
        """ln(f_vapor/f_liquid), and its slope, Z_vapor − Z_liquid."""
        p, rho_liquid, rho_vapor = at(log_p)
        log_ratio = isotherm.log_fugacity(p, rho_vapor) - isotherm.log_fugacity(p, rho_liquid)
        if log:
            log(T=isotherm.T, p=p, log_fugacity_ratio=log_ratio)
        return log_ratio, p / rho_vapor - p / rho_liquid

    low, high = math.log(lowest), math.log(highest)
    start = (low + high) / 2
    if liquid.p_low <= 0:  # a dilute vapor's pressure is close to the liquid's fugacity
        start = isotherm.log_fugacity(0.0, at(low).liquid)
        if start < low:
            raise NoSolution("the vapor pressure is too small for a double-precision number")
    found = attempt(continued_from, at(start), isotherm)
    if found and found.vapor < vapor.high and liquid.low < found.liquid < liquid.high:
        return found
    log_p = newton(log_fugacity_ratio, 0.0, low, high, start, floor=1.0)
    if abs(log_fugacity_ratio(log_p)[0]) > FUGACITY_TOLERANCE:
        raise NoSolution("liquid and vapor have equal fugacities at no pressure")
    return at(log_p)


def by_equal_areas(isotherm: Isotherm, liquid: float, vapor: float) -> Coexistence:
    """Maxwell's rule by Newton's method, from a close guess of the two densities.

    Across a narrow loop, the differences in p and in ln f are lost in rounding. Written as
    integrals of the slope p', they keep their digits: ∫ p' dρ = 0 says that the pressures are
    equal, and ∫ p' (ρm/ρ − 1) dρ = 0 that the fugacities are. ρm is the middle density.
    """
    log = iteration_log("equal areas")
    nodes, weights = gauss_legendre(PANELS)
    for _ in range(MAX_AREA_STEPS):
        middle, half = (liquid + vapor) / 2, (liquid - vapor) / 2
        rho = middle + half * nodes
        slope = isotherm.shape(rho)[1]
        rise = half * float(weights @ slope)
        area = half * float(weights @ (slope * -half * nodes / rho))
        weight_liquid, weight_vapor = -half / liquid, half / vapor
        slope_liquid, slope_vapor = isotherm.slope(liquid), isotherm.slope(vapor)
        if half < VANISHING_LOOP * middle or slope_liquid <= 0 or slope_vapor <= 0:
            break  # the slope itself is mostly rounding
        step_liquid = (area - rise * weight_vapor) / (weight_vapor - weight_liquid) / slope_liquid
        step_vapor = (area - rise * weight_liquid) / (weight_vapor - weight_liquid) / slope_vapor
        liquid, vapor = liquid + step_liquid, vapor + step_vapor
        step = abs(step_liquid) + abs(step_vapor)
        if log:
            log(T=isotherm.T, liquid=liquid, vapor=vapor, step=step)
        if step < AREA_TOLERANCE * half:
            break
    else:  # the steps have not shrunk, which is excused only if they are as small as rounding
        if not step < VANISHING_LOOP * middle:
            raise NotConverged("the search for equal areas did not converge")
    if not (
        0 < vapor <= isotherm.outer_branches[0].high and isotherm.outer_branches[-1].low <= liquid
    ):
        raise NotConverged("the search for equal areas did not converge")
    return Coexistence(isotherm.pressure(vapor)[0], liquid, vapor)


@cache
def gauss_legendre(panels: int) -> tuple[np.ndarray, np.ndarray]:
    """Nodes and weights from −1 to 1."""
    nodes, weights = np.polynomial.legendre.leggauss(AREA_NODES)
    middles = np.arange(1 - panels, panels, 2)
    return np.add.outer(middles, nodes).ravel() / panels, np.tile(weights, panels) / panels


def liquid_is_stable(isotherm: Isotherm, p: float, vapor: float, liquid: float) -> bool:
    """Whether the liquid root has the lower fugacity."""
    log_fugacity_ratio = isotherm.log_fugacity(p, vapor) - isotherm.log_fugacity(p, liquid)
    if abs(log_fugacity_ratio) > FUGACITY_ROUNDING:
        return log_fugacity_ratio > 0
    # Near the critical point that ratio is all rounding, but the vapor pressure is still sharp. The
    # margin makes the vapor win at the vapor pressure, whichever way that was worked out.
    margin = P_SAT_ERROR * (p / vapor - p / liquid) ** 2 + LEAST_P_SAT_ERROR
    return p > find_coexistence(isotherm).p * (1 + margin)
