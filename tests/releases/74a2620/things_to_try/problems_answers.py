THINGS_TO_TRY = {
    "Change a given": [{"T_1": 300}],
    "In problem 6": [{"celsius_6": 120}],
}
