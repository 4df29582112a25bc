"""Build the classroom workbooks: `python workbooks/build.py [NAME…] [--pictures DIR]`."""

import argparse
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import sources
from kit.checks import faults

from eosheet.hosts.files import write_atomically
from eosheet.hosts.standalone.conversion import convert
from eosheet.recalc import recalculate
from eosheet.recalc.package import Package


def build(name: str, pictures: Path | None) -> bool:
    """Whether the workbook is free of faults. It is written either way, to be looked at."""
    source = sources.source(name)
    book = source.describe()
    draft, notes = book.close(), []
    if name not in sources.NAMES:
        converted, _, notes = convert(draft, source.MODELS)
        draft = converted.content
        # The charts of cycles_standalone make more calls than the conversion has time to try.
        notes = [note for note in notes if "too long to try" not in note]
    cases = {"shipped": {}, **(source.CHANGES if pictures else {})}
    results = {case: recalculate(draft, inputs) for case, inputs in cases.items()}
    write_atomically(sources.file(name), results["shipped"].content)
    print(f"{sources.file(name).name}: {results['shipped'].formulas:,} formulas")
    found = notes + [
        f"{case}: {fault}"
        for case, each in results.items()
        for fault in faults(book, each, is_shipped=case == "shipped")
    ]
    print(*found, sep="\n", end="\n" * bool(found))
    if pictures:
        render({case: each.content for case, each in results.items()}, pictures / name)
    return not found


def render(workbooks: dict[str, bytes], folder: Path) -> None:
    """A PNG of each page, as LibreOffice prints it."""
    folder.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        for case, content in workbooks.items():
            (scratch / f"{case}.xlsx").write_bytes(as_stored(content))
        profile = f"-env:UserInstallation={(scratch / 'profile').as_uri()}"
        files = [f"{case}.xlsx" for case in workbooks]
        convert = ["soffice", profile, "--headless", "--convert-to", "pdf", *files]
        subprocess.run(convert, cwd=scratch, check=True, capture_output=True)
        for case in workbooks:
            for old in folder.glob(f"{case}-[0-9]*.png"):
                old.unlink()
            pdf = scratch / f"{case}.pdf"
            subprocess.run(["pdftoppm", "-png", "-r", "90", pdf, folder / case], check=True)
    print(f"pictures are in {folder}")


def as_stored(content: bytes) -> bytes:
    """Bare LibreOffice drops the results of arrays and errors, so a picture gets values alone."""
    package = Package(content)
    for part in package.related(package.workbook, "worksheet"):
        for formula in package.edit(part).findall(".//{*}c/{*}f"):
            formula.getparent().remove(formula)
    return package.to_bytes()


def main() -> int:
    parser = argparse.ArgumentParser(description="Build the classroom workbooks.")
    parser.add_argument("names", nargs="*", metavar="NAME", help=", ".join(sources.ALL))
    parser.add_argument(
        "--pictures",
        type=Path,
        metavar="DIR",
        help="also draw every page, as shipped and with each set of changed inputs",
    )
    arguments = parser.parse_args()
    if unknown := set(arguments.names) - set(sources.ALL):
        parser.error(f"there is no workbook {min(unknown)}, only {', '.join(sources.ALL)}")
    if arguments.pictures and not (shutil.which("soffice") and shutil.which("pdftoppm")):
        parser.error("--pictures needs LibreOffice's soffice and Poppler's pdftoppm")
    fit = [build(name, arguments.pictures) for name in arguments.names or sources.ALL]
    return int(not all(fit))


if __name__ == "__main__":
    sys.exit(main())
