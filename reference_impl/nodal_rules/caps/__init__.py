"""Shadow Price caps and the Power Balance Penalty: Attachment P, and the Business Practice before it."""
