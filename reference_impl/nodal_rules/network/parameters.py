"""The Shift Factor cutoff of Attachment P."""

from nodal_rules.parameter import Parameter, Value

SHIFT_FACTOR_CUTOFF = Parameter(
    "shift_factor_cutoff", "", "Size below which SCED ignores a Shift Factor", ("22P-3.3",), (Value(0.0001),)
)
