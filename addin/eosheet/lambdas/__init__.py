"""The catalogue's functions as named LAMBDA formulas, which need nothing installed.

formulas/                   what is the same for every model, in the spreadsheet's own language
cubics, surfaces            the two kinds of model, and `potentials`
equations, printer          a model's statements and derivatives, as formulas
saturation, branches        the tables that the engine works out for a formula to start from
fluids, ideal_gas           the fluid table, and each fluid's ideal gas
properties, any_model       EOS_PROP's names and units, and the functions that take a model's name
wrappers                    the names that users call
notation                    how a formula is written and stored, and Excel's limits
spellings                   the inputs that the add-in reads and the formulas do not
library                     what is covered, and all the names that a function needs
selection                   which models and fluids go into a workbook
"""
