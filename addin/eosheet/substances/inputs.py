"""The state that two labelled values fix, for a pure fluid or a mixture."""

from eosheet.engine.memory import kept
from eosheet.engine.parameters import Number
from eosheet.engine.pure.equation import Equation, PhaseChoice
from eosheet.engine.pure.pseudo_pure_flash import flash_of
from eosheet.engine.states.equilibrium import FluidState
from eosheet.engine.states.flash import Flash
from eosheet.errors import InputError, NoSolution, NotConverged, warn
from eosheet.substances.property_names import DOMAINS, Property, parse_property
from eosheet.substances.property_values import Bound, bound_property

STATES_KEPT = 1024  # a sheet may work out one column for all its rows before it starts the next


class Input:
    def __init__(self, fluid: Bound, label: str | Property) -> None:
        wanted = parse_property(label) if isinstance(label, str) else label
        if len(wanted.names) > 1:
            raise InputError(f"the derivative of {wanted.names[0]} cannot be an input")
        if wanted.component:
            raise InputError(f"{wanted.names[0]}({wanted.component}) cannot be an input")
        self.name = "Q" if wanted.names == ("VF",) else wanted.names[0]
        self.wanted, self.bound = wanted, bound_property(wanted, fluid)
        self.domain = DOMAINS.get(self.name, Number(self.name))

    def native(self, value: float) -> float:
        return self.domain.check(
            self.bound.conversion.to_native(value) if self.wanted.unit else value
        )


class Inputs:
    """Two labels, with or without units, as they read for one fluid."""

    def __init__(self, fluid: Bound, *labels: str | Property) -> None:
        self.fluid, self.each = fluid, [Input(fluid, label) for label in labels]
        first, second = self.each
        if first.name == second.name:
            raise InputError(f"both inputs are {first.name}")
        self.need_heat_capacity = any(each.wanted.needs_heat_capacity for each in self.each)
        self.by_mass = any(each.name == "Q" and each.bound.by_mass for each in self.each)
        self.doubt = first.bound.doubt or second.bound.doubt
        bare = (each.name for each in self.each if not each.wanted.unit)
        self.typed = "".join(name for name in bare if name in ("T", "P"))

    def state(self, phase: PhaseChoice, first: float, second: float) -> FluidState:
        (one, other), fluid = self.each, self.fluid
        given = (one.name, one.native(first)), (other.name, other.native(second))
        if other.name < one.name:  # so that cells share a state, whichever input they name first
            given = given[1], given[0]
        found = flash(fluid, phase, self.by_mass, given)
        if isinstance(found, str):
            raise NoSolution(f"{found}. Note that {self.doubt}" if self.doubt else found)
        if self.doubt:
            warn(self.doubt)
        fluid.warn_of(found, self.typed)
        if self.need_heat_capacity:
            fluid.ideal.check(found.T)
        return found


inputs_of = kept(STATES_KEPT)(Inputs)


@kept(STATES_KEPT)
def flash(
    fluid: Bound, phase: PhaseChoice, by_mass: bool, given: tuple[tuple[str, float], ...]
) -> FluidState | str:
    """The state, or why there is none, which may have taken a long search to show."""
    try:
        return flash_for(fluid, phase, by_mass).find(dict(given))
    except NotConverged:
        raise
    except NoSolution as error:
        return str(error)


def flash_for(fluid: Bound, phase: PhaseChoice = "stable", by_mass: bool = False) -> Flash:
    return flash_of(fluid, phase) if isinstance(fluid, Equation) else fluid.flash(phase, by_mass)


def find_state(fluid: Bound, phase: PhaseChoice, *inputs: tuple[str, float]) -> FluidState:
    """`inputs` are two labels, with or without units, and their values."""
    (label1, value1), (label2, value2) = inputs
    return inputs_of(fluid, label1, label2).state(phase, value1, value2)
