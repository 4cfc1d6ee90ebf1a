"""The earliest days on which the filings show their baseline text."""

from datetime import date

BOARD_REPORTS_OF_JUNE_2024 = date(2024, 6, 18)
