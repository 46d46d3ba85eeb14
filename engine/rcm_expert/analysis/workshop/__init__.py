"""What a team does to a stored study: answer questions, override and approve."""
