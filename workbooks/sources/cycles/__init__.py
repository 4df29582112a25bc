"""The steam tables and three cycles, each with its states and its path on a chart."""

from kit import Book

from sources.cycles import liquefier, rankine, refrigerator, steam
from sources.cycles.charts import ts_background

CHANGES = {
    "other-fluids": {
        **{"refrigerant": "R454B", "superheat": 0, "gas": "methane", "boiler_P": 25},
        **{"first_name": "T [°C]", "first_value": 200, "table_P": 30},
    },
    "no-cycle": {"refrigerant": "CO2", "gas_T": 900, "reheat_P": 20},
}
SUMMARY = (
    "Every number comes from the fluid's reference equation, HEOS, from which printed tables and "
    "charts are made. Each sheet stands alone."
)
THINGS_TO_TRY = [
    "On Steam, set the table's pressure to 10 MPa. Its path moves up the dome, where boiling takes "
    "less heat.",
    "On Rankine, raise the reheat pressure to the boiler's, so that there is no reheat. The "
    "efficiency falls, and the exhaust gets wet enough to wear the blades.",
    "On Liquefier, cool the feed to 200 K. The yield more than doubles.",
]


def describe() -> Book:
    blend = (
        "On Refrigerator, choose the blend R407C. It warms as it boils, so its isotherms slope "
        "inside the dome."
    )
    book = Book("Steam tables and cycles", SUMMARY, [*THINGS_TO_TRY, blend])
    add_sheets(book)
    return book


def add_sheets(book: Book) -> None:
    sheets = (steam, rankine, refrigerator, liquefier)
    pages = [book.sheet(each.TAB, each.TITLE) for each in sheets]
    curves = book.data_sheet("Curves", "The numbers behind the charts")
    water = ts_background(curves, steam.WATER, 1, 700, (0.01, 0.1, 1, 5, 25), (0.2, 0.5, 0.8))
    steam.describe(pages[0], curves, water)
    rankine.describe(pages[1], curves, water)
    refrigerator.describe(pages[2], curves)
    liquefier.describe(pages[3], curves)
