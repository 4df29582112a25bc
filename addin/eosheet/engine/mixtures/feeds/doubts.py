"""Which doubts there are about a mixture's phases."""

import math
from collections.abc import Iterable

import numpy as np

from eosheet.engine.memory import kept
from eosheet.engine.mixtures.equation.as_fluid import cold_limits, ranges_left, warn_if_outside
from eosheet.engine.mixtures.equation.isothermal import DENSE, Isothermal
from eosheet.engine.mixtures.equation.mixture import Mixture
from eosheet.engine.pure.doubts import TRIPLE_ROUNDING
from eosheet.engine.states.doubts import SUSPECT_P, SUSPECT_TR, any_holds, frozen, of_units, warn_of

NEARLY_PURE = 0.95  # with more of other things in it, a liquid may stay one far below freezing


def warn_of_phases(
    at: Isothermal, P: float, phases: Iterable[tuple[np.ndarray, float]], typed: str
) -> None:
    """Each phase is its x and rho. `typed` has the T and P, if the user gave them with no unit."""
    mixture, T, doubts = at.mixture, at.T, []
    if T > quiet_above(mixture) and P <= SUSPECT_P:
        return
    lowest, highest = freezing_range(mixture)
    for x, rho in phases:
        warn_if_outside(at, P, x, rho)
        if T < highest - TRIPLE_ROUNDING and x.max() > NEARLY_PURE and at.packing(x, rho) > DENSE:
            main = mixture.pure[int(x.argmax())].doubts
            doubts.append(frozen(T < main.T_triple - TRIPLE_ROUNDING, main.name, T, main.T_triple))
    if (T < lowest or P > SUSPECT_P) and not mixture.scale.is_reduced:
        doubts += of_units(typed, T, P, T < lowest)
    if doubts:
        warn_of(doubts)


def may_warn(at: Isothermal, P: np.ndarray, x: np.ndarray, rho: np.ndarray) -> np.ndarray:
    """For arrays of one phase: False only where `warn_of_phases` would be silent."""
    mixture, T = at.mixture, at.T
    freezes = mixture.pure[int(x.argmax())].doubts.T_triple if x.max() > NEARLY_PURE else 0
    may = (T < max(freezing_range(mixture)[0], freezes, *cold_limits(mixture))) | (P > SUSPECT_P)
    for low, high in filter(None, (row.T for *_, row in mixture.limited_pairs)):
        may |= (T < low) | (T > high)
    return may | any_holds(ranges_left(at, P, x, rho)) if mixture.fluid.valid else may


@kept(256)
def quiet_above(mixture: Mixture) -> float:
    """The T above which only a suspect P draws a warning."""
    has_ranges = mixture.limited_pairs or mixture.fluid.valid
    return math.inf if has_ranges else max(freezing_range(mixture)[1], *cold_limits(mixture))


@kept(256)
def freezing_range(mixture: Mixture) -> tuple[float, float]:
    """The lowest and the highest of the components' triple points, or of estimates of them."""
    points = [each.doubts.T_triple or SUSPECT_TR * each.doubts.Tc for each in mixture.pure]
    return min(points), max(points)
