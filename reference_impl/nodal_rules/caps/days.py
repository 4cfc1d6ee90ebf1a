"""A day far enough from the calendar's edges that a deadline can be counted from it."""

from datetime import date
from typing import Annotated

from pydantic import Field

Day = Annotated[date, Field(ge=date(1900, 1, 1), lt=date(9000, 1, 1))]
