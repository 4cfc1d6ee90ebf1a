"""ERCOT-Polled Settlement Meters (10.3.2): energizing a site, Resource IDs and meter splitting."""
