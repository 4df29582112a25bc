"""The `eosheet` command. Each subcommand is a module with `add_arguments` and `run`."""

import argparse
import sys
from collections.abc import Sequence
from importlib import import_module, metadata

from eosheet.cli.output import guarded_errors, guarded_output
from eosheet.errors import EosError

COMMANDS = {
    "eval": "print the value of a formula",
    "functions": "list the worksheet functions, with their help",
    "recalc": "recalculate a workbook",
    "grade": "mark a folder of hand-ins against a key",
    "install": "install the add-in for Excel or LibreOffice",
    "uninstall": "remove the add-in",
    "doctor": "check hosts, add-ins and plugins",
    "standalone": "write a workbook that needs no add-in",
    "relink": "repair a workbook that links to someone else's add-in",
    "workbooks": "copy out the classroom workbooks",
    "plugins": "list the installed plugins, or add or remove one",
    "new-plugin": "write a plugin package to start from",
    "check-plugin": "check a model's thermodynamics",
    "fit": "fit a model's parameters to measurements",
    "simulate": "run molecular dynamics of hard spheres or square wells",
}


def main(argv: Sequence[str] | None = None) -> int:
    argv = sys.argv[1:] if argv is None else argv
    with guarded_errors():
        try:
            with guarded_output():
                arguments = parser_for(argv).parse_args(argv)
                return int(arguments.run(arguments) or 0)
        except EosError as error:
            print(f"eosheet: {error}", file=sys.stderr)
            return 1
        except KeyboardInterrupt:
            return 130


def parser_for(argv: Sequence[str]) -> argparse.ArgumentParser:
    """A parser that knows the arguments of the named command alone, to spare the imports."""
    parser = argparse.ArgumentParser(
        prog="eosheet", description="Equations of state as spreadsheet functions."
    )
    parser.add_argument("--version", action="version", version=metadata.version("eosheet"))
    commands = parser.add_subparsers(metavar="COMMAND", required=True)
    for name, summary in COMMANDS.items():
        command = commands.add_parser(name, help=summary, description=summary)
        if argv and argv[0] == name:
            module = import_module(f"{__name__}.{name.replace('-', '_')}")
            module.add_arguments(command)
            command.set_defaults(run=module.run)
    return parser
