"""The numbers of Form J."""

from decimal import Decimal

from nodal_rules.parameter import Parameter, Value

APPLICATION_FEE = Parameter(
    "tdsp_application_fee", "$", "Fee to register as a TDSP", ("23J-Fee",), (Value(Decimal(500)),)
)
DUNS_DIGITS = Parameter(
    "duns_digits",
    "digits",
    "Length of a DUNS Number, by the definition in 2.1 that the form cites",
    ("23J-I",),
    (Value(9),),
)
