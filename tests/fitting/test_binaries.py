"""MIX_FIT, on a peer's equilibria."""

import numpy as np
import pytest

from eosheet import InputError, NoSolution
from eosheet.functions import MIX_BUBBLE_P, MIX_FIT
from support.mixtures import table, thermo_flash

PAIR = ["carbon dioxide", "propane"]


def bubble_points(kij):
    flash = thermo_flash(table(PAIR), kij * (1 - np.eye(2))).flash
    states = [(x1, flash(T=260, VF=0, zs=[x1, 1 - x1])) for x1 in (0.1, 0.3, 0.5, 0.8)]
    return [[260, x1, state.P / 1e6, state.gas.zs[0]] for x1, state in states]


def test_the_fit_finds_the_kij_behind_thermos_points():
    rows = bubble_points(0.13)
    labelled = [["P [bar]", "x1", "T [degC]"], *([10 * P, x1, T - 273.15] for T, x1, P, _ in rows)]
    two_rows = [["P", "x1", "T"], ["bar", None, "degC"], *labelled[1:]]
    for data in (rows, labelled, two_rows):
        found = dict(MIX_FIT(data, "PR", PAIR).tolist())
        expected = {"kij": 0.13, "standard error": 0, "AAD %": 0, "points": 4}
        assert found == pytest.approx(expected, abs=1e-5)


def test_the_standard_error_is_that_of_linear_regression():
    T, x1, P, _ = np.transpose(bubble_points(0.13))
    P *= [1.01, 0.99, 1.02, 0.98]
    kij, error, aad, _ = MIX_FIT(np.column_stack([T, x1, P]), "PR", PAIR)[:, 1]
    below, at, above = (
        np.array([MIX_BUBBLE_P(260, [x, 1 - x], "PR", PAIR, kij + step)[0] for x in x1]) / P - 1
        for step in (-1e-4, 0, 1e-4)
    )
    slopes = (above - below) / 2e-4
    assert slopes @ at == pytest.approx(0, abs=1e-5)
    assert error == pytest.approx((at @ at / 3 / (slopes @ slopes)) ** 0.5, rel=1e-4)
    assert aad == pytest.approx(100 * abs(at).mean())


@pytest.mark.parametrize(
    ("data", "error", "message"),
    [
        ([[260, 0.5]], InputError, "T, x1 and P"),
        ([["T", "x3", "P"], [260, 0.5, 1]], InputError, "x3"),
        ([[260, 50, 1]], NoSolution, "row 1, column 2"),
        ([[260, 0, 0.3]], InputError, "between 0 and 1"),
    ],
)
def test_bad_data_says_where(data, error, message):
    with pytest.raises(error, match=message):
        MIX_FIT(data, "PR", PAIR)
