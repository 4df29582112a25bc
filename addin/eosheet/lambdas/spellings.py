"""Inputs that the add-in reads and the formulas do not. A workbook that has one is refused."""

import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from itertools import product
from typing import Any

from eosheet.cells.declarations import Argument, Function, Number, NumberOrName, Text
from eosheet.cells.reading import is_number, quote
from eosheet.cells.units import split_unit
from eosheet.engine.model import Model
from eosheet.errors import InputError
from eosheet.lambdas.any_model import OF_A_MIXTURE, mixes
from eosheet.lambdas.fluids import fold, found, labels
from eosheet.lambdas.library import Library, Owner, takes_chosen_fluids
from eosheet.lambdas.notation import NotCovered
from eosheet.lambdas.properties import KIND_OF, KINDS, PAIRS, unit_key
from eosheet.registry import registry
from eosheet.substances.property_names import parse_property

PLAIN_NUMBER = re.compile(r"[+-]?[0-9]*[.,]?[0-9]*([eE][+-]?[0-9]+)?")
LABELS = ("output", "name1", "name2")  # the arguments that name a property
FLUIDS = ("fluid", "fluids", "fluid_name")


def check_inputs(library: Library, function: Function, given: Sequence[Any]) -> None:
    """Raises NotCovered, with what to write instead, if a formula cannot read one of the texts."""
    pairs = list(zip(function.arguments, given, strict=False))
    texts = {argument.name: texts_in(cells) for argument, cells in pairs}
    owner = library.owners.get(function.name)
    has_numbers = any(isinstance(a, NumberOrName) and type(cell) is float for a, cell in pairs)
    if has_numbers and takes_chosen_fluids(owner):
        raise NotCovered("it is no cubic, so it takes only a fluid's name, and no parameters")
    for text in texts.get("model", []):
        owner = covered_model(library, function, text)
    for argument, _ in pairs:
        for text in texts[argument.name]:
            if text.strip() != text.strip(" ") and not found(text):  # Excel's TRIM leaves it in
                raise NotCovered(f"{quote(text)} has an unusual space: type it again")
            if isinstance(argument, Number) or argument.name in [*FLUIDS, "property"]:
                check_spelling(argument, text, takes_labels="model" in texts)
                if takes_chosen_fluids(owner):
                    with suppress(InputError):  # an unknown fluid is #VALUE! in the formulas too
                        library.add_fluid(owner, text)
    aliases = getattr(function.compute, "aliases", {})
    names = [[property_in(text, aliases) for text in texts.get(label, [])] for label in LABELS]
    for pair in product(*names[1:]):
        if all(pair) and not {"-".join(pair), "-".join(pair[::-1])} & set(PAIRS):
            raise NotCovered(f"the formulas take {', '.join(PAIRS)}, and not {'-'.join(pair)}")


def texts_in(given: Any) -> list[str]:
    cells = [cell for row in given for cell in row] if isinstance(given, list) else [given]
    return list(dict.fromkeys(cell for cell in cells if isinstance(cell, str)))


def covered_model(library: Library, function: Function, text: str) -> Owner | None:
    """None for a name that the add-in does not know either."""
    if "=" in text:
        raise NotCovered("a typed equation needs the add-in")
    try:
        model = registry().model(text)
    except InputError:
        return None
    if function.name in OF_A_MIXTURE and not (isinstance(model, Model) and mixes(model)):
        raise NotCovered(f"{model.name}'s mixtures need the add-in, as it is no plain cubic")
    library.offered_by(model)
    return model


def property_in(text: str, aliases: Mapping[str, str]) -> str:
    """The input that it stands for in a pair, or "" if the add-in does not know it either."""
    typed, unit = split_unit(text)
    typed = aliases.get(typed.casefold(), typed)
    name = next((name for name in KIND_OF if name.casefold() == typed.casefold()), "")
    if not name:
        with suppress(InputError):
            parse_property(text)
            raise NotCovered(f"the formulas know {', '.join(KIND_OF)}, and not {quote(text)}")
        return ""
    units = KINDS[KIND_OF[name]].units.split()
    if units and unit_key(unit) not in ["", *map(unit_key, units)]:
        raise NotCovered(f"for {name} the formulas know only the units {', '.join(units)}")
    return "V" if name == "rho" else name


def check_spelling(argument: Argument, text: str, takes_labels: bool) -> None:
    if isinstance(argument, Number) and is_number(text):
        if not PLAIN_NUMBER.fullmatch(text.strip(" ")):
            raise NotCovered(f"write {quote(text)} as a plain number")
    elif isinstance(argument, Text) and argument.name == "property" and split_unit(text)[1]:
        raise NotCovered(f"it takes no unit, as in {quote(text)}")
    elif "=" in text and not takes_labels:
        raise NotCovered("its fluid must be one name, and not labelled constants")
    elif (fluid := found(text)) and fold(text) not in labels(fluid):
        raise NotCovered(f"write {quote(text)} as {quote(fluid.name)}")
