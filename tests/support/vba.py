"""Runs a built add-in's VBA in pyOpenVBA's interpreter.

Its calls into kernel32 and xlwings' DLL go to `Windows`, written from that DLL's C++ source, and
on through xlwings' own Python. tests/windows puts the real ones in that place.
"""

import re
import warnings
from functools import cache
from pathlib import Path

from pyopenvba.apps.excel import ExcelApplication
from pyopenvba.exceptions import VBARuntimeError
from pyopenvba.interpreter import (
    EMPTY,
    MISSING,
    NOTHING,
    VBAArray,
    VBAErrorValue,
    VBAInt,
    VBAObject,
    method,
)

from eosheet.errors import CellError
from eosheet.hosts.excel.values import ERROR_CODES, ERROR_NUMBERS
from support import excel

WORKBOOK_FOLDER = r"C:\Users\Ann Lee\Downloads"
E_FAIL = -2147467259
# A declaration cannot call out of the interpreter, so VBA functions take their place.
DECLARED = """
Function LoadLibraryW(ByVal pointer)
    LoadLibraryW = System.Load(pointer)
End Function
Function GetCurrentDirectoryW(ByVal capacity, ByVal pointer)
    GetCurrentDirectoryW = System.GetDirectory(capacity, pointer)
End Function
Function SetCurrentDirectoryW(ByVal pointer)
    SetCurrentDirectoryW = System.SetDirectory(pointer)
End Function
Function MessageBoxW(ByVal owner, ByVal words, ByVal title, ByVal style)
    MessageBoxW = Application.Show(words, title, style)
End Function
Function XLPyDLLActivateAuto(ByRef outcome, ByVal command, ByVal mode)
    XLPyDLLActivateAuto = System.Activate(command, mode)
    If XLPyDLLActivateAuto = 0 Then Set outcome = System.Outcome Else outcome = System.Outcome
End Function
"""


@cache
def modules_of(addin):
    """Each module's source, as oletools reads it."""
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # it uses pyparsing's deprecated names
        from oletools.olevba import VBA_Parser

    parser = VBA_Parser(str(addin))
    try:
        return {name.rpartition(".")[0]: code for _, _, name, code in parser.extract_macros()}
    finally:
        parser.close()


class Excel:
    def __init__(self, modules, bits=64, windows=None):
        self.app = ExcelApplication()
        self.app.add_workbook()
        self.sheet = self.app.sheet(1)
        self.windows = windows or Windows()
        self.interpreter = self.app.interpreter
        library = Library(self.interpreter)
        self.window = Window(self.app)
        names = {
            "system": self.windows,
            "vba": library,
            "excel": library,
            "application": self.window,
        }
        others = self.interpreter.host.global_object
        self.interpreter.host.global_object = lambda name: names.get(name) or others(name)
        self.app.add_module(DECLARED, name="Declared")
        for name, source in modules.items():
            if name.startswith("Eosheet"):
                source = re.sub(r"(?m)^Private Declare .*", "", source)
                self.app.add_module(source.replace("#If Win64", f"#If {bits == 64}"), name=name)

    def range(self, address):
        return self.sheet.sheet.vba_get("Range", [address])

    def call(self, name, args):
        """As from a cell. Each argument is a constant, an array constant, a range or `None`."""
        return to_cells(self.interpreter.run(name, [to_vba(arg) for arg in args]))

    def choose(self, menu, caption):
        """Click an item of the add-in's menu, and return the words of each box that it shows."""
        self.window.bars, self.window.boxes = {}, []
        self.interpreter.run("EosheetAddMenu")
        bar = self.window.bars[menu[0]]
        for step in (*menu[1:], caption):
            [bar] = [each for each in bar.items if each.properties["Caption"] == step]
        self.interpreter.run(bar.properties["OnAction"])
        assert {title for title, _ in self.window.boxes} == {f"eosheet: {caption}"}
        return [words for _, words in self.window.boxes]


class Window(VBAObject):
    """`Application` and its active workbook, with the members that the interpreter lacks."""

    def __init__(self, app):
        self.app, self.bars, self.boxes = app, {}, []
        self.content, self.copies, self.answer = None, [], 1

    def vba_get(self, name, args=(), named=None):
        if name == "ActiveWorkbook":
            return self
        if name == "CommandBars":
            return self.bars.setdefault(args[0], Control())
        if name == "Hwnd":
            return VBAInt(1, "Long")
        if name == "SaveCopyAs":
            if self.content is None:
                raise VBARuntimeError(1004, "Document not saved.")
            self.copies.append(Path(args[0]))
            return self.copies[-1].write_bytes(self.content)
        if name == "Show":
            self.boxes.append((args[1], args[0]))
            return VBAInt(self.answer if args[2] else 1, "Long")
        assert name in ("ActiveCell", "Worksheets"), f"the menu has no business with {name}"
        return self.app.application.vba_get(name, args)


class Control(VBAObject):
    """A bar, a menu or a button, and its `Controls`."""

    def __init__(self):
        self.items, self.properties = [], {}

    def vba_get(self, name, args=(), named=None):
        if name == "Controls":
            return self
        assert name == "Add" and {key.lower(): named[key] for key in named}["temporary"] is True
        self.items.append(Control())
        return self.items[-1]

    def vba_set(self, name, value, *_, **__):
        self.properties[name] = value


class Library(VBAObject):
    """`VBA.` and `Excel.`, qualifiers that the interpreter does not know."""

    def __init__(self, interpreter):
        self.interpreter = interpreter

    def vba_get(self, name, args=(), named=None):
        if name == "StrPtr":
            return args[0]
        if name == "Timer":
            return self.interpreter.host.global_object("system").clock
        if name == "Err":
            return self.interpreter.err
        if args:
            return self.interpreter.call_intrinsic(name.lower(), list(args), {})
        return self.interpreter.lookup(name, None)


class Windows(VBAObject):
    def __init__(self):
        self.clock = 1000.0
        self.directory = WORKBOOK_FOLDER
        self.buffers = {}
        self.absent = set()
        self.loaded = []
        self.starts = []  # each command, less its tag, with the working directory at the time
        self.served = set()  # commands whose CLSID stays registered, as under Wine
        self.python_starts = True
        self.server = self.outcome = None

    @method
    def Load(self, path):
        if path in self.absent:
            return VBAInt(0, "Long")
        self.loaded.append(path)
        return VBAInt(1, "Long")

    @method
    def GetDirectory(self, capacity, buffer):
        assert len(self.directory) < capacity <= len(buffer)
        self.buffers[buffer] = self.directory
        return VBAInt(len(self.directory), "Long")

    @method
    def SetDirectory(self, path):
        if path not in self.absent:
            self.directory = self.buffers.get(path, path)
        return VBAInt(path not in self.absent, "Long")

    @method
    def Activate(self, command, mode):
        assert self.loaded, "VBA would search for the DLL, in the workbook's folder too"
        assert command.isascii() and len(command) < 2048
        self.outcome = "it exited"
        if mode == -1 or (self.server and not self.server.is_alive):
            self.server = None
        if mode == 1 and not self.server:
            self.starts.append((command.rpartition(" ")[0], self.directory))
            self.clock += 1
            if not self.python_starts or command in self.served:
                return VBAInt(E_FAIL, "Long")
            self.served.add(command)
            self.server = Python()
        self.outcome = self.server or NOTHING
        return VBAInt(0, "Long")

    @method
    def Outcome(self):
        return self.outcome


class Python(VBAObject):
    def __init__(self):
        self.is_alive = True
        self.dies_in_next_call = False

    @method
    def CallUDF(self, module, name, args):
        """With no place for the workbook, whose sheets named *.py xlwings would look into."""
        if self.dies_in_next_call:
            self.is_alive = False
            raise VBARuntimeError(-2147023170, "The remote procedure call failed.")
        with excel.on_windows() as python:
            return from_python(python.CallUDF(module, name, to_python(args)))


def to_vba(value):
    """As Excel passes a constant: arrays count from 1, and a single row has one dimension."""
    if isinstance(value, list):
        return array([[EMPTY if c is None else to_vba(c) for c in row] for row in value], first=1)
    if isinstance(value, CellError):
        return VBAErrorValue(ERROR_NUMBERS[value.code])
    return MISSING if value is None else value


def to_python(value):
    if isinstance(value, VBAArray):
        if value.dimensions == 1:
            return tuple(map(to_python, value.items))
        return tuple(tuple(map(to_python, row)) for row in rows_of(value))
    if isinstance(value, VBAErrorValue):
        return excel.CVERR + value.number
    assert value is EMPTY or type(value) in (float, str, bool), f"{value!r} reached Python"
    return None if value is EMPTY else value


def from_python(value):
    """As pywin32 makes a VARIANT: arrays count from 0, and an int is a Long."""
    if isinstance(value, list):
        rows = value if isinstance(value[0], list) else [value]
        return array([[from_python(cell) for cell in row] for row in rows], first=0)
    return VBAInt(value, "Long") if type(value) is int else value


def to_cells(value):
    if isinstance(value, VBAArray):
        return [[to_cells(cell) for cell in row] for row in rows_of(value)]
    if isinstance(value, VBAErrorValue):
        return CellError(ERROR_CODES[value.number])
    assert type(value) in (float, str), f"{value!r} reached a cell"
    return value


def array(rows, first):
    sizes = [len(rows[0])] if len(rows) == 1 else [len(rows), len(rows[0])]
    by_column = [cell for column in zip(*rows, strict=True) for cell in column]
    return VBAArray([(first, first + size - 1) for size in sizes], items=by_column)


def rows_of(value):
    height = 1 if value.dimensions == 1 else value.bounds[0][1] - value.bounds[0][0] + 1
    return [value.items[row::height] for row in range(height)]
