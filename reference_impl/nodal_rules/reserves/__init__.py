"""The value of reserves: Ancillary Service Demand Curves, ORDC adders and the prices that carry them."""
