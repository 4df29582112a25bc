"""The sheet Check of a standalone workbook: a row for each thing that its formulas ask of Excel."""

from kit.book import StandaloneBook
from kit.inputs import any_number, any_text
from kit.panel import Panel
from kit.tables import Column

ARGON, CO2 = "150.9,4.898,-0.004", "304.2,7.382,0.228"
# From tests/reference/: 40-digit solutions of the published equations, or else the thermo library.
Z, V, HDEP, METHANE_Z = 0.5158098183244, 513.9735158776, -2531.275028251, 0.976114229668
H = round(HDEP + 37 * (440.12 - 298.15), 9)  # with a constant Cp of 37 J/(mol K)
COMPONENTS = {
    "Tc": [190.6, 369.8, 469.7],
    "Pc": [4.604, 4.249, 3.369],
    "w": [0.011, 0.152, 0.249],
    "x": [0.2, 0.3, 0.5],
    "kij, 1": [None, 0.01, 0.03],
    "2": [None, None, 0.02],
    "3": [None, None, None],
}


def rows(T: str, P: str, spilled: str) -> dict[str, tuple[str, float]]:
    """For what each row tries, its formula and the known value. T and P are addresses."""
    labelled = '"Tc=304.2; Pc=7.382; w=0.228; CpA=37"'
    mixture = '320,8,check_x,"PR",check_fluids,check_kij'
    return {
        "numbers": (f"PR_Z(180.19,12.826,{ARGON})", Z),
        "references to cells": (f"PR_Z({T},{P},{ARGON})", Z),
        "a named cell": (f"PR_Z(check_T,12.826,{ARGON})", Z),
        "ranges": (f"INDEX(PR_V(check_Ts,check_Ps,{ARGON}),2,1)", V),
        "an array": (f"INDEX(PR_V({{300,125.12}},1.5541,{ARGON}),1,2)", V),
        "a result that spills": (spilled, V),
        "numbers as text": (f'PR_Z(" 300 ","1,5",{ARGON},"Vapour")', 0.9870321608908),
        "a fluid's name": ('PR_Z(350,2,"methane")', METHANE_Z),
        "a name in a cell": ("PR_Z(350,2,check_fluid)", METHANE_Z),
        "blank cells": ('PR_Z(350,2,"CH4",check_blank,check_blank)', METHANE_Z),
        "skipped arguments": ('PR_Z(350,2,"CH4",,,"vapor")', METHANE_Z),
        "a phase after a name": ('PR_Z(350,2,"CH4","vapor")', METHANE_Z),
        "the fluid table": ('FLUID("CH4","Tc")', 190.564),
        "an error for no state": (f"ERROR.TYPE(PR_PSAT(350,{CO2}))", 6),
        "a chosen root": (f'PR_FUG(125.12,1.5541,{ARGON},"liquid")', 1.286146074168),
        "a table of roots": (f"INDEX(PR_ROOTS(125.12,1.5541,{ARGON}),1,2)", V),
        "departures": (f"PR_SDEP(440.12,11.986,{CO2})", -4.439926733484),
        "saturation": (f"INDEX(PR_SAT(241.99,{CO2}),1,4)", 13641.57294827),
        "a search": (f"PR_TSAT(1.35180407483,{CO2})", 241.99),
        "a search in a search": (f'EOS_PROP("T","P",11.986,"H",{H},"PR",{labelled})', 440.12),
        "labels in a range": ('EOS_PROP("H","T",440.12,"P",11.986,"PR",check_labels)', H),
        "units": ('EOS_PROP("Z","T (°C)",76.85,"P [bar]",20,"PR","CH4")', METHANE_Z),
        "a reference state": ('EOS_PROP("H [kJ/kg]","T",273.15,"Q",0,"PR","CO2",,"IIR")', 200),
        "a matrix with blanks": (f"INDEX(MIX_PHI({mixture}),1,2)", 0.2098426703959),
        "a model that is no cubic": ("INDEX(CSLJ_CRIT(),1,2)", 0.1468636099303),
        "an integral": ("LJ_B2(2.0045)", -0.6239680100663),
    }


def describe_check(book: StandaloneBook) -> None:
    page = book.sheet("Check", "Does this program calculate the formulas correctly?")
    tried = rows(*describe_cells(book.data_sheet("Given", "The cells that Check reads")))
    formulas = [formula for formula, _ in tried.values()]
    page.message(
        f'=IF(COUNTIF(checks,"OK")={len(tried)},"Every row says OK.",'
        '"A row does not say OK. Do not rely on this workbook in this program.")',
        name="check_verdict",
    )
    page.note(
        "Each row tries one thing that the functions ask of a spreadsheet program. The known "
        "values were found without these formulas, most of them in 40-digit arithmetic."
    )
    page.table(
        Column("tries", list(tried), span=2, left=True),
        Column("formula", formulas, span=7, left=True),
        Column("gives", [f"={each}" for each in formulas], "0.00000"),
        Column("known", [known for _, known in tried.values()], "0.00000", key="known"),
        # It makes the call itself, so that a program without LAMBDA cannot show a stored OK.
        Column("verdict", [f'=IF(ABS({each}/@known-1)<1E-8,"OK","wrong")' for each in formulas]),
        name="checks",
    )
    page.heading("If a row does not say OK")
    page.note("#NAME? or another error in every row means that the program has no LAMBDA.")
    page.note(
        f"In LibreOffice or an older Excel, use {book.with_the_add_in} with the eosheet add-in."
    )
    page.note("Otherwise start again from a fresh copy, in case a formula or a cell was changed.")


def describe_cells(page: Panel) -> tuple[str, str, str]:
    """Returns the addresses that `rows` needs."""
    name = page.sheet.book.name
    left, right = page.split(4, 7)
    left.heading("Two states of argon")
    states = left.table(
        Column("T (K)", [180.19, 125.12], "0.00", key="T"),
        Column("P (MPa)", [12.826, 1.5541], "0.0000", key="P"),
        Column("V", format="0.000"),
    )
    states.spill(page.sheet, "V", f"=PR_V(@T,@P,{ARGON})")
    name("check_T", states["T"][0])
    name("check_Ts", states["T"])
    name("check_Ps", states["P"])
    left.heading("Single cells")
    left.input("A fluid", "check_fluid", "methane", "", any_text())
    left.input("A blank", "check_blank", None, "", any_number())
    left.heading("Labelled constants")
    labelled = left.table(
        Column("label", ["Tc", "Pc", "w", "CpA", "CpB"], left=True),
        Column("value", [304.2, 7.382, 0.228, 37, None]),
    )
    name("check_labels", labelled.body)
    right.heading("A mixture")
    mixture = right.table(*(Column(title, values) for title, values in COMPONENTS.items()))
    name("check_fluids", mixture["Tc"].through(mixture["w"]))
    name("check_x", mixture["x"])
    name("check_kij", mixture[4].through(mixture[6]))
    return str(states["T"][0]), str(states["P"][0]), str(states["V"][1])
