name: ja1011
title: The classic RCM decision tree
description: >-
  First find what the failure costs: it is hidden, or it harms people, the environment, operations
  or only the repair budget. Then take the first task that can be done and is worth doing. A team
  that already knows whether a task fits can say so directly and skip that task's sub-questions.
source: >-
  The tree of Moubray's RCM II, which is used to meet the criteria of SAE JA1011. Both are known
  here through other people's descriptions, and the wording is this project's own.
include: [shared/tasks]
goals: [consequence, policy]

labels:
  hidden: Hidden
  safety: Safety
  environmental: Environmental
  operational: Operational
  non_operational: Non-operational
  on_condition: On-condition task
  restoration: Scheduled restoration
  discard: Scheduled discard
  failure_finding: Failure-finding task
  combination: Combination of tasks
  redesign: Redesign
  run_to_failure: Run to failure

facts:  # the interview asks in this order; a bare name is worded in shared/

  # What is at stake
  evident:
  safety:
  environment:
  operations:
    label: Affects operations
    ask: Does this failure cost output, quality, customer service or extra running costs?
    help: Say no if the repair itself is the only cost.
    example: "Yes: the line stops for six hours. No: the standby takes over and nothing is lost."
  multiple_failure_hse:
  consequence:
    label: Consequence
    choices: [hidden, safety, environmental, operational, non_operational]
  hse_at_stake:

  # On-condition: look for a warning, and act when it shows
  has_clear_warning:
  warning_time_is_steady:
  inspection_is_practical:
  leaves_time_to_act:
  on_condition_is_safe_enough:
  on_condition_pays:
    label: Checks cost less than the failures
    ask: Over the years, would these checks cost less than the failures that they prevent?
    help: Set the checks and planned repairs against breakdown repairs and lost output.
    example: "Yes: 600 a year on readings prevents a 20,000 breakdown every five years."
  on_condition:

  # Restoration and discard: act at a fixed age, whatever the item's condition
  wears_out_at_known_age:
  enough_reach_that_age:
  overhaul_makes_as_new:
  restoration_is_safe_enough:
  restoration_pays:
    label: Overhauls cost less than the failures
    ask: Over the years, would these overhauls cost less than the failures that they prevent?
    help: Count labour, parts and the planned stop, against breakdown repairs and lost output.
    example: "Yes: a 2,000 rebuild every three years prevents a 15,000 breakdown every four."
  restoration:
  discard_is_safe_enough:
  discard_pays:
    label: Replacement costs less than the failures
    ask: Over the years, would fitting new ones early cost less than the failures that it prevents?
    help: Count the part, the labour and the good life thrown away, against the breakdowns.
    example: "Yes: a belt for 100 every two years prevents a 1,000 stoppage every three."
  discard:

  # Failure finding: test whether a hidden function still works
  test_is_practical:
  test_covers_whole_function:
  test_leaves_it_working:
  failure_finding_is_safe_enough:
  failure_finding_pays:
    label: Tests cost less than the multiple failures
    ask: Over the years, would these tests cost less than the multiple failures that they prevent?
    help: Set the cost of testing against what is lost when the item is needed and does not work.
    example: "Yes: ten minutes a month prevents a day's lost output every few years."
  failure_finding:

  # Combination: the last resort before redesign
  tasks_can_be_combined:
    label: Tasks can be combined
    ask: Is it practical to do two or more different tasks against this failure?
    help: None is enough alone, so each must catch failures that the others miss.
    example: "Yes: inspect the hose for chafing, and also replace it before it perishes."
  combination_is_safe_enough:
    label: Tasks together make the risk tolerable
    ask: >-
      Would those tasks together bring the chance of harm down to a level that the site can
      tolerate?
    help: Say no if some failures would still slip past all of them too often.
    example: "Yes: the inspection catches damage, and the replacement catches ageing."
  combination:
    label: Combination of tasks fits
    ask: Is there a set of tasks that can be done and that together make the risk tolerable?
    help: This comes up only when people or the environment are at stake and no one task will do.
    example: Inspect the hose every month and replace it every three years.

  policy:
    label: Policy
    choices:
      [on_condition, restoration, discard, failure_finding, combination, redesign, run_to_failure]

rules:  # their order means nothing; shared/tasks.yaml has more, and the `never` clauses

  # Consequence
  - id: hidden-consequence
    when: {evident: no}
    then: {consequence: hidden}
    because: The crew would not notice this failure by itself, so it lies in wait for another.
    source: SAE JA1011, on failure consequences
  - id: safety-consequence
    when: {evident: yes, safety: yes}
    then: {consequence: safety}
    because: The failure could injure or kill someone.
    source: SAE JA1011, on failure consequences
  - id: environmental-consequence
    when: {evident: yes, safety: no, environment: yes}
    then: {consequence: environmental}
    because: The failure hurts nobody, but could break an environmental rule.
    source: SAE JA1011, on failure consequences
  - id: operational-consequence
    when: {evident: yes, safety: no, environment: no, operations: yes}
    then: {consequence: operational}
    because: The failure harms neither people nor the environment, but operations suffer.
    source: SAE JA1011, on failure consequences
  - id: non-operational-consequence
    when: {evident: yes, safety: no, environment: no, operations: no}
    then: {consequence: non_operational}
    because: The failure costs nothing but its repair.
    source: SAE JA1011, on failure consequences

  # Whether a task is judged by risk or by cost
  - id: judge-by-risk
    when: {consequence: [safety, environmental]}
    then: {hse_at_stake: yes}
    because: People or the environment are at stake, so a task must make the risk tolerable.
    source: SAE JA1011, on when a task is worth doing
  - id: judge-by-cost
    when: {consequence: [operational, non_operational]}
    then: {hse_at_stake: no}
    because: Only money is at stake, so a task must cost less than the failures it prevents.
    source: SAE JA1011, on when a task is worth doing
  - id: judge-hidden-by-risk
    when: {consequence: hidden, multiple_failure_hse: yes}
    then: {hse_at_stake: yes}
    because: >-
      The multiple failure could harm people or the environment, so a task must make that risk
      tolerable.
    source: SAE JA1011, on when a task is worth doing
  - id: judge-hidden-by-cost
    when: {consequence: hidden, multiple_failure_hse: no}
    then: {hse_at_stake: no}
    because: The multiple failure costs only money, so a task must pay for itself.
    source: SAE JA1011, on when a task is worth doing

  # Does an on-condition task pay?
  - id: on-condition-too-costly
    when: {hse_at_stake: no, on_condition_pays: no}
    then: {on_condition: no}
    because: The checks would cost more than the failures they prevent.
    source: SAE JA1011, on when a task is worth doing
  - id: on-condition-pays
    when:
      has_clear_warning: yes
      warning_time_is_steady: yes
      inspection_is_practical: yes
      leaves_time_to_act: yes
      hse_at_stake: no
      on_condition_pays: yes
    then: {on_condition: yes}
    because: Checks can catch the warning in time, and they cost less than the failures.
    source: SAE JA1011, on on-condition tasks

  # Does scheduled restoration pay?
  - id: restoration-too-costly
    when: {hse_at_stake: no, restoration_pays: no}
    then: {restoration: no}
    because: The overhauls would cost more than the failures they prevent.
    source: SAE JA1011, on when a task is worth doing
  - id: restoration-pays
    when:
      wears_out_at_known_age: yes
      enough_reach_that_age: yes
      overhaul_makes_as_new: yes
      hse_at_stake: no
      restoration_pays: yes
    then: {restoration: yes}
    because: An overhaul before the wear-out age renews the item for less than failures cost.
    source: SAE JA1011, on scheduled restoration

  # Does scheduled discard pay?
  - id: discard-too-costly
    when: {hse_at_stake: no, discard_pays: no}
    then: {discard: no}
    because: Early replacement would cost more than the failures it prevents.
    source: SAE JA1011, on when a task is worth doing
  - id: discard-pays
    when:
      wears_out_at_known_age: yes
      enough_reach_that_age: yes
      hse_at_stake: no
      discard_pays: yes
    then: {discard: yes}
    because: Fitting a new item before the wear-out age costs less than the failures.
    source: SAE JA1011, on scheduled discard

  # Does failure finding pay?
  - id: failure-finding-too-costly
    when: {hse_at_stake: no, failure_finding_pays: no}
    then: {failure_finding: no}
    because: The tests would cost more than the multiple failures they prevent.
    source: SAE JA1011, on when a task is worth doing
  - id: failure-finding-pays
    when:
      test_is_practical: yes
      test_covers_whole_function: yes
      test_leaves_it_working: yes
      hse_at_stake: no
      failure_finding_pays: yes
    then: {failure_finding: yes}
    because: A sound test is practical, and it costs less than the multiple failures.
    source: SAE JA1011, on failure-finding tasks

  # Does a combination of tasks fit?
  - id: combination-impractical
    when: {tasks_can_be_combined: no}
    then: {combination: no}
    because: There is no practical set of tasks against this failure.
    source: Moubray, RCM II, on combinations of tasks
  - id: combination-too-risky
    when: {combination_is_safe_enough: no}
    then: {combination: no}
    because: Even with several tasks, the risk would be more than the site can tolerate.
    source: Moubray, RCM II, on combinations of tasks
  - id: combination-safe-enough
    when: {tasks_can_be_combined: yes, combination_is_safe_enough: yes}
    then: {combination: yes}
    because: Several tasks can be done, and together they make the risk tolerable.
    source: Moubray, RCM II, on combinations of tasks

  # Policy: the first task that fits, once the consequence is known
  - id: choose-on-condition
    when:
      consequence: [hidden, safety, environmental, operational, non_operational]
      on_condition: yes
    then: {policy: on_condition}
    because: A check for early signs fits. It comes first, as it uses most of the item's life.
    source: Moubray, RCM II, on the order of tasks
  - id: choose-restoration
    when:
      consequence: [hidden, safety, environmental, operational, non_operational]
      on_condition: no
      restoration: yes
    then: {policy: restoration}
    because: No check for early signs fits, but an overhaul at a fixed age does.
    source: Moubray, RCM II, on the order of tasks
  - id: choose-discard
    when:
      consequence: [hidden, safety, environmental, operational, non_operational]
      on_condition: no
      restoration: no
      discard: yes
    then: {policy: discard}
    because: Neither a check nor an overhaul fits, but replacement at a fixed age does.
    source: Moubray, RCM II, on the order of tasks
  - id: choose-failure-finding
    when:
      consequence: hidden
      on_condition: no
      restoration: no
      discard: no
      failure_finding: yes
    then: {policy: failure_finding}
    because: No task that prevents this hidden failure fits, but a regular test will find it.
    source: Moubray, RCM II, on the order of tasks
  - id: choose-combination
    when:
      consequence: [safety, environmental]
      on_condition: no
      restoration: no
      discard: no
      combination: yes
    then: {policy: combination}
    because: No single task makes the risk tolerable, but several together do.
    source: Moubray, RCM II, on the order of tasks

  # Policy: when no task fits
  - id: redesign-for-hse
    when:
      consequence: [safety, environmental]
      on_condition: no
      restoration: no
      discard: no
      combination: no
    then: {policy: redesign}
    because: No task makes the risk to people or the environment tolerable. Redesign is compulsory.
    source: SAE JA1011, on one-time changes and running to failure
  - id: redesign-hidden
    when:
      consequence: hidden
      on_condition: no
      restoration: no
      discard: no
      failure_finding: no
      multiple_failure_hse: yes
    then: {policy: redesign}
    because: >-
      No task prevents or finds this hidden failure, and the multiple failure could harm people or
      the environment. Redesign is compulsory.
    source: SAE JA1011, on one-time changes and running to failure
  - id: let-hidden-fail
    when:
      consequence: hidden
      on_condition: no
      restoration: no
      discard: no
      failure_finding: no
      multiple_failure_hse: no
    then: {policy: run_to_failure}
    because: >-
      No task fits, and the multiple failure costs only money. Repair the item when it is found to
      have failed; a redesign may still pay.
    source: SAE JA1011, on one-time changes and running to failure
  - id: let-evident-fail
    when:
      consequence: [operational, non_operational]
      on_condition: no
      restoration: no
      discard: no
    then: {policy: run_to_failure}
    because: >-
      No task fits, and the failure costs only money. Repair it when it happens; a redesign may
      still pay.
    source: SAE JA1011, on one-time changes and running to failure

examples:  # between them, these fire every rule
  - name: A pump bearing that rumbles for months is monitored
    given:
      evident: yes
      safety: no
      environment: no
      operations: yes
      has_clear_warning: yes
      warning_time_is_steady: yes
      inspection_is_practical: yes
      leaves_time_to_act: yes
      on_condition_pays: yes
    expect: {consequence: operational, policy: on_condition}
  - name: A crane hook that cracks slowly is inspected
    given:
      evident: yes
      safety: yes
      has_clear_warning: yes
      warning_time_is_steady: yes
      inspection_is_practical: yes
      leaves_time_to_act: yes
      on_condition_is_safe_enough: yes
    expect: {consequence: safety, policy: on_condition}
  - name: A cooler that fouls with age is cleaned
    given:
      evident: yes
      safety: no
      environment: no
      operations: yes
      has_clear_warning: yes
      warning_time_is_steady: no
      wears_out_at_known_age: yes
      enough_reach_that_age: yes
      overhaul_makes_as_new: yes
      restoration_pays: yes
    expect: {consequence: operational, policy: restoration}
  - name: A sealed hoist brake is overhauled
    given:
      evident: yes
      safety: yes
      inspection_is_practical: no
      wears_out_at_known_age: yes
      enough_reach_that_age: yes
      overhaul_makes_as_new: yes
      restoration_is_safe_enough: yes
    expect: {consequence: safety, policy: restoration}
  - name: A belt that frays only at the last moment is replaced early
    given:
      evident: yes
      safety: no
      environment: no
      operations: yes
      leaves_time_to_act: no
      wears_out_at_known_age: yes
      enough_reach_that_age: yes
      overhaul_makes_as_new: no
      discard_pays: yes
    expect: {consequence: operational, policy: discard}
  - name: A sling that neither checks nor repairs make safe is scrapped early
    given:
      evident: yes
      safety: yes
      on_condition_is_safe_enough: no
      wears_out_at_known_age: yes
      enough_reach_that_age: yes
      restoration_is_safe_enough: no
      discard_is_safe_enough: yes
    expect: {consequence: safety, policy: discard}
  - name: An oil hose over a drain is both inspected and replaced
    given:
      evident: yes
      safety: no
      environment: yes
      on_condition: no
      restoration: no
      discard_is_safe_enough: no
      tasks_can_be_combined: yes
      combination_is_safe_enough: yes
    expect: {consequence: environmental, policy: combination}
  - name: A guard whose bolts shear at random is redesigned
    given:
      evident: yes
      safety: yes
      has_clear_warning: no
      wears_out_at_known_age: no
      tasks_can_be_combined: no
    expect: {consequence: safety, policy: redesign}
  - name: A seal that often leaks early into the river is redesigned
    given:
      evident: yes
      safety: no
      environment: yes
      on_condition: no
      wears_out_at_known_age: yes
      enough_reach_that_age: no
      combination_is_safe_enough: no
    expect: {consequence: environmental, policy: redesign}
  - name: A cheap fan that no task pays for runs to failure
    given:
      evident: yes
      safety: no
      environment: no
      operations: no
      on_condition_pays: no
      restoration_pays: no
      discard_pays: no
    expect: {consequence: non_operational, policy: run_to_failure}
  - name: A smoke detector is tested
    given:
      evident: no
      multiple_failure_hse: yes
      has_clear_warning: no
      wears_out_at_known_age: no
      test_is_practical: yes
      test_covers_whole_function: yes
      test_leaves_it_working: yes
      failure_finding_is_safe_enough: yes
    expect: {consequence: hidden, policy: failure_finding}
  - name: A standby pump is started now and then
    given:
      evident: no
      multiple_failure_hse: no
      has_clear_warning: no
      wears_out_at_known_age: no
      test_is_practical: yes
      test_covers_whole_function: yes
      test_leaves_it_working: yes
      failure_finding_pays: yes
    expect: {consequence: hidden, policy: failure_finding}
  - name: A team that has already settled on a test need not say more
    given: {evident: no, on_condition: no, restoration: no, discard: no, failure_finding: yes}
    expect: {consequence: hidden, policy: failure_finding}
  - name: A relief valve that cannot be reached for testing is redesigned
    given:
      evident: no
      multiple_failure_hse: yes
      on_condition: no
      restoration: no
      discard: no
      test_is_practical: no
    expect: {consequence: hidden, policy: redesign}
  - name: A trip whose test skips the sensor and disturbs the wiring is redesigned
    given:
      evident: no
      multiple_failure_hse: yes
      on_condition: no
      restoration: no
      discard: no
      test_covers_whole_function: no
      test_leaves_it_working: no
    expect: {consequence: hidden, policy: redesign}
  - name: An interlock that fails too often for tests to help is redesigned
    given:
      evident: no
      multiple_failure_hse: yes
      on_condition: no
      restoration: no
      discard: no
      failure_finding_is_safe_enough: no
    expect: {consequence: hidden, policy: redesign}
  - name: A sump heater that is not worth testing runs to failure
    given:
      evident: no
      multiple_failure_hse: no
      on_condition: no
      restoration: no
      discard: no
      failure_finding_pays: no
    expect: {consequence: hidden, policy: run_to_failure}
