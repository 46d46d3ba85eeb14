# The words for policies, consequences and changes. A rule pack's own `labels` come first.

policies:
  # scheduled: whether the policy is a task that repeats, and so needs an interval
  # category: the kind of action that brings it in, from `categories` below
  servicing: {label: Servicing, scheduled: yes, category: A}
  continuous_monitoring: {label: Continuous monitoring, scheduled: no, category: C}
  on_condition: {label: On-condition task, scheduled: yes, category: B}
  restoration: {label: Scheduled restoration, scheduled: yes, category: A}
  discard: {label: Scheduled discard, scheduled: yes, category: A}
  failure_finding: {label: Failure-finding task, scheduled: yes, category: A}
  combination: {label: Combination of tasks, scheduled: yes, category: A}
  redesign: {label: Redesign, scheduled: no, category: E}
  run_to_failure: {label: Run to failure, scheduled: no, category: G}

consequences:
  hidden: Hidden
  safety: Safety
  environmental: Environmental
  operational: Operational
  non_operational: Non-operational

changes:
  add: {label: Add}
  keep: {label: Keep}
  change_interval: {label: Change the interval, category: K}
  replace: {label: Replace}
  delete: {label: Delete, category: M}

# Awad and As'ad's categories of action
categories:
  A: Add a PM step
  B: Develop a condition check
  C: Monitor continuously
  D: Clarify a procedure
  E: Redesign
  F: Upgrade a component
  G: Corrective maintenance
  H: Train
  I: Make a special tool
  K: Reschedule
  L: Repackage spares
  M: Delete a PM step
  N: Add redundancy
  O: Hold more spares

# What a team is offered when the decision is a redesign
redesign_options:
  hidden:
    - make the failure evident
    - make the function testable
    - add redundancy
    - make the protective device, or what it protects, more reliable
  evident:
    - make the item more reliable
    - add protection
    - make a task feasible
    - lessen the harm
    - make the repair cheaper

# Names from your own packs that mean people or the environment are at stake. They add to the
# built-in ones, which cannot be taken away.
hse_facts: []
hse_consequences: []
