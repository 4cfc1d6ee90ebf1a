"""A run: which cases, against which system, with which results."""
