"""Problems that check their own answers. `worked` makes the teacher's workbook."""

from collections.abc import Mapping

from kit import Book, Column, Panel, shown_if, style

from sources.problems import worked
from sources.problems.checks import CHANGED, RIGHT, check
from sources.problems.layout import ANSWER, DIGITS, give, numbered, posed, row, step_name
from sources.problems.statements import PROBLEMS, Problem

CHANGES = {
    "handed-in": {
        **{"answer_1": 0.715, "answer_2": 17.5, "answer_3": "about 20", "answer_4": 0},
        **{"answer_5": -1, "celsius_6": 50, "answer_6": 17.2, "P_20": 5},
    }
}
STEP: style.Style = {"bg_color": "#F3FAF6", "border": 1, "border_color": "#B5D6C5"}
FEWEST_STEPS = 5
INTRODUCTION = (
    "Put a formula in each problem's green answer cell, and the sheet tells you whether it is "
    "right. Three significant digits are enough. The pale cells above it are for your steps. "
    "Each given has a name, such as T_1, which you can type in a formula."
)
THINGS_TO_TRY = [
    "On Volumes, read the example, and then solve problem 1. Your score goes up by one.",
    "Answer problem 1 with 1, as for an ideal gas. The check says: not yet.",
    "Change T_1 to 300 K to see what your formula does. The check knows only the data "
    "that it came with, so it asks you to put them back.",
]
ON_AN_ERROR = (
    "Your formula gives an error. If it comes from one of eosheet's "
    'functions, ask why, as in =EOS_WHY("PR_Z", the same arguments).'
)


def describe() -> Book:
    book = Book("Twenty-four problems on equations of state", INTRODUCTION, THINGS_TO_TRY)
    pose(book, PROBLEMS, ON_AN_ERROR)
    return book


def pose(book: Book, problems: Mapping[int, Problem], on_an_error: str) -> Panel:
    """`problems` are the first of `PROBLEMS`, to the end of a topic. Returns the sheet Marks."""
    summary = "The functions work in K, MPa, cm³/mol and J/mol, unless you name another unit."
    for page, number, problem in posed(book, summary, max(problems)):
        _pose(page, number, problem, on_an_error)
    page = book.sheet("Marks", "Every answer and its check")
    marks = page.table(
        Column("Problem", list(problems), "0"),
        Column("Title", [each.title for each in problems.values()], span=3, left=True),
        Column(
            "Asked for", [each.steps[-1].label for each in problems.values()], span=3, left=True
        ),
        Column(
            "Your answer",
            [shown_if(f"ISNUMBER(answer_{n})", f"answer_{n}") for n in problems],
            "0.0000",
            span=2,
        ),
        Column("Check", [f"=check_{n}" for n in problems], span=2, left=True),
        name="marks",
    )
    book.start.heading("Your score")
    score = f'=COUNTIF({marks["Check"]},"{RIGHT}")'
    book.start.result("Right answers", score, f"of {len(problems)}", "0", name="score")
    return page


def _pose(page: Panel, number: int, problem: Problem, on_an_error: str) -> None:
    book, (*steps, last) = page.book, problem.steps
    page.note(f"Hint: {numbered(problem.hint, number)}")
    left, right = page.split(6, 6)
    data = {at: value for each in problem.given for at, value in give(left, number, each).items()}

    def line(label: str | None, label_look: style.Style, formula: str | None, look: style.Style):
        _, _, cell = row(right, (1, None, {}), (4, label, label_look), (1, formula, look))
        return cell

    if not number:
        for step in problem.steps:
            look = ANSWER if step is last else STEP | DIGITS
            cell = line(step.label, STEP, numbered(step.formula, 0), look)
            book.name(step_name(step, 0), cell)
        page.note(problem.moral)
        return
    row(right, (1, None, {}), (4, "Your steps", style.HEADER), (1, "Formula", style.HEADER))
    for _ in range(max(len(steps), FEWEST_STEPS)):
        line(None, STEP, None, STEP)
    answer, verdict = f"answer_{number}", f"check_{number}"
    book.name(answer, line(f"Answer: {last.label}", {"bold": True}, None, ANSWER))
    formula = check(answer, worked.answers()[number], problem.tolerance, data)
    _, _, cell = row(right, (1, None, {}), (3, "Check", style.LABEL), (2, formula, style.RESULT))
    book.name(verdict, cell)
    advice = {
        f'{verdict}="{CHANGED}"': f"To be checked, put back: {_shipped(problem, number)}.",
        f"ISERROR({answer})": on_an_error,
        f"ISTEXT({answer})": "The answer must be a number, with no unit. A formula begins with =.",
    }
    page.cautions(advice, name=f"advice_{number}")


def _shipped(problem: Problem, number: int) -> str:
    return "; ".join(
        "; ".join(f"{fluid} {x}" for fluid, x in value.items())
        if isinstance(value, dict)
        else f"{name}_{number} = {value}"
        for name, _, value, _ in problem.given
    )
