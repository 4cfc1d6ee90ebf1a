"""Runs the DAM or RUC on a user's case, and reports the result."""
