"""Any property of any state, and the constants that a model implies."""

from collections.abc import Callable

import numpy as np

from eosheet.cells.declarations import Block, Choice, Function, Number, Text
from eosheet.cells.reading import Grid
from eosheet.engine.memory import remembered
from eosheet.engine.numerics.elementary import Value
from eosheet.engine.pure import curves
from eosheet.engine.pure.equation import Equation, PhaseChoice
from eosheet.engine.states.flash import PAIRS
from eosheet.functions.common import FLUID, MODEL, PHASE, T
from eosheet.registry import registry
from eosheet.substances.binding import bind_cells, find_model
from eosheet.substances.inputs import Inputs, inputs_of
from eosheet.substances.mixtures import named_mixture, read_composition
from eosheet.substances.named_blends import bind_matter
from eosheet.substances.property_arrays import property_on_arrays
from eosheet.substances.property_names import parse_property
from eosheet.substances.property_values import BoundProperty, bound_property

CATEGORY = "Any model"
CONSTANTS: dict[str, Callable[[Equation], float]] = {
    "Tc": lambda eos: eos.critical.T,
    "Pc": lambda eos: eos.critical.P,
    "Vc": lambda eos: 1 / eos.critical.rho,
    "Zc": lambda eos: eos.critical.P / (eos.critical.rho * eos.R * eos.critical.T),
    "w": curves.acentric_factor,
    "Tboyle": curves.boyle_temperature,
}
NAMES = {name: name for name in CONSTANTS}
OF_A_BLEND = ("Tc", "Pc", "Vc")


@remembered
def question(
    _installed: object,
    output: str,
    name1: str,
    name2: str,
    model: Grid,
    fluid: Grid | None,
    reference: Grid | None,
) -> tuple[BoundProperty, Inputs]:
    """All but the two values, which is alike in many cells. Names depend on what is installed."""
    wanted, matter = parse_property(output), bind_matter(model, fluid, reference)
    return bound_property(wanted, matter), inputs_of(matter, name1, name2)


def eos_prop(
    output: str,
    name1: str,
    value1: float,
    name2: str,
    value2: float,
    model: Grid,
    fluid: Grid | None,
    phase: PhaseChoice,
    reference: Grid | None,
) -> float | str:
    bound, inputs = question(registry(), output, name1, name2, model, fluid, reference)
    return bound.of(inputs.state(phase, value1, value2))


def eos_prop_on_arrays(
    output: str,
    name1: str,
    value1: Value,
    name2: str,
    value2: Value,
    model: Grid,
    fluid: Grid | None,
    phase: PhaseChoice,
    reference: Grid | None,
) -> np.ndarray | None:
    bound, inputs = question(registry(), output, name1, name2, model, fluid, reference)
    return property_on_arrays(bound, inputs, phase, value1, value2)


def eos_const(name: str, model: Grid, fluid: Grid | None) -> float:
    if name in OF_A_BLEND and (blend := named_mixture(find_model(model), fluid)):
        from eosheet.engine.mixtures.feeds.equilibria import landmark

        mixture, z = blend
        critical = landmark(mixture, read_composition(z, "z", mixture.size), "critical")
        return critical[OF_A_BLEND.index(name)]
    return CONSTANTS[name](bind_cells(model, fluid))


def eos_virial(order: int, T: float, model: Grid, fluid: Grid | None) -> float:
    return curves.virial_coefficient(bind_cells(model, fluid), order, T)


FUNCTIONS = [
    Function(
        "EOS_PROP",
        eos_prop,
        f"Any property, from {PAIRS}. Any name may carry a unit.",
        [
            Text(
                "output",
                'a name or a row of names: "H", "rho [kg/m3]", "VF", "phase", "d(P)/d(T)|V"',
                across=True,
            ),
            Text("name1", 'the first input, such as "T" or "T [degC]"'),
            Number("value1", "its value: K, MPa, cm³/mol or J/mol unless the name has a unit"),
            Text("name2", 'the second input, such as "P" or "P [bar]"'),
            Number("value2", "its value"),
            MODEL,
            FLUID,
            PHASE,
            Block(
                "reference",
                "where H and S start: IIR, ASHRAE, NBP, triple, or labelled. "
                'By default "T=298.15; P=0.1; state=ideal; zero=H"',
                default=None,
            ),
        ],
        category=CATEGORY,
        example='=EOS_PROP("H [kJ/kg]","T [degC]",65,"P [bar]",120,"{model}","CO2")',
        on_arrays=eos_prop_on_arrays,
    ),
    Function(
        "EOS_CONST",
        eos_const,
        "A constant that the model implies. w comes from its own vapor pressure.",
        [
            Choice("name", "Tc, Tboyle (K), Pc (MPa), Vc (cm³/mol), Zc or w", options=NAMES),
            MODEL,
            FLUID,
        ],
        category=CATEGORY,
        example='=EOS_CONST("Tboyle","{model}","CO2")',
    ),
    Function(
        "EOS_VIRIAL",
        eos_virial,
        "Virial coefficient n, in (cm³/mol)^(n−1), or in b0^(n−1) in reduced units.",
        [Number("n", "2 to 6", at_least=2, at_most=6, whole=True), T, MODEL, FLUID],
        category=CATEGORY,
        example='=EOS_VIRIAL(3,300,"{model}","CO2")',
    ),
]
