"""`eosheet grade`: mark a folder of hand-ins against the teacher's key."""

import argparse
import csv
import io
import math
import os
import re
import sys
from collections.abc import Iterator
from pathlib import Path

from eosheet.cells.reading import parse_number
from eosheet.cli.output import counted, progress_bar
from eosheet.cli.time_limit import seconds
from eosheet.cli.worker import Worker
from eosheet.errors import EosError, InputError
from eosheet.hosts.files import write_atomically
from eosheet.recalc.display import printable
from eosheet.recalc.marking.key import Key
from eosheet.recalc.package import Package, read_file

Row = list[str | int]

SIGNATURE = "Written by eosheet grade"
# The lock files of Excel and Calc, and what macOS and Windows leave in a folder.
_LITTER = re.compile(r"~\$.*|\.~lock\..*#|\._.*|\.DS_Store|Thumbs\.db|desktop\.ini")
# Excel takes these for formulas, and in some regions starts a new cell at each semicolon.
_LIKE_A_FORMULA = re.compile(r'(^|;)(?=[\s"]*[-+=@])')


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("folder", type=Path, metavar="FOLDER", help="the hand-ins, also in folders inside it")
    add("--key", type=Path, required=True, help="your own workbook, with the answers as formulas")
    add("-o", "--output", type=Path, required=True, metavar="MARKS", help="a .csv or .xlsx file")
    add(
        "--answers",
        action="extend",
        nargs="+",
        default=[],
        metavar="NAMES",
        help="such as Z,work (default: the key's names that begin with answer)",
    )
    add("--tolerance", default="0.5%", help="such as 1%% or 0.01 (default: 0.5%%)")
    add("--timeout", type=seconds, default=30.0, metavar="SECONDS", help="for a file (default: 30)")


def run(arguments: argparse.Namespace) -> int:
    folder, output = arguments.folder, arguments.output
    tolerance = parse_number(arguments.tolerance, "--tolerance")
    if not 0 <= tolerance <= (1 if "%" in arguments.tolerance else 0.2):
        raise InputError(f"--tolerance {arguments.tolerance}: write it as a percentage, such as 1%")
    listed = map(str.strip, ",".join(arguments.answers).split(","))
    answers = list(dict.fromkeys(filter(None, listed)))
    _check_output(output, folder, arguments.key)
    paths = _hand_ins(folder, {arguments.key: "the key", output: "the marks"})
    _say(f"calculating {arguments.key}")
    worker = Worker()
    try:
        try:
            content = read_file(arguments.key)
            key = worker.run(Key, content, answers, tolerance, seconds=math.inf)
        except InputError as error:
            raise InputError(printable(f"{arguments.key}: {error}")) from error
        if fixed := ", ".join(key.fixed_answers()):
            _say(f"warning: a typed value will pass for {fixed}, which no named input changes")
        rows, unmarked = list[Row]([["file", "score", *key.names, "note"]]), 0
        for path in progress_bar(iterable=paths, unit=" files"):
            try:
                if worker.is_spent():
                    worker.end()
                    worker = Worker()
                    worker.run(key.mark, content, seconds=math.inf)  # compiles the models
                marks, note = worker.run(_mark, key, path, seconds=arguments.timeout)
            except Exception as error:  # even a fault of our own must not cost the other marks
                reason = str(error) if isinstance(error, EosError) else repr(error)
                marks, note = ["error"] * len(key.names), f"Not marked: {reason}"
                unmarked += 1
            name = printable(path.relative_to(folder).as_posix())
            rows.append([name, marks.count("right"), *marks, printable(note)])
    finally:
        worker.end()
    write_atomically(output, WRITERS[output.suffix.lower()](rows))
    work = f"{counted(len(paths), 'file')}, {counted(len(key.names), 'answer')}"
    left = f" {unmarked:,} could not be marked: see the notes." if unmarked else ""
    print(f"Wrote {output}: {work}, right to within {100 * tolerance:g}%.{left}")
    return 0


def _mark(key: Key, path: Path) -> tuple[list[str], str]:
    if not path.is_file():
        raise InputError("it is not a file, or cannot be reached")
    return key.mark(read_file(path))


def _check_output(output: Path, folder: Path, key: Path) -> None:
    if output.suffix.lower() not in WRITERS:
        raise InputError(f"{output}: the name of the marks must end in .csv or .xlsx")
    if not output.parent.is_dir():
        raise InputError(f"cannot write {output}: there is no such folder")
    is_at_risk = output.resolve() == key.resolve() or folder.resolve() in output.resolve().parents
    if is_at_risk and output.is_file() and output.suffix.lower() == ".xlsx":
        parts = Package(read_file(output)).parts
        if SIGNATURE.encode() not in parts.get("docProps/core.xml", b""):
            raise InputError(f"{output} is the key or a hand-in: give the marks another name")


def _hand_ins(folder: Path, others: dict[Path, str]) -> list[Path]:
    if not folder.is_dir():
        raise InputError(f"{folder} is not a folder")
    known, paths = {os.path.realpath(path): what for path, what in others.items()}, []
    for path in sorted(_files_in(folder)):
        what = known.get(os.path.realpath(path), _LITTER.fullmatch(path.name) and "a system file")
        if what:
            _say(f"left out {path}, which is {what}")
        else:
            paths.append(path)
    if not paths:
        raise InputError(f"{folder} holds no hand-ins")
    return paths


def _files_in(folder: Path) -> Iterator[Path]:
    """A folder that is empty, closed to us or a link stands for itself, and so gets its row."""
    for path in folder.iterdir():
        is_open = path.is_dir() and not path.is_symlink() and os.access(path, os.R_OK | os.X_OK)
        yield from (is_open and list(_files_in(path))) or [path]


def _say(line: str) -> None:
    print(printable(line), file=sys.stderr)


def _as_csv(rows: list[Row]) -> bytes:
    lines = io.StringIO()
    csv.writer(lines).writerows(
        [_LIKE_A_FORMULA.sub(r"\1'", str(cell)) for cell in row] for row in rows
    )
    text = lines.getvalue()
    return text.encode("ascii" if text.isascii() else "utf-8-sig")  # Excel needs the mark


def _as_xlsx(rows: list[Row]) -> bytes:
    import xlsxwriter

    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as book:
        book.set_properties({"comments": SIGNATURE})
        sheet, bold = book.add_worksheet("Marks"), book.add_format({"bold": True})
        for i, row in enumerate(rows):
            for j, cell in enumerate(row):
                write = sheet.write_string if isinstance(cell, str) else sheet.write_number
                write(i, j, cell, None if i else bold)
        sheet.freeze_panes(1, 2)
        sheet.autofit()
    return content.getvalue()


WRITERS = {".csv": _as_csv, ".xlsx": _as_xlsx}
