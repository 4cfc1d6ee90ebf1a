"""Transmission: the Records that describe it (`records`), and the limits that it sets (`grid.Grid`)."""
