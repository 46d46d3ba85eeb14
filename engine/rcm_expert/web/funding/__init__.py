"""The manager's terms, and the portfolio that follows from them."""
