"""`eosheet grade` on a large class. Each student's formulas differ from all the others'."""

import os
import random
import re
import subprocess
import sys
import tempfile
from pathlib import Path

from support import books
from support.reference import TESTS

KEY = TESTS.parent / "workbooks/problems_answers.xlsx"
STUDENTS = 200


def hand_in(student):
    """The worked answers, with a slip in one call of four, so that its state is new."""
    chance = random.Random(student)

    def slip(match):
        return f"{match[0]}*{chance.uniform(0.98, 1):.6f}" if chance.random() < 0.25 else match[0]

    def own(formula):
        return re.sub(r"\b[TP][a-z]*_\d+", slip, formula[0], count=1) + f"+0*{student}"

    parts = books.parts(KEY.read_bytes())
    calls = re.compile(r"(?<=<f>)(?![^<]*EOS_WHY)[^<]+(?=</f>)")
    sheets = {name: xml.decode() for name, xml in parts.items() if "worksheets/sheet" in name}
    return books.zipped(parts | {name: calls.sub(own, xml) for name, xml in sheets.items()})


def measure():
    with tempfile.TemporaryDirectory() as folder:
        for student in range(STUDENTS):
            Path(folder, f"{student}.xlsx").write_bytes(hand_in(student))
        command = ["grade", folder, "--key", KEY, "-o", marks := Path(folder, "marks.csv")]
        before = os.times()
        subprocess.run([sys.executable, "-m", "eosheet", *command], check=True, capture_output=True)
        after, text = os.times(), marks.read_text(encoding="utf-8-sig")
    assert text.count("right") > 10 * STUDENTS and "Not marked" not in text
    return sum(after[2:4]) - sum(before[2:4])  # of the command and its worker, but not on Windows
