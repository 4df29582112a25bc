"""One composition at one temperature as a pure fluid, for that fluid's branches and ranges."""

import numpy as np

from eosheet.engine.memory import kept
from eosheet.engine.mixtures.equation.isothermal import Isothermal
from eosheet.engine.mixtures.equation.mixture import Mixture
from eosheet.engine.pure import equation as pure
from eosheet.engine.pure.equation.one_fluid import OneFluid
from eosheet.errors import NoSolution, warn

FAR_BELOW = 0.4  # of Tr. Above this, every reference equation has a liquid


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


@kept(256)
def without_liquid(mixture: Mixture, T: float, P: float) -> list[tuple[int, str]]:
    """The components that are so cold that they have no liquid's root."""
    found, at = [], None
    for i, fluid in enumerate(mixture.pure):
        if isinstance(fluid, OneFluid) and T < FAR_BELOW * (fluid.stated.T_r or 0):
            at = at or Isothermal(mixture, T)
            if not at.roots(P, np.eye(mixture.size)[i].tolist())[1]:
                found.append((i, fluid.fluid))
    return found


def warn_if_outside(at: Isothermal, P: float, x: np.ndarray, rho: float) -> None:
    at.mixture.warn_of_pairs(at.T, x)
    if stranded := [name for i, name in without_liquid(at.mixture, at.T, P) if x[i]]:
        warn(
            f"at {at.where(P)} the equation of {stranded[0]} has no liquid, so none condenses, "
            "though it may well freeze out"
        )
    if at.mixture.fluid.valid:
        as_fluid(at, x).warn_outside(at.T, P, rho * at.mixture.scale.rho)
