"""A model that has one equation with fixed constants, or one such for each of its fluids."""

import re
from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from eosheet.engine.constants import R
from eosheet.engine.model import Model
from eosheet.engine.pure.equation.helmholtz import Helmholtz
from eosheet.engine.pure.equation.one_fluid import PseudoPure
from eosheet.engine.pure.surface import Surface
from eosheet.lambdas.branches import branch_table
from eosheet.lambdas.equations import equation_formulas
from eosheet.lambdas.fluids import by_name, from_table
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
    labels = local_names([re.sub(r"[^A-Za-z0-9]", "_", fluid) for fluid in fluids]) or ["all"]
    parts = {f"{name}.{label}": each.surface for label, each in zip(labels, equations, strict=True)}

    def chosen(key: str, what: str, arguments: Sequence[str], formulas: list[str]) -> Definition:
        body = call("CHOOSE", NUMBER, *formulas) if len(formulas) > 1 else formulas[0]
        comment = f"{what}, from the equation of this isotherm's fluid."
        return Definition(f"{name}.{key}", comment, call("LAMBDA", *arguments, "isotherm", body))

    def each(ending: str) -> list[str]:
        return [f"{part}.{ending}" for part in parts]

    critical = [surface.critical for surface in parts.values()]
    return [
        *(definition for part in parts.items() for definition in one_surface(*part)),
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


def bound(model: Model, fluid: str | None) -> Helmholtz:
    equation = bind_fluid(model, ((fluid,),) if fluid else None)
    if isinstance(equation, PseudoPure):
        raise NotCovered(f"{fluid} is a blend, which the formulas do not cover")
    assert isinstance(equation, Helmholtz)
    return equation


@lru_cache(maxsize=128)
def one_surface(name: str, surface: Surface) -> list[Definition]:
    return [
        *equation_formulas(name, surface),
        branch_table(name, surface, GRID if surface.critical else GRID_WITHOUT_TC),
        *saturation_curves(name, surface, MAX_COLDNESS),
    ]


def fluid_row(equation: Helmholtz, number: int = 1) -> list[float]:
    scale, critical = equation.scale, equation.critical_or_none
    return [critical.T if critical else 0, scale.T, scale.rho, scale.R, number]


def fluid_formulas(name: str, model: Model, equations: dict[str, Helmholtz]) -> list[Definition]:
    what = "Tc, the size of the equation's units of T and density, R, and the equation's number."
    if model.units == "own":
        rows = {fluid: fluid_row(each, at) for at, (fluid, each) in enumerate(equations.items(), 1)}
        named = by_name(f"{name}.named", rows, "#VALUE!")
        return [named, Definition(f"{name}.fluid", what, f"LAMBDA(name, {name}.named(name))")]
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
        f"eosheet.whole(HSTACK(Tc, epsk, Pc/({literal(Pc)}*{literal(R)}*epsk), {literal(R)}, 1))",
    )
    return [
        by_name(f"{name}.named", own, matched if Tc else NO_ANSWER),
        *written("reduced", M=name, Tc=Tc),
    ]
