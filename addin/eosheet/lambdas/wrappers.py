"""The names that users call. Each reads its cells, and spreads one state's formula over ranges."""

import math

from eosheet.cells.declarations import Argument, Block, Choice, Function, Number, Rows, Text
from eosheet.functions.families.potentials import DISTANCE
from eosheet.lambdas.notation import PREFIX, Definition, call, literal, local_names

STATE = ("T", "P", "V", "rho")  # which no parameter may be called
OWN_LOCALS = ("i", "j", "inputs", "constants", "FLUID")
OF_THE_TABLE = {"fluid_name": "eosheet.fluid_row", "property": "eosheet.fluid_column"}


def within(number: Number, formula: str) -> str:
    """The formula, made to give #NUM! outside the number's domain."""
    for check in ("above", "at_least", "below", "at_most"):
        if math.isfinite(bound := getattr(number, check)):
            formula = call(PREFIX + check, formula, literal(bound))
    return call("eosheet.integer", formula) if number.whole else formula


def local_arguments(function: Function) -> list[str]:
    return local_names([each.name for each in function.arguments], OWN_LOCALS)


def cells_of(function: Function) -> list[str]:
    """The name that each argument's cells have inside the wrapper."""
    pairs = zip(function.arguments, local_arguments(function), strict=True)
    return [f"{name}_given" if argument.optional else name for argument, name in pairs]


def element(cells: str) -> str:
    return call("eosheet.element", cells, "i", "j")


def reader(argument: Argument, cell: str) -> str | None:
    """How the cell becomes a number, or None if it is one of those that describe the fluid."""
    if isinstance(argument, Choice):
        return call("eosheet.phase", cell)
    if isinstance(argument, Number) and (argument.name in STATE or argument is DISTANCE):
        return within(argument, call("eosheet.number", cell))
    return call(OF_THE_TABLE[argument.name], cell) if isinstance(argument, Text) else None


def family_wrapper(function: Function, fluid_reader: str = "") -> Definition:
    """`fluid_reader` names the formula that turns the model's parameters into its `constants`."""
    lines: dict[str, str] = {}
    of_fluid: list[str] = []
    for argument, cells in zip(function.arguments, cells_of(function), strict=True):
        cell = element(cells)
        if isinstance(argument, Choice):
            lines["constants"] = ""  # which goes before the phase
            if len(of_fluid) > 1:  # the phase may follow a fluid's name at once
                first, *others = of_fluid
                early = "&".join(call("eosheet.after_name", first, each) for each in others)
                cell = call("eosheet.either_phase", early, cell)
                of_fluid[1:] = [call("eosheet.parameter", first, each) for each in others]
        if read := reader(argument, cell):
            lines[f"{cells}_read"] = read
        else:
            of_fluid.append(cell)
    if fluid_reader:
        lines["constants"] = call(fluid_reader, *of_fluid)
    one_state = call(
        "LET",
        *(f"{name}, {formula}" for name, formula in lines.items()),
        f"inputs, {call('SUM', *lines)}",
        f"IF(ISERROR(inputs), inputs, IFERROR({call(PREFIX + function.name, *lines)}, #NUM!))",
    )
    return spreading(function, cells_of(function), one_state, str(function.columns))


def general_wrapper(function: Function) -> Definition:
    """For a function whose own formula reads the cells. It gets each `Block` whole."""
    given = dict(zip(cells_of(function), function.arguments, strict=True))
    blocks = [cells for cells, argument in given.items() if isinstance(argument, Block)]
    passed = {cells: cells if cells in blocks else element(cells) for cells in given}
    spread, width = [cells for cells in given if cells not in blocks], ""
    for cells in (cells for cells, argument in given.items() if isinstance(argument, Rows)):
        passed[cells] = call("eosheet.composition", cells, "i")
        spread.append(call("eosheet.compositions", cells))
        width = f"MAX(eosheet.size(eosheet.composition({cells}, 1)))"  # one for each component
    return spreading(function, spread, call(PREFIX + function.name, *passed.values()), width)


def spreading(function: Function, spread: list[str], one_state: str, width: str) -> Definition:
    """`one_state` is for row i and column j of the ranges in `spread`. `width` is a row's."""
    parameters, filled = [], []
    for argument, name in zip(function.arguments, local_arguments(function), strict=True):
        parameters.append(f"[{name}]" if argument.optional else name)
        if argument.optional:
            filled.append(f'{name}_given, IF(ISOMITTED({name}), "", {name})')
    sizes = call("VSTACK", *(call("eosheet.size", each) for each in spread)) if spread else "{1,1}"
    if any(getattr(argument, "across", False) for argument in function.arguments[:1]):
        sizes = call("eosheet.under_headings", sizes)
    widths = [width] * (function.returns == "row")
    body = call(f"eosheet.each_{function.returns}", sizes, *widths, f"LAMBDA(i, j, {one_state})")
    body = call("LET", *filled, body) if filled else body
    return Definition(function.name, function.summary, call("LAMBDA", *parameters, body))
