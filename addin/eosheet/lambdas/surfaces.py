"""A model that has one equation with fixed constants, or one such for each of its fluids."""

import re
from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from eosheet.cells.declarations import Argument
from eosheet.engine.constants import R
from eosheet.engine.model import Formula, Model
from eosheet.engine.pure.equation.helmholtz import Helmholtz
from eosheet.engine.pure.equation.one_fluid import OneFluid, PseudoPure
from eosheet.functions.catalogue import catalogue
from eosheet.lambdas.branches import branch_table
from eosheet.lambdas.equations import alpha0_formulas, equation_formulas
from eosheet.lambdas.fluids import by_name, found, from_table, name_alone
from eosheet.lambdas.notation import (
    NO_ANSWER,
    PREFIX,
    Definition,
    NotCovered,
    array,
    call,
    literal,
    local_names,
    written,
)
from eosheet.lambdas.saturation import CURVES, saturation_curves
from eosheet.registry import registry
from eosheet.substances.binding import bind_fluid
from eosheet.substances.own_fluids import own_name

MAX_COLDNESS = 5.0  # Tc/T. The formulas cover 0.2 Tc to 100 Tc
GRID = [
    float(f"{x:.4g}") for x in [*np.geomspace(0.01, 1, 36), *np.geomspace(1, MAX_COLDNESS, 41)[1:]]
]
GRID_WITHOUT_TC = [float(f"{x:.4g}") for x in np.geomspace(1e-6, 1e3, 181)]  # of 1/T

OWN_T, NUMBER = "INDEX(isotherm, 1, 6)", "INDEX(isotherm, 1, 7)"


def surface_formulas(model: Model, fluids: Sequence[str]) -> list[Definition]:
    """`fluids` are those whose equations are wanted, if the model has one for each."""
    name = PREFIX + model.name
    equations = [bound(model, fluid) for fluid in fluids] or [bound(model, None)]
    labels = local_names(list(map(label_of, fluids))) or ["all"]
    parts = {f"{name}.{label}": each for label, each in zip(labels, equations, strict=True)}

    def chosen(key: str, what: str, arguments: Sequence[str], formulas: list[str]) -> Definition:
        body = call("CHOOSE", NUMBER, *formulas) if len(formulas) > 1 else formulas[0]
        comment = f"{what}, from the equation of this isotherm's fluid."
        return Definition(f"{name}.{key}", comment, call("LAMBDA", *arguments, "isotherm", body))

    def each(ending: str) -> list[str]:
        return [f"{part}.{ending}" for part in parts]

    critical = [equation.surface.critical for equation in equations]
    gases = [
        f"eosheet.helmholtz_gas(T, {literal(equation.R)}, {part}.ideal.energy(T, 1))"
        if own_ideal_gas(equation)
        else "eosheet.ideal_gas(T, gas)"
        for part, equation in parts.items()
    ]
    gas = call("CHOOSE", "INDEX(constants, 1, 5)", *gases) if len(set(gases)) > 1 else gases[0]
    return [
        *(definition for part in parts.items() for definition in one_equation(*part)),
        Definition(
            f"{name}.ideal_gas",
            "H and S of the fluid's ideal gas.",
            f"LAMBDA(T, constants, gas, {gas})",
        ),
        *written("surfaces", M=name),
        *fluid_formulas(name, model, dict(zip(fluids, equations, strict=False))),
        chosen("z", "Z − 1 and ρ ∂Z/∂ρ", ["rho"], each(f"z({OWN_T}, rho)")),
        chosen("energy", "A_res/RT and T times its slope", ["rho"], each(f"energy({OWN_T}, rho)")),
        chosen("B2", "The second virial coefficient", [], each(f"twice_B2({OWN_T}, 0)/2")),
        chosen(
            "branches", "Where the branches lie", [], each("branches(eosheet.coldness(isotherm))")
        ),
        *(chosen(curve, what, ["x"], each(f"{curve}(x)")) for curve, what in CURVES.items()),
        chosen(
            "critical",
            "P/RT and the density at the critical point",
            [],
            [array([[point.p, point.rho]]) if point else NO_ANSWER for point in critical],
        ),
    ]


def label_of(fluid: str) -> str:
    return re.sub(r"[^A-Za-z0-9]", "_", fluid)


def covered_fluid(model: Model, name: str) -> str:
    """What the model calls the fluid. Raises InputError if it has none such, or else NotCovered."""
    if model.by_fluid:
        name = own_name(model, name)
    elif fluid := found(name):
        name = fluid.name
    [label] = local_names([label_of(name)])
    definitions = one_equation(f"{PREFIX}{model.name}.{label}", bound(model, name))
    if not all(each.fits for each in definitions):
        raise NotCovered(f"its formulas for {name} are too long for Excel")
    return name


def bound(model: Model, fluid: str | None) -> Helmholtz:
    equation = bind_fluid(model, ((fluid,),) if fluid else None)
    if isinstance(equation, PseudoPure):
        raise NotCovered(f"{fluid} is a blend, which the formulas do not cover")
    assert isinstance(equation, Helmholtz)
    return equation


def own_ideal_gas(equation: Helmholtz) -> Formula | None:
    return equation.stated.alpha0 if isinstance(equation, OneFluid) else None


@lru_cache(maxsize=128)
def one_equation(name: str, equation: Helmholtz) -> list[Definition]:
    surface, alpha0 = equation.surface, own_ideal_gas(equation)
    return [
        *(alpha0_formulas(f"{name}.ideal", surface.model, alpha0) if alpha0 else ()),
        *equation_formulas(name, surface),
        *branch_table(name, surface, GRID if surface.critical else GRID_WITHOUT_TC),
        *saturation_curves(name, surface, MAX_COLDNESS),
    ]


def fluid_row(equation: Helmholtz, number: int = 1) -> list[float]:
    scale, critical = equation.scale, equation.critical_or_none
    return [critical.T if critical else 0, scale.T, scale.rho, scale.R, number]


def fluid_arguments(model: Model) -> Sequence[Argument]:
    """Those that describe the fluid, in any function of the model's family."""
    return catalogue()[f"{model.name}_B2"].arguments[1:]


def fluid_formulas(name: str, model: Model, equations: dict[str, Helmholtz]) -> list[Definition]:
    what = "Tc, the size of the equation's units of T and density, R, and the equation's number."
    if equations:
        rows = {fluid: fluid_row(each, at) for at, (fluid, each) in enumerate(equations.items(), 1)}
        arguments = fluid_arguments(model)
        cells = local_names([each.name for each in arguments], ["FLUID"])
        reader = call("LAMBDA", *cells, name_alone(name, cells, arguments))
        return [
            by_name(f"{name}.named", rows, "#VALUE!"),
            Definition(f"{name}.fluid", what, reader),
        ]
    unscaled = bound(model, None)
    if model.units == "laboratory":
        return [Definition(f"{name}.fluid", what, call("LAMBDA", array([fluid_row(unscaled)])))]
    stated = [
        each.name for each in registry().fluids.fluids if each.constants.keys() & {"epsk", "sigma"}
    ]
    own = {fluid: fluid_row(bound(model, fluid)) for fluid in [*model.fluids, *stated]}
    Tc, Pc, _ = unscaled.critical_or_none or (0, 0, 0)
    matched = call(  # a fluid with no ε and σ of its own gets those that give its critical point
        "LET",
        f"Tc, {from_table('Tc')}",
        f"Pc, {from_table('Pc')}",
        f"epsk, Tc/{literal(Tc)}",
        f"HSTACK(Tc, epsk, Pc/({literal(Pc)}*{literal(R)}*epsk), {literal(R)}, 1)",
    )
    return [
        by_name(f"{name}.named", own, matched if Tc else NO_ANSWER),
        *written("reduced", M=name, Tc=Tc),
    ]
