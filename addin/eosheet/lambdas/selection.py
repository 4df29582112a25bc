"""Which models and fluids go into a workbook: all that it asks for now, or could ask for."""

from collections.abc import Sequence
from contextlib import suppress
from functools import partial

from eosheet.engine.model import Model
from eosheet.errors import InputError
from eosheet.fluids.lookup import fold
from eosheet.lambdas.any_model import OF_A_MIXTURE, PROPERTY, tables
from eosheet.lambdas.library import Library, Owner, takes_chosen_fluids
from eosheet.lambdas.notation import NotCovered
from eosheet.registry import registry
from eosheet.substances.binding import bind_fluid


def library_for(
    called: Sequence[str], texts: Sequence[str], models: Sequence[str], fluids: Sequence[str]
) -> tuple[Library, list[str]]:
    """With notes on what had to be left out. `models` and `fluids` are as a teacher typed them."""
    library = Library()
    named = list(map(owner_named, models))
    in_use = [
        table for name, table in tables().items() if name in {*called, *map(str.upper, models)}
    ]
    named += [registry().model(table.model) for table in in_use]
    texts = [*(table.fluid for table in in_use), *texts]
    for owner in [*named, *filter(None, map(library.owners.get, called))]:
        library.add(owner)
    takes_a_model = any(name == PROPERTY or name in OF_A_MIXTURE for name in called)
    mentioned = models_among(texts) if takes_a_model else []
    for model in mentioned:
        library.add(model)
    notes = add_named_fluids(library, fluids) + add_mentioned_fluids(library, texts)
    for owner in dict.fromkeys([*named, *mentioned]):
        try:
            library.check(owner)
        except NotCovered as cause:
            notes.append(f"{owner.name} cannot be written as formulas: {cause}")
            if owner in named:
                raise InputError(notes[-1]) from None
    return library, notes


def owner_named(name: str) -> Owner:
    """A model or a potential. A function for one fluid's tables stands for its model."""
    if table := tables().get(name.upper()):
        name = table.model
    return registry().potentials.get(name.upper()) or registry().model(name)


def models_among(texts: Sequence[str]) -> list[Owner]:
    models: list[Owner] = []
    for text in texts:
        with suppress(InputError):
            models.append(registry().model(text))
    return models


def add_named_fluids(library: Library, names: Sequence[str]) -> list[str]:
    """Returns a note on each that a model goes without. One that no model takes is an error."""
    models = [each for each in library.members if isinstance(each, Model)]
    notes = []
    for name in names:
        causes = {model: cause for model in models if (cause := refusal(library, model, name))}
        if len(causes) == len(models):
            raise InputError(f"--fluids: {'; '.join(causes.values()) or 'no model takes them'}")
        notes += [f"{model.name} goes without {name}: {cause}" for model, cause in causes.items()]
    return notes


def add_mentioned_fluids(library: Library, texts: Sequence[str]) -> list[str]:
    """Returns a note on each that the add-in has for a model, and the formulas cannot have."""
    notes = []
    for model in [each for each in library.members if takes_chosen_fluids(each)]:
        for text in filter(partial(is_fluid, model), texts):
            try:
                library.add_fluid(model, text)
            except NotCovered as cause:
                notes.append(f"{model.name} goes without {text}: {cause}")
            except InputError:
                continue  # the add-in has no answer for it either
    return notes


def is_fluid(model: Model, text: str) -> bool:
    return text in registry().fluids or fold(text) in map(fold, model.fluids)


def refusal(library: Library, model: Model, fluid: str) -> str:
    """Add the fluid if the model needs an equation for it. Otherwise, say why it cannot have it."""
    try:
        if takes_chosen_fluids(model):
            library.add_fluid(model, fluid)
        else:
            bind_fluid(model, ((fluid,),))
    except (InputError, NotCovered) as cause:
        return str(cause)
    return ""
