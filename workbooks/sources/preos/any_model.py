"""The choice of model, and its roots beside the real fluid."""

from kit import ANY_SIZE, Axis, Column, Line, Panel, Points, Spill, one_of

from sources.preos import props, pvt
from sources.preos.calls import AS_ON_PVT, AT_STATE, IS_OWN, MODEL, REAL, prop

TAB, TITLE = "Any model", "Every root by any model"

MODELS = (
    *("PR", "SRK", "RK", "VDW", "LK", "VIRIAL", "IDEAL", "WIDOM", "BWRSG", "BWR", "BWRS", "MBWR"),
    *("HEOS", "GERG", "PRWS", "CSLJ", "GMS", "VSLJ", "VSEMP", "NICOLAS", "JZG", "KN"),
    *("LATTICE", "CLATTICE", "SPHCT", "CSPHCT", "ESDSW", "PCSAFT", "STUDENT"),
)
ROOTS = f"EOS_ROOTS(T,P,{MODEL})"
REDUCED_P = [0.001, *(n / 50 for n in range(1, 10)), *(n / 10 for n in range(2, 15)), 1.6, 1.8, 2]


def describe(page: Panel, curves: Panel) -> None:
    page.message(AS_ON_PVT)
    page.heading("The model, for this sheet and all that follow")
    left, right = page.split(4, 8)
    left.labels = 1
    models = one_of(MODELS, or_else="A plugin's model or a typed equation will do too.")
    left.input("Model", "model", "PR", "", models, span=2)
    listed = "VLOOKUP(model,EOS_MODELS(),2,FALSE)"
    title = f'=IF(ISNUMBER(FIND("=",model)),"Your equation",IF(ISNA({listed}),model,{listed}))'
    right.message(title, name="model_title")
    left, right = page.split(6, 6)
    roots(left)
    saturation(left)
    right.gap(2)
    chart(right, curves)
    constants(page)


def roots(panel: Panel) -> None:
    panel.heading("Roots")
    panel.result("How many", f"=ROWS({ROOTS})", "", "0", name="root_count")
    columns = [Column(title, format=shown) for title, shown in pvt.PROPERTIES.values()]
    panel.table(
        Spill(f"={ROOTS}", *columns, Column("stability"), varies="root_count", in_place=True),
        rows=3,
        name="roots",
    )
    phase = prop("phase", AT_STATE)
    verdict = (
        f'=IF(root_count>1,"The "&{phase}&" is stable: it has the lowest fugacity.",'
        f'"There is one root here, and it is "&{phase}&".")'
    )
    panel.status(f"={ROOTS}", ok=verdict, name="verdict")


def saturation(panel: Panel) -> None:
    book = panel.sheet.book
    panel.heading("Beside the real fluid")

    def column(fluid: str) -> list[str]:
        vapor, liquid = (f'"{phase}"' for phase in pvt.PHASES)
        return [
            *(f"={prop('V', AT_STATE, fluid, phase)}" for phase in (vapor, liquid)),
            "=" + prop("P", '"T",T,"Q",0', fluid),
            "=" + prop("T", '"P",P,"Q",0', fluid),
            f"={prop('fug', AT_STATE, fluid, vapor)}/{prop('fug', AT_STATE, fluid, liquid)}",
        ]

    labels = [f"V of the {phase} (cm³/mol)" for phase in pvt.PHASES]
    labels += ["Vapor pressure at T (MPa)", "Boiling point at P (K)", "Fugacity, vapor over liquid"]
    formats = ["0.000", "0.000", ANY_SIZE, "0.000", "0.00000"]
    table = panel.table(
        Column("", labels, span=3, left=True),
        Column("model", column(MODEL), formats=formats, key="model"),
        Column("real", column(REAL), formats=formats, key="real"),
        Column("error", "=@model/@real-1", "0.00%"),
    )
    for i, name in enumerate(("Psat", "Tsat", "fugacity_ratio"), 2):
        book.name(name, table["model"][i])
    panel.status(column(MODEL)[:2], lead="The volumes:")
    panel.status(column(MODEL)[2:4], lead="Saturation:")
    panel.status(column(REAL)[:4], lead="The real fluid:")


def chart(panel: Panel, curves: Panel) -> None:
    curves.heading("Z at T, by the model and for the real fluid")
    at_P = '"T",T,"P",@P'
    table = curves.table(
        Column("P/Pc", REDUCED_P, "0.000", key="Pr"),
        Column("P (MPa)", "=@Pr*Pc", "0.0000", key="P"),
        Column("model", f"={prop('Z', at_P)}", "0.00000"),
        Column("real", f"={prop('Z', at_P, REAL)}", "0.00000"),
    )
    panel.chart(
        "Z of the stable phase at T",
        Axis("P (MPa)", 0),
        Axis("Z", 0, format="0.0"),
        Line("model", table["P"], table["model"]),
        Points("real fluid", table["P"], table["real"], size=5),
        rows=24,
    )


def constants(page: Panel) -> None:
    """A name must stay a name, so that a model with its own table of fluids can look it up."""
    names = [*pvt.CRITICAL, *props.OTHERS, *props.CP]
    page.gap()
    page.note(
        "In a formula, the name constants stands for these rows. They hold the fluid's name, or "
        "else your own constants from PVT and Props."
    )
    labels = [f'=IF({IS_OWN},"{name}","")' for name in names]
    labels[0] = f'=IF({IS_OWN},"Tc",fluid_name)'
    page.table(
        *(
            Column(label, [f'=IF({IS_OWN},{name},"")'])
            for label, name in zip(labels, names, strict=True)
        ),
        name="constants",
    )
