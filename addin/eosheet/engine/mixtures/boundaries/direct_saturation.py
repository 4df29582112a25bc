"""A bubble or dew point straight from Wilson's K, which works far from a critical point."""

import math

import numpy as np

from eosheet.engine.mixtures.boundaries.specifications import (
    GIVEN_COMPOSITION,
    Given,
    solve_tie_line,
)
from eosheet.engine.mixtures.boundaries.tie_line import LOG_K, Kind, TieLine, unknowns
from eosheet.engine.mixtures.equation.isothermal import LIQUID_LIKE, VAPOR_LIKE, Isothermal
from eosheet.engine.mixtures.equation.mixture import Mixture
from eosheet.engine.numerics.brackets import bracket_and_solve
from eosheet.engine.numerics.iterations import iteration_log
from eosheet.errors import NoSolution, NotConverged

SUBSTITUTIONS = 12
READY_FOR_NEWTON = 0.01  # the change in ln K at which substitution hands over
NEWTON_STEPS_FROM_AFAR = 20
MAX_T_CHANGE = 0.1  # relative, in one substitution
T_FACTOR = 1.3  # between the temperatures that are tried for Wilson's estimate
# A vapor is plainly one if it has less than this share of the liquid's packing. Any closer, and
# there may be several points, or the trivial solution, which only the envelope can sort out.
CLEARLY_THINNER = 0.5


def direct_saturation(
    mixture: Mixture, z: np.ndarray, given: Given, kind: Kind, start: TieLine | None = None
) -> TieLine | None:
    """Successive substitution and then Newton's method, from Wilson's K or a better `start`.

    None if that converges to something other than a plain point of this kind.
    """
    try:
        estimate = substitute(mixture, z, given, kind, start)
    except (NoSolution, ArithmeticError, ValueError) as error:
        where = mixture.show(*given)
        raise NotConverged(f"the search for a {kind} point did not converge at {where}") from error
    tie = solve_saturation(estimate, given)
    return tie if has_plain_vapor(tie) and tie.kind == kind and tie.is_physical else None


def solve_saturation(start: TieLine, given: Given) -> TieLine:
    specifications = [given.specification, GIVEN_COMPOSITION]
    return solve_tie_line(start, start.X, specifications, NEWTON_STEPS_FROM_AFAR)


def has_plain_vapor(tie: TieLine) -> bool:
    return min(tie.packing) < CLEARLY_THINNER * max(tie.packing)


def substitute(
    mixture: Mixture, z: np.ndarray, given: Given, kind: Kind, start: TieLine | None
) -> TieLine:
    """A start for Newton's method. Each step renews K, then moves T or P towards Σ Ki zi = 1."""
    log = iteration_log(f"{kind} point by substitution")
    sign = 1 if kind == "bubble" else -1  # a dew point's K are those of liquid over vapor
    near = [LIQUID_LIKE, VAPOR_LIKE][::sign]
    T, P = (start.T, start.P) if start else wilson_point(mixture, z, given, sign)
    log_K = start.X[LOG_K] if start else sign * mixture.wilson_log_K(T, P)
    Tc, _, slopes = mixture.critical_points
    for _ in range(SUBSTITUTIONS):
        log_total = np.logaddexp.reduce(np.log(z) + log_K)
        y = z * np.exp(log_K - log_total)
        at = Isothermal(mixture, T)
        old, new = at.root(P, z, near[0]), at.root(P, y, near[1])
        X = unknowns(log_K - log_total, old.rho, new.rho, T, 0.0)
        log_K = old.log_phi - new.log_phi
        change = abs(log_K - X[LOG_K]).max()
        if log:
            log(T=T, P=P, residual=change)
        if not change > READY_FOR_NEWTON:
            break
        excess = sign * float(np.logaddexp.reduce(np.log(z) + log_K))
        if given.name == "T":  # K is nearly proportional to 1/P
            P *= math.exp(excess)
        else:  # and ln K nearly straight against 1/T
            T /= 1 + min(max(excess * T / (y @ (slopes * Tc)), -MAX_T_CHANGE), MAX_T_CHANGE)
    return TieLine(mixture, z, X)


def wilson_point(mixture: Mixture, z: np.ndarray, given: Given, sign: int) -> tuple[float, float]:
    """T and P at which Σ Ki zi = 1 with Wilson's K, or with a negative sign Σ zi/Ki = 1."""

    def excess(T: float, P: float) -> float:
        return sign * float(np.logaddexp.reduce(np.log(z) + sign * mixture.wilson_log_K(T, P)))

    if given.name == "T":
        mean_Pc = float(z.dot(mixture.critical_points[1]))
        # From a higher pressure, substitution may fall into the trivial solution.
        return given.value, min(math.exp(excess(given.value, 1.0)), mean_Pc)
    hottest = float(mixture.critical_points[0].max())
    return bracket_and_solve(lambda T: excess(T, given.value), hottest, T_FACTOR), given.value
