"""Reads revision requests and editions of the Protocols, and works out what changes between them."""
