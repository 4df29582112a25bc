"""Properties by name, with units: `H [kJ/kg]`, or `d(U)/d(V)|T`."""

import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from typing import NamedTuple

import numpy as np

from eosheet.cells.reading import quote
from eosheet.cells.spelling import look_up
from eosheet.cells.units import Conversion, conversion, split_unit
from eosheet.engine.numerics.attempts import anywhere, attempt, only_if
from eosheet.engine.numerics.elementary import Value
from eosheet.engine.parameters import Number
from eosheet.engine.pure.equation import Equation, PhaseChoice
from eosheet.engine.pure.flash import Flash, FluidState
from eosheet.engine.states.phase import SinglePhase, TwoPhase
from eosheet.errors import InputError, NoSolution, NotConverged
from eosheet.substances.coolprop_names import coolprop_advice

NATIVE_UNITS = {
    "T": "K",
    **dict.fromkeys(["P", "fug"], "MPa"),
    "V": "cm**3/mol",
    "rho": "mol/cm**3",
    **dict.fromkeys(["Z", "Q", "phase", "phi"], ""),
    **dict.fromkeys(["H", "U", "G", "A", "Hdep", "Udep", "Gdep", "Adep"], "J/mol"),
    **dict.fromkeys(["S", "Cp", "Cv", "Sdep", "Cpdep", "Cvdep"], "J/mol/K"),
    "sound": "m/s",
    "JT": "K/MPa",
    "kappaT": "1/MPa",
    "alphaP": "1/K",
}
NAMES = {name: name for name in NATIVE_UNITS}
NEED_HEAT_CAPACITY = {"H", "U", "S", "G", "A", "Cp", "Cv", "sound", "JT"}
DOMAINS = {name: Number(name, above=0) for name in ("T", "P", "V", "rho")} | {
    "Q": Number("Q", at_least=0, at_most=1)
}
DERIVATIVE = re.compile(r"d\((\w+)\)/d\((\w+)\)\|(\w+)", re.IGNORECASE)
STEP = 1e-40j  # a complex step so small that its square is lost beside any real part
CANCELLATION = 1e-14  # a Jacobian that is this small a part of its terms is 0
ARRAY_CANCELLATION = 1e-4  # with a smaller part, an array leaves the state to be solved by itself


@dataclass(frozen=True)
class Property:
    """One name, or three for the derivative of the first by the second at a constant third."""

    names: tuple[str, ...]
    unit: str

    @cached_property
    def needs_heat_capacity(self) -> bool:
        return not NEED_HEAT_CAPACITY.isdisjoint(self.names)

    def conversion(self, equation: Equation) -> Conversion:
        return conversion_of(self.names, self.unit, equation)

    def to_native(self, equation: Equation, value: Value) -> Value:
        return self.conversion(equation).to_native(value) if self.unit else value

    def of(self, equation: Equation, found: FluidState) -> float | str:
        convert = self.conversion(equation).from_native if self.unit else float
        if self.names == ("phase",):
            return phase_of(equation, found)
        if self.needs_heat_capacity:
            equation.ideal.check(found.T)
        return convert(value_of(equation, self.names, found))


@lru_cache(maxsize=256)
def conversion_of(names: tuple[str, ...], unit: str, equation: Equation) -> Conversion:
    if equation.is_reduced:
        raise InputError(
            f"the unit {quote(unit)} needs a real fluid: "
            f"without one, {equation.model.name} works in reduced units"
        )
    first, *others = (NATIVE_UNITS[name] for name in names)
    native = f"({first or 1})/({others[0] or 1})" if others else first
    return conversion(unit, native, equation.constants.get("MW"))


@lru_cache(maxsize=256)
def parse_property(label: str) -> Property:
    name, unit = split_unit(label)
    derivative = DERIVATIVE.fullmatch("".join(name.split()))
    if "/" in name and not derivative:
        raise InputError(f"{quote(name)} is not a derivative of the form d(P)/d(T)|V")
    parts = derivative.groups() if derivative else (name,)
    names = tuple(map(own_name, parts))
    if derivative and {"Q", "phase"}.intersection(names):
        raise InputError(f"{quote(name)}: Q and phase have no derivatives")
    return Property(names, unit)


def own_name(name: str) -> str:
    if advice := coolprop_advice(name):
        raise InputError(f"{quote(name)} is CoolProp's name: {advice}")
    return look_up(name, NAMES, "property")


class Input(NamedTuple):
    name: str
    to_native: Callable[[Value], Value] | None
    domain: Number


class Inputs:
    """Two labels, with or without units, as they read for one fluid."""

    def __init__(self, equation: Equation, *labels: str) -> None:
        self.equation, self.each = equation, []
        for label in labels:
            known = parse_property(label)
            if len(known.names) > 1:
                raise InputError(f"the derivative {quote(label)} cannot be an input")
            name = known.names[0]
            convert = known.conversion(equation).to_native if known.unit else None
            self.each.append(Input(name, convert, DOMAINS.get(name, Number(name))))
        self.names = tuple(each.name for each in self.each)
        if self.names[0] == self.names[1]:
            raise InputError(f"both inputs are {self.names[0]}")
        self.need_heat_capacity = not NEED_HEAT_CAPACITY.isdisjoint(self.names)

    def state(self, phase: PhaseChoice, first: float, second: float) -> FluidState:
        found, equation = flash(self, phase, first, second), self.equation
        if isinstance(found, str):
            raise NoSolution(found)
        if equation.has_limits:
            equation.warn_outside(found.T, found.P, found.rho)
        if self.need_heat_capacity:
            equation.ideal.check(found.T)
        return found


inputs_of = lru_cache(maxsize=256)(Inputs)


@lru_cache(maxsize=256)  # a row of outputs asks for one state again and again
def flash(inputs: Inputs, phase: PhaseChoice, first: float, second: float) -> FluidState | str:
    """The state, or why there is none, which may have taken a long search to show."""
    one, other = inputs.each
    given = {
        one.name: one.domain.check(one.to_native(first) if one.to_native else first),
        other.name: other.domain.check(other.to_native(second) if other.to_native else second),
    }
    try:
        return Flash(inputs.equation, phase).find(given)
    except NotConverged:
        raise
    except NoSolution as error:
        return str(error)


def find_state(equation: Equation, phase: PhaseChoice, *inputs: tuple[str, float]) -> FluidState:
    """`inputs` are two labels, with or without units, and their values."""
    (label1, value1), (label2, value2) = inputs
    return inputs_of(equation, label1, label2).state(phase, value1, value2)


def value_of(equation: Equation, names: tuple[str, ...], found: FluidState) -> Value:
    name = names[0]
    if isinstance(found, TwoPhase):
        if names == ("Q",):
            return found.Q
        if not isinstance(found.Q, np.ndarray) and found.Q in (0, 1):
            found = found.vapor if found.Q else found.liquid
        elif not found.has(names):
            what = "a derivative" if len(names) > 1 else name
            raise NoSolution(f"{what} is not defined for two phases, and Q = {found.Q:.6g}")
    elif name == "Q":
        where = f"{found.equation.show('T', found.T)} and {found.equation.show('P', found.P)}"
        raise NoSolution(f"Q is not defined for the single phase at {where}")
    if len(names) > 1 and isinstance(found, SinglePhase):
        return derivative(equation, found, *names)
    return getattr(found, name)


def derivative(equation: Equation, state: SinglePhase, of: str, by: str, constant: str) -> Value:
    """(∂of/∂by) at constant `constant`, as a ratio of Jacobians in T and rho."""
    moved = [state.complex_step(STEP, 0), state.complex_step(0, STEP)]
    if constant == "T" and not state.ideal.coefficients and not {of, by} & {"sound", "JT"}:
        # At constant T the heat capacity drops out, so any value will do.
        stand_in = equation.with_ideal_gas(replace(state.ideal, coefficients=(0.0,)))
        for each in moved:
            each.equation = stand_in

    def slopes(name: str) -> list[Value]:
        return [getattr(each, name).imag / STEP.imag for each in moved]

    def jacobian(name: str) -> Value:
        (a, b), (c, d) = slopes(name), of_constant
        if isinstance(state.T, np.ndarray):
            return only_if(abs(a * d - b * c) > ARRAY_CANCELLATION * abs(a * d), a * d - b * c)
        return 0.0 if abs(a * d - b * c) <= CANCELLATION * abs(a * d) else a * d - b * c

    of_constant = slopes(constant)
    if anywhere((denominator := jacobian(by)) == 0):
        raise NoSolution(
            f"d({of})/d({by})|{constant} is undefined: {by} cannot vary by itself here"
        )
    return jacobian(of) / denominator + 0.0


def phase_of(equation: Equation, found: FluidState) -> str:
    if equation.is_supercritical(found.T):
        return "supercritical" if equation.critical_or_none else "vapor"
    if isinstance(found, TwoPhase):
        return {0.0: "liquid", 1.0: "vapor"}.get(found.Q, "two-phase")
    is_clear = attempt(equation.is_stable, found.T, found.P, found.rho)
    on_branch = None if is_clear else equation.phase_at(found.T, found.rho)
    return on_branch or ("liquid" if found.rho > equation.critical.rho else "vapor")
