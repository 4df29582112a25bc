"""The steam tables: IAPWS-95 (Wagner and Pruß, 2002), in the units and with the zero of a book."""

from eosheet.plugin import Function, PropertyTable, hookimpl

TABLES = PropertyTable(
    model="HEOS",
    fluid="water",
    reference="triple",
    units=("degC", "MPa", "m3/kg", "kg/m3", "kJ/kg", "kJ/(kg K)"),
    aliases={"x": "Q"},
)


@hookimpl
def eosheet_functions() -> list[Function]:
    summary = (
        "The steam tables: any property of water from any two, such as T-P, P-H, P-S or P-x, "
        "where x is the quality. In °C, MPa, m³/kg, kJ/kg and kJ/(kg K)."
    )
    return [TABLES.function("STEAM", summary, '=STEAM("H","T",500,"P",5)', common=True)]
