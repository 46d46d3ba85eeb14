title: The NFV risk matrix
source: >-
  Asmundvaag, Schjølberg and Okoh, Reliability Centered Maintenance, Norsk Forening for Vedlikehold,
  2014. Its classes, cost bands and the two ends of its frequency scale are theirs. The words for
  the other levels are this project's own.

# columns: the failure mode's columns that are rated on this dimension
# harm_from: from this level on, a safety or environment class is a sign of harm
dimensions:
  hse: {label: HSE, columns: [safety_class, environment_class], harm_from: 2}
  production: {label: Production, columns: [production_class]}
  quality: {label: Quality, columns: [quality_class]}
  cost: {label: Maintenance cost, columns: [cost_class]}

# To class modes by their failure rates, give every level `up_to`: its most failures a year.
frequencies:
  - {level: 1, label: Very unlikely}
  - {level: 2, label: Unlikely}
  - {level: 3, label: Possible}
  - {level: 4, label: Likely}
  - {level: 5, label: Frequent}

# classes: one for each frequency, in the order above
severities:
  - level: 5
    label: Catastrophic
    classes: [medium, high, high, high, high]
    means: {cost: Over NOK 10 million}
  - level: 4
    label: Major
    classes: [low, medium, medium, high, high]
    means: {cost: NOK 1 to 10 million}
  - level: 3
    label: Serious
    classes: [low, low, medium, medium, high]
    means: {cost: "NOK 100,000 to 1 million"}
  - level: 2
    label: Moderate
    classes: [low, low, low, medium, medium]
    means: {cost: "NOK 10,000 to 100,000"}
  - level: 1
    label: Minor
    classes: [low, low, low, low, low]
    means: {cost: "Under NOK 10,000"}
  - level: 0
    label: No effect
    classes: [very_low, very_low, very_low, very_low, very_low]
    means: {cost: No cost}
