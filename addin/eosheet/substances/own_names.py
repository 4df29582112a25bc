"""Matches a fluid's name with the names in a model's own tables, however each is spelt."""

from collections.abc import Mapping
from functools import lru_cache

from eosheet.engine.model import Declaration, Model
from eosheet.errors import InputError
from eosheet.fluids.lookup import fold
from eosheet.registry import registry
from eosheet.registry.validation import named_mixtures

MAX_LISTED = 8  # of a model's fluids, in a message


def identity(name: str) -> str:
    """The same text for all the names of one fluid."""
    return fold(table_name(name) or name)


def table_name(name: str) -> str | None:
    try:
        return registry().fluids.find(name).name
    except InputError:
        return None


def own_key(model: Declaration, name: str) -> str | None:
    """The key of the model's `fluids` that names the same fluid, if any does."""
    return keys_of(registry(), model).get(identity(name)) if model.fluids else None


@lru_cache(maxsize=256)
def keys_of(_installed: object, model: Declaration) -> dict[str, str]:
    return {identity(key): key for key in model.fluids}


def composition_named(model: Declaration, name: str) -> Mapping[str, float] | None:
    """The mole fraction of each fluid, if that is one of the model's named mixtures."""
    if not (isinstance(model, Model) and model.named_mixtures):
        return None
    return compositions_of(model).get(fold(name))


@lru_cache(maxsize=64)
def compositions_of(model: Model) -> dict[str, Mapping[str, float]]:
    return {fold(name): fractions for name, fractions in named_mixtures(model).items()}
