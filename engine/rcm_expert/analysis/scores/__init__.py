"""What an action is worth: the criteria, the panel's weights and votes, and the score."""
