"""ERCOT Contingency Reserve Service: its offer floors under NPRR1224, and its deployment and recall."""
