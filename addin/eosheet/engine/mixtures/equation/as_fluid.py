"""One composition at one temperature as a pure fluid, for that fluid's branches and ranges."""

import numpy as np

from eosheet.engine.mixtures.equation.isothermal import Isothermal
from eosheet.engine.pure import equation as pure
from eosheet.errors import NoSolution


def as_fluid(at: Isothermal, x: np.ndarray) -> pure.Equation:
    """The pure fluid that has this composition's isotherm."""
    return pure.bind(at.mixture.fluid, tuple(at.sums(x)), at.mixture.scale)


def check_has_no_loop(at: Isothermal, P: float, x: np.ndarray, missing: pure.PhaseChoice) -> None:
    """Without a loop, the one root will do as a liquid or a vapor. Else say which is missing."""
    fluid, scan = as_fluid(at, x), at.scan(at.sums(x))
    if scan and scan.has_loop:  # the ends of its branches may lie in wild loops
        raise NoSolution(
            f"{at.mixture.model.name} has no {missing} of this mixture at {at.where(P)}"
        )
    if not scan and len(fluid.branches(at.T)) > 1:
        raise fluid.no_root(at.T, P, missing)


def warn_if_outside(at: Isothermal, P: float, x: np.ndarray, rho: float) -> None:
    at.mixture.warn_of_pairs(at.T, x)
    if at.mixture.fluid.valid:
        as_fluid(at, x).warn_outside(at.T, P, rho * at.mixture.scale.rho)
