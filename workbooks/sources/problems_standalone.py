"""The problems that need no flash of a mixture, in a workbook that needs nothing installed."""

from kit import Book, StandaloneBook
from kit.standalone_check import describe_check

from sources import problems
from sources.problems.statements import EQUILIBRIA, MIXTURES, PROBLEMS

CHANGES = {"handed-in": {"answer_1": 0.715, "answer_2": 17.5, "answer_3": "about 20"}}
MODELS = ["PR", "HEOS", "LJ"]  # for the students' formulas, since the answers are empty
POSED = {
    number: problem for number, problem in PROBLEMS.items() if problem not in MIXTURES + EQUILIBRIA
}
ON_AN_ERROR = (
    "Your formula gives an error. #VALUE! means that an input is not understood, and #NUM! that "
    "there is no such state."
)


def describe() -> Book:
    book = StandaloneBook(
        "Seventeen problems on equations of state, with nothing to install",
        problems.INTRODUCTION,
        [
            *problems.THINGS_TO_TRY,
            'In any empty cell, type =STEAM("H","T",500,"P",5). It works in °C, MPa and kJ/kg.',
        ],
    )
    book.with_the_add_in = "problems.xlsx"
    marks = problems.pose(book, POSED, ON_AN_ERROR)
    marks.gap()
    marks.note("Problems 18 to 24 are in problems.xlsx. A mixture that boils needs the add-in.")
    describe_check(book)
    return book
