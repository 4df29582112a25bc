"""A fluid's constants, from a name, a bare row or labelled values."""

from collections.abc import Mapping
from typing import Any

from eosheet.cells.labels import has_labels, read_labels
from eosheet.cells.reading import Grid, quote, read_number
from eosheet.engine.model import Declaration
from eosheet.engine.parameters import KNOWN, Number
from eosheet.engine.states.ideal_gas import CONTINUATION, HEAT_CAPACITY
from eosheet.errors import InputError
from eosheet.fluids.fluid import Fluid
from eosheet.fluids.lookup import fold
from eosheet.fluids.table import continuation_of
from eosheet.registry import registry

LIMITS = ("CpTmin", "CpTmax", "Tmin", "Tmax", "Pmax")
REMARKS = ("name", "fluid", "formula", "CAS", "Zc")  # found beside constants, and passed over
NATIVE_UNITS = {
    **dict.fromkeys(["Tc", "epsk", "CpTmin", "CpTmax", "Tmin", "Tmax"], "K"),
    **dict.fromkeys(["Pc", "Pmax"], "MPa"),
    "Vc": "cm**3/mol",
    "MW": "g/mol",
    "sigma": "angstrom",
    "w": "",
}


def read_constants(model: Declaration, fluid: Grid | None) -> dict[str, Any]:
    """All that `fluid` gives, each number within its bounds. Parameters may still be missing."""
    if not fluid:
        return {}
    if len(filled := [cell for row in fluid for cell in row if cell is not None]) == 1:
        fluid = ((filled[0],),) if isinstance(filled[0], str) else fluid  # as in a merged cell
    if has_labels(fluid):
        names = [*model.parameter_names, *KNOWN, *HEAT_CAPACITY, *LIMITS, *REMARKS]
        names += ["units"] if model.units == "own" else []
        given: Mapping[str, Any] = read_labels(fluid, "fluid", dict.fromkeys(names), NATIVE_UNITS)
    elif isinstance(name := fluid[0][0], str) and is_name(model, fluid):
        given = named(model, name)
    else:
        given = bare(model, fluid)
    numbers = KNOWN | {number.name: number for number in model.parameters}
    return {
        name: value
        if name in ("units", CONTINUATION)
        else numbers.get(name, Number(name)).check(read_number(value, name))
        for name, value in given.items()
        if name in numbers or name not in REMARKS
    }


def is_name(model: Declaration, fluid: Grid) -> bool:
    """One text is a name, unless it is the one number that the model takes."""
    if len(fluid) * len(fluid[0]) > 1:
        return False
    try:
        read_number(fluid[0][0], "fluid")
    except InputError:
        return True
    return len(model.parameters) != 1


def named(model: Declaration, name: str) -> dict[str, Any]:
    """The fluid table's constants, with the model's own for that fluid laid over them."""
    own = {fold(key): constants for key, constants in model.fluids.items()}
    try:
        fluid = registry().fluids.find(name)
    except InputError:
        if fold(name) in own:
            return dict(own[fold(name)])
        if model.units != "own":
            raise
    else:
        labels = map(fold, [fluid.name, fluid.cas, *fluid.synonyms, name])
        entry = next((own[label] for label in labels if label in own), None)
        if entry or model.units != "own":
            return {**table_constants(fluid), **(entry or {})}
    raise InputError(
        f"{model.name} has no constants for {quote(name)}: use one of {', '.join(model.fluids)}, "
        "or give a labelled range"
    )


def table_constants(fluid: Fluid) -> dict[str, Any]:
    continuation = continuation_of(fluid)
    return {**fluid.constants, **({CONTINUATION: continuation} if continuation else {})}


def bare(model: Declaration, fluid: Grid) -> dict[str, Any]:
    if model.units == "own":
        raise InputError(f"the constants of {model.name} must be labelled, with R and units")
    if min(len(fluid), len(fluid[0])) > 1:
        raise InputError("fluid must be a name, one row of parameters, or names and values")
    cells = [cell for row in fluid for cell in row]
    while cells[-1] is None:
        cells.pop()
    names = list(model.parameter_names)
    if model.units == "reduced" and len(cells) > len(names):
        names += ["epsk", "sigma"]
    if (
        not model.required_count <= len(cells) <= len(names)
        or len(cells) == len(model.parameters) + 1
    ):
        expected = ", ".join(names) or "no parameters"
        raise InputError(f"fluid has {len(cells)} values, but {model.name} takes {expected}")
    return {
        name: cell
        for at, (name, cell) in enumerate(zip(names, cells, strict=False))
        if cell is not None or not model.required_count <= at < len(model.parameters)
    }
