"""The state from which a fluid's H, U and S are counted."""

from collections.abc import Mapping
from dataclasses import replace
from typing import TypeVar, cast

from eosheet.cells.labels import read_labels
from eosheet.cells.reading import Cell, Grid, read_number
from eosheet.cells.spelling import look_up
from eosheet.engine.memory import kept
from eosheet.engine.parameters import Number
from eosheet.engine.pure.equation import Equation
from eosheet.engine.states.equilibrium import FluidState
from eosheet.errors import InputError, NoSolution, collect_warnings, warn
from eosheet.substances.binding import PHASES
from eosheet.substances.inputs import flash_for
from eosheet.substances.property_names import DOMAINS, NATIVE_UNITS
from eosheet.substances.property_values import Bound, molar_mass

Fluid = TypeVar("Fluid", bound=Bound)

LABELS = ("T", "P", "state", "zero", "Q", "H", "S")
NAMED = {
    "IIR": "T=273.15; Q=0; H [kJ/kg]=200; S [kJ/kg/K]=1",
    "ASHRAE": "T=233.15; Q=0",
    "NBP": "P=0.101325; Q=0",
    "triple": "T={triple!r}; Q=0; zero=U",
}
SATURATED = 1e-6  # phases whose ln f differ by less than this are both stable


def with_reference(equation: Fluid, reference: Grid | None) -> Fluid:
    """The same fluid, with H, U and S counted from the reference state."""
    if not reference:
        return equation
    referred, doubts = refer(equation, reference)
    for doubt in doubts:
        warn(f"in the reference state, {doubt}")
    return cast(Fluid, referred)


@kept(256)
def refer(equation: Bound, reference: Grid) -> tuple[Bound, list[str]]:
    """The warnings are kept too, since every call must repeat them."""
    given, ideal = read_reference(equation, reference), equation.ideal
    numbers = {
        name: replace(DOMAINS.get(name, Number(name)), name=f"reference {name}").check(
            read_number(value, name)
        )
        for name, value in given.items()
        if name not in ("state", "zero")
    }
    zero = look_up(str(given.get("zero", "H")), {"H": "H", "U": "U"}, "choice of zero")
    if zero == "U" and "H" in given:
        raise InputError("reference takes either a value of H or zero=U, not both")
    H, S = numbers.pop("H", 0.0), numbers.pop("S", 0.0)
    with collect_warnings() as doubts:
        try:
            state = real_state(equation, numbers, given.get("state"))
            where = {"T": state.T, "P": state.P} if state else numbers
            T, P = where.get("T", ideal.T0), where.get("P", ideal.P0)
            ideal.check(T)
        except NoSolution as error:
            raise type(error)(f"in the reference state, {error}") from None
    if zero == "U":
        H += P * state.V if state else ideal.R * T
    if state:
        H, S = H - state.Hdep, S - state.Sdep
    return equation.with_ideal_gas(ideal.counted_from(T, P, H, S)), doubts


def read_reference(equation: Bound, reference: Grid) -> dict[str, Cell]:
    first, *others = (cell for row in reference for cell in row if cell is not None)
    if isinstance(first, str) and "=" not in first and not others:
        reference = ((spelled_out(equation, first),),)
    units = {} if equation.is_reduced else {name: NATIVE_UNITS[name] for name in "TPHS"}
    return read_labels(reference, "reference", LABELS, units, molar_mass(equation.ideal))


def spelled_out(equation: Bound, typed: str) -> str:
    kind = "name of a reference state"
    name, model = look_up(typed, {name: name for name in NAMED}, kind), equation.model.name
    T_triple = equation.T_triple if isinstance(equation, Equation) else None
    if name == "triple" and T_triple is None:
        raise InputError(
            f"{model} does not know this fluid's triple point: "
            'give its temperature, as in "T=273.16; Q=0; zero=U"'
        )
    if name != "triple" and equation.is_reduced:
        raise InputError(f"{name} needs a real fluid: without one, {model} works in reduced units")
    return NAMED[name].format(triple=T_triple)


def real_state(equation: Bound, given: Mapping[str, float], phase: Cell) -> FluidState | None:
    """None for the ideal gas."""
    if "Q" in given:
        if len(given) != 2 or phase is not None:
            raise InputError("a reference with Q takes either T or P, and no state")
        state = flash_for(equation).find(dict(given))
    else:
        wanted = look_up(str(phase or "ideal"), {"ideal": None, **PHASES}, "reference state")
        if not wanted:
            return None
        T, P = given.get("T", equation.ideal.T0), given.get("P", equation.ideal.P0)
        state = flash_for(equation, wanted).find({"T": T, "P": P})
        if state.log_fug - flash_for(equation).find({"T": T, "P": P}).log_fug > SATURATED:
            warn(
                f"the {wanted} at {equation.show('T', T)} and {equation.show('P', P)} is not "
                f"stable. For a saturated {wanted}, give Q={int(wanted == 'vapor')} with T or P"
            )
    equation.warn_of(state)
    return state
