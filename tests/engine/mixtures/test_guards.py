"""Feeds for which one check alone stands between the user and a wrong answer."""

import numpy as np
import pytest

from eosheet import NoSolution
from eosheet.functions import MIX_BUBBLE_P, MIX_BUBBLE_T, MIX_DEW_P, MIX_FLASH, MIX_PXY
from support.mixtures import PengRobinson, table

pytestmark = pytest.mark.filterwarnings("ignore::eosheet.EosWarning")

# Each has a phase that only this trial of the stability test finds.
HIDDEN_PHASES = {
    "an ideal gas": (115, 0.124, 0.64, ["methane", "ammonia"], 0.0),
    "a pure liquid": (188, 0.208, 0.78, ["propane", "ammonia"], 0.05),
    "a somewhat lighter liquid": (312.9, 4.9, 0.2463, ["ethane", "methanol"], 0.03),
    "a phase between the two": (194.1, 4.55, 0.1357, ["methane", "H2S"], 0.08),
}


def least_distance(peer, P, x):
    """From the tangent plane at x, over a fine grid of a binary's compositions."""
    w1 = 1 / (1 + np.exp(np.linspace(-16, 16, 4000)))
    w = np.column_stack([w1, 1 - w1])
    return (w * (peer.log_fugacities(P, w) - peer.log_fugacities(P, x))).sum(axis=1).min()


@pytest.mark.parametrize("trial", HIDDEN_PHASES)
def test_no_composition_lies_below_the_tangent_plane_of_a_flash(trial):
    T, P, z1, names, kij = HIDDEN_PHASES[trial]
    x = MIX_FLASH(T, P, [z1, 1 - z1], "PR", names, kij)[:, 2:]
    peer = PengRobinson(table(names), kij, T)
    first, second = peer.log_fugacities(P, x)
    assert first == pytest.approx(second, abs=1e-8)
    assert least_distance(peer, P, x[0]) > -1e-8


def test_the_first_dew_point_just_below_the_cricondentherm():
    """Substitution from Wilson's K ends at the retrograde one, 0.3 MPa higher."""
    T, y, names = 359.05, np.array([0.99995, 5e-5]), ["methane", "n-hexadecane"]
    P, peer = MIX_DEW_P(T, y, "PR", names).item(0), PengRobinson(table(names), 0.0, T)
    assert least_distance(peer, 0.98 * P, y) > -1e-8 > least_distance(peer, 1.02 * P, y)


@pytest.mark.parametrize(
    ("function", "given", "x", "names"),
    [
        (MIX_BUBBLE_P, 375, [0.793, 0.211], ["H2S", "nitrogen"]),
        (MIX_BUBBLE_T, 4.24, [0.833, 0.171], ["n-hexadecane", "ammonia"]),
    ],
    ids=["above both Tc", "above the envelope"],
)
def test_the_trivial_solution_is_no_bubble_point(function, given, x, names):
    """Substitution from Wilson's K ends at y = x."""
    with pytest.raises(NoSolution, match="no bubble point"):
        function(given, x, "PR", names, 0.05)


def test_a_diagram_in_two_parts_has_no_more_rows_than_were_asked_for():
    assert len(MIX_PXY(298, "PR", ["CO2", "ethane"], 0.13, 3)) == 3


@pytest.mark.parametrize(
    ("P", "x1", "solvent"), [(1.57, 0.02, "n-hexane"), (1.85, 0.05, "n-hexadecane")]
)
def test_of_two_bubble_temperatures_that_at_which_heating_boils_the_liquid(P, x1, solvent):
    """Hydrogen dissolves better when hot, so a bubble also forms on cooling."""
    x, names = np.array([x1, 1 - x1]), ["hydrogen", solvent]
    T = MIX_BUBBLE_T(P, x, "PR", names).item(0)
    colder, hotter = (PengRobinson(table(names), 0.0, T + step) for step in (-0.5, 0.5))
    assert least_distance(colder, P, x) > -1e-8 > least_distance(hotter, P, x)


def test_a_curve_that_is_cut_short_of_the_other_is_no_third_phase():
    """One part ends at a critical point. The water's part is still open at 500 MPa."""
    names = ["water", "n-decane"]
    peer = PengRobinson(table(names), 0.5, 600)
    for P, x1, y1, *_ in MIX_PXY(600, "PR", names, 0.5, 12)[[2, 8, 10]]:
        liquid, vapor = peer.log_fugacities(P, np.array([[x1, 1 - x1], [y1, 1 - y1]]))
        assert liquid == pytest.approx(vapor, abs=1e-6)
        assert least_distance(peer, P, np.array([y1, 1 - y1])) > -1e-8
