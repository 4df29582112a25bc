"""preos.xlsx against Elliott and Lira's printed sheet, and against thermo."""

from importlib.metadata import entry_points
from math import exp, log

import openpyxl
import pytest
import sources
from chemicals.rachford_rice import flash_inner_loop
from CoolProp.CoolProp import PropsSI
from kit import SILENCE
from kit.cells import ALERT
from pytest import approx
from sources.preos.any_model import MODELS
from thermo import (
    PR,
    PRMIX,
    RKMIX,
    SRK,
    SRKMIX,
    VDWMIX,
    CEOSGas,
    CEOSLiquid,
    ChemicalConstantsPackage,
    FlashVL,
    FlashVLN,
)

from eosheet.cli import main
from eosheet.engine.constants import R
from eosheet.functions import FLUID
from eosheet.recalc import recalculate
from published import elliott_lira
from support.stored import stored_values

FILE = sources.file("preos")
T, P = elliott_lira.ARGON_STATE
CP = 2.5 * R


def stored(name):
    return stored_values(FILE, name)


def by_label(name, column=0):
    header, *rows = stored(name)
    return {row[column]: dict(zip(header, row, strict=True)) for row in rows}


def argon(T, P=None):
    """thermo's state, saturated if there is no P."""
    Tc, Pc, w = elliott_lira.ARGON
    state = PR(Tc=Tc, Pc=Pc * 1e6, omega=w, T=T, P=(P or 1) * 1e6)
    return state if P else state.to(T=T, P=state.Psat(T, polish=True))


def totals(state, phase):
    """V, H, U and S, from the ideal gas at 298.15 K and 0.1 MPa."""
    V = getattr(state, f"V_{phase}")
    H = CP * (state.T - 298.15) + getattr(state, f"H_dep_{phase}")
    S = CP * log(state.T / 298.15) - R * log(state.P / 1e5) + getattr(state, f"S_dep_{phase}")
    return {"V": V * 1e6, "H": H, "U": H - state.P * V, "S": S}


def independent(T, P, Q):
    if isinstance(Q, str):
        state = argon(T, P)
        return totals(state, state.more_stable_phase)
    state = argon(T)
    assert state.P == approx(P * 1e6)
    liquid, vapor = totals(state, "l"), totals(state, "g")
    return {name: (1 - Q) * liquid[name] + Q * vapor[name] for name in liquid}


def test_the_readmes_command_prints_example_7_4(capsys):
    assert main(["recalc", str(FILE), "--show", "roots", "--strict"]) == 0
    out, err = capsys.readouterr()
    header, vapor, middle, liquid = (line.split() for line in out.splitlines())
    assert header[:2] == ["Z", "V"]
    assert [row[-1] for row in (vapor, middle, liquid)] == ["stable", "unstable", "metastable"]
    for row, printed in zip((vapor, liquid), elliott_lira.ARGON_ROOTS.values(), strict=True):
        assert list(map(float, row[:4])) == approx(printed, rel=2e-5)
    assert "warning" not in err


def test_it_opens_on_plain_calls_of_peng_robinson():
    sheet = openpyxl.load_workbook(FILE).active
    formulas = {cell for row in sheet.values for cell in row}
    assert {"=PR_Z(T,P,Tc,Pc,w)", '=PR_FUG(T,P,Tc,Pc,w,"liquid")', "=PR_PSAT(T,Tc,Pc,w)"} < formulas
    state, rows = argon(T, P), by_label("roots_PR")
    for title, phase in {"stable root": "g", "vapor root": "g", "liquid root": "l"}.items():
        scales = {"Z": 1, "V": 1e6, "fugacity": 1e-6, "H_dep": 1, "S_dep": 1}
        expected = [getattr(state, f"{name}_{phase}") * scale for name, scale in scales.items()]
        assert [row[title] for row in rows.values()] == approx(expected)
    assert {name: stored(name) for name in "HUS"} == approx(
        {name: totals(state, "g")[name] for name in "HUS"}
    )


def test_the_real_fluid_beside_it_is_coolprops():
    volumes = by_label("roots_PR")["V (cm³/mol)"]
    for title, phase in {"real vapor": "gas", "real liquid": "liquid"}.items():
        density = PropsSI("Dmolar", f"T|{phase}", T, "P", P * 1e6, "Argon")
        assert volumes[title] == approx(1e6 / density) == by_label("properties", 1)["V"][title]


def test_the_stored_roots_and_saturation():
    _, vapor, _, liquid = stored("roots")
    state = argon(T, P)
    assert vapor[:3] == approx([state.Z_g, state.V_g * 1e6, state.fugacity_g / 1e6])
    assert liquid[3:5] == approx([state.H_dep_l, state.S_dep_l])
    assert stored("fugacity_ratio") == approx(state.fugacity_g / state.fugacity_l)
    assert stored("Psat") * 1e6 == approx(argon(T).P) == stored("search_steps")[5][1] * 1e6
    assert argon(stored("Tsat")).P == approx(P * 1e6)
    assert by_label("saturated_at_T")["H (J/mol)"]["difference"] == approx(state.Hvap(T))


def test_the_hand_calculation_is_the_books():
    printed = {"Tr": 0.699801, "Pr": 0.101266, "κ": 0.368467, "α": 1.124086, "a": 165184.2}
    printed |= {"b": 19.92796, "A": 0.10628, "B": 0.011258, "a2": -0.988742, "a1": 0.083385}
    printed |= {"a0": -0.001068, "p": -0.242486, "q": -0.045187, "D": -1.76e-5}
    values = {symbol: row["value"] for symbol, row in by_label("hand_calculation").items()}
    assert values == approx(printed, rel=2e-5, abs=6e-7)
    x, Z, _, checks = zip(*stored("roots_by_hand")[1:], strict=True)
    assert x == approx([0.567542, -0.253642, -0.3139], abs=1e-6)
    assert Z == approx([0.897123, 0.075938, 0.015681], abs=1e-6)
    assert set(checks) == {"the same as on Any model"}


def test_the_properties_and_the_path_to_them():
    rows = by_label("properties", 1)

    def column(title, names="VHUS"):
        return {name: rows[name][title] for name in names}

    assert column("vapor root") == column("stable root") == approx(totals(argon(T, P), "g"))
    assert column("liquid root") == approx(totals(argon(T, P), "l"))
    assert rows["Cp"]["liquid root"] == approx(CP + argon(T, P).Cp_dep_l)
    second = column("second state", "TPQ")
    assert column("second state") == approx(independent(**second))
    assert rows["H"]["second state"] == approx(stored("second_value"))
    assert stored("derivatives")[1][2] * 1e6 == approx(argon(T, P).dP_dT_g)
    for name, (*steps, total) in zip(
        "HUS", [*zip(*stored("path")[1:], strict=True)][1:], strict=True
    ):
        assert sum(steps) == approx(total) == rows[name]["stable root"]


def test_each_process_conserves_what_it_should():
    def states(name):
        for _, T, P, V, H, S, Q, _ in stored(name)[1:]:
            found = independent(T, P, Q)
            assert [V, H, S] == approx([found[each] for each in "VHS"])
            yield found

    inlet, outlet = states("valve")
    assert outlet["H"] == approx(inlet["H"])
    inlet, outlet, reversible = states("compressor")
    assert reversible["S"] == approx(inlet["S"])
    least = reversible["H"] - inlet["H"]
    assert outlet["H"] - inlet["H"] == approx(least / stored("efficiency")) == stored("work")
    start, end = states("tank")
    assert [end["V"], end["U"]] == approx([start["V"], start["U"] + stored("heat")])
    assert stored("tank")[-1][-1] == "two-phase"


def flasher(names, kijs=None):
    Tcs, Pcs, ws, MWs = ([FLUID(name, c) for name in names] for c in ("Tc", "Pc [Pa]", "w", "MW"))
    known = {"Tcs": Tcs, "Pcs": Pcs, "omegas": ws}
    gas, liquid = (phase(PRMIX, known | {"kijs": kijs}) for phase in (CEOSGas, CEOSLiquid))
    return FlashVL(ChemicalConstantsPackage(MWs=MWs, **known), None, gas=gas, liquid=liquid)


def test_the_mixture():
    peer, feed = flasher(["methane", "ethane", "propane"]), [0.3, 0.3, 0.4]
    split = peer.flash(T=250, P=2e6, zs=feed)
    _, vapor, liquid, third = zip(*stored("flash")[1:6], strict=True)
    assert vapor == approx([split.VF, split.gas.V() * 1e6, *split.gas.zs], rel=1e-5)
    assert liquid[2:] == approx(split.liquid0.zs, rel=1e-5)
    assert set(third) == {SILENCE}
    assert stored("VF") == approx(split.VF, rel=1e-5)
    for row, y, x in zip(stored("compositions")[1:], split.gas.zs, split.liquid0.zs, strict=False):
        assert row[-3:] == approx([y, x, y / x], rel=1e-5)
    points = [peer.flash(T=250, VF=VF, zs=feed).P / 1e6 for VF in (0, 1)]
    points += [peer.flash(P=2e6, VF=VF, zs=feed).T for VF in (0, 1)]
    assert stored("bubble_and_dew")[1][1:] == approx(points)
    bubble, drop = (peer.flash(T=250, VF=VF, zs=feed) for VF in (0, 1))
    methane = [bubble.gas.zs[0], drop.liquid0.zs[0]]
    assert stored("bubble_and_dew")[2][1:3] == approx(methane, rel=1e-5)
    phis = [row[2] for row in stored("one_phase")[5:8]]
    assert phis == approx(peer.liquid.to(T=250, P=2e6, zs=feed).phis())


def test_the_mixtures_valve_and_cricondentherm():
    names, feed = ["methane", "ethane", "propane"], [0.3, 0.3, 0.4]
    peer, T = flasher(names), stored("mixture_outlet_T")
    inlet, outlet = peer.flash(T=300, P=10e6, zs=feed), peer.flash(T=T, P=1e6, zs=feed)
    ideal = sum(
        z * FLUID(name, f"Cp{letter}") * (300**n - T**n) / n
        for name, z in zip(names, feed, strict=True)
        for n, letter in enumerate("ABCDE", 1)
    )
    departure = sum(
        beta * each.H_dep() for beta, each in zip(outlet.betas, outlet.phases, strict=True)
    )
    assert inlet.phases[0].H_dep() + ideal == approx(departure, rel=1e-5)
    assert stored("mixture_outlet_Q") == approx(outlet.VF, rel=1e-5)
    _, T, P = stored("landmarks")[2]
    assert [peer.flash(T=T + dT, P=P * 1e6, zs=feed).phase_count for dT in (-0.1, 0.1)] == [2, 1]


def test_a_cold_feed_reads_as_all_liquid():
    result = recalculate(FILE.read_bytes(), {"mixture_T": 180, "draw_diagrams": "off"})
    assert (result["mixture_phase"], result["VF"]) == ("liquid", 0)
    assert result.rows("compositions")[1][-3:] == [SILENCE, approx(0.3), SILENCE]


def test_water_makes_a_third_phase():
    inputs = {"component_4": "water", "amount_4": 0.2, "mixture_T": 280, "draw_diagrams": "off"}
    shares = recalculate(FILE.read_bytes(), inputs).rows("flash")[1][2:]
    peer = flasher(["methane", "ethane", "propane", "water"])
    peer = FlashVLN(peer.constants, None, gas=peer.gas, liquids=[peer.liquid] * 2)
    split = peer.flash(T=280, P=2e6, zs=[z / 1.2 for z in (0.3, 0.3, 0.4, 0.2)])
    assert sorted(shares) == approx(sorted(split.betas), rel=1e-4)


def test_own_constants_above_the_critical_point_and_a_fourth_component():
    """Example 7.5(b)."""
    inputs = dict(zip(("Tc", "Pc", "w"), elliott_lira.CARBON_DIOXIDE, strict=True))
    inputs |= {"T": 310, "P": 7.5, "component_4": "n-butane", "amount_4": 1, "k_14": 0.05}
    result = recalculate(FILE.read_bytes(), inputs)
    _, root, *others = result.rows("roots")
    assert root[0] == approx(0.492, abs=5e-4) == result.rows("roots_by_hand")[1][1]
    assert others == [[SILENCE] * 6] * 2
    assert "one root" in result["verdict"]
    assert result["Psat"].code == result["Psat_PR"].code == "#NUM!"
    assert "far from that of argon" in result["left_over"]

    kijs = [[0.05 * ({i, j} == {0, 3}) for j in range(4)] for i in range(4)]
    peer = flasher(["methane", "ethane", "propane", "n-butane"], kijs)
    bubble = peer.flash(T=250, VF=0, zs=[0.15, 0.15, 0.2, 0.5])
    assert result.rows("bubble_and_dew")[1][2] * 1e6 == approx(bubble.P)


def changed(**inputs):
    return recalculate(FILE.read_bytes(), {"draw_diagrams": "off", **inputs})


def test_own_constants_keep_the_named_fluids_Cp():
    own = {"own_Tc": 369.8, "own_Pc": 4.249, "own_w": 0.152}
    own |= {"compressor_T": 300, "compressor_P": 0.1, "compressor_outlet_P": 0.5}
    assert changed(**own)["left_over"].startswith(f"{ALERT}Your Tc or Pc is far from that of argon")
    result = changed(**own, fluid_name="propane", T=300, P=0.1)
    assert result["left_over"] == SILENCE
    assert result["Z"] == approx(PR(Tc=369.8, Pc=4.249e6, omega=0.152, T=300, P=1e5).Z_g)
    assert result["Z"] == result.rows("roots")[1][0]
    entropy = PropsSI("S", "T", 300, "P", 1e5, "Propane")
    real = PropsSI("T", "P", 5e5, "S", entropy, "Propane")
    assert result.rows("compressor")[3][1] == approx(real, abs=0.3)


def test_a_fluid_outside_the_table_warns_until_it_has_all_its_constants():
    assert "propane" in changed(fluid_name="propanee")["left_over"].replace("propanee", "")
    own = {"fluid_name": "goo", "own_Tc": 150.9, "own_Pc": 4.898, "own_w": -0.004}
    assert "need its Cp" in changed(**own)["left_over"]
    result = changed(**own, own_CpA=CP)
    assert result["left_over"] == SILENCE
    assert result["H"] == approx(totals(argon(T, P), "g")["H"]) == result.rows("path")[-1][6]


def test_a_Cp_that_is_left_from_another_fluid_is_a_warning():
    assert "Your Cp is far" in changed(fluid_name="propane", own_CpA=CP)["left_over"]


@pytest.mark.parametrize(
    ("model", "peer"), [("PR", PRMIX), ("SRK", SRKMIX), ("RK", RKMIX), ("VDW", VDWMIX)]
)
def test_a_round_of_the_flash_by_hand_is_thermos(model, peer):
    names, z = ["methane", "ethane", "propane"], [0.3, 0.3, 0.4]
    k13 = 0 if model == "VDW" else 0.05  # thermo's φ for van der Waals is for kij = 0
    result = changed(model=model, start_from="Wilson", k_13=k13)
    Tcs, Pcs, ws = ([FLUID(name, c) for name in names] for c in ("Tc", "Pc [Pa]", "w"))
    K = [
        Pc / 2e6 * exp(5.373 * (1 + w) * (1 - Tc / 250))
        for Tc, Pc, w in zip(Tcs, Pcs, ws, strict=True)
    ]
    VF, x, y = flash_inner_loop(z, K)
    assert result["hand_VF"] == approx(VF)
    kijs = [[k13 * ({i, j} == {0, 2}) for j in range(3)] for i in range(3)]
    liquid, vapor = (
        peer(Tcs=Tcs, Pcs=Pcs, omegas=ws, kijs=kijs, T=250, P=2e6, zs=each) for each in (x, y)
    )
    assert result.rows("aij")[1][9] == approx(1e6 * liquid.a_alpha_ijs[0][2])
    phis = [getattr(liquid, "phis_l", None) or liquid.phis_g, vapor.phis_g]
    for row, l, g in zip(result.rows("hand_fugacities")[1:], *phis, strict=False):  # noqa: E741
        assert row[2:7] == approx([l, l, g, g, l / g])
    assert "differ" in result["hand_verdict"]


def test_the_flash_by_hand_stays_at_the_flashs_K():
    split = flasher(["methane", "ethane", "propane"]).flash(T=250, P=2e6, zs=[0.3, 0.3, 0.4])
    assert stored("hand_VF") == approx(split.VF, rel=1e-5)
    assert stored("hand_verdict").startswith("The new K are the old ones")
    result = changed(blank_kij="published", component_2="CO2")
    assert result.rows("aij")[1][3] > 0.05
    assert result["hand_verdict"] == stored("hand_verdict")


def test_ethanol_and_water_have_their_azeotrope():
    """Kamihama et al. (2012) measured it at x = 0.895 and 351.3 K."""
    assert stored("azeotrope_x") == approx(0.895, abs=0.002)
    assert stored("azeotrope_T") == approx(351.3, abs=1)
    feed = {"component_1": "ethanol", "component_2": "water", "component_3": None, "amount_3": None}
    feed |= {"mixture_T": 351, "mixture_P": 0.1}
    result = changed(**feed, binary_model="PR")
    assert "PRWS" in result["polar_pair"]
    assert result["azeotrope_status"].startswith(ALERT)
    assert "two liquids" in result["two_liquids"]
    over_two_liquids = result.rows("binary_table")[8][3]
    assert result["azeotrope_x"] == approx(over_two_liquids, abs=1e-3)
    result = changed(
        **feed,
        model="PRWS",
        draw_diagrams="on",
        binary_1="ethane",
        binary_2="propane",
        binary_model="PR",
    )
    assert result["polar_pair"] == SILENCE
    _, x, *_ = max(row[:3] for row in result.rows("first_pair_diagram")[1:])
    assert x == approx(0.895, abs=0.02)
    assert result["azeotrope_x"] == SILENCE


def test_the_drop_downs_and_the_reference_state():
    inputs = {"model": "SRK", "fluid_name": "water", "T": 300, "P": 30}
    inputs |= {"reference_T": 300, "reference_P": 30, "reference_state": "liquid"}
    result = recalculate(FILE.read_bytes(), inputs | {"reference_zero": "U"})
    Tc, Pc, w = (FLUID("water", name) for name in ("Tc", "Pc [Pa]", "w"))
    water = SRK(Tc=Tc, Pc=Pc, omega=w, T=300, P=30e6)
    assert result.rows("roots")[1][0] == approx(water.Z_l) == result.rows("roots_by_hand")[1][1]
    H, U, S = (cell for cell in result.rows("path")[-1] if isinstance(cell, float))
    assert [H, U, S] == approx([30e6 * water.V_l, 0, 0], abs=1e-6)


def test_the_drop_down_offers_every_built_in_model():
    plugins = [each.load() for each in entry_points(group="eosheet") if each.dist.name == "eosheet"]
    models = [model for each in plugins for model in getattr(each, "eosheet_models", list)()]
    assert sorted(MODELS) == sorted(model.name for model in models)
