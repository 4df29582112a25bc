from graphlib import TopologicalSorter

import grimp
from kit import Book, Column, style


def test_the_kit_imports_run_one_way():
    graph = grimp.build_graph("kit", cache_dir=None)
    imports = {each: graph.find_modules_directly_imported_by(each) for each in graph.modules}
    order = list(TopologicalSorter(imports).static_order())
    assert order.index("kit.file") < order.index("kit.sheet") < order.index("kit.book")


def test_a_sheet_that_needs_scrolling_sideways_is_a_fault():
    def faults(columns):
        book = Book("A book", "", [])
        book.sheet("Wide", "A sheet").table(*[Column("x", [1])] * columns)
        return [fault for fault in book.layout_faults() if "laptop" in fault]

    assert faults(style.COLUMNS) == []
    assert faults(style.COLUMNS + 1) == ["Wide is too wide for a laptop's screen"]
