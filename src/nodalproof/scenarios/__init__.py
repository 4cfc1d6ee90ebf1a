"""Gherkin features: their vocabulary, their lint, and the cases that they compile to."""
