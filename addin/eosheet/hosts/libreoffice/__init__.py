"""LibreOffice Calc: an extension generated from the catalogue, and a headless recalculation.

LibreOffice has a Python of its own, without NumPy. The code in `component/` and `batch/` runs
there, on the standard library of Python 3.8, and hands each call to `worker.py`, which runs here.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from eosheet.hosts.libreoffice.extension import build
    from eosheet.hosts.libreoffice.headless import recalculate
    from eosheet.hosts.libreoffice.installation import diagnose, install, interpreter, uninstall

__all__ = ["build", "diagnose", "install", "interpreter", "recalculate", "uninstall"]


def __getattr__(name: str) -> Any:
    """Import on demand, so that the worker can shield its pipes before any plugin is loaded."""
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    module = {"build": "extension", "recalculate": "headless"}.get(name, "installation")
    return getattr(import_module(f"{__name__}.{module}"), name)
