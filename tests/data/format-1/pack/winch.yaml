name: winch
title: What to do about a winch
description: >-
  A pack that uses every key of format 1. Do not maintain a real winch with it.
source: Made up
include: [parts/effects]
goals: [consequence, policy]

labels:
  run_to_failure: Mend it when it breaks

facts:
  safety: {ask: "Could it hurt anyone on deck?"}
  evident:
  redundancy:
  warning_days:
    ask: How many days of warning does it give?
    help: Give 0 if there is none.
    example: A bearing is noisy for 30 days.
    label: Warning
    type: number
    at_least: 0
    at_most: 3650
  watchable: {ask: "Can it be caught in time?", type: yes_no}
  wears: {ask: "Does it wear out?"}
  discard_a_year: {ask: "What would replacing it cost a year?", type: number, above: 0}
  repairs_a_year: {ask: "What do its repairs cost a year?", type: number, above: 0, below: 1e9}
  policy: {choices: [on_condition, failure_finding, discard, redesign, run_to_failure]}

rules:
  - id: long-warning
    when: {warning_days: {at_least: 7, at_most: 365}}
    then: {watchable: yes}
    because: A week is enough to act.
    source: Made up
  - {id: short-warning, when: {warning_days: {below: 7}}, then: {watchable: no}, because: It is too quick.}
  - {id: vague-warning, when: {warning_days: {above: 365}}, then: {watchable: no}, because: It is too vague.}
  - {id: watch, when: {watchable: yes}, then: {policy: on_condition}, because: It can be caught in time.}
  - id: design-out
    when: {watchable: no, consequence: safety}
    then: {policy: redesign}
    because: No task makes it safe.
  - id: test
    when: {watchable: no, consequence: hidden}
    then: {policy: failure_finding}
    because: Only a test would find it.
  - id: cheapest
    when: {watchable: no, consequence: [operational, non_operational]}
    choose: policy
    least:
      discard: {when: {wears: yes}, by: discard_a_year}
      run_to_failure: {by: repairs_a_year}
    because: The cheapest way is taken.

never:
  - id: harm-is-never-accepted
    when: {consequence: safety, policy: run_to_failure}
    because: A failure that can hurt someone is not left to happen.
    source: Made up

examples:
  - name: A rope parts with no warning
    given: {safety: yes, warning_days: 0}
    expect: {consequence: safety, policy: redesign}
