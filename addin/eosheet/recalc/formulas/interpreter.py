"""The value of one formula, given the cells that it reads."""

import inspect
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cache
from typing import cast

from eosheet.cells.spelling import near_misses
from eosheet.errors import CellError
from eosheet.functions.calls import evaluate
from eosheet.functions.catalogue import catalogue
from eosheet.recalc.book import Cell
from eosheet.recalc.formulas import (
    arrays,
    criteria,
    distributions,
    logic,
    lookups,
    parameters,
    references,
    scalars,
    shapes,
    sorting,
    statistics,
    tables,
    texts,
    totals,
)
from eosheet.recalc.formulas.context import OPEN_ENDED, Context
from eosheet.recalc.formulas.datatypes import (
    Array,
    Data,
    Failure,
    Lambda,
    SheetRange,
    SheetRanges,
    Value,
    array,
    check_size,
    elementwise,
    failure,
    first,
    stretched,
    text,
    warn_unverified,
)
from eosheet.recalc.formulas.library import SKIPPED, Argument
from eosheet.recalc.formulas.syntax import (
    CHAIN,
    OMITTED,
    Call,
    Cells,
    Constant,
    Name,
    Node,
    TablePart,
    parse,
)
from eosheet.recalc.formulas.verified import VERIFIED
from eosheet.recalc.links import without_prefixes
from eosheet.registry import registry

_SCALARS = scalars.FUNCTIONS | distributions.FUNCTIONS | texts.FUNCTIONS
# Functions that get their arguments unevaluated.
_FORMS = {
    name: form
    for module in (
        logic,
        references,
        lookups,
        totals,
        criteria,
        statistics,
        shapes,
        sorting,
        arrays,
        texts,
    )
    for name, form in module.FORMS.items()
}


class Interpreter(Context):
    def formula(self, words: str) -> Value:
        node = parse(without_prefixes(words, self.shared.book.links))
        if isinstance(node, Constant) and node.value == CellError("#NAME?"):
            self.trace.foreign.append(cast(CellError, node.value).reason)
        return self.value(node)

    def value(self, node: Node) -> Value:
        try:
            match node:
                case Cells():
                    return references.cells(self, node)
                case Constant():
                    return node.value
                case Call():
                    held = self.trace.held
                    result = self._call(node.name, node.arguments)
                    if self.trace.held != held or type(result) is not float:
                        self.release(held, result)
                    return result
                case Name():
                    return self._name(node)
                case TablePart():
                    return tables.part(self, node)
        except Failure as failed:
            return failed.error

    def _name(self, node: Name) -> Value:
        book, key = self.shared.book, node.name.casefold()
        if node.sheet is None and key in self.variables:
            return self.variables[key]
        if (definition := self.definition(node)) is not None:
            self.expanding()
            return self.in_a_name().formula(definition)
        if _is_other_workbook(node.sheet):
            self.trace.foreign.append(reason := f"the name {node.name} is in another workbook")
            raise failure("#REF!", reason)
        if key in book.tables:
            return tables.part(self, TablePart(key, ""))
        if node.is_function:
            return Lambda(lambda *each: self.value(Call(key.upper(), tuple(map(Constant, each)))))
        raise self._unknown(
            f"the name {node.name} is not defined. If it is a text, put it in quotes"
        )

    def definition(self, node: Name) -> str | None:
        book, key = self.shared.book, node.name.casefold()
        if _is_other_workbook(node.sheet):
            return None
        scope = self.sheet if node.sheet is None else book.sheets.get(node.sheet.casefold())
        return book.names.get((scope, key), book.names.get((None, key)))

    def in_a_name(self) -> "Interpreter":
        shift = (self.here.top - 1, self.here.left - 1)  # names are stored as seen from A1
        return replace(self, shift=shift, in_array=True, variables={})

    def _unknown(self, reason: str) -> Failure:
        self.trace.unknown.append(error := CellError("#NAME?", reason))
        return Failure(error)

    def _call(self, name: str, nodes: Sequence[Node]) -> Value:
        if name not in VERIFIED and (name in _SCALARS or name in _FORMS):
            warn_unverified(name)
        if name in parameters.REFUSE_RANGES and any(map(_is_range, nodes)):
            warn_unverified(f"{name} of a range")
        if function := _SCALARS.get(name):
            _check_count(name, function, len(nodes))
            if name in parameters.SECOND_IF_SKIPPED and nodes[1:2] and nodes[1] is OMITTED:
                nodes = [nodes[0], Constant(parameters.SECOND_IF_SKIPPED[name]), *nodes[2:]]
            return elementwise(function, *map(self.operand, nodes))
        if form := _FORMS.get(name):
            _check_count(name, form, len(nodes), hidden=1)
            return form(self, *nodes)
        if name == CHAIN:
            return self._chain(nodes)
        if name.casefold() in self.variables and isinstance(self._name(Name(None, name)), Lambda):
            return logic.invoke(self, Name(None, name), *nodes)
        if name in catalogue():  # and not a LAMBDA of that name, which stands in for the add-in
            return self._add_in(name, nodes)
        if self.shared.library.has(name):
            if name not in VERIFIED:
                warn_unverified(name)
            return self.built_in(name, nodes)
        if self.definition(Name(None, name)) is not None:
            return logic.invoke(self, Name(None, name), *nodes)
        reason = f"{name} is not a function of eosheet or of its built-in engine"
        if self.shared.book.has_macros or not name.startswith("EOS_"):  # or it can only mean ours
            self.trace.foreign.append(reason)
        meant = " or ".join(near_misses(name, catalogue()))
        reason += f". Did you mean {meant}?" if meant else ""
        raise self._unknown(f"{reason} {registry().plugin_hint}")

    def _chain(self, nodes: Sequence[Node]) -> Value:
        held, total = self.trace.held, nodes[0]
        for sign, operand in zip(nodes[1::2], nodes[2::2], strict=False):
            total = Constant(self.value(Call(text(self.cell(sign)), (total, operand))))
            self.release(held, total.value)
        return self.value(total)

    def _add_in(self, name: str, nodes: Sequence[Node]) -> Data:
        function = catalogue()[name]
        needed = sum(not each.optional for each in function.arguments)
        if "_" not in name and not needed <= len(nodes) <= len(function.arguments):
            # A plain word, such as STEAM, may also be the name of someone's macro.
            self.trace.foreign.append(f"it does not fit eosheet's {function.signature}")
        arguments = [self.data(self.value(node)) for node in nodes]
        if ranges := [each for each in arguments if isinstance(each, list)]:
            check_size(max(map(len, ranges)), max(len(each[0]) for each in ranges))
        result = cast(Data, evaluate(function, arguments))
        self.trace.heights[name] = len(array(result))
        if not any(CellError in map(type, row) for row in array(result)):
            return result
        return self._with_causes(array(result), arguments, isinstance(result, list))

    def _with_causes(self, rows: Array, arguments: list[Data], is_array: bool) -> Data:
        """A function says of an error that it is given only that "T is #NUM!", and not why."""
        height, width = len(rows), len(rows[0])
        beside = [stretched(each, height, width, None) for each in arguments]
        anywhere = {
            cell.code: cell
            for each in reversed(arguments)
            for row in reversed(array(each))
            for cell in row
            if isinstance(cell, CellError)
        }

        def cause(i: int, j: int, cell: Cell) -> Cell:
            if not isinstance(cell, CellError):
                return cell
            if cell.code in anywhere and cell.reason.endswith(f" is {cell.code}"):
                self.trace.handed_on = self.trace.handed_on or anywhere[cell.code]
                in_line = (grid[i][j] for grid in beside)
                errors = (each for each in in_line if isinstance(each, CellError))
                return next((e for e in errors if e.code == cell.code), anywhere[cell.code])
            self.trace.failure = self.trace.failure or cell
            return cell

        rows = [[cause(i, j, cell) for j, cell in enumerate(row)] for i, row in enumerate(rows)]
        return rows if is_array else rows[0][0]

    def built_in(self, name: str, nodes: Sequence[Node]) -> Data:
        arguments: list[Argument] = []
        singles: dict[int, Data] = {}
        for index, node in enumerate(nodes):
            if node is OMITTED:
                if name in ("MROUND", "QUOTIENT"):
                    raise failure("#N/A", f"an argument of {name} is missing")
                arguments.append(SKIPPED)
            elif parameters.takes_one_value(name, index):
                singles[len(arguments)] = self.operand(node)
                arguments.append(None)
            else:
                is_aggregate = name in parameters.AGGREGATES
                value = self.aggregated(name, node) if is_aggregate else self.whole(node)
                if isinstance(value, SheetRanges):
                    arguments += [self._block(name, each) for each in value.members]
                else:
                    arguments.append(self._block(name, value))

        def call(*cells: Cell) -> Data:
            for index, cell in zip(singles, cells, strict=True):
                arguments[index] = parameters.coerced(name, index, cell)
            return self.shared.library.call(name, arguments)

        if all(len(each) * len(each[0]) == 1 for each in singles.values() if type(each) is list):
            return call(*map(first, singles.values()))
        return elementwise(lambda *cells: first(call(*cells)), *singles.values())

    def _block(self, name: str, value: Value) -> Argument:
        if isinstance(value, SheetRange):
            self.hold(self.shared.values.used(value.area).size)
            return value
        data = self.data(value)
        if not isinstance(data, list):
            return parameters.coerced_term(name, data)
        if name in parameters.COUNTING and float in map(type, self.left_out(data)):
            warn_unverified(OPEN_ENDED)
        return data


def _is_range(node: Node) -> bool:
    return isinstance(node, Cells) and node.edges[:2] != node.edges[2:]


def _is_other_workbook(sheet: str | None) -> bool:
    return sheet is not None and sheet.startswith("[") and sheet != "[0]"  # [0] is this one


@cache
def _counts(function: Callable[..., object]) -> tuple[int, int]:
    kinds = inspect.signature(function).parameters.values()
    named = [each for each in kinds if each.kind is not each.VAR_POSITIONAL]
    required = sum(each.default is each.empty for each in named)
    return required, len(named) if len(named) == len(kinds) else 256


def _check_count(name: str, function: Callable[..., object], count: int, hidden: int = 0) -> None:
    least, most = _counts(function)
    if not least <= count + hidden <= most:
        raise failure(
            "#VALUE!", f"{name} has too {'many' if count + hidden > most else 'few'} arguments"
        )
