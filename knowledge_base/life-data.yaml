# How a Weibull fit is judged. The limits are common practice, not a standard's: change them to
# suit your site.

confidence: 0.95        # of the two-sided bounds; wear-out needs the shape's lower bound above 1
few_failures: 10        # warn below this many
far_past: 2             # warn when the median or mean life is over this many times the oldest age

# The test of fit sets observed against expected failures in bands of age.
failures_per_band: 5    # at least; with fewer than three bands there is no test
most_bands: 6
poor_fit: 0.05          # warn below this p-value
bathtub_ratio: 2        # a poor fit is a bathtub if both end bands fail this many times as often
                        # as the quietest band between them

# The six failure patterns of Nowlan and Heap. The failure rate is `rising` or `falling` only if
# the shape's bounds leave out 1. Of the patterns with the fit's trend, the one with the highest
# `shape_from` that the shape reaches is named.
patterns:
  A:
    name: bathtub
    trend: bathtub
    meaning: >-
      Failures are frequent when new, then rare, then frequent again. Look for two causes, and fit
      each on its own.
  B:
    name: wear-out
    trend: rising
    shape_from: 2.5
    meaning: >-
      Few items fail early, and then the failure rate climbs steeply. Restoring or discarding
      before that age can help.
  C:
    name: steady rise
    trend: rising
    shape_from: 1.5
    meaning: >-
      The failure rate climbs steadily, with no one age at which wear-out begins. An age limit can
      pay if a failure costs much more than preventing it.
  D:
    name: low when new, then nearly level
    trend: rising
    meaning: The failure rate rises early and then changes little. An age limit gains little.
  E:
    name: random
    trend: level
    meaning: >-
      These lives do not show that the failure rate changes with age, so they do not justify an
      age limit.
  F:
    name: infant mortality
    trend: falling
    meaning: >-
      New items fail most often, so scheduled replacement would add failures. Look at parts,
      installation and start-up.
