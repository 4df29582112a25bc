"""The names that users call. Each reads its cells, and spreads one state's formula over ranges."""

import math

from eosheet.cells.declarations import Argument, Choice, Function, Number, Text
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


def reader(argument: Argument, cell: str) -> str | None:
    """How the cell becomes a number, or None if it is one of those that describe the fluid."""
    if isinstance(argument, Choice):
        return call("eosheet.phase", cell)
    if isinstance(argument, Number) and (argument.name in STATE or argument is DISTANCE):
        return within(argument, call("eosheet.number", cell))
    return call(OF_THE_TABLE[argument.name], cell) if isinstance(argument, Text) else None


def wrapper(function: Function, fluid_reader: str = "") -> Definition:
    """`fluid_reader` names the formula that turns the model's parameters into its `constants`."""
    arguments = function.arguments
    names = local_names([each.name for each in arguments], OWN_LOCALS)
    parameters, filled, sizes, of_fluid = [], [], [], []
    lines: dict[str, str] = {}
    for argument, name in zip(arguments, names, strict=True):
        parameters.append(f"[{name}]" if argument.optional else name)
        cells = f"{name}_given" if argument.optional else name
        if argument.optional:
            filled.append(f'{cells}, IF(ISOMITTED({name}), "", {name})')
        sizes.append(call("eosheet.size", cells))
        cell = call("eosheet.element", cells, "i", "j")
        if isinstance(argument, Choice):
            lines.setdefault("constants", "")  # which goes before the phase
        if read := reader(argument, cell):
            lines[f"{name}_read"] = read
        else:
            of_fluid.append(cell)
    if fluid_reader:
        lines["constants"] = call(fluid_reader, *of_fluid) if of_fluid else call(fluid_reader)
    one_state = call(
        "LET",
        *(f"{name}, {formula}" for name, formula in lines.items()),
        f"inputs, {call('SUM', *lines)}",
        f"IF(ISERROR(inputs), inputs, IFERROR({call(PREFIX + function.name, *lines)}, #NUM!))",
    )
    spread = call(
        f"eosheet.each_{function.returns}",
        call("VSTACK", *sizes) if sizes else "{1,1}",
        f"LAMBDA(i, j, {one_state})",
    )
    body = call("LET", *filled, spread) if filled else spread
    return Definition(function.name, function.summary, call("LAMBDA", *parameters, body))
