"""Any model that has a Helmholtz energy: its surface, scaled to the caller's units."""

import math
from collections.abc import Sequence

import numpy as np

from eosheet.engine.derivatives import Term
from eosheet.engine.memory import lazy
from eosheet.engine.model import Model
from eosheet.engine.numerics.attempts import attempt, only_if
from eosheet.engine.numerics.elementary import Value
from eosheet.engine.pure.equation.base import (
    Equation,
    PhaseBranch,
    StatePoint,
)
from eosheet.engine.pure.shortcuts import quick_roots
from eosheet.engine.pure.shortcuts.policy import NEAR_CRITICAL_T
from eosheet.engine.pure.shortcuts.stored_surface import StoredSurface, surface_of
from eosheet.engine.pure.surface.coexistence import liquid_is_stable
from eosheet.engine.pure.surface.isotherm import PRESSURE, Isotherm
from eosheet.engine.states.flash import PhaseChoice
from eosheet.engine.states.phase import SinglePhase
from eosheet.errors import NoSolution

MIN_DENSITY = 1e-300  # a density in the model's units, below which numbers start to lose digits
LIMIT_ROUNDING = 1e-15  # a density this close to the limit, as a fraction, is at the limit


class PurePhase(SinglePhase):
    matter: "Helmholtz"

    def residuals_up_to(self, order: int) -> Sequence[Value]:
        return self.matter.residuals_up_to(order, self.T, self.rho)

    def third_order(self) -> Sequence[Value]:
        scale = self.matter.scale
        return self.matter.surface.residuals.third_order(self.T / scale.T, self.rho / scale.rho)


class Helmholtz(Equation):
    model: Model

    @lazy
    def surface(self) -> StoredSurface:
        return surface_of(self.model, self.parameters)

    def isotherm(self, T: float) -> Isotherm:
        return self.surface.isotherm(T / self.scale.T)

    def pressure_unit(self, T: Value) -> Value:
        """What turns the surface's p into P."""
        return self.R * T * self.scale.rho

    def at(self, T: Value, P: Value, rho: Value) -> SinglePhase:
        return PurePhase(self, T, P, rho)

    def residuals(self, order: int, T: Value, rho: Value) -> tuple[Value, Value]:
        return self.surface.residuals(order, T / self.scale.T, rho / self.scale.rho)

    def residuals_up_to(self, order: int, T: Value, rho: Value) -> Sequence[Value]:
        return self.surface.residuals.up_to(order, T / self.scale.T, rho / self.scale.rho)

    def terms(self, terms: tuple[Term, ...], T: Value, rho: Value) -> tuple[Value, ...]:
        return self.surface.residuals.terms(terms, T / self.scale.T, rho / self.scale.rho)

    def pressure(self, T: float, rho: float) -> float:
        limit = self.surface.limit(T / self.scale.T) * self.scale.rho
        if rho >= limit * (1 - LIMIT_ROUNDING):
            raise NoSolution(
                f"{self.show('V', 1 / rho)} must be above the limit of {self.model.name}, "
                f"{self.show('V', 1 / limit)} ({self.show('rho', rho)} must be below {limit:.9g})"
            )
        return self.terms(PRESSURE, T, rho)[0] * self.pressure_unit(T)

    def branches(self, T: float) -> list[PhaseBranch]:
        def point(p: float, rho: float) -> StatePoint:
            return StatePoint(T, p * self.pressure_unit(T), rho * self.scale.rho)

        return [
            PhaseBranch(point(branch.p_low, branch.low), point(branch.p_high, branch.high))
            for branch in self.isotherm(T).outer_branches
        ]

    def outer_roots(self, T: float, P: float) -> tuple[float | None, float | None]:
        p = P / self.pressure_unit(T)
        if 0 < p < MIN_DENSITY:
            raise self.beyond_precision(T, P)
        vapor, liquid = self.isotherm(T).outer_roots(p)
        return vapor and vapor * self.scale.rho, liquid and liquid * self.scale.rho

    def beyond_precision(self, T: float, P: float) -> NoSolution:
        where = f"{self.show('T', T)} and {self.show('P', P)}"
        return NoSolution(f"the state at {where} is too extreme for double-precision numbers")

    def middle_root(self, T: float, P: float) -> SinglePhase | None:
        rho = self.isotherm(T).middle_root(P / self.pressure_unit(T))
        return self.at(T, P, rho * self.scale.rho) if rho else None

    def liquid_is_stable(self, T: float, P: float, vapor: float, liquid: float) -> bool:
        p, unit = P / self.pressure_unit(T), self.scale.rho
        return liquid_is_stable(self.isotherm(T), p, vapor / unit, liquid / unit)

    @lazy
    def critical_or_none(self) -> StatePoint | None:
        if (critical := self.surface.critical) is None:
            return None
        T = critical.T * self.scale.T
        return StatePoint(T, critical.p * self.pressure_unit(T), critical.rho * self.scale.rho)

    def on_saturation_curve(self, T: float, which: int) -> float:
        unit = self.scale.rho if which else self.pressure_unit(T)
        return self.surface.saturated(T / self.scale.T, which) * unit

    def virial(self, order: int, T: float) -> float:
        self.surface.limit(T / self.scale.T)  # raises where the model has no states
        (derivative,) = self.terms((("p", 0, order),), T, 0.0)
        return derivative / math.factorial(order) / self.scale.rho ** (order - 1)

    def root(self, T: float, P: float, phase: PhaseChoice) -> float | None:
        """A fluid that is in steady use skips the scan of the isotherm."""
        return self.quick_root(T, P, phase) or super().root(T, P, phase)

    def quick_root(self, T: float, P: float, phase: PhaseChoice) -> float | None:
        surface, p = self.surface, P / self.pressure_unit(T)
        if not (p > MIN_DENSITY and surface.demand_for_brackets.pays_after(1)):
            return None
        rho = attempt(quick_roots.density, surface, T / self.scale.T, p, phase)
        return rho * self.scale.rho if rho and rho > 0 else None

    def densities(self, T: np.ndarray, P: np.ndarray, phase: PhaseChoice) -> np.ndarray | None:
        if not self.surface.demand_for_brackets.pays_after(len(T)):
            return None
        p = P / self.pressure_unit(T)
        rho = quick_roots.densities(
            self.surface, T / self.scale.T, only_if(p > MIN_DENSITY, p), phase
        )
        return rho * self.scale.rho

    def stored_saturation(self, T: Value, wanted: Sequence[int]) -> Sequence[Value]:
        members = zip(wanted, self.surface.stored_saturation(T / self.scale.T, wanted), strict=True)
        return [each * (self.scale.rho if k else self.pressure_unit(T)) for k, each in members]

    def trial(self, T: Value, P: Value, rho: Value) -> SinglePhase:
        own_T, own_rho = T / self.scale.T, rho / self.scale.rho
        terms = self.surface.residuals.up_to(2, own_T, own_rho, is_trial=True)
        return PurePhase(self, T, rho * self.R * T * (1 + terms[1]), rho).take(terms)

    def is_stable(self, T: Value, P: Value, rho: Value) -> Value:
        surface, own_T = self.surface, T / self.scale.T
        if not surface.demand_for_brackets.pays_after(T.size if isinstance(T, np.ndarray) else 1):
            return T < 0
        reach_at = surface.brackets.on_array if isinstance(T, np.ndarray) else surface.brackets.at
        _, _, high, _ = reach_at(own_T)
        is_single = quick_roots.is_beside_dome(self.stored_saturation(T, range(3)), P, rho)
        is_single = is_single | (own_T > surface.Tc * (1 + NEAR_CRITICAL_T))
        return is_single & (rho < high * self.scale.rho) & (P > MIN_DENSITY * self.pressure_unit(T))
