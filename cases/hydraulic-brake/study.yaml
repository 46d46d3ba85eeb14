format: 1
title: Hydraulic brake
context: >-
  A hydraulic brake that stops and holds a loaded downhill conveyor. The conveyor runs round the
  clock in a dusty quarry, with people working beside it and a stream nearby. There is no second
  brake. Today's programme has a short level I service and a longer level II service.
source: >-
  The actions' figures, the panel's ratings, the budget and the hours are from Awad and As'ad,
  "Reliability Centered Maintenance Actions Prioritization Using Fuzzy Inference Systems", with the
  texts reworded. Everything else is made up to show each branch of the decision tree: the context,
  the currency, the failure modes, their answers, data and intervals, and their ties to the actions.
  Do not use it to maintain a real brake.
rules: ja1011
currency: USD
budget: 100000
hours: 1560

actions: actions.csv
experts: ratings.csv

scenarios:  # the paper's four; the last one's weights add to 1.1 there too
  - id: Equal weights
    weights: {severity: 0.25, bcr: 0.25, satisfaction: 0.25, effort: 0.25}
  - id: Effort matters least
    weights: {severity: 0.3, bcr: 0.3, satisfaction: 0.3, effort: 0.1}
  - id: Severity first
    weights: {severity: 0.4, bcr: 0.2, satisfaction: 0.2, effort: 0.2}
  - id: Benefit first
    weights: {severity: 0.3, bcr: 0.6, satisfaction: 0.1, effort: 0.1}

assets:
  - {id: brake, name: Hydraulic brake}
  - {id: power-unit, name: Power unit, parent: brake}
  - {id: pump, name: Pump, parent: power-unit}
  - {id: cooler, name: Oil cooler, parent: power-unit}
  - {id: filter, name: Oil filter, parent: power-unit}
  - {id: accumulator, name: Accumulator, parent: power-unit}
  - {id: valve-block, name: Valve block, parent: brake}
  - {id: relief-valve, name: Relief valve, parent: valve-block}
  - {id: lines, name: Tubes and hoses, parent: brake}
  - {id: caliper, name: Caliper, parent: brake}
  - {id: controls, name: Control cabinet, parent: brake}
  - {id: gauges, name: Gauges, parent: controls}

functions:
  - id: stop
    asset: brake
    description: Stop the loaded conveyor
    standard: Within 12 s from full speed
    kind: essential
  - id: supply
    asset: power-unit
    description: Supply clean, cool oil under pressure
    standard: 140 to 160 bar, below 60 °C
    kind: essential
  - id: contain
    asset: lines
    description: Contain the oil
    standard: No visible leak
    kind: auxiliary
  - id: relieve
    asset: relief-valve
    description: Limit the pressure
    standard: To 180 bar at most
    kind: protective
  - id: emergency
    asset: brake
    description: Stop and hold the conveyor in an emergency or a power cut
    standard: Stop within 12 s and hold for 8 h
    kind: protective
  - id: control
    asset: controls
    description: Release the brake on command and show its state
    standard: Release within 2 s; readings within 5%
    kind: interface

functional_failures:
  - {id: stops-late, function: stop, description: Takes over 12 s to stop, kind: under}
  - {id: no-braking, function: stop, description: Does not brake at all, kind: complete}
  - {id: low-pressure, function: supply, description: Supplies under 140 bar, kind: under}
  - {id: hot-oil, function: supply, description: Supplies oil above 60 °C, kind: over}
  - {id: leaks, function: contain, description: Lets oil escape, kind: under}
  - {id: opens-late, function: relieve, description: Lets the pressure pass 180 bar, kind: over}
  - {id: no-emergency-stop, function: emergency, description: Does not stop, kind: complete}
  - {id: creeps, function: emergency, description: Holds for under 8 h, kind: under}
  - {id: stays-on, function: control, description: Does not release the brake, kind: complete}
  - {id: misleads, function: control, description: Shows a wrong state or none, kind: under}

modes:  # all made up
  # People or the environment are at stake
  - id: M01
    asset: valve-block
    function: stop
    functional_failure: stops-late
    failure_mode: Control valve sticks
    cause: Wear particles build up in the oil
    effect: The brake comes on late, and the belt throws rock onto the walkway.
    severity: 8
    occurrence: 5
    detection: 6
    evident: yes
    safety: yes
    has_clear_warning: yes
    warning_time_is_steady: yes
    inspection_is_practical: yes
    pf_interval: 3 months
    response_time: 1 week
    detection_probability: 0.9
    acceptable_probability: 0.001
    existing_policy: run_to_failure
    task: Sample the oil and count its particles
    interval: 500 h
    trade: Fitter
    duration: 20 min

  - id: M02
    asset: caliper
    function: stop
    functional_failure: stops-late
    failure_mode: Caliper guides wear and bind
    cause: Dust grinds the sliding faces
    effect: The pads grip unevenly, and the belt overruns into the loading bay.
    severity: 8
    occurrence: 2
    detection: 5
    evident: yes
    safety: yes
    on_condition: no
    restoration: yes
    existing_policy: restoration
    existing_task: Strip the caliper and regrind its guides
    existing_interval: 2 years
    task: Strip the caliper and regrind its guides
    interval: 2 years
    trade: Fitter
    duration: 8 h

  - id: M03
    asset: lines
    function: stop
    functional_failure: no-braking
    failure_mode: Pressure hose bursts
    cause: Pressure cycles fatigue the wire braid
    effect: Hot oil sprays across the walkway and braking is lost.
    severity: 9
    occurrence: 2
    detection: 7
    evident: yes
    safety: yes
    has_clear_warning: no
    overhaul_makes_as_new: no
    shape: 5
    scale: 14 years
    acceptable_probability: 0.001
    existing_policy: discard
    existing_task: Replace the pressure hose
    existing_interval: 3 years
    task: Replace the pressure hose
    interval: 3 years
    trade: Fitter
    duration: 2 h

  - id: M04
    asset: valve-block
    function: stop
    functional_failure: no-braking
    failure_mode: Set plug blows out
    cause: The plug is overtightened at assembly and its thread strips
    effect: The plug flies out at full pressure, and the belt runs away.
    severity: 9
    occurrence: 4
    detection: 8
    evident: yes
    safety: yes
    has_clear_warning: no
    wears_out_at_known_age: no
    tasks_can_be_combined: no
    existing_policy: run_to_failure
    task: Change the assembly method to a tool that limits the torque
    trade: Engineer

  - id: M05
    asset: lines
    function: contain
    functional_failure: leaks
    failure_mode: Return hose splits
    cause: The hose chafes on the frame and perishes in the sun
    effect: Up to 60 litres of oil drain towards the stream, in breach of the permit.
    severity: 7
    occurrence: 3
    detection: 4
    evident: yes
    safety: no
    environment: yes
    on_condition: no
    restoration: no
    discard: no
    combination: yes
    existing_policy: discard
    existing_task: Replace the return hose
    existing_interval: 4 years
    task: Inspect the return hose for chafing, and replace it once it is 4 years old
    interval: 1 month
    trade: Fitter
    duration: 15 min

  # Hidden failures
  - id: M06
    asset: relief-valve
    function: relieve
    functional_failure: opens-late
    failure_mode: Cracking pressure creeps up
    cause: Varnish builds up on the poppet
    effect: Nothing shows until the pump's regulator fails too. Then a line can burst near people.
    severity: 8
    occurrence: 4
    detection: 9
    evident: no
    multiple_failure_hse: yes
    has_clear_warning: yes
    warning_time_is_steady: yes
    inspection_is_practical: yes
    pf_interval: 10 months
    response_time: 1 month
    detection_probability: 0.9
    acceptable_probability: 0.001
    existing_policy: run_to_failure
    task: Measure the cracking pressure, and clean the valve if it is above 170 bar
    trade: Fitter
    duration: 1 h

  - id: M07
    asset: accumulator
    function: emergency
    functional_failure: no-emergency-stop
    failure_mode: Bladder ruptures
    cause: The rubber hardens with age
    effect: Nothing shows until the power fails. Then there is no pressure to stop the belt.
    severity: 9
    occurrence: 2
    detection: 8
    evident: no
    multiple_failure_hse: yes
    on_condition: no
    restoration: no
    discard: yes
    existing_policy: discard
    existing_task: Replace the accumulator bladder
    existing_interval: 5 years
    task: Replace the accumulator bladder
    interval: 5 years
    trade: Fitter
    duration: 4 h

  - id: M08
    asset: controls
    function: emergency
    functional_failure: no-emergency-stop
    failure_mode: Emergency stop wiring shorts
    cause: Vibration rubs through the insulation
    effect: Nothing shows until someone pulls the cord. Then the belt keeps running.
    severity: 9
    occurrence: 3
    detection: 9
    evident: no
    multiple_failure_hse: yes
    has_clear_warning: no
    wears_out_at_known_age: no
    test_is_practical: yes
    test_covers_whole_function: yes
    test_leaves_it_working: yes
    device_mtbf: 60 years
    demand_mtbf: 5 years
    multiple_mtbf: 2000 years
    existing_policy: failure_finding
    existing_task: Disconnect the wiring and test each core
    existing_interval: 1 year
    task: Pull the emergency cord and see that the brake comes on
    interval: 3 months
    trade: Electrician
    duration: 30 min

  - id: M09
    asset: caliper
    function: emergency
    functional_failure: creeps
    failure_mode: Holding seal leaks when hot
    cause: One hard stop can overheat the seal
    effect: >-
      Nothing shows while the pump runs. In a power cut the belt creeps while people are clearing
      it.
    severity: 8
    occurrence: 4
    detection: 9
    evident: no
    multiple_failure_hse: yes
    has_clear_warning: no
    wears_out_at_known_age: no
    test_is_practical: no
    existing_policy: run_to_failure
    task: Change to seals that stand the heat of a hard stop
    trade: Engineer

  - id: M10
    asset: gauges
    function: control
    functional_failure: misleads
    failure_mode: Filter gauge drifts
    cause: Pressure pulses work the pointer out of adjustment
    effect: Nothing shows until the filter clogs early. Then the conveyor trips with no warning.
    severity: 4
    occurrence: 5
    detection: 7
    evident: no
    multiple_failure_hse: no
    on_condition: no
    restoration: yes
    existing_policy: run_to_failure
    task: Recalibrate the gauge
    interval: 1 year
    trade: Instrument technician
    duration: 1 h

  - id: M11
    asset: controls
    function: control
    functional_failure: misleads
    failure_mode: Backup temperature sensor goes dead
    cause: Its element breaks at random
    effect: Nothing shows until the main sensor fails too. Then the conveyor stops for 2 h.
    severity: 3
    occurrence: 3
    detection: 8
    evident: no
    multiple_failure_hse: no
    on_condition: no
    restoration: no
    discard: no
    failure_finding_pays: no
    existing_policy: run_to_failure

  # Only money is at stake
  - id: M12
    asset: controls
    function: control
    functional_failure: stays-on
    failure_mode: Release relay corrodes
    cause: Damp air gets into the cabinet
    effect: The brake stays on, and the conveyor stands for 5 h.
    severity: 6
    occurrence: 4
    detection: 6
    evident: yes
    safety: no
    environment: no
    operations: yes
    on_condition: yes
    pf_interval: 3 months
    response_time: 1 week
    detection_probability: 0.8
    failure_rate: 0.5
    failure_cost: 5000
    preventive_cost: 200
    inspection_cost: 15
    existing_policy: run_to_failure
    task: Check the cabinet's humidity, and reseal it if it is damp
    interval: 1 month
    trade: Electrician
    duration: 10 min

  - id: M13
    asset: cooler
    function: supply
    functional_failure: hot-oil
    failure_mode: Cooler fins clog
    cause: Quarry dust settles on them
    effect: The oil overheats, and the conveyor is stopped for 3 h to let it cool.
    severity: 5
    occurrence: 6
    detection: 4
    evident: yes
    safety: no
    environment: no
    operations: yes
    has_clear_warning: yes
    warning_time_is_steady: no
    overhaul_makes_as_new: yes
    shape: 4
    scale: 9 months
    preventive_cost: 150
    failure_cost: 3000
    existing_policy: run_to_failure
    task: Clean the power unit thoroughly at the level II service
    interval: 3 months
    trade: Fitter
    duration: 1 h

  - id: M14
    asset: pump
    function: supply
    functional_failure: low-pressure
    failure_mode: Pump plate wears out of adjustment
    cause: Its face wears in normal use
    effect: The low-pressure trip stops the conveyor, and adjusting the plate takes 10 h.
    severity: 5
    occurrence: 3
    detection: 4
    evident: yes
    safety: no
    environment: no
    operations: yes
    on_condition: no
    restoration: yes
    existing_policy: restoration
    existing_task: Reface and adjust the pump plate
    existing_interval: 2 years
    task: Reface and adjust the pump plate
    interval: 2 years
    trade: Fitter
    duration: 6 h

  - id: M15
    asset: filter
    function: supply
    functional_failure: low-pressure
    failure_mode: Filter element clogs
    cause: It fills with dirt, though never in under 800 h
    effect: The low-pressure trip stops the conveyor for 1 h.
    severity: 4
    occurrence: 3
    detection: 3
    evident: yes
    safety: no
    environment: no
    operations: yes
    on_condition: no
    restoration: no
    discard: yes
    shape: 6
    scale: 2000 h
    preventive_cost: 60
    failure_cost: 1000
    existing_policy: discard
    existing_task: Replace the filter at the level I service
    existing_interval: 250 h
    task: Replace the filter at the level I service
    interval: 500 h
    trade: Fitter
    duration: 30 min

  - id: M16
    asset: lines
    function: contain
    functional_failure: leaks
    failure_mode: O-ring fails at a tube cone
    cause: The cone's edge nicks the ring at assembly
    effect: >-
      Oil runs into the drip tray, and the conveyor stands for 4 h while a ring is found and fitted.
    severity: 6
    occurrence: 5
    detection: 3
    evident: yes
    safety: no
    environment: no
    operations: yes
    has_clear_warning: no
    shape: 1
    scale: 2 years
    failure_cost: 4000
    existing_policy: run_to_failure

  - id: M17
    asset: controls
    function: control
    functional_failure: misleads
    failure_mode: Running lamp burns out
    cause: The lamp fails at random
    effect: The operator reads the brake's state from the screen instead.
    severity: 1
    occurrence: 6
    detection: 1
    evident: yes
    safety: no
    environment: no
    operations: no
    has_clear_warning: no
    wears_out_at_known_age: no
    existing_policy: discard
    existing_task: Replace the lamp at the level I service
    existing_interval: 250 h
