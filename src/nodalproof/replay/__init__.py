"""Holds ERCOT's published market results against the rules of their own day. A module per check."""
