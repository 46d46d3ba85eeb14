format: 1
title: Pump station
context: >-
  An unmanned sewage pump station beside a river, with one duty pump and one standby. It is watched
  from a control room and visited every week. With no pumping, the wet well overflows into the river
  in two hours. A diesel generator covers power cuts.
source: >-
  Everything here is made up, to show each kind of evidence and the spares: the station, its
  failures, lives, work orders, costs, ratings and answers. One answer, on P07, is wrong on purpose,
  to show how data challenges it. Do not use this study to maintain a real station.
rules: ja1011
matrix: nfv
currency: EUR
labour_rate: 70
budget: 36000
hours: 280

actions: actions.csv
experts: ratings.csv
votes: votes.csv
lives: lives.csv
spares: spares.csv

assets:
  - {id: station, name: Pump station, tag: PS-01, in_service: 2012-01-09}
  - {id: pumps, name: Pumps, parent: station, tag: PS-P-01}
  - {id: pump-a, name: Pump A, parent: pumps, tag: PS-P-01A}
  - {id: pump-b, name: Pump B, parent: pumps, tag: PS-P-01B}
  - {id: drives, name: Drive cabinet, parent: station, tag: PS-VSD-01}
  - {id: main, name: Rising main, parent: station, tag: PS-RM-01}
  - {id: well, name: Wet well, parent: station, tag: PS-WW-01}
  - {id: generator, name: Generator, parent: station, tag: PS-G-01}
  - {id: building, name: Building and yard, parent: station, tag: PS-B-01}

functions:
  - {id: pump, asset: pumps, description: Lift sewage to the works, standard: At least 120 l/s, kind: essential}
  - {id: contain, asset: main, description: Contain the sewage, standard: No leak, kind: auxiliary}
  - {id: warn, asset: well, description: Warn of a high level or of gas, standard: Within a minute, kind: protective}
  - {id: back-up, asset: generator, description: Power one pump in a power cut, standard: Within 5 minutes, kind: protective}
  - {id: access, asset: building, description: Let the crew work safely, standard: By day and night, kind: auxiliary}
  - {id: drain, asset: building, description: Drain the valve chamber, standard: Below 10 cm, kind: protective}

functional_failures:
  - {id: stops, function: pump, description: The duty pump stops, kind: complete}
  - {id: low-flow, function: pump, description: Lifts under 120 l/s, kind: under}
  - {id: leaks, function: contain, description: Lets sewage escape, kind: under}
  - {id: silent, function: warn, description: Gives no warning, kind: complete}
  - {id: no-power, function: back-up, description: Gives no power, kind: complete}
  - {id: unsafe, function: access, description: Puts the crew in danger, kind: complete}
  - {id: dark, function: access, description: Leaves part of the yard dark, kind: under}
  - {id: floods, function: drain, description: Lets the chamber flood, kind: complete}

modes:  # a question that the data can answer is left out
  # A P-F interval and costs
  - id: P01
    asset: pumps
    function: pump
    functional_failure: stops
    failure_mode: Bearing seizes
    cause: Grease breaks down and the races pit
    effect: The shaft is scored, and the station runs with no standby for a week.
    severity: 6
    occurrence: 5
    detection: 4
    production_class: 3
    cost_class: 2
    frequency_class: 4
    failure_rate: 0.5
    downtime: 7 days
    repair_time: 12 h
    evident: yes
    safety: no
    environment: no
    operations: yes
    warning_time_is_steady: yes
    inspection_is_practical: yes
    pf_interval: 4 months
    response_time: 4 weeks
    failure_cost: 14000
    preventive_cost: 1500
    inspection_cost: 70
    existing_policy: run_to_failure
    task: Measure the bearings' vibration
    trade: Technician
    duration: 1 h
    needs_stop: no
    spares: bearing-set
    failure_codes: [BRG]
    keywords: [bearing*]

  # Lives that show wear-out
  - id: P02
    asset: pumps
    function: pump
    functional_failure: stops
    failure_mode: Seal wears through
    cause: Grit wears the faces
    effect: Sewage reaches the bearing housing, and the pump trips.
    severity: 5
    occurrence: 6
    detection: 5
    production_class: 2
    cost_class: 2
    frequency_class: 4
    evident: yes
    safety: no
    environment: no
    operations: yes
    has_clear_warning: no
    overhaul_makes_as_new: no
    failure_cost: 9000
    downtime: 2 days
    preventive_cost: 1400
    existing_policy: run_to_failure
    task: Fit a new cartridge seal
    trade: Fitter
    duration: 6 h
    needs_stop: yes
    spares: seal
    failure_codes: [SEAL]
    keywords: [seal*]

  # A warning that is shorter than the part's lead time
  - id: P03
    asset: pumps
    function: pump
    functional_failure: low-flow
    failure_mode: Impeller erodes
    cause: Sand comes in with storm water
    effect: The pump runs longer and cannot keep up in heavy rain.
    severity: 5
    occurrence: 4
    detection: 5
    production_class: 3
    cost_class: 2
    frequency_class: 3
    effect_probability: 0.5
    mode_ratio: 0.2
    item_failure_rate: 1.5
    failure_rate: 0.3
    evident: yes
    safety: no
    environment: no
    operations: yes
    warning_time_is_steady: yes
    inspection_is_practical: yes
    pf_interval: 3 months
    response_time: 2 weeks
    failure_cost: 16000
    preventive_cost: 4600
    inspection_cost: 70
    existing_policy: restoration
    existing_task: Strip and overhaul the pump
    existing_interval: 2 years
    existing_duration: 24 h
    existing_cost: 6500
    task: Compare the flow with the power drawn
    trade: Technician
    duration: 1 h
    needs_stop: no
    spares: impeller
    keywords: [impeller*]

  # An interval that the team set itself, and a rotable
  - id: P04
    asset: pumps
    function: pump
    functional_failure: stops
    failure_mode: Motor winding breaks down
    cause: Damp ages the insulation
    effect: The motor burns out and is sent away to be rewound.
    severity: 6
    occurrence: 3
    detection: 5
    production_class: 3
    cost_class: 2
    frequency_class: 3
    failure_rate: 0.25
    evident: yes
    safety: no
    environment: no
    operations: yes
    warning_time_is_steady: yes
    inspection_is_practical: yes
    pf_interval: 18 months
    response_time: 1 month
    failure_cost: 12000
    downtime: 10 days
    repair_time: 10 h
    preventive_cost: 3200
    inspection_cost: 140
    existing_policy: run_to_failure
    task: Measure the insulation's resistance
    interval: 6 months
    trade: Electrician
    duration: 2 h
    needs_stop: yes
    spares: motor
    failure_codes: [WND]
    keywords: [winding*, motor burnt]

  # Lives that show early failures, so today's task can go
  - id: P05
    asset: drives
    function: pump
    functional_failure: stops
    failure_mode: Drive control card fails
    cause: A weak component gives way
    effect: The standby starts, and an electrician is called out.
    severity: 4
    occurrence: 4
    detection: 8
    production_class: 2
    cost_class: 1
    frequency_class: 3
    evident: yes
    safety: no
    environment: no
    operations: yes
    has_clear_warning: no
    overhaul_makes_as_new: no
    failure_cost: 3000
    downtime: 1 day
    preventive_cost: 1600
    existing_policy: discard
    existing_task: Fit a new control card
    existing_interval: 4 years
    existing_duration: 2 h
    existing_cost: 1600
    trade: Electrician
    spares: drive-card
    failure_codes: [CARD]
    keywords: [control card]

  # A given Weibull life and costs
  - id: P06
    asset: drives
    function: pump
    functional_failure: stops
    failure_mode: Cabinet air filter clogs
    cause: Dust builds up
    effect: The drive overheats and trips on warm days.
    severity: 3
    occurrence: 7
    detection: 4
    production_class: 1
    cost_class: 1
    frequency_class: 5
    evident: yes
    safety: no
    environment: no
    operations: yes
    has_clear_warning: no
    overhaul_makes_as_new: no
    shape: 3.5
    scale: 7 months
    failure_cost: 600
    preventive_cost: 55
    existing_policy: discard
    existing_task: Fit new air filters
    existing_interval: 1 month
    existing_duration: 30 min
    existing_cost: 55
    task: Fit new air filters
    trade: Electrician
    duration: 30 min
    needs_stop: no
    spares: air-filter
    keywords: [filter*]

  # Wrong on purpose: the team says that it wears out, and a shape of 1 says that it does not
  - id: P07
    asset: drives
    function: pump
    functional_failure: low-flow
    failure_mode: Level transmitter drifts
    cause: Surges damage its electronics
    effect: The pumps start late and run in short bursts.
    severity: 3
    occurrence: 4
    detection: 5
    production_class: 1
    cost_class: 1
    frequency_class: 3
    evident: yes
    safety: no
    environment: no
    operations: yes
    has_clear_warning: no
    overhaul_makes_as_new: no
    wears_out_at_known_age: yes
    enough_reach_that_age: yes
    discard_pays: yes
    shape: 1
    scale: 6 years
    failure_cost: 1800
    preventive_cost: 900
    existing_policy: discard
    existing_task: Fit a new transmitter
    existing_interval: 3 years
    existing_duration: 2 h
    existing_cost: 900
    task: Fit a new transmitter
    interval: 3 years
    trade: Electrician
    duration: 2 h
    needs_stop: no
    failure_codes: [LVL]
    keywords: [transmitter]

  # A P-F interval and a tolerable risk
  - id: P08
    asset: main
    function: contain
    functional_failure: leaks
    failure_mode: Pipe wall corrodes through
    cause: Acid forms at the high point
    effect: Sewage runs into the river until the main is isolated.
    severity: 9
    occurrence: 2
    detection: 6
    environment_class: 4
    production_class: 4
    cost_class: 3
    frequency_class: 2
    failure_rate: 0.04
    evident: yes
    safety: no
    environment: yes
    warning_time_is_steady: yes
    inspection_is_practical: yes
    pf_interval: 5 years
    response_time: 6 months
    detection_probability: 0.9
    acceptable_probability: 0.0001
    inspection_cost: 900
    existing_policy: on_condition
    existing_task: Measure the wall's thickness
    existing_interval: 5 years
    existing_duration: 8 h
    existing_cost: 900
    task: Measure the wall's thickness
    trade: Inspector
    duration: 8 h
    needs_stop: no
    keywords: [wall thickness, corro*]
    review_date: 2024-06-30

  # Failure finding by risk, with redundant devices
  - id: P09
    asset: well
    function: warn
    functional_failure: silent
    failure_mode: High-level floats stick
    cause: Fat and rags foul them
    effect: If level control then fails, the well overflows with no alarm.
    severity: 8
    occurrence: 5
    detection: 9
    environment_class: 4
    frequency_class: 3
    evident: no
    multiple_failure_hse: yes
    on_condition: no
    restoration: no
    discard: no
    test_is_practical: yes
    test_covers_whole_function: yes
    test_leaves_it_working: yes
    device_mtbf: 6 years
    demand_mtbf: 2 years
    multiple_mtbf: 500 years
    devices: 2
    devices_needed: 1
    common_cause: 0.1
    existing_policy: run_to_failure
    task: Raise the level until each float gives its alarm
    trade: Technician
    duration: 1 h
    needs_stop: no
    spares: float-switch
    keywords: [float*]

  # Failure finding to a set unavailability, where a test can itself do damage
  - id: P10
    asset: well
    function: warn
    functional_failure: silent
    failure_mode: Gas detector goes dead
    cause: The cell is poisoned
    effect: The crew could enter with hydrogen sulphide in the air.
    severity: 10
    occurrence: 3
    detection: 9
    safety_class: 4
    frequency_class: 2
    evident: no
    multiple_failure_hse: yes
    on_condition: no
    restoration: no
    discard: no
    test_is_practical: yes
    test_covers_whole_function: yes
    test_leaves_it_working: yes
    device_mtbf: 10 years
    unavailability: 0.01
    induced_probability: 0.001
    existing_policy: failure_finding
    existing_task: Test the detector with gas
    existing_interval: 1 year
    existing_duration: 30 min
    existing_cost: 50
    task: Test the detector with gas
    trade: Technician
    duration: 30 min
    needs_stop: no
    keywords: [gas detector]

  # Failure finding by risk, with one device
  - id: P11
    asset: generator
    function: back-up
    functional_failure: no-power
    failure_mode: Generator does not start
    cause: Fuel goes stale or the starter sticks
    effect: In a long power cut the well overflows into the river.
    severity: 8
    occurrence: 4
    detection: 9
    environment_class: 3
    production_class: 3
    frequency_class: 3
    evident: no
    multiple_failure_hse: yes
    on_condition: no
    restoration: no
    discard: no
    test_is_practical: yes
    test_covers_whole_function: yes
    test_leaves_it_working: yes
    device_mtbf: 5 years
    demand_mtbf: 3 years
    multiple_mtbf: 300 years
    existing_policy: run_to_failure
    task: Cut the mains and run a pump on the generator
    trade: Electrician
    duration: 1 h
    needs_stop: no
    keywords: [generator start*, -battery]

  # A safe life for a hidden failure
  - id: P12
    asset: generator
    function: back-up
    functional_failure: no-power
    failure_mode: Starter battery loses its capacity
    cause: The plates corrode with age
    effect: In a long power cut the well overflows into the river.
    severity: 8
    occurrence: 4
    detection: 7
    environment_class: 3
    frequency_class: 3
    evident: no
    multiple_failure_hse: yes
    has_clear_warning: no
    overhaul_makes_as_new: no
    shape: 6
    scale: 5 years
    acceptable_probability: 0.01
    preventive_cost: 330
    existing_policy: discard
    existing_task: Fit a new battery
    existing_interval: 4 years
    existing_duration: 1 h
    existing_cost: 330
    task: Fit a new battery
    trade: Electrician
    duration: 1 h
    needs_stop: no
    spares: battery
    keywords: [battery]

  # A safe life for an evident failure
  - id: P13
    asset: building
    function: access
    functional_failure: unsafe
    failure_mode: Lifting chain parts
    cause: Corrosion thins the links from inside
    effect: A pump drops while the crew is lifting it.
    severity: 9
    occurrence: 2
    detection: 7
    safety_class: 4
    cost_class: 2
    frequency_class: 2
    evident: yes
    safety: yes
    has_clear_warning: no
    overhaul_makes_as_new: no
    shape: 5
    scale: 14 years
    acceptable_probability: 0.001
    preventive_cost: 600
    existing_policy: run_to_failure
    task: Fit a new lifting chain
    trade: Fitter
    duration: 2 h
    needs_stop: no
    keywords: [chain]

  # No task will do
  - id: P14
    asset: well
    function: access
    functional_failure: unsafe
    failure_mode: Open hatch falls shut or gives way
    cause: A gust or a knock frees its stay
    effect: Someone falls into the wet well.
    severity: 10
    occurrence: 2
    detection: 8
    safety_class: 4
    frequency_class: 2
    evident: yes
    safety: yes
    on_condition: no
    restoration: no
    discard: no
    combination: no
    existing_policy: run_to_failure
    task: Fit a safety grid under the hatch
    keywords: [hatch]

  # Failure finding by economy
  - id: P15
    asset: building
    function: drain
    functional_failure: floods
    failure_mode: Sump pump seizes
    cause: It stands idle in silt
    effect: If a gland then leaks, the valve actuators are flooded.
    severity: 4
    occurrence: 4
    detection: 9
    cost_class: 2
    frequency_class: 3
    evident: no
    multiple_failure_hse: no
    on_condition: no
    restoration: no
    discard: no
    test_is_practical: yes
    test_covers_whole_function: yes
    test_leaves_it_working: yes
    device_mtbf: 8 years
    demand_mtbf: 4 years
    inspection_cost: 35
    multiple_cost: 15000
    existing_policy: run_to_failure
    task: Fill the sump and watch the pump empty it
    trade: Fitter
    duration: 30 min
    needs_stop: no
    keywords: [sump pump]

  # A warning that comes too late to act on
  - id: P16
    asset: building
    function: access
    functional_failure: dark
    failure_mode: Yard lamp fails
    cause: Its driver fails
    effect: One of four lamps is out until the next visit.
    severity: 1
    occurrence: 5
    detection: 2
    cost_class: 1
    frequency_class: 4
    failure_rate: 0.8
    evident: yes
    safety: no
    environment: no
    operations: no
    warning_time_is_steady: yes
    inspection_is_practical: yes
    restoration: no
    discard: no
    pf_interval: 2 days
    response_time: 1 week
    failure_cost: 115
    existing_policy: run_to_failure
    trade: Electrician
    spares: lamp
    keywords: [lamp*]
