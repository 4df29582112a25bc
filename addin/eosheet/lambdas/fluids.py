"""The fluid table as formulas, and a model's constants for a fluid's name."""

from collections.abc import Mapping, Sequence
from functools import reduce

from eosheet.cells.declarations import Argument
from eosheet.errors import EosError, InputError
from eosheet.fluids.fluid import Fluid
from eosheet.fluids.formula import hill_formula
from eosheet.functions.arguments import may_be_zero
from eosheet.functions.general.tables import COLUMNS, fluid_property
from eosheet.lambdas.notation import (
    MAX_PAIRS,
    MAX_TEXT,
    PREFIX,
    Definition,
    NotCovered,
    array,
    call,
    in_halves,
    literal,
    written,
)
from eosheet.registry import registry

HEADINGS = (*COLUMNS, "Ttriple")
IGNORED = " -_,\N{NO-BREAK SPACE}\N{EN DASH}\N{MINUS SIGN}"
REFRIGERANT = ("refrigerant", "freon", "hcfc", "cfc", "hfc", "hcfo", "hfo", "pfc")


def fold(name: str) -> str:
    """What the formula eosheet.fold does."""
    bare = name.lower().replace("sulph", "sulf").translate(dict.fromkeys(map(ord, IGNORED)))
    return reduce(
        lambda rest, prefix: "r" + rest[len(prefix) :] if rest.startswith(prefix) else rest,
        REFRIGERANT,
        bare,
    )


def found(name: str) -> Fluid | None:
    try:
        return registry().fluids.find(name)
    except InputError:
        return None


def labels(fluid: Fluid) -> list[str]:
    """All that names this fluid, folded. A formula that isomers share names none of them."""
    given = [fluid.name, fluid.cas, fluid.formula, *fluid.synonyms, hill_formula(fluid.formula)]
    keys = list(dict.fromkeys(fold(each) for each in given if each and found(each) is fluid))
    while len("|".join(keys)) + 2 > MAX_TEXT:
        keys.pop()
    return keys


def key_of(name: str) -> float | str:
    """What the formula eosheet.fluid_key gives for a name that the add-in knows."""
    fluid = found(name)
    return registry().fluids.fluids.index(fluid) + 1 if fluid else fold(name)


def entry(fluid: Fluid, heading: str) -> float | str:
    try:
        value = fluid_property(fluid.name, heading)
    except EosError:
        return ""
    return "" if isinstance(value, str) and len(value) > MAX_TEXT else value


def fluid_table() -> list[Definition]:
    fluids = registry().fluids.fluids
    names = [f"|{'|'.join(labels(fluid))}|" for fluid in fluids]
    definitions = column(f"{PREFIX}table.labels", "All the names of each fluid", names)
    for heading in HEADINGS:
        values = [entry(fluid, heading) for fluid in fluids]
        definitions += column(f"{PREFIX}table.{heading}", f"The {heading} of each fluid", values)
    columns = [call(f"{PREFIX}table.{heading}") for heading in HEADINGS]
    return definitions + written(
        "fluids",
        ignored=array([mark] for mark in IGNORED),
        refrigerant=array([prefix] for prefix in REFRIGERANT),
        headings=array([HEADINGS]),
        columns=call("CHOOSE", "column_number", *columns),
    )


def column(name: str, what: str, values: Sequence[float | str]) -> list[Definition]:
    return in_halves(
        name,
        f"{what}.",
        values,
        lambda some: call("LAMBDA", array([each] for each in some)),
        lambda first, second, _: f"LAMBDA(VSTACK({first}(), {second}()))",
    )


def by_name(name: str, own: Mapping[str, Sequence[float] | None], otherwise: str) -> Definition:
    """A row of constants for a fluid's name: the model's `own`, or else a formula of its `key`."""
    rows = {key_of(fluid): array([row]) if row else "#VALUE!" for fluid, row in own.items()}
    if len(rows) > MAX_PAIRS:
        raise NotCovered(f"it has constants of its own for more than {MAX_PAIRS} fluids")
    cases = [f"{literal(key)}, {row}" for key, row in rows.items()]
    body = call("SWITCH", "key", *cases, otherwise) if cases else otherwise
    return Definition(
        name,
        "The model's constants for a fluid's name. The key is the fluid's row in the table."
        + f" It has its own for {', '.join(own)}." * bool(own),
        f"LAMBDA(name, {call('LET', 'key, eosheet.fluid_key(name)', body)})",
    )


def name_alone(model: str, cells: Sequence[str], arguments: Sequence[Argument]) -> str:
    """The model's constants for the name in the first cell, if the other cells are blank."""
    named = call(f"{model}.named", cells[0])
    if len(cells) == 1:
        return named
    # As in the add-in, zeros beside a name are blanks if one of them is impossible.
    zero_is_blank = not all(map(may_be_zero, arguments[1:]))
    test = "SIGN(eosheet.optional({})) = 0" if zero_is_blank else "eosheet.is_blank({})"
    return call("IF", call("AND", *map(test.format, cells[1:])), named, "#VALUE!")


def from_table(heading: str, otherwise: str = "#VALUE!") -> str:
    """The formula for one constant of the fluid whose row is `key`."""
    if heading not in COLUMNS:
        return f"IF(ISTEXT(key), #VALUE!, {otherwise})"
    return call("eosheet.constant", call(f"{PREFIX}table.{heading}"), "key", otherwise)
