"""Work orders: their codes, their dates, their rows, and bringing them into a store."""
