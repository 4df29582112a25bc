"""The kij of a binary, by least squares on measured bubble points."""

import re
from typing import Any, NamedTuple

import numpy as np

from eosheet.cells.reading import Cell, Grid, is_number, quote, read_number
from eosheet.cells.units import conversion, split_unit
from eosheet.engine.mixtures.boundaries.specifications import Given
from eosheet.engine.mixtures.equation.mixture import Mixture
from eosheet.engine.mixtures.feeds.equilibria import saturation_point
from eosheet.engine.pairs import KIJ
from eosheet.engine.parameters import Number
from eosheet.errors import InputError, NoSolution, collect_warnings, warn
from eosheet.fitting.headers import located, numbered, read_header
from eosheet.fitting.least_squares import LeastSquares
from eosheet.fitting.regression import Deadline

COLUMNS = {
    "T": Number("T", above=0),
    "x1": Number("x1", at_least=0, at_most=1),
    "P": Number("P", above=0),
    "y1": Number("y1", at_least=0, at_most=1),
}
WORDS = {name.casefold(): name for name in COLUMNS} | {"x": "x1", "y": "y1"}
WORDS |= {"temperature": "T", "temp": "T", "pressure": "P"}
UNITS = {"T": "K", "P": "MPa"}
# Tried in turn, until every point has a bubble point. A lower kij makes a liquid hold more gas.
STARTS = (0.0, -0.1, 0.1, -0.2, 0.2, -0.4, 0.4)


class BubblePoint(NamedTuple):
    row: int
    T: float
    x1: float
    P: float
    y1: float | None = None


def read_bubble_points(data: Grid, is_reduced: bool) -> list[BubblePoint]:
    """Under a header in any order and with units, or else as the columns T, x1, P and y1."""
    rows = numbered(data)
    filled = [at for at in range(len(data[0])) if any(row[at] is not None for row in rows.values())]
    if rows and not any(map(is_number, rows[min(rows)])):
        _, header, rows = read_header(data)
        columns = {at: read_heading(header[at], is_reduced) for at in filled}
    else:
        columns = {at: (name, "") for at, name in zip(filled, COLUMNS, strict=False)}
    names = sorted(name for name, _ in columns.values())
    if len(filled) > len(columns) or names not in (["P", "T", "x1"], ["P", "T", "x1", "y1"]):
        raise InputError("data must have one column each for T, x1 and P, and perhaps one for y1")
    points = []
    for number, row in rows.items():
        values = {}
        for at, (name, unit) in columns.items():
            if row[at] is not None or name != "y1":
                with located(number, at):
                    value = read_number(row[at], name)
                    value = (
                        conversion(unit, UNITS.get(name, "")).to_native(value) if unit else value
                    )
                    values[name] = COLUMNS[name].check(value)
        points.append(BubblePoint(number, **values))
    return points


def read_heading(label: Cell, is_reduced: bool) -> tuple[str, str]:
    name, unit = split_unit(str(label))
    if (known := WORDS.get(re.sub(r"[\s_*.]", "", name).replace("₁", "1").casefold())) is None:
        raise InputError(f"the column {quote(label)} is none of T, x1, P and y1")
    if is_reduced and unit.strip("-") and known in UNITS:
        raise InputError(f"the column {quote(label)} has a unit, but fluids is in reduced units")
    return known, unit.strip("-")


def fit_kij(binary: Mixture, data: Grid, deadline: Deadline) -> list[tuple[str, Any]]:
    """The residuals are the relative deviations in P, and the absolute ones in y1."""
    if binary.size != 2:
        raise InputError(f"a kij is fitted for 2 components, but fluids has {binary.size}")
    points = [each for each in read_bubble_points(data, binary.scale.is_reduced) if 0 < each.x1 < 1]
    if not points:
        raise InputError("data has no point with x1 between 0 and 1, and only those depend on kij")

    def residuals(kij: np.ndarray) -> np.ndarray:
        mixture = binary.with_pairs({"kij": kij[0]})
        in_P, in_y1 = [], []
        for row, T, x1, P, y1 in points:
            deadline.check()
            with located(row):
                x = np.array([x1, 1 - x1])
                found, y = saturation_point(mixture, x, Given("T", T), "bubble", True)
            in_P.append(found / P - 1)
            in_y1 += [] if y1 is None else [y[0] - y1]
        return np.array(in_P + in_y1)

    problem = LeastSquares(residuals, [KIJ])
    with collect_warnings():  # of trial values
        starts = (np.array([kij]) for kij in STARTS)
        start = next((kij for kij in starts if problem.try_residuals(kij) is not None), None)
        if start is None:
            cause = problem.obstacle or NoSolution()
            raise type(cause)(f"no kij that was tried gives every point a bubble point: {cause}")
        ((_, kij, error),) = problem.fit(start)
    with collect_warnings() as doubts:
        deviation = 100 * abs(residuals(np.array([kij]))[: len(points)]).mean()
    if doubts:
        warn(f"with this kij, at one point or more, {doubts[0]}")
    return [("kij", kij), ("standard error", error), ("AAD %", deviation), ("points", len(points))]
