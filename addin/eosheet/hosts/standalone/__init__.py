"""Workbooks that need no add-in, since they carry its functions as names. See docs/standalone.md.

conversion      a copy of someone's workbook, with the functions that it calls
texts           those of its texts that could name a fluid or a model
trial           finding the calls that the formulas cannot answer
starter         an empty workbook, with the functions of some models
names           putting the names into a file
callers         the formulas that call them
"""
