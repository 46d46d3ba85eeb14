name: ja1011
title: The classic RCM decision tree
description: >-
  First find what the failure costs: it is hidden, or it harms people, the environment, operations
  or only the repair budget. Then take the first task that can be done and is worth doing. A team
  that already knows whether a task fits can say so directly and skip that task's sub-questions.
source: >-
  The tree of Moubray's RCM II, which is used to meet the criteria of SAE JA1011. Both are known
  here through other people's descriptions, and the wording is this project's own.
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

facts:  # the interview asks in this order

  # What is at stake
  evident:
    label: Noticed by the crew
    ask: Would the crew notice this failure by itself, during their normal duties?
    help: >-
      Answer as if no maintenance or testing were done and nothing else had failed. Say no if it
      would only come to light in a test, or on the day that the item is needed.
    example: "Yes: the duty pump stops and the flow alarm sounds. No: the standby pump has seized."
  safety:
    label: Can hurt someone
    ask: Could this failure, or the damage that it causes, injure or kill someone?
    help: >-
      Think of the worst case that could really happen if nothing were done to prevent it. Count
      operators, fitters, contractors and the public.
    example: "Yes: a sling parts and drops its load. No: a panel lamp goes out."
  environment:
    label: Can harm the environment
    ask: Could this failure, or the damage that it causes, break an environmental rule or permit?
    help: Count spills, gas, dust and noise, against the law and against the site's own limits.
    example: "Yes: oil reaches the storm drain. No: a few drops land in a sealed drip tray."
  operations:
    label: Affects operations
    ask: Does this failure cost output, quality, customer service or extra running costs?
    help: Say no if the repair itself is the only cost.
    example: "Yes: the line stops for six hours. No: the standby takes over and nothing is lost."
  multiple_failure_hse:
    label: Multiple failure can harm people or the environment
    ask: >-
      If this item had failed unnoticed and was then needed, could someone be hurt or an
      environmental rule be broken?
    help: >-
      This is the multiple failure: the protection is already out of action when the thing that
      it guards against happens. Judge the two together.
    example: >-
      Yes: the relief valve is stuck when the pressure rises, and the vessel bursts.
      No: the standby pump does not start, and only output is lost.
  consequence:
    label: Consequence
    choices: [hidden, safety, environmental, operational, non_operational]
  hse_at_stake:
    label: People or the environment at stake

  # On-condition: look for a warning, and act when it shows
  has_clear_warning:
    label: Gives a clear warning
    ask: Is there a clear sign that this failure is on its way?
    help: >-
      This sign is called the potential failure. It can be anything that a person or an instrument
      can pick up while the item still does its job.
    example: "Yes: a bearing vibrates for weeks before it seizes. No: a fuse just blows."
  warning_time_is_steady:
    label: Warning time is steady
    ask: Is the time from that first sign to the failure roughly the same each time?
    help: >-
      This time is the P-F interval. It need not be exact, but you must be able to name a shortest
      time that you would rely on.
    example: "Yes: always two to three months. No: sometimes a year, sometimes an hour."
  inspection_is_practical:
    label: Can be checked often enough
    ask: Is it practical to check for the sign at least twice within that warning time?
    help: Think of access, tools and skills, and of whether the machine has to stop.
    example: >-
      Yes: a monthly reading, for three months of warning.
      No: a daily look inside a sealed gearbox.
  leaves_time_to_act:
    label: Leaves time to act
    ask: Once a check finds the sign, is there still time to act before the failure?
    help: >-
      Suppose that the sign appeared just after the last check. What is left of the warning time
      must cover planning, parts and a safe stop.
    example: "Yes: six weeks are left and the job takes one. No: two days are left, parts take ten."
  on_condition_is_safe_enough:
    label: Checks make the risk tolerable
    ask: Would these checks bring the chance of harm down to a level that the site can tolerate?
    help: >-
      Allow for checks that miss the sign. For a hidden failure, judge the chance of the multiple
      failure. Cost does not count here.
    example: "Yes: five checks fall in the warning time, and each finds nine cracks in ten."
  on_condition_pays:
    label: Checks cost less than the failures
    ask: Over the years, would these checks cost less than the failures that they prevent?
    help: Set the checks and planned repairs against breakdown repairs and lost output.
    example: "Yes: 600 a year on readings prevents a 20,000 breakdown every five years."
  on_condition:
    label: On-condition task fits
    ask: Is there a check for early signs of this failure that can be done and is worth doing?
    help: The item stays in service until a check shows that it has begun to fail.
    example: Measure the bearing's vibration every month.

  # Restoration and discard: act at a fixed age, whatever the item's condition
  wears_out_at_known_age:
    label: Wears out at a known age
    ask: Is there a known age at which this failure becomes much more likely?
    help: >-
      Age can be time, running hours, distance or cycles. An average life is not enough: say no if
      a new item is as likely to fail as an old one.
    example: "Yes: the liners wear through after three years. No: control cards fail at any age."
  enough_reach_that_age:
    label: Enough items reach that age
    ask: Do enough of these items reach that age without failing in this way?
    help: Most must get there. If people or the environment are at stake, practically all must.
    example: "Yes: hardly a belt breaks in its first two years. No: a third break in the first."
  overhaul_makes_as_new:
    label: Overhaul makes it as good as new
    ask: Would an overhaul, cleaning or resetting make the item resist this failure like a new one?
    help: Say no if the item cannot be reworked, or comes back with much of its life used up.
    example: "Yes: a cleaned cooler works like a new one. No: a tired spring cannot be renewed."
  restoration_is_safe_enough:
    label: Overhauls make the risk tolerable
    ask: >-
      Would overhauling it before that age bring the chance of harm down to a level that the site
      can tolerate?
    help: >-
      Allow for items that fail early. For a hidden failure, judge the chance of the multiple
      failure. Cost does not count here.
    example: "Yes: the brake is rebuilt every two years, and none has failed before six."
  restoration_pays:
    label: Overhauls cost less than the failures
    ask: Over the years, would these overhauls cost less than the failures that they prevent?
    help: Count labour, parts and the planned stop, against breakdown repairs and lost output.
    example: "Yes: a 2,000 rebuild every three years prevents a 15,000 breakdown every four."
  restoration:
    label: Scheduled restoration fits
    ask: Is there an overhaul at a fixed age that can be done and is worth doing?
    help: The item is reworked, cleaned or reset at that age, whatever its condition.
    example: Rebuild the impeller every three years.
  discard_is_safe_enough:
    label: Replacement makes the risk tolerable
    ask: >-
      Would fitting a new one before that age bring the chance of harm down to a level that the
      site can tolerate?
    help: >-
      Allow for items that fail early. For a hidden failure, judge the chance of the multiple
      failure. Cost does not count here.
    example: "Yes: the sling is scrapped after one year, and tests show that it lasts four."
  discard_pays:
    label: Replacement costs less than the failures
    ask: Over the years, would fitting new ones early cost less than the failures that it prevents?
    help: Count the part, the labour and the good life thrown away, against the breakdowns.
    example: "Yes: a belt for 100 every two years prevents a 1,000 stoppage every three."
  discard:
    label: Scheduled discard fits
    ask: Is there a replacement at a fixed age that can be done and is worth doing?
    help: The item is thrown away and a new one is fitted at that age, whatever its condition.
    example: Fit a new drive belt every two years.

  # Failure finding: test whether a hidden function still works
  test_is_practical:
    label: Can be tested often enough
    ask: Is it practical to test whether the item still works, as often as is needed?
    help: The more often it fails or is called on, the more often it must be tested.
    example: "Yes: the standby pump can be started every month. No: a test destroys a burst disc."
  test_covers_whole_function:
    label: Test covers the whole function
    ask: Does the test prove the whole function, from sensing the trouble to acting on it?
    help: Say no if the test skips a sensor, a cable or a valve that the real event would need.
    example: "Yes: raise the level until the pump trips. No: press the lamp-test button."
  test_leaves_it_working:
    label: Test leaves it working
    ask: Can the test be done with little risk of leaving the item out of action?
    help: Think of valves left shut, bypasses left in, and wires disturbed by the test itself.
    example: "Yes: nothing is taken apart. No: six wires are lifted and put back each time."
  failure_finding_is_safe_enough:
    label: Tests make the risk tolerable
    ask: >-
      Would these tests bring the chance of the multiple failure down to a level that the site can
      tolerate?
    help: The item can still lie failed between two tests. Cost does not count here.
    example: "Yes: with a test every month, the multiple failure comes once in 100,000 years."
  failure_finding_pays:
    label: Tests cost less than the multiple failures
    ask: Over the years, would these tests cost less than the multiple failures that they prevent?
    help: Set the cost of testing against what is lost when the item is needed and does not work.
    example: "Yes: ten minutes a month prevents a day's lost output every few years."
  failure_finding:
    label: Failure finding fits
    ask: Is there a regular test of this hidden function that can be done and is worth doing?
    help: The test does not prevent the failure. It finds it before the item is needed.
    example: Start the standby pump every four weeks.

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

rules:  # their order means nothing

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

  # Does an on-condition task fit?
  - id: on-condition-no-warning
    when: {has_clear_warning: no}
    then: {on_condition: no}
    because: The failure gives no clear warning, so a check has nothing to find.
    source: SAE JA1011, on on-condition tasks
  - id: on-condition-unsteady-warning
    when: {warning_time_is_steady: no}
    then: {on_condition: no}
    because: The warning time varies too much to set a checking interval by.
    source: SAE JA1011, on on-condition tasks
  - id: on-condition-impractical
    when: {inspection_is_practical: no}
    then: {on_condition: no}
    because: Checks cannot be made often enough to catch the warning.
    source: SAE JA1011, on on-condition tasks
  - id: on-condition-too-late
    when: {leaves_time_to_act: no}
    then: {on_condition: no}
    because: The warning would be found too late to do anything about it.
    source: SAE JA1011, on on-condition tasks
  - id: on-condition-too-risky
    when: {hse_at_stake: yes, on_condition_is_safe_enough: no}
    then: {on_condition: no}
    because: Even with checks, the risk would be more than the site can tolerate.
    source: SAE JA1011, on when a task is worth doing
  - id: on-condition-too-costly
    when: {hse_at_stake: no, on_condition_pays: no}
    then: {on_condition: no}
    because: The checks would cost more than the failures they prevent.
    source: SAE JA1011, on when a task is worth doing
  - id: on-condition-safe-enough
    when:
      has_clear_warning: yes
      warning_time_is_steady: yes
      inspection_is_practical: yes
      leaves_time_to_act: yes
      hse_at_stake: yes
      on_condition_is_safe_enough: yes
    then: {on_condition: yes}
    because: Checks can catch the warning in time, and they make the risk tolerable.
    source: SAE JA1011, on on-condition tasks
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

  # Does scheduled restoration fit?
  - id: restoration-no-wear-out
    when: {wears_out_at_known_age: no}
    then: {restoration: no}
    because: There is no known wear-out age to time an overhaul by.
    source: SAE JA1011, on scheduled restoration
  - id: restoration-fails-early
    when: {enough_reach_that_age: no}
    then: {restoration: no}
    because: Too many items would fail before their overhaul was due.
    source: SAE JA1011, on scheduled restoration
  - id: restoration-not-as-new
    when: {overhaul_makes_as_new: no}
    then: {restoration: no}
    because: An overhaul would not bring back the item's resistance to this failure.
    source: SAE JA1011, on scheduled restoration
  - id: restoration-too-risky
    when: {hse_at_stake: yes, restoration_is_safe_enough: no}
    then: {restoration: no}
    because: Even with overhauls, the risk would be more than the site can tolerate.
    source: SAE JA1011, on when a task is worth doing
  - id: restoration-too-costly
    when: {hse_at_stake: no, restoration_pays: no}
    then: {restoration: no}
    because: The overhauls would cost more than the failures they prevent.
    source: SAE JA1011, on when a task is worth doing
  - id: restoration-safe-enough
    when:
      wears_out_at_known_age: yes
      enough_reach_that_age: yes
      overhaul_makes_as_new: yes
      hse_at_stake: yes
      restoration_is_safe_enough: yes
    then: {restoration: yes}
    because: An overhaul before the wear-out age renews the item and makes the risk tolerable.
    source: SAE JA1011, on scheduled restoration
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

  # Does scheduled discard fit?
  - id: discard-no-wear-out
    when: {wears_out_at_known_age: no}
    then: {discard: no}
    because: There is no known wear-out age to time a replacement by.
    source: SAE JA1011, on scheduled discard
  - id: discard-fails-early
    when: {enough_reach_that_age: no}
    then: {discard: no}
    because: Too many items would fail before their replacement was due.
    source: SAE JA1011, on scheduled discard
  - id: discard-too-risky
    when: {hse_at_stake: yes, discard_is_safe_enough: no}
    then: {discard: no}
    because: Even with early replacement, the risk would be more than the site can tolerate.
    source: SAE JA1011, on when a task is worth doing
  - id: discard-too-costly
    when: {hse_at_stake: no, discard_pays: no}
    then: {discard: no}
    because: Early replacement would cost more than the failures it prevents.
    source: SAE JA1011, on when a task is worth doing
  - id: discard-safe-enough
    when:
      wears_out_at_known_age: yes
      enough_reach_that_age: yes
      hse_at_stake: yes
      discard_is_safe_enough: yes
    then: {discard: yes}
    because: Fitting a new item before the wear-out age makes the risk tolerable.
    source: SAE JA1011, on scheduled discard
  - id: discard-pays
    when:
      wears_out_at_known_age: yes
      enough_reach_that_age: yes
      hse_at_stake: no
      discard_pays: yes
    then: {discard: yes}
    because: Fitting a new item before the wear-out age costs less than the failures.
    source: SAE JA1011, on scheduled discard

  # Does failure finding fit?
  - id: failure-finding-impractical
    when: {test_is_practical: no}
    then: {failure_finding: no}
    because: The item cannot be tested as often as is needed.
    source: SAE JA1011, on failure-finding tasks
  - id: failure-finding-incomplete
    when: {test_covers_whole_function: no}
    then: {failure_finding: no}
    because: The test could pass while part of the function has failed.
    source: SAE JA1011, on failure-finding tasks
  - id: failure-finding-does-damage
    when: {test_leaves_it_working: no}
    then: {failure_finding: no}
    because: The test itself could too easily leave the item out of action.
    source: SAE JA1011, on failure-finding tasks
  - id: failure-finding-too-risky
    when: {hse_at_stake: yes, failure_finding_is_safe_enough: no}
    then: {failure_finding: no}
    because: Even with tests, the multiple failure would be more likely than the site can tolerate.
    source: SAE JA1011, on when a task is worth doing
  - id: failure-finding-too-costly
    when: {hse_at_stake: no, failure_finding_pays: no}
    then: {failure_finding: no}
    because: The tests would cost more than the multiple failures they prevent.
    source: SAE JA1011, on when a task is worth doing
  - id: failure-finding-safe-enough
    when:
      test_is_practical: yes
      test_covers_whole_function: yes
      test_leaves_it_working: yes
      hse_at_stake: yes
      failure_finding_is_safe_enough: yes
    then: {failure_finding: yes}
    because: A sound test is practical, and it makes the risk of the multiple failure tolerable.
    source: SAE JA1011, on failure-finding tasks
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

never:  # proved over every possible set of answers
  - id: safety-is-never-left-to-fail
    when: {evident: yes, safety: yes, policy: run_to_failure}
    because: A failure that can hurt someone must be prevented or designed out.
  - id: environment-is-never-left-to-fail
    when: {evident: yes, environment: yes, policy: run_to_failure}
    because: A failure that can break an environmental rule must be prevented or designed out.
  - id: protection-is-never-left-to-fail
    when: {evident: no, multiple_failure_hse: yes, policy: run_to_failure}
    because: What protects people or the environment must not lie failed and unnoticed.
  - id: evident-is-never-tested-for
    when: {evident: yes, policy: failure_finding}
    because: A test adds nothing when the crew would notice the failure anyway.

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
