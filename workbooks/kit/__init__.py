"""The style that the classroom workbooks share. Each module of `sources` describes one with it.

A `Book` has pages, each a `Panel` that puts tables and charts on a `Sheet` of one `File`. Imports
run in that order.
"""

from kit.book import Book, StandaloneBook
from kit.cells import BLANK, SILENCE, Ref, alert, first_of, is_on, shown_if, why
from kit.charts import Axis, Isoline, Line, Points, Spot, branches
from kit.inputs import above, any_number, any_text, between, one_of, whole
from kit.panel import Panel
from kit.states import state_columns
from kit.style import ANY_SIZE
from kit.tables import Column, Spill, Table

__all__ = [
    "ANY_SIZE",
    "BLANK",
    "SILENCE",
    "Axis",
    "Book",
    "Column",
    "Isoline",
    "Line",
    "Panel",
    "Points",
    "Ref",
    "Spill",
    "Spot",
    "StandaloneBook",
    "Table",
    "above",
    "alert",
    "any_number",
    "any_text",
    "between",
    "branches",
    "first_of",
    "is_on",
    "one_of",
    "shown_if",
    "state_columns",
    "whole",
    "why",
]
