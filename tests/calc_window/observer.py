"""Reads what an open Calc holds, and changes no cell. It runs in the system's Python, for `uno`.

Each line of input is `[method, arguments]` in JSON, and each line of output `[result, failure]`.
"""

import json
import sys
import time
import traceback

import uno
from com.sun.star.connection import NoConnectException


class Observer:
    def __init__(self, pipe):
        local = uno.getComponentContext()
        resolver = local.ServiceManager.createInstance("com.sun.star.bridge.UnoUrlResolver")
        while True:
            try:
                office = resolver.resolve(f"uno:pipe,name={pipe};urp;StarOffice.ComponentContext")
                break
            except NoConnectException:
                time.sleep(0.1)
        self.office = office
        self.desktop = office.getValueByName("/singletons/com.sun.star.frame.theDesktop")

    def workbooks(self):
        return [each for each in self.desktop.Components if hasattr(each, "Sheets")]

    @property
    def workbook(self):
        (only,) = self.workbooks()
        return only

    def is_open(self):
        return any(each.CurrentController for each in self.workbooks())

    def is_modified(self):
        return self.workbook.isModified()

    def keep_row_heights(self):
        """So that pictures can be compared: 7.4 refits an edited row, which moves the charts."""
        self.workbook.IsAdjustHeightEnabled = False

    def clipboard(self):
        service = "com.sun.star.datatransfer.clipboard.SystemClipboard"
        contents = self.office.ServiceManager.createInstance(service).getContents()
        kinds = contents.getTransferDataFlavors()
        return contents.getTransferData(next(each for each in kinds if "utf-16" in each.MimeType))

    def undo_steps(self):
        return self.workbook.UndoManager.getAllUndoActionTitles()

    def visible_sheets(self):
        return [sheet.Name for sheet in self.workbook.Sheets if sheet.IsVisible]

    def columns_in_view(self):
        """Those that are not cut off."""
        return self.workbook.CurrentController.VisibleRange.EndColumn + 1

    def used(self, name):
        sheet = self.workbook.Sheets.getByName(name)
        cursor = sheet.createCursorByRange(sheet.getCellByPosition(0, 0))
        cursor.gotoEndOfUsedArea(True)
        return cursor

    def values(self, sheet):
        """As they would be drawn. An error is `{"error": "#NUM!"}`."""
        area = self.used(sheet)
        return [
            [
                {"error": area.getCellByPosition(j, i).String} if cell is None else cell
                for j, cell in enumerate(row)
            ]
            for i, row in enumerate(area.getDataArray())
        ]

    def formulas(self, sheet):
        return self.used(sheet).getFormulaArray()

    def first_cell(self, address):
        sheet, cells = address.split("!")
        area = self.workbook.Sheets.getByName(sheet.strip("'")).getCellRangeByName(cells)
        return area.getCellByPosition(0, 0)

    def formula(self, address):
        return self.first_cell(address).Formula

    def value(self, address):
        return self.first_cell(address).getDataArray()[0][0]


if __name__ == "__main__":
    observer = Observer(sys.argv[1])
    for line in sys.stdin:
        method, arguments = json.loads(line)
        try:
            reply = [getattr(observer, method)(*arguments), None]
        except Exception:
            reply = [None, traceback.format_exc()]
        print(json.dumps(reply), flush=True)
