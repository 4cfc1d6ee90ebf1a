"""The step vocabulary, and its binding to pytest."""
