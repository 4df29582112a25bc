"""Properties by name, with units: `H [kJ/kg]`, `y(propane)` or `d(U)/d(V)|T`.

A new output is a property in `engine/states`, and a line in `OUTPUTS`.
"""

import re
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import NamedTuple

from eosheet.cells.reading import quote
from eosheet.cells.spelling import MAX_LENGTH, look_up, near_misses
from eosheet.cells.units import conversion, split_unit
from eosheet.engine.parameters import Number
from eosheet.errors import InputError
from eosheet.substances.coolprop_names import coolprop_advice


class Output(NamedTuple):
    """`attribute` is the state's, where that differs from the name."""

    unit: str
    needs_Cp: bool = False  # of the ideal gas
    is_of_one_phase: bool = False
    has_derivatives: bool = True
    is_fraction: bool = False
    attribute: str = ""


ENERGY, ENTROPY, VOLUME = "J/mol", "J/mol/K", "cm**3/mol"
PRESSURE = "(MPa)"  # in brackets, it cannot be a gauge pressure
FRACTION = Output("", has_derivatives=False, is_fraction=True)
OUTPUTS = {
    "T": Output("K"),
    "P": Output("MPa"),
    "V": Output(VOLUME),
    "rho": Output("mol/cm**3"),
    "Z": Output(""),
    "Q": FRACTION._replace(attribute="VF"),
    "VF": FRACTION,
    "phase": Output("", has_derivatives=False),
    "MW": Output("g/mol", has_derivatives=False),
    "fug": Output(PRESSURE),
    "phi": Output(""),
    **dict.fromkeys(["H", "U", "G", "A"], Output(ENERGY, needs_Cp=True)),
    "S": Output(ENTROPY, needs_Cp=True),
    **dict.fromkeys(["Hdep", "Udep", "Gdep", "Adep"], Output(ENERGY)),
    "Sdep": Output(ENTROPY),
    "Hvap": Output(ENERGY, has_derivatives=False),
    **dict.fromkeys(["Cpdep", "Cvdep"], Output(ENTROPY, is_of_one_phase=True)),
    **dict.fromkeys(["Cp", "Cv"], Output(ENTROPY, needs_Cp=True, is_of_one_phase=True)),
    "Cp/Cv": Output("", needs_Cp=True, is_of_one_phase=True, attribute="heat_capacity_ratio"),
    "ks": Output("", needs_Cp=True, is_of_one_phase=True),
    "sound": Output("m/s", needs_Cp=True, is_of_one_phase=True),
    "JT": Output("K/MPa", needs_Cp=True, is_of_one_phase=True),
    "kappaT": Output("1/MPa", is_of_one_phase=True),
    "alphaP": Output("1/K", is_of_one_phase=True),
    **dict.fromkeys(["GE", "HE"], Output(ENERGY, is_of_one_phase=True, has_derivatives=False)),
    "SE": Output(ENTROPY, is_of_one_phase=True, has_derivatives=False),
    "VE": Output(VOLUME, is_of_one_phase=True, has_derivatives=False),
}
# Those of one component. A fraction's attribute is its phase, and any other's takes the index.
OF_COMPONENT = {
    "x": FRACTION._replace(attribute="liquid"),
    "x2": FRACTION._replace(attribute="denser_liquid"),
    "y": FRACTION._replace(attribute="vapor"),
    "K": Output(""),
    "fug": Output(PRESSURE, attribute="fug_of"),
    "phi": Output("", is_of_one_phase=True, attribute="phi_of"),
    "gamma": Output("", is_of_one_phase=True),
    "Vbar": Output(VOLUME, is_of_one_phase=True),
    "Hbar": Output(ENERGY, needs_Cp=True, is_of_one_phase=True),
}
WORDS = {
    "T": "temperature",
    "P": "pressure",
    "V": "volume, molar volume",
    "rho": "density, molar density, ρ",
    "Z": "compressibility factor",
    "Q": "quality, vapor quality",
    "VF": "vapor fraction",
    "MW": "molar mass, molecular weight",
    "fug": "fugacity",
    "phi": "fugacity coefficient, φ",
    "H": "enthalpy, molar enthalpy",
    "U": "internal energy",
    "S": "entropy, molar entropy",
    "G": "Gibbs energy, Gibbs free energy",
    "A": "Helmholtz energy, Helmholtz free energy",
    "Hdep": "enthalpy departure",
    "Sdep": "entropy departure",
    "Hvap": "heat of vaporization, enthalpy of vaporization, latent heat, hfg",
    "Cp": "heat capacity",
    "Cp/Cv": "heat capacity ratio",
    "ks": "isentropic exponent",
    "sound": "speed of sound, sound speed",
    "JT": "Joule Thomson coefficient",
    "kappaT": "isothermal compressibility",
    "alphaP": "thermal expansion coefficient",
    "GE": "excess Gibbs energy",
    "HE": "excess enthalpy",
    "SE": "excess entropy",
    "VE": "excess volume",
    "gamma": "activity coefficient, γ",
}
# These words say "by mass", and are taken only with a unit, since the default ones are molar.
BY_MASS = {
    "specific volume": "V [m3/kg]",
    "mass density": "rho [kg/m3]",
    "specific enthalpy": "H [kJ/kg]",
    "specific internal energy": "U [kJ/kg]",
    "specific entropy": "S [kJ/kg/K]",
    "specific heat": "Cp [kJ/kg/K]",
    "specific heat capacity": "Cp [kJ/kg/K]",
}
SYNONYMS = {word.casefold(): name for name, words in WORDS.items() for word in words.split(", ")}
NAMES = {name: name for name in OUTPUTS}
NATIVE_UNITS = {name: output.unit for name, output in OUTPUTS.items()}
NEED_HEAT_CAPACITY = {name for name, output in OUTPUTS.items() if output.needs_Cp}
DOMAINS = {name: Number(name, above=0) for name in ("T", "P", "V", "rho")} | {
    "Q": Number("Q", at_least=0, at_most=1)
}
DERIVATIVE = re.compile(r"d\((\w+)\)/d\((\w+)\)\|(\w+)", re.IGNORECASE)
# A fluid's name may have brackets of its own, as R1234ze(E) has.
WITH_COMPONENT = re.compile(r"(\w[\w ]*?) ?\(((?:[^()]|\([^()]*\))+)\)(.*)")
HEAT_CAPACITY_RATIO = re.compile(r"cp ?/ ?cv\b(.*)", re.IGNORECASE)


@dataclass(frozen=True)
class Property:
    """One name, or three for the derivative of the first by the second at a constant third.

    `component` is as the user gave it: a name, or a position from 1.
    """

    names: tuple[str, ...]
    unit: str
    component: str = ""

    @cached_property
    def output(self) -> Output:
        """Of the first name."""
        return (OF_COMPONENT if self.component else OUTPUTS)[self.names[0]]

    @cached_property
    def needs_heat_capacity(self) -> bool:
        return self.output.needs_Cp or not NEED_HEAT_CAPACITY.isdisjoint(self.names)

    @cached_property
    def native_unit(self) -> str:
        if len(self.names) == 1:
            return self.output.unit
        return "({})/({})".format(*(NATIVE_UNITS[name] or 1 for name in self.names[:2]))


@lru_cache(maxsize=256)
def parse_property(label: str, has_units: bool = False) -> Property:
    """`has_units` is for a caller that gives a unit to each name that lacks one."""
    label = " ".join(label.split())
    if ratio := HEAT_CAPACITY_RATIO.fullmatch(label):
        return Property(("Cp/Cv",), unit_in(ratio[1], label))
    if of_component := parse_component(label):
        return of_component
    name, unit = split_unit(label)
    derivative = DERIVATIVE.fullmatch("".join(name.split()))
    if "/" in name and not derivative:
        raise InputError(f"{quote(name)} is not a derivative of the form d(P)/d(T)|V")
    if example := BY_MASS.get(plain_words(name)):
        if not (unit or has_units):
            raise InputError(f'{quote(name)} needs a unit, as in "{example}"')
        name = split_unit(example)[0]
    names = tuple(map(own_name, derivative.groups() if derivative else (name,)))
    if derivative and (lacking := [each for each in names if not OUTPUTS[each].has_derivatives]):
        raise InputError(f"{quote(name)}: {lacking[0]} has no derivatives")
    return Property(names, unit)


def parse_component(label: str) -> Property | None:
    parts = WITH_COMPONENT.fullmatch(label)
    if not (parts and (name := component_output(parts[1]))):
        return None
    component, unit = parts[2].strip(), unit_in(parts[3], label)
    if name in OUTPUTS and not (unit or component.isdecimal()):
        with suppress(InputError):  # "fug (bar)" is that of the whole, in a unit
            conversion(component, NATIVE_UNITS[name])
            return None
    return Property((name,), unit, component)


def component_output(typed: str) -> str | None:
    wanted = SYNONYMS.get(plain_words(typed), typed).casefold()
    return next((name for name in OF_COMPONENT if name.casefold() == wanted), None)


def unit_in(rest: str, label: str) -> str:
    """From what follows a name."""
    name, unit = split_unit(f"name{rest}")
    if name != "name":
        raise InputError(f"{quote(label)} must end with its unit in brackets, if it has one")
    return unit


def plain_words(name: str) -> str:
    spellings = {"vapour": "vapor", "isation": "ization", "-": " ", "–": " "}
    name = name.casefold()
    for british, usual in spellings.items():
        name = name.replace(british, usual)
    return name


def own_name(typed: str) -> str:
    if advice := coolprop_advice(typed):
        raise InputError(f"{quote(typed)} is CoolProp's name: {advice}")
    if (word := SYNONYMS.get(plain_words(typed))) in OUTPUTS:
        return word
    if (name := component_output(typed)) and name not in OUTPUTS:
        others = {"x": ". The quality is Q", "gamma": ". The ratio of heat capacities is Cp/Cv"}
        examples = f'"{name}(1)" or "{name}(methane)"'
        raise InputError(f"{name} is of one component, as in {examples}{others.get(name, '')}")
    if typed.casefold() not in map(str.casefold, NAMES) and (
        near := near_misses(plain_words(typed)[:MAX_LENGTH], SYNONYMS)
    ):
        raise InputError(f"{quote(typed)} is not a known property: did you mean {near[0]}?")
    return look_up(typed, NAMES, "property")
