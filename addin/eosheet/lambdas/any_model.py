"""The functions that take a model's name. They know the models that are in the workbook."""

from collections.abc import Sequence

from eosheet.cells.declarations import Function
from eosheet.engine.model import Model
from eosheet.functions.catalogue import catalogue
from eosheet.functions.property_tables import PropertyTable
from eosheet.lambdas.cubics import is_cubic
from eosheet.lambdas.fluids import fold
from eosheet.lambdas.notation import PREFIX, Definition, array, call, literal
from eosheet.lambdas.properties import names_table
from eosheet.lambdas.wrappers import local_arguments
from eosheet.registry import registry

PROPERTY = "EOS_PROP"
OF_A_MIXTURE = ("MIX_Z", "MIX_V", "MIX_PHI", "MIX_HDEP", "MIX_SDEP")


def mixes(model: Model) -> bool:
    """Whether it is a cubic with the usual mixing rule."""
    return is_cubic(model) and not model.mixing


def model_names(models: Sequence[Model]) -> Definition:
    spellings = {
        fold(label): model.name
        for model in models
        for label in filter(None, [model.name, model.title, *model.synonyms])
        if registry().model(label) is model
    }
    keys, names = array([key] for key in spellings), array([name] for name in spellings.values())
    place = call("eosheet.place", "eosheet.fold(eosheet.word(cells))", keys)
    what = "The name of one of this workbook's models, however it is spelled."
    return Definition(f"{PREFIX}model", what, f"LAMBDA(cells, INDEX({names}, {place}, 1))")


def tables() -> dict[str, PropertyTable]:
    """The functions that are EOS_PROP for one fluid, as a plugin declares them."""
    computes = {name: function.compute for name, function in catalogue().items()}
    return {name: each for name, each in computes.items() if isinstance(each, PropertyTable)}


def of_table(function: Function, table: PropertyTable, model: str) -> Definition:
    arguments = local_arguments(function)
    fixed = map(literal, [table.fluid, "", table.reference or ""])
    names = names_table(table.aliases, table.unit_of)
    body = call(f"{PREFIX}{model}.property", *arguments, *fixed, names, "TRUE")
    what = f"One result of {function.name}, from the formula of {model}."
    return Definition(PREFIX + function.name, what, call("LAMBDA", *arguments, body))


def by_model(function: Function, models: Sequence[Model]) -> Definition:
    """One result of EOS_PROP or of a MIX_ function, from its model's own formula."""
    arguments = local_arguments(function)
    passed = [each for each in arguments if each != "model"]
    if function.name == PROPERTY:
        formula, passed = "property", [*passed, "names", "FALSE"]
    else:
        formula, passed = "mixture", [literal(function.name.removeprefix("MIX_")), *passed]
    cases = [
        f"{literal(each.name)}, {call(f'{PREFIX}{each.name}.{formula}', *passed)}"
        for each in models
    ]
    body = call("SWITCH", "eosheet.model(model)", *cases, "#VALUE!")
    if function.name == PROPERTY:
        body = call("LET", "names", names_table({}, lambda name: ""), body)
    what = f"One result of {function.name}, from the formula of its model."
    return Definition(PREFIX + function.name, what, call("LAMBDA", *arguments, body))
