"""The Renewable Energy Credit Trading Program of Section 14: awards, accounts, allocation and reports."""
