# How a panel's ratings become weights: a Mamdani system. See docs/weights.md.
# Every set is a trapezoid: where it starts to rise, reaches 1, starts to fall, and ends.
source: >-
  After Awad and As'ad, Reliability Centered Maintenance Actions Prioritization Using Fuzzy
  Inference Systems. The input sets were tuned to that paper's four published weights.

ratings: {lowest: 1, highest: 10}

# Experts are shown as disagreeing when two ratings lie at least this share of the scale apart.
# It changes no weight. It is the product's own choice: 3.6 points on a scale from 1 to 10.
disagreement: 0.4

# The input sets, which are also the rule base. There is one rule for each way of putting every
# expert in one input set. It concludes the term at the mean position of the terms that those sets
# vote for, with halves rounded up.
inputs:
  low: {set: [0, 0, 1, 4], votes_for: very low}
  medium: {set: [1, 4, 5, 8], votes_for: medium}
  high: {set: [5, 8, 10, 10], votes_for: very high}

# The terms, from least to most: what each counts for as a rating, and its output set on 0 to 1.
terms:
  very low: {rating: 1, set: [0, 0, 0.1, 0.2]}
  low: {rating: 2, set: [0.1, 0.2, 0.2, 0.3]}
  more or less low: {rating: 3, set: [0.2, 0.3, 0.4, 0.5]}
  medium: {rating: 5, set: [0.4, 0.5, 0.5, 0.6]}
  more or less high: {rating: 6, set: [0.5, 0.6, 0.7, 0.8]}
  high: {rating: 7, set: [0.7, 0.8, 0.8, 0.9]}
  very high: {rating: 9, set: [0.8, 0.9, 1, 1]}
