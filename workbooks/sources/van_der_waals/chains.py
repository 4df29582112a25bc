"""Sandler's Figure 6."""

from typing import NamedTuple

from kit import Axis, Book, Column, Line, Panel, Spill, Table, between, one_of

from eosheet.plugin import R
from eosheet_models.sandler import CSPHCT, SPHCT
from published import abraham

POINTS, CHART_ROWS = 60, 17
BLACK = 6
FLUIDS = '{"methane","n-hexadecane"}'
DILUTE = 0.1  # the mole fraction up to which Henry's law is drawn


class Side(NamedTuple):
    """The names of one model's inputs, and its choices."""

    model: str
    kij: str
    label: str
    choices: tuple[str, ...]

    @property
    def system(self) -> str:
        return f"{self.model},{FLUIDS},{self.kij}"


SIDES = (
    Side("chain_model", "chain_kij", "Chain model", ("SPHCT", "CSPHCT")),
    Side("cubic_model", "cubic_kij", "Cubic model", ("SRK", "PR")),
)


def add(book: Book, numbers: Panel) -> None:
    page = book.sheet(
        "Chains",
        "Methane dissolved in hexadecane (Figure 6)",
        "A chain is a lattice gas whose free volume and attraction count c times over (Eqs 20 to "
        "22). The paper gives neither parameters nor a mixing rule for it, so both are "
        "eosheet's own, and these curves are not the paper's. Its measured bubble points are only "
        "drawn, so they are missing here.",
    )
    page.gap()
    page.input("Temperature", "T_mix", 300, "K", between(290, 800))
    labels = []
    for panel, side in zip(page.split(6, 6), SIDES, strict=True):
        panel.labels = page.labels
        labels.append(
            panel.input(side.label, side.model, side.choices[0], "", one_of(side.choices))
        )
        panel.input("Its kij", side.kij, 0, "0 is a prediction", between(-0.5, 0.5))
    left, right = page.split(6, 6)
    page.gap(CHART_ROWS)
    calls = [f"=MIX_PXY(T_mix,{side.system},{POINTS})" for side in SIDES]
    page.status(calls, lines=1)
    henry = _henry(page)
    _parameters(page)
    numbers.heading("Chains")
    curves = [
        _curve(panel, call, side)
        for panel, call, side in zip(numbers.split(5, 5), calls, SIDES, strict=True)
    ]
    bubbles = [Line(labels[i], curve["x"], curve["P"], i) for i, curve in enumerate(curves)]
    dews = [Line(None, curve["y"], curve["P"], i, dash="dash") for i, curve in enumerate(curves)]
    fraction = "mole fraction of methane"
    left.chart(
        "Figure 6: bubble points, and dew points dashed",
        Axis(fraction, 0, 1, step=0.2, format="0.0"),
        Axis("P (MPa)", 0),
        *bubbles,
        *dews,
        rows=CHART_ROWS,
    )
    right.chart(
        "The dilute end",
        Axis(fraction, 0, 0.2, step=0.05, format="0.00"),
        Axis("P (MPa)", 0, 5),
        *bubbles,
        Line("Henry's law, measured at 25 °C", henry["x"], henry["P"], BLACK, dash="round_dot"),
        rows=CHART_ROWS,
    )


def _henry(page: Panel) -> Table:
    page.heading("One measurement: Henry's constant at 25 °C")
    left, right = page.split(6, 5)
    left.labels = 3
    left.result(
        "log10 of the partition coefficient",
        abraham.LOG_PARTITION,
        "Abraham et al. (1994)",
        name="log_L",
    )
    left.result("Hexadecane's volume", abraham.SOLVENT_VOLUME, "cm³/mol; Perry", name="V_solvent")
    measured = f"={R}*{abraham.T}/(V_solvent*10^log_L)"
    left.result("Henry's constant, measured", measured, "MPa", "0.0", name="henry")
    for side in SIDES:
        calculated = f'=0.1*MIX_PROP("phi(1)","T",{abraham.T},"P",0.1,{{0,1}},{side.system})'
        left.result(f'="by "&{side.model}', calculated, "MPa", "0.0", name=f"henry_{side.model}")
    line = right.table(
        Column("x methane", [0, DILUTE], key="x"),
        Column("P (MPa)", "=henry*@x", "0.00", key="P"),
    )
    page.note(
        "Henry's constant is the slope of methane's fugacity at infinite dilution. The paper finds "
        "SPHCT closer to the measurements than SRK. With these parameters and kij = 0, the reverse "
        "is true at this end of the curve."
    )
    return line


def _parameters(page: Panel) -> None:
    page.heading("The chain models' parameters")
    left, right = page.split(6, 5)
    rows = [
        (model.name, fluid, *(constants[key] for key in ("c", "epsk", "sigma")))
        for model in (SPHCT, CSPHCT)
        for fluid, constants in model.fluids.items()
    ]
    models, fluids, c, epsk, sigma = zip(*rows, strict=True)
    left.table(
        Column("model", models, left=True),
        Column("fluid", fluids, span=2, left=True),
        Column("c", c, "0.0000"),
        Column("ε/k (K)", epsk),
        Column("σ (Å)", sigma),
    )
    right.note(
        "They were fitted to each pure fluid's vapor pressure and liquid density, and to no "
        "mixture. σ³ stands for the whole chain. In a mixture c and σ³ are averaged over the mole "
        "fractions, and the attraction cσ³(exp(ε/2kT) − 1) mixes as a cubic equation's a does."
    )


def _curve(panel: Panel, call: str, side: Side) -> Table:
    panel.result(side.label, f"={side.model}")
    return panel.table(
        Spill(
            call,
            Column("P (MPa)", format="0.000", key="P"),
            Column("x methane", format="0.0000", key="x"),
            Column("y methane", format="0.0000", key="y"),
            Column("liquid V (cm³/mol)", format="0.0"),
            Column("vapor V (cm³/mol)", format="0.0"),
        ),
        rows=POINTS,
        name=f"{side.model}_curve",
    )
