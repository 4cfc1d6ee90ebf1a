"""What a change of rules does: to the cases, to prices in a shortage, and to real SCED runs."""
