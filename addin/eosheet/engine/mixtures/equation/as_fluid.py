"""One composition at one temperature as a pure fluid, for that fluid's branches and ranges."""

import numpy as np

from eosheet.engine.mixtures.equation.isothermal import Isothermal
from eosheet.engine.pure import equation as pure


def as_fluid(at: Isothermal, x: np.ndarray) -> pure.Equation:
    """The pure fluid that has this composition's isotherm."""
    return pure.bind(at.mixture.fluid, tuple(at.sums(x)), at.mixture.scale)


def warn_if_outside(at: Isothermal, P: float, x: np.ndarray, rho: float) -> None:
    at.mixture.warn_of_pairs(at.T, x)
    if at.mixture.fluid.valid:
        as_fluid(at, x).warn_outside(at.T, P, rho * at.mixture.scale.rho)
