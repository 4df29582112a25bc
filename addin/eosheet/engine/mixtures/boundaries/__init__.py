"""Where a new phase first appears: bubble and dew points, envelopes and diagrams.

tie_line, specifications    the equations of two phases in equilibrium, and Newton's method
continuation, path          one step along a curve of tie lines, and a walk of many
direct_saturation           a bubble or dew point from Wilson's K
envelope, sweep             the curve of all such points, and those that it has missed
saturation                  which of them is the answer
critical, outline           the critical point, and the stable envelope that a chart shows
curve_starts, binary_curve  where a binary's P-x-y or T-x-y curve starts, and how it ends
diagrams                    the rows of such a diagram
"""
