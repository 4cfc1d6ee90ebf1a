"""Reliability Unit Commitment (5.5.2): its offers, its optimisation, and what follows an instruction."""
