"""A property by name for arrays of states, with NaN for each state that must be solved alone."""

import numpy as np

from eosheet.engine.memory import kept
from eosheet.engine.numerics.attempts import but_the_first, only_if
from eosheet.engine.numerics.elementary import Value
from eosheet.engine.pure.equation import Equation, PhaseChoice
from eosheet.engine.pure.shortcuts.policy import NEAR_CRITICAL_T
from eosheet.engine.pure.shortcuts.quick_flash import states_on_arrays
from eosheet.engine.states.doubts import any_holds
from eosheet.engine.states.equilibrium import Equilibrium, FluidState
from eosheet.substances.inputs import Inputs
from eosheet.substances.property_values import BoundProperty


def property_on_arrays(
    wanted: BoundProperty, inputs: Inputs, phase: PhaseChoice, first: Value, second: Value
) -> np.ndarray | None:
    equation, is_text = inputs.fluid, wanted.attribute == "phase"
    if not isinstance(equation, Equation) or wanted.index is not None:
        return None
    first, second = np.broadcast_arrays(first, second)
    values = np.full(len(first), "", "U13") if is_text else np.full(len(first), np.nan)
    has_warning = np.full(len(first), bool(wanted.doubt or inputs.doubt))
    for places, found in groups_of(equation, inputs, phase, first.tobytes(), second.tobytes()):
        is_sure = np.isfinite(found.T + found.P + found.rho)
        is_doubtful = any_holds(equation.doubts.of_state(found, inputs.typed))
        if wanted.wanted.needs_heat_capacity or inputs.need_heat_capacity:
            (low, high), (lowest, highest) = equation.ideal.ranges
            is_doubtful = is_doubtful | (found.T < low) | (found.T > high)
            is_sure &= (lowest <= found.T) & (found.T <= highest)
        has_warning[places[is_sure & is_doubtful]] = True
        each = phases(equation, found) if is_text else numbers(equation, wanted, found)
        values[places[is_sure]] = np.broadcast_to(each, places.shape)[is_sure]
    return but_the_first(has_warning, values if is_text else wanted.conversion.from_native(values))


@kept(1)  # a row of outputs asks for the same states again and again
def groups_of(
    equation: Equation, inputs: Inputs, phase: PhaseChoice, *columns: bytes
) -> list[tuple[np.ndarray, FluidState]]:
    given = {}
    for each, column in zip(inputs.each, columns, strict=True):
        values = each.bound.conversion.to_native(np.frombuffer(column))
        low, high = each.domain.interval
        given[each.name] = only_if((low < values) & (values < high), values)
    return list(states_on_arrays(equation, phase, given))


def numbers(equation: Equation, wanted: BoundProperty, found: FluidState) -> Value:
    """NaN for a property that these states lack, so that each can say why."""
    names = wanted.wanted.names
    if isinstance(found, Equilibrium):
        needs_one_phase = wanted.output.is_of_one_phase or len(names) > 1
        return np.nan if needs_one_phase and len(found.present) > 1 else wanted.native_value(found)
    if names == ("VF",):
        named = phases(equation, found)
        return only_if(named != "", np.where(named == "liquid", 0.0, 1.0))
    return np.nan if names[0] in ("Q", "Hvap") else wanted.native_value(found)


def phases(equation: Equation, found: FluidState) -> Value:
    if not (critical := equation.critical_or_none):
        return "vapor"
    if isinstance(found, Equilibrium):
        return found.phase_by_shares
    below = np.where(found.rho > critical.rho, "liquid", "vapor")
    is_clear = abs(found.T / critical.T - 1) > NEAR_CRITICAL_T
    return np.where(is_clear, np.where(found.T > critical.T, "supercritical", below), "")
