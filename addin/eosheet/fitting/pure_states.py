"""A pure fluid's measured states, and the model's beside them."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import compress
from typing import Any, TypeGuard

import numpy as np

from eosheet.engine.numerics.attempts import attempt
from eosheet.engine.numerics.brackets import newton_on_floats
from eosheet.engine.pure.equation import Equation
from eosheet.engine.pure.equation.helmholtz import Helmholtz
from eosheet.engine.pure.surface.coexistence import continued_from, find_coexistence
from eosheet.engine.states.equilibrium import Equilibrium, FluidState, wet_state
from eosheet.engine.states.phase import SinglePhase
from eosheet.errors import NoSolution, NotConverged, warn
from eosheet.fitting.fitter import Solution
from eosheet.fitting.least_squares import OUTLIER
from eosheet.fitting.measurements import Point
from eosheet.substances.inputs import find_state
from eosheet.substances.property_names import NEED_HEAT_CAPACITY
from eosheet.substances.property_values import bound_property

SATURATED = ({"T", "Q"}, {"P", "Q"})
SINGLE_PHASE = (("P",), ("T",), ("Z",))  # what is seldom measured on two phases of a known density
LARGEST_RATIO = 1e100  # of calculated to measured: a larger one could overflow a sum of squares
SAME_BRANCH = 1.5  # a root that moves by a larger factor may have crossed a loop
# Ratios of the saturated densities. Below the first, a row that is lost is solved anew, and below
# the second always, since rounding then blurs equal fugacities.
NEAR_CRITICAL, DISTINCT = 2.0, 1.2
MAX_STEPS = 12
LAST_STEP = 1e-7  # one this small leaves an error of its square


def place_of(point: Point) -> tuple[object, ...]:
    """Points with the same place are measurements of one state, or of one saturated pair."""
    inputs = dict(point.inputs)
    return (point.row,) if "Q" in inputs else (point.row, point.phase, point.density)


@dataclass(frozen=True, eq=False)
class MeasuredState:
    points: tuple[Point, ...]

    @property
    def row(self) -> int:
        return self.points[0].row

    @cached_property
    def given(self) -> dict[str, float]:
        return dict(self.points[0].inputs)

    def compared(self, equation: Equation, state: FluidState) -> Solution:
        return Solution(state, [ratio(equation, state, point) for point in self.points])

    def solve(self, equation: Equation, others: dict[Any, Solution]) -> Solution:
        """Saturation at a given T can do without the critical point, which is slow to find."""
        if can_follow(equation) and self.given.keys() == {"T", "Q"}:
            near = next(reversed(others.values())).state if others else None
            if state := attempt(saturation_at, equation, self.given["T"], near):
                return self.compared(equation, state)
        return self.confirm(equation, None)

    def confirm(self, equation: Equation, last: Solution | None) -> Solution:
        point = self.points[0]
        try:
            state = nearest_root(equation, point) or find_state(
                equation, point.phase, *point.inputs
            )
        except (ArithmeticError, ValueError):
            raise NoSolution(f"{point.column.label} has no finite value") from None
        return self.compared(equation, state)


def can_follow(equation: Equation) -> TypeGuard[Helmholtz]:
    """A cubic's own solvers are as quick, and a blend has no Helmholtz energy to follow."""
    return isinstance(equation, Helmholtz) and not equation.model.cubic


def saturated_pair(
    equation: Equation, T: float, P: float, liquid: float, vapor: float
) -> Equilibrium:
    return wet_state(equation.at(T, P, liquid), equation.at(T, P, vapor), 0.0)


def saturation_at(equation: Helmholtz, T: float, near: Any) -> Equilibrium:
    """From a colder saturated state if there is one, whose phases are both outside the loop."""
    isotherm, unit = equation.isotherm(T), equation.scale.rho
    guess = near and near.T <= T and (0.0, near.liquid.rho / unit, near.vapor.rho / unit)
    found = (guess and attempt(continued_from, guess, isotherm)) or find_coexistence(isotherm)
    P = found.p * equation.pressure_unit(T)
    return saturated_pair(equation, T, P, found.liquid * unit, found.vapor * unit)


def follow_states(
    equation: Equation, solved: dict[Any, Solution], is_nudge: bool
) -> Iterator[Solution]:
    if not can_follow(equation):
        yield from (each.solve(equation, {}) for each in solved)
        return
    saturated = {
        each: last.state for each, last in solved.items() if each.given.keys() in SATURATED
    }
    found = attempt(follow_saturation, equation, saturated, is_nudge) if saturated else {}
    for each, last in solved.items():
        state: FluidState | None = None
        if each in saturated:
            state = (found or {}).get(each)
            if not state and last.state.liquid.rho > NEAR_CRITICAL * last.state.vapor.rho:
                raise NotConverged("its saturated phases are lost")  # so the step is shortened
        elif is_nudge or max(abs(ratio - 1) for ratio in last.ratios) < OUTLIER:
            state = attempt(follow_phase, equation, each.given, last.state)
        # One phase that is far off may be on the wrong root, so it too is solved anew.
        yield each.compared(equation, state) if state else each.solve(equation, {})


def follow_phase(equation: Helmholtz, given: dict[str, float], last: Any) -> SinglePhase | None:
    """For the inputs that tables have most."""
    if isinstance(last, SinglePhase) and given.keys() in ({"T", "V"}, {"T", "rho"}):
        return equation.at(last.T, equation.pressure(last.T, last.rho), last.rho)
    if given.keys() != {"T", "P"}:
        return None
    isotherm, start = equation.isotherm(last.T), last.rho / equation.scale.rho
    p = last.P / equation.pressure_unit(last.T)
    highest = min(start * SAME_BRANCH, isotherm.limit)
    rho = newton_on_floats(isotherm.pressure, p, start / SAME_BRANCH, highest, start)
    return equation.at(last.T, last.P, rho * equation.scale.rho) if rho > 0 else None


@np.errstate(all="ignore")
def follow_saturation(
    equation: Helmholtz, last: dict[MeasuredState, Any], is_nudge: bool
) -> dict[MeasuredState, Equilibrium]:
    """Newton's method on all the rows at once. It leaves out those that do not converge.

    With both phases brought to one pressure, d ln(fL/fV) = (ZL − ZV) d ln P + (Hvap/RT) d ln T.
    After a nudge, one step is exact to first order, which is all that a slope needs.
    """
    states = list(last.values())
    T, P, *densities = np.array([(s.T, s.P, s.liquid.rho, s.vapor.rho) for s in states]).T
    # The liquid keeps its packing better than its density, as the molecules change in size.
    limits = [e.surface.limit(T[0] / e.scale.T) * e.scale.rho for e in (equation, states[0].matter)]
    rho = np.array(densities) * (limits[0] / limits[1] if limits[0] < math.inf else 1)
    is_at_P = "P" in next(iter(last)).given
    for _ in range(MAX_STEPS):
        terms = equation.residuals_up_to(int(is_at_P), np.tile(T, 2), rho.ravel())
        alpha, z, z_rho, *by_T = np.reshape(np.broadcast_arrays(*terms), (-1, *rho.shape))
        Z, stiffness, log_f = 1 + z, 1 + z + z_rho, np.log(rho) + alpha + z
        P_vapor, Z_liquid = rho[1] * Z[1] * equation.R * T, rho[1] * Z[1] / rho[0]
        log_ratio, warming = log_f[0] + Z_liquid - Z[0] - log_f[1], np.zeros_like(rho)
        if is_at_P:
            by_lnP, enthalpy = np.log(P / P_vapor), z - by_T[0]
            by_lnT = ((Z[1] - Z_liquid) * by_lnP - log_ratio) / (enthalpy[1] - enthalpy[0])
            T, warming = T * np.exp(by_lnT), (Z + by_T[1]) * by_lnT
        else:
            by_lnP = log_ratio / (Z[1] - Z_liquid)
            P = P_vapor * np.exp(by_lnP)
        step = ([Z_liquid * (1 + by_lnP) - Z[0], Z[1] * by_lnP] - warming) / stiffness
        rho = rho * np.exp(np.where(stiffness > 0, step, np.nan))
        is_moving = (abs(step) + abs(warming)).max(axis=0) > LAST_STEP
        if is_nudge or not is_moving.any():
            break
    is_found = (is_nudge | ~is_moving) & (rho[0] > DISTINCT * rho[1])
    rows = compress(zip(last, T.tolist(), P.tolist(), *rho.tolist(), strict=True), is_found)
    return {each: saturated_pair(equation, *state) for each, *state in rows}


def nearest_root(equation: Equation, point: Point) -> SinglePhase | None:
    """At given T and P a measured density shows the phase, which the model may hold metastable."""
    given = dict(point.inputs)
    if not point.density or point.phase != "stable" or given.keys() != {"T", "P"}:
        return None
    T, P, (name, measured) = given["T"], given["P"], point.density
    roots = [rho for rho in equation.outer_roots(T, P) if rho]
    if not roots:
        return None
    states = (equation.at(T, P, rho) for rho in roots)
    nearest = min(states, key=lambda state: abs(getattr(state, name) - measured))
    is_metastable = len(roots) > 1 and nearest.rho != equation.density(T, P)
    if is_metastable and equation.is_supercritical(T):  # on a loop that no fluid has
        return None
    equation.warn_outside(T, P, nearest.rho)
    return nearest


def ratio(equation: Equation, state: FluidState, point: Point) -> float:
    """Calculated over measured."""
    names, Q = point.column.property.names, dict(point.inputs).get("Q")
    if isinstance(state, Equilibrium) and Q is not None:
        state = state if Q == state.VF else wet_state(state.liquid, state.vapor, Q)
    elif isinstance(state, Equilibrium) and names in SINGLE_PHASE:
        warn(
            "this lies in the model's two-phase region: "
            "to compare one phase, name it in a column headed phase"
        )
    try:
        if NEED_HEAT_CAPACITY.intersection(names):
            equation.ideal.check(state.T)
        found = bound_property(point.column.property, equation).native_value(state) / point.value
        if isinstance(found, complex) or not abs(found) < LARGEST_RATIO:
            raise OverflowError
    except (ArithmeticError, ValueError):
        raise NoSolution(f"{point.column.label} has no finite value") from None
    return float(found)
