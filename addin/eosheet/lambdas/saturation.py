"""A surface's saturation curve as Chebyshev series, few enough to fit in a formula.

As in the engine's superancillaries, ln p, ln ρ_liquid and ln ρ_vapor are fitted in x = √ln(Tc/T).
"""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import cache
from itertools import groupby, pairwise

import numpy as np

from eosheet.engine.numerics.chebyshev import log_series
from eosheet.engine.pure.surface import Surface
from eosheet.errors import NoSolution
from eosheet.lambdas.notation import NO_ANSWER, Definition, array, call

DEGREE = 18
TOLERANCE = 1e-11  # for a series' last terms
DECIMALS = 13
WIDEST = 0.424  # so that three pieces reach 0.2 Tc
NARROWEST = 0.002  # where the curve ends, this is about how much of x goes uncovered
NEAR_CRITICAL = 0.03  # below this x, rounding grows as 1/x³, and the tolerance with it
FAILURES = (NoSolution, ArithmeticError, ValueError)
CURVES = {
    "psat": "P/RT at saturation",
    "liquid": "The saturated liquid's density",
    "vapor": "The saturated vapor's density",
}

# Where a piece starts, and its three series. Where none fit, the formulas give no saturation.
Piece = tuple[float, np.ndarray | None]


def saturation_curves(name: str, surface: Surface, max_coldness: float) -> list[Definition]:
    """A formula of x for each of the `CURVES`, from the critical point down to Tc/max_coldness."""
    end = float(np.ceil(np.sqrt(np.log(max_coldness)) / WIDEST) * WIDEST)
    found = list(fitted(surface, end)) if surface.critical else [(0.0, None)]
    gaps_joined = groupby(found, lambda piece: piece[1] is None or id(piece))
    pieces = [next(group) for _, group in gaps_joined]
    edges = array([[round(edge, 9) for edge in [*(start for start, _ in pieces), end]]])
    return [
        Definition(
            f"{name}.{curve}",
            f"{what}, in the equation's own units. Its logarithm is a Chebyshev series in "
            "x = √ln(Tc/T), with one list of coefficients for each stretch of x.",
            "LAMBDA(x, "
            + call(
                "LET",
                f"edges, {edges}",
                "piece, MATCH(x, edges, 1)",
                "series, " + call("CHOOSE", "piece", *(terms(each, at) for _, each in pieces)),
                "low, INDEX(edges, 1, piece)",
                "high, INDEX(edges, 1, piece + 1)",
                "EXP(eosheet.chebyshev(series, x, low, high))",
            )
            + ")",
        )
        for at, (curve, what) in enumerate(CURVES.items())
    ]


def terms(series: np.ndarray | None, which: int) -> str:
    if series is None:
        return NO_ANSWER
    return array([np.trim_zeros(series[which].round(DECIMALS), "b").tolist()])


def fitted(surface: Surface, end: float) -> Iterator[Piece]:
    @cache
    def solution(x: float) -> Sequence[float] | None:
        try:
            return surface.solve_saturation(x)
        except FAILURES:
            return None

    def fit_or_split(low: float, high: float) -> Iterator[Piece]:
        middle, half = (low + high) / 2, (high - low) / 2
        ends = list(filter(None, map(solution, (low, high))))
        if len(ends) == 2:
            with suppress(*FAILURES):
                series = log_series(surface.solve_saturation, low, high, ends, DEGREE)
                if abs(series[:, -2:]).max() < TOLERANCE * max(1, NEAR_CRITICAL / high) ** 3:
                    yield low, series
                    return
        if ends and half > NARROWEST:
            yield from fit_or_split(low, middle)
            yield from fit_or_split(middle, high)
        else:
            yield low, None

    for low, high in pairwise(np.arange(0, end + WIDEST / 2, WIDEST).tolist()):
        for start, series in fit_or_split(low, high):
            yield start, series
            if start > NEAR_CRITICAL and solution(start) is None:
                return  # the curve has ended, and a colder one would be another
