"""The one list of worksheet functions, from which every host is generated."""

import hashlib
import pkgutil
from dataclasses import replace
from functools import cache
from importlib import import_module

from eosheet.cells.declarations import Function
from eosheet.engine.model import Blend, Model
from eosheet.engine.parameters import KNOWN
from eosheet.engine.potential import Potential
from eosheet.errors import InputError
from eosheet.functions import general
from eosheet.functions.families.fluid_names import taking_names
from eosheet.functions.families.models import model_family
from eosheet.functions.families.potentials import potential_family
from eosheet.functions.why import why_function
from eosheet.registry import PROJECT, registry
from eosheet.registry.discovery import Entry
from eosheet.registry.validation import check_declaration

# The general functions that a course needs. A plugin marks its own.
COMMON = {
    *("EOS_PROP", "EOS_WHY", "EOS_MODELS", "FLUID", "FLUIDS"),
    *("EOS_ISOTHERM", "EOS_ENVELOPE", "EOS_FIT"),
    *("MIX_PROP", "MIX_FLASH", "MIX_BUBBLE_P", "MIX_BUBBLE_T", "MIX_DEW_P", "MIX_DEW_T"),
    *("MIX_PXY", "MIX_TXY", "MIX_ENVELOPE"),
}


@cache
def catalogue() -> dict[str, Function]:
    """Every function by name. What a plugin offers in vain ends up in `registry().faults`."""
    functions = {"EOS_WHY": why_function(find)}
    for module in pkgutil.iter_modules(general.__path__):
        listed = import_module(f"{general.__name__}.{module.name}").FUNCTIONS
        functions |= {function.name: with_example(function) for function in listed}
    functions |= {name: replace(functions[name], common=True) for name in COMMON}
    owners = dict.fromkeys(functions, PROJECT)
    for entry in registry().of(Model, Blend, Potential, Function):
        try:
            offered = functions_of(entry.item)
            if taken := next((each.name for each in offered if each.name in owners), None):
                raise InputError(f"the name {taken} is taken by {owners[taken]}")
        except Exception as error:  # whatever a plugin gets wrong costs only its own functions
            registry().withdraw(entry, error)
        else:
            credit = credit_of(entry)
            for function in offered:
                functions[function.name] = replace(function, credit=credit)
                owners[function.name] = entry.origin.distribution
    return dict(sorted(functions.items()))


def credit_of(entry: Entry) -> str:
    """A function that is filed under a model of its own plugin has that model's citation."""
    item, package = entry.item, entry.origin.distribution
    if isinstance(item, Function):
        owner = Entry(entry.origin, registry().models.get(item.category))
        item = owner.item if owner in registry().entries else item
    citation = getattr(item, "citation", "").rstrip(".")
    return f"From {package} {entry.origin.version}{citation and f'. Source: {citation}'}."


def common_first() -> list[Function]:
    """The functions in the order in which to offer them."""
    return sorted(catalogue().values(), key=lambda function: not function.common)


def with_example(function: Function) -> Function:
    """Fill in `{model}` with the fullest of our own cubics that the fluid table can feed."""
    if "{model}" not in function.example:
        return function
    names = [
        (-len(model.parameters), model.name)
        for origin, model in registry().of(Model)
        if model.cubic and not origin.is_foreign and set(model.parameter_names) <= KNOWN.keys()
    ]
    return replace(
        function, example=function.example.replace("{model}", min(names)[1]) if names else ""
    )


def find(name: str) -> Function:
    """A function by its name as typed, perhaps with the `=` and brackets of a formula."""
    return registry().look_up(name.strip("=() "), catalogue(), "function")


def functions_of(item: Model | Blend | Potential | Function) -> list[Function]:
    """The worksheet functions that it brings, if every host can take them all."""
    if isinstance(item, Function):
        model = registry().models.get(item.category)
        if model and item.name.removeprefix(f"{model.name}_") in model.common:
            item = replace(item, common=True)
        return [taking_names(item, model) if model else item]
    if isinstance(item, Model) and item.pure:  # that model's functions serve its pure fluids
        return []
    family = potential_family(item) if isinstance(item, Potential) else model_family(item)
    for function in family:
        check_declaration(function)
    return family


def fingerprint() -> str:
    """Changes whenever an add-in generated from the catalogue would."""
    described = (
        f"{f.signature} {f.returns} {f.category} {f.common} {f.help}" for f in catalogue().values()
    )
    return hashlib.sha256("\n".join(described).encode(errors="replace")).hexdigest()[:16]
