"""The forms of the calculators, the life fit and the condition forecast."""
