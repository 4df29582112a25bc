"""Matches a fluid's name with the names in a model's own tables, however each is spelt."""

from eosheet.errors import InputError
from eosheet.fluids.lookup import fold
from eosheet.registry import registry


def identity(name: str) -> str:
    """The same text for all the names of one fluid."""
    return fold(table_name(name) or name)


def table_name(name: str) -> str | None:
    try:
        return registry().fluids.find(name).name
    except InputError:
        return None
