"""From a failure mode's answers to its decision, and the reasons for it."""
