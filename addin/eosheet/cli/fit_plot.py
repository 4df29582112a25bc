"""The picture of a fit: measurements with the model's values, and their deviations."""

import io
import textwrap
from collections.abc import Sequence
from contextlib import suppress
from typing import Any

import numpy as np

from eosheet.engine.mixtures.boundaries.binary_curve import Request
from eosheet.engine.mixtures.boundaries.diagrams import diagram
from eosheet.engine.mixtures.boundaries.specifications import Given
from eosheet.engine.pure.equation import Equation
from eosheet.errors import NoSolution, collect_warnings
from eosheet.fitting.columns import Column
from eosheet.fitting.fitter import Fit
from eosheet.fitting.measurements import Measurements
from eosheet.fitting.tie_lines import BubblePoint, TwoLiquids, fractions_in
from eosheet.substances.property_names import NATIVE_UNITS
from eosheet.substances.property_values import bound_property

FORMATS = ("png", "svg", "pdf")
MAX_PANELS = 12
MAX_CURVES = 10
CURVE_POINTS = 101
SAME = {"T": 0.001, "P": 0.02}  # relative: the scatter along one isotherm, or one isobar


def new_panels(rows: int) -> Any:
    from matplotlib.figure import Figure

    figure = Figure(figsize=(10, 0.6 + 3.6 * rows), layout="constrained")
    return figure.subplots(rows, 2, squeeze=False)


def picture(panels: Any, fit: Fit, kind: str) -> bytes:
    fitted = ", ".join(f"{each.name} = {each.value:.6g}" for each in fit.estimates)
    figure, content = panels[0, 0].figure, io.BytesIO()
    figure.suptitle(textwrap.fill(f"{fit.system.model.name}: {fitted}", 100), parse_math=False)
    for axes in panels.flat:
        axes.grid(alpha=0.3)
    figure.savefig(content, format=kind, dpi=120)
    return content.getvalue()


def draw_deviations(axes: Any, x: Any, relative: np.ndarray) -> None:
    axes.axhline(0, color="black", linewidth=0.8)
    axes.plot(x, 100 * relative, "o", color="tab:red", markersize=4)
    axes.set_ylabel("(calculated − measured)/measured, %")
    axes.set_title(f"AAD {100 * abs(relative).mean():.3g}% over {len(x)} points", fontsize=10)


def draw_columns(measurements: Measurements, fit: Fit) -> Any:
    """A row of panels for each measured column."""
    (given, points), equation, relative = measurements, fit.system, fit.deviations
    columns = measurements.measured[:MAX_PANELS]
    # Along a single isotherm or isobar it is the second input that varies.
    along = int(len(given) > 1 and len({point.inputs[0] for point in points}) == 1)
    inputs, values = np.array([(point.inputs[along][1], point.value) for point in points]).T
    panels = new_panels(len(columns))
    for column, (left, right) in zip(columns, panels, strict=True):
        own = np.array([point.column == column for point in points])
        x = as_given(given[along], equation, inputs[own])
        measured = as_given(column, equation, values[own])
        calculated = as_given(column, equation, values[own] * (1 + relative[own]))
        left.plot(x, measured, "o", color="black", fillstyle="none", label="measured")
        left.plot(x, calculated, "+", color="tab:red", label="calculated")
        left.set_ylabel(label(column, equation), parse_math=False)
        left.legend()
        if min(measured.min(), calculated.min()) > 0 and measured.max() > 100 * measured.min():
            left.set_yscale("log")
        draw_deviations(right, x, relative[own])
        for axes in (left, right):
            axes.set_xlabel(label(given[along], equation), parse_math=False)
    return panels


def draw_diagram(points: Sequence[BubblePoint | TwoLiquids], fit: Fit) -> Any:
    """P-x-y along isotherms or T-x-y along isobars, whichever takes fewer curves."""
    binary, panels = fit.system, new_panels(1)
    left, right = panels[0]
    levels = {name: levels_of([getattr(each, name) for each in points], name) for name in SAME}
    held: Any = min(levels, key=lambda name: len(set(levels[name])))
    other, curves = "P" if held == "T" else "T", sorted(set(levels[held]))
    for number, level in enumerate(curves):
        color, measured, calculated = f"C{number}", [], []
        for point, solution, own in zip(points, fit.solutions, levels[held], strict=True):
            if own == level:
                measured += [(x, getattr(point, other)) for x in point.fractions()]
                if isinstance(point, TwoLiquids):
                    calculated += [
                        (x, getattr(point, other)) for x, _ in fractions_in(solution.state)
                    ]
        label = binary.show(held, float(f"{level:.5g}"))
        left.plot(*np.transpose(measured), "o", color=color, fillstyle="none", label=label)
        if calculated:
            left.plot(*np.transpose(calculated), "+", color=color)
        if len(curves) <= MAX_CURVES and any(isinstance(each, BubblePoint) for each in points):
            with suppress(NoSolution), collect_warnings(), np.errstate(all="ignore"):
                rows = diagram(binary, Request(Given(held, level), True), CURVE_POINTS)
                values, x1, y1 = np.transpose(rows)[:3]
                left.plot(x1, values, y1, values, color=color, linewidth=1)
    if len(curves) <= MAX_CURVES:
        left.legend()
    left.set_ylabel(f"{other}*" if binary.scale.is_reduced else f"{other} [{NATIVE_UNITS[other]}]")
    compared = zip(points, fit.solutions, strict=True)
    x1 = [x for point, solution in compared for x in point.fractions()[: len(solution.ratios)]]
    draw_deviations(right, x1, fit.deviations)
    for axes in (left, right):
        axes.set_xlabel(f"mole fraction of {binary.names[0] or 'component 1'}", parse_math=False)
    return panels


def levels_of(values: list[float], name: str) -> list[float]:
    """For each value, the median of those that are meant to be the same."""
    ordered = np.sort(values)
    groups = np.split(ordered, np.flatnonzero(np.diff(np.log(ordered)) > SAME[name]) + 1)
    medians = {value: float(np.median(group)) for group in groups for value in group.tolist()}
    return [medians[value] for value in values]


def as_given(column: Column, equation: Equation, values: np.ndarray) -> np.ndarray:
    """In the table's own unit."""
    return bound_property(column.property, equation).conversion.from_native(values)


def label(column: Column, equation: Equation) -> str:
    native = NATIVE_UNITS.get(column.name(), "").replace("**3", "³")
    is_complete = column.property.unit or equation.is_reduced or not native
    return column.label if is_complete else f"{column.label} [{native}]"
