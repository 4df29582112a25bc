"""Finding LibreOffice, and running its programs."""

import contextlib
import os
import shutil
import signal
import subprocess
import sys
import tempfile
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import urlparse
from urllib.request import url2pathname

from eosheet.errors import EosError

SYSTEM_PYTHON = Path("/usr/bin/python3")
DEBIAN_PACKAGES = "libreoffice-calc python3-uno"
GET_LIBREOFFICE = (
    f"sudo apt install {DEBIAN_PACKAGES}"
    if shutil.which("apt")
    else "install LibreOffice from https://www.libreoffice.org"
)


@dataclass(frozen=True)
class Office:
    """An installation of LibreOffice, by the folder that holds its programs."""

    programs: Path

    @classmethod
    def find(cls) -> "Office | None":
        for candidate in candidates():
            office = cls(candidate.resolve().parent)
            if office.program("soffice").is_file() and office.program("unopkg").is_file():
                return office
        return None

    @classmethod
    def required(cls) -> "Office":
        office = cls.find()
        if office is None:
            raise EosError(f"{not_found()}. To mend that: {GET_LIBREOFFICE}")
        if missing := office.missing_part():
            raise EosError(f"{missing}. To mend that: {GET_LIBREOFFICE}")
        return office

    def program(self, name: str) -> Path:
        return self.programs / (f"{name}.com" if sys.platform == "win32" else name)

    def missing_part(self) -> str | None:
        """Linux distributions split LibreOffice into packages."""
        if sys.platform == "linux":
            for part, file in ("Calc", "libsclo.so"), ("Python support", "pythonloader.py"):
                if not (self.programs / file).exists():
                    return f"the LibreOffice in {self.programs} lacks {part}"
        return None

    @property
    def profile(self) -> Path:
        """The user's own settings, macros and extensions."""
        if sys.platform == "win32":
            usual = Path(os.environ.get("APPDATA", ""), "LibreOffice")
        elif sys.platform == "darwin":
            usual = Path.home() / "Library/Application Support/LibreOffice"
        else:
            chosen = os.environ.get("XDG_CONFIG_HOME")  # LibreOffice ignores one that is missing
            config = Path(chosen) if chosen and Path(chosen).exists() else Path.home() / ".config"
            usual = config / "libreoffice"
        return overridden("UserInstallation") or usual / "4"

    @property
    def shared_packages(self) -> Path:
        share = self.programs.parent / ("Resources" if sys.platform == "darwin" else "share")
        return overridden("UNO_SHARED_PACKAGES") or share / "uno_packages"

    def run(
        self,
        name: str,
        arguments: Sequence[str],
        timeout: float | None,
        variables: Mapping[str, str] = {},
    ) -> subprocess.CompletedProcess[str]:
        """Run one of the programs. None of its processes outlasts `timeout` or an interrupt."""
        command = [str(self.program(name)), *arguments]
        with tempfile.TemporaryFile() as output:
            try:
                process = subprocess.Popen(
                    command,
                    stdin=subprocess.DEVNULL,
                    stdout=output,
                    stderr=output,
                    cwd=self.programs,
                    env={**office_environment(), **variables},
                    start_new_session=True,
                )
            except OSError as error:
                raise EosError(f"cannot run {command[0]}: {error.strerror}") from error
            try:
                status = process.wait(timeout)
            except subprocess.TimeoutExpired:
                raise EosError(f"LibreOffice did not finish within {timeout:g} s") from None
            finally:
                if process.poll() is None:
                    kill_tree(process)
            output.seek(0)
            printed = " ".join(output.read().decode(errors="replace").split())
        return subprocess.CompletedProcess(command, status, printed)


def office_environment() -> dict[str, str]:
    """Without what would pass our Python off as LibreOffice's, PATH included (activation.py)."""
    variables = {name: text for name, text in os.environ.items() if not name.startswith("PYTHON")}
    if sys.platform == "linux":
        variables["PATH"] = f"{SYSTEM_PYTHON.parent}:{variables.get('PATH', os.defpath)}"
        if variables.get("LC_ALL") in ("C", "POSIX"):  # its Python would choke on an accented path
            variables["LC_ALL"] = "C.UTF-8"
    return variables


def candidates() -> Iterator[Path]:
    if chosen := os.environ.get("EOSHEET_SOFFICE"):
        yield Path(chosen)
        return
    for name in ("soffice", "libreoffice"):
        if found := shutil.which(name):
            yield Path(found)
    if sys.platform == "win32":
        for variable in ("PROGRAMW6432", "PROGRAMFILES", "PROGRAMFILES(X86)"):
            if variable in os.environ:
                yield Path(os.environ[variable], "LibreOffice/program/soffice.exe")
    elif sys.platform == "darwin":
        for root in (Path("/"), Path.home()):
            yield root / "Applications/LibreOffice.app/Contents/MacOS/soffice"
    else:
        for root in (Path("/usr/lib"), Path("/usr/lib64"), Path("/opt")):
            yield from sorted(root.glob("libreoffice*/program/soffice"), reverse=True)


def not_found() -> str:
    if chosen := os.environ.get("EOSHEET_SOFFICE"):
        return f"LibreOffice was not found at {chosen}, where EOSHEET_SOFFICE points"
    return "LibreOffice was not found (if it is installed, set EOSHEET_SOFFICE to its soffice)"


def overridden(variable: str) -> Path | None:
    """LibreOffice lets the environment move its folders, each given as a URL."""
    url = os.environ.get(variable)
    return Path(url2pathname(urlparse(url).path)) if url else None


def kill_tree(process: subprocess.Popen[bytes]) -> None:
    """`soffice` only launches the real program."""
    if sys.platform == "win32":
        subprocess.run(["taskkill", "/T", "/F", "/PID", str(process.pid)], capture_output=True)
    else:
        with contextlib.suppress(ProcessLookupError):
            os.killpg(process.pid, signal.SIGKILL)
    process.wait()
