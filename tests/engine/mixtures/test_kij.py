"""MIX_KIJ."""

import pytest

from eosheet import EosWarning, InputError
from eosheet.functions import MIX_BUBBLE_P, MIX_KIJ
from support.mixtures import table

PAIR = ["carbon dioxide", "propane"]


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize(
    "fluids",
    [
        ["CH4", "CO2", "water"],
        "methane, 124-38-9, H2O",
        [["name", "Tc", "Pc", "w"], *([each, *table([each])[0]] for each in ("CH4", "CO2", "H2O"))],
    ],
)
def test_the_matrix_for_any_form_of_fluids(fluids):
    expected = [[0, 0.0978, 0.5], [0.0978, 0, 0.0952], [0.5, 0.0952, 0]]
    assert MIX_KIJ("pr", fluids).tolist() == expected


def test_a_missing_pair_is_named():
    with pytest.warns(EosWarning, match="0, for methane with xenon; ethane with xenon$"):
        assert not MIX_KIJ("SRK", ["methane", "ethane", "xenon"])[2].any()


@pytest.mark.parametrize(
    ("model", "fluids", "message"),
    [
        ("PR", table(PAIR), "found by name, but component 1"),
        ("HEOS", PAIR, "cannot hold the pair parameters of HEOS"),
        ("PR", ["CO2", "propan"], "propan"),
        ("PRR", PAIR, "PRR"),
    ],
)
def test_what_has_no_kij_is_refused(model, fluids, message):
    with pytest.raises(InputError, match=message):
        MIX_KIJ(model, fluids)


def test_the_table_serves_the_other_functions_and_knows_its_ranges():
    pair, matrix = ["methane", "CO2"], MIX_KIJ("Peng-Robinson", ["methane", "CO2"])
    inside = MIX_BUBBLE_P(250, [1, 9], "PR", pair, "published")
    assert inside.tolist() == MIX_BUBBLE_P(250, [1, 9], "PR", pair, 0.0978).tolist()
    assert matrix[0, 1] == 0.0978
    with pytest.warns(EosWarning, match="199.82 to 271.48 K"):
        MIX_BUBBLE_P(280, [1, 9], "PR", pair, "published")
