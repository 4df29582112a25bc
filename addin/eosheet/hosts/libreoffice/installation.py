"""Installing, removing and checking the extension, through LibreOffice's `unopkg`."""

import json
import os
import shutil
import subprocess
import sys
import tempfile
from importlib import metadata
from pathlib import Path

from eosheet.errors import EosError
from eosheet.functions.catalogue import catalogue, fingerprint
from eosheet.hosts.findings import Finding
from eosheet.hosts.libreoffice import activation
from eosheet.hosts.libreoffice.component import link
from eosheet.hosts.libreoffice.extension import IDENTIFIER, SETTINGS, build
from eosheet.hosts.libreoffice.office import GET_LIBREOFFICE, Office, not_found

INSTALL = "eosheet install libreoffice"
SECONDS_FOR_UNOPKG = 300
MANAGER = "Tools > Extensions"


def install() -> str:
    office = Office.required()
    require_closed(office)
    with tempfile.TemporaryDirectory(prefix="eosheet-") as folder:
        package = Path(folder, "eosheet.oxt")
        package.write_bytes(build())
        unopkg(office, "add", "--force", str(package))
    activation.prepare()
    done = f"Installed {len(catalogue())} functions in LibreOffice Calc"
    if not is_root():
        return f"{done}."
    hidden = f" Root's own copy hides it: remove that in {MANAGER}." if own_copies(office) else ""
    return f"{done}, for all users. Anyone who has it open must restart it.{hidden}"


def uninstall() -> str:
    office = Office.find()
    if office is None:
        activation.undo()
        return f"{not_found()}, so there is nothing to remove."
    ours, others = own_copies(office), shared_copies(office)
    advice = " A copy for all users remains: run this command as root to remove it."
    if is_root():
        ours, others = others, ours
        advice = f" Root's own copy remains: remove it in {MANAGER}."
    if ours:
        require_closed(office)
        unopkg(office, "list")  # which clears away copies that were removed already
        if any(copy.exists() for copy in ours):
            unopkg(office, "remove", IDENTIFIER)
        unopkg(office, "list")
        for kept in ("tmp/extensions", "bak/extensions"):  # unopkg's own backups
            for copy in copies_in(office.profile / "user/extensions" / kept):
                shutil.rmtree(copy.parent, ignore_errors=True)
    if not others:
        activation.undo()
    done = "Removed the extension from LibreOffice." if ours else "The extension is not installed."
    return done + (advice if others else "")


def is_root() -> bool:
    return sys.platform != "win32" and os.geteuid() == 0


def require_closed(office: Office) -> None:
    """A running Calc would go on with the old list of functions, after its files were gone."""
    lock = office.profile / ".lock"
    if lock.exists():
        raise EosError(
            "LibreOffice is running: close it, with its Quickstarter, and try again. "
            f"If it crashed and is not running, delete {lock}"
        )


def unopkg(office: Office, command: str, *arguments: str) -> None:
    """As root, unopkg works on the extensions that all users share, and on no others."""
    options = ["--shared"] if is_root() else []
    ended = office.run("unopkg", [command, *options, *arguments], SECONDS_FOR_UNOPKG)
    if ended.returncode:
        raise EosError(f"LibreOffice's unopkg could not {command} the extension: {ended.stdout}")


def own_copies(office: Office) -> list[Path]:
    return copies_in(office.profile / "user/uno_packages/cache/uno_packages")


def shared_copies(office: Office) -> list[Path]:
    return copies_in(office.shared_packages / "cache/uno_packages")


def copies_in(cache: Path) -> list[Path]:
    """The unpacked extensions, newest first. An old one stays until LibreOffice next starts."""
    copies = [path.parents[2] for path in cache.glob(f"*/*/{SETTINGS}")]
    kept = [copy for copy in copies if not Path(f"{str(copy.parent)[:-1]}removed").exists()]
    return sorted(kept, key=lambda copy: copy.stat().st_mtime, reverse=True)


def diagnose() -> list[Finding]:
    office = Office.find()
    if office is None:
        return [Finding("note", not_found(), f"{GET_LIBREOFFICE}, then: {INSTALL}")]
    copies = own_copies(office) + shared_copies(office)  # the user's own hides the shared one
    if missing := office.missing_part():
        return [Finding("fault" if copies else "note", missing, GET_LIBREOFFICE)]
    found = Finding("ok", f"LibreOffice is in {office.programs}")
    if not copies:
        return [found, Finding("note", "the extension is not installed", INSTALL)]
    if fault := fault_of(copies[0]):
        return [found, Finding("fault", fault, INSTALL)]
    return [found, Finding("ok", "the extension is up to date, and its Python starts")]


def interpreter() -> Path | None:
    """The Python that the installed extension starts."""
    copies = own_copies(office) + shared_copies(office) if (office := Office.find()) else []
    return stamp_of(copies[0])[0] if copies else None


def stamp_of(copy: Path) -> tuple[Path, list[str], str, str]:
    """Its Python, the command that starts it, eosheet's version and the catalogue's fingerprint."""
    try:
        built = json.loads((copy / SETTINGS).read_text(encoding="utf-8"))
        return Path(built["command"][0]), built["command"], built["version"], built["fingerprint"]
    except (OSError, ValueError, LookupError, TypeError) as error:
        raise EosError(f"the extension in {copy} is damaged") from error


def fault_of(copy: Path) -> str | None:
    try:
        python, command, version, functions = stamp_of(copy)
    except EosError as error:
        return str(error)
    if version != metadata.version("eosheet"):
        return f"the extension is from eosheet {version}, not {metadata.version('eosheet')}"
    if not python.exists():
        return f"the environment has moved: the extension starts {python}, which is gone"
    if python.parent.resolve() != Path(sys.executable).parent.resolve():
        return f"the extension starts {python}, not this environment's Python"
    if functions != fingerprint():
        return "the installed plugins have changed since the extension was built"
    return failure_to_start(command)


def failure_to_start(command: list[str]) -> str | None:
    """Start the worker as LibreOffice will, which has nowhere to show the cause."""
    try:
        trial = subprocess.run(
            command,
            input=b"",
            capture_output=True,
            cwd=Path(command[0]).parent,
            env=link.worker_environment(),
            timeout=link.SECONDS_TO_START,
        )
    except (OSError, subprocess.TimeoutExpired) as error:
        return f"the extension's Python does not start: {error}"
    if link.READY in trial.stdout:
        return None
    lines = trial.stderr.decode(errors="replace").splitlines() or [f"status {trial.returncode}"]
    return f"the extension's Python does not start: {lines[-1]}"
