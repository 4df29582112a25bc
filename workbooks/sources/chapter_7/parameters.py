"""Examples 7.7 to 7.9: where a model's parameters come from, and what they say of the molecule."""

from kit import Axis, Column, Line, Points, above, between

from published import elliott_lira
from sources.chapter_7.lesson import Lesson

CUBICS = {
    "VDW": "van der Waals",
    "RK": "Redlich-Kwong",
    "SRK": "Soave-Redlich-Kwong",
    "PR": "Peng-Robinson",
}
ROW = {"b": 6, "A": 7, "B": 8}  # of PR_CUBIC and its kin


def _at_critical_point(model: str, quantity: str) -> str:
    w = ",w#" if model in ("SRK", "PR") else ""
    return f"=INDEX({model}_CUBIC(Tc#,Pc#,Tc#,Pc#{w}),{ROW[quantity]},2)"


def _diameter_cubed(b: str) -> str:
    """In nm³ (Eq 7.28)."""
    return f"6*{b}*1E+21/(PI()*N_Avogadro)"


def example_7(ex: Lesson) -> None:
    """Example 7.7: matching the critical point."""
    page = ex.page
    page.note(
        "At the critical point the three roots merge, so the cubic must be (Z − Zc)³. For van der "
        "Waals, Z³ − (1 + B)Z² + AZ − AB = 0, that takes (1) 3Zc = 1 + Bc, (2) Ac = 3Zc² and "
        "(3) Ac·Bc = Zc³. Find Zc, Ac and Bc. They are the same for every fluid."
    )
    ex.fluid(page.split(5, 6)[0], "argon", elliott_lira.ARGON)
    match = 'EOS_MATCH("P = R*T/(V - b) - a/V^2",Tc#,Pc#)'
    with ex.solution(6, is_universal=True) as step:
        step("Bc", "Bc", _at_critical_point("VDW", "B"), "Slip 1, on the way to 1/8")
        step("Zc", "Zc", '=EOS_CONST("Zc","VDW",fluid#)', "3/8")
        step("Ac", "Ac", _at_critical_point("VDW", "A"), "27/64")
        step("a", "a (MPa·cm⁶/mol²)", "=Ac#*(R_gas*Tc#)^2/Pc#", "Eq 7.13", 1)
        step("a_matched", "a, by EOS_MATCH", f"=INDEX({match},1,2)", "Eq 7.27, for any equation", 1)
        step("b", "b (cm³/mol)", "=Bc#*R_gas*Tc#/Pc#", "Eq 7.13", 4)
        step("b_matched", "b, by EOS_MATCH", f"=INDEX({match},2,2)", "", 4)
        step("Ac_PR", "Ac of Peng-Robinson", _at_critical_point("PR", "A"), "As in Eq 7.16", 8)
        step("Bc_PR", "Bc of Peng-Robinson", _at_critical_point("PR", "B"), "", 8)
        Zc = '=EOS_CONST("Zc","PR",fluid#)'
        step("Zc_PR", "Zc of Peng-Robinson", Zc, "Most real fluids are below 0.3")
    ex.why(match)
    ex.slips(
        "After substituting, the right side reads Zc³(1 + Bc)/3. It should be Zc²(1 + Bc)/3, which "
        "gives the Bc = 1/8 that follows."
    )
    page.heading("Finding Zc by trial")
    numbers, picture = page.split(4, 7)
    ex.option(numbers, "Guess Zc", "guess", 0.36, "", between(0.334, 0.5))
    ex.result(numbers, "Bc, from (1)", "Bc_guess", "=3*guess#-1")
    ex.result(numbers, "Ac, from (2)", "Ac_guess", "=3*guess#^2")
    ex.result(numbers, "Zc, from (3)", "returned", "=(Ac_guess#*Bc_guess#)^(1/3)")
    numbers.note(
        "Try to get your guess back. Do not take the Zc that comes back as your next guess: it "
        "lands further from the answer each time. If it is below your guess, guess higher."
    )
    trials = ex.data(
        "trials",
        Column("Guess Zc", [round(0.34 + i / 200, 3) for i in range(15)], "0.000", key="Z"),
        Column("Zc, from (3)", "=(3*@Z^2*(3*@Z-1))^(1/3)", "0.0000", key="back"),
    )
    picture.chart(
        "The answer is where the guess comes back",
        Axis("Guess Zc", 0.34, 0.41, format="0.00"),
        Axis("Zc, from (3)", 0.15, 0.5, format="0.00"),
        Line("what comes back", trials["Z"], trials["back"]),
        Line("the guess itself", trials["Z"], trials["Z"], dash="dash"),
        Points("your guess", ex["guess"], ex["returned"], color=6, size=8),
        rows=30,
    )


def example_8(ex: Lesson) -> None:
    """Example 7.8: the size of a molecule."""
    page = ex.page
    page.note(
        "If Peng-Robinson's b is the volume of a mole of hard spheres, how wide is an argon atom?"
    )
    ex.fluid(page.split(5, 6)[0], "argon", elliott_lira.ARGON)
    with ex.solution(5) as step:
        b = _at_critical_point("PR", "b")
        step("b", "b (cm³/mol)", b, "The book goes on with the rounded value", 3)
        step("cube", "σ³ (nm³)", f"={_diameter_cubed('b#')}", "6b/(π·NA) (Eq 7.28)")
        step("sigma", "Diameter, σ (nm)", "=cube#^(1/3)", "", 4)
    ex.why("PR_CUBIC(Tc#,Pc#,Tc#,Pc#,w#)")
    page.heading("How much the answer depends on the model")
    page.note(
        "Van der Waals meant b as the volume that molecules deny to each other's centers, which "
        "in a thin gas is four times their own. Either way the size is only an estimate: "
        "Example 7.9 finds 0.32 nm for argon from the liquid's pressure."
    )
    meanings = {"their own volume": "@b", "four times that": "@b/4"}
    ex.table(
        page,
        Column("Model", list(CUBICS.values()), span=3, left=True),
        Column(
            "b (cm³/mol)", [_at_critical_point(m, "b") for m in CUBICS], "0.00", key="b", span=3
        ),
        *(
            Column(f"σ, if b is {meaning} (nm)", f"=({_diameter_cubed(b)})^(1/3)", "0.000", span=3)
            for meaning, b in meanings.items()
        ),
    )


def example_9(ex: Lesson) -> None:
    """Example 7.9: molecular parameters from liquid argon."""
    page = ex.page
    page.note(
        "At a fixed density, Z against 1000/T is nearly a straight line. Repulsion sets its height "
        "at infinite T, and attraction its slope. (a) Fit van der Waals to one density and "
        "(b) predict another. (c) Do both with the square-well equation of Example 7.11."
    )
    panels, uses = page.split(6, 6), {1: "fit", 2: "predict"}
    for i, (density, (y, x)) in enumerate(elliott_lira.ARGON_INTERCEPTS.items(), 1):
        panel = panels[i - 1]
        panel.heading(f"The line to {uses[i]}")
        ex.given(panel, "Density", f"density{i}", density, "g/cm³", above(0))
        ex.given(panel, "y-intercept", f"y{i}", y, "Z at 1000/T = 0", above(1))
        ex.given(panel, "x-intercept", f"x{i}", x, "1/K: 1000/T at Z = 0", above(0))
    ex.given(panels[0], "Molar mass", "MW", 39.9, "g/mol", above(0))
    compare = "Compare with the line to predict"
    with ex.solution() as step:
        step("eta", "(a) Packing fraction, η = bρ", "=1-1/y1#", "From Z0 = 1/(1 − η)")
        step(
            "b", "(a) b (cm³/mol)", "=eta#*MW#/density1#", "The book goes on with rounded values", 2
        )
        step("T", "(a) T at which Z = 0 (K)", "=1000/x1#", "", 1)
        step("a_over_bRT", "(a) a/(bRT) there", "=y1#/eta#", "From Z = Z0 − η·a/(bRT)", 3)
        step("a", "(a) a (kJ·cm³/mol²)", "=a_over_bRT#*b#*R_gas*T#/1000", "", 1)
        step("eta_2", "(b) η at the second density", "=b#*density2#/MW#")
        step("y_2", "(b) y-intercept", '=HS_Z(eta_2#,"VDW")', compare, 2)
        step("T_2", "(b) T at which Z = 0 (K)", "=1000*a#*eta_2#/(b#*R_gas*y_2#)", "", 1)
        step("x_2", "(b) x-intercept (1/K)", "=1000/T_2#", compare, 2)
        eta = "=(y1#-1)/(4+1.9*(y1#-1))"
        step("eta_sw", "(c) Packing fraction, η", eta, "From Z0 = 1 + 4η/(1 − 1.9η)")
        step("b_sw", "(c) b (cm³/mol)", "=eta_sw#*MW#/density1#", "", 2)
        step("sigma", "(c) Diameter, σ (nm)", f"=({_diameter_cubed('b_sw#')})^(1/3)", "Eq 7.28")
        beta, source = (
            "=y1#*(1-0.16*eta_sw#)/(15.7*eta_sw#)",
            "From Z = Z0 − 15.7η·(ε/kT)/(1 − 0.16η)",
        )
        step("beta_eps", "(c) ε/kT at which Z = 0", beta, source)
        step("epsk", "(c) Well depth, ε/k (K)", "=beta_eps#*T#", "", 1)
        step("eta_sw_2", "(c) η at the second density", "=b_sw#*density2#/MW#")
        step("y_sw_2", "(c) y-intercept", '=HS_Z(eta_sw_2#,"ESD")', f"Slip 1. {compare}", 2)
        beta = "=y_sw_2#*(1-0.16*eta_sw_2#)/(15.7*eta_sw_2#)"
        step("beta_eps_2", "(c) ε/kT at which Z = 0, at that density", beta)
        step("T_sw_2", "(c) T at which Z = 0 (K)", "=epsk#/beta_eps_2#", "", 1)
        step("x_sw_2", "(c) x-intercept (1/K)", "=1000/T_sw_2#", compare, 2)
    ex.why('HS_Z(eta_2#,"VDW")', 'HS_Z(eta_sw_2#,"ESD")')
    ex.slips(
        "At the second density, Z0 is written as 1 + 4η/(1 − η). The 4.5 beside it comes from the "
        "right form, 1 + 4η/(1 − 1.9η)."
    )
    lines = ex.data(
        "the lines",
        Column("1000/T (1/K)", [0.1, *range(1, 13)], key="x"),
        *(Column(f"Z, line to {use}", f"=y{i}#*(1-@x/x{i}#)", "0.000") for i, use in uses.items()),
        Column("Z, van der Waals", "=y_2#*(1-@x/x_2#)", "0.000"),
        Column("Z, square well", "=ESDSW_ZRHO(1000/@x,density2#/MW#,epsk#,10*sigma#)", "0.000"),
        key="lines",
    )
    page.chart(
        "Both models are fitted to the first line, and predict the second",
        Axis("1000/T (1/K)", 0, 12),
        Axis("Z", 0),
        Line("line to fit", lines[0], lines[1], color=7),
        Line("line to predict", lines[0], lines[2], color=6),
        Line("van der Waals", lines[0], lines[3], color=1, dash="dash"),
        Line("square well", lines[0], lines[4], color=0, dash="dash"),
        rows=27,
    )
