"""The general solvers for roots, saturation and the critical point, which suit any model.

Everything here is in the model's own units, with p = P/RT in place of the pressure.
"""

import math
from collections.abc import Sequence
from functools import cached_property
from numbers import Real

from eosheet.engine.derivatives import derivatives_of
from eosheet.engine.memory import kept
from eosheet.engine.model import Model
from eosheet.engine.pure.surface.coexistence import Coexistence, continued_from, find_coexistence
from eosheet.engine.pure.surface.critical import Critical, critical_point
from eosheet.engine.pure.surface.isotherm import Isotherm
from eosheet.engine.pure.surface.residuals import Residuals
from eosheet.errors import NoSolution

# A computed critical point is uncertain by this fraction, as is one copied from a cell.
TC_ROUNDING = 1e-12


class Surface:
    """A model's p-ρ-T surface in its own units."""

    def __init__(self, model: Model, parameters: tuple[float, ...]) -> None:
        self.model, self.parameters = model, parameters
        self.residuals = Residuals(derivatives_of(model), parameters)

    def limit(self, T: float) -> float:
        """The density that no state reaches."""
        assert self.model.max_density
        limit = self.model.max_density(T, *self.parameters)
        if not isinstance(limit, float | Real):
            raise self.model.fault(f"max_density returns {limit!r:.40}, not a number")
        if not float(limit) > 0:
            raise NoSolution(f"the density limit, {limit:g}, is not above 0")
        return float(limit)

    def isotherm(self, T: float) -> Isotherm:
        return isotherm_of(self, T)

    @cached_property
    def critical(self) -> Critical | None:
        return critical_point(self.residuals, self.limit) if self.model.condenses else None

    def solve_saturation(self, x: float, near: Sequence[float] | None = None) -> Coexistence:
        """At x = √ln(Tc/T). `near` is a guess."""
        assert self.critical
        T, p, rho = self.critical
        if x:
            T *= math.exp(-x * x)
            isotherm = Isotherm(self.residuals, T, self.limit(T))
            if near and (found := continued_from(near, isotherm)):
                return found
            if x * x > TC_ROUNDING or len(isotherm.outer_branches) > 1:
                return find_coexistence(isotherm)
        return Coexistence(p, rho, rho)


@kept(1024)
def isotherm_of(surface: Surface, T: float) -> Isotherm:
    return Isotherm(surface.residuals, T, surface.limit(T))
