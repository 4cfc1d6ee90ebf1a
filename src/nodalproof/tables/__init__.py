"""The one reader of the tables that users bring. docs/input-files.md gives its forms and limits.

`read_grids` reads small files whole. `streaming.open_sheets` reads large ones a row at a time.
"""

from nodalproof.tables.grids import Grid, Placed, read_grids

__all__ = ["Grid", "Placed", "read_grids"]
