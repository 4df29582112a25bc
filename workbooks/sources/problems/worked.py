"""The teacher's workbook: every step of every problem, as a plain call."""

import re
from functools import cache

from kit import Book, Panel, style

from eosheet.recalc import recalculate
from sources.problems.layout import ANSWER, DIGITS, NAME, give, numbered, posed, row, step_name
from sources.problems.statements import PROBLEMS, Step

CALL = re.compile(r'[A-Z]+_\w+\((?:"[^"]*"|[^()"])*\)')


def describe() -> Book:
    book = Book(
        "Problems on equations of state: the worked answers",
        "This file is for the teacher. It works every problem of problems.xlsx, step by step. To "
        "mark a folder of hand-ins, run: eosheet grade FOLDER --key problems_answers.xlsx -o "
        "marks.xlsx",
        [
            "Change a given, such as T_1 on Volumes, and the answer follows. That makes a variant "
            "for an exam. The checks in problems.xlsx know only the data that they came with.",
            "In problem 6, heat the propane to 120 °C. Why is there no answer?",
        ],
    )
    for page, number, problem in posed(book, ""):
        left, _ = page.split(6, 6)
        for given in problem.given:
            give(left, number, given)
        page.gap()
        for step in problem.steps:
            _work(page, number, step)
        page.note(problem.moral)
        calls = [call for step in problem.steps for call in CALL.findall(step.formula)]
        page.status([numbered(call, number) for call in calls], lines=1, name=f"why_{number}")
    return book


def _work(page: Panel, number: int, step: Step) -> None:
    name, formula = step_name(step, number), numbered(step.formula, number)
    look = ANSWER if step.name == "answer" else style.CELL | DIGITS
    _, _, cell, _ = row(
        page,
        (3, step.label, style.LABEL),
        (1, name, NAME),
        (1, formula, look),
        (7, formula.removeprefix("="), style.CODE),
    )
    page.name(name, cell)


@cache
def answers() -> dict[int, float]:
    result = recalculate(describe().close())
    return {number: float(result[f"answer_{number}"]) for number in PROBLEMS}
