"""The way in with no code: a file of questions goes out, and comes back filled in."""
