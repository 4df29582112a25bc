"""`eosheet plugins [add SOURCE | remove NAME]`.

Adding and removing load no plugin in this process, so even one that crashes Python can be removed.
"""

import argparse
import sys
import tempfile
import textwrap
from pathlib import Path

from eosheet.cells.spelling import look_up
from eosheet.cli import pip
from eosheet.cli.install import SUFFIXES, host_named
from eosheet.engine.model import Blend, Model
from eosheet.errors import EosError
from eosheet.functions.catalogue import catalogue
from eosheet.registry import PROJECT, registry
from eosheet.registry.discovery import entry_points
from eosheet.testing.report import TOLERANCE, examine

CAUTION = (
    "A plugin is code: it runs with your rights, and can do whatever you can. "
    "Add only one whose author you trust."
)
TRIAL = f"import sys; from {__name__} import faults_of; sys.exit(faults_of(sys.argv[1]) or 0)"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    actions = parser.add_subparsers(dest="action", metavar="ACTION", help="without one, list them")
    adding = actions.add_parser("add", help="install or update a plugin", description=CAUTION)
    adding.add_argument(
        "source", metavar="SOURCE", help="a folder, a wheel, a web address, or a name on PyPI"
    )
    removing = actions.add_parser("remove", help="remove a plugin")
    removing.add_argument("name", metavar="NAME", help="its package, as the list gives it")


def run(arguments: argparse.Namespace) -> int:
    if arguments.action == "add":
        add(arguments.source)
    elif arguments.action == "remove":
        remove(arguments.name)
    else:
        list_plugins()
        return 0
    rebuilt = [rebuild(host) for host in SUFFIXES]
    return int(not all(rebuilt))


def list_plugins() -> None:
    versions = {origin.distribution: origin.version for origin in entry_points()}
    for package in sorted(versions, key=lambda name: (name != PROJECT, name)):
        faults = faults_of(package)
        print(f"{package} {versions[package]}: {'faulty' if faults else 'sound'}")
        models = textwrap.fill(f"models: {', '.join(sorted(models_of(package))) or 'none'}", 96)
        print(textwrap.indent(f"{models}\n{faults}".strip(), "    "))


def models_of(package: str) -> list[str]:
    entries = registry().of(Model, Blend)
    return [model.name for origin, model in entries if origin.distribution == package]


def faults_of(package: str) -> str:
    """In what it declares, in the names that it takes from others, and in its thermodynamics."""
    _ = catalogue(), registry().fluids  # gathering these is what turns up clashes of names
    faults = [
        str(fault)
        for fault in registry().faults
        if fault.distribution == package
        or (package != PROJECT and fault.cause.endswith(f"taken by {package}"))
    ]
    if package != PROJECT:  # our own are examined before each release, which takes minutes
        reports = (examine(name, None, TOLERANCE) for name in models_of(package))
        faults += [str(report) for report in reports if report.has_faults]
    return "\n".join(faults)


def add(source: str) -> None:
    """It is first installed and checked on the side, so a failure leaves nothing to undo."""
    print(CAUTION, flush=True)
    with tempfile.TemporaryDirectory(prefix="eosheet-", ignore_cleanup_errors=True) as folder:
        try:
            wheel, about = pip.wheel_of(source, Path(folder))
            print(f"Checking {about.name} {about.version}.", flush=True)
            pip.install(wheel, about.name, python := pip.overlay(Path(folder, "trial")))
            pip.run_python("-c", TRIAL, about.name, python=python)
        except EosError as error:
            raise EosError(f"{source} was not added, and nothing changed:\n{error}") from error
        pip.install(wheel, about.name)
        print(f"Added {about.name} {about.version}.")


def remove(name: str) -> None:
    foreign = [origin for origin in entry_points() if origin.is_foreign]
    if not foreign:
        raise EosError("there is no plugin to remove, apart from those that are part of eosheet")
    packages = {pip.canonical(origin.plugin): origin.distribution for origin in foreign}
    packages |= {pip.canonical(origin.distribution): origin.distribution for origin in foreign}
    package = look_up(pip.canonical(name), packages, "plugin that can be removed")
    pip.pip("uninstall", "--yes", package)
    if any(origin.distribution == package for origin in entry_points()):
        raise EosError(f"{package} is still there: it lies outside this Python's environment")
    print(f"Removed {package}.")


def rebuild(host: str) -> bool:
    """Whether all went well. An add-in that starts another Python is not ours to take over."""
    command = f"eosheet install {host}"
    try:
        python = host_named(host).interpreter()
        if python and python.parent.resolve() == Path(sys.executable).parent.resolve():
            print(pip.run_python("-m", *command.split()))
        elif python:
            print(f"The add-in that starts {python} is as it was. To use this Python: {command}")
    except EosError as error:
        print(f"{error}\nThe add-in was not rebuilt. To finish, run: {command}", file=sys.stderr)
        return False
    return True
