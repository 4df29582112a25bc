"""`eosheet new-plugin NAME`: write a package with a working model and its test."""

import argparse
import re
import shutil
import uuid
from datetime import date
from importlib import metadata, resources, util
from pathlib import Path
from string import Template

from eosheet.engine.model import Model
from eosheet.errors import InputError
from eosheet.functions.catalogue import catalogue, functions_of
from eosheet.registry import registry

NAME = re.compile(r"(?:eosheet[-_](?=[a-z]))?([a-z][a-z0-9]*(?:[-_][a-z0-9]+)*)", re.I | re.ASCII)
TEMPLATES = {
    "pyproject.toml": "pyproject.txt",
    "README.md": "readme.txt",
    "LICENSE": "license.txt",
    "CITATION.cff": "citation.txt",
    "$module.py": "module.txt",
    "tests/test_$stem.py": "test.txt",
}
NEXT_STEPS = """Wrote $folder, with the model $model in $module.py. Next:

    cd "$folder"
    python -m pip install --editable ".[test]"
    python -m pytest
    eosheet eval "=${model}_PSAT(280,304.2,7.382)"

Or, to use it as it is, in your spreadsheet too:

    eosheet plugins add "$folder"
"""


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "name",
        type=Path,
        metavar="NAME",
        help="the folder to make, which also names the model: patel-teja gives PATEL_TEJA_Z",
    )


def run(arguments: argparse.Namespace) -> int:
    folder: Path = arguments.name
    names = names_for(folder.name)
    check_free(names["model"], names["module"])
    templates = resources.files("eosheet.cli") / "plugin_template"
    texts = {path: (templates / name).read_text("utf-8") for path, name in TEMPLATES.items()}
    write_folder(folder, {fill(path, names): fill(text, names) for path, text in texts.items()})
    print(fill(NEXT_STEPS, {**names, "folder": str(folder)}), end="")
    return 0


def fill(template: str, names: dict[str, str]) -> str:
    return Template(template).substitute(names)


def names_for(name: str) -> dict[str, str]:
    if not (match := NAME.fullmatch(name)):
        raise InputError(
            f"the name {name!r} must be ASCII letters and digits, starting with a letter and "
            "perhaps joined by - or _"
        )
    stem = match[1].lower().replace("-", "_")
    return {
        "stem": stem,
        "model": stem.upper(),
        "module": f"eosheet_{stem}",
        "distribution": f"eosheet-{stem.replace('_', '-')}",
        "eosheet": metadata.version("eosheet").partition("+")[0],
        "year": str(date.today().year),
    }


def check_free(model: str, module: str) -> None:
    """Refuse now what the registry would refuse once it is installed."""
    family = functions_of(Model(model, alphar=lambda T, rho: 0, max_density=lambda T: 1))
    taken = [each.name for each in family if each.name in catalogue()]
    taken += [model] * (model in registry().models) + [module] * bool(util.find_spec(module))
    if taken:
        raise InputError(f"the name {taken[0]} is taken: choose another")


def write_folder(folder: Path, texts: dict[str, str]) -> None:
    """All of it or nothing, and never over someone's files."""
    draft = folder.with_name(f".{uuid.uuid4().hex}.tmp")
    try:
        if folder.exists() and (not folder.is_dir() or any(folder.iterdir())):
            raise InputError(f"{folder} exists already")
        for name, text in texts.items():
            (draft / name).parent.mkdir(parents=True, exist_ok=True)
            (draft / name).write_text(text, "utf-8")
        if folder.exists():
            folder.rmdir()  # Windows renames nothing over a folder, even an empty one
        draft.rename(folder)
    except OSError as error:
        raise InputError(f"cannot write {folder}: {error.strerror or error}") from error
    finally:
        shutil.rmtree(draft, ignore_errors=True)
