format: 1
title: Silo trailer
context: >-
  A trailer that carries aluminium oxide in a pressure tank. Air blown through pads makes the powder
  flow, and it leaves through a pinch valve and a hose. It is unloaded about 700 times a year.
source: >-
  The items, functions, failure modes, causes, effects, consequence classes and risk classes are
  from Selle, Hauge and Brekke, "Availability increase", Høgskolen Stord/Haugesund, 2016, with the
  texts reworded. They give no frequency classes: those here were chosen to reproduce their risk
  classes. Everything else is made up: the usage, tags, rates, answers, evidence, costs, tasks,
  today's programme, the actions and the budget. Do not use it to maintain a real trailer.
rules: rausand-vatn
matrix: hydro

# Made up
currency: NOK
labour_rate: 600
usage: {cycles: 700}
budget: 60000
hours: 80
weights: {severity: 0.35, bcr: 0.35, satisfaction: 0.1, effort: 0.2}

assets:  # the names are published; the tags are made up
  - {id: trailer, name: Silo trailer, tag: ST-01}
  - {id: pinch-valve, name: Pinch valve, parent: trailer, tag: ST-01-PV}
  - {id: aeration-pad, name: Aeration pad, parent: trailer, tag: ST-01-AP}
  - {id: coupling, name: Storz coupling, parent: trailer, tag: ST-01-SC}
  - {id: pipes, name: Pipes, parent: trailer, tag: ST-01-PI}
  - {id: safety-valve, name: Safety valve, parent: trailer, tag: ST-01-SV}

functions:  # published
  - {id: F1, asset: pinch-valve, description: Let the oxide out, operating_mode: open}
  - {id: F2, asset: pinch-valve, description: Hold the oxide in, operating_mode: closed}
  - {id: F3, asset: aeration-pad, description: Fluidise the oxide, operating_mode: unloading}
  - {id: F4, asset: aeration-pad, description: Fluidise the oxide, operating_mode: loading}
  - {id: F5, asset: coupling, description: Join the unloading hose, operating_mode: unloading}
  - {id: F6, asset: pipes, description: Carry oxide from the tank, operating_mode: unloading}
  - {id: F7, asset: safety-valve, description: Relieve above 2.0 bar, operating_mode: closed}
  - {id: F8, asset: safety-valve, description: Relieve above 2.0 bar, operating_mode: open}

modes:
  - id: 1
    # Published
    function: F1
    failure_mode: Stays shut
    cause: Control air leaks
    effect: The trailer cannot unload and leaves service
    safety_class: 1
    environment_class: 1
    cost_class: 3
    extra: {published_risk: high}
    # Chosen to give the published risk
    frequency_class: 4
    # Made up
    item_failure_rate: 1.2
    mode_ratio: 0.4
    effect_probability: 1
    indicator: no
    ageing: yes
    overhaul: no
    shape: 3
    scale: 28 months
    acceptable_probability: 0.02
    preventive_cost: 6000
    failure_cost: 500000
    task: Fit a new pinch valve
    trade: Mechanic
    duration: 2 h
    needs_stop: yes

  - id: 2
    # Published
    function: F1
    failure_mode: Opens part way
    cause: Rubber sleeve damaged
    effect: Unloading slows
    safety_class: 1
    environment_class: 1
    cost_class: 3
    extra: {published_risk: high}
    # Chosen to give the published risk
    frequency_class: 4
    # Made up
    item_failure_rate: 1.2
    mode_ratio: 0.35
    effect_probability: 0.5
    indicator: yes
    continuous: no
    pf_interval: 10 weeks
    response_time: 1 week
    inspection_cost: 300
    failure_cost: 500000
    task: Time the valve's stroke and look at the sleeve
    trade: Mechanic
    duration: 30 min
    needs_stop: yes
    existing_policy: on_condition
    existing_task: Time the valve's stroke and look at the sleeve
    existing_interval: 6 months
    existing_duration: 30 min

  - id: 3
    # Published
    function: F2
    failure_mode: Stays open
    cause: Spring broken or gasket worn
    effect: Oxide leaks and the trailer leaves service
    safety_class: 1
    environment_class: 1
    cost_class: 3
    extra: {published_risk: high}
    # Chosen to give the published risk
    frequency_class: 4
    # Made up
    item_failure_rate: 1.2
    mode_ratio: 0.25
    effect_probability: 1
    indicator: no
    ageing: yes
    overhaul: yes
    shape: 3.5
    scale: 3.5 years
    acceptable_probability: 0.02
    preventive_cost: 3000
    failure_cost: 500000
    task: Renew the spring and the gasket
    trade: Mechanic
    duration: 1.5 h
    needs_stop: yes

  - id: 4
    # Published
    function: F3
    failure_mode: Too little air
    cause: Air leak or clogged cloth
    effect: The tank does not empty fully
    safety_class: 2
    environment_class: 1
    cost_class: 2
    extra: {published_risk: medium}
    # Chosen to give the published risk
    frequency_class: 4
    # Made up
    item_failure_rate: 1.6
    mode_ratio: 0.35
    effect_probability: 0.5
    indicator: yes
    continuous: no
    pf_interval: 6 weeks
    response_time: 1 week
    inspection_cost: 150
    failure_cost: 60000
    task: Read the air flow through the pads
    trade: Driver
    duration: 15 min
    needs_stop: no

  - id: 5
    # Published
    function: F3
    failure_mode: No air
    cause: Air leak; clogged cloth; failed compressor
    effect: The tank does not empty
    safety_class: 2
    environment_class: 1
    cost_class: 3
    extra: {published_risk: high}
    # Chosen to give the published risk
    frequency_class: 4
    # Made up
    item_failure_rate: 1.6
    mode_ratio: 0.15
    effect_probability: 1
    indicator: no
    ageing: yes
    overhaul: yes
    shape: 3.2
    scale: 4.5 years
    acceptable_probability: 0.02
    preventive_cost: 5000
    failure_cost: 500000
    task: Clean the cloth and renew the air seals
    trade: Mechanic
    duration: 4 h
    needs_stop: yes
    existing_policy: restoration
    existing_task: Clean the cloth and renew the air seals
    existing_interval: 6 months
    existing_duration: 4 h
    existing_cost: 5000

  - id: 6
    # Published
    function: F4
    failure_mode: Too little air
    cause: Air leak or clogged cloth
    effect: The trailer carries less than a full load
    safety_class: 2
    environment_class: 1
    cost_class: 2
    extra: {published_risk: medium}
    # Chosen to give the published risk
    frequency_class: 4
    # Made up
    item_failure_rate: 1.6
    mode_ratio: 0.35
    effect_probability: 0.3
    indicator: yes
    continuous: no
    pf_interval: 6 weeks
    response_time: 1 week
    inspection_cost: 150
    failure_cost: 60000
    task: Read the air flow through the pads
    trade: Driver
    duration: 15 min
    needs_stop: no

  - id: 7
    # Published
    function: F4
    failure_mode: No air
    cause: Air leak; clogged cloth; failed compressor
    effect: The trailer leaves service
    safety_class: 2
    environment_class: 1
    cost_class: 3
    extra: {published_risk: high}
    # Chosen to give the published risk
    frequency_class: 4
    # Made up
    item_failure_rate: 1.6
    mode_ratio: 0.15
    effect_probability: 1
    indicator: no
    ageing: yes
    overhaul: yes
    shape: 3.2
    scale: 4.5 years
    acceptable_probability: 0.02
    preventive_cost: 5000
    failure_cost: 500000
    task: Clean the cloth and renew the air seals
    trade: Mechanic
    duration: 4 h
    needs_stop: yes
    existing_policy: restoration
    existing_task: Clean the cloth and renew the air seals
    existing_interval: 6 months
    existing_duration: 4 h
    existing_cost: 5000

  - id: 8
    # Published
    function: F5
    failure_mode: Does not seal
    cause: Threads worn
    effect: Pressure drops and delivery slows
    safety_class: 2
    environment_class: 2
    cost_class: 2
    extra: {published_risk: medium}
    # Chosen to give the published risk
    frequency_class: 4
    # Made up
    item_failure_rate: 0.8
    mode_ratio: 0.3
    effect_probability: 0.8
    indicator: yes
    continuous: no
    pf_interval: 1200 cycles
    response_time: 100 cycles
    inspection_cost: 150
    failure_cost: 60000
    task: Gauge the coupling's threads and lugs
    trade: Mechanic
    duration: 15 min
    needs_stop: yes

  - id: 9
    # Published
    function: F5
    failure_mode: Does not seal
    cause: Gasket failed
    effect: Moisture enters and delivery slows
    safety_class: 2
    environment_class: 2
    cost_class: 2
    extra: {published_risk: medium}
    # Chosen to give the published risk
    frequency_class: 4
    # Made up
    item_failure_rate: 0.8
    mode_ratio: 0.7
    effect_probability: 0.8
    indicator: no
    ageing: yes
    overhaul: no
    shape: 4
    scale: 1100 cycles
    acceptable_probability: 0.02
    preventive_cost: 400
    failure_cost: 60000
    task: Fit a new coupling gasket
    trade: Mechanic
    duration: 15 min
    needs_stop: yes

  - id: 10
    # Published
    function: F6
    failure_mode: Too little flow
    cause: Damp residue or internal wear
    effect: Delivery slows
    safety_class: 1
    environment_class: 1
    cost_class: 2
    extra: {published_risk: low}
    # Chosen to give the published risk
    frequency_class: 3
    # Made up
    item_failure_rate: 0.08
    mode_ratio: 1
    effect_probability: 0.5
    indicator: no
    ageing: no
    evident: yes
    critical: no
    existing_policy: servicing
    existing_task: Take the pipes down and brush them out
    existing_interval: 3 months
    existing_duration: 3 h

  - id: 11
    # Published
    function: F7
    failure_mode: Does not open
    cause: Erosion
    effect: The tank is over-pressured
    safety_class: 3
    environment_class: 2
    cost_class: 3
    extra: {published_risk: high}
    # Chosen to give the published risk
    frequency_class: 4
    # Made up
    item_failure_rate: 0.25
    mode_ratio: 0.5
    effect_probability: 0.1
    indicator: no
    ageing: no
    evident: no
    answers: {multiple_failure_hse: yes}  # this pack does not ask it
    device_mtbf: 8 years
    demand_mtbf: 20 years
    multiple_mtbf: 1000 years
    task: Test that the valve lifts at 2.0 bar
    trade: Mechanic
    duration: 1 h
    needs_stop: yes
    existing_policy: failure_finding
    existing_task: Test that the valve lifts at 2.0 bar
    existing_interval: 1 year
    existing_duration: 1 h

  - id: 12
    # Published
    function: F8
    failure_mode: Does not close
    cause: Erosion
    effect: The trailer cannot unload
    safety_class: 1
    environment_class: 1
    cost_class: 3
    extra: {published_risk: high}
    # Chosen to give the published risk
    frequency_class: 4
    # Made up
    item_failure_rate: 0.25
    mode_ratio: 0.5
    effect_probability: 1
    indicator: yes
    continuous: no
    pf_interval: 8 months
    response_time: 2 weeks
    inspection_cost: 300
    failure_cost: 500000
    task: Test the valve's seat for leaks
    trade: Mechanic
    duration: 30 min
    needs_stop: yes

actions: actions.csv  # made up
