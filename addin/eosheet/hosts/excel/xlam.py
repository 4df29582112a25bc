"""The add-in's file: VBA, and a hidden sheet with a record of the build and the help texts."""

import io
import tempfile
import zipfile
from collections.abc import Sequence
from dataclasses import astuple, dataclass
from importlib import metadata
from pathlib import Path

from lxml import etree
from pyopenvba import ExcelFile
from xlsxwriter.utility import xl_rowcol_to_cell

from eosheet.cells.declarations import Function
from eosheet.errors import EosError
from eosheet.functions.catalogue import fingerprint
from eosheet.hosts.excel import vba
from eosheet.hosts.excel.environment import Environment
from eosheet.hosts.excel.values import shortened

SHEET = "xl/worksheets/sheet1.xml"
PROPERTIES = "docProps/core.xml"
# The wizard's categories. Only two, since Excel has room for 18, which all add-ins share.
COMMON, OTHERS = "eosheet", "eosheet (more)"
MAIN = "{http://schemas.openxmlformats.org/spreadsheetml/2006/main}"


@dataclass(frozen=True)
class Stamp:
    """What an add-in was built from."""

    eosheet_version: str
    fingerprint: str
    environment: Environment

    @classmethod
    def current(cls) -> "Stamp":
        return cls(metadata.version("eosheet"), fingerprint(), Environment.current())

    @classmethod
    def read(cls, path: Path) -> "Stamp":
        try:
            with zipfile.ZipFile(path) as package:
                if package.testzip():
                    raise ValueError("a part is corrupt")
                first_row = next(etree.fromstring(package.read(SHEET)).iter(f"{MAIN}row"))
            texts = (cell.text or "" for cell in first_row.iter(f"{MAIN}t"))
            version, digest, *environment = texts
            return cls(version, digest, Environment(*environment))
        except Exception as error:  # a damaged zip fails in a dozen ways
            raise EosError(f"{path} is damaged, or was changed after it was built") from error


def package(functions: Sequence[Function], stamp: Stamp) -> bytes:
    """The same bytes for the same input."""
    record = [stamp.eosheet_version, stamp.fingerprint, *astuple(stamp.environment)]
    rows = [record, *map(help_row, functions)]
    content = io.BytesIO()
    with (
        zipfile.ZipFile(io.BytesIO(with_modules(vba.modules(functions, stamp.environment)))) as old,
        zipfile.ZipFile(content, "w") as new,
    ):
        parts = {name: old.read(name) for name in old.namelist()}
        parts[SHEET] = with_rows(parts[SHEET], rows)
        parts[PROPERTIES] = as_ours(parts[PROPERTIES])
        for name, part in parts.items():
            new.writestr(zipfile.ZipInfo(name), part, zipfile.ZIP_DEFLATED)
    return content.getvalue()


def with_modules(modules: dict[str, str]) -> bytes:
    """pyOpenVBA's empty add-in, which Excel itself saved, with these modules in it."""
    with tempfile.TemporaryDirectory() as folder:
        draft = Path(folder, "draft.xlam")
        with ExcelFile.create_new(Path(folder, "empty.xlam")) as addin:
            project = addin.vba_project()
            project.delete_module("Module1")
            for name, source in modules.items():
                if name in project.module_names():
                    addin.set_module(name, source)
                else:
                    project.add_module(name, source)
            addin.save(draft)
        return draft.read_bytes()


def help_row(function: Function) -> list[str]:
    """As workbook.cls reads it."""
    return [
        function.name,
        COMMON if function.common else OTHERS,
        help_text(f"{function.summary} {function.credit}"),
        str(len(function.arguments)),
        *(help_text(argument.help) for argument in function.arguments),
    ]


def help_text(text: str) -> str:
    """One line, short enough for MacroOptions, of characters that XML can hold."""
    return shortened("".join(filter(str.isprintable, " ".join(text.split()))))


def with_rows(sheet: bytes, rows: list[list[str]]) -> bytes:
    root = etree.fromstring(sheet)
    root.remove(root.find(f"{MAIN}dimension"))
    data = root.find(f"{MAIN}sheetData")
    for down, texts in enumerate(rows):
        row = etree.SubElement(data, f"{MAIN}row", r=str(down + 1))
        for across, text in enumerate(texts):
            address = xl_rowcol_to_cell(down, across)
            cell = etree.SubElement(row, f"{MAIN}c", r=address, t="inlineStr")
            etree.SubElement(etree.SubElement(cell, f"{MAIN}is"), f"{MAIN}t").text = text
    return serialized(root)


def as_ours(properties: bytes) -> bytes:
    """The empty add-in names its own author."""
    root = etree.fromstring(properties)
    for author in root.iter("{*}creator", "{*}lastModifiedBy"):
        author.text = "eosheet"
    return serialized(root)


def serialized(root: etree._Element) -> bytes:
    return etree.tostring(root, xml_declaration=True, encoding="UTF-8", standalone=True)
