"""The classroom workbooks, current and released, as their readers use them."""

import io
import re
from itertools import cycle
from pathlib import Path

import numpy as np
import openpyxl
import pytest
import sources
from calc_window.checks import address, assert_shows, recalculated
from calc_window.desk import CHARTS_FOLLOW
from calc_window.things_to_try import things_to_try

CURRENT = [sources.file(name) for name in sources.NAMES]
RELEASED = [
    path
    for path in sorted(Path(__file__).parents[1].glob("releases/*/workbooks/*.xlsx"))
    if path.stem in sources.NAMES and path.read_bytes() != sources.file(path.stem).read_bytes()
]


def each(files, *marks):
    """Both versions of Calc get a workbook in the same process, which recalculates it once."""
    for path in files:
        name = path.stem if path in CURRENT else f"{path.parents[1].name}-{path.stem}"
        yield pytest.param(path, id=name, marks=[pytest.mark.xdist_group(name), *marks])


def in_one_version_each(files):
    for version, file in zip(cycle(["installed", "backports"]), each(files)):
        yield pytest.param(version, *file.values, id=f"{version}-{file.id}", marks=file.marks)


def steps_of(file):
    return [step for steps in things_to_try(file).values() for step in steps]


def open_copy(desk, content, folder):
    (copy := folder / "copy.xlsx").write_bytes(content)
    desk.open(copy)
    assert not desk.sees.is_modified()


def follow(desk, content, steps):
    """Returns the addresses that were typed into."""
    typed = {}
    for step in steps:
        for where, value in step.items():
            desk.enter(address(content, where), value)
        typed |= step
        assert_shows(desk, recalculated(content, tuple(typed.items())), after=step)
    return [address(content, where) for where in typed]


def look_different(edited, fresh):
    """Redrawing a part of the window leaves single pixels astray, where the lines cross.

    And a row that turns red is redrawn without the top edge of its fill, which is in the row above.
    """
    edited, fresh = np.array(edited), np.array(fresh)
    is_edge = (fresh[1:-1] == edited[2:]) & (edited[1:-1] == fresh[:-2])
    differs = (edited != fresh)[1:-1].any(axis=2) & ~is_edge.all(axis=2)
    return (differs[:, 1:] & differs[:, :-1]).any()


@pytest.mark.parametrize("file", list(each(CURRENT + RELEASED)))
def test_no_thing_to_try_is_left_out(file):
    start = openpyxl.load_workbook(io.BytesIO(file.read_bytes()), read_only=True)["Start"]
    numbered = (re.fullmatch(r"\d+\. +(.*)", str(cell)) for row in start.values for cell in row)
    invitations = [match[1] for match in numbered if match]
    for invitation, beginning in zip(invitations, things_to_try(file), strict=True):
        assert invitation.startswith(beginning)


@pytest.mark.parametrize("file", [*each(CURRENT), *each(RELEASED, pytest.mark.long)])
def test_every_thing_to_try(desk, file, tmp_path):
    open_copy(desk, content := file.read_bytes(), tmp_path)
    desk.sees.keep_row_heights()
    places = follow(desk, content, steps_of(file))
    desk.wait(CHARTS_FOLLOW)

    # The picture, charts and all, must be that of a workbook which had these inputs from the start.
    inputs = tuple((where, desk.sees.value(where)) for where in places)  # after AutoCorrect
    sheets = dict.fromkeys(where.rpartition("!")[0] for where in reversed(places))
    drawn = {sheet: desk.look_at(sheet) for sheet in sheets}
    desk.close()
    open_copy(desk, recalculated(content, inputs).content, tmp_path)
    for sheet in sheets:
        if look_different(drawn[sheet], fresh := desk.look_at(sheet)):
            drawn[sheet].save(tmp_path / "edited.png")
            fresh.save(tmp_path / "fresh.png")
            pytest.fail(f"{sheet} is drawn differently after the edits: see {tmp_path}")
    desk.press(*["ctrl+Next"] * len(desk.sees.visible_sheets()))
    assert not desk.close(), "Calc asks whether to save a workbook that was only looked at"


@pytest.mark.parametrize(("desk", "file"), list(in_one_version_each(RELEASED)), indirect=["desk"])
def test_the_first_and_last_things_to_try_in_a_released_workbook(desk, file, tmp_path):
    open_copy(desk, content := file.read_bytes(), tmp_path)
    invitations = [steps for steps in things_to_try(file).values() if steps]
    follow(desk, content, [invitations[0][0] | invitations[-1][0]])
    desk.close()
