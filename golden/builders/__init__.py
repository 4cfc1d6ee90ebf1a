"""A module per workbook, each with `build() -> Book`. None may import the reference."""
