"""What Excel demands of a defined name that holds a LAMBDA, read with openpyxl's tokenizer.

The limits are from Microsoft's "Excel specifications and limits" and its help on LET, LAMBDA and
names. The stored form is that of the workbooks saved by Excel in IronCalc's own tests.
"""

import re

from openpyxl.formula.tokenizer import Token, Tokenizer
from openpyxl.utils import FORMULAE  # the functions of Excel 2007, which a file does not mark

NAME = re.compile(r"[^\W\d][\w.]{0,254}")
CELL = re.compile(r"[A-Z]{1,3}\d+|R\d*(C\d*)?|C\d*|TRUE|FALSE", re.IGNORECASE)
LATER = """
    DROP HSTACK ISOMITTED LAMBDA LET MAKEARRAY MAP NUMBERVALUE REDUCE SEQUENCE SWITCH VSTACK XMATCH
"""
MARKED = {f"_xlfn.{name}" for name in LATER.split()}
MAX_ARGUMENTS = {"_xlfn.LET": 2 * 126 + 1, "_xlfn.LAMBDA": 254}


def faults(element, defined):
    """For one <definedName>, given all the workbook's names."""
    name, formula, comment = element.get("name"), element.text, element.get("comment", "")
    try:
        assert NAME.fullmatch(name) and not CELL.fullmatch(name), "is no valid name"
        assert sum(name.lower() == each.lower() for each in defined) == 1, "is defined twice"
        assert 0 < len(comment) <= 255, "needs a comment of at most 255 characters"
        assert len(formula) <= 8192, "is too long"
        assert formula.startswith("_xlfn.LAMBDA("), "is no LAMBDA"
        assert not re.search(r"\s_xl(pm|op)\.", formula), "has white space that MS-XLSX forbids"
        check(tree(formula), set(), defined, 0)
    except AssertionError as fault:
        yield f"{name}: {fault}"


def tree(formula):
    """Lists of tokens, in which a call is a pair: its name, and a list for each argument."""
    stack = [("", [[]])]
    for token in Tokenizer("=" + formula.replace("\n", " ")).items:
        if token.subtype == Token.OPEN:
            stack.append((token.value.removesuffix("("), [[]]))
        elif token.subtype == Token.CLOSE:
            call = stack.pop()
            stack[-1][1][-1].append(call)
        elif token.type == Token.SEP:
            stack[-1][1].append([])
        elif token.type != Token.WSPACE:
            stack[-1][1][-1].append(token)
    assert len(stack) == 1, "has a bracket that is not closed"
    return stack[0][1][0]


def check(parts, local, defined, depth):
    for part in parts:
        if isinstance(part, tuple):
            check_call(*part, local, defined, depth)
        elif part.subtype == Token.TEXT:
            assert len(part.value) <= 255 + 2, "has a text that is too long"
        elif part.subtype == Token.NUMBER:
            assert float(part.value) == 0 or 2.3e-308 < float(part.value) < 9.9e307, part.value
        elif part.subtype == Token.RANGE:
            assert part.value.lower() in local, f"uses {part.value}, which is not defined there"


def check_call(name, arguments, local, defined, depth):
    depth += name not in ("", "{")
    assert depth <= 64, "nests too many functions"
    if name == "{":
        assert all(isinstance(part, Token) for each in arguments for part in each), (
            "has a formula in braces"
        )
    elif name:
        is_known = name in FORMULAE | MARKED or name in defined or name.lower() in local
        assert is_known, f"calls {name}, which is unknown or wrongly marked"
        assert len(arguments) <= MAX_ARGUMENTS.get(name, 254), f"gives {name} too many arguments"
    declared = set()
    for at, argument in enumerate(arguments):
        is_last = at == len(arguments) - 1
        if not is_last and (name == "_xlfn.LAMBDA" or (name == "_xlfn.LET" and at % 2 == 0)):
            mark, _, new = argument[0].value.lower().partition(".")
            assert len(argument) == 1 and mark in ("_xlpm", "_xlop"), f"declares {new} wrongly"
            assert NAME.fullmatch(new) and not CELL.fullmatch(new), f"{new} is no valid name"
            assert f"_xlpm.{new}" not in declared, f"declares {new} twice"
            declared.add(f"_xlpm.{new}")
        else:
            check(argument, local | declared, defined, depth)
