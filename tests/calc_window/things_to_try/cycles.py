THINGS_TO_TRY = {
    "On Steam": [{"table_P": 10}],
    "On Rankine": [{"reheat_P": 15}],
    "On Liquefier": [{"gas_T": 200}],
    "On Refrigerator": [{"refrigerant": "R407C"}],
}
