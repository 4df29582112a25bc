"""A doubtful number keeps its value and draws a warning. An ordinary call draws none."""

import numpy as np
import pytest

from eosheet import EosWarning, NotConverged, Substance
from eosheet.engine.numerics import deadline
from eosheet.errors import CellError, collect_warnings
from eosheet.functions import EOS_PROP, EOS_WHY, MIX_PROP
from eosheet.functions.calls import evaluate
from eosheet.functions.catalogue import catalogue

WET_GAS = [[0.999, 0.001]], "PR", [["methane", "water"]], 0.5
LIGHT = [[1, 1]], "PR", [["methane", "propane"]]
DOUBTFUL = {
    "would freeze": [
        ("PR_PSAT", 200, "CO2"),
        ("PR_TSAT", 0.101325, "CO2"),
        ("SRK_SAT", 260, "water"),
        ("PCSAFT_V", 270, 1, "benzene"),
        ("EOS_PROP", "T", "P", 0.101325, "H", -11000, "PR", "CO2"),
        ("MIX_FLASH", 260, 5, *WET_GAS),
        ("MIX_DEW_T", 0.1, *WET_GAS),
        ("MIX_Z", 260, 1, [[1e-4, 1]], *WET_GAS[1:]),
        ("MIX_PROP", "VF", "T", 260, "P", 5, *WET_GAS),
    ],
    "if you mean 25 °C": [
        ("PR_Z", 25, 0.1, 190.6, 4.604, 0.011),
        ("HEOS_V", 25, 0.1, "nitrogen"),
        ("PR_PSAT", 25, "propane"),
        ("PR_B2", 25, "CO2"),
        ("VDW_P", 25, 1000, "CO2"),
        ("EOS_PROP", "V", "T", 25, "P", 1, "SRK", "CO2"),
        ("MIX_Z", 25, 1, *LIGHT),
    ],
    "if you mean 101325 Pa": [
        ("PR_Z", 300, 101325, 190.6, 4.604, 0.011),
        ("EOS_PROP", "V", "T", 300, "P", 101325, "PR", "CO2"),
        ("MIX_Z", 300, 101325, *LIGHT),
    ],
    "is a blend": [
        ("PR_PSAT", 280, "R407C"),
        ("EOS_PROP", "T", "P", 0.1, "Q", 0, "SRK", "air"),
        ("PR_V", 280, 0.65, "R407C"),
    ],
    "not as in the steam tables": [
        ("EOS_PROP", "H [kJ/kg]", "T", 500, "P", 1, "HEOS", "water"),
        ("EOS_PROP", "T", "P", 1, "H [kJ/kg]", 3051.6, "HEOS", "water"),
        ("EOS_PROP", "S [Btu/lb/degR]", "T", 500, "P", 1, "PR", "H2O"),
        ("MIX_PROP", "H [kJ/kg]", "T", 500, "P", 1, [[0, 1]], *WET_GAS[1:]),
    ],
    "no stable fluid has a Cv": [
        ("BWRS_Z", 150, 1, "propylene"),
        ("LK_V", 95, 1, "ethane"),
        ("EOS_PROP", "H", "T", 123, "P", 1, "BWRS", "ethane"),
        ("EOS_PROP", "P", "T", 150, "Q", 0, "BWRS", "propylene"),
    ],
}
ORDINARY = [
    ("PR_Z", 200, 0.1, "CO2"),
    ("PR_V", 273.15, 0.101325, "water"),
    ("PR_Z", 4.2, 0.1, "helium"),
    ("PR_Z", 300, 0.1, "air"),
    ("PR_PSAT", 280, "R410A"),
    ("PR_PSAT", 250, "R114"),
    ("EOS_PROP", "Z", "T", 190.564, "P", 4.5992, "LK", "methane"),
    ("JZG_Z", 2, 1),
    ("EOS_PROP", "P", "T", 280, "Q", 0, "HEOS", "R407C"),
    ("EOS_PROP", "V", "T", 1500, "P [MPa]", 1500, "PR", "argon"),
    ("EOS_PROP", "V", "T [degC]", -250, "P [Pa]", 1e-20, "PR", "nitrogen"),
    ("EOS_PROP", "H", "T", 500, "P", 1, "HEOS", "water"),
    ("EOS_PROP", "Cp [kJ/kg/K]", "T", 500, "P", 1, "HEOS", "water"),
    ("EOS_PROP", "H [kJ/kg]", "T", 500, "P", 1, "HEOS", "water", None, "triple"),
    ("STEAM", "H", "T", 25, "P", 0.1),
    ("MIX_FLASH", 260, 1, [[1, 1]], "PR", [["benzene", "toluene"]]),
]


@pytest.mark.parametrize(
    ("doubt", "call"), [(doubt, call) for doubt, calls in DOUBTFUL.items() for call in calls]
)
def test_a_doubtful_number_warns_every_time_and_in_a_range_too(doubt, call):
    name, *arguments = call
    at = next(at for at, each in enumerate(arguments) if isinstance(each, int | float))
    column = [*arguments[:at], [[float(arguments[at])]] * 20, *arguments[at + 1 :]]
    for given in (arguments, arguments, column)[: 2 + (name != "MIX_FLASH")]:
        with collect_warnings() as messages:
            result = evaluate(catalogue()[name], given)
        assert not any(isinstance(cell, CellError) for cell in np.ravel(result))
        assert doubt in messages[0]


@pytest.mark.parametrize("call", ORDINARY)
def test_an_ordinary_call_draws_no_warning(call):
    assert EOS_WHY(*call) == "OK"


@pytest.fixture
def no_time(monkeypatch):
    monkeypatch.setattr(deadline, "SECONDS", -1.0)


@pytest.mark.usefixtures("no_time")
def test_a_cell_that_runs_out_of_time_says_so_and_keeps_nothing(monkeypatch):
    call = "T", "P", 1.234, "Q", 0, [1, 1], "PR", ["n-hexane", "water"], 0.48
    with pytest.raises(NotConverged, match="within its limit"):
        MIX_PROP(*call)
    result = evaluate(catalogue()["EOS_PROP"], ["T", "H", -1e7, "S", -60.5, "PR", "CO2"])
    assert (result.code, "within its limit" in result.reason) == ("#NUM!", True)
    assert Substance(*call[6:8], z=call[5], kij=call[8]).state(P=1.235, Q=0).T > 400
    monkeypatch.undo()
    assert MIX_PROP(*call) > 400


def test_each_state_of_a_range_has_its_own_time(monkeypatch):
    """The clock here moves by a second at each reading."""
    ticks = iter(range(10**9))
    monkeypatch.setattr(deadline.time, "thread_time", lambda: float(next(ticks)))
    H = np.linspace(-9000, -7000, 40)
    assert np.isfinite(MIX_PROP("T", "P", 2, "H", H, [1, 1], *LIGHT[1:])).all()
    rows = evaluate(catalogue()["MIX_PROP"], ["T", "P", 2.1, "H", H[:, None].tolist(), *LIGHT])
    assert all(type(cell) is float for (cell,) in rows)


def test_after_one_state_has_run_out_of_time_the_rest_get_less(monkeypatch):
    monkeypatch.setattr(deadline, "SECONDS", -20.0)
    rows = evaluate(catalogue()["EOS_PROP"], ["T", "H", [[-1e7], [-2e7]], "S", -61, "PR", "CO2"])
    assert ["of -20 s" in rows[0][0].reason, "of -1 s" in rows[1][0].reason] == [True, True]


def test_python_shows_the_doubt_as_a_warning():
    with pytest.warns(EosWarning, match="use STEAM"):
        assert EOS_PROP("T", "P", 1, "H [kJ/kg]", 3051.6, "HEOS", "water") > 1600
