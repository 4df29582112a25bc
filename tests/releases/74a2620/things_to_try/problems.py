THINGS_TO_TRY = {
    "On Volumes, read the example": [{"answer_1": 0.715}],
    "Answer problem 1 with 1": [{"answer_1": 1}],
    "Change T_1": [{"T_1": 300}, {"T_1": 250}],
}
