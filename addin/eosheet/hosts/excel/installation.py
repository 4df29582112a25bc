"""Putting the add-in in XLSTART, and taking it out."""

from pathlib import Path

from eosheet.errors import EosError
from eosheet.hosts.excel import windows
from eosheet.hosts.excel.environment import Environment
from eosheet.hosts.files import write_atomically
from eosheet.hosts.findings import Finding

# Workbooks link to the add-in by this name.
FILE_NAME = "eosheet.xlam"
MEND_XLWINGS = "python -m pip install --force-reinstall xlwings=={}"
NEEDS_WINDOWS = "Excel's add-in runs only on Windows"


def build() -> bytes:
    from eosheet.functions.catalogue import common_first
    from eosheet.hosts.excel import xlam

    return xlam.package(common_first(), xlam.Stamp.current())


def install() -> str:
    folder = windows.startup_folder()
    if folder is None:
        raise EosError(f"{NEEDS_WINDOWS}. Here, use: eosheet install libreoffice")
    if fault := missing_dll(Environment.current()):
        raise EosError(f"{fault.message}. Run: {fault.remedy}")
    path, content = folder / FILE_NAME, build()
    try:
        folder.mkdir(parents=True, exist_ok=True)
        if path.is_file() and path.read_bytes() == content:  # spares closing Excel
            return f"{path} is up to date."
        write_atomically(path, content)
    except (OSError, EosError) as error:
        raise EosError(f"{error}. If Excel is open, close it and try again") from error
    if "LocalCache" in path.resolve().parts:
        path.unlink()
        raise EosError(
            "Python from the Microsoft Store writes to a private copy of AppData, which Excel "
            "cannot see. Install eosheet in a Python from python.org"
        )
    advice = "Restart Excel to load it." if windows.has_excel() else "Excel itself was not found."
    return f"Installed {path}. {advice}"


def uninstall() -> str:
    folder = windows.startup_folder()
    if folder is None or not (path := folder / FILE_NAME).exists():
        return "Excel's add-in is not installed."
    try:
        path.unlink()
    except OSError as error:
        raise EosError(
            f"cannot remove {path}: {error.strerror}. If Excel is open, close it and try again"
        ) from error
    return f"Removed {path}."


def missing_dll(environment: Environment) -> Finding | None:
    for bits in (64, 32):
        if not (dll := Path(environment.dll_folder, environment.dll_name(bits))).is_file():
            remedy = MEND_XLWINGS.format(environment.xlwings_version)
            return Finding("fault", f"xlwings lacks {dll}", remedy)
    return None
