"""What `eosheet doctor` finds out about the installed add-in."""

import subprocess
import sysconfig
import tempfile
from pathlib import Path

from eosheet.errors import EosError
from eosheet.hosts.excel import windows
from eosheet.hosts.excel.environment import Environment
from eosheet.hosts.excel.installation import (
    FILE_NAME,
    MEND_XLWINGS,
    NEEDS_WINDOWS,
    build,
    missing_dll,
)
from eosheet.hosts.findings import REINSTALL, Finding

INSTALL = "eosheet install excel"
TRIAL_CALL = "eosheet.hosts.excel.trial_call"
SECONDS_TO_ANSWER = 150  # xlwings' DLL waits for 120
# The systems on which Python can load one of xlwings' DLLs.
DLL_PLATFORMS = ("win32", "win-amd64")


def diagnose() -> list[Finding]:
    folder = windows.startup_folder()
    if folder is None:
        return [Finding("note", NEEDS_WINDOWS, "eosheet install libreoffice")]
    findings = []
    if not windows.has_excel():
        findings.append(Finding("note", "Excel was not found", f"install Excel, then: {INSTALL}"))
    path = folder / FILE_NAME
    if not path.exists():
        return findings or [Finding("note", "the add-in is not installed", INSTALL)]
    return findings + findings_of(path)


def interpreter() -> Path | None:
    """The Python that the installed add-in starts."""
    from eosheet.hosts.excel.xlam import Stamp

    folder = windows.startup_folder()
    if folder is None or not (folder / FILE_NAME).exists():
        return None
    return Path(Stamp.read(folder / FILE_NAME).environment.interpreter)


def findings_of(path: Path) -> list[Finding]:
    from eosheet.hosts.excel.xlam import Stamp

    now = Stamp.current()
    try:
        built = Stamp.read(path)
    except EosError as error:
        return [Finding("fault", str(error), INSTALL)]
    changes = changes_of_environment(built.environment, now.environment)
    if built.eosheet_version != now.eosheet_version:
        changes.append(
            f"the add-in is from eosheet {built.eosheet_version}, not {now.eosheet_version}"
        )
    elif built.fingerprint != now.fingerprint:
        changes.append("the installed plugins have changed since the add-in was built")
    if changes:
        return [Finding("fault", change, INSTALL) for change in changes]
    if fault := missing_dll(now.environment) or failure_to_start(now.environment, now.fingerprint):
        return [fault]
    if path.read_bytes() == build():
        return [Finding("ok", f"{path} is up to date"), trial_call(now.environment)]
    return [Finding("note", f"{path} is of an earlier build", INSTALL), trial_call(now.environment)]


def changes_of_environment(built: Environment, now: Environment) -> list[str]:
    if not Path(built.interpreter).exists():
        return [f"the environment has moved: the add-in starts {built.interpreter}, which is gone"]
    if Path(built.interpreter).parent.resolve() != Path(now.interpreter).parent.resolve():
        return [f"the add-in starts {built.interpreter}, not this environment's Python"]
    if built.xlwings_version != now.xlwings_version:
        return [f"the add-in needs xlwings {built.xlwings_version}, not {now.xlwings_version}"]
    if (Path(built.dll_folder), built.arguments) != (Path(now.dll_folder), now.arguments):
        return ["the add-in looks for packages in other folders than this Python does"]
    return []


def failure_to_start(environment: Environment, fingerprint: str) -> Finding | None:
    """Start the server by hand, since the DLL hides the window where the cause would appear."""
    succeeded, printed = run_python(environment, *environment.arguments)
    if not succeeded:
        if "eosheet" in last_line(printed):
            remedy = REINSTALL
        else:
            remedy = MEND_XLWINGS.format(environment.xlwings_version)
        return Finding("fault", f"Python fails as Excel starts it: {last_line(printed)}", remedy)
    if fingerprint not in printed:
        message = "Excel's Python ignores PYTHONPATH, and so finds other plugins than this one"
        return Finding("fault", message, "python -m pip install PLUGIN, for each on PYTHONPATH")
    return None


def trial_call(environment: Environment) -> Finding:
    if sysconfig.get_platform() not in DLL_PLATFORMS:
        message = "no call was tried, since xlwings has no DLL for this Python's processor"
        return Finding("note", message, "eosheet doctor --self-check check.xlsx")
    succeeded, printed = run_python(environment, environment.isolation, "-m", TRIAL_CALL)
    if succeeded:
        return Finding("ok", "Python answers a call through xlwings' DLL and COM")
    mend = MEND_XLWINGS.format(environment.xlwings_version)
    remedy = f"see whether an antivirus program blocks Python, or run: {mend}"
    return Finding("fault", f"a call through xlwings' DLL fails: {last_line(printed)}", remedy)


def run_python(environment: Environment, *arguments: str) -> tuple[bool, str]:
    """Whether it succeeded, and what it printed."""
    # Not a pipe, which a process that it leaves behind could hold open for good.
    with tempfile.TemporaryFile("w+", errors="replace") as output:
        try:
            status = subprocess.call(
                [environment.interpreter, *arguments],
                cwd=Path(environment.interpreter).parent,
                stdin=subprocess.DEVNULL,
                stdout=output,
                stderr=output,
                timeout=SECONDS_TO_ANSWER,
            )
        except subprocess.TimeoutExpired:
            return False, f"there was no answer in {SECONDS_TO_ANSWER} seconds"
        except OSError as error:
            return False, str(error)
        output.seek(0)
        return status == 0, output.read().strip() or f"exit code {status}"


def last_line(text: str) -> str:
    return text.rpartition("\n")[2]
