"""Quick methods, each of which stands in for a general one, and may always decline.

policy           when a shortcut is taken, and the switch that turns them all off
superancillary   the saturation curve, stored as series
bracket_table    how far the branches of the isotherms reach
stored_surface   a surface that keeps those two
quick_roots      densities from it, with no scan of the isotherm
atlas            a coarse grid of states, for a first guess
quick_flash      a state from any two properties, by Newton's method from that guess
"""
