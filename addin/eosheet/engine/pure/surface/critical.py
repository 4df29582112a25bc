"""The critical point, where the loop of the isotherms closes (Elliott and Lira, Eq 7.27)."""

from collections.abc import Callable
from functools import cache
from typing import NamedTuple

import numpy as np

from eosheet.engine.numerics.brackets import bracketed
from eosheet.engine.numerics.iterations import iteration_log
from eosheet.engine.pure.surface.isotherm import PRESSURE, Isotherm, densities_below
from eosheet.engine.pure.surface.residuals import Residuals
from eosheet.errors import suppress_no_solution

# A model need not state its scale of temperature, so all are tried, in steps of 25%.
TEMPERATURES = np.geomspace(1e-3, 1e6, 94).tolist()
CRITICAL_SLOPE = 1e-8  # with a larger ∂p/∂ρ, the search ended on a jump and not on a critical point
DEEP_LOOP = -0.05  # a lower ∂p/∂ρ is far from any critical point
BARELY_NEGATIVE = -1e-300  # stands for the slope of a loop that is known to be there


class Critical(NamedTuple):
    """p = P/RT."""

    T: float
    p: float
    rho: float


def critical_point(residuals: Residuals, limit: Callable[[float], float]) -> Critical | None:
    """The highest temperature at which a loop closes with 0 < Z < 1.

    Fitted equations grow other loops: in the dense fluid, at very low T, and at very high T,
    where they open and never close.
    """

    log = iteration_log("critical point")

    @cache
    def minimum_slope_at(T: float) -> tuple[float, float]:
        slope, rho = lowest_slope(Isotherm(residuals, T, limit(T)))
        if log:
            log(T=T, rho=rho, slope=slope)
        return slope, rho

    has_loop = loops(residuals, limit)
    for index in np.flatnonzero(has_loop[:-2] & ~has_loop[1:-1])[::-1].tolist():
        with suppress_no_solution(ArithmeticError, ValueError):
            cold, hot = TEMPERATURES[index : index + 2]
            if minimum_slope_at(hot)[0] < 0:  # a loop too narrow for `loops` to have seen
                cold, hot = hot, TEMPERATURES[index + 2]
            at_cold, at_hot = (
                min(minimum_slope_at(cold)[0], BARELY_NEGATIVE),
                minimum_slope_at(hot)[0],
            )
            T = bracketed(lambda T: minimum_slope_at(T)[0], cold, hot, at_cold, at_hot)
            slope, rho = minimum_slope_at(T)
            p = residuals.terms(PRESSURE, T, rho)[0]
            if abs(slope) < CRITICAL_SLOPE and 0 < p < rho:
                return Critical(T, p, rho)
    return None


def loops(residuals: Residuals, limit: Callable[[float], float]) -> np.ndarray:
    """For each temperature, whether the pressure falls somewhere with Z < 1, then rises again."""
    rows = {}
    for index, T in enumerate(TEMPERATURES):
        with suppress_no_solution(ArithmeticError, ValueError):
            rows[index] = densities_below(limit(T))
    has_loop = np.zeros(len(TEMPERATURES), dtype=bool)
    for size in {len(row) for row in rows.values()}:
        indices = [index for index, row in rows.items() if len(row) == size]
        rho = np.array([rows[index] for index in indices])
        with np.errstate(all="ignore"):
            p, slope = residuals.terms(PRESSURE, np.take(TEMPERATURES, indices)[:, None], rho)
        has_fallen = np.logical_or.accumulate((slope < 0) & (p < rho), axis=1)
        has_loop[indices] = (has_fallen & (slope > 0)).any(axis=1)
    return has_loop


def lowest_slope(isotherm: Isotherm) -> tuple[float, float]:
    """The lowest minimum of ∂p/∂ρ with Z < 1, and its density; or else the ideal gas's slope.

    Far below the critical point, only the sign matters, and the scan gives that. There a wild loop
    may well have its minimum at Z > 1.
    """
    rho, p, slope, curvature = isotherm.scan
    falls = np.flatnonzero((slope < DEEP_LOOP) & (p < rho))
    if falls.size and (slope[falls[0] :] > 0).any():
        return float(slope[falls].min()), float(rho[falls[0]])
    minima = np.flatnonzero((curvature[:-1] < 0) & (curvature[1:] >= 0) & (p < rho)[:-1])
    densities = map(isotherm.inflection, minima.tolist())
    return min(((isotherm.slope(density), density) for density in densities), default=(1.0, 0.0))
