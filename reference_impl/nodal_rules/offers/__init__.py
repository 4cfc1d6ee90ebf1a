"""Offers and bids: their criteria, their caps, and the proxy curves that SCED builds from them."""
