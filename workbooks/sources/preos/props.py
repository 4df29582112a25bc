"""H, U and S by Peng-Robinson, in three steps from a reference state."""

from kit import SILENCE, Panel, above, alert, first_of, one_of

from eosheet.plugin import R
from sources.preos.calls import AS_ON_PVT, ENERGY, ENTROPY, IS_KNOWN, VOLUME
from sources.preos.pvt import CP, constants

TAB, TITLE = "Props", "H, U and S by Peng-Robinson, from a reference state"

OTHERS = {"MW": "MW (g/mol)", "Vc": f"Vc ({VOLUME})"}
AT_REFERENCE = "reference_T,reference_P,Tc,Pc,w,reference_state"


def describe(page: Panel, curves: Panel) -> None:
    page.message(AS_ON_PVT)
    page.message("=left_over")
    page.note(
        "An equation of state gives only departures from the ideal gas. So H and S are found along "
        "a path: out of the reference state into the ideal gas, on to T and P, and into the fluid."
    )
    left, right = page.split(5, 6)
    choices(left)
    table = constants(left, {name: name for name in CP} | OTHERS)
    page.name("own_Cp", table["own"][: len(CP)])
    left.note("Later sheets need MW for units of mass, and Vc for BWRSG.")
    three_steps(right)
    low, high = (f'FLUID(real_fluid,"CpT{end}")' for end in ("min", "max"))
    holds = f'"holds from "&{low}&" to "&{high}&" K."'
    remarks = {
        "COUNT(own_Cp)>0": "Cp is used as you typed it, at every temperature.",
        "ISERROR(CpA)": SILENCE,
        f"OR(MIN(T,reference_T)<{low},MAX(T,reference_T)>{high})": alert(
            f'="Use the sheet Properties for this T, since this Cp "&{holds}'
        ),
    }
    page.message(first_of(remarks, f'="This Cp "&{holds}'), name="Cp_range")
    page.status(
        ["=PR_HDEP(T,P,Tc,Pc,w,phase)", f"=PR_HDEP({AT_REFERENCE})"],
        lines=1,
        only_if=f"AND({IS_KNOWN},ISERROR(H))",
    )
    page.note(
        "Only differences of H, U and S have a meaning, so any reference state will do if every "
        "state of a problem has the same one. The later sheets use this one too."
    )


def choices(panel: Panel) -> None:
    """Defines `reference`, as EOS_PROP takes it. The caller adds the coefficients of Cp."""
    panel.heading("Which root")
    panel.input("Phase", "phase", "stable", "", one_of(["stable", "liquid", "vapor"]))
    panel.heading("Reference state")
    states = one_of(["ideal", "stable", "liquid", "vapor"])
    first = panel.take(0).cell(0)
    panel.input("T", "reference_T", 298.15, "K", above(0))
    panel.input("P", "reference_P", 0.1, "MPa", above(0))
    panel.input("state", "reference_state", "ideal", "ideal gas, or a root", states)
    last = panel.input("zero", "reference_zero", "H", "H or U; S is zero too", one_of(["H", "U"]))
    panel.name("reference", first.through(last))
    panel.heading("The ideal gas's heat capacity")
    panel.note(f"Cp = CpA + CpB T + CpC T² + CpD T³ + CpE T⁴, in {ENTROPY}.")


def three_steps(panel: Panel) -> None:
    def at_reference(function: str, ideal: str) -> str:
        return f'=IF(reference_state="ideal",{ideal},{function}({AT_REFERENCE}))'

    def integrated(coefficients: list[str]) -> str:
        """The terms of ∫ (c1 + c2 T + …) dT."""
        first, *others = coefficients
        rest = (f"+{c}*(T^{n}-reference_T^{n})/{n}" for n, c in enumerate(others, 2))
        return f"{first}*(T-reference_T){''.join(rest)}"

    def energy(label: str, formula: str, name: str) -> None:
        panel.result(label, formula, ENERGY, "0.00", name=name)

    def entropy(label: str, formula: str, name: str) -> None:
        panel.result(label, formula, ENTROPY, "0.0000", name=name)

    panel.labels = 3
    panel.heading("At T and P")
    energy("Enthalpy, H", "=reference_H-reference_Hdep+ideal_dH+Hdep", "H")
    energy("Internal energy, U", "=H-P*phase_V", "U")
    entropy("Entropy, S", "=ideal_dS+Sdep-reference_Sdep", "S")
    panel.heading("1.  From the reference state to the ideal gas")
    volume = at_reference("PR_V", "gas_constant*reference_T/reference_P")
    panel.result("Volume there", volume, VOLUME, "0.000", name="reference_V")
    energy("Enthalpy there", '=IF(reference_zero="U",reference_P*reference_V,0)', "reference_H")
    energy("Enthalpy departure there", at_reference("PR_HDEP", "0"), "reference_Hdep")
    entropy("Entropy departure there", at_reference("PR_SDEP", "0"), "reference_Sdep")
    panel.heading("2.  As an ideal gas, to T and P")
    panel.result("Gas constant, R", R, ENTROPY, "0.000000", name="gas_constant")
    energy("ΔH = ∫ Cp dT", f"={integrated(CP)}", "ideal_dH")
    ideal_dS = f"=CpA*LN(T/reference_T)+{integrated(CP[1:])}-gas_constant*LN(P/reference_P)"
    entropy("ΔS = ∫ (Cp/T) dT − R ln(P/Pref)", ideal_dS, "ideal_dS")
    panel.heading("3.  From the ideal gas to the fluid")
    panel.result("Volume", "=PR_V(T,P,Tc,Pc,w,phase)", VOLUME, "0.000", name="phase_V")
    energy("Enthalpy departure", "=PR_HDEP(T,P,Tc,Pc,w,phase)", "Hdep")
    energy("Internal energy departure", "=Hdep-(P*phase_V-gas_constant*T)", "Udep")
    entropy("Entropy departure", "=PR_SDEP(T,P,Tc,Pc,w,phase)", "Sdep")
