"""The add-in's VBA. It is all ASCII, so it reads the same in every code page."""

import re
import textwrap
from collections.abc import Sequence
from importlib import resources
from string import Template

from eosheet.cells.declarations import Function
from eosheet.hosts.excel.environment import Environment

# VBA allows 1023 characters in a line, and 24 continuations in a statement.
LINE_WIDTH = 900
# Large modules are said to be unstable, so each stays well under 64 kB.
FUNCTIONS_PER_MODULE = 100
MOST_CELLS = 2**20


def modules(functions: Sequence[Function], environment: Environment) -> dict[str, str]:
    """Each module's source, by its name."""
    sources = {
        "ThisWorkbook": template("workbook.cls"),
        "EosheetBridge": bridge(environment),
        "EosheetMenu": template("menu.bas"),
    }
    for number, start in enumerate(range(0, len(functions), FUNCTIONS_PER_MODULE), 1):
        wrappers = map(wrapper, functions[start : start + FUNCTIONS_PER_MODULE])
        sources[f"EosheetFunctions{number}"] = "\n".join(["Option Explicit\n", *wrappers])
    return {name: source.replace("\n", "\r\n") for name, source in sources.items()}


def template(name: str) -> str:
    return resources.files("eosheet.hosts.excel").joinpath(name).read_text("ascii")


def bridge(environment: Environment) -> str:
    return Template(template("bridge.bas")).substitute(
        command=literal(environment.command),
        folder=literal(environment.folder),
        dll_name_32=environment.dll_name(32),
        dll_name_64=environment.dll_name(64),
        dll_path_32=literal(environment.dll_path(32)),
        dll_path_64=literal(environment.dll_path(64)),
        most_cells=MOST_CELLS,
    )


def wrapper(function: Function) -> str:
    """Untyped parameters, so that VBA turns neither a blank nor TRUE into a number."""
    declared = [f"{'Optional ' * each.optional}{each.name}" for each in function.arguments]
    passed = [f'"{function.name}"', *(each.name for each in function.arguments)]
    return (
        continued(f"Public Function {function.name}({', '.join(declared)})")
        + continued(f"    {function.name} = EosheetCall(Array({', '.join(passed)}))")
        + "End Function\n"
    )


def continued(statement: str) -> str:
    """Broken at spaces, of which none may lie in a string."""
    return " _\n".join(textwrap.wrap(statement, LINE_WIDTH, break_long_words=False)) + "\n"


def literal(text: str) -> str:
    """A VBA expression for any text."""
    terms = []
    for plain, other in re.findall(r"([ -~]{1,200})|(.)", text, re.DOTALL):
        if plain:
            terms.append('"' + plain.replace('"', '""') + '"')
        else:
            units = memoryview(other.encode("utf-16-le", "surrogatepass")).cast("H")
            terms += [f"VBA.ChrW({unit})" for unit in units]
    lines = [terms.pop(0) if terms else '""']
    for term in terms:
        if len(lines[-1]) + len(term) < LINE_WIDTH:
            lines[-1] += f" & {term}"
        else:
            lines.append(term)
    return " & _\n        ".join(lines)
