"""Sign-off: keys, sealed bundles, their verification, and the comparison of two runs."""
