"""MATPOWER case files, read as SCED cases."""
