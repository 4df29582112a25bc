"""Freeze what a release promises, in a new folder beside this file.

    RELEASE/.venv/bin/python tests/releases/record.py RELEASE

RELEASE is a clean checkout, and the interpreter is one that has it installed, so that the
release itself gives every name and result. The folder is named for its commit, and never edited.
"""

import argparse
import inspect
import io
import json
import re
import shutil
import subprocess
import sys
import warnings
from contextlib import redirect_stderr, suppress
from functools import cached_property
from importlib import import_module
from itertools import product
from pathlib import Path

HERE = Path(__file__).parent
sys.path.insert(0, str(HERE.parent))

import eosheet  # noqa: E402
from eosheet import cli, functions  # noqa: E402
from eosheet.fluids.table import shipped_fluids  # noqa: E402
from eosheet.functions.catalogue import catalogue  # noqa: E402
from eosheet.hosts.excel import environment  # noqa: E402
from eosheet.hosts.libreoffice import worker  # noqa: E402
from eosheet.hosts.libreoffice.component import link, names  # noqa: E402
from eosheet.registry import hooks  # noqa: E402
from releases.promises import example_result, signature_text  # noqa: E402


def worksheet_functions():
    """A paragraph each: the signature, the words that arguments take, the example, its result."""
    for name, function in catalogue().items():
        yield name + signature_text(getattr(functions, name))
        for argument in function.arguments:
            if hasattr(argument, "options"):
                yield f"{argument.name}: {' '.join(argument.options)}"
        yield function.example
        yield json.dumps(rounded(example_result(name, function.example)), ensure_ascii=False)
        yield ""


def rounded(cells):
    if isinstance(cells, list):
        return [rounded(each) for each in cells]
    return float(f"{cells:.9g}") if isinstance(cells, float) else cells


def fluids():
    """A line each: all that it is called. A formula that fits several isomers names none."""
    for fluid in shipped_fluids():
        labels = dict.fromkeys([fluid.cas, fluid.name, fluid.formula, *fluid.synonyms])
        yield "; ".join(label for label in labels if is_name_of(label, fluid))


def is_name_of(label, fluid):
    try:
        return functions.FLUID(label, "name") == fluid.name
    except eosheet.InputError:
        return False


def python_names(checkout):
    """A line each: an expression, then any signature or base classes.

    All members of `Substance` are public. Those of a plugin's classes are if the manual uses them.
    """
    manual = (checkout / "docs" / "plugins.md").read_text("utf-8")
    used = re.findall(r"\.(\w+)", manual)
    for module in map(import_module, ["eosheet", "eosheet.plugin", "eosheet.testing"]):
        for name in module.__all__:
            path, found = f"{module.__name__}.{name}", getattr(module, name)
            if inspect.isclass(found) and issubclass(found, Exception):
                yield f"{path} < {' '.join(base.__name__ for base in found.__mro__[1:-2])}"
            elif name in ("State", "Value") or not hasattr(found, "__qualname__"):
                yield path  # which nobody calls
            else:
                yield f"{path} {signature_text(found)}"
                yield from members(path, found, dir(found) if name == "Substance" else used)
    co2 = eosheet.Substance("PR", "CO2")
    yield from (f"state.{name}" for name in dir(co2.state(T=280, Q=1)) if name[0] != "_")
    for name, found in [
        ("saturation", co2.saturation(T=280)),
        ("root", co2.roots(280, 4)[0]),
        ("step", co2.saturation_steps(280, 3)[0]),
    ]:
        yield f"{name} = {' '.join(found._fields)}"
    yield from (f"hooks.{name} ()" for name in dir(hooks) if name.startswith("eosheet_"))


def members(path, owner, names):
    for name, member in inspect.getmembers(owner):
        if name in names and not name.startswith("_"):
            if inspect.isfunction(member):
                yield f"{path}.{name} {signature_text(member)}"
            elif isinstance(member, property | cached_property):
                yield f"{path}.{name}"


def command_lines():
    """Each command with only what it requires, and then with each flag and choice in turn."""
    yield "--version"
    for command in cli.COMMANDS:
        [commands] = cli.parser_for([command])._subparsers._group_actions
        parser = commands.choices[command]
        actions = parser._actions[1:]  # the first is --help
        groups = [each._group_actions for each in parser._mutually_exclusive_groups]
        cases = []
        for chosen in product(*([None, *group] for group in groups)):
            least = {a: spellings(a)[0] if a.required or a in chosen else "" for a in actions}
            cases += [least, *({**least, a: way} for a in actions for way in spellings(a))]
        lines = (" ".join(filter(None, [command, *case.values()])) for case in cases)
        yield from (line for line in dict.fromkeys(lines) if is_accepted(parser, line))


def is_accepted(parser, line):
    """A line is not, if the command needs one argument or another, and has neither or both."""
    with suppress(SystemExit), redirect_stderr(io.StringIO()):
        parser.parse_args(line.split()[1:])
        return True
    return False


def spellings(action):
    values = [""] if action.nargs == 0 else list(action.choices or ["1"])
    if action.nargs in (argparse.ONE_OR_MORE, argparse.ZERO_OR_MORE):
        values.append(f"{values[0]} {values[0]}")
    return [f"{flag} {each}".strip() for flag in action.option_strings or [""] for each in values]


def add_ins():
    """What an installed add-in starts and calls, and the name that an .ods stores."""
    bridge = Path(environment.__file__).with_name("bridge.bas").read_text("ascii")
    found = {
        "Excel starts": environment.SERVER,
        "Excel calls": re.search(r'CallUDF\("(.*?)", "(.*?)"', bridge).groups(),
        "LibreOffice starts": worker.command()[1:4],
        "LibreOffice waits for": link.READY.decode(),
        "LibreOffice stores": names.SERVICE,
    }
    yield json.dumps(found, indent=2)


def main(checkout):
    if not Path(eosheet.__file__).is_relative_to(checkout):
        sys.exit(f"run this with a Python that has {checkout} installed, by pip install -e")
    git = ["git", "-C", checkout, "rev-parse", "--short=7", "HEAD"]
    folder = HERE / subprocess.check_output(git, text=True).strip()
    warnings.simplefilter("ignore", eosheet.EosWarning)
    files = {
        "functions.txt": worksheet_functions(),
        "fluids.txt": fluids(),
        "python.txt": python_names(checkout),
        "commands.txt": command_lines(),
        "add_ins.json": add_ins(),
    }
    (folder / "workbooks").mkdir(parents=True, exist_ok=True)
    for name, lines in files.items():
        (folder / name).write_text("\n".join(lines).strip() + "\n", "utf-8")
    for workbook in checkout.glob("workbooks/[a-z]*.xlsx"):
        shutil.copyfile(workbook, folder / "workbooks" / workbook.name)
    clutter = shutil.ignore_patterns(".*", "__*", "README.md")
    kept = {"plugin": "plugins/example", "things_to_try": "tests/calc_window/things_to_try"}
    for name, source in kept.items():
        shutil.copytree(checkout / source, folder / name, ignore=clutter, dirs_exist_ok=True)
    print(folder)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description="Freeze what a release promises.")
    parser.add_argument("checkout", type=Path, metavar="RELEASE")
    main(parser.parse_args().checkout.resolve())
