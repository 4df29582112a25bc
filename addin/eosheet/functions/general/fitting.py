"""Comparing a model with measurements, and fitting it to them."""

import re
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import TYPE_CHECKING

import numpy as np

from eosheet.cells.declarations import Block, Function, Number
from eosheet.cells.numeric_table import is_heading
from eosheet.cells.reading import Cell, Grid, read_number
from eosheet.engine.memory import remembered
from eosheet.engine.numerics.deadline import SECONDS, Deadline, OutOfTime
from eosheet.errors import InputError, NoSolution, NotConverged
from eosheet.functions.common import FLUID, MODEL, RHO, T
from eosheet.substances.binding import bind_cells

if TYPE_CHECKING:  # each function imports what it needs, so that no start of eosheet waits for it
    from eosheet.fitting.least_squares import Estimate

CATEGORY = "Fitting"

# A sheet is frozen while a cell works.
MAX_POINTS = 20_000
MAX_WORK = 10_000  # points × free parameters
MAX_TERMS = 60
ELSEWHERE = "use fewer points, or the command eosheet fit"


def eos_deviation(data: Grid, model: Grid, fluid: Grid | None) -> list[tuple[str, float]]:
    from eosheet.fitting.fitter import summary
    from eosheet.fitting.measurements import read_measurements
    from eosheet.fitting.regression import deviations

    equation = bind_cells(model, fluid)
    points = read_measurements(data, equation).points
    if len(points) > MAX_POINTS:
        raise NoSolution(f"data has {len(points):,} points, over {MAX_POINTS:,}: {ELSEWHERE}")
    with time_limit():
        return summary(deviations(equation, points))


@remembered
def eos_fit(data: Grid, model: Grid, fluid: Grid, free: Grid) -> list["Estimate"]:
    from eosheet.fitting.measurements import read_measurements
    from eosheet.fitting.regression import fit_constants, free_constants

    equation = bind_cells(model, fluid)
    points, parameters = read_measurements(data, equation).points, free_constants(free, equation)
    if len(points) * len(parameters) > MAX_WORK:
        work = f"{len(points):,} points × {len(parameters)} parameters"
        raise NoSolution(f"{work} is over the limit of {MAX_WORK:,}: {ELSEWHERE}")
    with time_limit():
        return fit_constants(equation, points, parameters).estimates


@contextmanager
def time_limit() -> Iterator[None]:
    with Deadline():
        try:
            yield
        except OutOfTime:
            message = f"this takes over {SECONDS:g} s, the limit for a cell: {ELSEWHERE}"
            raise NotConverged(message) from None


def virial_fit(temperatures: Grid, densities: Grid, Z: Grid, terms: Grid) -> np.ndarray:
    from eosheet.fitting.virial_regression import virial_series

    counts, points = read_terms(terms), []
    for number, cells in enumerate(side_by_side(temperatures, densities, Z), 1):
        if cells[2] is not None and not (number == 1 and is_heading(cells)):
            try:
                pairs = zip((T, RHO, Number("Z")), cells, strict=True)
                points.append([kind.check(read_number(cell, kind.name)) for kind, cell in pairs])
            except (InputError, NoSolution) as error:
                raise type(error)(f"point {number}: {error}") from None
    columns = np.reshape(points, (-1, 3)).T
    return virial_series(columns[0], columns[1], columns[2], counts)


def side_by_side(*grids: Grid) -> list[list[Cell]]:
    """T, rho and Z at each point: from lists, or a grid of Z with T and rho along its sides."""
    arrays = [np.array(grid, dtype=object) for grid in grids]
    shape = arrays[-1].shape
    if arrays[-1].size > MAX_POINTS:
        raise NoSolution(f"Z has {arrays[-1].size:,} points, over the limit of {MAX_POINTS:,}")
    if 1 in shape:
        arrays = [array.T if array.shape == shape[::-1] else array for array in arrays]
    with suppress(ValueError):
        states = np.broadcast_arrays(*arrays[:2])
        if states[0].shape == shape:
            return np.column_stack([each.ravel() for each in (*states, arrays[-1])]).tolist()
    sizes = ", ".join("{}×{}".format(*array.shape) for array in arrays)
    raise InputError(f"T, rho and Z must match in size, but are {sizes}")


def read_terms(terms: Grid) -> list[int]:
    cells = [cell for row in terms for cell in row]
    while cells[-1] is None:
        cells.pop()
    if min(len(terms), len(terms[0])) > 1:
        raise InputError("terms must be one row or one column")
    if len(cells) == 1 and isinstance(cells[0], str):
        cells = re.findall(r"[^\s,;]+", cells[0])
    count = Number("terms", at_least=0, whole=True)
    counts = [int(count.check(read_number(cell, "terms"))) for cell in cells]
    if not 0 < sum(counts) <= MAX_TERMS:
        raise NoSolution(f"terms adds up to {sum(counts):.12g}, but must give 1 to {MAX_TERMS}")
    return counts


DATA = Block(
    "data",
    'a table under a header of EOS_PROP names, such as "T", "P [bar]", "rho [kg/m3]": '
    'two columns of inputs, then measurements. Vapor pressures: "T", "Psat"',
)
METHANE = '{"T","Psat";120,0.1914;140,0.6412;160,1.592;180,3.285}'

FUNCTIONS = [
    Function(
        "EOS_DEVIATION",
        eos_deviation,
        "How far a model is from measurements, as (calculated − measured)/measured. "
        "Name and value rows: AAD %, bias %, max %, points.",
        [DATA, MODEL, FLUID],
        returns="table",
        category=CATEGORY,
        example=f'=EOS_DEVIATION({METHANE},"{{model}}","methane")',
    ),
    Function(
        "EOS_FIT",
        eos_fit,
        "Least squares on the relative deviations from measurements. "
        "A row for each free parameter: name, value, standard error.",
        [
            DATA,
            MODEL,
            Block("fluid", "the starting values and the fixed ones, as in EOS_PROP"),
            Block("free", 'the parameters to fit, perhaps with bounds: "epsk, 3 <= sigma <= 4"'),
        ],
        returns="table",
        category=CATEGORY,
        example=f'=EOS_FIT({METHANE},"{{model}}","methane","Tc, Pc")',
    ),
    Function(
        "VIRIAL_FIT",
        virial_fit,
        "Virial coefficients as series in 1/T*, by linear regression on Z. A row for each power "
        "of 1/T* from 0, and a column for each of B2*, B3*, …, in powers of b0 = 2πσ³/3.",
        [
            Block("T", "reduced temperatures, T*"),
            Block("rho", "reduced densities, ρ* = ρσ³"),
            Block("Z", "compressibility factors"),
            Block("terms", "how many powers of 1/T* each of B2, B3, … has, such as {8,8,4,3,2}"),
        ],
        returns="table",
        category=CATEGORY,
        example="=VIRIAL_FIT({1.5;1.5;3;3},{0.05;0.1;0.05;0.1},{0.88;0.77;0.992;0.991},{2,1})",
    ),
]
