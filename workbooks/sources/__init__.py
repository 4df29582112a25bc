"""A module or package for each workbook, named as its file.

Each has `describe()`, which returns the `kit.Book`, and `CHANGES`: a few named sets of other
inputs, with which the tests recalculate it. A standalone one has `MODELS` too, which it carries.
"""

import pkgutil
from importlib import import_module
from pathlib import Path
from types import ModuleType

FOLDER = Path(__file__).resolve().parents[1]
ALL = sorted(module.name for module in pkgutil.iter_modules(__path__))
NAMES = [name for name in ALL if not name.endswith("_standalone")]  # those that use the add-in


def source(name: str) -> ModuleType:
    return import_module(f"{__name__}.{name}")


def file(name: str) -> Path:
    return FOLDER / f"{name}.xlsx"
