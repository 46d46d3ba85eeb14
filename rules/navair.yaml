name: navair
title: Weigh every option, and take the cheapest that is acceptable
description: >-
  First find whether the failure is hidden, and whether people or the environment are at stake. Then
  look at every option, not just the first that fits. Of those that are acceptable, the one that
  costs least is taken. Running to failure is an option only when nothing but money is at stake.
source: >-
  The decision logic of NAVAIR 00-25-403. It is known here through other people's descriptions and
  recall, and the wording is this project's own.
include: [shared/tasks]
goals: [consequence, policy, age_exploration]

labels:
  evident_hse: Evident, safety or environment
  evident_economic: Evident, economic or operational
  hidden_hse: Hidden, safety or environment
  hidden_economic: Hidden, economic or operational
  servicing: Servicing or lubrication
  on_condition: On-condition task
  restoration: Hard time, restoration
  discard: Hard time, discard
  failure_finding: Failure-finding task
  redesign: Other action (redesign)
  run_to_failure: No PM (run to failure)

facts:  # the interview asks in this order; a bare name is worded in shared/

  # What is at stake
  evident:
  safety:
  environment:
  multiple_failure_hse:
  consequence:
    label: Consequence
    choices: [evident_hse, evident_economic, hidden_hse, hidden_economic]
  hse_at_stake:

  # Servicing: put back what normal running uses up
  topping_up_prevents_it:
    label: Topping up prevents it
    ask: Can this failure be prevented by greasing, or by topping up something that gets used up?
    help: Think of grease, oil, coolant and gas. It must be practical to do before they run low.
    example: "Yes: a pin seizes when its grease dries out. No: a shaft cracks from fatigue."
  servicing_is_safe_enough:
    label: Servicing makes the risk tolerable
    ask: Would that servicing bring the chance of harm down to a level that the site can tolerate?
    help: >-
      Allow for a round that is missed. For a hidden failure, judge the chance of the multiple
      failure. Cost does not count here.
    example: "Yes: the pin is greased every week, and stays free for months without it."
  servicing:
    label: Servicing fits
    ask: Is there regular greasing or topping up that can be done and is worth doing?
    help: It puts back what normal running uses up. Nothing is inspected or taken apart.
    example: Grease the hinge pins every week.

  # The other tasks
  has_clear_warning:
  warning_time_is_steady:
  inspection_is_practical:
  leaves_time_to_act:
  on_condition_is_safe_enough:
  on_condition:
  wears_out_at_known_age:
  enough_reach_that_age:
  overhaul_makes_as_new:
  restoration_is_safe_enough:
  restoration:
  discard_is_safe_enough:
  discard:
  test_is_practical:
  test_covers_whole_function:
  test_leaves_it_working:
  failure_finding_is_safe_enough:
  failure_finding:

  # Other action: a change that is made once
  redesign:
    label: A redesign fits
    ask: Do you know of a practical change to the design or the way of working that would solve it?
    help: >-
      If people or the environment are at stake, the change must bring the chance of harm down to a
      level that the site can tolerate. Its cost is asked for later.
    example: "Yes: a sealed bearing would keep the dust out. No: nobody knows of a better part."

  # Costs. Any unit of operating time will do in place of a year, if all of them share it.
  servicing_cost:
    label: Yearly cost of servicing
    ask: What would the greasing or topping up cost in a year?
    help: Count labour, materials and stops, and the failures that still happen.
    example: Twelve rounds at 25 each make 300.
    type: number
    at_least: 0
  on_condition_cost:
    label: Yearly cost of checks
    ask: What would checking for early signs cost in a year?
    help: Count the checks, the repairs that they lead to, and the failures that still happen.
    example: Twelve readings at 50, and a 2,000 repair every five years, make 1,000.
    type: number
    at_least: 0
  restoration_cost:
    label: Yearly cost of overhauls
    ask: What would overhauling it at a fixed age cost in a year?
    help: Count labour, parts and stops, and the failures that still happen.
    example: A 6,000 rebuild every three years makes 2,000.
    type: number
    at_least: 0
  discard_cost:
    label: Yearly cost of replacements
    ask: What would fitting a new one at a fixed age cost in a year?
    help: Count the part, labour and stops, and the failures that still happen.
    example: A 400 belt change every two years makes 200.
    type: number
    at_least: 0
  failure_finding_cost:
    label: Yearly cost of tests
    ask: What would testing it cost in a year?
    help: Count the tests, the repairs, and the multiple failures that still happen.
    example: Twelve tests at 20, and a 600 repair every ten years, make 300.
    type: number
    at_least: 0
  redesign_cost:
    label: Yearly cost of the redesign
    ask: What would that change cost in a year, spread over the time that the asset has left?
    help: Count design, parts and fitting, and the failures that still happen.
    example: A 10,000 change on an asset with ten years left makes 1,000.
    type: number
    at_least: 0
  run_to_failure_cost:
    label: Yearly cost of running to failure
    ask: What would it cost in a year to let it fail and then repair it?
    help: Count repairs, other damage and lost output. If it is hidden, count the multiple failure.
    example: A 20,000 breakdown every five years makes 4,000.
    type: number
    at_least: 0
  policy:
    label: Policy
    choices:
      [servicing, on_condition, restoration, discard, failure_finding, redesign, run_to_failure]

  # Age exploration: gather the data that the decision lacked
  assumed_data:
    label: Rests on assumed data
    ask: Does this decision rest on a life, a warning time or a failure rate that was only assumed?
    help: Say no if the figures come from records or tests of this item in service like yours.
    example: "Yes: the wear-out age is a guess. No: it comes from ten years of work orders."
  age_exploration:
    label: Gather data as well (age exploration)

rules:  # their order means nothing; shared/tasks.yaml has more, and further `never` clauses

  # Consequence
  - id: evident-safety
    when: {evident: yes, safety: yes}
    then: {consequence: evident_hse}
    because: The crew would notice the failure, and it could injure or kill someone.
    source: NAVAIR 00-25-403, on failure consequences
  - id: evident-environment
    when: {evident: yes, environment: yes}
    then: {consequence: evident_hse}
    because: The crew would notice the failure, and it could break an environmental rule.
    source: NAVAIR 00-25-403, on failure consequences
  - id: evident-economic
    when: {evident: yes, safety: no, environment: no}
    then: {consequence: evident_economic}
    because: The crew would notice the failure, and it costs only money or output.
    source: NAVAIR 00-25-403, on failure consequences
  - id: hidden-hse
    when: {evident: no, multiple_failure_hse: yes}
    then: {consequence: hidden_hse}
    because: The failure is hidden, and the multiple failure could harm people or the environment.
    source: NAVAIR 00-25-403, on failure consequences
  - id: hidden-economic
    when: {evident: no, multiple_failure_hse: no}
    then: {consequence: hidden_economic}
    because: The failure is hidden, and the multiple failure costs only money or output.
    source: NAVAIR 00-25-403, on failure consequences
  - id: judge-by-risk
    when: {consequence: [evident_hse, hidden_hse]}
    then: {hse_at_stake: yes}
    because: People or the environment are at stake, so an option must make the risk tolerable.
    source: NAVAIR 00-25-403, on task evaluation
  - id: judge-by-cost
    when: {consequence: [evident_economic, hidden_economic]}
    then: {hse_at_stake: no}
    because: Only money is at stake, so any option that can be done is weighed by its cost.
    source: NAVAIR 00-25-403, on task evaluation

  # Does servicing fit?
  - id: servicing-no-use
    when: {topping_up_prevents_it: no}
    then: {servicing: no}
    because: Greasing or topping up would not prevent this failure.
    source: NAVAIR 00-25-403, on servicing and lubrication
  - id: servicing-too-risky
    when: {hse_at_stake: yes, servicing_is_safe_enough: no}
    then: {servicing: no}
    because: Even with servicing, the risk would be more than the site can tolerate.
    source: NAVAIR 00-25-403, on servicing and lubrication
  - id: servicing-safe-enough
    when: {topping_up_prevents_it: yes, hse_at_stake: yes, servicing_is_safe_enough: yes}
    then: {servicing: yes}
    because: Greasing or topping up prevents the failure, and makes the risk tolerable.
    source: NAVAIR 00-25-403, on servicing and lubrication

  # With only money at stake, a task that can be done goes on to the comparison of costs
  - id: servicing-can-be-done
    when: {topping_up_prevents_it: yes, hse_at_stake: no}
    then: {servicing: yes}
    because: Greasing or topping up prevents the failure, so this option is weighed.
    source: NAVAIR 00-25-403, on task evaluation
  - id: on-condition-can-be-done
    when:
      has_clear_warning: yes
      warning_time_is_steady: yes
      inspection_is_practical: yes
      leaves_time_to_act: yes
      hse_at_stake: no
    then: {on_condition: yes}
    because: Checks can catch the warning in time, so this option is weighed.
    source: NAVAIR 00-25-403, on task evaluation
  - id: restoration-can-be-done
    when:
      wears_out_at_known_age: yes
      enough_reach_that_age: yes
      overhaul_makes_as_new: yes
      hse_at_stake: no
    then: {restoration: yes}
    because: An overhaul before the wear-out age renews the item, so this option is weighed.
    source: NAVAIR 00-25-403, on task evaluation
  - id: discard-can-be-done
    when: {wears_out_at_known_age: yes, enough_reach_that_age: yes, hse_at_stake: no}
    then: {discard: yes}
    because: A new item can be fitted before the wear-out age, so this option is weighed.
    source: NAVAIR 00-25-403, on task evaluation
  - id: failure-finding-can-be-done
    when:
      test_is_practical: yes
      test_covers_whole_function: yes
      test_leaves_it_working: yes
      hse_at_stake: no
    then: {failure_finding: yes}
    because: A sound test is practical, so this option is weighed.
    source: NAVAIR 00-25-403, on task evaluation

  # Policy. The first listed wins a tie.
  - id: cheapest-safe-option
    when: {hse_at_stake: yes}
    choose: policy
    least:
      servicing: {when: {servicing: yes}, by: servicing_cost}
      on_condition: {when: {on_condition: yes}, by: on_condition_cost}
      restoration: {when: {restoration: yes}, by: restoration_cost}
      discard: {when: {discard: yes}, by: discard_cost}
      failure_finding: {when: {evident: no, failure_finding: yes}, by: failure_finding_cost}
      redesign: {when: {redesign: yes}, by: redesign_cost}
    because: Of the options that make the risk tolerable, the one that costs least is taken.
    source: NAVAIR 00-25-403, on choosing among options
  - id: cheapest-option
    when: {hse_at_stake: no}
    choose: policy
    least:
      servicing: {when: {servicing: yes}, by: servicing_cost}
      on_condition: {when: {on_condition: yes}, by: on_condition_cost}
      restoration: {when: {restoration: yes}, by: restoration_cost}
      discard: {when: {discard: yes}, by: discard_cost}
      failure_finding: {when: {evident: no, failure_finding: yes}, by: failure_finding_cost}
      redesign: {when: {redesign: yes}, by: redesign_cost}
      run_to_failure: {by: run_to_failure_cost}
    because: Only money is at stake, so the option that costs least is taken, even if it is no task.
    source: NAVAIR 00-25-403, on choosing among options
  - id: redesign-evident-hse
    when:
      consequence: evident_hse
      servicing: no
      on_condition: no
      restoration: no
      discard: no
      redesign: no
    then: {policy: redesign}
    because: >-
      No known option makes the risk tolerable. Redesign is compulsory, so one must be found.
    source: NAVAIR 00-25-403, on other actions
  - id: redesign-hidden-hse
    when:
      consequence: hidden_hse
      servicing: no
      on_condition: no
      restoration: no
      discard: no
      failure_finding: no
      redesign: no
    then: {policy: redesign}
    because: >-
      No known option makes the risk of the multiple failure tolerable. Redesign is compulsory, so
      one must be found.
    source: NAVAIR 00-25-403, on other actions

  # Age exploration
  - id: explore-age
    when: {assumed_data: yes}
    then: {age_exploration: yes}
    because: The decision rests on assumed data. Add a task that gathers the real figures.
    source: NAVAIR 00-25-403, on age exploration
  - id: data-is-known
    when: {assumed_data: no}
    then: {age_exploration: no}
    because: The decision rests on real figures, so no more need gathering.
    source: NAVAIR 00-25-403, on age exploration

never:
  - id: cost-never-outweighs-harm
    when: {consequence: [evident_hse, hidden_hse], policy: run_to_failure}
    because: Running to failure is no option when people or the environment are at stake.

examples:  # between them, these fire every rule
  - name: Every task would work on a conveyor bearing, and greasing is cheapest
    given:
      evident: yes
      safety: no
      environment: no
      topping_up_prevents_it: yes
      has_clear_warning: yes
      warning_time_is_steady: yes
      inspection_is_practical: yes
      leaves_time_to_act: yes
      wears_out_at_known_age: yes
      enough_reach_that_age: yes
      overhaul_makes_as_new: yes
      redesign: no
      servicing_cost: 300
      on_condition_cost: 1000
      restoration_cost: 2000
      discard_cost: 900
      run_to_failure_cost: 4000
      assumed_data: yes
    expect: {consequence: evident_economic, policy: servicing, age_exploration: yes}
  - name: Every task makes a hoist brake safe, and checks are cheapest
    given:
      evident: yes
      safety: yes
      topping_up_prevents_it: yes
      servicing_is_safe_enough: yes
      has_clear_warning: yes
      warning_time_is_steady: yes
      inspection_is_practical: yes
      leaves_time_to_act: yes
      on_condition_is_safe_enough: yes
      wears_out_at_known_age: yes
      enough_reach_that_age: yes
      overhaul_makes_as_new: yes
      restoration_is_safe_enough: yes
      discard_is_safe_enough: yes
      redesign: no
      servicing_cost: 1200
      on_condition_cost: 1000
      restoration_cost: 2000
      discard_cost: 3000
      run_to_failure_cost: 1
      assumed_data: no
    expect: {consequence: evident_hse, policy: on_condition, age_exploration: no}
  - name: No task makes an oil hose over a river safe enough
    given:
      evident: yes
      environment: yes
      servicing_is_safe_enough: no
      on_condition_is_safe_enough: no
      restoration_is_safe_enough: no
      discard_is_safe_enough: no
      redesign: no
      assumed_data: no
    expect: {consequence: evident_hse, policy: redesign}
  - name: A test is the only option for a smoke detector, so it needs no cost
    given:
      evident: no
      multiple_failure_hse: yes
      topping_up_prevents_it: no
      has_clear_warning: no
      wears_out_at_known_age: no
      test_is_practical: yes
      test_covers_whole_function: yes
      test_leaves_it_working: yes
      failure_finding_is_safe_enough: yes
      redesign: no
      assumed_data: no
    expect: {consequence: hidden_hse, policy: failure_finding}
  - name: A sump heater costs more to test than to lose
    given:
      evident: no
      multiple_failure_hse: no
      servicing: no
      on_condition: no
      restoration: no
      discard: no
      test_is_practical: yes
      test_covers_whole_function: yes
      test_leaves_it_working: yes
      redesign: no
      failure_finding_cost: 300
      run_to_failure_cost: 100
      assumed_data: no
    expect: {consequence: hidden_economic, policy: run_to_failure}
  - name: A buried relief valve can be neither checked nor tested
    given:
      evident: no
      multiple_failure_hse: yes
      servicing: no
      warning_time_is_steady: no
      inspection_is_practical: no
      leaves_time_to_act: no
      enough_reach_that_age: no
      overhaul_makes_as_new: no
      test_is_practical: no
      test_covers_whole_function: no
      test_leaves_it_working: no
      failure_finding_is_safe_enough: no
      redesign: no
      assumed_data: no
    expect: {consequence: hidden_hse, policy: redesign}
  - name: A better seal costs less than the leaks
    given:
      evident: yes
      safety: no
      environment: no
      servicing: no
      on_condition: no
      restoration: no
      discard: no
      redesign: yes
      redesign_cost: 1000
      run_to_failure_cost: 4000
      assumed_data: no
    expect: {consequence: evident_economic, policy: redesign}
