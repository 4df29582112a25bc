"""What Elliott and Lira's Preos.xlsx does, without Solver, and then the same for any model.

The sheets share the names that PVT defines, such as `T`, `P`, `Tc` and `real_fluid`, and those of
Any model, `model` and `constants`.
"""

from kit import Book

from sources.preos import (
    any_model,
    azeotrope,
    by_hand,
    flash_by_hand,
    mixture,
    processes,
    properties,
    props,
    pvt,
    saturation,
)

CHANGES = {
    "one-root": {
        **{"fluid_name": "water", "model": "SRK", "T": 500, "P": 30},
        **{"reference_T": 273.16, "reference_state": "liquid", "reference_zero": "U"},
        **{"component_4": "water", "amount_4": 0.2, "mixture_T": 280, "draw_diagrams": "off"},
    },
    "supercritical": {"model": "WIDOM", "T": 200, "P": 6, "own_CpA": 21},
    "own-constants": {
        **{"fluid_name": "propane", "own_Tc": 369.8, "T": 300, "start_from": "Wilson"},
        **{"blank_kij": "published", "draw_diagrams": "off"},
    },
}


def describe() -> Book:
    book = Book(
        "Properties from an equation of state",
        "PVT and Props do the work of Elliott and Lira's Preos.xlsx, for the argon of their "
        "Example 7.4. The sheets after them take any model, and set the real fluid beside it.",
        [
            "On PVT, raise P from 0.496 to 0.5 MPa. The liquid's fugacity is now the lower one, "
            "so the liquid is the stable root.",
            "Raise P to 4 MPa. There is no vapor root, so its cells say #NUM!. Raise T to 200 K, "
            "and the loop is gone.",
            "Choose methane at 150 K and 1 MPa. On Any model, choose VDW, SRK and LK in turn. "
            "Whose liquid volume is nearest to the real one?",
            "On Properties, type kJ/kg as the unit of H. On Props, move the reference state: H "
            "and S change, but no difference on Processes does.",
            "On Processes, cool the gas before the valve until some of it leaves as liquid.",
            "On Mixture, add 0.2 mol of water at 280 K, and there are three phases.",
            "On Flash by hand, start from Wilson's K, and type each new K as your own. How many "
            "rounds does VF need to match the flash?",
            "On Azeotrope, change the model to PR. One kij cannot describe this mixture.",
        ],
    )
    sheets = (pvt, props, any_model, by_hand, properties, processes, saturation)
    sheets += (mixture, flash_by_hand, azeotrope)
    pages = [book.sheet(each.TAB, each.TITLE) for each in sheets]
    book.opening_page = pages[0]
    curves = book.data_sheet("Curves", "The numbers behind the charts")
    for each, page in zip(sheets, pages, strict=True):
        each.describe(page, curves)
    return book
