"""`eosheet fit DATA --model M [--fluid F | --fluids A B] --free NAMES [--plot FILE]`."""

import argparse
import re
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from eosheet.cells.reading import Grid, read_grid, tidy
from eosheet.cells.spelling import look_up
from eosheet.cli.data_files import read_tables
from eosheet.cli.fit_plot import FORMATS, draw_columns, draw_diagram, picture
from eosheet.errors import EosError, InputError, NoSolution, collect_warnings, warn
from eosheet.fitting.binary_table import read_binary_table
from eosheet.fitting.fitter import Fit, summary
from eosheet.fitting.headers import has_header
from eosheet.fitting.least_squares import Estimate
from eosheet.fitting.measurements import Measurements, read_measurements
from eosheet.fitting.pair_regression import fit_pairs, free_pairs
from eosheet.fitting.regression import fit_constants, free_constants
from eosheet.hosts.files import write_atomically
from eosheet.substances.binding import bind_cells
from eosheet.substances.mixtures import read_mixture
from eosheet.substances.own_names import table_name

DECIMALS = {"point": ".", "comma": ","}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "data",
        metavar="DATA",
        type=Path,
        help='a CSV or xlsx table with a header such as "T [K], P [bar], rho [kg/m3]": '
        'two columns of inputs, then measurements. For vapor pressures, "T, Psat". '
        'For a binary, "T, P, x1, y1"',
    )
    parser.add_argument("--model", required=True, help="a model's name, or a typed equation")
    parser.add_argument(
        "--fluid", help='the starting values: a name, or labelled as "Tc=190; Pc=4.6; w=0"'
    )
    parser.add_argument(
        "--fluids", metavar="FLUID", nargs="+", help="a binary's two components, each as --fluid"
    )
    parser.add_argument(
        "--kij", help='the starting and the fixed pair parameters: 0.1, or "kij=0.2; tau12=1"'
    )
    parser.add_argument(
        "--free",
        metavar="NAMES",
        nargs="+",
        action="extend",
        help='the parameters to fit, such as epsk,sigma or "m>=1". For a binary, kij by default',
    )
    parser.add_argument(
        "--columns",
        metavar="NAMES",
        type=_names,
        default=[],
        help="use only these columns, inputs first, by property, header or number: T,P,rho",
    )
    parser.add_argument(
        "--plot", metavar="FILE", type=Path, help="draw the fit in a .png, .svg or .pdf file"
    )
    parser.add_argument("--sheet", help="the workbook's sheet, by default the first with a table")
    parser.add_argument(
        "--decimal", choices=DECIMALS, help="the decimal mark, where 1,234 or 1.234 is in doubt"
    )


def _names(text: str) -> list[str]:
    """A comma within brackets is part of a header: Density (l, mol/l)."""
    names = [name.strip() for name in re.findall(r"(?:\([^)]*\)|\[[^]]*\]|[^,;])+", tidy(text))]
    if len(names) < 2 or not all(names):
        raise argparse.ArgumentTypeError("give two or more names with commas between: T,P,rho")
    return names


def run(arguments: argparse.Namespace) -> int:
    path, plot = arguments.data, arguments.plot
    if plot:
        check_plot(plot, path)
    with shown_warnings():
        with naming(path):
            data = choose(read_tables(path, DECIMALS.get(arguments.decimal)), arguments.sheet)
        is_binary = arguments.fluids or len(listed([arguments.fluid or ""])) > 1
        subject, result, draw = (fit_binary if is_binary else fit_pure)(arguments, data)
        print(f"Fit of {subject}\n")
        print(report(result.estimates, summary(result.deviations)))
    if plot:
        write_atomically(plot, picture(draw(), result, plot.suffix[1:].lower()))
    return 0


def fit_pure(arguments: argparse.Namespace, data: Grid) -> tuple[str, Fit, Callable[[], Any]]:
    """The order of the columns decides what is compared, so that is said."""
    if arguments.kij:
        raise InputError("--kij is for a binary: name its two components with --fluids")
    model, fluid = read_grid(arguments.model, "--model"), read_grid(arguments.fluid, "--fluid")
    equation = bind_cells(model, fluid)
    free = free_constants(read_grid(arguments.free, "--free"), equation)
    with naming(arguments.data):
        measurements = read_measurements(data, equation, arguments.columns)
    if not arguments.columns:
        warn_of_order(measurements)
    result = fit_constants(equation, measurements.points, free)
    measured = ", ".join(column.label for column in measurements.measured)
    given = " and ".join(column.label for column in measurements.inputs)
    return f"{measured} at given {given}", result, partial(draw_columns, measurements, result)


def fit_binary(arguments: argparse.Namespace, data: Grid) -> tuple[str, Fit, Callable[[], Any]]:
    model, kij = read_grid(arguments.model, "--model"), read_grid(arguments.kij, "--kij")
    fluids = read_grid(listed(arguments.fluids or [arguments.fluid]), "--fluids")
    binary = read_mixture(model, fluids, kij or None)
    free = free_pairs(read_grid(arguments.free, "--free"), binary)
    with naming(arguments.data), np.errstate(all="ignore"):
        points = read_binary_table(data, binary, arguments.columns)
        result = fit_pairs(binary, points, free)
    subject = " and of ".join(dict.fromkeys(point.compares for point in points))
    return subject, result, partial(draw_diagram, points, result)


def listed(fluids: list[str]) -> list[str]:
    """One text may have both names. A comma between digits is a name's own: 1,3-butadiene."""
    if len(fluids) > 1 or "=" in fluids[0] or table_name(fluids[0]):
        return fluids
    return [name for name in re.split(r";|(?<!\d),|,(?!\d)", fluids[0]) if name.strip()]


@contextmanager
def naming(path: Path) -> Iterator[None]:
    try:
        yield
    except EosError as error:
        raise type(error)(f"{path}: {error}") from None


def check_plot(plot: Path, data: Path) -> None:
    """Before the fit, which may be long."""
    try:
        if plot.exists() and data.exists() and plot.samefile(data):
            raise InputError(f"the plot would overwrite the data, {data}: give it another name")
        if not plot.parent.is_dir():
            raise InputError(f"cannot write {plot}: there is no folder {plot.parent}")
    except OSError as error:
        raise InputError(f"cannot write {plot}: {error.strerror or error}") from error
    if plot.suffix[1:].lower() not in FORMATS:
        raise InputError(f"the plot's name must end in .{', .'.join(FORMATS)}, but is {plot}")


def choose(tables: dict[str, Grid], sheet: str | None) -> Grid:
    if not tables:
        raise InputError("the workbook has no worksheets")
    if sheet is not None:
        if "" in tables:
            raise InputError("--sheet is for workbooks, and this is a text file")
        return look_up(sheet, tables, "sheet")
    first, *others = [name for name in tables if has_header(tables[name])] or list(tables)[:1]
    if others:
        warn(f'this fits the sheet "{first}". --sheet chooses another: {", ".join(others)}')
    return tables[first]


def warn_of_order(measurements: Measurements) -> None:
    """Few mean to compare temperatures at a given density, as "rho, P, T" asks."""
    given = {column.name() for column in measurements.inputs}
    if len(given) == 2 and "Q" not in given and any(c.name() == "T" for c in measurements.measured):
        warn("T is a measurement, as the first two columns are the inputs: --columns reorders them")


def report(estimates: Sequence[Estimate], figures: Sequence[tuple[str, float]]) -> str:
    width = max(len("parameter"), *(len(each.name) for each in estimates))
    lines = [f"{'parameter':{width}}  {'value':16}  standard error"]
    for name, value, error in estimates:
        spread = f"none: {error}" if isinstance(error, NoSolution) else f"{error:.3g}"
        lines.append(f"{name:{width}}  {value:<16.9g}  {spread}")
    lines.append("")
    lines += [
        f"{name:{width}}  {value:{'d' if name == 'points' else '.4g'}}" for name, value in figures
    ]
    return "\n".join(lines)


@contextmanager
def shown_warnings() -> Iterator[None]:
    with collect_warnings() as doubts:
        try:
            yield
        finally:
            for doubt in dict.fromkeys(doubts):
                print(f"eosheet: warning: {doubt}", file=sys.stderr)
