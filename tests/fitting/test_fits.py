"""EOS_DEVIATION and EOS_FIT, against a peer's data and SciPy's own least squares."""

import feos
import numpy as np
import pytest
from scipy import constants
from scipy.optimize import curve_fit, least_squares
from thermo import PR

from eosheet import EosWarning, InputError, NoSolution
from eosheet.functions import EOS_DEVIATION, EOS_FIT, EOS_PROP
from published import goin
from support import pcsaft

pytestmark = pytest.mark.filterwarnings("error")

TRUE = {"Tc": 369.8, "Pc": 4.249, "w": 0.152}
START = "Tc=400; Pc=4; w=0.1"
TEMPERATURES = [240.0, 270.0, 300.0, 330.0, 360.0]
METHANE = [["T [degR]", "P [psia]", "rho [lbmol/ft3]"], *(row[:3] for row in goin.METHANE)]


def peer(T, P=1.0, Tc=TRUE["Tc"], Pc=TRUE["Pc"], w=TRUE["w"]):
    return PR(Tc=Tc, Pc=Pc * 1e6, omega=w, T=T, P=P * 1e6)


def vapor_pressures(temperatures, *parameters):
    return np.array([peer(T, 1, *parameters).Psat(T, polish=True) / 1e6 for T in temperatures])


def table(header, *columns):
    return [header, *map(list, zip(*columns, strict=True))]


def values(rows):
    return {row[0]: row[1] for row in rows}


LIQUIDS = [peer(T, 10) for T in TEMPERATURES]
PSAT = vapor_pressures(TEMPERATURES)
KINDS = {
    "volumes": table(["T", "P", "V"], TEMPERATURES, [10] * 5, [s.V_l * 1e6 for s in LIQUIDS]),
    "vapor pressures": table(["T", "Psat [bar]"], TEMPERATURES, PSAT * 10),
    "by quality": table(["T", "Q", "P"], TEMPERATURES, [0] * 5, PSAT),
    "boiling points": table(["P", "Tsat [degC]"], PSAT, np.array(TEMPERATURES) - 273.15),
    "two properties": table(
        ["T", "P", "Hdep", "Z"],
        TEMPERATURES,
        [10] * 5,
        [s.H_dep_l for s in LIQUIDS],
        [s.Z_l for s in LIQUIDS],
    ),
}


@pytest.mark.parametrize("data", KINDS.values(), ids=KINDS)
def test_a_fit_finds_the_constants_behind_a_peers_numbers(data):
    assert values(EOS_FIT(data, "PR", START, "Tc, Pc, w")) == pytest.approx(TRUE, rel=1e-6)


def test_values_and_standard_errors_are_those_of_scipy():
    noisy = PSAT * (1 + 0.005 * np.random.default_rng(1).normal(size=5))
    best, covariance = curve_fit(
        lambda T, Pc, w: vapor_pressures(T, TRUE["Tc"], Pc, w), TEMPERATURES, noisy, (4, 0.1), noisy
    )
    data = table(["T", "Psat"], TEMPERATURES, noisy)
    found = EOS_FIT(data, "PR", "Tc=369.8; Pc=4; w=0.1", [["Pc", "w"]])
    assert list(found[:, 1]) == pytest.approx(best, rel=1e-6)
    assert list(found[:, 2]) == pytest.approx(np.sqrt(np.diag(covariance)), rel=1e-3)


def test_a_start_below_the_hottest_point_still_reaches_them_all():
    found = EOS_FIT(KINDS["vapor pressures"], "PR", "Tc=310; Pc=4; w=0.1", "Tc, Pc, w")
    assert values(found) == pytest.approx(TRUE, rel=1e-6)


def test_a_typed_equation():
    a, b, V = 3.6e5, 43.0, np.array([150.0, 300, 1000, 5000])
    data = table(["T", "V", "P"], [400] * 4, V, constants.R * 400 / (V - b) - a / V**2)
    found = EOS_FIT(data, "P = R*T/(V - b) - a/V^2", "a=1e5; b=20", "a, b")
    assert values(found) == pytest.approx({"a": a, "b": b}, rel=1e-8)


def test_goin_mo_and_starlings_equation_refitted_to_their_methane():
    fitted = EOS_FIT(METHANE, "GMS", "methane", "epsk, sigma")
    assert values(fitted) == pytest.approx({"epsk": 147.17, "sigma": 3.727}, rel=1e-4)
    deviation = values(EOS_DEVIATION(METHANE, "GMS", fitted[:, :2]))
    assert deviation["AAD %"] <= 1.2
    assert deviation["points"] == 37


def test_deviations_are_relative_to_the_measurement():
    ideal = constants.R * 300
    data = [["T", "P", "V"], [300, 1, ideal / 1.01], [None] * 3, [300, 1, ideal / 0.97]]
    expected = {"AAD %": 2, "bias %": -1, "max %": 3, "points": 2}
    assert values(EOS_DEVIATION(data, "IDEAL")) == pytest.approx(expected)


def test_a_measured_density_is_compared_with_the_nearer_root_stable_or_not():
    both = peer(300, 0.9)
    data = [["T", "P", "rho"], [300, 0.9, 1e-6 / both.V_l], [300, 0.9, 1e-6 / both.V_g]]
    assert values(EOS_DEVIATION(data, "PR", TRUE))["max %"] < 1e-8


@pytest.mark.parametrize(
    ("model", "fluid", "free", "cause"),
    [
        ("P = R*T/(V - b - c)", "b=20; c=5", "b, c", "cannot tell b, c apart"),
        ("P = R*T/(V - b) + 0*c", "b=20; c=5", "b, c", "cannot determine c"),
        ("P = R*T/(V - b/(1 + c^2))", "b=10; c=1", "c", "did not converge|cannot determine"),
    ],
)
def test_parameters_that_the_data_do_not_fix_are_named(model, fluid, free, cause):
    V = np.array([150.0, 300, 1000, 5000])
    data = table(["T", "V", "P"], [400] * 4, V, constants.R * 400 / (V - 43))
    with pytest.raises(NoSolution, match=cause):
        EOS_FIT(data, model, fluid, free)


@pytest.mark.parametrize(
    ("data", "free", "kind", "cause"),
    [
        (KINDS["volumes"][:3], "Tc, Pc, w", NoSolution, "2 points cannot determine"),
        (KINDS["volumes"][1:], "Tc", InputError, "header"),
        ([*KINDS["volumes"], [300, "high", 80]], "Tc", InputError, "row 7, column 2"),
        ([*KINDS["volumes"], [-300, 1, 80]], "Tc", NoSolution, "row 7, column 1"),
        ([*KINDS["vapor pressures"], [900, 50]], "Pc", NoSolution, "row 7"),
        (KINDS["volumes"], "Tc, Vc", InputError, "Vc"),
        ([["T", "P", "V"], *[[300, 10, 80]] * 6000], "Tc, Pc", NoSolution, "eosheet fit"),
    ],
)
def test_bad_data(data, free, kind, cause):
    with pytest.raises(kind, match=cause):
        EOS_FIT(data, "PR", START, free)


def test_a_row_that_is_far_off_is_pointed_out():
    for _ in ("worked out", "remembered"):
        with pytest.warns(EosWarning, match="row 7"):
            EOS_FIT([*KINDS["volumes"], [300, 10, 800]], "PR", TRUE, "Pc")


def test_a_fit_that_is_far_off_on_the_whole_gives_no_number():
    in_bar = table(["T", "Psat"], TEMPERATURES, PSAT * 10)
    with pytest.raises(NoSolution, match=r"ends at w = .*% off on average"):
        EOS_FIT(in_bar, "PR", TRUE, "w")


@pytest.mark.parametrize(
    "free", ["Pc, w <= 0.14", "Pc; 0.11<w<0,14", "0.14 ≥ w ≥ 0 Pc", [["Pc"], ["w<=0.14"]]]
)
def test_a_parameter_stops_at_its_bound_and_the_others_go_on(free):
    (best,), _ = curve_fit(
        lambda T, Pc: vapor_pressures(T, TRUE["Tc"], Pc, 0.14), TEMPERATURES, PSAT, 4, PSAT
    )
    with pytest.warns(EosWarning, match="w is held at its limit, 0.14"):
        found = EOS_FIT(KINDS["vapor pressures"], "PR", "Tc=369.8; Pc=4; w=0.1", free)
    assert values(found) == pytest.approx({"Pc": best, "w": 0.14}, rel=1e-6)


@pytest.mark.parametrize(
    ("free", "cause"),
    [
        ("1 < w < 0", "no room"),
        ("w > 6", "no room"),
        ("0 < w > 1", "not of the form"),
        ("w < Pc", "not of the form"),
        ("w <", "not of the form"),
        ("w>0, w<1", "twice"),
    ],
)
def test_bad_bounds(free, cause):
    with pytest.raises(InputError, match=cause):
        EOS_FIT(KINDS["vapor pressures"], "PR", START, free)


def hexane_by_feos(header):
    """Saturated from 0.55 Tc to 0.999 Tc, and in one phase on each side of the dome."""
    eos, kelvin, megapascal = pcsaft.peer(["n-hexane"]), pcsaft.KELVIN, pcsaft.MPA
    if "Psat" in header or "Tsat" in header:
        for T in (285.0, 350, 420, 480, 518.8):
            found = feos.PhaseEquilibrium.pure(eos, T * kelvin)
            P = found.vapor.pressure() / megapascal
            liquid, vapor = (each.density / pcsaft.PER_CM3 for each in (found.liquid, found.vapor))
            row = {"T": T, "Tsat": T, "P": P, "Psat": P, "rhoL": liquid, "rhoV": vapor}
            heats = [each.molar_enthalpy(pcsaft.RESIDUAL) for each in (found.liquid, found.vapor)]
            row["Hvap"] = (heats[1] - heats[0]) / pcsaft.JOULE_PER_MOL
            yield [row[name] for name in header]
        return
    for T, P in (300, 5), (400, 0.44), (400, 0.48), (450, 20), (550, 1), (550, 4):
        state = feos.State(eos, T * kelvin, pressure=P * megapascal)
        Hdep = state.molar_enthalpy(pcsaft.RESIDUAL) / pcsaft.JOULE_PER_MOL
        row = {"T": T, "P": P, "rho": state.density / pcsaft.PER_CM3, "Hdep": Hdep}
        yield [row[name] for name in header]


@pytest.mark.parametrize(
    "header", ["T Psat rhoL rhoV", "P Tsat rhoL Hvap", "T P rho", "T P Hdep", "T rho Hdep"]
)
def test_states_that_are_followed_end_where_a_peers_are(header):
    """The start puts the hottest row above Tc, and the liquid at 400 K on the vapor's side."""
    data = [header.split(), *hexane_by_feos(header.split())]
    found = EOS_FIT(data, "PCSAFT", "m=3; sigma=3.8; epsk=232", "m, sigma, epsk")
    published = pcsaft.published()["n-hexane"]
    assert values(found) == pytest.approx({name: published[name] for name in values(found)}, 1e-6)


def test_a_state_that_was_followed_into_the_dome_is_solved_anew():
    """The last vapor is stable at the start. With the fitted epsk it would partly condense."""
    eos, volumes = pcsaft.peer(["n-hexane"]), [(550, 300), (550, 1500), (600, 250), (400, 5500)]
    measured = [pcsaft.state(eos, *each).pressure() / pcsaft.MPA for each in volumes]
    data = table(["T", "V", "P"], *zip(*volumes, strict=True), measured)
    fluid = "m=3.0576; sigma=3.7983; epsk={}".format

    def residuals(x):
        found = [EOS_PROP("P", "T", T, "V", V, "PCSAFT", fluid(x[0])) for T, V in volumes]
        return np.array(found) / measured - 1

    with pytest.warns(EosWarning, match="row 5: this lies in the model's two-phase region"):
        ((_, epsk, _),) = EOS_FIT(data, "PCSAFT", fluid(225), "epsk")
    assert epsk == pytest.approx(least_squares(residuals, [236.77]).x[0], rel=1e-6)
    assert abs(epsk - 236.77) > 0.01  # which the metastable vapor would give


HEATS = np.array([peer(T).Hvap(T) for T in TEMPERATURES]) / 1000


@pytest.mark.parametrize(
    "heading",
    [
        "Hvap [kJ/mol]",
        "∆vapHm/(kJ·mol⁻¹)",
        "dHvap_kJ_mol",
        "h_fg (kJ/mol)",
        "Latent heat, kJ/mol",
        "Enthalpy of vaporization ΔHv (kJ/mol)",
    ],
)
def test_heats_of_vaporization(heading):
    data = table(["T", "P", heading], TEMPERATURES, PSAT, HEATS)
    assert values(EOS_FIT(data, "PR", START, "Tc, Pc, w")) == pytest.approx(TRUE, rel=1e-6)


def test_heats_of_vaporization_first_and_with_no_unit():
    data = table(["ΔHvap", "P"], 1000 * HEATS, PSAT)
    assert values(EOS_DEVIATION(data, "PR", TRUE))["max %"] < 1e-4


def test_beside_the_liquids_enthalpy_hvap_is_the_vapors():
    both = [[EOS_PROP("H", "T", T, "Q", Q, "PR", "propane") for T in TEMPERATURES] for Q in (0, 1)]
    with pytest.warns(EosWarning, match="reference state"):
        found = EOS_DEVIATION(table(["T", "Hliq", "Hvap"], TEMPERATURES, *both), "PR", "propane")
    assert values(found)["max %"] < 1e-9
