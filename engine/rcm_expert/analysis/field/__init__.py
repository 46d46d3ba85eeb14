"""Learning from the field: work orders and condition readings."""
