"""Installing a plugin with pip, so that nothing else that is installed changes."""

import re
import subprocess
import sys
import venv
import zipfile
from importlib import metadata
from pathlib import Path

from eosheet.errors import EosError
from eosheet.registry import PROJECT

SECONDS = 1800  # for a step, which may be a long download
REPOSITORY = re.compile(r"https?://.*(?<!\.whl)(?<!\.zip)(?<!\.tar\.gz)")


def canonical(package: str) -> str:
    return re.sub(r"[-_.]+", "-", package).lower()


def run_python(*arguments: str | Path, python: Path = Path(sys.executable)) -> str:
    """What it printed. It starts where no file of the user's can pass for a module."""
    try:
        ended = subprocess.run(
            [python, "-X", "utf8", *arguments],
            cwd=python.parent,
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            timeout=SECONDS,
        )
    except (OSError, subprocess.TimeoutExpired) as error:
        raise EosError(str(error)) from error
    printed = ended.stdout.decode(errors="replace").strip()
    if ended.returncode:
        raise EosError(printed or f"Python ended with the status {ended.returncode}")
    return printed


def pip(*arguments: str | Path, python: Path = Path(sys.executable)) -> None:
    run_python("-m", "pip", "--disable-pip-version-check", "--no-input", *arguments, python=python)


def wheel_of(source: str, folder: Path) -> tuple[Path, metadata.Distribution]:
    """One file, so that what is installed is what was tried."""
    if (path := Path(source).expanduser()).exists():
        source = str(path.resolve())  # pip would look for a bare name on its index
    elif REPOSITORY.fullmatch(source.partition("#")[0]):
        source = f"git+{source}"
    pip("wheel", "--quiet", "--no-deps", "--wheel-dir", folder, "--", source)
    for wheel in folder.glob("*.whl"):
        with zipfile.ZipFile(wheel) as archive:
            archive.extractall(folder, [name for name in archive.namelist() if "-info/" in name])
        about = metadata.PathDistribution(next(folder.glob("*.dist-info")))
        if about.entry_points.select(group=PROJECT) and canonical(about.name) != PROJECT:
            return wheel, about
    raise EosError("it is not a plugin for eosheet")


def install(wheel: Path, package: str, python: Path = Path(sys.executable)) -> None:
    """With what it needs and is missing. Every other package is held at its version."""
    held = {canonical(each.name or ""): each.version for each in [*metadata.distributions()][::-1]}
    lines = (f"{name}==={held[name]}\n" for name in held.keys() - {"", canonical(package)})
    (constraints := wheel.with_name("held.txt")).write_text("".join(lines), "utf-8")
    pip("install", "--constraint", constraints, wheel, python=python)
    if canonical(package) in held:  # pip passes over a wheel whose version is installed
        pip("install", "--quiet", "--force-reinstall", "--no-deps", wheel, python=python)


def overlay(folder: Path) -> Path:
    """The Python of a new environment that sees our packages, but installs into `folder`."""
    (builder := venv.EnvBuilder(symlinks=sys.platform != "win32")).create(folder)
    line = f"import sys; sys.path += {sys.path[1:]!a}\n"  # the first may be the current folder
    (next(folder.glob("**/site-packages")) / "ours.pth").write_text(line)
    return Path(builder.ensure_directories(folder).env_exe)
