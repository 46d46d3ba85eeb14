# How a failure mode's data answers questions. The thresholds are this project's own starting
# points and come from no standard: set them for your site.

thresholds:
  # A task that would be due more often than this is taken to be impractical.
  shortest_interval: 8 h
  # From this Weibull shape up, failures are taken to rise with age. At 1 or less they do not.
  # In between, the question is left to the team.
  wear_out_shape: 1.2
  # The share of items that must reach the age of replacement...
  enough_survive: 0.5
  # ...and that share when people or the environment are at stake.
  enough_survive_hse: 0.9
  # A safe life below this share of the Weibull scale is left to the team to judge.
  shortest_safe_life: 0.01
  # A team's yearly cost is flagged if it is this many times more, or less, than the computed one.
  cost_factor: 2

# Each finding, and the questions that it answers. Add the names that your own packs use. A name
# that the pack in use does not ask is passed over.
answers:
  gives_warning: [has_clear_warning]
  time_to_act: [leaves_time_to_act]
  warns_in_time: [indicator]
  inspection_practical: [inspection_is_practical]
  inspection_tolerable: [on_condition_is_safe_enough]
  wears_out: [wears_out_at_known_age, ageing]
  enough_survive: [enough_reach_that_age]
  age_limit_tolerable: [restoration_is_safe_enough, discard_is_safe_enough]
  test_practical: [test_is_practical]
  test_tolerable: [failure_finding_is_safe_enough]
  on_condition_pays: [on_condition_pays]
  restoration_pays: [restoration_pays]
  discard_pays: [discard_pays]
  failure_finding_pays: [failure_finding_pays]
  on_condition_cost: [on_condition_cost]
  restoration_cost: [restoration_cost]
  discard_cost: [discard_cost]
  failure_finding_cost: [failure_finding_cost]
  run_to_failure_cost: [run_to_failure_cost]

# Each of these shows that nothing but money is at stake. Only then does cost set an interval, or
# a failure run to failure without a warning.
money_only:
  - {hse_at_stake: no}
  - {evident: yes, safety: no, environment: no}
  - {evident: no, multiple_failure_hse: no}
  - {critical: no}
