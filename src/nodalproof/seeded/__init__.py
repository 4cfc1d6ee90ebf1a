"""Whole markets, built from a seed. A module named after an operation builds its input."""
