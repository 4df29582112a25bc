"""A range gives what its cells give: columns of T and P, and tables of compositions."""

import numpy as np
import pytest

from eosheet import EosWarning, InputError, functions
from eosheet.engine.mixtures.feeds import arrays, naming
from eosheet.engine.pure.shortcuts.policy import switched_off
from eosheet.errors import CellError
from eosheet.functions.calls import evaluate
from eosheet.functions.catalogue import catalogue
from support.mixture_ranges import faults_of_range, random_states
from support.mixtures import table, thermo_flash

NAMES = ["methane", "propane", "n-pentane"]
FLUIDS = [NAMES]
TABLE = [[0.4, 0.35, 0.25], [30.0, 30.0, 40.0], [0.0, 0.5, 0.5]]
T, P = [[300.0], [320.0], [280.0]], [[2.0], [3.0], [1.0]]


def call(name, *arguments):
    return evaluate(catalogue()[name], arguments)


def test_a_table_with_a_row_of_outputs_agrees_with_thermo():
    found = call("MIX_PROP", [["VF", "V"]], "T", T, "P", P, TABLE, "PR", table(NAMES))
    flash = thermo_flash(table(NAMES), np.zeros((3, 3)).tolist())
    flash.PT_SS_TOL = 1e-22
    for row, (each_T,), (each_P,), z in zip(found, T, P, TABLE, strict=True):
        state = flash.flash(T=each_T, P=each_P * 1e6, zs=[each / sum(z) for each in z])
        assert row == pytest.approx([state.VF, state.V() * 1e6], rel=1e-7)


@pytest.mark.parametrize("name", ["MIX_Z", "MIX_HDEP", "MIX_PHI", "MIX_BUBBLE_P", "MIX_DEW_P"])
def test_each_row_of_a_table_is_one_call(name):
    columns = [T] if name.endswith("_P") else [T, P]
    found = call(name, *columns, TABLE, "PR", FLUIDS)
    for row, *state, x in zip(found, *columns, TABLE, strict=True):
        alone = call(name, *(cell for (cell,) in state), [x], "PR", FLUIDS)
        assert row == (alone[0] if isinstance(alone, list) else [alone])


@pytest.mark.parametrize(
    ("row", "code", "reason"),
    [
        (NAMES, "#VALUE!", "not a number"),
        ([0.5, None, 0.5], "#VALUE!", "fraction 2 of x is blank"),
        ([0.5, 0.5, None], "#VALUE!", "differ in length"),
        ([None] * 3, "#VALUE!", "x is blank"),
        ([True, 1.0, 1.0], "#VALUE!", "not a number"),
        ([0.5, -0.1, 0.5], "#VALUE!", "negative"),
        ([0.0] * 3, "#VALUE!", "all zero"),
        ([0.5, CellError("#N/A"), 0.5], "#N/A", "x is #N/A"),
    ],
)
def test_a_bad_row_spoils_only_its_own_result(row, code, reason):
    good = call("MIX_PHI", 400.0, 1.0, [[1.0, 1.0, 1.0]], "PR", FLUIDS)[0]
    first, second, third = call("MIX_PHI", 400.0, 1.0, [[1.0] * 3, row, ["1"] * 3], "PR", FLUIDS)
    assert first == third == good
    assert second == [CellError(code)] * 3 and reason in second[0].reason


def test_one_row_or_column_is_still_one_composition():
    x = TABLE[0]
    expected = call("MIX_Z", T, P, [x], "PR", FLUIDS)
    assert call("MIX_Z", T, P, [[each] for each in x], "PR", FLUIDS) == expected
    assert call("MIX_Z", T, P, [x, [None] * 3], "PR", FLUIDS) == expected


def test_a_table_must_fit_its_columns():
    assert "do not fit together" in call("MIX_Z", T, P, TABLE[:2], "PR", FLUIDS).reason
    with pytest.raises(InputError, match="one row or one column"):
        functions.MIX_FLASH(300, 1, TABLE, "PR", NAMES)


def test_a_table_in_python():
    x = np.array(TABLE)
    x[1, 1] = np.nan
    with pytest.warns(EosWarning, match="1 of 3 elements failed"):
        found = functions.MIX_Z(np.ravel(T), 0.1, x, "PR", NAMES)
    assert found.shape == (3,) and np.isnan(found[1])
    assert found[2] == functions.MIX_Z(280, 0.1, TABLE[2], "PR", NAMES)
    assert functions.MIX_PROP(["V", "H"], "T", 300, "P", [1, 2, 3], TABLE, "PR", NAMES).shape == (
        3,
        2,
    )


def test_a_warning_points_at_the_caller():
    with pytest.warns(EosWarning, match="kelvin") as caught:
        functions.MIX_Z(25, 1, [1, 1, 1], "PR", NAMES)
    assert caught[0].filename == __file__


def test_a_repeated_table_of_fluids_is_read_as_it_is_now():
    fluids = [[190.6, 4.604, 0.011], [369.8, 4.249, 1]]
    before = functions.MIX_Z(400, 1, [1, 1], "PR", fluids)
    fluids[1][2] = True
    with pytest.raises(InputError, match="TRUE"):
        functions.MIX_Z(400, 1, [1, 1], "PR", fluids)
    fluids[1][2] = np.float64(0.152)
    assert functions.MIX_Z(400, 1, [1, 1], "PR", fluids) != before


@pytest.mark.parametrize(
    ("model", "fluids", "x"),
    [
        ("PR", "methane, propane, water", [0.3, 0.7, 0]),
        ("SRK", "CO2, nitrogen", [0.97, 0.03]),
        ("CSLJ", "methane, ethane", [0.5, 0.5]),
        ("HEOS", "methane, CO2", [0.2, 0.8]),
    ],
)
@pytest.mark.parametrize(("name", "phase"), [("V", None), ("HDEP", "liquid"), ("SDEP", "vapor")])
def test_arrays_give_the_cells_values_errors_and_warnings(
    model, fluids, x, name, phase, monkeypatch
):
    found, original = [], arrays.on_arrays
    monkeypatch.setattr(arrays, "on_arrays", lambda *a: found.append(original(*a)) or found[-1])
    states = random_states(np.random.default_rng(0), 100, [150, 215, 250, 280, 400])
    assert faults_of_range(f"MIX_{name}", *states, [x], model, fluids, None, phase) == []
    assert np.isfinite(found[0]).sum() > 25


@pytest.mark.parametrize(
    ("output", "T", "P", "z", "expected"),
    [
        ("VF", 300, 15, [90, 8, 2], 1),
        ("VF", 300, 5, [10, 45, 45], 0),
        ("phase", 300, 5, [10, 45, 45], "liquid"),
        ("phase", 330, 0.1, [10, 45, 45], "vapor"),
    ],
)
def test_a_plain_phase_is_named_without_its_envelope(output, T, P, z, expected, monkeypatch):
    with switched_off():
        assert functions.MIX_PROP(output, "T", T, "P", P, z, "PR", NAMES) == expected
    monkeypatch.delattr(naming, "outline_of")
    assert functions.MIX_PROP(output, "T", T, "P", P, z, "PR", NAMES) == expected
