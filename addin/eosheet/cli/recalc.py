"""`eosheet recalc`: recalculate a workbook, and say what went wrong in it."""

import argparse
import re
import sys
import time
from contextlib import closing
from pathlib import Path
from typing import Any

from eosheet.cells.reading import is_number, parse_number
from eosheet.cli.output import counted, progress_bar
from eosheet.cli.time_limit import STALL_SECONDS, TimeLimit, seconds
from eosheet.errors import InputError
from eosheet.functions.ranges import watched
from eosheet.hosts.files import write_atomically
from eosheet.hosts.libreoffice.as_engine import recalculate_in_libreoffice
from eosheet.recalc import Recalculation, recalculate
from eosheet.recalc.display import printable, table
from eosheet.recalc.inputs import Assignments, Input
from eosheet.recalc.package import check_same_format, read_file

LIBREOFFICE_TIMEOUT = 300.0  # seconds
QUIET_SECONDS = 2.0  # before progress is shown

_ASSIGNMENT = re.compile(r"((?:'(?:[^']|'')*'!)?[^=]+)=(.*)", re.DOTALL)


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("input", type=Path, metavar="IN", help="an .xlsx, .xlsm or .ods workbook")
    parser.add_argument(
        "-o", "--output", type=Path, metavar="OUT", help="where to save it; otherwise nothing is"
    )
    parser.add_argument(
        "--set",
        action="append",
        default=[],
        metavar="CELL=VALUE",
        help="first change a cell, such as 'Sheet!B3=300', or a defined name's; may be repeated",
    )
    parser.add_argument(
        "--show",
        action="append",
        default=[],
        metavar="RANGE",
        help="print a range, a defined name or a whole sheet; may be repeated",
    )
    parser.add_argument(
        "--engine",
        choices=["builtin", "libreoffice"],
        default="builtin",
        help="builtin (the default) needs no office suite; libreoffice also reads .ods",
    )
    parser.add_argument(
        "--timeout",
        type=seconds,
        metavar="SECONDS",
        help=f"time limit (default: {LIBREOFFICE_TIMEOUT:g} for libreoffice; for builtin, "
        f"{STALL_SECONDS:g} for any one formula or state of a range)",
    )
    parser.add_argument("--strict", action="store_true", help="exit with 1 if a cell is an error")


def run(arguments: argparse.Namespace) -> int:
    assignments: dict[str, Input] = {}
    for where, value in map(_assignment, arguments.set):
        assignments.pop(where, None)  # the last word on a cell must also be applied last
        assignments[where] = value
    try:
        content = read_file(arguments.input)
        if arguments.output:
            check_same_format(arguments.input, arguments.output)
        if arguments.engine == "builtin":
            limit = TimeLimit(arguments.timeout, printable(f"{arguments.input}: "))
            result = limit.run(lambda: _with_progress(content, assignments, limit))
        else:
            timeout = arguments.timeout or LIBREOFFICE_TIMEOUT
            result = recalculate_in_libreoffice(content, assignments, timeout)
        saved = result.content if arguments.output else b""
        shown = [(where, _table(result, where)) for where in arguments.show]
    except InputError as error:
        raise InputError(printable(f"{arguments.input}: {error}")) from error
    except MemoryError:
        raise InputError(f"{arguments.input}: there is not enough memory for it") from None
    if arguments.output:
        write_atomically(arguments.output, saved)
    for where, text in shown:
        print(f"{where}:\n{text}" if len(shown) > 1 else text, flush=True)
    _report(result, arguments.output)
    return int(arguments.strict and bool(result.errors))


def _report(result: Recalculation, output: Path | None) -> None:
    for address, error in result.errors.items():
        print(printable(f"{address}: {error.code} {error.reason}"))
    sys.stdout.flush()
    for warning in result.warnings:
        print(printable(f"warning: {warning}"), file=sys.stderr)
    fate = f"wrote {output}" if output else "nothing written (use -o)"
    counts = f"{counted(result.formulas, 'formula')}, {counted(len(result.errors), 'error cell')}"
    print(f"{counts}; {fate}", file=sys.stderr)


def _table(result: Recalculation, where: str) -> str:
    try:
        return table(result.rows(where))
    except InputError as error:
        raise InputError(f"cannot show {where}: {error}") from error


def _with_progress(content: bytes, assignments: Assignments, limit: TimeLimit) -> Recalculation:
    formulas, states = Bar(" formulas"), Bar(" results", leave=False)
    place = ""

    def progress(done: int, total: int) -> None:
        nonlocal place
        limit.step(place := f", with {done:,} of {total:,} formulas done")
        states.close()
        formulas.show(done, total)

    def within_formula(done: int, total: int) -> None:
        limit.step(place)
        states.show(done, total)

    with closing(formulas), closing(states), watched(within_formula):
        return recalculate(content, assignments, progress)


class Bar:
    """It appears once its work has taken a while."""

    def __init__(self, unit: str, leave: bool = True) -> None:
        self.unit, self.leave, self.start = unit, leave, time.monotonic()
        self.bar: Any = None

    def show(self, done: int, total: int) -> None:
        if self.bar is not None:
            self.bar.total = total
            if done < self.bar.n:  # the next range of the same formula
                self.bar.reset()
            self.bar.update(done - self.bar.n)
        elif time.monotonic() - self.start > QUIET_SECONDS:
            self.bar = progress_bar(total=total, initial=done, unit=self.unit, leave=self.leave)

    def close(self) -> None:
        if self.bar is not None:
            self.bar.close()
        self.bar, self.start = None, time.monotonic()


def _assignment(text: str) -> tuple[str, Input]:
    match = _ASSIGNMENT.fullmatch(text)
    if not match:
        raise InputError(f"--set {text}: write it as CELL=VALUE, such as 'Sheet1!B3=300'")
    where, value = match[1].strip(), match[2].strip()
    if len(value) > 1 and value[0] == value[-1] and value[0] in "\"'":
        return where, value[1:-1]
    if is_number(value):
        return where, parse_number(value, f"--set {where}")
    if value.startswith("="):
        raise InputError(f"--set {text}: it takes a value, not a formula; quote a text")
    return where, {"TRUE": True, "FALSE": False, "": None}.get(value.upper(), value)
