"""Faults that wrap a system from outside, derived from each operation's schema and dates."""
