"""A feed, which is a mixture of one composition, and its states.

feed             its phases and equilibria, as `states` describes them
naming           whether one phase is a liquid, a vapor or supercritical
arrays           one phase at many T and P
doubts           the warnings that its phases draw
vapor_fraction   its state at Q and T, or Q and P
quality_line     all its states with one Q
flash            its state from any pair of properties
equilibria       its saturation points, envelope and critical point, in the caller's units
"""
