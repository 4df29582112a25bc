"""From an .ods file to a `Book` with its formulas as Excel writes them, and no stored results."""

import re
from collections.abc import Iterator

from eosheet.errors import InputError
from eosheet.recalc import addresses, limits
from eosheet.recalc.addresses import Area, Position, position
from eosheet.recalc.book import Book, Cell, Formula, Iteration, Sheet
from eosheet.recalc.links import TEXT
from eosheet.recalc.package import Element, Package
from eosheet.recalc.reader import refusing_corruption, serial

_OFFICE, _TABLE, _TEXT = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{each}:1.0}}" for each in ("office", "table", "text")
)
_QUOTED = r"'(?:[^']|'')*'"
_TOKEN = re.compile(
    rf"{TEXT}|\[(?P<cells>(?:{_QUOTED}|[^]'])*)\]|\b(?:COM\.MICROSOFT|LEGACY)\.|[;|~!]|#[\w/]+!"
)
_MARKS = {";": ",", "|": ";", "~": ",", "!": " ", "COM.MICROSOFT.": "", "LEGACY.": ""}
_CORNER = rf"\$?({_QUOTED}|[^.']*)\.(\$?[A-Z]{{1,3}})?(\$?\d+)?"
_CELLS = re.compile(rf"{_CORNER}(?::{_CORNER})?")


@refusing_corruption()
def outline(package: Package) -> Book:
    """The sheets and the names, without the cells."""
    if b"encryption-data" in package.parts.get("META-INF/manifest.xml", b""):
        raise InputError("the workbook is encrypted: save a copy without the password")
    book = Book()
    for table in _tables(package):
        name = table.get(f"{_TABLE}name", "")
        book.sheets[name.casefold()] = Sheet(name, "content.xml")
    for element in package.xml("content.xml").iterfind(f".//{_TABLE}named-expressions/*"):
        tab = element.getparent().getparent().get(f"{_TABLE}name", "")
        cells = f"[{element.get(f'{_TABLE}cell-range-address')}]"
        base = re.search(r"\$?[A-Z]+\$?\d+$", element.get(f"{_TABLE}base-cell-address", ""))
        text = element.get(f"{_TABLE}expression", cells)
        text = as_in_excel(text, position(base[0]) if base else (1, 1))
        book.define(book.sheets.get(tab.casefold()), element.get(f"{_TABLE}name", ""), text)
    return book


@refusing_corruption()
def read_ods(package: Package) -> Book:
    book, filled = outline(package), 0
    for each in package.xml("content.xml").iter(f"{_TABLE}iteration"):
        if each.get(f"{_TABLE}status") == "enable":
            passes = min(int(each.get(f"{_TABLE}steps", 100)), limits.ITERATIONS)
            change = float(each.get(f"{_TABLE}maximum-difference", 0.001))
            book.iteration = Iteration(passes, change)
    for table in _tables(package):
        sheet = book.sheets[table.get(f"{_TABLE}name", "").casefold()]
        for area, cell in _filled_cells(table):
            spans = (f"{_TABLE}number-matrix-{each}-spanned" for each in ("rows", "columns"))
            height, width = (int(cell.get(each, 0)) for each in spans)
            if (filled := filled + area.size * max(1, height * width)) > limits.ELEMENTS:
                raise InputError(f"the workbook is too large: over {limits.ELEMENTS:,} cells")
            if text := cell.get(f"{_TABLE}formula"):
                for here in area.positions():
                    result = Area.at(*here, height or 1, width or 1)
                    sheet.formulas[here] = Formula(
                        sheet, result, as_in_excel(text), "array" if height else "plain"
                    )
            else:
                sheet.constants.update(dict.fromkeys(area.positions(), _value(cell)))
        for formula in sheet.formulas.values():  # an array's results are saved as constants are
            for member in formula.area.positions():
                sheet.constants.pop(member, None)
    return book


def as_in_excel(formula: str, base: Position = (1, 1)) -> str:
    """`of:=SUM([$Data.A1];{1|2})` is `SUM(Data!A1,{1;2})`. Excel stores a name as seen from A1."""
    language, _, rest = formula.partition(":=")
    if language == "msoxl":
        return rest

    def translated(match: re.Match[str]) -> str:
        if match["cells"] is None:
            return _MARKS.get(match[0], match[0])
        if not (cells := _CELLS.fullmatch(match["cells"])):  # deleted, or in another workbook
            return "#REF!"
        first, column, row, last, *end = cells.groups("")
        tabs = [each[1:-1] if each[0] == "'" else each for each in (first, last) if each]
        corners = filter(None, [_corner(column, row, base), _corner(end[0], end[1], base)])
        return (f"'{':'.join(dict.fromkeys(tabs))}'!" if tabs else "") + ":".join(corners)

    return _TOKEN.sub(translated, re.sub(r"^(of:)?=?", "", formula))


def _corner(column: str, row: str, base: Position) -> str:
    if column.isalpha():
        number = (addresses.column_number(column) - base[1]) % addresses.LAST_COLUMN + 1
        column = addresses.column_letters(number)
    return column + (str((int(row) - base[0]) % addresses.LAST_ROW + 1) if row.isdigit() else row)


def _tables(package: Package) -> list[Element]:
    return list(package.xml("content.xml").iterfind(f"{{*}}body/{{*}}spreadsheet/{_TABLE}table"))


def _filled_cells(table: Element) -> Iterator[tuple[Area, Element]]:
    """Like rows and like cells are saved once, with a count."""
    top = 1
    for row in table.iter(f"{_TABLE}table-row"):
        left, height = 1, int(row.get(f"{_TABLE}number-rows-repeated", 1))
        for cell in row:
            width = int(cell.get(f"{_TABLE}number-columns-repeated", 1))
            if cell.get(f"{_TABLE}formula") or cell.get(f"{_OFFICE}value-type"):
                yield Area.at(top, left, height, width), cell
            left += width
        top += height


def _value(cell: Element) -> Cell:
    kind = cell.get(f"{_OFFICE}value-type")
    text = cell.get(f"{_OFFICE}{kind}-value", cell.get(f"{_OFFICE}value", ""))
    if kind == "string":
        return text or "\n".join(map(_words, cell.iterchildren(f"{_TEXT}p")))
    if kind == "time":  # such as PT36H15M00S
        parts = re.findall(r"([\d.]+)([HMS])", text)
        return sum(float(count) / {"H": 24, "M": 1440, "S": 86400}[unit] for count, unit in parts)
    if kind == "date":
        return serial(text)
    return text == "true" if kind == "boolean" else float(text)


def _words(element: Element) -> str:
    if element.tag == f"{_TEXT}s":
        return " " * min(int(element.get(f"{_TEXT}c", 1)), limits.TEXT_LENGTH)
    return (element.text or "") + "".join(_words(each) + (each.tail or "") for each in element)
