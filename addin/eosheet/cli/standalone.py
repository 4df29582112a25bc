"""`eosheet standalone`: write a workbook that needs no add-in."""

import argparse
import re
import sys
from pathlib import Path

from eosheet.errors import InputError
from eosheet.hosts.files import write_atomically
from eosheet.hosts.standalone.conversion import Conversion, convert
from eosheet.hosts.standalone.starter import starter
from eosheet.lambdas.selection import models_among
from eosheet.recalc.display import printable
from eosheet.recalc.package import check_same_format, read_file

# Not the commas within a name, as in 1,3-butadiene.
BETWEEN_FLUIDS = re.compile(r";|(?<=\w\d),|(?<!\d),|,(?!\d[,-])")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "input",
        type=Path,
        nargs="?",
        metavar="IN",
        help="an .xlsx or .xlsm workbook to copy; without one, an empty workbook is made",
    )
    parser.add_argument(
        "--models",
        metavar="NAMES",
        help="models or potentials to put in, whether or not IN calls them, such as PR,HEOS,LJ",
    )
    parser.add_argument(
        "--fluids",
        metavar="NAMES",
        default="",
        help="fluids to put in, for the models that need an equation for each, such as water,R134a",
    )
    parser.add_argument(
        "-o", "--output", type=Path, metavar="OUT", required=True, help="where to write it"
    )


def run(arguments: argparse.Namespace) -> int:
    output = arguments.output
    models = model_names(arguments.models or "")
    fluids = list(filter(None, map(str.strip, BETWEEN_FLUIDS.split(arguments.fluids))))
    if arguments.input:
        result, functions, notes = converted(arguments.input, output, models, fluids)
    else:
        result, functions, notes = started(output, models, fluids)
    write_atomically(output, result.content)
    for address, error in result.errors.items():
        print(printable(f"{address}: {error.code} {error.reason}"))
    for warning in [*result.warnings, *notes]:
        print(printable(f"warning: {warning}"), file=sys.stderr)
    print(f"Wrote {output}, with {len(functions):,} functions inside it")
    return 0


def model_names(typed: str) -> list[str]:
    """Between commas, or between spaces unless those are in a title, as in van der Waals."""
    parts = [part.strip() for part in re.split("[,;]", typed)]
    return [name for part in parts for name in ([part] if models_among([part]) else part.split())]


def converted(source: Path, output: Path, models: list[str], fluids: list[str]) -> Conversion:
    try:
        content = read_file(source)
        check_same_format(source, output)
        return convert(content, models, fluids)
    except InputError as error:
        lines = f"{source}: {error}".split("\n")
        raise InputError("\n".join(map(printable, lines))) from error


def started(output: Path, models: list[str], fluids: list[str]) -> Conversion:
    if not models:
        raise InputError("give a workbook to copy, or --models with at least one name, such as PR")
    if output.suffix.lower() != ".xlsx":
        raise InputError(f"{output}: the name of a new workbook must end in .xlsx")
    return starter(models, fluids)
