"""3.16: how the Ancillary Service methodology is approved, and who may supply how much of each service."""
