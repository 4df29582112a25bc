"""`eosheet doctor`: check plugins, hosts and add-ins, and say what mends each fault."""

import argparse
import sys
from importlib import metadata
from pathlib import Path

from eosheet.cli.install import host_named
from eosheet.errors import EosError, InputError
from eosheet.functions.catalogue import catalogue
from eosheet.hosts.files import write_atomically
from eosheet.hosts.findings import REINSTALL, Finding
from eosheet.registry import registry

HOSTS = ("Excel", "LibreOffice")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--self-check",
        type=Path,
        metavar="FILE",
        help="also write an .xlsx that tests every function in the program that opens it",
    )


def run(arguments: argparse.Namespace) -> int:
    if arguments.self_check:
        write_self_check(arguments.self_check)
    print(f"eosheet {metadata.version('eosheet')} in {sys.executable}")
    findings = report("Plugins", plugin_findings())
    for host in HOSTS:
        findings += report(host, host_findings(host.lower()))
    return int(any(finding.status == "fault" for finding in findings))


def report(title: str, findings: list[Finding]) -> list[Finding]:
    print(f"\n{title}")
    for finding in findings:
        print(f"  {finding.status:5}  {finding.message}")
        if finding.remedy:
            print(f"         remedy: {finding.remedy}")
    return findings


def plugin_findings() -> list[Finding]:
    # First, since gathering these is what turns up clashes of names.
    counts = f"{len(catalogue())} worksheet functions, {len(registry().fluids.fluids)} fluids"
    registry().try_equations()
    faults = [
        Finding("fault", str(each), plugin_remedy(each.distribution)) for each in registry().faults
    ]
    return [Finding("ok", counts), *faults]


def plugin_remedy(distribution: str) -> str:
    if distribution == "eosheet":
        return REINSTALL
    return f"mend or upgrade it, or: eosheet plugins remove {distribution}"


def host_findings(name: str) -> list[Finding]:
    try:
        return host_named(name).diagnose()
    except (EosError, OSError) as error:  # the other host still deserves its report
        return [Finding("fault", str(error), f"eosheet install {name}")]


def write_self_check(path: Path) -> None:
    from eosheet.hosts.excel.self_check import workbook

    if path.suffix.lower() != ".xlsx":
        raise InputError(f"the self-check's name must end in .xlsx, and {path} does not")
    write_atomically(path, workbook(list(catalogue().values())))
    print(f"Wrote {path}. Open it in Excel or LibreOffice to see each function pass or fail.\n")
