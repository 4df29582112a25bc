"""The worked examples and figures of chapter 7 of Elliott and Lira."""

from kit import Book

from sources.chapter_7 import (
    argon,
    carbon_dioxide,
    collisions,
    corresponding_states,
    derivatives,
    isotherms,
    parameters,
    square_well,
    structure,
)
from sources.chapter_7.lesson import CONSTANTS, Lesson

# By each sheet's tab and the ending of its names. A function's docstring is the sheet's title.
SHEETS = {
    ("Two fluids", "pair"): corresponding_states.two_fluids,
    ("Acentric factor", "acentric"): corresponding_states.acentric_factor,
    ("Z charts", "charts"): corresponding_states.generalized_charts,
    ("Ex 7.1", "ex1"): carbon_dioxide.example_1,
    ("Ex 7.2", "ex2"): carbon_dioxide.example_2,
    ("Isotherms", "isotherms"): isotherms.isotherms,
    ("Ex 7.3", "ex3"): argon.example_3,
    ("Newton", "newton"): argon.newton,
    ("Ex 7.4", "ex4"): argon.example_4,
    ("Ex 7.5", "ex5"): carbon_dioxide.example_5,
    ("Equal areas", "areas"): isotherms.equal_areas,
    ("Ex 7.6", "ex6"): derivatives.example_6,
    ("Ex 7.7", "ex7"): parameters.example_7,
    ("Ex 7.8", "ex8"): parameters.example_8,
    ("Ex 7.9", "ex9"): parameters.example_9,
    ("Ex 7.10", "ex10"): collisions.example_10,
    ("Ex 7.11", "ex11"): square_well.example_11,
    ("Structure", "rdf"): structure.hard_spheres,
    ("Potentials", "pot"): structure.potentials,
    ("Ex 7.12", "ex12"): square_well.example_12,
}

# The sheets are independent, so one case changes many of them.
CHANGES = {
    "one-root": {
        **{f"P_{sheet}": 4 for sheet in ("ex3", "newton", "ex4")},
        **{f"T_{sheet}": 280 for sheet in ("ex1", "ex2", "ex5", "ex6")},
        **{"P_areas": 4.6, "model_acentric": "VDW", "model_isotherms": "SRK"},
        **{"Tr_charts": 0.8, "Pr_charts": 0.2, "second_pair": "argon"},
        **{"density2_ex9": 1.8, "start_x2_ex10": 2, "S_ex12": 0, "eta_rdf": 0.2, "T_pot": 3},
    },
    "supercritical": {
        **{f"T_{sheet}": 200 for sheet in ("ex3", "newton", "ex4")},
        **{"T_areas": 320, "first_T_isotherms": 400, "first_Tr_charts": 3},
        **{"last_fluid_acentric": "unobtainium", "V_ex6": 20, "sigma_ex10": 3},
        **{"simulate_ex11": "on", "collisions_ex11": 1000},
    },
}


def describe() -> Book:
    book = Book(
        "Equations of state: the examples of chapter 7",
        "Examples 7.1 to 7.12 of Elliott and Lira, Introductory Chemical Engineering "
        "Thermodynamics, worked live beside the printed answers, with the chapter's figures. Each "
        "sheet has inputs of its own, so their names end in its mark: T_ex4 is T in Example 7.4. "
        "Where the book slips, its number is struck out and a note explains.",
        [
            "Two fluids: make the second fluid argon. Why do the curves of Figure 7.2 now agree?",
            "Acentric factor: choose the model VDW. Why do the six curves become one?",
            "Ex 7.1: the charts miss by 29% at 75 bar. Is the correlation to blame?",
            "Newton: start from Z = 0.3, then from 0.7. Which root does each guess reach?",
            "Ex 7.4: raise P to 0.5 MPa, and the liquid becomes the stable root. At 4 MPa it is "
            "the only one.",
            "Equal areas: draw the line at 4.6 MPa, then at 3.8, and find the vapor pressure by "
            "eye. Then raise T above Tc.",
            "Ex 7.10: start disk 2 at x = 2 nm, so that the disks miss each other.",
            "Ex 7.11: switch the simulations on, and try another seed. Does z11 rise with density?",
            "Structure: lower η to 0.2. What becomes of the shells? Does a simulation agree?",
            "Potentials: raise T* until the Lennard-Jones B is zero: its Boyle temperature.",
        ],
    )
    for name, value in CONSTANTS.items():
        book.define(name, value)
    pages = [book.sheet(tab, fill.__doc__.rstrip(".")) for (tab, _), fill in SHEETS.items()]
    chart_data = book.data_sheet("Chart data", "The numbers behind the charts, sheet by sheet")
    for page, ((_, suffix), fill) in zip(pages, SHEETS.items(), strict=True):
        fill(Lesson(page, suffix, chart_data))
    return book
