"""The actions in money and in downtime."""
