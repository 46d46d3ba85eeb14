"""What the interview's pages show and remember."""
