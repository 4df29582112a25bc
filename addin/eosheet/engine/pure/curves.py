"""The constants that a model implies for one fluid, and the points of its charts."""

import math

import numpy as np

from eosheet.engine.numerics.brackets import bracket_and_solve
from eosheet.engine.numerics.iterations import iteration_log
from eosheet.engine.pure.equation import LIQUID, VAPOR, Equation
from eosheet.engine.states.phase import MAX_EXPONENT
from eosheet.errors import NoSolution, NotConverged, or_none

BOYLE_FACTOR, MAX_BOYLE_TR = 1.1, 1e4  # each step in T while seeking B2 = 0, and the highest T/Tc
# An isotherm is drawn from this P/Pc, or else from just below the highest pressure it has...
TOP_PR, TOP_MARGIN = 2, 0.01
# ...out to these multiples of its first volume and of the saturated vapor's.
VOLUME_RANGE, VAPOR_RANGE = 50, 3
# An envelope starts at the first T/Tc, raised in these steps while there is no saturation there.
LOWEST_TR, TR_STEP, HIGHEST_START = 0.4, 0.02, 0.95
MAX_SATURATION_STEPS = 100
EQUAL_LOG_F = 1e-12  # in ln(f_liquid/f_vapor), which is then close to rounding


def acentric_factor(equation: Equation) -> float:
    """Elliott and Lira, Eq 7.2."""
    critical = equation.critical
    return -1 - math.log10(equation.saturated(0.7 * critical.T) / critical.P)


def virial_coefficient(equation: Equation, order: int, T: float) -> float:
    """As users get it: in reduced units it is in powers of b0 = 2πσ³/3."""
    equation.warn_outside(T)
    unit = 2 * math.pi / 3 if equation.is_reduced else 1
    return equation.virial(order, T) / unit ** (order - 1)


def boyle_temperature(equation: Equation) -> float:
    """Where B2 first rises through zero, above the critical point."""
    critical = equation.critical_or_none
    given = dict(zip(equation.model.parameter_names, equation.parameters, strict=True))
    start = critical.T if critical else given.get("Tc", equation.scale.T)
    if equation.virial(2, start):
        T = or_none(
            lambda: bracket_and_solve(
                lambda T: equation.virial(2, T), start, BOYLE_FACTOR, ceiling=MAX_BOYLE_TR * start
            )
        )
        if T:
            return T
    raise NoSolution(f"B2 of {equation.model.name} does not pass through zero")


def isotherm_volumes(equation: Equation, T: float, points: int) -> list[float]:
    """Volumes from the compressed liquid to the dilute gas, with the saturated ones among them."""
    critical, branches = equation.critical_or_none, equation.branches(T)
    Pc = critical.P if critical else equation.scale.P
    top = branches[-1].high.P
    P = min(TOP_PR * Pc * max(1, T / critical.T if critical else 1), top - TOP_MARGIN * abs(top))
    densest = max(filter(None, (*equation.outer_roots(T, P), branches[-1].low.rho)))
    largest_V = VOLUME_RANGE / densest
    ends = or_none(lambda: [1 / equation.saturated(T, which) for which in (LIQUID, VAPOR)]) or []
    if ends:
        largest_V = max(largest_V, VAPOR_RANGE * ends[1])
    volumes = np.geomspace(1 / densest, largest_V, points)
    if ends and ends[0] < ends[1] and points >= 4:  # so that the flat stretch has true corners
        first = int(np.clip(abs(np.log(volumes / ends[0])).argmin(), 1, points - 3))
        last = int(np.clip(abs(np.log(volumes / ends[1])).argmin(), first + 1, points - 2))
        corners = np.log([volumes[0], *ends, volumes[-1]])
        volumes = np.exp(np.interp(range(points), [0, first, last, points - 1], corners))
        volumes[[first, last]] = ends
    return volumes.tolist()


def envelope_temperatures(equation: Equation, points: int) -> list[float]:
    """From the low end of the model's range, crowding toward the critical point's flat top."""
    Tc = equation.critical.T
    stated = equation.doubts.limits.temperatures[0]
    lowest = max(LOWEST_TR * Tc, stated if stated < HIGHEST_START * Tc else 0.0)
    while not or_none(equation.saturated, lowest) and lowest < HIGHEST_START * Tc:
        lowest += TR_STEP * Tc
    return (Tc - (Tc - lowest) * np.linspace(1, 0, points) ** 2).tolist()


def saturation_steps(equation: Equation, T: float, P: float) -> list[tuple[float, ...]]:
    """The search for equal fugacities from a guessed P: P, each fugacity and their ratio.

    Each step is Newton's in ln P, halved if need be so that both phases still exist.
    """
    equation.saturated(T)
    low, high = (point.P for point in equation.spinodals(T))
    if not low < P < high:
        raise NoSolution(
            f"P0 = {P:.9g} has only one phase: start between "
            f"{equation.show('P', max(low, 0))} and {equation.show('P', high)}"
        )
    high = min(high, equation.branches(T)[-1].high.P)
    rows: list[tuple[float, ...]] = []
    log = iteration_log("vapor pressure from a guess")
    for _ in range(MAX_SATURATION_STEPS):
        liquid, vapor = equation.state(T, P, "liquid"), equation.state(T, P, "vapor")
        log_ratio = liquid.log_fug - vapor.log_fug
        rows.append((P, liquid.fug, vapor.fug, math.exp(log_ratio)))
        if log:
            log(P=P, log_fugacity_ratio=log_ratio)
        if abs(log_ratio) < EQUAL_LOG_F:
            return rows
        step = log_ratio / (vapor.Z - liquid.Z)
        while not (step < MAX_EXPONENT and max(low, 0) < P * math.exp(step) < high):
            step /= 2
        P *= math.exp(step)
    raise NotConverged("the search for the vapor pressure did not converge")
