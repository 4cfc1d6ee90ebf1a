"""Applications to register with ERCOT, on the forms of Section 23."""
