"""Constraint Management Plans (2.1) and how they are reviewed, modeled and announced (3.10.7.4)."""
