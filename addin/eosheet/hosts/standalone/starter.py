"""An empty workbook with the functions of some models, and a sheet that lists them."""

import io
from collections.abc import Sequence
from datetime import datetime

from xlsxwriter import Workbook

from eosheet.functions.catalogue import catalogue
from eosheet.hosts.standalone.conversion import Conversion, written_into
from eosheet.hosts.standalone.names import CREDIT
from eosheet.lambdas.selection import library_for
from eosheet.recalc.package import Package

INTRODUCTION = (
    "These functions are part of this workbook, so they need no add-in and no macro. They are "
    "written for Microsoft 365 and Excel 2024. Formulas > Name Manager shows how each is made."
)


def starter(models: Sequence[str], fluids: Sequence[str] = ()) -> Conversion:
    library, notes = library_for([], [], models, fluids)
    covered = library.functions()
    functions = [catalogue()[name] for name in covered]

    buffer = io.BytesIO()
    with Workbook(buffer, {"in_memory": True}) as workbook:
        workbook.set_properties({"created": datetime(2026, 1, 1)})  # the same bytes every time
        workbook.add_worksheet("Sheet1")
        sheet = workbook.add_worksheet("Functions")
        text = workbook.add_format({"text_wrap": True, "valign": "top"})
        heading = workbook.add_format({"bold": True, "bottom": 1})
        sheet.merge_range(0, 0, 0, 2, f"{INTRODUCTION}\n{CREDIT}", text)
        sheet.set_row(0, 66)
        sheet.write_row(1, 0, ["Function", "Gives", "Example"], heading)
        for row, function in enumerate(functions, 2):
            cells = function.signature, function.summary, library.example(function)
            for column, cell in enumerate(cells):
                sheet.write_string(row, column, cell, text)
        for column, width in enumerate([42, 70, 42]):
            sheet.set_column(column, column, width)
        sheet.freeze_panes(2, 0)
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
    return written_into(Package(buffer.getvalue()), covered, notes)
