"""The steam tables and the cycles of pure fluids, in a workbook that needs nothing installed."""

from kit import Book, StandaloneBook
from kit.standalone_check import describe_check

from sources import cycles

CHANGES = {"other-fluids": {"refrigerant": "ammonia", "gas": "methane", "boiler_P": 25}}
MODELS = ["HEOS"]


def describe() -> Book:
    book = StandaloneBook(
        "Steam tables and cycles, with nothing to install",
        f"{cycles.SUMMARY} This file holds the fluids of its drop-downs. For blends and other "
        "fluids, use cycles.xlsx with the add-in.",
        cycles.THINGS_TO_TRY,
    )
    book.with_the_add_in = "cycles.xlsx"
    cycles.add_sheets(book)
    describe_check(book)
    return book
