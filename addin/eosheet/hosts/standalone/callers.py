"""The formulas that call our functions, and the form in which Excel stores such a formula."""

import posixpath
import re
from collections.abc import Iterator, Sequence

from eosheet.functions.catalogue import catalogue
from eosheet.recalc.addresses import cell_name
from eosheet.recalc.book import Book, Formula
from eosheet.recalc.links import TEXT
from eosheet.recalc.package import Package
from eosheet.recalc.writer import SheetWriter

# It also matches what it must step over: texts, sheets' names, tables' columns, others' functions.
CALL = re.compile(rf"{TEXT}|'(?:[^']|'')*'|\[[^][]*\]|![\w.]+|([\w.]+)\(|[\w.]+")
RULES = ("{*}formula", "{*}formula1", "{*}formula2")  # of conditional formats and validations

SPREADSHEETML = "application/vnd.openxmlformats-officedocument.spreadsheetml"
DYNAMIC = "XLDAPR"
METADATA = f"""<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<metadata xmlns="{{main}}" \
xmlns:xda="http://schemas.microsoft.com/office/spreadsheetml/2017/dynamicarray">\
<metadataTypes count="1"><metadataType name="{DYNAMIC}" minSupportedVersion="120000" copy="1" \
pasteAll="1" pasteValues="1" merge="1" splitFirst="1" rowColShift="1" clearFormats="1" \
clearComments="1" assign="1" coerce="1" cellMeta="1"/></metadataTypes>\
<futureMetadata name="{DYNAMIC}" count="1"><bk><extLst>\
<ext uri="{{{{bdbb8cdc-fa1e-496e-a857-3c3f30c029c3}}}}">\
<xda:dynamicArrayProperties fDynamic="1" fCollapsed="0"/></ext></extLst></bk></futureMetadata>\
<cellMetadata count="1"><bk><rc t="1" v="0"/></bk></cellMetadata></metadata>"""


def called_by(formula: str) -> list[str]:
    names = (name.upper() for name in CALL.findall(formula))
    return list(dict.fromkeys(name for name in names if name in catalogue()))


def calls(package: Package, book: Book) -> Iterator[tuple[str, str]]:
    """Each place that calls one of our functions, with that function's name."""
    places = [(f"the name {name}", text) for (_, name), text in book.names.items()]
    for sheet in book.sheets.values():
        places += [(formula.address, formula.text) for formula in sheet.formulas.values()]
        rules = package.xml(sheet.part).iter(*RULES, "{*}cfRule")
        places += [(f"a rule on {sheet.name}", "".join(rule.itertext())) for rule in rules]
    return ((where, name) for where, text in places for name in called_by(text))


def plain_callers(package: Package, book: Book) -> Iterator[Formula]:
    """Those that could be stored as dynamic arrays. Shared formulas and tables' cells cannot."""
    for sheet in book.sheets.values():
        writer = SheetWriter(package.xml(sheet.part))
        tables = [table.area for table in book.tables.values() if table.sheet is sheet]
        for here, formula in sheet.formulas.items():
            is_free = not writer.formula(here).get("t") and not any(
                map(formula.area.overlap, tables)
            )
            if is_free and called_by(formula.text):
                yield formula


def store_as_dynamic(package: Package, formulas: Sequence[Formula]) -> None:
    """Excel stores a call of a LAMBDA in this way, and otherwise shows it as =@PR_Z(…).

    A workbook with no such formula gets the metadata too, since some programs go by it.
    """
    if not (number := dynamic_metadata(package)):
        return
    parts = {formula.sheet.part for formula in formulas}
    writers = {part: SheetWriter(package.edit(part)) for part in parts}
    for formula in formulas:
        element = writers[formula.sheet.part].formula(formula.position)
        element.attrib.update({"t": "array", "ref": cell_name(*formula.position)})
        element.getparent().set("cm", str(number))


def dynamic_metadata(package: Package) -> int:
    """The `cm` that marks a dynamic array, or 0 if the workbook's metadata is for other things."""
    for part in package.related(package.workbook, "sheetMetadata"):
        root = package.xml(part)
        kinds = [each.get("name") for each in root.iterfind("{*}metadataTypes/*")]
        wanted = str(kinds.index(DYNAMIC) + 1) if DYNAMIC in kinds else None
        records = [each.get("t") for each in root.iterfind("{*}cellMetadata/{*}bk/{*}rc")]
        return int(bool(wanted) and records[:1] == [wanted])
    part = posixpath.join(posixpath.dirname(package.workbook), "metadata.xml")
    root = package.xml(package.workbook)
    content = METADATA.format(main=root.tag[1:].partition("}")[0])
    # Strict Open XML has other addresses for its relations, so ours is taken from a sheet's.
    key = next(key for key in root.find("{*}sheets/*").attrib if key.endswith("}id"))
    kind = f"{key[1:].partition('}')[0]}/sheetMetadata"
    package.add(package.workbook, part, content, kind, f"{SPREADSHEETML}.sheetMetadata+xml")
    return 1
