"""A fluid's constants, from a name, a bare row or labelled values."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Any

from eosheet.cells.labels import has_labels, read_labels, split_title
from eosheet.cells.reading import Grid, quote, read_number
from eosheet.engine.constants import TABLE_NAME
from eosheet.engine.model import Declaration
from eosheet.engine.parameters import KNOWN, Number
from eosheet.engine.states.ideal_gas import CONTINUATION, HEAT_CAPACITY
from eosheet.errors import InputError
from eosheet.fluids.fluid import Fluid
from eosheet.fluids.lookup import fold
from eosheet.fluids.table import continuation_of
from eosheet.registry import registry
from eosheet.substances.own_names import own_key

CP_RANGE = ("CpTmin", "CpTmax")
LABELS = (*KNOWN, *HEAT_CAPACITY, *CP_RANGE, "Tmin", "Tmax", "Pmax")
REMARKS = ("name", "fluid", "formula", "CAS", "Zc")  # found beside constants
SCALES = ("Tc", "Pc", "epsk", "sigma")  # without these, a reduced model stays in reduced units
NATIVE_UNITS = {
    **dict.fromkeys(["Tc", "epsk", "CpTmin", "CpTmax", "Tmin", "Tmax", "Ttriple"], "K"),
    **dict.fromkeys(["Pc", "Pmax"], "MPa"),
    "Vc": "cm**3/mol",
    "MW": "g/mol",
    "sigma": "angstrom",
    "w": "",
}


def read_constants(
    model: Declaration, fluid: Grid | None, heed_name_label: bool = True
) -> dict[str, Any]:
    """All that `fluid` gives, each number within its bounds. Parameters may still be missing."""
    if not fluid:
        return {}
    if len(filled := [cell for row in fluid for cell in row if cell is not None]) == 1:
        fluid = ((filled[0],),) if isinstance(filled[0], str) else fluid  # as in a merged cell
    if has_labels(fluid):
        given = labelled(model, fluid, heed_name_label)
    elif isinstance(name := fluid[0][0], str) and is_name(model, fluid):
        given = named(model, name)
    else:
        given = bare(model, fluid)
    return checked(given, model.parameters)


def checked(given: Mapping[str, Any], parameters: Sequence[Number] = ()) -> dict[str, Any]:
    numbers = KNOWN | {number.name: number for number in parameters}
    return {
        name: value
        if name in ("units", CONTINUATION, TABLE_NAME)
        else numbers.get(name, Number(name)).check(read_number(value, name))
        for name, value in given.items()
        if name in numbers or name not in REMARKS
    }


def labelled(model: Declaration, fluid: Grid, heed_name_label: bool) -> dict[str, Any]:
    name, fluid = split_title(fluid)
    labels = [*model.parameter_names, *LABELS, *REMARKS]
    if model.units == "own":
        labels.append("units")
    given = read_labels(fluid, "fluid", dict.fromkeys(labels), NATIVE_UNITS)
    if name:
        return laid_over(model, named(model, name), given)
    remark = given.get("name") or given.get("fluid")
    if not (heed_name_label and isinstance(remark, str)):
        return given
    if any(not each.optional and each.name not in given for each in model.parameters):
        with suppress(InputError):  # the message will then say which parameters are missing
            return laid_over(model, named(model, remark), given)
    if model.units == "reduced" and not given.keys() & set(SCALES):
        return given
    # The labels state the whole equation, so the name, which may be anything, leaves that alone.
    try:
        known = table_constants(registry().fluids.find(remark))
    except InputError:
        return given
    others = known.keys() - {*model.parameter_names, *SCALES}
    return replacing({name: known[name] for name in others}, given)


def laid_over(
    model: Declaration, known: Mapping[str, Any], given: Mapping[str, Any]
) -> dict[str, Any]:
    """What is given replaces what is known, and also whatever would contradict it."""
    outdated: list[str] = []
    if model.units == "reduced" and given.keys() & {"Tc", "Pc"}:
        outdated += ["epsk", "sigma"]
    if "units" in given:
        outdated += model.parameter_names
    return replacing({name: known[name] for name in known if name not in outdated}, given)


def replacing(known: Mapping[str, Any], given: Mapping[str, Any]) -> dict[str, Any]:
    """A book's CpA to CpD make one polynomial, to which the table's CpE does not belong."""
    outdated = [CONTINUATION] if given.keys() & set(CP_RANGE) else []
    if given.keys() & set(HEAT_CAPACITY):
        outdated = [*HEAT_CAPACITY, *CP_RANGE, CONTINUATION]
    return {name: known[name] for name in known if name not in outdated} | dict(given)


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
        if entry is None and (key := own_key(model, name)):
            entry = model.fluids[key]
        if entry or model.units != "own":
            return {**table_constants(fluid), **(entry or {})}
    raise InputError(
        f"{model.name} has no constants for {quote(name)}: use one of {', '.join(model.fluids)}, "
        "or give a labelled range"
    )


def table_constants(fluid: Fluid) -> dict[str, Any]:
    constants: dict[str, Any] = {**fluid.constants, TABLE_NAME: fluid.name}
    if continuation := continuation_of(fluid):
        constants[CONTINUATION] = continuation
    return constants


def find_fluid(text: str) -> Fluid:
    """The table's fluid, with any constants that follow its name in place of its own."""
    name, labels = split_title(((text,),))
    if not name:
        return registry().fluids.find(text)
    fluid = registry().fluids.find(name)
    given = checked(read_labels(labels, "fluid", dict.fromkeys(LABELS), NATIVE_UNITS))
    return replace(fluid, constants=replacing(fluid.constants, given))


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
