import io
import re

import openpyxl
import pytest
import sources
from kit.checks import faults
from sources import problems_standalone
from sources.problems.layout import numbered
from sources.problems_standalone import MODELS, POSED

from eosheet.hosts.standalone.starter import starter
from eosheet.recalc import recalculate
from support import excel_names
from support.lambda_engines import ENGINES
from support.standalone import Opened, defined_names, is_same_text

SHIPPED = sources.file("problems_standalone").read_bytes()
REBUILD = "run `python workbooks/build.py problems_standalone`"


def contents(content):
    book = openpyxl.load_workbook(io.BytesIO(content))
    rows = (row for sheet in book for row in sheet.iter_rows(values_only=True))
    return [getattr(cell, "text", cell) for row in rows for cell in row]


def test_the_committed_file_is_up_to_date_and_tidy():
    """Of HEOS's equations, which are slow to write, water's stands for all."""
    book = problems_standalone.describe()
    result = recalculate(book.close())
    assert contents(SHIPPED) == pytest.approx(contents(result.content)), REBUILD
    assert faults(book, result) == []
    shipped = defined_names(SHIPPED)
    for name, fresh in defined_names(starter([*MODELS, "CSLJ"]).result.content).items():
        lists_fluids_or_models = re.search(
            r"HEOS\.water|HEOS\.(gas|named|critical)|\.model", name + fresh.text
        )
        if name.startswith("eosheet.HEOS.water") or not lists_fluids_or_models:
            # A local name gets a _ where the workbook has that name too.
            texts = (each.text.replace("_", "") for each in (fresh, shipped[name]))
            assert is_same_text(*texts), f"{name} differs: {REBUILD}"
    ours = [each for each in shipped.values() if each.get("comment")]
    assert [fault for each in ours for fault in excel_names.faults(each, shipped)] == []


@pytest.mark.parametrize("engine", ENGINES)
def test_the_worked_answers_score_full_marks(engine):
    book = Opened(engine, SHIPPED)
    for number, problem in POSED.items():
        sheet, row, column = book.place(f"answer_{number}")
        steps = {}  # in the pale cells above the answer
        for step_row, step in enumerate(problem.steps, row + 1 - len(problem.steps)):
            formula = re.sub(r"\w+#", lambda name: steps.get(name[0], name[0]), step.formula)  # noqa: B023
            book.engine.enter(sheet, step_row, column, numbered(formula, number))
            steps[f"{step.name}#"] = f"{openpyxl.utils.get_column_letter(column)}{step_row}"
    book.engine.calculate()
    assert {number: book[f"check_{number}"] for number in POSED} == dict.fromkeys(POSED, "right")
    assert book["score"] == len(POSED) >= 17
    assert book["check_verdict"] == "Every row says OK."
