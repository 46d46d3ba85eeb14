"""How firm a portfolio is, and the answers to a manager's questions about it."""
