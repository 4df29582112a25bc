"""Every result that was changed on purpose since a release, with the reason.

Correcting a wrong result breaks no promise. List it here, and leave the release's folder as it is.
A key is a function's name, a name of a fluid, or cells of a workbook:

    "PR_B2": "why the released result was wrong, and which test holds the right one",
    "preos.xlsx Saturation!B7:C9": "…",
"""

CORRECTIONS = {
    "2fc2de6": {},
    "74a2620": {},
}
