"""Golden workbooks: a second implementation of the rules, in Excel formulas."""
