"""The multi-hour commitment model that the DAM and RUC share, and its solution with HiGHS."""
