"""A property by name for arrays of states, with NaN for each state that must be solved alone."""

from functools import lru_cache

import numpy as np

from eosheet.engine.numerics.attempts import but_the_first, only_if
from eosheet.engine.numerics.elementary import Value
from eosheet.engine.pure.equation import Equation, PhaseChoice
from eosheet.engine.pure.equation.base import NEAR_CRITICAL_T
from eosheet.engine.pure.flash import FluidState
from eosheet.engine.pure.quick_flash import states_on_arrays
from eosheet.engine.states.phase import SinglePhase, TwoPhase
from eosheet.substances.property_names import Inputs, Property, value_of


def property_on_arrays(
    wanted: Property, inputs: Inputs, phase: PhaseChoice, first: Value, second: Value
) -> np.ndarray:
    equation, is_text = inputs.equation, wanted.names == ("phase",)
    convert = wanted.conversion(equation).from_native if wanted.unit else np.asarray
    first, second = np.broadcast_arrays(first, second)
    values = np.full(len(first), "", "U13") if is_text else np.full(len(first), np.nan)
    has_warning = np.zeros(len(first), dtype=bool)
    for places, found in groups_of(inputs, phase, first.tobytes(), second.tobytes()):
        is_sure = np.isfinite(found.T + found.P + found.rho)
        strays = equation.has_limits and equation.limits.are_exceeded(found.T, found.P, found.rho)
        if wanted.needs_heat_capacity or inputs.need_heat_capacity:
            (low, high), (lowest, highest) = equation.ideal.ranges
            strays = strays | (found.T < low) | (found.T > high)
            is_sure &= (lowest <= found.T) & (found.T <= highest)
        has_warning[places[is_sure & strays]] = True
        each = phases(equation, found) if is_text else numbers(equation, wanted.names, found)
        values[places[is_sure]] = np.broadcast_to(each, places.shape)[is_sure]
    return but_the_first(has_warning, values if is_text else convert(values))


@lru_cache(maxsize=1)  # a row of outputs asks for the same states again and again
def groups_of(
    inputs: Inputs, phase: PhaseChoice, *columns: bytes
) -> list[tuple[np.ndarray, FluidState]]:
    given = {}
    for (name, to_native, domain), column in zip(inputs.each, columns, strict=True):
        values, (low, high) = np.frombuffer(column), domain.interval
        values = to_native(values) if to_native else values
        given[name] = only_if((low < values) & (values < high), values)
    return list(states_on_arrays(inputs.equation, phase, given))


def numbers(equation: Equation, names: tuple[str, ...], found: FluidState) -> Value:
    """NaN for a property that these states lack, so that each can say why."""
    if isinstance(found, SinglePhase):
        is_lacking = names == ("Q",)
    else:
        is_lacking = isinstance(found.Q, np.ndarray) and not found.has(names)
    return np.nan if is_lacking else value_of(equation, names, found)


def phases(equation: Equation, found: FluidState) -> Value:
    if not (critical := equation.critical_or_none):
        return "vapor"
    if isinstance(found, TwoPhase):
        return "two-phase" if isinstance(found.Q, np.ndarray) else ("liquid", "vapor")[int(found.Q)]
    below = np.where(found.rho > critical.rho, "liquid", "vapor")
    is_clear = abs(found.T / critical.T - 1) > NEAR_CRITICAL_T
    return np.where(is_clear, np.where(found.T > critical.T, "supercritical", below), "")
