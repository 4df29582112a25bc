"""Scatter charts. They skip a cell that is #N/A, and draw text as zero."""

from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass, replace
from typing import Any

from xlsxwriter.chart import Chart

from kit import style
from kit.cells import Ref
from kit.sheet import Sheet

LONGEST_PRINTED_CURVE = 20  # rows; more would fill half a page
_FONT = {"size": style.FONT_SIZE}


@dataclass(frozen=True)
class Axis:
    title: str
    low: float | None = None
    high: float | None = None
    _: KW_ONLY
    log: bool = False
    step: float | None = None
    format: str = "General"


@dataclass(frozen=True)
class Series:
    name: str | Ref | None  # None keeps it out of the legend
    x: Ref
    y: Ref
    color: int | None = None  # its place in the palette; by default, its place in the chart


@dataclass(frozen=True)
class Line(Series):
    dash: str = "solid"  # or dash, round_dot, dash_dot, long_dash
    width: float = 1.75


@dataclass(frozen=True)
class Isoline(Line):
    """A thin line that carries its name at one of its points, and not in the legend."""

    width: float = 0.75
    at: int = -1
    side: str = "above"  # or below, left, right


@dataclass(frozen=True)
class Points(Series):
    marker: str = "circle"  # or square, diamond, triangle
    size: int = 6


@dataclass(frozen=True)
class Spot(Points):
    """One point, with its name beside it."""

    side: str = "above"


def branches(first: Series, x: Ref | None = None, y: Ref | None = None) -> tuple[Series, Series]:
    """A curve in two parts, such as a dome's liquid and vapor, with one entry in the legend."""
    return first, replace(first, name=None, x=x or first.x, y=y or first.y)


def scatter(sheet: Sheet, title: str, x: Axis, y: Axis, series: Sequence[Series]) -> Chart:
    chart = sheet.book.workbook.add_chart({"type": "scatter", "subtype": "straight_with_markers"})
    sheet.flaws += [
        f"{each.y} is a curve's data, which belongs on a data_sheet"
        for each in series
        if isinstance(each, Line)
        and each.y.height > LONGEST_PRINTED_CURVE
        and each.y.sheet in sheet.book.printed_tabs
    ]
    for index, each in enumerate(series):
        if each.x.height != each.y.height:
            raise ValueError(f"{each.x} and {each.y} must be columns of one height")
        name = f"={each.name}" if isinstance(each.name, Ref) else each.name
        data = {"name": name, "categories": f"={each.x}", "values": f"={each.y}"}
        color = style.PALETTE[(index if each.color is None else each.color) % len(style.PALETTE)]
        chart.add_series(data | _look(each, color) | _label(each, color))
    unnamed = [
        index
        for index, each in enumerate(series)
        if each.name is None or isinstance(each, Isoline | Spot)
    ]
    legend = {"position": "bottom", "delete_series": unnamed, "font": _FONT}
    chart.set_legend({"none": True} if len(unnamed) == len(series) else legend)
    chart.set_title({"name": title, "name_font": {"size": 12, "color": style.NAVY}})
    chart.set_x_axis(_axis(x))
    chart.set_y_axis(_axis(y))
    chart.set_chartarea({"border": {"color": style.RULE}})
    return chart


def _look(series: Series, color: str) -> dict[str, Any]:
    if isinstance(series, Line):
        line = {"color": color, "width": series.width, "dash_type": series.dash}
        return {"line": line, "marker": {"type": "none"}}
    assert isinstance(series, Points)
    marker = {"type": series.marker, "size": series.size, "border": {"color": color}}
    return {"line": {"none": True}, "marker": marker | {"fill": {"color": color}}}


def _label(series: Series, color: str) -> dict[str, Any]:
    if not isinstance(series, Isoline | Spot):
        return {}
    label = {"series_name": True, "position": series.side, "font": _FONT | {"color": color}}
    if isinstance(series, Isoline):
        label["custom"] = [{"delete": True}] * series.x.height
        label["custom"][series.at] = None
    return {"data_labels": label}


def _axis(axis: Axis) -> dict[str, Any]:
    return {
        "name": axis.title,
        "name_font": _FONT | {"bold": False},
        "num_font": _FONT,
        "num_format": axis.format,
        "min": axis.low,
        "max": axis.high,
        "log_base": 10 if axis.log else None,
        "major_unit": axis.step,
        "crossing": "min",
        "label_position": "low",
        "line": {"color": "#999999"},
        "major_gridlines": {"visible": True, "line": {"color": "#E8E8E8", "width": 0.5}},
    }
