"""What the experts' pages and the facilitator's panel pages share."""
