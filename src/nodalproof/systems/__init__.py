"""Systems under test, and the protocol that reaches them."""
