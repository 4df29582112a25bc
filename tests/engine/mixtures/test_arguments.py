"""Fluids, compositions and kij, as people lay them out."""

import numpy as np
import pytest

from eosheet import InputError, NoSolution
from eosheet.functions import EOS_WHY, MIX_BUBBLE_P, MIX_PHI, MIX_Z
from support.mixtures import table

NAMES = ["methane", "propane"]
METHANE, PROPANE = TABLE = table(NAMES)
HEADER = ["Tc", "Pc", "w"]


def phi(x=(0.4, 0.6), fluids=TABLE, kij=0.02):
    return MIX_PHI(300, 1, x, "PR", fluids, kij).tolist()


@pytest.mark.parametrize(
    "fluids",
    [
        NAMES,
        [NAMES],
        "methane, propane",
        ["Component", " CH4 ", "74-98-6"],
        [HEADER, *TABLE],
        [["name", *HEADER], ["gas", *METHANE], ["LPG", *PROPANE]],
        [["name", *HEADER], ["methane", None, None, None], ["LPG", *PROPANE]],
        [["gas", *METHANE], ["LPG", *PROPANE], [None] * 4],
        [["component", "Tc (K)", "Pc (MPa)", "ω"], *([name, None, None, None] for name in NAMES)],
        [["component", "Tc (K)", "Pc/MPa", "ω"], ["gas", *METHANE], ["LPG", *PROPANE]],
        [row[::-1] for row in [HEADER, *TABLE]],
        list(zip(HEADER, *TABLE, strict=True)),
        [["Tc", "Pc [bar]", "w"], *([Tc, 10 * Pc, w] for Tc, Pc, w in TABLE)],
        [[repr(value).replace(".", ",") + "e0" for value in row] for row in TABLE],
    ],
)
def test_layouts_of_fluids(fluids):
    assert phi(fluids=fluids) == pytest.approx(phi(), rel=1e-12)


@pytest.mark.parametrize("x", [[[0.4, 0.6]], [40, 60], ["40%", "0,6"], [[0.4, 0.6, None]]])
def test_layouts_of_a_composition(x):
    assert phi(x) == pytest.approx(phi(), rel=1e-14)


def test_a_difference_that_should_be_zero_is():
    assert phi([1 - 0.9 - 0.1, 1]) == phi([0, 1])


@pytest.mark.parametrize(
    "kij", [[[0, 0.02], [0.02, 0]], [[None, 0.02], [None, None]], [[0, None], [0.02, 0]], "0,02"]
)
def test_layouts_of_kij(kij):
    assert phi(kij=kij) == phi()


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ({"x": [0.2, 0.3, 0.5]}, "x and fluids differ in length: x has 3, and fluids has 2"),
        ({"x": [-0.1, 1.1]}, "fraction 1 of x, -0.1, is negative"),
        ({"x": [0, 0]}, "all zero"),
        ({"x": [None, 1]}, "fraction 1 of x is blank"),
        ({"x": [True, 1]}, "not a number"),
        ({"x": [1, np.inf]}, "too large"),
        ({"kij": [[0, 0.1], [0.2, 0]]}, "symmetric, but has 0.1 in row 1, column 2 and 0.2"),
        ({"kij": [[0, 0.1], [0, 0]]}, "symmetric"),
        ({"kij": np.eye(2)}, "0 on its diagonal"),
        ({"kij": np.zeros((3, 3))}, "kij is 3 by 3, but 2 components need a 2 by 2"),
        ({"x": [1, 1, 1], "fluids": [*NAMES, "ethane"]}, "3 components need a 3 by 3"),
        ({"fluids": ["methane", "unobtainium"]}, "component 2 of fluids: unknown fluid"),
        ({"fluids": ["methane", None, "propane"]}, "component 2 of fluids is blank"),
        ({"fluids": [METHANE, [*PROPANE[:2], None]]}, "component 2 of fluids: .*Tc, Pc, w"),
        ({"fluids": [["eps_ratio", "sigma_ratio"], [1, 1], [2, 1]]}, "for reduced models"),
        ({"x": [1] * 101, "fluids": [METHANE] * 101}, "101 components: the limit is 100"),
    ],
)
def test_bad_input_is_named(given, message):
    with pytest.raises(InputError, match=message):
        phi(**given)


def test_kij_above_one_would_make_attraction_repulsive():
    with pytest.raises(NoSolution, match="kij = 2 must be at most 1"):
        phi(kij=2)


def test_T_and_P_take_ranges():
    grid = MIX_Z([[300], [350]], [[1, 2, 3]], [0.8, 0.2], "PR", NAMES)
    assert grid[1, 2] == MIX_Z(350, 3, [0.8, 0.2], "PR", NAMES)
    rows = MIX_BUBBLE_P([250, 260], [0.3, 0.7], "PR", NAMES)
    assert rows[1].tolist() == MIX_BUBBLE_P(260, [0.3, 0.7], "PR", NAMES).tolist()


def test_a_state_outside_the_model_s_range_warns():
    assert "outside the range stated for CSLJ" in EOS_WHY("MIX_Z", 3000, 1, [1, 1], "CSLJ", NAMES)
