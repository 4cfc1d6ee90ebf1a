"""A case is one question to a system, and the checks that its answer must meet."""
