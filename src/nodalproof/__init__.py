"""Conformance and regression harness for the ERCOT Nodal Protocols."""

__version__ = "0.3.0"
