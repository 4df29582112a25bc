"""Air and the five refrigerant blends that HEOS takes as one fluid, at and inside their domes."""

import numpy as np
import pytest
from CoolProp.CoolProp import PropsSI

from eosheet import EosWarning, NoSolution
from eosheet.engine.pure.shortcuts.policy import switched_off
from eosheet.functions import EOS_ISOTHERM, EOS_PROP, HEOS_PSAT, HEOS_SAT, HEOS_TSAT, HEOS_Z

pytestmark = pytest.mark.filterwarnings("error::eosheet.EosWarning")

BLENDS = ["air", "R404A", "R407C", "R410A", "R507A", "SES36"]
OUTPUTS = ["T", "P", "Q", "V", "H", "S", "U"]
each_blend = pytest.mark.parametrize("blend", BLENDS)


def ours(blend, reference=None, **given):
    (first, one), (second, other) = given.items()
    found = EOS_PROP(OUTPUTS, first, one, second, other, "HEOS", blend, None, reference)
    return dict(zip(OUTPUTS, found, strict=True))


def coolprops(blend, name, level, Q):
    """With H, U and S counted from the bubble point at 1 atm."""
    level *= 1e6 if name == "P" else 1
    keys = ["T", "P", "Q", "Dmolar", "Hmolar", "Smolar", "Umolar"]
    T, P, Q, rho, H, S, U = (PropsSI(key, name, level, "Q", Q, blend) for key in keys)
    H0, S0 = (PropsSI(key, "P", 101325, "Q", 0, blend) for key in ("Hmolar", "Smolar"))
    return dict(zip(OUTPUTS, [T, P / 1e6, Q, 1e6 / rho, H - H0, S - S0, U - H0], strict=True))


def temperatures(blend, count):
    low, top = PropsSI("Tmin", blend) + 8, PropsSI("Tcrit", blend)
    return [*np.random.default_rng(0).uniform(low, top - 1, count - 1), top - 2]


def wet_states(blend, count):
    qualities = np.random.default_rng(1).uniform(0.01, 0.99, count)
    for T, Q in zip(temperatures(blend, count), qualities, strict=True):
        yield coolprops(blend, "P", PropsSI("P", "T", T, "Q", 1, blend) / 1e6, Q)


@each_blend
def test_dew_and_bubble_points_are_coolprops(blend):
    for T in temperatures(blend, 5):
        for Q in (0, 1):
            expected = coolprops(blend, "T", T, Q)
            assert ours(blend, "NBP", T=T, Q=Q) == pytest.approx(expected, rel=1e-7)
            assert ours(blend, "NBP", P=expected["P"], Q=Q) == pytest.approx(expected, rel=1e-7)


@each_blend
def test_any_pair_finds_the_wet_state_that_coolprop_has_at_that_P_and_Q(blend):
    pairs = ["PQ", "PH", "PS", "PU", "PV", "TQ", "TV", "TS", "TH", "TU"]
    for number, expected in enumerate(wet_states(blend, 4)):
        for pair in [*pairs, "HS", "VU", "VH", "VS"] if number == 0 else pairs:
            found = ours(blend, "NBP", **{name: expected[name] for name in pair})
            assert found == pytest.approx(expected, rel=1e-6), pair


@pytest.mark.parametrize(("name", "Q"), [("V", 0), ("V", 0.7), ("V", 1), ("H", 0), ("S", 0.3)])
def test_a_quality_with_another_property(name, Q):
    expected = coolprops("R407C", "P", 0.5, Q)
    found = ours("R407C", "NBP", Q=Q, **{name: expected[name]})
    assert found == pytest.approx(expected, rel=1e-6)


@pytest.mark.parametrize("blend", ["air", "R410A", "SES36"])
def test_a_range_is_like_its_cells(blend):
    P = np.repeat([state["P"] for state in wet_states(blend, 4)], 10)
    edges = [EOS_PROP("H", "P", P, "Q", Q, "HEOS", blend) for Q in (0, 1)]
    H = edges[0] + np.tile(np.linspace(-0.01, 1.2, 10), 4) * (edges[1] - edges[0])
    for output, rel in (("T", 1e-9), ("rho", 1e-9), ("phase", None)):
        cells = [EOS_PROP(output, "P", p, "H", h, "HEOS", blend) for p, h in zip(P, H, strict=True)]
        found = EOS_PROP(output, "P", P, "H", H, "HEOS", blend)
        assert list(found) == pytest.approx(cells, rel=rel)
    assert cells[:9] == ["liquid", *["two-phase"] * 7, "vapor"]


@pytest.mark.parametrize(
    ("reference", "given", "H", "S"),
    [("IIR", ("T", 273.15), 200, 1), ("ASHRAE", ("T", 233.15), 0, 0)],
)
@pytest.mark.parametrize("blend", BLENDS[1:])
def test_a_named_reference_is_at_the_bubble_point(blend, reference, given, H, S):
    outputs = ["H [kJ/kg]", "S [kJ/kg/K]"]
    found = EOS_PROP(outputs, *given, "Q", 0, "HEOS", blend, None, reference)
    assert list(found) == pytest.approx([H, S], abs=1e-9)


def test_the_dome_reaches_above_the_equations_own_critical_point():
    expected = coolprops("R407C", "P", 4.55, 0.5)
    assert expected["T"] > 357  # the equation's is 356.6 K
    for pair in ("PH", "TV", "TQ"):
        found = ours("R407C", "NBP", **{name: expected[name] for name in pair})
        assert found == pytest.approx(expected, rel=1e-6)
    assert EOS_PROP("phase", "P", 4.55, "Q", 0.5, "HEOS", "R407C") == "two-phase"


def test_a_bubble_point_above_the_end_of_the_dew_curve():
    expected = coolprops("R407C", "T", 359.2, 0)
    assert ours("R407C", "NBP", T=359.2, Q=0) == pytest.approx(expected, rel=1e-7)
    with pytest.raises(NoSolution, match="above the end of R407C's dew curve"):
        EOS_PROP("H", "T", 359.2, "Q", 0.01, "HEOS", "R407C")


@pytest.mark.parametrize("given", [("T", 360, "Q", 1), ("P", 5, "Q", 0)])
def test_above_the_dome_there_is_no_quality(given):
    with pytest.raises(NoSolution, match="above the end of R407C's dew curve"):
        EOS_PROP("H", *given, "HEOS", "R407C")


@pytest.mark.parametrize(("Q", "phase"), [(0, "liquid"), (1, "vapor")])
def test_T_and_P_on_a_curve_give_that_curves_phase(Q, phase):
    edge = ours("R407C", P=0.5, Q=Q)
    found = EOS_PROP(["V", "phase"], "T", edge["T"], "P", 0.5, "HEOS", "R407C")
    assert list(found) == [pytest.approx(edge["V"]), phase]


@pytest.mark.parametrize(
    "call",
    [
        lambda: HEOS_Z(273.15, 0.5, "R407C"),
        lambda: HEOS_Z(273.15, 0.5, "R407C", "liquid"),
        lambda: HEOS_PSAT(273.15, "R407C"),
        lambda: HEOS_SAT(273.15, "R407C"),
    ],
)
def test_what_has_two_answers_gives_both_in_its_error(call):
    with pytest.raises(NoSolution, match=r"R407C is a blend.* 0\.4607.* 0\.5678.*T and Q"):
        call()


def test_so_does_a_boiling_point():
    with pytest.raises(NoSolution, match=r"297\.46.* 291\.83.*P and Q"):
        HEOS_TSAT(1, "R407C")


def test_an_azeotrope_has_a_vapor_pressure():
    P = PropsSI("P", "T", 350, "Q", 0, "SES36") / 1e6
    assert list(HEOS_PSAT([350, 350], "SES36")) == pytest.approx([P, P], rel=1e-12)
    assert HEOS_TSAT(P, "SES36") == pytest.approx(350, rel=1e-12)
    volumes = [coolprops("SES36", "T", 350, Q)["V"] for Q in (0, 1)]
    assert list(HEOS_SAT(350, "SES36")[1:3]) == pytest.approx(volumes, rel=1e-8)


def test_an_isotherm_slopes_across_the_dome():
    V, _, P = EOS_ISOTHERM(273.15, "HEOS", "R407C", 30).astype(float).T
    liquid, vapor = (coolprops("R407C", "T", 273.15, Q) for Q in (0, 1))
    wet = P[(V > liquid["V"]) & (V < vapor["V"])]
    assert len(wet) > 10 and (np.diff([liquid["P"], *wet, vapor["P"]]) < 0).all()


def test_the_fugacity_of_a_wet_state_lies_between_its_ends():
    first, middle, last = EOS_PROP("fug", "P", 1, "Q", [0, 0.5, 1], "HEOS", "R407C")
    assert middle == pytest.approx((first * last) ** 0.5)


def test_below_the_stated_range_there_is_a_warning():
    with pytest.warns(EosWarning, match="outside the range stated for HEOS"):
        EOS_PROP("T", "P", 0.005, "Q", 0.5, "HEOS", "R410A")


@pytest.mark.parametrize("excess", [1, 1.01, 1.5])
def test_H_and_S_of_a_cold_liquid_give_that_liquid_and_not_a_wet_state(excess):
    P = excess * EOS_PROP("P", "T", 217, "Q", 0, "HEOS", "R407C")
    H, S = EOS_PROP(["H", "S"], "T", 217, "P", P, "HEOS", "R407C")
    with switched_off():
        assert EOS_PROP("P", "H", H, "S", S, "HEOS", "R407C") == pytest.approx(P, rel=1e-5)
