"""Looks for differences from the reference on inputs that the suite does not hold."""
