"""Who may come in, and at which address."""
