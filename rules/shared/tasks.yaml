# What a failure can harm, which tasks can be done, and whether they make that risk tolerable.
# A pack that includes this concludes `hse_at_stake` and `policy`, and has rules of its own for
# when a task fits with only money at stake.

include: [stakes]

facts:

  # What is at stake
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
  failure_finding:
    label: Failure finding fits
    ask: Is there a regular test of this hidden function that can be done and is worth doing?
    help: The test does not prevent the failure. It finds it before the item is needed.
    example: Start the standby pump every four weeks.

rules:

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
  - id: discard-safe-enough
    when:
      wears_out_at_known_age: yes
      enough_reach_that_age: yes
      hse_at_stake: yes
      discard_is_safe_enough: yes
    then: {discard: yes}
    because: Fitting a new item before the wear-out age makes the risk tolerable.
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
