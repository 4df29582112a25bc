"""Shortcuts for cubic equations: roots in closed form, and one saturation curve for all fluids."""

import math
from collections.abc import Mapping, Sequence
from functools import cache
from typing import Any

import numpy as np

from eosheet.engine.cubic_form import CubicForm
from eosheet.engine.memory import lazy
from eosheet.engine.model import Model
from eosheet.engine.numerics.attempts import only_if
from eosheet.engine.numerics.brackets import bracketed
from eosheet.engine.numerics.elementary import Value, log
from eosheet.engine.pure.equation.base import (
    Equation,
    PhaseBranch,
    StatePoint,
)
from eosheet.engine.pure.equation.helmholtz import MIN_DENSITY, Helmholtz
from eosheet.engine.pure.shortcuts.policy import NEAR_CRITICAL_T
from eosheet.engine.pure.shortcuts.quick_roots import is_beside_dome
from eosheet.engine.pure.shortcuts.stored_surface import StoredSurface, surface_of
from eosheet.engine.pure.surface import TC_ROUNDING
from eosheet.engine.pure.surface.coexistence import FUGACITY_ROUNDING, liquid_is_stable
from eosheet.engine.scale import Scale
from eosheet.engine.states.flash import PhaseChoice
from eosheet.engine.states.phase import SinglePhase
from eosheet.errors import NoSolution

# Beyond these, in B = bP/RT and θ = a/(bRT), V − b is lost in rounding.
MAX_B, MAX_THETA = 1e12, 1e6
SAME_CRITICAL = 1e-14  # a computed θ or Pc this close to the stated one differs only by rounding
# An array leaves a state to be solved by itself if ln(f_vapor/f_liquid) or 1 − T/Tc is below this.
ARRAY_MARGIN = 1e-9


def universal_surface(form: CubicForm) -> StoredSurface:
    """All fluids of one form are the same if 1/θ = bRT/a is used for T, and x = bρ for density."""
    return surface_of(universal_model(form), ())


@cache
def universal_model(form: CubicForm) -> Model:
    return Model("CUBIC", alphar=lambda T, x: form.alphar(x, 1 / T), max_density=lambda T: 1.0)


class CubicEquation(Helmholtz):
    may_lose_Cv = False  # its Cvdep has the sign of a″(T), and its Z and V need no derivatives

    def __init__(
        self,
        model: Model,
        parameters: tuple[float, ...],
        scale: Scale,
        constants: Mapping[str, Any],
    ) -> None:
        super().__init__(model, parameters, scale, constants)
        assert model.cubic
        self.form, self.coefficients = model.cubic.form, model.cubic.coefficients
        self.critical_theta = self.form.omega_a / self.form.omega_b

    @lazy
    def universal(self) -> StoredSurface:
        return universal_surface(self.form)

    def dimensionless_groups(self, T: Value) -> tuple[Value, Value, Value]:
        """θ = a/(bRT), b, and b/RT, which turns P into B."""
        a, b = self.coefficients(T, *self.parameters)
        RT = self.R * T
        return a / (b * RT), b, b / RT

    def outer_roots(self, T: float, P: float) -> tuple[float | None, float | None]:
        theta, b, to_B = self.dimensionless_groups(T)
        B = P * to_B
        if not b > 0:
            raise NoSolution(f"the covolume b = {b:g} must be above 0")
        if not (MIN_DENSITY < B < MAX_B and abs(theta) < MAX_THETA):
            raise self.beyond_precision(T, P)
        return self.form.vapor_and_liquid(theta, B, b)

    root = Equation.root  # which needs no shortcut, with roots in closed form

    def middle_root(self, T: float, P: float) -> SinglePhase | None:
        theta, b, to_B = self.dimensionless_groups(T)
        roots = self.form.roots(theta, P * to_B)
        return self.at(T, P, roots[1] / b) if len(roots) == 3 else None

    def log_fugacity_ratio(self, theta: Value, B: Value, vapor: Value, liquid: Value) -> Value:
        """ln(f_vapor/f_liquid) from the two values of x."""
        attraction = self.form.attraction
        repulsion = log(vapor * (1 - liquid) / (liquid * (1 - vapor)))
        return repulsion + theta * (attraction(liquid) - attraction(vapor)) + B / vapor - B / liquid

    def liquid_is_stable(self, T: float, P: float, vapor: float, liquid: float) -> bool:
        theta, b, to_B = self.dimensionless_groups(T)
        log_ratio = self.log_fugacity_ratio(theta, P * to_B, b * vapor, b * liquid)
        if abs(log_ratio) > FUGACITY_ROUNDING:
            return log_ratio > 0
        return liquid_is_stable(self.universal.isotherm(1 / theta), P * to_B, b * vapor, b * liquid)

    def branches(self, T: float) -> list[PhaseBranch]:
        theta, b, to_B = self.dimensionless_groups(T)
        u, w, middle = self.form.u, self.form.w, self.form.critical_x

        def slope(x: float) -> float:
            """dB/dx, cleared of its denominators."""
            return (1 + (u + w * x) * x) ** 2 - theta * x * (2 + u * x) * (1 - x) ** 2

        def spinodal(end: float) -> StatePoint:
            x = bracketed(slope, end, middle, slope(end), slope(middle))
            return StatePoint(
                T, (x / (1 - x) - theta * x * x / (1 + (u + w * x) * x)) / to_B, x / b
            )

        start, top = StatePoint(T, 0.0, 0.0), StatePoint(T, MAX_B / to_B, (1 - 1 / MAX_B) / b)
        if slope(middle) >= 0:
            return [PhaseBranch(start, top)]
        return [PhaseBranch(start, spinodal(0.0)), PhaseBranch(spinodal(1.0), top)]

    @lazy
    def critical_or_none(self) -> StatePoint | None:
        """Most cubics are made to have their critical point at their parameters Tc and Pc."""
        given = dict(zip(self.model.parameter_names, self.parameters, strict=True))
        if "Tc" in given:
            T = given["Tc"]
            theta, b, to_B = self.dimensionless_groups(T)
            if math.isclose(theta, self.critical_theta, rel_tol=SAME_CRITICAL):
                P = self.form.omega_b / to_B
                P = given["Pc"] if math.isclose(given.get("Pc", 0), P, rel_tol=SAME_CRITICAL) else P
                return StatePoint(T, P, self.form.critical_x / b)
        return super().critical_or_none

    def on_saturation_curve(self, T: float, which: int) -> float:
        theta, b, to_B = self.dimensionless_groups(T)
        if theta < self.critical_theta * (1 - TC_ROUNDING):
            raise NoSolution("the isotherm has no liquid branch")
        return self.universal.saturated(1 / theta, which) / (b if which else to_B)

    def densities(self, T: np.ndarray, P: np.ndarray, phase: PhaseChoice) -> np.ndarray | None:
        theta, b, to_B = self.dimensionless_groups(T)
        B = P * to_B
        vapor, liquid = self.form.outer_roots(theta, B)
        both = np.flatnonzero(vapor < liquid)
        log_ratio = self.log_fugacity_ratio(theta[both], B[both], vapor[both], liquid[both])
        x = vapor.copy()
        x[both] = np.where(
            log_ratio > ARRAY_MARGIN,
            liquid[both],
            np.where(log_ratio < -ARRAY_MARGIN, vapor[both], np.nan),
        )
        if phase != "stable" and (critical := self.critical_or_none):
            wanted = liquid if phase == "liquid" else vapor
            is_wanted_phase = (wanted > self.form.critical_x) == (phase == "liquid")
            is_wanted_phase &= (theta > self.critical_theta) & (T < critical.T * (1 - ARRAY_MARGIN))
            x = np.where(T > critical.T, x, np.where(is_wanted_phase, wanted, np.nan))
        return only_if(is_within_precision(theta, B) & (b > 0), x / b)

    def stored_saturation(self, T: Value, wanted: Sequence[int]) -> Sequence[Value]:
        theta, b, to_B = self.dimensionless_groups(T)
        Tc = critical.T if (critical := self.critical_or_none) else 0.0
        members = self.universal.stored_saturation(only_if(T < Tc, 1 / theta), wanted)
        return [each / (b if k else to_B) for k, each in zip(wanted, members, strict=True)]

    def is_stable(self, T: Value, P: Value, rho: Value) -> Value:
        theta, b, to_B = self.dimensionless_groups(T)
        is_single = is_beside_dome(self.stored_saturation(T, range(3)), P, rho)
        is_single = is_single | (theta < self.critical_theta * (1 - NEAR_CRITICAL_T))
        return is_single & is_within_precision(theta, P * to_B) & (b > 0) & (b * rho < 1)


def is_within_precision(theta: Value, B: Value) -> Value:
    return (B > MIN_DENSITY) & (B < MAX_B) & (abs(theta) < MAX_THETA)
