"""The UNO services. LibreOffice creates each by name when it first needs it."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import Any

import uno
import unohelper
from com.sun.star.lang import XServiceName
from com.sun.star.task import XJob, XJobExecutor

from . import commands, opening, saving
from .calls import SETTINGS, call
from .encoding import cells_of
from .link import for_system
from .names import BRIDGE, COMMANDS, EVENTS, SAVED, SERVICE
from .results import to_any

OFFICE_OPEN_XML = (".xlsx", ".xlsm", ".xltx")


def addin(context: Any) -> Any:
    """The add-in, which Calc makes when it first meets one of the functions."""

    class Functions(unohelper.Base, uno.getClass("org.eosheet.XFunctions"), XServiceName):  # type: ignore[misc]
        def getServiceName(self) -> str:
            return SERVICE

    def call_for_any(name: str, *arguments: Any) -> Any:
        return to_any(call(name, *arguments))

    functions = Functions()
    for name, kind in SETTINGS["functions"].items():
        setattr(functions, name, partial(call_for_any if kind == "any" else call, name))
    return functions


def bridge(context: Any) -> Any:
    """What the Basic functions call, with a VBA Range for each reference."""

    class Bridge(unohelper.Base, uno.getClass("org.eosheet.XBridge")):  # type: ignore[misc]
        def forward(self, name: str, arguments: tuple[Any, ...]) -> Any:
            plain = (float, int, str, tuple, type(None))
            return call(name, *(a if isinstance(a, plain) else cells_of(a) for a in arguments))

    return Bridge()


class Events(unohelper.Base, XJob):
    """Told when a workbook has been opened or saved."""

    def __init__(self, context: Any) -> None:
        pass

    def execute(self, arguments: tuple[Any, ...]) -> None:
        event = by_name(by_name(arguments)["Environment"])
        workbook = event["Model"]
        if event["EventName"] not in SAVED:
            opening.bring_up_to_date(workbook)
        elif workbook.URL.startswith("file:") and workbook.URL.lower().endswith(OFFICE_OPEN_XML):
            saving.mend(Path(for_system(uno.fileUrlToSystemPath(workbook.URL))))


class Commands(unohelper.Base, XJobExecutor):
    """Told which item of the menu has been chosen."""

    def __init__(self, context: Any) -> None:
        self.make = context.ServiceManager.createInstance

    def trigger(self, command: str) -> None:
        commands.run(command, self.make)


def by_name(values: tuple[Any, ...]) -> dict[str, Any]:
    return {each.Name: each.Value for each in values}


g_ImplementationHelper = unohelper.ImplementationHelper()
g_ImplementationHelper.addImplementation(addin, SERVICE, ())
g_ImplementationHelper.addImplementation(bridge, BRIDGE, ())
g_ImplementationHelper.addImplementation(Events, EVENTS, ())
g_ImplementationHelper.addImplementation(Commands, COMMANDS, ())
