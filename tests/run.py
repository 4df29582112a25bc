"""Install all that the checks need, and run them: `python tests/run.py [pytest arguments]`.

With `--window` first, it runs the tests that type into a real Calc window, on Debian. With
`--lock`, it only locks what pyproject.toml has gained, and with `--lock --upgrade` all anew.
"""

import os
import shutil
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
ENVIRONMENT = ROOT / ".venv"
PROGRAMS = ENVIRONMENT / ("Scripts" if os.name == "nt" else "bin")
LOCK = "tests/constraints.txt"
PYTEST = [PROGRAMS / "pytest", "--quiet", "--numprocesses", "2"]
LIBREOFFICE = ["libreoffice-calc", "python3-uno", "libreoffice-script-provider-python"]
DESKTOP = ["xvfb", "openbox", "xdotool", "fonts-dejavu-core", "fonts-crosextra-carlito"]


def run(*command):
    print("$", *command, flush=True)
    if status := subprocess.run(command, cwd=ROOT).returncode:
        sys.exit(status)


def is_installed(package):
    query = ["dpkg-query", "--show", "--showformat=${db:Status-Status}", package]
    return subprocess.run(query, capture_output=True, text=True).stdout == "installed"


def install_debian_packages(packages):
    if not shutil.which("apt-get"):
        print("No apt-get here, so install these yourself:", *packages)
    elif not all(map(is_installed, packages)):
        apt = ["env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq"]
        apt = apt if os.geteuid() == 0 else ["sudo", *apt]
        run(*apt, "update")
        run(*apt, "install", "--yes", "--no-install-recommends", *packages)


def install(*packages):
    if not PROGRAMS.exists():
        venv.create(ENVIRONMENT, with_pip=True)
    run(PROGRAMS / "python", "-m", "pip", "install", "--quiet", *packages)


def prepare():
    install_debian_packages(LIBREOFFICE)
    install("--constraint", LOCK, "--editable", ".[test]")


def lock(arguments):
    """One file for every system, and every Python that eosheet supports."""
    install("uv")
    options = ["--quiet", "--all-extras", "--universal", "--python-version", "3.10"]
    options += ["--no-annotate", "--custom-compile-command", "python tests/run.py --lock"]
    run(PROGRAMS / "uv", "pip", "compile", "pyproject.toml", "-o", LOCK, *options, *arguments)


def test_in_a_window(arguments):
    install_debian_packages(DESKTOP)
    run(PROGRAMS / "python", "tests/calc_window/backports.py")
    run(*PYTEST, "--dist", "loadgroup", "tests/calc_window", *arguments)


def check_and_test(arguments):
    run(PROGRAMS / "ruff", "check")
    run(PROGRAMS / "ruff", "format", "--check")
    run(PROGRAMS / "mypy")
    run(PROGRAMS / "lint-imports")
    run(*PYTEST, *arguments)


if __name__ == "__main__":
    if sys.argv[1:2] == ["--lock"]:
        lock(sys.argv[2:])
    elif sys.argv[1:2] == ["--window"]:
        prepare()
        test_in_a_window(sys.argv[2:])
    else:
        prepare()
        check_and_test(sys.argv[1:])
