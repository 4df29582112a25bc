"""One composition at one temperature as a pure fluid, for that fluid's branches and ranges."""

from collections.abc import Iterator
from types import SimpleNamespace
from typing import Any

import numpy as np

from eosheet.engine.memory import kept
from eosheet.engine.mixtures.equation.isothermal import Isothermal
from eosheet.engine.mixtures.equation.mixture import Mixture
from eosheet.engine.numerics.elementary import Value
from eosheet.engine.pure import equation as pure
from eosheet.engine.pure.equation.one_fluid import OneFluid
from eosheet.engine.pure.validity import Limits
from eosheet.engine.states.doubts import Doubt, warn_of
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
def cold_limits(mixture: Mixture) -> list[float]:
    """The T below which each component may have no liquid's root."""
    stated = (fluid.stated.T_r if isinstance(fluid, OneFluid) else 0 for fluid in mixture.pure)
    return [FAR_BELOW * (T_r or 0) for T_r in stated]


def without_liquid(at: Isothermal, P: float, x: np.ndarray) -> Iterator[str]:
    """The components that are so cold that they have no liquid's root."""
    for i, (fluid, limit) in enumerate(zip(at.mixture.pure, cold_limits(at.mixture), strict=True)):
        is_cold = at.T < limit and x[i] and not has_liquid(at.mixture, i, at.T, P)
        if is_cold and isinstance(fluid, OneFluid):
            yield fluid.fluid


@kept(256)
def has_liquid(mixture: Mixture, i: int, T: float, P: float) -> bool:
    return bool(Isothermal(mixture, T).roots(P, np.eye(mixture.size)[i].tolist())[1])


def warn_if_outside(at: Isothermal, P: float, x: np.ndarray, rho: float) -> None:
    at.mixture.warn_of_pairs(at.T, x)
    if stranded := next(without_liquid(at, P, x), ""):
        warn(
            f"at {at.where(P)} the equation of {stranded} has no liquid, so none condenses, "
            "though it may well freeze out"
        )
    if at.mixture.fluid.valid:
        warn_of(ranges_left(at, P, x, rho))


def ranges_left(at: Isothermal, P: Value, x: np.ndarray, rho: Value) -> Iterator[Doubt]:
    mixture = at.mixture
    bound: Any = SimpleNamespace(model=mixture.fluid, parameters=at.sums(x), scale=mixture.scale)
    return Limits(bound, {}).exceeded(at.T, P, rho * mixture.scale.rho)
