title: The Hydro risk matrix
source: >-
  As given by Selle, Hauge and Brekke, Availability increase, Høgskolen Stord/Haugesund, 2016. The
  names of the severity levels are this project's own, as is reading each frequency as an upper
  limit.

# columns: the failure mode's columns that are rated on this dimension
# harm_from: from this level on, a safety or environment class is a sign of harm
dimensions:
  safety: {label: Safety, columns: [safety_class], harm_from: 2}
  environment: {label: Environment, columns: [environment_class], harm_from: 2}
  economy: {label: Economy, columns: [cost_class, production_class]}
  quality: {label: Quality, columns: [quality_class]}

# up_to: the level's most failures a year. The last level takes any higher rate too.
frequencies:
  - {level: 1, label: "Once in 1,000 years", up_to: 0.001}
  - {level: 2, label: Once in 100 years, up_to: 0.01}
  - {level: 3, label: Once in 10 years, up_to: 0.1}
  - {level: 4, label: Once a year, up_to: 1}
  - {level: 5, label: Ten times a year, up_to: 10}

# classes: one for each frequency, in the order above
severities:
  - level: 5
    label: Catastrophic
    classes: [high, high, high, high, high]
    means: {safety: Several deaths, economy: Over NOK 20 million}
  - level: 4
    label: Major
    classes: [medium, high, high, high, high]
    means: {safety: A death, economy: NOK 2 to 20 million}
  - level: 3
    label: Serious
    classes: [medium, medium, medium, high, high]
    means: {safety: Permanent injury, economy: "NOK 500,000 to 2 million"}
  - level: 2
    label: Moderate
    classes: [low, low, low, medium, medium]
    means: {safety: Absence from work, economy: "NOK 50,000 to 500,000"}
  - level: 1
    label: Minor
    classes: [low, low, low, low, medium]
    means: {safety: First aid, economy: "Under NOK 50,000"}
