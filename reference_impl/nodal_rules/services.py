"""The five Ancillary Services."""

from typing import Literal, get_args

Service = Literal["reg_up", "reg_down", "rrs", "ecrs", "non_spin"]
SERVICES: tuple[Service, ...] = get_args(Service)
