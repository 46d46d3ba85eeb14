# How soon an item is to be overhauled, by its mean time between failures (MTBF).
source: >-
  Asmundvaag, Schjølberg and Okoh, Reliability Centered Maintenance, Norsk Forening for Vedlikehold,
  2014, on risk-based overhaul.

# The most urgent first. The last has no `mtbf_below` and takes the rest.
priorities:
  - {priority: high, mtbf_below: 1 year, within: 1 week}
  - {priority: medium, mtbf_below: 4 years, within: 4 weeks}
  - {priority: low, mtbf_below: 20 years, within: 24 weeks}
  - {priority: very_low, within: 52 weeks}
