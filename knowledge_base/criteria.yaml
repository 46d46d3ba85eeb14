# What an action is scored on. Each name is a column of the actions and of the ratings.
# See docs/portfolio.md for the keys, and for adding or dropping a criterion.
source: >-
  After Awad and As'ad, Reliability Centered Maintenance Actions Prioritization Using Fuzzy
  Inference Systems.

criteria:
  severity:
    label: Severity
    description: How bad the failure is that the action deals with.
    given_in: numbers
    better: more
    exponent: 0.8
    scaling: largest
  bcr:
    label: Benefit to cost
    description: What the action saves in a year, divided by what it costs.
    given_in: numbers
    better: more
    scaling: largest
  satisfaction:
    label: Customer satisfaction
    description: >-  # after Kano
      How much the action pleases the customer. Count what works better or delights them, and not
      what they take for granted.
    given_in: words
    better: more
    scaling: none
  effort:
    label: Effort
    description: How hard the action is to carry out.
    given_in: words
    better: less
    scaling: none

# What the worst action gets on a criterion with `scaling: range`. The best gets 1.
range_floor: 0.1
