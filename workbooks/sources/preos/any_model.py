"""The choice of model, and its roots beside the real fluid."""

from kit import ANY_SIZE, Axis, Column, Line, Panel, Points, Ref, Spill, one_of, why

from sources.preos import props, pvt
from sources.preos.calls import AS_ON_PVT, AT_STATE, MODEL, REAL, prop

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
    page.message("=left_over")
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
    names = ["", "", "Psat", "Tsat", "fugacity_ratio"]
    panel.table(
        Column("", labels, span=3, left=True),
        Column("model", column(MODEL), formats=formats, key="model", names=names),
        Column("real", column(REAL), formats=formats, key="real"),
        Column("error", "=@model/@real-1", "0.00%"),
    )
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

    def is_own(name: str) -> str:
        listed = f'FLUID(real_fluid,"{name}")'
        return f'IF(ISNUMBER({name}),IF({why(listed)}="OK",{name}<>{listed},TRUE),FALSE)'

    page.gap()
    page.note(
        "In a formula, the name constants stands for these rows. They hold the fluid's name, and "
        "those constants of PVT and Props that are not the fluid table's. HEOS and GERG take none."
    )
    tests = {name: is_own(name) for name in [*pvt.CRITICAL, *props.OTHERS]}
    tests |= dict.fromkeys(pvt.CP, f"OR(COUNT(own_Cp)>0,{is_own('CpA')})")
    values = {
        name: f'=IF(OR(model="HEOS",model="GERG"),"",IF({test},{name},""))'
        for name, test in tests.items()
    }
    corner = page.take(0)
    cells = [
        Ref(corner.sheet, corner.row + 1, corner.column + j) for j in range(1, len(values) + 1)
    ]
    has_own = f"COUNT({cells[0].through(cells[-1])})>0"
    page.table(
        Column(f'=IF({has_own},"name",real_fluid)', [f'=IF({has_own},real_fluid,"")']),
        *(
            Column(f'=IF({cell}="","","{name}")', [value])
            for cell, (name, value) in zip(cells, values.items(), strict=True)
        ),
        name="constants",
    )
