"""Restarting the markets after a Market Suspension (25.3)."""
