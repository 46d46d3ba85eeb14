"""What a failure mode's data says: answers to questions, intervals and yearly costs."""
