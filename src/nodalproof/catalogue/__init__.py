"""The catalogue of clauses, revisions and interpretations."""
