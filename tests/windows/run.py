"""Install eosheet in a fresh Windows Python, and test it there: `python tests/windows/run.py`.

On Windows that Python is a new virtual environment. On Debian it runs under Wine, which this
installs. Arguments that it does not know go to pytest.
"""

import argparse
import os
import shutil
import signal
import sys
import tempfile
import venv
from contextlib import ExitStack
from pathlib import Path

from machines import Windows, Wine, run

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]
LOCK = ROOT / "tests" / "constraints.txt"
FOR_TESTS = ("pytest", "pytest-xdist", "openpyxl")
SECONDS_TO_TEST = 900


def gather_wheels(machine, folder):
    """eosheet as a user would get it, and all that it and its tests need on Windows."""
    if not (folder / "tools").exists():
        venv.create(folder / "tools", with_pip=True)
    pip = [folder / "tools" / ("Scripts" if os.name == "nt" else "bin") / "python", "-m", "pip"]
    pip += ["--quiet", "--quiet", "--disable-pip-version-check"]
    wheels = machine.home / "wheels"
    shutil.rmtree(wheels, ignore_errors=True)  # an earlier run's may be of other versions
    # pip judges the lock's conditions by the system that it runs on, so that stands for Windows.
    (lock := folder / LOCK.name).write_text(LOCK.read_text().replace("win32", sys.platform))
    run(*pip, "wheel", "--no-deps", "--wheel-dir", wheels, ROOT)
    wanted = [*wheels.glob("eosheet-*.whl"), *FOR_TESTS, "pip", *machine.download_options]
    run(*pip, "download", "--constraint", lock, "--dest", wheels, *wanted)


def install(machine):
    """In a virtual environment in the user's home. Gives its interpreter."""
    python = machine.home / "venv" / "Scripts" / "python.exe"
    if not python.exists():
        machine.run(machine.python, "-m", "venv", "--without-pip", "venv")
    pip = Path("wheels", max(machine.home.glob("wheels/pip-*.whl")).name, "pip")
    if python.with_name("eosheet.exe").exists():  # from an earlier run
        machine.run(python, pip, "uninstall", "--quiet", "--yes", "eosheet")
    options = ["--quiet", "--no-compile", "--no-index", "--find-links", "wheels"]
    options += ["--constraint", Path(shutil.copy(LOCK, machine.home)).name]
    machine.run(python, pip, "install", *options, "eosheet", *FOR_TESTS)
    return python


def main():
    parser = argparse.ArgumentParser(description=__doc__, allow_abbrev=False)
    parser.add_argument("--keep", type=Path, metavar="DIR", help="work here, and reuse it")
    options, for_pytest = parser.parse_known_args()
    signal.signal(signal.SIGTERM, lambda *_: sys.exit("Stopped."))  # so that Wine is ended too
    with ExitStack() as stack:
        folder = (options.keep or Path(tempfile.mkdtemp(prefix="eosheet-"))).resolve()
        if not options.keep:
            stack.callback(shutil.rmtree, folder, ignore_errors=True)
        machine = Windows(folder) if os.name == "nt" else stack.enter_context(Wine(folder))
        gather_wheels(machine, folder)
        pytest = [install(machine), "-m", "pytest", "--quiet", "-p", "no:cacheprovider"]
        pytest += ["--tb=short", "--maxfail=10"]  # each failure may cost a new start of Python
        pytest += ["-p", "no:faulthandler"]  # it takes exceptions that COM handles for crashes
        pytest += ["--numprocesses=2", "--dist=worksteal"]
        machine.run(*pytest, ".", *for_pytest, cwd=HERE, seconds=SECONDS_TO_TEST)


if __name__ == "__main__":
    main()
