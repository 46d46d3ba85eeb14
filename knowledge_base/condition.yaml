# How condition readings are modelled. The limits are common practice, not a standard's: change
# them to suit your site.

least_failures: 10        # with fewer failures that have an earlier reading, no model is made
failures_per_reading: 5   # needed for each reading that is kept
significance: 0.05        # a reading is kept if its p-value is at most this
collinearity: 0.99        # a reading is dropped if earlier ones explain this share of it
bands: 12                 # the most bands of the composite reading

stale_after: 2            # warn when a running unit's last date is this many usual gaps ago
units_drawn: 12           # a report draws this many running units, the most urgent first
