"""A surface that keeps what was slow to find.

The critical point, the saturation curve and the table of brackets are found once, and serve every
fluid that differs only in scale: all Lennard-Jones fluids, whatever their ε and σ, or all the
fluids of one cubic.
"""

import math
from collections.abc import Sequence

from eosheet.engine.memory import kept, lazy
from eosheet.engine.model import Model
from eosheet.engine.numerics.elementary import Value
from eosheet.engine.pure.shortcuts.bracket_table import BracketTable
from eosheet.engine.pure.shortcuts.policy import BRACKETS, SHARED_BRACKETS, Demand
from eosheet.engine.pure.shortcuts.superancillary import Superancillary
from eosheet.engine.pure.surface import Surface
from eosheet.engine.pure.surface.coexistence import Coexistence
from eosheet.engine.pure.surface.isotherm import Isotherm

AT_CRITICAL = 1e-15  # a T this close to Tc, as a fraction, differs from it only by rounding


class StoredSurface(Surface):
    def __init__(self, model: Model, parameters: tuple[float, ...], is_shared: bool) -> None:
        super().__init__(model, parameters)
        self.curve = Superancillary(self.solve_saturation, is_shared)
        self.demand_for_brackets = Demand(SHARED_BRACKETS if is_shared else BRACKETS)

    @lazy
    def Tc(self) -> float:
        return self.critical.T if self.critical else 0.0

    @lazy
    def brackets(self) -> BracketTable:
        return BracketTable(lambda T: Isotherm(self.residuals, T, self.limit(T)), self.Tc)

    def saturated(self, T: float, which: int) -> float:
        """One member of the Coexistence at T, which must not be above the critical point."""
        assert self.critical
        ratio = self.critical.T / T
        x = math.sqrt(math.log(ratio)) if ratio > 1 + AT_CRITICAL else 0.0
        return (x and self.curve.at(x, which)) or saturation_of(self, x)[which]

    def stored_saturation(self, T: Value, wanted: Sequence[int] = range(3)) -> Sequence[Value]:
        """Members of the Coexistence: NaN above the critical point, or if `saturated` is needed."""
        return self.curve.members(self.Tc / T, wanted)


@kept(512)
def surface_of(model: Model, parameters: tuple[float, ...]) -> StoredSurface:
    return StoredSurface(model, parameters, is_shared=not parameters)


@kept(64)
def saturation_of(surface: Surface, x: float) -> Coexistence:
    return surface.solve_saturation(x)
