"""Any property of any state: the names and units that the formulas know, and each model's flash."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import NamedTuple

from eosheet.cells.units import conversion, fraction
from eosheet.engine.constants import R
from eosheet.engine.model import Model
from eosheet.engine.parameters import KNOWN
from eosheet.engine.states.ideal_gas import HEAT_CAPACITY
from eosheet.lambdas.cubics import is_cubic
from eosheet.lambdas.ideal_gas import gas_by_name, ideal_gas_formulas
from eosheet.lambdas.notation import PREFIX, Definition, array, call, written
from eosheet.substances.constants import CP_RANGE
from eosheet.substances.property_names import OUTPUTS

PAIRS = ("T-P", "T-Q", "T-V", "P-Q", "P-H", "P-S", "P-U")
SI_ENERGIES = "J/mol kJ/mol J/kmol kJ/kmol J/g J/kg kJ/kg"
US_ENERGIES = "Btu/lb Btu/lbm Btu/lbmol"


class Kind(NamedTuple):
    """Properties that share their units."""

    names: str
    units: str


def per(degree: str, energies: str) -> str:
    return " ".join(f"{each}/{degree} {each}-{degree}" for each in energies.split())


KINDS = [
    Kind("T", "K degK C degC F degF R degR"),
    Kind("P", "MPa kPa Pa bar bara barg atm psi psia psig mmHg torr"),
    Kind("fug", "MPa kPa Pa bar atm psi psia"),
    Kind("V", "cm3/mol L/mol m3/mol m3/kmol cm3/g L/kg m3/kg ft3/lb ft3/lbm ft3/lbmol"),
    Kind("rho", "mol/cm3 mol/L mol/m3 kmol/m3 g/cm3 g/L kg/L kg/m3 lb/ft3 lbm/ft3"),
    Kind("H U G A Hvap Hdep Udep Gdep Adep", f"{SI_ENERGIES} {US_ENERGIES}"),
    Kind("S Sdep", f"{per('K', SI_ENERGIES)} {per('R', US_ENERGIES)}"),
    Kind("Q VF", "mol/mol kg/kg %"),
    Kind("Z phi phase", ""),
]
KIND_OF = {name: number for number, kind in enumerate(KINDS) for name in kind.names.split()}
UNIT_MARKS = " ()[]^*·.-"  # which say nothing once the first / is known


def unit_key(unit: str) -> str:
    """What the formula eosheet.unit_key does."""
    plain = unit.lower().replace("³", "3").replace("°", "deg")
    return plain.translate(dict.fromkeys(map(ord, UNIT_MARKS)))


def unit_rows() -> Iterator[list[float | str]]:
    for number, kind in enumerate(KINDS):
        output = OUTPUTS[kind.names.split()[0]]
        for unit in kind.units.split():
            if output.is_fraction:  # a pure fluid's fractions by mass and by moles are the same
                yield [f"{number} {unit_key(unit)}", fraction(unit).scale, 0, 0]
                continue
            one, two = (conversion(unit, output.unit, molar_mass) for molar_mass in (1.0, 2.0))
            power = (two.scale > one.scale) - (two.scale < one.scale)
            yield [f"{number} {unit_key(unit)}", one.scale, one.offset, power]


def names_table(aliases: Mapping[str, str], usual_unit: Callable[[str], str]) -> str:
    """The argument `names` of the formula eosheet.label."""
    spellings = {name: name for name in KIND_OF} | dict(aliases)
    return array(
        [typed, name, KIND_OF[name], unit_key(usual_unit(name))]
        for typed, name in spellings.items()
        if name in KIND_OF
    )


def property_formulas() -> list[Definition]:
    """Those that belong to no model."""
    what = "Each unit after its kind, then its scale and offset, and the power of MW in that scale."
    return [
        Definition(f"{PREFIX}units", what, call("LAMBDA", array(unit_rows()))),
        *written(
            "labels",
            unit_marks=array([mark] for mark in UNIT_MARKS),
            need_Cp=array([[name for name in KIND_OF if OUTPUTS[name].needs_Cp]]),
            pairs=array([PAIRS]),
        ),
        *ideal_gas_formulas(),
    ]


def state_formulas(
    model: Model, parameters: Sequence[str], own_fluids: Sequence[str]
) -> list[Definition]:
    """`parameters` name the arguments of the model's formula `fluid`."""
    slots = list(parameters) or ["fluid"]
    # To a reduced model, Tc and Pc would give its units.
    passed_over = [*CP_RANGE, *(KNOWN if model.units == "laboratory" else ())]
    labels = [*slots, *HEAT_CAPACITY, "MW", *passed_over]
    return [
        gas_by_name(model, own_fluids),
        *written(
            "states",
            M=PREFIX + model.name,
            labels=array([labels]),
            slots=len(slots),
            parameters=", ".join(f"INDEX(given, 1, {at})" for at in range(1, len(parameters) + 1)),
            gas_constant=R if is_cubic(model) else "INDEX(constants, 1, 4)",
        ),
    ]
