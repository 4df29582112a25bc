"""The value of a property, in its unit, for a state of a pure fluid or of a mixture."""

import math
from collections.abc import Callable
from contextlib import suppress
from typing import TYPE_CHECKING, TypeAlias, Union

from eosheet.cells.reading import quote
from eosheet.cells.units import Conversion, conversion, fraction
from eosheet.engine.constants import TABLE_NAME
from eosheet.engine.memory import kept
from eosheet.engine.numerics.elementary import Value
from eosheet.engine.pure.equation import Equation
from eosheet.engine.states.derivative import derivative
from eosheet.engine.states.equilibrium import Equilibrium, FluidState
from eosheet.engine.states.ideal_gas import IdealGas
from eosheet.engine.states.phase import SinglePhase
from eosheet.errors import InputError, NoSolution, warn
from eosheet.substances.own_names import identity
from eosheet.substances.property_names import OUTPUTS, Property

if TYPE_CHECKING:  # the solvers of mixtures are imported on first use, to keep them off start-up
    from eosheet.substances.listed_feed import ListedFeed

Bound: TypeAlias = Union[Equation, "ListedFeed"]  # a model, its fluid or feed, and their reference

COUNTED_FROM_REFERENCE = {"H", "U", "S", "G", "A"}
NOT_THE_TABLES = (
    "water's H and S are counted from the ideal gas at 25 °C here, and not as in the steam "
    'tables. For those, use STEAM, or give "triple" as the reference'
)


class BoundProperty:
    """A property as it reads for one fluid. `doubt` is a warning that each use of it draws."""

    def __init__(self, wanted: Property, fluid: Bound) -> None:
        self.wanted, self.fluid, self.output = wanted, fluid, wanted.output
        self.attributes = [OUTPUTS[name].attribute or name for name in wanted.names[1:]]
        self.attribute = self.output.attribute or wanted.names[0]
        self.index = index_of(wanted.component, fluid) if wanted.component else None
        self.conversion, self.by_mass = self.read_unit() if wanted.unit else (Conversion(), False)
        if wanted.names == ("MW",) and fluid.is_reduced:
            raise InputError(f"MW needs a real fluid: {works_in_reduced_units(fluid)}")
        is_counted = (
            self.by_mass and len(wanted.names) == 1 and self.attribute in COUNTED_FROM_REFERENCE
        )
        self.doubt = NOT_THE_TABLES if is_counted and is_water_by_default(fluid) else ""

    def read_unit(self) -> tuple[Conversion, bool]:
        """The conversion, and whether the unit is by mass."""
        unit, fluid = self.wanted.unit, self.fluid
        if self.output.is_fraction:
            by_mass, scale = fraction(unit)
            return Conversion(scale), by_mass
        if fluid.is_reduced:
            raise InputError(
                f"the unit {quote(unit)} needs a real fluid: {works_in_reduced_units(fluid)}"
            )
        with suppress(InputError):
            return conversion(unit, self.wanted.native_unit), False
        gas = fluid.ideal if self.index is None else fluid.ideal_gas_of(self.index)
        return conversion(unit, self.wanted.native_unit, molar_mass(gas)), True

    def of(self, state: FluidState) -> float | str:
        if self.attribute == "phase":
            return state.phase
        if self.wanted.needs_heat_capacity:
            state.matter.ideal.check(state.T)
        value = self.native_value(state)
        if self.doubt:
            warn(self.doubt)
        return float(self.conversion.from_native(value) if self.wanted.unit else value)

    def native_value(self, state: FluidState) -> Value:
        """For arrays too."""
        name, attribute = self.wanted.names[0], self.attribute
        if self.attributes:
            return derivative(one_phase(state, "a derivative"), attribute, *self.attributes)
        if self.output.is_of_one_phase:
            state = one_phase(state, name)
        elif name in ("Q", "Hvap") and isinstance(state, SinglePhase):
            advice = "VF is 0 or 1 there" if name == "Q" else "give Q with T or P"
            raise NoSolution(
                f"{name} is not defined for the single phase at {state.where}: {advice}"
            )
        if self.index is None:
            return getattr(state, "VF_by_mass" if attribute == "VF" and self.by_mass else attribute)
        if not self.output.is_fraction:
            return getattr(state, attribute)(self.index)
        phase = getattr(state, attribute)
        return phase.mass_fraction(self.index) if self.by_mass else phase.matter.x[self.index]


bound_property: Callable[[Property, Bound], BoundProperty] = kept(2048)(BoundProperty)


def molar_mass(gas: IdealGas) -> float | None:
    return None if math.isnan(gas.kilograms) else 1000 * gas.kilograms


def one_phase(state: FluidState, wanted: str) -> SinglePhase:
    return state.only_phase(wanted) if isinstance(state, Equilibrium) else state


def index_of(component: str, fluid: Bound) -> int:
    """From its name, or its position from 1."""
    is_pure = isinstance(fluid, Equation)
    names = [fluid.constants.get(TABLE_NAME, "")] if isinstance(fluid, Equation) else fluid.names
    if component.isdecimal() and 1 <= int(component[:9]) <= len(names):
        found = [int(component[:9]) - 1]
    else:
        found = [
            i for i, name in enumerate(names) if name and identity(name) == identity(component)
        ]
    indices = set(found) if isinstance(fluid, Equation) else {fluid.first_listed[i] for i in found}
    if len(indices) > 1:
        raise InputError(f"fluids has more than one {quote(component)}: give its position")
    if not indices:
        listed = f", or one of {', '.join(filter(None, names))}" if any(names) else ""
        positions = "1" if is_pure else f"a position from 1 to {len(names)}"
        raise InputError(f"{quote(component)} is not a component here: give {positions}{listed}")
    return indices.pop()


def works_in_reduced_units(fluid: Bound) -> str:
    return f"without one, {fluid.model.name} works in reduced units"


def is_water_by_default(fluid: Bound) -> bool:
    names = (
        [fluid.constants.get(TABLE_NAME)]
        if isinstance(fluid, Equation)
        else [each.constants.get(TABLE_NAME) for each in fluid.mixture.pure]
    )
    return names == ["water"] and not fluid.has_reference
