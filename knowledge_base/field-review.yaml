# How work orders are held against a study's decisions. The thresholds are this project's own
# starting points and come from no standard: set them for your site.

# Lives are refitted, and a figure is made more hopeful, only from this many failures up.
enough_failures: 6
# Of the two-sided bounds on a count of failures, and on the share that checks miss.
confidence: 0.9
# A failure rate is borne out once the orders rule out one this many times as high.
rate_factor: 2
# An interval that grows or shrinks by more than this factor contradicts the decision. If people or
# the environment are at stake, any shortening does.
interval_factor: 1.25
# The share of failures that checks may miss, if the mode gives no `acceptable_probability`.
most_missed: 0.5
# The answers that are taken back when checks miss more than that.
doubted_by_misses: [warning_time_is_steady, on_condition, indicator]
# Orders for one item and mode that are at most this far apart are one event.
same_event: 2 days
# The records are taken to reach back to an asset's `in_service` if its first order follows within
# this time, or within `quiet_gaps` times the longest gap between its orders.
quiet_start: 1 year
quiet_gaps: 2

# The words that tell a renewal from a check in a planned order. They are written as a mode's
# `keywords` are: case and accents do not count, and * stands for any ending.
renewal_words: [
  replac*, repl, renew*, new, overhaul*, rebuil*, refurbish*, recondition*, rewind*, rewound, swap*,
  change, changed, changeout, exchang*,
  remplac*, neuf, neuve, renov*,
  reemplaz*, sustitu*, cambi*, nuevo, nueva,
  substitu*, troca*, novo, nova,
  ersetz*, erneuer*, tausch*, austausch*, getauscht, ausgetauscht, wechsel*, gewechselt, uberhol*,
  bytt*, skift*, utskift*, overhal*,
]
check_words: [
  inspect*, insp, check*, test*, measur*, monitor*, survey*, examin*, reading*, route, sampl*,
  controle*, verif*, essai*, mesur*,
  inspec*, comprob*, prueba*, medir, medicion, medicao,
  pruf*, gepruft, uberpruf*, inspek*, kontroll*, messung*, messen,
  sjekk*, maling,
]
