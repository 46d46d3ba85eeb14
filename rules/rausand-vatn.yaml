name: rausand-vatn
title: The short task tree of Rausand and Vatn
description: >-
  At most four questions lead to a policy. Watch the item's condition if you can, act on its age if
  you cannot, and test it if its failure is hidden. The tree does not ask whether a task pays or
  makes a risk tolerable, so the team must judge that when it sets the interval.
source: >-
  Rausand and Vatn's tree, as given by Asmundvaag, Schjølberg and Okoh, Reliability Centered
  Maintenance, Norsk Forening for Vedlikehold (NFV), 2014, and by Selle, Hauge and Brekke,
  Availability increase, Høgskolen Stord/Haugesund, 2016. The wording is this project's own.
include: [shared/stakes]
goals: [policy]

labels:
  continuous_monitoring: Continuous monitoring
  on_condition: On-condition task
  restoration: Scheduled overhaul
  discard: Scheduled replacement
  failure_finding: Scheduled function test
  redesign: Redesign
  run_to_failure: Run to failure

facts:  # the interview asks in this order; a bare name is worded in shared/
  indicator:
    label: Has a condition indicator
    ask: Is there something that you can measure or see that warns of this failure in time?
    help: It must change while the item still works, and early enough for you to act.
    example: "Yes: a valve takes longer and longer to close. No: a fuse just blows."
  continuous:
    label: Can be watched all the time
    ask: Is it practical for an instrument to watch that sign all the time?
    help: Say no if someone has to go and take a reading, or the sensor would cost too much.
    example: "Yes: a fixed probe sends the temperature to the control room. No: an oil sample."
  ageing:
    label: More likely with age
    ask: Does this failure become more likely as the item gets older or is used more?
    help: Think of wear, rust and fatigue. Say no if a new item is as likely to fail as an old one.
    example: "Yes: a rubber sleeve cracks after many strokes. No: control cards fail at any age."
  overhaul:
    label: Can be overhauled
    ask: Is it practical to overhaul the item so that it resists this failure like a new one?
    help: Say no if it cannot be reworked, or if a new one is the simpler choice.
    example: "Yes: a pump gets new wear rings. No: a cracked sleeve is thrown away."
  evident:
  critical:
    label: Critical
    ask: Could this failure harm people or the environment, or stop the plant from doing its job?
    help: Think of the worst case that could really happen. Say no if it can wait for its repair.
    example: "Yes: the only controller of the furnace stops. No: a panel lamp goes out."
  policy:
    label: Policy
    choices:
      - continuous_monitoring
      - on_condition
      - restoration
      - discard
      - failure_finding
      - redesign
      - run_to_failure

rules:
  - id: monitor-continuously
    when: {indicator: yes, continuous: yes}
    then: {policy: continuous_monitoring}
    because: The failure gives a warning, and an instrument can watch for it all the time.
    source: NFV and Selle et al., on choosing a task
  - id: check-at-intervals
    when: {indicator: yes, continuous: no}
    then: {policy: on_condition}
    because: The failure gives a warning that cannot be watched all the time, so it is checked for.
    source: NFV and Selle et al., on choosing a task
  - id: overhaul-by-age
    when: {indicator: no, ageing: yes, overhaul: yes}
    then: {policy: restoration}
    because: The failure gives no warning but comes with age, and an overhaul renews the item.
    source: NFV and Selle et al., on choosing a task
  - id: replace-by-age
    when: {indicator: no, ageing: yes, overhaul: no}
    then: {policy: discard}
    because: The failure gives no warning but comes with age, and the item cannot be overhauled.
    source: NFV and Selle et al., on choosing a task
  - id: test-hidden-function
    when: {indicator: no, ageing: no, evident: no}
    then: {policy: failure_finding}
    because: Neither a warning nor age foretells this hidden failure, so a test must find it.
    source: NFV and Selle et al., on choosing a task
  - id: add-redundancy
    when: {indicator: no, ageing: no, evident: yes, critical: yes}
    then: {policy: redesign}
    because: No task works against this critical failure. Change the design by adding redundancy.
    source: NFV and Selle et al., on failures with no effective task
  - id: repair-on-failure
    when: {indicator: no, ageing: no, evident: yes, critical: no}
    then: {policy: run_to_failure}
    because: No task works against this failure, and it is not critical. Repair it when it happens.
    source: NFV and Selle et al., on failures with no effective task

never:
  - id: critical-is-never-left-to-fail
    when: {critical: yes, policy: run_to_failure}
    because: A critical failure must be prevented or designed out.
  - id: hidden-is-never-left-to-fail
    when: {evident: no, policy: run_to_failure}
    because: A hidden failure stays until something looks for it.
  - id: evident-is-never-tested-for
    when: {evident: yes, policy: failure_finding}
    because: A test adds nothing when the crew would notice the failure anyway.

examples:  # between them, these fire every rule
  - name: A turbine bearing has a fixed probe
    given: {indicator: yes, continuous: yes}
    expect: {policy: continuous_monitoring}
  - name: A pinch valve that opens only part way is checked
    given: {indicator: yes, continuous: no}
    expect: {policy: on_condition}
  - name: A sealed pump that wears is overhauled
    given: {indicator: no, ageing: yes, overhaul: yes}
    expect: {policy: restoration}
  - name: A pinch valve that stays shut is replaced early
    given: {indicator: no, ageing: yes, overhaul: no}
    expect: {policy: discard}
  - name: A trip relay is tested
    given: {indicator: no, ageing: no, evident: no}
    expect: {policy: failure_finding}
  - name: A hoist controller that can hurt someone gets a twin
    given: {indicator: no, ageing: no, evident: yes, critical: yes}
    expect: {policy: redesign}
  - name: A panel lamp runs to failure
    given: {indicator: no, ageing: no, evident: yes, critical: no}
    expect: {policy: run_to_failure}
