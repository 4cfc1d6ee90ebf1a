"""Security Constrained Economic Dispatch (6.5.7.3), and the dispatch limits it works within (6.5.7.2)."""
