"""Recalculating in a LibreOffice of our own, which shares nothing with the user's."""

import json
import tempfile
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from eosheet.errors import EosError, InputError
from eosheet.functions.catalogue import catalogue
from eosheet.hosts.libreoffice import extension, worker
from eosheet.hosts.libreoffice.component.saving import with_plain_names
from eosheet.hosts.libreoffice.office import Office

BATCH = Path(__file__).with_name("batch")
# Named, or LibreOffice would open any stray file as text.
FILTERS = {"xlsx": "Calc MS Excel 2007 XML", "xlsm": "Calc MS Excel 2007 VBA XML", "ods": "calc8"}
# A version that is new to the profile tests its graphics, which takes half of its start-up.
NOT_NEW = extension.configuration(
    "org.openoffice.Setup",
    extension.group("Product", extension.setting("ooSetupLastVersion", "9999.0")),
)


def recalculate(
    content: bytes,
    suffix: str,
    timeout: float,
    to: str = "xlsx",
    *,
    assignments: Sequence[tuple[str, int, int, float | str | bool | None]] = (),
    reasons: dict[tuple[str, int, int], str] | None = None,
) -> bytes:
    """The workbook as LibreOffice saves it, without running its macros or updating its links.

    Cells go by sheet name, row and column, counted from 1. `assignments` are made first.
    `reasons` receives the cause of each error that one of our functions returned.
    """
    kind = suffix.lower().lstrip(".")
    if kind not in FILTERS or to not in FILTERS:
        raise InputError(f"LibreOffice recalculates .xlsx, .xlsm and .ods, not {suffix} to .{to}")
    with tempfile.TemporaryDirectory(prefix="eosheet-", ignore_cleanup_errors=True) as name:
        folder = Path(name)
        source, target = folder / f"workbook.{kind}", folder / f"recalculated.{to}"
        source.write_bytes(content)
        request = {
            "source": [source.as_uri(), FILTERS[kind]],
            "target": [target.as_uri(), FILTERS[to]],
            "assignments": list(assignments),
            "explain": reasons is not None,
        }
        # The task calculates after its assignments, so there is no need to on opening.
        files = extension.files(list(catalogue().values()), worker.command(), events=())
        variables = {"EOSHEET_TIMEOUT": str(timeout)}  # one limit is enough
        reply = run_task(folder, files, BATCH / "recalculate.py", request, timeout, variables)
        if "refusal" in reply:
            raise InputError(reply["refusal"])
        if reasons is not None:
            reasons.update({(sheet, row, column): why for sheet, row, column, why in reply["why"]})
        return target.read_bytes() if to == "ods" else with_plain_names(target.read_bytes())


def run_task(
    folder: Path,
    files: Mapping[str, str],
    task: Path,
    request: Any,
    timeout: float | None,
    variables: Mapping[str, str] = {},
) -> Any:
    """Start LibreOffice with the extension in `files`, and return what `task`'s `run` returns.

    The profile and both places for common extensions are moved into `folder`, so an installed
    copy is not seen, and a LibreOffice that is already open is not disturbed.
    """
    job = {
        "job.py": (BATCH / "job.py").read_text(encoding="utf-8"),
        "job.components": extension.components("job.py", ["org.eosheet.Batch"]),
        "Setup.xcu": NOT_NEW,
    }
    unpack(files, folder / "bundled/eosheet")
    unpack(extension.packaged("org.eosheet.batch", job), folder / "bundled/batch")
    order, reply = folder / "order.json", folder / "reply.json"
    order.write_text(json.dumps([str(task), request, str(reply), timeout]), encoding="utf-8")
    reply.unlink(missing_ok=True)
    arguments = [
        f"-env:UserInstallation={(folder / 'profile').as_uri()}",
        f"-env:BUNDLED_EXTENSIONS={(folder / 'bundled').as_uri()}",
        f"-env:UNO_SHARED_PACKAGES={(folder / 'shared').as_uri()}",
        "-env:SecureUserConfig=false",  # no backup of the profile
        "--headless",
        "--norestore",
        "service:org.eosheet.Batch?run",
    ]
    variables = {**variables, "EOSHEET_ORDER": str(order), "TMPDIR": str(folder)}
    ended = Office.required().run("soffice", arguments, timeout, variables)
    if not reply.exists():
        printed = ended.stdout.partition(" Stack:")[0]
        raise EosError(f"LibreOffice ended early, with status {ended.returncode}: {printed}")
    outcome = json.loads(reply.read_text(encoding="utf-8"))
    if "failure" in outcome:
        raise EosError(f"LibreOffice failed: {outcome['failure']}")
    return outcome["result"]


def unpack(files: Mapping[str, str], folder: Path) -> None:
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text, encoding="utf-8")
