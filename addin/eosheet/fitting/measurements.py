"""A table of measurements: a header of property names, two columns of inputs, and the rest."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from eosheet.cells.reading import Grid, quote, read_number
from eosheet.cells.spelling import look_up
from eosheet.engine.parameters import Number
from eosheet.engine.pure.equation import Equation, PhaseChoice
from eosheet.errors import InputError, NoSolution, warn
from eosheet.fitting.columns import Column, Table, read_columns
from eosheet.fitting.headers import UNCERTAINTY, Row, is_missing, located, name_rows, read_header
from eosheet.substances.binding import PHASES
from eosheet.substances.property_names import DOMAINS
from eosheet.substances.property_values import bound_property

PHASE_CELLS: dict[str, Any] = {
    **PHASES,
    **dict.fromkeys(["supercritical", "two-phase", "liquid-gas", "fluid"], "stable"),
    **dict.fromkeys(["liq", "subcooled", "compressed liquid"], "liquid"),
    **dict.fromkeys(["vap", "G", "superheated"], "vapor"),
}
BY_Q: dict[float, PhaseChoice] = {0.0: "liquid", 1.0: "vapor"}
DENSITIES = ("rho", "V", "Z")


class Point(NamedTuple):
    """One measured value, in native units. `density` is a name and a value that pick the root."""

    row: int
    column: Column
    value: float
    inputs: tuple[tuple[str, float], ...]
    phase: PhaseChoice
    density: tuple[str, float] | None


class Measurements(NamedTuple):
    inputs: list[Column]
    points: list[Point]

    @property
    def measured(self) -> list[Column]:
        return sorted({point.column for point in self.points}, key=lambda column: column.at)


def read_measurements(data: Grid, equation: Equation, wanted: Sequence[str] = ()) -> Measurements:
    """Rows and columns are counted from 1 in messages, blank ones included.

    `wanted` names the columns to use, inputs first. Without it, all are.
    """
    table = Table(*read_header(data))
    inputs, measured, phases = read_columns(table, equation, wanted)
    body = bare_values(table.body, inputs, measured)
    points = [
        point
        for number, row in body.items()
        for point in read_row(number, row, inputs, measured, phases, equation)
    ]
    if not points:
        raise InputError("data has no measurements under its header")
    if idle := sorted(body.keys() - {point.row for point in points}):
        others = f", nor have {len(idle) - 1} more" if len(idle) > 1 else ""
        warn(f"row {idle[0]} has no measurement{others}")
    return Measurements(inputs, points)


def bare_values(
    body: dict[int, Row], inputs: list[Column], measured: list[Column]
) -> dict[int, Row]:
    """Without the uncertainties that follow values, and with blanks for "undefined" and such."""
    rows = {number: list(row) for number, row in body.items()}
    for column in inputs + measured:
        texts = {n: text for n, row in rows.items() if isinstance(text := row[column.at], str)}
        missing = [n for n, text in texts.items() if column in measured and is_missing(text)]
        uncertain = [n for n, text in texts.items() if UNCERTAINTY.search(text[-60:])]
        for number in missing:
            rows[number][column.at] = None
        for number in uncertain:
            rows[number][column.at] = UNCERTAINTY.sub("", texts[number])
        if missing:
            where = name_rows(missing)
            warn(f"{quote(texts[missing[0]])} is skipped under {quote(column.label)}, in {where}")
        if uncertain:
            warn(f"the uncertainties under {quote(column.label)} are passed over")
    return {number: tuple(row) for number, row in rows.items()}


def read_row(
    number: int,
    row: Row,
    inputs: list[Column],
    measured: list[Column],
    phases: Column | None,
    equation: Equation,
) -> list[Point]:
    def read(column: Column) -> float:
        with located(number, column.at):
            conversion = bound_property(column.property, equation).conversion
            value = conversion.to_native(read_number(row[column.at], column.label))
            if column in measured and value == 0:
                raise NoSolution(
                    f"{column.label} = 0 has no relative deviation: if not measured, leave it blank"
                )
            return DOMAINS.get(column.name(), Number(column.label)).check(value)

    values = {each: read(each) for each in measured if row[each.at] is not None}
    given = tuple((each.name(), read(each)) for each in inputs if values or row[each.at])
    phase: PhaseChoice = "stable"
    if phases and row[phases.at] is not None and not is_missing(row[phases.at]):
        with located(number, phases.at):
            phase = look_up(str(row[phases.at]), PHASE_CELLS, "phase")
    densities = [(each, value) for each, value in values.items() if each.name() in DENSITIES]
    points = []
    for column, value in values.items():
        density = next(((c.name(), each) for c, each in densities if c.Q == column.Q), None)
        state = (*given, ("Q", column.Q or 0.0))[:2]
        own = phase if column.Q is None or "Q" in dict(state) else BY_Q[column.Q]
        points.append(Point(number, column, value, state, own, density))
    return points
