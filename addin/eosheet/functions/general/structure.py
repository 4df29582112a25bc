"""Typed potentials, the radial distribution function, and what a model says of its molecules."""

import math
from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from eosheet.cells.declarations import Block, Function, Number
from eosheet.cells.labels import has_labels, read_labels
from eosheet.cells.numeric_table import read_rows
from eosheet.cells.reading import Grid, quote, read_number
from eosheet.engine.memory import kept
from eosheet.engine.potential import Potential
from eosheet.errors import InputError
from eosheet.functions import common
from eosheet.functions.families.potentials import CATEGORY, REDUCED_T
from eosheet.registry import registry
from eosheet.substances.binding import bind_cells

if TYPE_CHECKING:
    from eosheet.engine.molecules.pair import Pair
    from eosheet.engine.molecules.tabulated import Table


@kept(256)
def find_pair(cells: Grid, params: Grid | None) -> "Pair":
    """A registered potential with its parameters, or a typed one."""
    from eosheet.engine.molecules.pair import Pair, pair_of

    given = [cell for row in cells for cell in row if cell is not None]
    if numbers := [cell for cell in given if not isinstance(cell, str)]:
        raise InputError(f'potential must be a name or "u = …", not {quote(numbers[0])}')
    statements = tuple(map(str, given))
    if len(statements) == 1 and "=" not in statements[0]:
        potential = registry().potential(statements[0])
        return pair_of(potential, read_parameters(potential, params))
    if params:
        raise InputError("a typed potential takes no params: define each name beside u")
    from eosheet.typed import typed_potential

    return Pair(*typed_potential(statements))


def read_parameters(potential: Potential, params: Grid | None) -> tuple[float, ...]:
    """Bare numbers in the potential's order, or labelled ones."""
    names = [each.name for each in potential.parameters]
    if params and names and has_labels(params):
        given = read_labels(params, "params", names, {})
    else:
        cells = [cell for row in params or () for cell in row]
        if any(cell is not None for cell in cells[len(names) :]):
            raise InputError(f"{potential.name} takes {', '.join(names) or 'no params'}, no more")
        given = {name: cell for name, cell in zip(names, cells, strict=False) if cell is not None}
    for each in potential.parameters:
        if each.name not in given and not each.optional:
            raise InputError(f"{potential.name} needs {each.name}, which params does not give")
    return tuple(
        each.check(read_number(given.get(each.name, each.default), each.name))
        for each in potential.parameters
    )


@kept(16)
def read_table(r: Grid, g: Grid) -> "Table":
    from eosheet.engine.molecules.tabulated import Table

    columns = []
    for name, grid in (("r", r), ("g", g)):
        if len(grid) > 1 and len(grid[0]) > 1:
            raise InputError(f"{name} must be one column or one row")
        columns.append([cell for row in grid for cell in row])
        while columns[-1][-1] is None:
            columns[-1].pop()
    if len(columns[0]) != len(columns[1]):
        raise InputError(f"r has {len(columns[0])} cells, but g has {len(columns[1])}")
    return Table(*np.array(read_rows(tuple(zip(*columns, strict=True)), ("r", "g"))).T)


def typed_B2(T: float, potential: Grid) -> float:
    from eosheet.engine.molecules.virial import second_virial

    return second_virial(find_pair(potential, None), T)


def hard_spheres(r: float, eta: float) -> float:
    from eosheet.engine.molecules.hard_spheres import hard_sphere_rdf, warn_if_frozen

    warn_if_frozen(eta)
    return hard_sphere_rdf(r, eta)


def neighbors(r: Grid, g: Grid, rho: float, radius: float) -> float:
    from eosheet.engine.molecules.structure import coordination_number

    return coordination_number(read_table(r, g), rho, radius)


def energy(r: Grid, g: Grid, rho: float, potential: Grid, params: Grid | None) -> float:
    from eosheet.engine.molecules.structure import configurational_energy

    return configurational_energy(read_table(r, g), rho, find_pair(potential, params))


def Z(r: Grid, g: Grid, rho: float, T: float, potential: Grid, params: Grid | None) -> float:
    from eosheet.engine.molecules.structure import compressibility_factor

    return compressibility_factor(read_table(r, g), rho, T, find_pair(potential, params))


def model_neighbors(T: float, rho: float, model: Grid, fluid: Grid | None) -> float:
    from eosheet.engine.molecules.generalized import implied_coordination, require_hard_core

    equation = bind_cells(model, fluid)
    if equation.model.units != "reduced":
        raise InputError(
            f"{equation.model.name} has no well depth ε to count neighbors by: "
            'use a square-well model, or type the equation with "units = reduced"'
        )
    # A typed equation is taken at its word, as Sandler takes Peng-Robinson in Figure 4b.
    if equation.model in registry().models.values():
        require_hard_core(equation)
    Nc = implied_coordination(equation, T, rho)
    equation.warn_outside(T, None, rho)
    return Nc


def free_volume(rho: float, model: Grid, fluid: Grid | None) -> float:
    from eosheet.engine.molecules.generalized import implied_free_volume

    return implied_free_volume(bind_cells(model, fluid), rho)


def dilute_neighbors(T: float, rho: float, lam: float) -> float:
    return 4 * math.pi / 3 * rho * math.exp(1 / T) * (lam**3 - 1)  # Sandler, Eq 17


DISTANCE = Number("r", "distance between centers, r/σ", at_least=0)
ETA = Number("eta", "packing fraction, πρσ³/6", at_least=0, at_most=0.6)
RHO = Number("rho", "reduced density, ρσ³", at_least=0)
TABLE = (
    Block("r", "distances r/σ, in a column or a row; give one twice to mark a jump"),
    Block("g", "g at each distance"),
)
POTENTIAL = Block("potential", 'the name of a potential, or one typed: "u = -r^-6; core = 1"')
PARAMS = Block("params", "the potential's parameters, in order or labelled", default=None)
EXAMPLE_TABLE = "{1;1.25;1.5;1.75;2},{2.2;1.4;1;0.9;1}"
VAN_DER_WAALS = '"units = reduced; Z = 1/(1 - 2.094*rho) - 4.974*rho/T"'

FUNCTIONS = [
    replace(function, category=CATEGORY)
    for function in (
        Function(
            "POT_B2",
            typed_B2,
            "Exact second virial coefficient of a typed potential, in units of b0.",
            [REDUCED_T, replace(POTENTIAL, help='u/ε from r/σ: "u = …", with optional "core = …"')],
            example='=POT_B2(2,"u = -r^-6; core = 1")',
        ),
        Function(
            "HS_RDF",
            hard_spheres,
            "Hard-sphere g(r), from Percus-Yevick with the Verlet-Weis correction.",
            [DISTANCE, ETA],
            example="=HS_RDF(1,0.4)",
        ),
        Function(
            "RDF_NC",
            neighbors,
            "The number of neighbors within a radius, from a table of g(r) (Eq 7.55).",
            [*TABLE, RHO, Number("radius", "of the neighborhood, over σ", at_least=0)],
            example=f"=RDF_NC({EXAMPLE_TABLE},0.5,1.5)",
        ),
        Function(
            "RDF_ENERGY",
            energy,
            "The energy departure per particle (ε), from a table of g(r) (Eq 7.49).",
            [*TABLE, RHO, POTENTIAL, PARAMS],
            example=f'=RDF_ENERGY({EXAMPLE_TABLE},0.5,"u = -r^-6; core = 1")',
        ),
        Function(
            "RDF_Z",
            Z,
            "Compressibility factor from a table of g(r), with the terms for jumps (Eq 7.52).",
            [*TABLE, RHO, REDUCED_T, POTENTIAL, PARAMS],
            example=f'=RDF_Z({EXAMPLE_TABLE},0.5,2,"u = -r^-6; core = 1")',
        ),
        Function(
            "EOS_NC",
            model_neighbors,
            "The coordination number that a square-well model implies (Sandler, Eq 9).",
            [common.T, common.RHO, common.MODEL, common.FLUID],
            example=f"=EOS_NC(2,0.3,{VAN_DER_WAALS})",
        ),
        Function(
            "EOS_FREEVOL",
            free_volume,
            "The free volume Vf/V that a model with hard cores implies (Sandler, Eq 10).",
            [common.RHO, common.MODEL, common.FLUID],
            example='=EOS_FREEVOL(0.01,"{model}","CO2")',
        ),
        Function(
            "SW_NC",
            dilute_neighbors,
            "Exact coordination number of a square-well gas at low density (Sandler, Eq 17).",
            [
                REDUCED_T,
                RHO,
                Number(
                    "lam", "λ, the well's diameter over σ; 1.5 by default", default=1.5, at_least=1
                ),
            ],
            example="=SW_NC(2,0.01)",
        ),
    )
]
