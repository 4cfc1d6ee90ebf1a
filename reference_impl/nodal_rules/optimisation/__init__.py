"""Convex programs with separable costs: building, solving, checking and choosing among equal optima."""
