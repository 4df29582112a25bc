"""Tie lines that start a binary's curve: beside a pure component, or beside a critical point."""

import math
from collections.abc import Iterator

import numpy as np

from eosheet.engine.mixtures.boundaries.continuation import (
    NEAR_CRITICAL,
    Segment,
    follow,
)
from eosheet.engine.mixtures.boundaries.specifications import (
    Given,
    shift,
    solve_tie_line,
    tie_length,
)
from eosheet.engine.mixtures.boundaries.tie_line import MAX_PACKING, SHIFT, TieLine, unknowns
from eosheet.engine.mixtures.equation.isothermal import Isothermal
from eosheet.engine.mixtures.equation.mixture import Mixture
from eosheet.engine.pure.equation import LIQUID, VAPOR

HALVES = np.array([0.5, 0.5])  # as z, this makes SHIFT equal to ln(x1/x2)
PURE = 1e-7  # a mole fraction, in both phases, at which a curve starts and ends
# With a smaller ln(ρ liquid/ρ vapor), a component counts as being at its critical point.
PURE_CRITICAL = NEAR_CRITICAL / 10
BELOW_CRITICAL = 1 - 1e-4  # the T/Tc from which the critical locus is followed


def pure_point(mixture: Mixture, index: int, given: Given) -> tuple[float, float, float, float]:
    """T, P, and the densities of the liquid and the vapor, in the caller's units."""
    equation = mixture.pure[index]
    T = given.value if given.name == "T" else equation.boiling_temperature(given.value)
    return T, equation.saturated(T), equation.saturated(T, LIQUID), equation.saturated(T, VAPOR)


def nearly_pure(mixture: Mixture, index: int, given: Given) -> TieLine | None:
    """A saturated component with a trace of the other, unless it is too near its critical point."""
    T, _, *densities = pure_point(mixture, index, given)
    liquid, vapor = (rho / mixture.scale.rho for rho in densities)
    if math.log(liquid / vapor) < PURE_CRITICAL:
        return None
    at, x = Isothermal(mixture, T), np.eye(2)[index]
    log_K = at.derivatives(x, liquid).mu - at.derivatives(x, vapor).mu + math.log(liquid / vapor)
    # Near the critical point, a smaller trace is enough to close the gap between the phases.
    trace = PURE * min(1.0, math.log(liquid / vapor)) ** 3
    log_ratio = math.log(trace) - max(log_K[1 - index], 0.0)
    X = unknowns(log_K, liquid, vapor, T, log_ratio if index else -log_ratio)
    return solve_tie_line(TieLine(mixture, HALVES, X), X, [given.specification, (shift, X[SHIFT])])


def away_from_pure(tie: TieLine, index: int) -> np.ndarray:
    """The direction in X that dilutes one component with the other."""
    return shift(tie)[1] * (index - 0.5)


def beside_critical_locus(mixture: Mixture, given: Given) -> Iterator[TieLine]:
    """Tie lines at a T or P beyond both components' critical points, where a loop may remain."""
    Tc = mixture.critical_points[0]
    for index in np.argsort(-Tc)[: np.count_nonzero(Tc)].tolist():
        start = nearly_pure(mixture, index, Given("T", Tc[index] * BELOW_CRITICAL))
        for segment in critical_locus(start, index) if start else ():
            yield from segment.crossings(*given.specification)


def critical_locus(start: TieLine, index: int) -> Iterator[Segment]:
    """Very short tie lines, from one component's critical point to the other's or to a limit."""
    for segment in follow(start, (tie_length, tie_length(start)[0]), away_from_pure(start, index)):
        tie = segment.end.tie
        is_mixture = abs(tie.X[SHIFT]) < abs(start.X[SHIFT])
        if not (is_mixture and tie.P > 0 and max(tie.packing) < MAX_PACKING):
            return
        yield segment
