name: significance
title: Is this function worth analysing?
description: >-
  A screen for functions. One yes makes a function significant, and its failure modes go on to the
  task tree. It takes four noes to leave them out.
source: >-
  The selection of significant functions in NAVAIR 00-25-403. It is known here through other
  people's descriptions and recall, and the wording is this project's own.
goals: [significant]

facts:
  affects_hse:
    label: Loss can harm people or the environment
    ask: Could losing this function hurt someone or break an environmental rule?
    help: >-
      Think of the worst case that could really happen. For a guard, trip or alarm, think of the
      day on which it is needed and does not work.
    example: "Yes: holding the load on a hoist. No: showing the running hours."
  affects_operations:
    label: Loss affects operations
    ask: Could losing this function stop or slow the work, or spoil what you make?
    help: For a standby, think of the day on which the duty item is out of action too.
    example: "Yes: feeding the only kiln. No: lighting a store that has windows."
  affects_cost:
    label: Loss is costly
    ask: Could losing this function cost a lot of money?
    help: Count the repair, damage to other parts and wasted energy. Count how often it happens too.
    example: "Yes: oiling a gearbox that costs 80,000. No: keeping a cabinet door shut."
  has_pm_task:
    label: Has a preventive task today
    ask: Is any scheduled maintenance done today to keep this function working?
    help: Count checks, tests, greasing and replacements. The analysis shows if they are needed.
    example: "Yes: the filter is changed every month. No: it is only touched when it breaks."
  significant:
    label: Significant

rules:
  - id: significant-for-hse
    when: {affects_hse: yes}
    then: {significant: yes}
    because: Losing the function could harm people or the environment.
    source: NAVAIR 00-25-403, on significant functions
  - id: significant-for-operations
    when: {affects_operations: yes}
    then: {significant: yes}
    because: Losing the function would affect operations.
    source: NAVAIR 00-25-403, on significant functions
  - id: significant-for-cost
    when: {affects_cost: yes}
    then: {significant: yes}
    because: Losing the function would cost a lot of money.
    source: NAVAIR 00-25-403, on significant functions
  - id: significant-for-existing-task
    when: {has_pm_task: yes}
    then: {significant: yes}
    because: The function is maintained today, and that work needs a reason to go on or to stop.
    source: NAVAIR 00-25-403, on significant functions
  - id: not-significant
    when: {affects_hse: no, affects_operations: no, affects_cost: no, has_pm_task: no}
    then: {significant: no}
    because: Losing the function does no harm and costs little, and no task protects it today.
    source: NAVAIR 00-25-403, on significant functions

never:
  - id: harm-is-never-screened-out
    when: {affects_hse: yes, significant: no}
    because: A function that protects people or the environment must be analysed.
  - id: existing-task-is-never-screened-out
    when: {has_pm_task: yes, significant: no}
    because: A task must not be kept or dropped without an analysis.

examples:  # between them, these fire every rule
  - name: A hoist holds its load
    given: {affects_hse: yes}
    expect: {significant: yes}
  - name: A conveyor feeds the only kiln
    given: {affects_hse: no, affects_operations: yes}
    expect: {significant: yes}
  - name: A pump oils a costly gearbox
    given: {affects_hse: no, affects_operations: no, affects_cost: yes}
    expect: {significant: yes}
  - name: An office fan is greased every month
    given: {affects_hse: no, affects_operations: no, affects_cost: no, has_pm_task: yes}
    expect: {significant: yes}
  - name: A latch keeps a cabinet shut
    given: {affects_hse: no, affects_operations: no, affects_cost: no, has_pm_task: no}
    expect: {significant: no}
