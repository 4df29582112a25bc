"""Tables of roots, curves and steps, for any model."""

from typing import Any

from eosheet.cells.declarations import Function, Number
from eosheet.cells.reading import Grid
from eosheet.engine.pure import curves
from eosheet.engine.pure.equation import LIQUID, P_SAT, VAPOR
from eosheet.engine.pure.pseudo_pure_flash import flash_of
from eosheet.functions.common import FLUID, MODEL, POINTS, P, T
from eosheet.functions.families.models import root_table
from eosheet.functions.general.properties import CATEGORY
from eosheet.functions.results import or_error
from eosheet.substances.binding import bind_cells


def roots(T: float, P: float, model: Grid, fluid: Grid | None) -> list[tuple[Any, ...]]:
    return root_table(bind_cells(model, fluid), T, P)


def spinodal(T: float, model: Grid, fluid: Grid | None) -> tuple[float, ...]:
    equation = bind_cells(model, fluid)
    liquid, vapor = equation.spinodals(T)
    equation.warn_outside(T)
    return 1 / liquid.rho, liquid.P, 1 / vapor.rho, vapor.P


def isotherm(T: float, model: Grid, fluid: Grid | None, points: int) -> list[tuple[Any, ...]]:
    equation = bind_cells(model, fluid)
    volumes = curves.isotherm_volumes(equation, T, points)
    equation.warn_outside(T)

    def equilibrium(rho: float) -> float:
        return flash_of(equation).at_density(T, rho).P

    return [
        (V, or_error(equation.pressure, T, 1 / V), or_error(equilibrium, 1 / V)) for V in volumes
    ]


def envelope(model: Grid, fluid: Grid | None, points: int) -> list[tuple[Any, ...]]:
    equation = bind_cells(model, fluid)

    def member(T: float, which: int) -> float:
        return 1 / equation.saturated(T, which) if which else equation.saturated(T)

    return [
        (T, *(or_error(member, T, which) for which in (P_SAT, LIQUID, VAPOR)))
        for T in curves.envelope_temperatures(equation, points)
    ]


def steps(T: float, P0: float, model: Grid, fluid: Grid | None) -> list[tuple[float, ...]]:
    equation = bind_cells(model, fluid)
    equation.warn_outside(T)
    return curves.saturation_steps(equation, T, P0)


FUNCTIONS = [
    Function(
        "EOS_ROOTS",
        roots,
        "A row per root, largest V first: Z, V (cm³/mol), fugacity (MPa), Hdep (J/mol), "
        "Sdep (J/(mol K)), stability.",
        [T, P, MODEL, FLUID],
        returns="table",
        category=CATEGORY,
        example='=EOS_ROOTS(280,4,"{model}","CO2")',
    ),
    Function(
        "EOS_SPINODAL",
        spinodal,
        "The limits of stability, as a row: V liquid (cm³/mol), P liquid (MPa), V vapor, P vapor.",
        [T, MODEL, FLUID],
        returns="row",
        columns=4,
        category=CATEGORY,
        example='=EOS_SPINODAL(280,"{model}","CO2")',
    ),
    Function(
        "EOS_ISOTHERM",
        isotherm,
        "Rows for a chart: V (cm³/mol), the equation's P and the equilibrium P (MPa).",
        [T, MODEL, FLUID, POINTS],
        returns="table",
        category=CATEGORY,
        example='=EOS_ISOTHERM(280,"{model}","CO2",8)',
    ),
    Function(
        "EOS_ENVELOPE",
        envelope,
        "Rows up to the critical point: T (K), Psat (MPa), V liquid and V vapor (cm³/mol).",
        [MODEL, FLUID, POINTS],
        returns="table",
        category=CATEGORY,
        example='=EOS_ENVELOPE("{model}","CO2",8)',
    ),
    Function(
        "EOS_SATSTEPS",
        steps,
        "The search that Solver would make for the vapor pressure, a row per step: "
        "P, liquid fugacity, vapor fugacity (MPa), their ratio.",
        [
            T,
            Number("P0", "the first guess, MPa, at which both phases exist", above=0),
            MODEL,
            FLUID,
        ],
        returns="table",
        category=CATEGORY,
        example='=EOS_SATSTEPS(280,3,"{model}","CO2")',
    ),
]
