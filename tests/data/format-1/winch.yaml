format: 1
title: Winch
context: A mooring winch on an open deck, used daily.
source: Made up
rules: winch
screening:
- significance
usage:
  cycles: 2000.0
matrix: hydro
currency: NOK
labour_rate: 800.0
budget: 50000.0
hours: 100.0
limits:
  crane_days: 3.0
weights:
  severity: 0.4
  bcr: 0.3
  satisfaction: 0.2
  effort: 0.1
lock_in:
- A3
lock_out:
- A4
portfolio_approval:
  by: Manager
  'on': '2026-12-21'
  basis: 14523b3ed3f920d7
cmms:
  plant: '0010'
cmms_trades:
  Mechanic: MECH01
assets:
- id: deck
  name: Deck
- id: winch
  extra:
    Owner: Deck crew
  name: Fortøyningsvinsj
  parent: deck
  tag: '007'
  in_service: '2020-01-01'
functions:
- id: haul
  asset: winch
  description: Haul the line
  standard: 80 kN
  kind: essential
  on_line: yes
  operating_mode: Mooring
functional_failures:
- id: stops
  function: haul
  description: Does not haul
  kind: complete
  answers:
    redundancy: none
modes:
- id: M1
  extra:
    Remark: =1+1
  answer_notes:
    evident: It is loud.
  asset: winch
  function: haul
  functional_failure: stops
  failure_mode: Bearing seizes
  cause: Salt water
  noticed_by: Noise
  effect: |-
    The drum stops.
    The line goes slack.
  system_effect: Mooring is late
  severity: 6
  occurrence: 4
  detection: 3
  downtime: 2 days
  repair_time: 8 hours
  failure_rate: 0.5
  safety_class: 1
  environment_class: 1
  production_class: 3
  quality_class: 1
  cost_class: 2
  frequency_class: 3
  effect_probability: 0.5
  mode_ratio: 0.25
  item_failure_rate: 2.0
  pf_interval: 2 months
  response_time: 1 week
  detection_probability: 0.9
  acceptable_probability: 0.01
  failure_cost: 90000.0
  preventive_cost: 9000.0
  inspection_cost: 400.0
  existing_policy: restoration
  existing_task: Strip it
  existing_interval: 2 years
  existing_duration: 16 hours
  existing_cost: 20000.0
  task: Listen to the bearing
  trade: Mechanic
  duration: 1 hour
  spares:
  - bearing
  needs_stop: no
  failure_codes:
  - BRG
  keywords:
  - bearing*
  review_date: '2030-03-31'
  approval:
    by: Facilitator
    'on': '2026-12-21'
    basis: 4e98866c20111d72
  answers:
    safety: no
    evident: yes
    warning_days: 60.0
- id: M2
  asset: winch
  function: haul
  functional_failure: stops
  failure_mode: Rope parts
  severity: 9
  review_date: '2030-03-31'
  approval:
    by: Facilitator
    'on': '2026-12-21'
    basis: f47b0951bfff02b7
  answers:
    safety: yes
    warning_days: 0.0
- id: M3
  asset: winch
  function: haul
  functional_failure: stops
  failure_mode: Limit switch sticks
  severity: 5
  device_mtbf: 20 years
  demand_mtbf: 5 years
  multiple_mtbf: 1000 years
  unavailability: 0.005
  devices: 2
  devices_needed: 1
  induced_probability: 0.001
  common_cause: 0.05
  multiple_cost: 200000.0
  task: Trip the switch
  interval: 3 months
  action_cost: 2000.0
  action_hours: 4.0
  bcr: 3.0
  satisfaction: medium
  effort: low
  answers:
    safety: no
    evident: no
    watchable: no
- id: M4
  asset: winch
  function: haul
  functional_failure: stops
  failure_mode: Lining wears
  severity: 4
  shape: 3.0
  scale: 8000 cycles
  task: Fit a new lining
  interval: 4000 cycles
  answers:
    safety: no
    evident: yes
    watchable: no
    wears: yes
    discard_a_year: 3000.0
    repairs_a_year: 8000.5
- id: M5
  asset: winch
  function: haul
  functional_failure: stops
  failure_mode: Lamp blows
  severity: 2
  task: Fit a new lamp
  interval: 1 year
  override:
    policy: discard
    reason: The lamp is hard to reach.
    by: Facilitator
  answers:
    safety: no
    evident: yes
    redundancy: full
    watchable: no
    wears: no
- id: '010'
  parked:
  - safety
  asset: winch
  function: haul
  functional_failure: stops
  failure_mode: Hose bursts
  other_answers: '{"of_another_pack": "kept"}'
actions:
- id: A1
  extra:
    crane_days: '0'
  action: Start a listening round
  category: B
  modes:
  - M1
  cost: 10000.0
  hours: 20.0
  severity: 6.0
  satisfaction: high
  effort: low
  failure_cost: 90000.0
  failures_avoided: 0.4
  labour_rate: 800.0
  repair_hours_saved: 3.0
  maintenance_hours_saved: -4.0
- id: A2
  extra:
    crane_days: '2'
  action: Fit a guard
  category: E
  modes:
  - M2
  cost: 25000.0
  hours: 40.0
  severity: 9.0
  bcr: 1.5
  satisfaction: medium
  effort: high
  mandatory: yes
- id: A3
  extra:
    crane_days: '1'
  action: Plan the relining
  modes:
  - M4
  - M5
  cost: 5000.0
  hours: 10.0
  severity: 4.0
  bcr: 2.0
  satisfaction: low
  effort: low
  requires:
  - A1
- id: A4
  extra:
    crane_days: '3'
  action: Buy a new winch
  cost: 45000.0
  hours: 90.0
  score: 0.9
  excludes:
  - A3
experts:
- id: Expert 1
  ratings:
    severity: '9'
    bcr: high
    satisfaction: '5'
    effort: unknown
- id: Expert 2
  ratings:
    severity: '8'
    bcr: '6'
    satisfaction: '4'
    effort: '3'
  sealed: yes
votes:
- id: V1
  expert: Expert 1
  action: A1
  ratings:
    satisfaction: high
    effort: low
- id: V2
  expert: Expert 2
  action: A1
  ratings:
    effort: medium
  sealed: yes
- id: V3
  expert: Expert 1
  action: A2
  ratings:
    effort: high
scenarios:
- id: Lean year
  weights:
    severity: 0.7
    bcr: 0.1
    satisfaction: 0.1
    effort: 0.1
  budget: 30000.0
  hours: 60.0
  lock_in:
  - A2
  lock_out:
  - A3
lives:
- id: L1
  mode: M1
  age: 18 months
  event: failure
  age_from: 17 months
- id: L2
  mode: M1
  age: 2 years
  event: potential_failure
  entry: 100 hours
- id: L3
  mode: M1
  age: 3 years
  event: suspension
  count: 2
spares:
- id: bearing
  part: Drum bearing
  unit_cost: 4000.0
  repair_cost: 1000.0
  order_cost: 300.0
  holding_cost: 600.0
  shortage_cost: 50000.0
  lead_time: 6 weeks
  demand_sd: 0.5
  service_level: 0.95
  recoverable: 0.5
  in_service: '2020-01-01'
work_orders:
- id: W1
  asset: '007'
  day: '2024-05-06'
  kind: corrective
  order_type: PM01
  description: Replaced the bearing
  failure_code: BRG
  cause: Water
  downtime: 30 hours
  labour_hours: 9.5
  spares:
  - bearing
  cost: 12000.0
  mode: M1
- id: W2
  asset: '007'
  day: '2025-02-03'
  kind: other
  description: Painted the frame
  cost: -50.0
  unforeseen: yes
history:
- id: 1
  at: '2026-12-21T15:46:21+00:00'
  who: Facilitator
  why: Imported study.yaml
  edits: []
- id: 2
  at: '2026-12-21T15:46:22+00:00'
  who: Facilitator
  why: 'Override: The lamp is hard to reach.'
  edits:
  - section: modes
    id: M5
    position: 5
    before: '{"id":"M5","answers":{"safety":false,"evident":true,"redundancy":"full","watchable":false,"wears":false},"asset":"winch","function":"haul","functional_failure":"stops","failure_mode":"Lamp
      blows","severity":2,"task":"Fit a new lamp","interval":"1 year"}'
    after: '{"id":"M5","answers":{"safety":false,"evident":true,"redundancy":"full","watchable":false,"wears":false},"asset":"winch","function":"haul","functional_failure":"stops","failure_mode":"Lamp
      blows","severity":2,"task":"Fit a new lamp","interval":"1 year","override":{"policy":"discard","reason":"The
      lamp is hard to reach.","by":"Facilitator"}}'
- id: 3
  at: '2026-12-21T15:46:24+00:00'
  who: Facilitator
  why: Approved
  edits:
  - section: modes
    id: M1
    position: 1
    before: '{"id":"M1","extra":{"Remark":"=1+1"},"answers":{"safety":false,"evident":true,"warning_days":60.0},"answer_notes":{"evident":"It
      is loud."},"asset":"winch","function":"haul","functional_failure":"stops","failure_mode":"Bearing
      seizes","cause":"Salt water","noticed_by":"Noise","effect":"The drum stops.\nThe line goes slack.","system_effect":"Mooring
      is late","severity":6,"occurrence":4,"detection":3,"downtime":"2 days","repair_time":"8 hours","failure_rate":0.5,"safety_class":1,"environment_class":1,"production_class":3,"quality_class":1,"cost_class":2,"frequency_class":3,"effect_probability":0.5,"mode_ratio":0.25,"item_failure_rate":2.0,"pf_interval":"2
      months","response_time":"1 week","detection_probability":0.9,"acceptable_probability":0.01,"failure_cost":90000.0,"preventive_cost":9000.0,"inspection_cost":400.0,"existing_policy":"restoration","existing_task":"Strip
      it","existing_interval":"2 years","existing_duration":"16 hours","existing_cost":20000.0,"task":"Listen
      to the bearing","trade":"Mechanic","duration":"1 hour","spares":["bearing"],"needs_stop":false,"failure_codes":["BRG"],"keywords":["bearing*"]}'
    after: '{"id":"M1","extra":{"Remark":"=1+1"},"answers":{"safety":false,"evident":true,"warning_days":60.0},"answer_notes":{"evident":"It
      is loud."},"asset":"winch","function":"haul","functional_failure":"stops","failure_mode":"Bearing
      seizes","cause":"Salt water","noticed_by":"Noise","effect":"The drum stops.\nThe line goes slack.","system_effect":"Mooring
      is late","severity":6,"occurrence":4,"detection":3,"downtime":"2 days","repair_time":"8 hours","failure_rate":0.5,"safety_class":1,"environment_class":1,"production_class":3,"quality_class":1,"cost_class":2,"frequency_class":3,"effect_probability":0.5,"mode_ratio":0.25,"item_failure_rate":2.0,"pf_interval":"2
      months","response_time":"1 week","detection_probability":0.9,"acceptable_probability":0.01,"failure_cost":90000.0,"preventive_cost":9000.0,"inspection_cost":400.0,"existing_policy":"restoration","existing_task":"Strip
      it","existing_interval":"2 years","existing_duration":"16 hours","existing_cost":20000.0,"task":"Listen
      to the bearing","trade":"Mechanic","duration":"1 hour","spares":["bearing"],"needs_stop":false,"failure_codes":["BRG"],"keywords":["bearing*"],"review_date":"2030-03-31","approval":{"by":"Facilitator","on":"2026-12-21","basis":"4e98866c20111d72"}}'
  - section: modes
    id: M2
    position: 2
    before: '{"id":"M2","answers":{"safety":true,"warning_days":0.0},"asset":"winch","function":"haul","functional_failure":"stops","failure_mode":"Rope
      parts","severity":9}'
    after: '{"id":"M2","answers":{"safety":true,"warning_days":0.0},"asset":"winch","function":"haul","functional_failure":"stops","failure_mode":"Rope
      parts","severity":9,"review_date":"2030-03-31","approval":{"by":"Facilitator","on":"2026-12-21","basis":"f47b0951bfff02b7"}}'
- id: 4
  at: '2026-12-21T15:46:24+00:00'
  who: Facilitator
  why: Removed a life by mistake
  edits:
  - section: lives
    id: L2
    position: 2
    before: '{"id":"L2","mode":"M1","age":"2 years","event":"potential_failure","entry":"100 hours"}'
- id: 5
  at: '2026-12-21T15:46:24+00:00'
  who: Facilitator
  why: 'Undid change 4: Removed a life by mistake'
  undoes: 4
  edits:
  - section: lives
    id: L2
    position: 2
    after: '{"id":"L2","mode":"M1","age":"2 years","event":"potential_failure","entry":"100 hours"}'
- id: 6
  at: '2026-12-21T15:46:24+00:00'
  who: Expert 1
  why: Voted on 'A2'
  edits:
  - section: votes
    id: V3
    position: 3
    after: '{"id":"V3","expert":"Expert 1","action":"A2","ratings":{"effort":"high"}}'
- id: 7
  at: '2026-12-21T15:46:24+00:00'
  who: Manager
  why: Approved the portfolio
  edits:
  - section: settings
    id: ''
    position: 1
    before: '{"title":"Winch","context":"A mooring winch on an open deck, used daily.","source":"Made
      up","rules":"winch","screening":["significance"],"usage":{"cycles":2000.0},"matrix":"hydro","currency":"NOK","labour_rate":800.0,"budget":50000.0,"hours":100.0,"limits":{"crane_days":3.0},"weights":{"severity":0.4,"bcr":0.3,"satisfaction":0.2,"effort":0.1},"lock_in":["A3"],"lock_out":["A4"],"cmms":{"plant":"0010"},"cmms_trades":{"Mechanic":"MECH01"}}'
    after: '{"title":"Winch","context":"A mooring winch on an open deck, used daily.","source":"Made
      up","rules":"winch","screening":["significance"],"usage":{"cycles":2000.0},"matrix":"hydro","currency":"NOK","labour_rate":800.0,"budget":50000.0,"hours":100.0,"limits":{"crane_days":3.0},"weights":{"severity":0.4,"bcr":0.3,"satisfaction":0.2,"effort":0.1},"lock_in":["A3"],"lock_out":["A4"],"portfolio_approval":{"by":"Manager","on":"2026-12-21","basis":"14523b3ed3f920d7"},"cmms":{"plant":"0010"},"cmms_trades":{"Mechanic":"MECH01"}}'
files:
  rules/ffa-rating.yaml: |
    name: ffa-rating
    title: Rating a functional failure from A to G
    description: >-
      A screen for functional failures. The rating comes from the worst consequence and from what can
      take over. A to F go on to the task tree, and G does so only if it happens often.
    source: >-
      The functional failure analysis in Asmundvaag, Schjølberg and Okoh, Reliability Centered
      Maintenance, Norsk Forening for Vedlikehold (NFV), 2014. The wording is this project's own.
    goals: [rating, analyse]

    labels:
      hvac: Heating, ventilation and air conditioning
      fire_smoke_gas_detection: Fire, smoke and gas detection
      blow_out_prevention: Blow-out prevention
      A: A, HSE-critical with no redundancy
      B: B, stops production with no redundancy
      C: C, reduces quality with no redundancy
      D: D, costly repair with no redundancy
      E: E, matters but has full redundancy
      F: F, matters but has partial redundancy
      G: G, no consequence that matters

    facts:
      hse_critical:
        label: HSE-critical
        ask: Could this functional failure harm health, safety or the environment?
        help: >-
          Judge it as if nothing could take over. Say yes without more thought if the item serves
          structural integrity, ignition control, process containment, fire, smoke or gas detection,
          fire protection, shutdown, blowdown and relief, emergency response, life saving, blast walls,
          HVAC, communication or blow-out prevention.
        example: "Yes: the gas detector does not raise the alarm. No: the label printer jams."
      hse_system:  # listed after hse_critical, so it can be given but is never a second question
        label: System that is always HSE-critical
        ask: Which of these safety systems does the item belong to?
        help: These count as HSE-critical without analysis. Choose other if none of them fits.
        example: A deluge valve belongs to fire protection.
        choices:
          - structural_integrity
          - ignition_control
          - process_containment
          - fire_smoke_gas_detection
          - fire_protection
          - shutdown
          - blowdown_and_relief
          - emergency_response
          - life_saving
          - blast_walls
          - hvac
          - communication
          - blow_out_prevention
          - other
      stops_production:
        label: Stops production
        ask: Would this functional failure stop production?
        help: Judge it as if nothing could take over. Standby equipment is asked about later.
        example: "Yes: the feed pump gives no flow. No: a local gauge reads wrong."
      reduces_quality:
        label: Reduces quality
        ask: Would this functional failure make the product or the service worse?
        help: Count scrap, rework and goods sold as a lower grade, as if nothing could take over.
        example: "Yes: the dryer leaves the product damp. No: the fan is noisier than it was."
      costly_repair:
        label: Costly to repair
        ask: Would the repair cost more than your site's threshold for a costly repair?
        help: Count parts, labour and hired help. The source of this pack sets it at NOK 10,000.
        example: "Yes: rewinding a large motor. No: fitting a new fuse."
      redundancy:
        label: Redundancy
        ask: How much of the job can other equipment take over?
        help: >-
          Say full if it can do the whole job, partial if it can do some of it, and none if there is
          nothing. Do not count equipment that the same cause would stop as well.
        example: "Full: two pumps, and one is enough. Partial: two pumps, and each gives half."
        choices: [none, partial, full]
      frequent:
        label: Happens often
        ask: Does this functional failure happen often?
        help: Say yes if the small repairs add up to time or money that you would like to save.
        example: "Yes: the chute blocks every week. No: once in ten years."
      has_consequence:
        label: Has a consequence that matters
      rating:
        label: Rating
        choices: [A, B, C, D, E, F, G]
      analyse:
        label: Analyse further

    rules:
      - id: listed-system-is-hse-critical
        when:
          hse_system:
            - structural_integrity
            - ignition_control
            - process_containment
            - fire_smoke_gas_detection
            - fire_protection
            - shutdown
            - blowdown_and_relief
            - emergency_response
            - life_saving
            - blast_walls
            - hvac
            - communication
            - blow_out_prevention
        then: {hse_critical: yes}
        because: The item belongs to a system that is HSE-critical without analysis.
        source: NFV, on systems that are HSE-critical

      # Does it matter?
      - id: matters-for-hse
        when: {hse_critical: yes}
        then: {has_consequence: yes}
        because: The failure could harm health, safety or the environment.
        source: NFV, on functional failure analysis
      - id: matters-for-production
        when: {stops_production: yes}
        then: {has_consequence: yes}
        because: The failure would stop production.
        source: NFV, on functional failure analysis
      - id: matters-for-quality
        when: {reduces_quality: yes}
        then: {has_consequence: yes}
        because: The failure would reduce quality.
        source: NFV, on functional failure analysis
      - id: matters-for-cost
        when: {costly_repair: yes}
        then: {has_consequence: yes}
        because: The failure would be costly to repair.
        source: NFV, on functional failure analysis
      - id: matters-little
        when: {hse_critical: no, stops_production: no, reduces_quality: no, costly_repair: no}
        then: {has_consequence: no}
        because: The failure does no harm, leaves output and quality alone, and is cheap to repair.
        source: NFV, on functional failure analysis

      # Rating
      - id: rate-a
        when: {hse_critical: yes, redundancy: none}
        then: {rating: A}
        because: The failure is HSE-critical, and nothing can take over.
        source: NFV, on rating functional failures
      - id: rate-b
        when: {hse_critical: no, stops_production: yes, redundancy: none}
        then: {rating: B}
        because: The failure stops production, and nothing can take over.
        source: NFV, on rating functional failures
      - id: rate-c
        when: {hse_critical: no, stops_production: no, reduces_quality: yes, redundancy: none}
        then: {rating: C}
        because: The failure reduces quality, and nothing can take over.
        source: NFV, on rating functional failures
      - id: rate-d
        when:
          hse_critical: no
          stops_production: no
          reduces_quality: no
          costly_repair: yes
          redundancy: none
        then: {rating: D}
        because: The failure is costly to repair, and nothing can take over.
        source: NFV, on rating functional failures
      - id: rate-e
        when: {has_consequence: yes, redundancy: full}
        then: {rating: E}
        because: The failure matters, but other equipment can take over the whole job.
        source: NFV, on rating functional failures
      - id: rate-f
        when: {has_consequence: yes, redundancy: partial}
        then: {rating: F}
        because: The failure matters, and other equipment can take over only part of the job.
        source: NFV, on rating functional failures
      - id: rate-g
        when: {has_consequence: no}
        then: {rating: G}
        because: The failure has no consequence that matters, so redundancy makes no difference.
        source: NFV, on rating functional failures

      # Does it go on to the task tree?
      - id: analyse-what-matters
        when: {has_consequence: yes}
        then: {analyse: yes}
        because: A failure with a consequence that matters is analysed, whatever can take over.
        source: NFV, on choosing what to analyse
      - id: analyse-what-is-frequent
        when: {has_consequence: no, frequent: yes}
        then: {analyse: yes}
        because: Each failure matters little, but it happens often enough to add up.
        source: NFV, on choosing what to analyse
      - id: leave-out-rare-and-harmless
        when: {has_consequence: no, frequent: no}
        then: {analyse: no}
        because: The failure matters little and is rare, so an analysis would not repay its time.
        source: NFV, on choosing what to analyse

    never:
      - id: hse-critical-is-never-screened-out
        when: {hse_critical: yes, analyse: no}
        because: A failure that can harm people or the environment must be analysed.
      - id: only-g-is-screened-out
        when: {rating: [A, B, C, D, E, F], analyse: no}
        because: Redundancy lowers a rating, but it does not take away the need for an analysis.

    examples:  # between them, these fire every rule
      - name: The only deluge valve does not open
        given: {hse_system: fire_protection, redundancy: none}
        expect: {hse_critical: yes, rating: A, analyse: yes}
      - name: The only feed pump gives no flow
        given: {hse_critical: no, stops_production: yes, redundancy: none}
        expect: {rating: B, analyse: yes}
      - name: The dryer leaves the product damp
        given: {hse_critical: no, stops_production: no, reduces_quality: yes, redundancy: none}
        expect: {rating: C, analyse: yes}
      - name: The yard sweeper's engine seizes
        given:
          hse_critical: no
          stops_production: no
          reduces_quality: no
          costly_repair: yes
          redundancy: none
        expect: {rating: D, analyse: yes}
      - name: One of two full-size fire pumps does not start
        given: {hse_critical: yes, redundancy: full}
        expect: {rating: E, analyse: yes}
      - name: One of two half-size compressors stops
        given: {hse_critical: no, stops_production: yes, redundancy: partial}
        expect: {rating: F, analyse: yes}
      - name: A waste chute blocks every week
        given:
          hse_critical: no
          stops_production: no
          reduces_quality: no
          costly_repair: no
          frequent: yes
        expect: {rating: G, analyse: yes}
      - name: A local gauge sticks once in ten years
        given:
          hse_critical: no
          stops_production: no
          reduces_quality: no
          costly_repair: no
          frequent: no
        expect: {rating: G, analyse: no}
  rules/fuzzy/weights.yaml: |
    # How a panel's ratings become weights: a Mamdani system. See docs/weights.md.
    # Every set is a trapezoid: where it starts to rise, reaches 1, starts to fall, and ends.
    source: >-
      After Awad and As'ad, Reliability Centered Maintenance Actions Prioritization Using Fuzzy
      Inference Systems. The input sets were tuned to that paper's four published weights.

    ratings: {lowest: 1, highest: 10}

    # Experts are shown as disagreeing when two ratings lie at least this share of the scale apart.
    # It changes no weight. It is the product's own choice: 3.6 points on a scale from 1 to 10.
    disagreement: 0.4

    # The input sets, which are also the rule base. There is one rule for each way of putting every
    # expert in one input set. It concludes the term at the mean position of the terms that those sets
    # vote for, with halves rounded up.
    inputs:
      low: {set: [0, 0, 1, 4], votes_for: very low}
      medium: {set: [1, 4, 5, 8], votes_for: medium}
      high: {set: [5, 8, 10, 10], votes_for: very high}

    # The terms, from least to most: what each counts for as a rating, and its output set on 0 to 1.
    terms:
      very low: {rating: 1, set: [0, 0, 0.1, 0.2]}
      low: {rating: 2, set: [0.1, 0.2, 0.2, 0.3]}
      more or less low: {rating: 3, set: [0.2, 0.3, 0.4, 0.5]}
      medium: {rating: 5, set: [0.4, 0.5, 0.5, 0.6]}
      more or less high: {rating: 6, set: [0.5, 0.6, 0.7, 0.8]}
      high: {rating: 7, set: [0.7, 0.8, 0.8, 0.9]}
      very high: {rating: 9, set: [0.8, 0.9, 1, 1]}
  rules/ja1011.yaml: |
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
  rules/navair.yaml: |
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
  rules/parts/effects.yaml: |
    # Made up. It has no name and no goals, since it is only included.
    facts:
      evident: {ask: "Would the crew notice this failure?", label: Evident}
      safety: {ask: "Could it hurt anyone?"}
      redundancy: {ask: "What stands in for it?", choices: [none, partial, full]}
      consequence: {type: choice, choices: [hidden, safety, operational, non_operational]}
    labels:
      non_operational: Repair cost only
    rules:
      - {id: harms, when: {safety: yes}, then: {consequence: safety}, because: It can hurt someone.}
      - id: unseen
        when: {safety: no, evident: no}
        then: {consequence: hidden}
        because: Nobody would notice it.
      - id: stops
        when: {safety: no, evident: yes, redundancy: [none, partial]}
        then: {consequence: operational}
        because: Output is lost.
      - id: covered
        when: {safety: no, evident: yes, redundancy: full}
        then: {consequence: non_operational}
        because: The standby takes over.
  rules/rausand-vatn.yaml: |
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
  rules/shared/stakes.yaml: |
    # The first question about what a failure puts at stake. Every task tree asks it in these words.

    facts:
      evident:
        label: Noticed by the crew
        ask: Would the crew notice this failure by itself, during their normal duties?
        help: >-
          Answer as if no maintenance or testing were done and nothing else had failed. Say no if it
          would only come to light in a test, or on the day that the item is needed.
        example: "Yes: the duty pump stops and the flow alarm sounds. No: the standby pump has seized."
  rules/shared/tasks.yaml: |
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
  rules/significance.yaml: |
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
  rules/spares.yaml: |
    name: spares
    title: Which spares to hold, and where
    description: >-
      For one part: the stock model that sets its reorder level, and the place where it is kept. Beside
      those, it says whether a warning comes too late to order the part, and whether a repair pays.
    source: >-
      The spare parts logic in Asmundvaag, Schjølberg and Okoh, Reliability Centered Maintenance, Norsk
      Forening for Vedlikehold (NFV), 2014, and in Selle, Hauge and Brekke, Availability increase, 2016.
      The wording is this project's own.
    goals: [stock_model, location]

    labels:
      rotable: Rotable
      fast: Fast-moving
      slow: Slow-moving
      no_stock: No stock
      central: Central store
      site_minimum: A minimum on site
      site_minimum_and_central: A minimum on site, and more in the central store
      site_adequate: An adequate stock on site
      central_and_site_if_convenient: Central store, and on site if convenient
      risk_assessment: Settle it by a risk assessment

    facts:
      repairable:
        label: Repairable
        ask: Is a failed one repaired and put back in the store?
        help: Say no if it is thrown away, even if it could be repaired in principle.
        example: "Yes: a motor is rewound and shelved. No: a drive belt is scrapped."
      demand_per_year:
        label: Demand a year
        ask: How many of this part are used in a year?
        help: Count breakdowns and planned replacements, on every asset that shares the stock.
        example: Six pumps that each take a seal every two years use 3.
        type: number
        at_least: 0
      stock_model:
        label: Stock model
        choices: [rotable, fast, slow]

      demand_class:
        label: Demand class
        ask: Is the part needed frequently, infrequently, or only as insurance?
        help: An insurance part is one that you do not expect to need in the life of the plant.
        example: "Frequent: filters. Infrequent: an impeller. Insurance: a spare transformer."
        choices: [frequent, infrequent, insurance]
      waiting_matters:
        label: Waiting for it matters
        ask: Is anything at stake while the equipment's job is not being done?
        help: Count people, the environment, output and quality, as if nothing could take over.
        example: "Yes: the feed pump stops the line. No: the workshop fan can wait a month."
      has_standby:
        label: Has a standby
        ask: Can other equipment do the whole job until the part arrives?
        help: Say no if the equipment must run, or if the standby can do only some of the job.
        example: "Yes: two pumps, and one is enough. No: the only compressor."
      consequence_class:
        label: Consequence class
        ask: How serious is it to be without this part?
        help: High if the equipment must run, medium if it has a standby, low if nothing is at stake.
        example: "High: the only compressor. Medium: one of two pumps. Low: the workshop fan."
        choices: [low, medium, high]
      location:
        label: Location
        choices:
          - no_stock
          - central
          - site_minimum
          - site_minimum_and_central
          - site_adequate
          - central_and_site_if_convenient
          - risk_assessment

      # Advice beside the goals: given when its answer is known, and never asked for
      lead_time_exceeds_pf:
        label: Lead time exceeds the P-F interval
        ask: Does the part take longer to arrive than the failure gives warning?
        help: The warning time is the P-F interval, from the first sign to the failure.
        example: "Yes: twelve weeks to deliver, six of warning. No: two days to deliver."
      hold_spare:
        label: Hold a spare, as the warning comes too late
      repair_cost_share:
        label: Repair cost as a share of the price
        ask: What does a repair cost, as a share of the price of a new one?
        help: Divide the cost of the repair by the price.
        example: A repair for 700 against a price of 1,000 is 0.7.
        type: number
        at_least: 0
      buy_new:
        label: Buy new in place of repairing

    rules:
      # Stock model
      - id: repaired-part-is-rotable
        when: {repairable: yes}
        then: {stock_model: rotable}
        because: A repaired part goes back on the shelf, so only the losses are bought again.
        source: NFV, on stock models
      - id: fast-moving
        when: {repairable: no, demand_per_year: {above: 3}}
        then: {stock_model: fast}
        because: More than three are used in a year, so demand is fairly steady.
        source: NFV, on stock models
      - id: slow-moving
        when: {repairable: no, demand_per_year: {at_most: 3}}
        then: {stock_model: slow}
        because: Three or fewer are used in a year, so demand comes one at a time.
        source: NFV, on stock models

      # What is at stake
      - id: nothing-at-stake
        when: {waiting_matters: no}
        then: {consequence_class: low}
        because: Nothing is lost while the part is on its way.
        source: NFV and Selle et al., on where to keep spares
      - id: standby-covers-the-wait
        when: {waiting_matters: yes, has_standby: yes}
        then: {consequence_class: medium}
        because: A standby does the job while the part is on its way.
        source: NFV and Selle et al., on where to keep spares
      - id: must-run
        when: {waiting_matters: yes, has_standby: no}
        then: {consequence_class: high}
        because: The equipment must run, and nothing can take over.
        source: NFV and Selle et al., on where to keep spares

      # Location
      - id: frequent-low
        when: {demand_class: frequent, consequence_class: low}
        then: {location: site_minimum}
        because: It is often needed, but running out does little harm.
        source: NFV and Selle et al., on where to keep spares
      - id: frequent-medium
        when: {demand_class: frequent, consequence_class: medium}
        then: {location: site_minimum_and_central}
        because: It is often needed, and the standby gives time to refill from the central store.
        source: NFV and Selle et al., on where to keep spares
      - id: frequent-high
        when: {demand_class: frequent, consequence_class: high}
        then: {location: site_adequate}
        because: It is often needed, and the equipment cannot wait for it.
        source: NFV and Selle et al., on where to keep spares
      - id: infrequent-low
        when: {demand_class: infrequent, consequence_class: low}
        then: {location: no_stock}
        because: It is seldom needed, and can be ordered when it is.
        source: NFV and Selle et al., on where to keep spares
      - id: infrequent-medium
        when: {demand_class: infrequent, consequence_class: medium}
        then: {location: central}
        because: It is seldom needed, and the standby gives time to fetch it.
        source: NFV and Selle et al., on where to keep spares
      - id: infrequent-high
        when: {demand_class: infrequent, consequence_class: high}
        then: {location: central_and_site_if_convenient}
        because: It is seldom needed, but the equipment cannot wait long for it.
        source: NFV and Selle et al., on where to keep spares
      - id: insurance-not-high
        when: {demand_class: insurance, consequence_class: [low, medium]}
        then: {location: no_stock}
        because: It may never be needed, and the plant can run until it arrives.
        source: NFV and Selle et al., on where to keep spares
      - id: insurance-high
        when: {demand_class: insurance, consequence_class: high}
        then: {location: risk_assessment}
        because: It may never be needed, but the wait would be serious. Weigh that against its price.
        source: NFV and Selle et al., on where to keep spares

      # Advice
      - id: warning-comes-too-late
        when: {lead_time_exceeds_pf: yes}
        then: {hold_spare: yes}
        because: A part that is ordered at the first warning would arrive after the failure.
        source: NFV and Selle et al., on spare parts
      - id: warning-leaves-time-to-order
        when: {lead_time_exceeds_pf: no}
        then: {hold_spare: no}
        because: A part that is ordered at the first warning can arrive before the failure.
        source: NFV and Selle et al., on spare parts
      - id: repair-costs-too-much
        when: {repair_cost_share: {above: 0.6}}
        then: {buy_new: yes}
        because: A repair costs over 60% of the price of a new one.
        source: NFV and Selle et al., on spare parts
      - id: repair-pays
        when: {repair_cost_share: {at_most: 0.6}}
        then: {buy_new: no}
        because: A repair costs at most 60% of the price of a new one.
        source: NFV and Selle et al., on spare parts

    never:
      - id: vital-part-is-never-dismissed
        when: {consequence_class: high, location: no_stock}
        because: Equipment that must run is not left without its part unless the risk is assessed.
      - id: scrapped-part-is-never-rotable
        when: {repairable: no, stock_model: rotable}
        because: A part that is thrown away does not come back to the shelf.

    examples:  # between them, these fire every rule
      - name: Lamps for the workshop
        given: {repairable: no, demand_per_year: 20,
                demand_class: frequent, waiting_matters: no}
        expect: {stock_model: fast, location: site_minimum}
      - name: Seals for paired pumps
        given: {repairable: no, demand_per_year: 4,
                demand_class: frequent, waiting_matters: yes, has_standby: yes}
        expect: {stock_model: fast, location: site_minimum_and_central}
      - name: Filters for the only compressor
        given: {repairable: no, demand_per_year: 12,
                demand_class: frequent, waiting_matters: yes, has_standby: no}
        expect: {stock_model: fast, location: site_adequate}
      - name: A motor for the workshop fan
        given: {repairable: no, demand_per_year: 0.1, repair_cost_share: 0.8,
                demand_class: infrequent, consequence_class: low}
        expect: {stock_model: slow, location: no_stock,
                 buy_new: yes}
      - name: An impeller for paired pumps
        given: {repairable: no, demand_per_year: 3, lead_time_exceeds_pf: no,
                demand_class: infrequent, consequence_class: medium}
        expect: {stock_model: slow, location: central,
                 hold_spare: no}
      - name: A gearbox for the only conveyor
        given: {repairable: yes, repair_cost_share: 0.6, lead_time_exceeds_pf: yes,
                demand_class: infrequent, consequence_class: high}
        expect: {stock_model: rotable, location: central_and_site_if_convenient,
                 buy_new: no, hold_spare: yes}
      - name: A casing for paired pumps
        given: {repairable: no, demand_per_year: 0.01,
                demand_class: insurance, consequence_class: medium}
        expect: {stock_model: slow, location: no_stock}
      - name: The only transformer
        given: {repairable: yes,
                demand_class: insurance, consequence_class: high}
        expect: {stock_model: rotable, location: risk_assessment}
  rules/winch.yaml: |
    name: winch
    title: What to do about a winch
    description: >-
      A pack that uses every key of format 1. Do not maintain a real winch with it.
    source: Made up
    include: [parts/effects]
    goals: [consequence, policy]

    labels:
      run_to_failure: Mend it when it breaks

    facts:
      safety: {ask: "Could it hurt anyone on deck?"}
      evident:
      redundancy:
      warning_days:
        ask: How many days of warning does it give?
        help: Give 0 if there is none.
        example: A bearing is noisy for 30 days.
        label: Warning
        type: number
        at_least: 0
        at_most: 3650
      watchable: {ask: "Can it be caught in time?", type: yes_no}
      wears: {ask: "Does it wear out?"}
      discard_a_year: {ask: "What would replacing it cost a year?", type: number, above: 0}
      repairs_a_year: {ask: "What do its repairs cost a year?", type: number, above: 0, below: 1e9}
      policy: {choices: [on_condition, failure_finding, discard, redesign, run_to_failure]}

    rules:
      - id: long-warning
        when: {warning_days: {at_least: 7, at_most: 365}}
        then: {watchable: yes}
        because: A week is enough to act.
        source: Made up
      - {id: short-warning, when: {warning_days: {below: 7}}, then: {watchable: no}, because: It is too quick.}
      - {id: vague-warning, when: {warning_days: {above: 365}}, then: {watchable: no}, because: It is too vague.}
      - {id: watch, when: {watchable: yes}, then: {policy: on_condition}, because: It can be caught in time.}
      - id: design-out
        when: {watchable: no, consequence: safety}
        then: {policy: redesign}
        because: No task makes it safe.
      - id: test
        when: {watchable: no, consequence: hidden}
        then: {policy: failure_finding}
        because: Only a test would find it.
      - id: cheapest
        when: {watchable: no, consequence: [operational, non_operational]}
        choose: policy
        least:
          discard: {when: {wears: yes}, by: discard_a_year}
          run_to_failure: {by: repairs_a_year}
        because: The cheapest way is taken.

    never:
      - id: harm-is-never-accepted
        when: {consequence: safety, policy: run_to_failure}
        because: A failure that can hurt someone is not left to happen.
        source: Made up

    examples:
      - name: A rope parts with no warning
        given: {safety: yes, warning_days: 0}
        expect: {consequence: safety, policy: redesign}
  knowledge_base/cmms/maximo.yaml: |
    # Maximo, not tried on a live system. Copy this to your site folder and fit it to your loader.

    encoding: utf-8
    separator: ","
    decimal_mark: "."

    constants:
      site: ""

    trades:  # the study's trade to your craft; these codes are made up
      Mechanic: MECH
      Mechanical: MECH
      Electrician: ELEC
      Electrical: ELEC
      Instrument technician: INST
      Technician: TECH
      Inspector: INSP
      Operator: OPER

    units: {days: DAYS, weeks: WEEKS, months: MONTHS, years: YEARS}
    meters:
      running hours: {name: RUNHOURS, unit: HOURS}
      km: {name: ODOM-KM, unit: KM}
      miles: {name: ODOM-M, unit: MILES}
      cycles: {name: CYCLES, unit: CYCLES}
      starts: {name: STARTS, unit: STARTS}

    tables:
      JOBPLAN:
        rows: packages
        fields:
          JPNUM: {value: key, length: 10}
          DESCRIPTION: {value: description, length: 100, long_text: DESCRIPTION_LONGDESCRIPTION}
          JPDURATION: {value: hours}
          SITEID: {constant: site, length: 8}
          DESCRIPTION_LONGDESCRIPTION: {}
      JOBTASK:
        rows: tasks
        fields:
          JPNUM: {value: key, length: 10}
          JPTASK: {value: step}
          DESCRIPTION: {value: task, length: 100, long_text: DESCRIPTION_LONGDESCRIPTION}
          TASKDURATION: {value: task_hours}
          SITEID: {constant: site, length: 8}
          DESCRIPTION_LONGDESCRIPTION: {}
      JOBLABOR:
        rows: packages_with_trade
        fields:
          JPNUM: {value: key, length: 10}
          CRAFT: {value: trade, length: 8}
          LABORHRS: {value: hours}
          SITEID: {constant: site, length: 8}
      PM:
        rows: packages
        fields:
          PMNUM: {value: key, length: 8}
          DESCRIPTION: {value: description, length: 100, long_text: DESCRIPTION_LONGDESCRIPTION}
          ASSETNUM: {value: tag, length: 25}
          JPNUM: {value: key, length: 10}
          FREQUENCY: {value: calendar_frequency, otherwise: "0"}  # 0: it falls due by PMMETER alone
          FREQUNIT: {value: calendar_unit, otherwise: DAYS}
          SITEID: {constant: site, length: 8}
          DESCRIPTION_LONGDESCRIPTION: {}
      PMMETER:
        rows: packages_with_meter
        fields:
          PMNUM: {value: key, length: 8}
          METERNAME: {value: meter, length: 10}
          FREQUENCY: {value: frequency}
          SITEID: {constant: site, length: 8}
  knowledge_base/cmms/sap.yaml: |
    # SAP PM, not tried on a live system. Copy this to your site folder and fit it to your loader.

    encoding: utf-8
    separator: ","
    decimal_mark: "."

    constants:
      plant: ""
      control_key: PM01
      group_counter: "01"
      work_unit: H

    trades:  # the study's trade to your work centre; these codes are made up
      Mechanic: MECH
      Mechanical: MECH
      Electrician: ELEC
      Electrical: ELEC
      Instrument technician: INST
      Technician: TECH
      Inspector: INSP
      Operator: OPER

    units: {hours: H, days: DAY, weeks: WK, months: MON, years: YR}  # these vary by logon language
    meters:
      running hours: {name: RUNHOURS, unit: H}
      km: {name: ODOMETER, unit: KM}
      miles: {name: ODOMETER, unit: MI}
      cycles: {name: CYCLES, unit: EA}
      starts: {name: STARTS, unit: EA}

    tables:
      task-lists:
        rows: packages
        fields:
          PLNNR: {value: key, length: 8}
          PLNAL: {constant: group_counter, length: 2}
          KTEXT: {value: description, length: 40, long_text: LONG_TEXT}
          WERKS: {constant: plant, length: 4}
          ARBPL: {value: trade, length: 8}
          LONG_TEXT: {}
      operations:
        rows: tasks
        fields:
          PLNNR: {value: key, length: 8}
          PLNAL: {constant: group_counter, length: 2}
          VORNR: {value: step, length: 4, zeros: yes}
          LTXA1: {value: task, length: 40, long_text: LONG_TEXT}
          ARBPL: {value: trade, length: 8}
          WERKS: {constant: plant, length: 4}
          STEUS: {constant: control_key, length: 4}
          ARBEI: {value: task_hours}
          ARBEH: {constant: work_unit, length: 3}
          LONG_TEXT: {}
      items:
        rows: packages
        fields:
          WAPOS: {value: key, length: 16}
          WARPL: {value: key, length: 12}
          PSTXT: {value: description, length: 40, long_text: LONG_TEXT}
          EQUNR: {value: tag, length: 18}
          TPLNR: {length: 30}  # move `value: tag` here if your tags are functional locations
          PLNNR: {value: key, length: 8}
          PLNAL: {constant: group_counter, length: 2}
          LONG_TEXT: {}
      plans:
        rows: packages
        fields:
          WARPL: {value: key, length: 12}
          WPTXT: {value: description, length: 40, long_text: LONG_TEXT}
          ZYKL1: {value: frequency}
          ZEIEH: {value: unit, length: 3}
          COUNTER: {value: meter}  # set only for a counter-based cycle
          POINT: {length: 12}  # that counter's measuring point, which the planner fills in
          LONG_TEXT: {}
  knowledge_base/condition.yaml: |
    # How condition readings are modelled. The limits are common practice, not a standard's: change
    # them to suit your site.

    least_failures: 10        # with fewer failures that have an earlier reading, no model is made
    failures_per_reading: 5   # needed for each reading that is kept
    significance: 0.05        # a reading is kept if its p-value is at most this
    collinearity: 0.99        # a reading is dropped if earlier ones explain this share of it
    bands: 12                 # the most bands of the composite reading

    stale_after: 2            # warn when a running unit's last date is this many usual gaps ago
    units_drawn: 12           # a report draws this many running units, the most urgent first
  knowledge_base/criteria.yaml: |
    # What an action is scored on. Each name is a column of the actions and of the ratings.
    # See docs/portfolio.md for the keys, and for adding or dropping a criterion.
    source: >-
      After Awad and As'ad, Reliability Centered Maintenance Actions Prioritization Using Fuzzy
      Inference Systems.

    criteria:
      severity:
        label: Severity
        description: How bad the failure is that the action deals with.
        given_in: numbers
        better: more
        exponent: 0.8
        scaling: largest
      bcr:
        label: Benefit to cost
        description: What the action saves in a year, divided by what it costs.
        given_in: numbers
        better: more
        scaling: largest
      satisfaction:
        label: Customer satisfaction
        description: >-  # after Kano
          How much the action pleases the customer. Count what works better or delights them, and not
          what they take for granted.
        given_in: words
        better: more
        scaling: none
      effort:
        label: Effort
        description: How hard the action is to carry out.
        given_in: words
        better: less
        scaling: none

    # What the worst action gets on a criterion with `scaling: range`. The best gets 1.
    range_floor: 0.1
  knowledge_base/decision-worksheet.yaml: |
    # The codes that head the classic RCM decision worksheet, and the column that each one fills.
    # The layout is that of Moubray's RCM II, known here through other people's descriptions.
    marks: [F, FF, FM, H, S, E, O]  # a row that holds all of these heads a decision worksheet

    references: {function: F, functional_failure: FF, failure_mode: FM}

    columns:
      evident: [H]  # H asks whether the failure will be evident, so N means hidden
      safety: [S]
      environment: [E]
      operations: [O]
      on_condition: [H1, S1, O1, N1]
      restoration: [H2, S2, O2, N2]
      discard: [H3, S3, O3, N3]
      failure_finding: [H4]
      multiple_failure_hse: [H5]
      combination: [S4]
      task: [Proposed task]
      interval: [Initial interval]
      trade: [Can be done by]
  knowledge_base/equipment/compressor.yaml: |
    # Typical, not complete. Performance standards, rates, ratings and answers are the team's to give.

    title: Oil-injected screw compressor
    source: A model-written starting point, not checked by an engineer.
    functions:
      - description: To deliver gas at the required flow and pressure
        failures:
          - description: Delivers no gas
            kind: complete
            modes:
              - failure_mode: Rotor bearing fails
                cause: Fatigue or degraded oil
                effect: The rotors touch and seize
              - failure_mode: Inlet valve sticks shut
                cause: Deposits or a failed solenoid
                effect: The compressor runs but does not load
              - failure_mode: Oil cooler is fouled
                cause: Dust or scale builds up
                effect: Discharge temperature rises until it trips
          - description: Delivers too little gas
            kind: under
            modes:
              - failure_mode: Inlet filter is blocked
                cause: Dust builds up
                effect: Capacity falls
      - description: To deliver gas of the required cleanliness
        failures:
          - description: Delivers oily or wet gas
            kind: under
            modes:
              - failure_mode: Oil separator ruptures
                cause: The element is clogged or aged
                effect: Oil is carried into the line
              - failure_mode: Condensate drain sticks shut
                cause: Sludge builds up
                effect: Water is carried into the line
      - description: To contain gas and oil
        failures:
          - description: Leaks
            kind: under
            modes:
              - failure_mode: Hose bursts
                cause: Ageing by heat and vibration
                effect: Hot oil and gas escape under pressure
      - description: To stop when too hot
        failures:
          - description: Runs on when too hot
            kind: complete
            modes:
              - failure_mode: Temperature trip does not act
                cause: The sensor has drifted or is bypassed
                effect: Overheated oil could ignite
  knowledge_base/equipment/control-valve.yaml: |
    # Typical, not complete. Performance standards, rates, ratings and answers are the team's to give.

    title: Pneumatic control valve
    source: A model-written starting point, not checked by an engineer.
    functions:
      - description: To regulate flow as the control signal demands
        failures:
          - description: Does not follow the signal
            kind: complete
            modes:
              - failure_mode: Stem seizes
                cause: Deposits or galling
                effect: The valve stays where it is
              - failure_mode: Actuator diaphragm ruptures
                cause: Ageing and fatigue
                effect: The valve goes to its fail position
              - failure_mode: Positioner is blocked
                cause: Dirty or wet instrument air
                effect: The valve drifts or stops responding
          - description: Follows the signal poorly
            kind: under
            modes:
              - failure_mode: Trim is eroded
                cause: Cavitation or solids
                effect: Too much flow passes, even when shut
              - failure_mode: Feedback linkage is loose
                cause: Vibration
                effect: The valve hunts
      - description: To go to its fail position on loss of air or signal
        failures:
          - description: Does not reach its fail position
            kind: complete
            modes:
              - failure_mode: Return spring breaks
                cause: Corrosion or fatigue
                effect: The valve would not make its full stroke
      - description: To contain the fluid
        failures:
          - description: Leaks
            kind: under
            modes:
              - failure_mode: Stem packing is worn
                cause: Repeated stroking
                effect: Fluid escapes along the stem
              - failure_mode: Body wall is holed
                cause: Erosion or corrosion
                effect: Fluid escapes under pressure
  knowledge_base/equipment/fan.yaml: |
    # Typical, not complete. Performance standards, rates, ratings and answers are the team's to give.

    title: Belt-driven centrifugal fan
    source: A model-written starting point, not checked by an engineer.
    functions:
      - description: To move air at the required flow and pressure
        failures:
          - description: Moves no air
            kind: complete
            modes:
              - failure_mode: Drive belt breaks
                cause: Wear and ageing
                effect: The motor turns but the fan does not
              - failure_mode: Bearing seizes
                cause: Lubricant is lost or contaminated
                effect: The bearing runs hot and the shaft stops
              - failure_mode: Impeller breaks up
                cause: Fatigue cracks at the blade roots
                effect: Fragments strike the casing
          - description: Moves too little air
            kind: under
            modes:
              - failure_mode: Drive belt slips
                cause: Tension is lost or the pulleys are worn
                effect: Speed falls and the belt runs hot
              - failure_mode: Blades are fouled
                cause: Dust builds up
                effect: Flow falls and vibration rises
              - failure_mode: Damper sticks part shut
                cause: The linkage corrodes
                effect: Flow is throttled
      - description: To contain the air stream
        failures:
          - description: Leaks
            kind: under
            modes:
              - failure_mode: Flexible joint tears
                cause: Fatigue and ageing
                effect: Air leaks at the duct connection
      - description: To keep people from rotating parts
        failures:
          - description: Leaves rotating parts exposed
            kind: complete
            modes:
              - failure_mode: Belt guard is loose or missing
                cause: It was not refitted after work
                effect: The belt and pulleys can be touched
  knowledge_base/equipment/gearbox.yaml: |
    # Typical, not complete. Performance standards, rates, ratings and answers are the team's to give.

    title: Oil-lubricated gearbox
    source: A model-written starting point, not checked by an engineer.
    functions:
      - description: To transmit the required torque at the required speed
        failures:
          - description: Transmits no torque
            kind: complete
            modes:
              - failure_mode: Gear tooth breaks
                cause: Bending fatigue or a shock load
                effect: The gears jam or lose drive
              - failure_mode: Bearing seizes
                cause: Oil is lost or contaminated
                effect: The bearing runs hot and the shaft locks
              - failure_mode: Shaft breaks
                cause: Fatigue from misalignment
                effect: The load is no longer driven or held
          - description: Cannot carry the full load smoothly
            kind: under
            modes:
              - failure_mode: Tooth flanks are pitted
                cause: Contact fatigue
                effect: Noise rises and metal collects in the oil
              - failure_mode: Oil is degraded
                cause: Oxidation or water ingress
                effect: Gears and bearings wear faster
              - failure_mode: Mounting bolts are loose
                cause: Vibration
                effect: The housing shifts out of line
      - description: To contain its oil
        failures:
          - description: Leaks
            kind: under
            modes:
              - failure_mode: Shaft seal is worn
                cause: The lip hardens with age
                effect: Oil escapes and the level falls
              - failure_mode: Breather is blocked
                cause: Dust builds up
                effect: Pressure forces oil past the seals
  knowledge_base/equipment/heat-exchanger.yaml: |
    # Typical, not complete. Performance standards, rates, ratings and answers are the team's to give.

    title: Shell-and-tube heat exchanger
    source: A model-written starting point, not checked by an engineer.
    functions:
      - description: To transfer the required heat at the required flows
        failures:
          - description: Transfers too little heat
            kind: under
            modes:
              - failure_mode: Tubes are fouled
                cause: Scale or biological growth
                effect: Outlet temperatures drift from their targets
              - failure_mode: Tube inlets are blocked
                cause: Debris is carried in
                effect: Flow falls and the pressure drop rises
              - failure_mode: Pass partition leaks
                cause: Erosion or a failed gasket
                effect: Fluid bypasses the tubes
      - description: To keep the two fluids apart
        failures:
          - description: Lets the fluids mix
            kind: under
            modes:
              - failure_mode: Tube wall is holed
                cause: Corrosion or erosion
                effect: Fluid passes to the side at lower pressure
              - failure_mode: Tube ruptures
                cause: Vibration wears it at a baffle
                effect: Pressure surges on the side at lower pressure
              - failure_mode: Tube joint cracks
                cause: Thermal cycling
                effect: Fluid seeps past the tubesheet
      - description: To contain both fluids
        failures:
          - description: Leaks
            kind: under
            modes:
              - failure_mode: Flange gasket fails
                cause: Bolt load relaxes
                effect: Fluid escapes at the joint
              - failure_mode: Shell wall is holed
                cause: Corrosion under the insulation
                effect: Fluid escapes under pressure
  knowledge_base/equipment/motor.yaml: |
    # Typical, not complete. Performance standards, rates, ratings and answers are the team's to give.

    title: Electric induction motor
    source: A model-written starting point, not checked by an engineer.
    functions:
      - description: To drive its load at the required speed and torque
        failures:
          - description: Does not turn
            kind: complete
            modes:
              - failure_mode: Stator winding shorts
                cause: Insulation is aged by heat or moisture
                effect: Current surges and the motor stops
              - failure_mode: Bearing seizes
                cause: Too little, too much or the wrong grease
                effect: The bearing runs hot and the rotor stalls
              - failure_mode: Terminal burns through
                cause: The connection works loose
                effect: A phase is lost and the motor overheats
          - description: Cannot carry the full load
            kind: under
            modes:
              - failure_mode: Rotor bar cracks
                cause: Thermal fatigue from repeated starts
                effect: Torque pulses and starting takes longer
              - failure_mode: Cooling fins are blocked
                cause: Dust builds up
                effect: The winding runs hot
      - description: To stop when overloaded
        failures:
          - description: Runs on when overloaded
            kind: complete
            modes:
              - failure_mode: Overload relay does not trip
                cause: It is stuck or wrongly set
                effect: An overload would burn the winding
      - description: To keep people from live parts
        failures:
          - description: Can give an electric shock
            kind: complete
            modes:
              - failure_mode: Earth connection is broken
                cause: Corrosion or vibration
                effect: An insulation fault would make the frame live
  knowledge_base/equipment/pump.yaml: |
    # Typical, not complete. Performance standards, rates, ratings and answers are the team's to give.

    title: Centrifugal pump
    source: A model-written starting point, not checked by an engineer.
    functions:
      - description: To deliver liquid at the required flow and pressure
        failures:
          - description: Delivers no liquid
            kind: complete
            modes:
              - failure_mode: Bearing seizes
                cause: Lubricant is lost or contaminated
                effect: The bearing runs hot and the shaft stops
              - failure_mode: Coupling breaks
                cause: Fatigue from misalignment
                effect: The driver turns but the pump does not
              - failure_mode: Impeller jams
                cause: A foreign object is drawn in
                effect: The shaft stalls and the driver is overloaded
          - description: Delivers too little flow or pressure
            kind: under
            modes:
              - failure_mode: Impeller is worn
                cause: Abrasion or cavitation
                effect: Head falls and vibration rises
              - failure_mode: Wear rings are worn
                cause: Solids in the liquid
                effect: Liquid recirculates inside the casing
              - failure_mode: Suction strainer is blocked
                cause: Debris builds up
                effect: Suction pressure falls and the pump cavitates
      - description: To contain the liquid
        failures:
          - description: Leaks
            kind: under
            modes:
              - failure_mode: Shaft seal fails
                cause: Face wear or dry running
                effect: Liquid escapes along the shaft
              - failure_mode: Casing wall is holed
                cause: Corrosion or erosion
                effect: Liquid escapes under pressure
      - description: To keep people from rotating parts
        failures:
          - description: Leaves rotating parts exposed
            kind: complete
            modes:
              - failure_mode: Coupling guard is loose or missing
                cause: It was not refitted after work
                effect: The coupling can be touched
  knowledge_base/equipment/relief-valve.yaml: |
    # Typical, not complete. Performance standards, rates, ratings and answers are the team's to give.

    title: Spring-loaded pressure relief valve
    source: A model-written starting point, not checked by an engineer.
    functions:
      - description: To relieve the required flow at the set pressure
        failures:
          - description: Does not open on demand
            kind: complete
            modes:
              - failure_mode: Disc sticks to the seat
                cause: Corrosion or deposits
                effect: An overpressure would not be relieved
              - failure_mode: Isolating valve is left shut
                cause: It was not reopened after work
                effect: The valve is cut off from what it protects
          - description: Opens late or relieves too little
            kind: under
            modes:
              - failure_mode: Set pressure is too high
                cause: It was wrongly adjusted
                effect: Pressure would pass the limit before it opens
              - failure_mode: Inlet or outlet is restricted
                cause: Deposits, ice or debris
                effect: Pressure would go on rising with the valve open
      - description: To stay shut below the set pressure
        failures:
          - description: Passes fluid at normal pressure
            kind: unintended
            modes:
              - failure_mode: Seat is damaged
                cause: Chatter or trapped particles
                effect: Fluid leaks to the outlet
              - failure_mode: Spring weakens or breaks
                cause: Corrosion or heat
                effect: The valve opens early
      - description: To close again after relieving
        failures:
          - description: Stays open
            kind: complete
            modes:
              - failure_mode: Spindle binds in its guide
                cause: Galling or debris
                effect: The protected equipment empties through the valve
  knowledge_base/evidence.yaml: |
    # How a failure mode's data answers questions. The thresholds are this project's own starting
    # points and come from no standard: set them for your site.

    thresholds:
      # A task that would be due more often than this is taken to be impractical.
      shortest_interval: 8 h
      # From this Weibull shape up, failures are taken to rise with age. At 1 or less they do not.
      # In between, the question is left to the team.
      wear_out_shape: 1.2
      # The share of items that must reach the age of replacement...
      enough_survive: 0.5
      # ...and that share when people or the environment are at stake.
      enough_survive_hse: 0.9
      # A safe life below this share of the Weibull scale is left to the team to judge.
      shortest_safe_life: 0.01
      # A team's yearly cost is flagged if it is this many times more, or less, than the computed one.
      cost_factor: 2

    # Each finding, and the questions that it answers. Add the names that your own packs use. A name
    # that the pack in use does not ask is passed over.
    answers:
      gives_warning: [has_clear_warning]
      time_to_act: [leaves_time_to_act]
      warns_in_time: [indicator]
      inspection_practical: [inspection_is_practical]
      inspection_tolerable: [on_condition_is_safe_enough]
      wears_out: [wears_out_at_known_age, ageing]
      enough_survive: [enough_reach_that_age]
      age_limit_tolerable: [restoration_is_safe_enough, discard_is_safe_enough]
      test_practical: [test_is_practical]
      test_tolerable: [failure_finding_is_safe_enough]
      on_condition_pays: [on_condition_pays]
      restoration_pays: [restoration_pays]
      discard_pays: [discard_pays]
      failure_finding_pays: [failure_finding_pays]
      on_condition_cost: [on_condition_cost]
      restoration_cost: [restoration_cost]
      discard_cost: [discard_cost]
      failure_finding_cost: [failure_finding_cost]
      run_to_failure_cost: [run_to_failure_cost]

    # An interval is set by cost only when one of these shows that nothing but money is at stake.
    money_only:
      - {hse_at_stake: no}
      - {evident: yes, safety: no, environment: no}
      - {evident: no, multiple_failure_hse: no}
      - {critical: no}
  knowledge_base/field-review.yaml: |
    # How work orders are held against a study's decisions. The thresholds are this project's own
    # starting points and come from no standard: set them for your site.

    # Lives are refitted, and a figure is made more hopeful, only from this many failures up.
    enough_failures: 6
    # Of the two-sided bounds on a count of failures, and on the share that checks miss.
    confidence: 0.9
    # A failure rate is borne out once the orders rule out one this many times as high.
    rate_factor: 2
    # An interval that grows or shrinks by more than this factor contradicts the decision. If people or
    # the environment are at stake, any shortening does.
    interval_factor: 1.25
    # The share of failures that checks may miss, if the mode gives no `acceptable_probability`.
    most_missed: 0.5
    # The answers that are taken back when checks miss more than that.
    doubted_by_misses: [warning_time_is_steady, on_condition, indicator]
    # Orders for one item and mode that are at most this far apart are one event.
    same_event: 2 days
    # The records are taken to reach back to an asset's `in_service` if its first order follows within
    # this time, or within `quiet_gaps` times the longest gap between its orders.
    quiet_start: 1 year
    quiet_gaps: 2

    # The words that tell a renewal from a check in a planned order. They are written as a mode's
    # `keywords` are: case and accents do not count, and * stands for any ending.
    renewal_words: [
      replac*, repl, renew*, new, overhaul*, rebuil*, refurbish*, recondition*, rewind*, rewound, swap*,
      change, changed, changeout, exchang*,
      remplac*, neuf, neuve, renov*,
      reemplaz*, sustitu*, cambi*, nuevo, nueva,
      substitu*, troca*, novo, nova,
      ersetz*, erneuer*, tausch*, austausch*, getauscht, ausgetauscht, wechsel*, gewechselt, uberhol*,
      bytt*, skift*, utskift*, overhal*,
    ]
    check_words: [
      inspect*, insp, check*, test*, measur*, monitor*, survey*, examin*, reading*, route, sampl*,
      controle*, verif*, essai*, mesur*,
      inspec*, comprob*, prueba*, medir, medicion, medicao,
      pruf*, gepruft, uberpruf*, inspek*, kontroll*, messung*, messen,
      sjekk*, maling,
    ]
  knowledge_base/footers.yaml: |
    # How the rows of a table that are not data begin, in lower case. Each is left out with a warning.

    # The row's first cell is one of these, and the rest are numbers.
    totals: [total, totals, grand total, subtotal, sum, average, mean, summe, gesamt, totalt, suma,
             soma, sous-total, total général, somme, moyenne, promedio, média, gesamtsumme, mittelwert,
             gjennomsnitt]

    # The row's first cell starts with one of these.
    signatures: [prepared by, approved by, reviewed by, checked by, signed by, "signature:", rédigé par,
                 établi par, approuvé par, vérifié par, validé par, elaborado por, aprobado por,
                 revisado por, aprovado por, erstellt von, geprüft von, freigegeben von, unterschrift,
                 utarbeidet av, godkjent av, kontrollert av]

    # One of these, alone in a row after a blank row, starts a legend. It runs to the next header.
    legends: [legend, rating scale, rating scales, severity scale, occurrence scale, detection scale,
              revision history, abbreviations, légende, leyenda, legenda, tegnforklaring]

    # After a blank row, a row of only these and of columns' headers starts a table of something else.
    headings: [rating, rank, ranking, score, level, description, definition, meaning, criteria, owner,
               responsible, due, due date, date, status, revision, rev, author, name, role, signature,
               count, critère, niveau, responsable, descripción, descrição, beschreibung, bewertung,
               verantwortlich, termin, beskrivelse, ansvarlig, frist]
  knowledge_base/forms.yaml: |
    # The words and the layout of the forms that edit a study. Each form is a list of groups: the first
    # is in view and the others are folded. A field is [label] or [label, hint]. A field that no group
    # names is still offered, under "Other details".

    forms:
      settings:
        - title: The study
          fields:
            title: [Title]
            context: [Operating context, "How and where the equipment is used: duty, standby, surroundings, rules that apply. Changing it reopens approved decisions."]
            budget: [Budget, The most that the chosen actions may cost.]
            hours: [Hours available, The most labour that the chosen actions may take.]
            currency: [Currency, Such as EUR.]
            labour_rate: [Labour rate, The cost of an hour's work.]
            matrix: [Risk matrix]
            source: [Sources, Where the study's facts and figures come from.]
        - title: Usage rates
          about: Needed only if you give intervals or ages in these units.
          fields:
            usage.running hours: [Running hours a year, Leave it blank if the equipment runs all the time.]
            usage.km: [Kilometres a year]
            usage.miles: [Miles a year]
            usage.cycles: [Cycles a year]
            usage.starts: [Starts a year]
            usage.tonnes: [Tonnes a year]

      assets:
        - title: The asset
          about: A plant, a system, an item or a part.
          fields:
            name: [Name, Such as Feed pump.]
            tag: [Tag, "Its number in your maintenance system, such as P-101."]
            in_service: [In service since, Its first day at work. Ages count from then.]
            parent: [Part of, "The asset that it belongs to, if any."]

      functions:
        - title: The function
          about: What the owner wants the asset to do, and how well.
          fields:
            description: [Function, Such as "To pump water to the header tank".]
            standard: [Performance standard, Such as "At least 800 litres a minute".]
            asset: [Asset]
        - title: Kind and operating mode
          fields:
            kind: [Kind]
            on_line: [In use all the time, No if it waits on standby or for a demand.]
            operating_mode: [Operating mode, Such as start-up or full load.]

      functional_failures:
        - title: The functional failure
          about: One way in which the function is not fulfilled.
          fields:
            description: [Functional failure, Such as "Pumps no water at all".]
            function: [Function]
            kind: [Kind]

      modes:
        - title: The failure mode
          fields:
            failure_mode: [Failure mode, "What goes wrong, such as Bearing seizes."]
            functional_failure: [Functional failure, What it leads to.]
            cause: [Cause]
            effect: [Effect, "What happens, and what people would see or hear."]
        - title: Item and wider effects
          fields:
            asset: [Item that fails, Leave it blank if it is the function's own asset.]
            function: [Function, Leave it blank to follow the functional failure.]
            noticed_by: [How it is noticed]
            system_effect: [Effect on the system]
            downtime: [Downtime, "For each failure, such as 8 h."]
            repair_time: [Repair time, Such as 4 h.]
        - title: Today's programme
          fields:
            existing_task: [Today's task]
            existing_policy: [Today's policy]
            existing_interval: [Today's interval, Such as 6 months.]
            existing_duration: [Time it takes today, Such as 30 min.]
            existing_cost: [Cost each time today]
        - title: Proposed task
          about: The interview decides the policy. Say here what is to be done.
          fields:
            task: [Task]
            interval: [Interval, Such as 3 months. Leave it blank to use the one worked out from the evidence.]
            trade: [Trade, Who does it.]
            duration: [Time it takes, Such as 30 min.]
            needs_stop: [Needs a stop]
            spares: [Spares used]
        - title: Criticality
          fields:
            severity: [Severity, "1 to 10, where 10 is the worst."]
            occurrence: [Occurrence, "1 to 10, where 10 is the most frequent."]
            detection: [Detection, "1 to 10, where 10 is the hardest to detect."]
            failure_rate: [Failures a year]
            safety_class: [Safety class]
            environment_class: [Environment class]
            production_class: [Production class]
            quality_class: [Quality class]
            cost_class: [Cost class]
            frequency_class: [Frequency class]
            item_failure_rate: [The item's failures a year, From all of its failure modes.]
            mode_ratio: [This mode's share of those, Such as 30%.]
            effect_probability: [Chance that the effect follows, Such as 50%.]
        - title: "Evidence: warning"
          about: For a failure that can be seen coming.
          fields:
            pf_interval: [P-F interval, "From the first detectable sign to the failure, such as 2 months."]
            response_time: [Time needed to act, Such as 1 week.]
            detection_probability: [Chance that one check finds it, Such as 90%.]
            acceptable_probability: [Acceptable chance of missing it, Such as 0.1%.]
        - title: "Evidence: life and costs"
          about: Leave the shape and scale blank to have them fitted to the recorded lives.
          fields:
            shape: [Weibull shape, Above 1 means that it wears out.]
            scale: [Weibull scale, "The age by which 63% have failed, such as 5 years."]
            failure_cost: [Cost of a failure]
            preventive_cost: [Cost of a planned renewal]
            inspection_cost: [Cost of one inspection or test]
        - title: "Evidence: protective device"
          about: For a hidden failure, such as a trip or a relief valve that would not act.
          fields:
            device_mtbf: [Mean time between device failures, Such as 50 years.]
            demand_mtbf: [Mean time between demands, Such as 10 years.]
            multiple_mtbf: [Tolerable time between multiple failures, Such as 10000 years.]
            unavailability: [Tolerable unavailability, Such as 1%.]
            devices: [Devices fitted]
            devices_needed: [Devices that must work]
            induced_probability: [Chance that a test disables it, Such as 0.1%.]
            common_cause: [Share of failures with a common cause, Such as 10%.]
            multiple_cost: [Cost of a multiple failure]
        - title: Estimate
          about: What it takes to bring the decision in. Not used if one of your own actions covers this mode.
          fields:
            action_cost: [Cost to bring in]
            action_hours: [Hours to bring in]
            bcr: [Benefit to cost, "A year's saving divided by the cost. Leave it blank to have it worked out from the evidence."]
            satisfaction: [Customer satisfaction, Leave it blank for the experts to rate.]
            effort: [Effort, Leave it blank for the experts to rate.]
        - title: Work orders
          about: How to tell which of the item's work orders are about this failure mode.
          fields:
            failure_codes: [Failure codes, "The codes that your maintenance system gives it, with commas between them."]
            keywords: [Keywords, "Words to look for in a work order's text, with commas between them, such as seal, leak."]
        - title: Review
          fields:
            review_date: [Review by]

      actions:
        - title: The action
          about: A change that competes for the budget.
          fields:
            action: [Action]
            cost: [Cost]
            hours: [Hours]
            bcr: [Benefit to cost, A year's saving divided by the cost.]
            severity: [Severity, "Up to 10. If blank, the worst among its failure modes."]
            satisfaction: [Customer satisfaction, Leave it blank for the experts to rate.]
            effort: [Effort, Leave it blank for the experts to rate.]
            category: [Category]
            mandatory: [Mandatory, Work that closes a safety or environmental gap is mandatory in any case.]
        - title: Failure modes and ties
          fields:
            modes: [Failure modes that it deals with]
            requires: [Only together with]
            excludes: [Never together with]
        - title: Work out the benefit
          about: Used when the benefit to cost is blank.
          fields:
            failure_cost: [Cost of a failure]
            failures_avoided: [Failures avoided a year]
            labour_rate: [Labour rate]
            repair_hours_saved: [Repair hours saved a year]
            maintenance_hours_saved: [Maintenance hours saved a year]
        - title: Give a score outright
          fields:
            score: [Score, It replaces the criteria and the experts' weights.]

      lives:
        - title: The life
          about: The age at which an item failed, or was last seen working.
          fields:
            mode: [Failure mode]
            age: [Age, Such as 18 months or 4000 h.]
            event: [What happened]
            count: [Number of items]
        - title: If the record is incomplete
          fields:
            entry: [Age when records began]
            age_from: [Age when last seen working, If it failed at some time between this and its age.]

      spares:
        - title: The part
          fields:
            part: [Part]
            unit_cost: [Price of one]
            lead_time: [Lead time, "From order to delivery, such as 6 weeks."]
        - title: Costs and stock figures
          fields:
            order_cost: [Cost of placing an order]
            holding_cost: [Cost of holding one for a year]
            repair_cost: [Cost of a repair]
            shortage_cost: [Cost of being one short]
            demand_sd: [Spread of a year's demand, Its standard deviation.]
            service_level: [Service level, "The wanted chance of not running out, such as 95%."]
            recoverable: [Share that can be repaired, Such as 90%.]
            in_service: [Fitted on, The day that the part now in use was fitted.]

    # The words for choices that do not explain themselves
    choices:
      complete: Complete loss
      under: Too little
      over: Too much
      unintended: Acts when it should not
      failure: It failed
      potential_failure: It was found to be failing
      suspension: It was still working
  knowledge_base/headers/actions.yaml: |
    # The headers of a table of actions. modes.yaml says how headers are matched.
    title: actions
    needs: [cost, hours, score]
    filler: [estimated, estimate, total, of, the, rating]

    columns:
      id: [action id, action no]
      action: [actions, action description, recommended action, maintenance action]
      category: [action category, action type]
      modes: [failure modes, mode ids]
      cost: [costs, action cost, implementation cost, investment]
      hours: [action hours, development time, implementation time, man hours, labour hours,
              labor hours, hrs]
      score: [priority score]
      severity: [sev]
      bcr: [b/c, b/c ratio, benefit cost ratio, benefit to cost ratio, benefit/cost]
      satisfaction: [customer satisfaction]
      effort: [implementation effort, impl effort]
      mandatory: [compulsory, must do]
      requires: [depends on, prerequisite, prerequisites]
      excludes: [conflicts with, alternative to]

    last_resort:
      id: [ref, "no", "#", number]
      action: [description, task, name, title]
      cost: [price]
      hours: [time]

    languages:
      french:
        action: [mesure]
        satisfaction: [satisfaction client]
        effort: [effort de mise en œuvre]
        severity: [gravité, sévérité]
        bcr: [rapport bénéfice coût]
        category: [catégorie]
        modes: [modes de défaillance]
        cost: [coût, coûts]
        hours: [heures]
        mandatory: [obligatoire]
        requires: [nécessite, dépend de]
        excludes: [exclut]
      spanish:
        action: [acción, acciones]
        satisfaction: [satisfacción, satisfacción del cliente]
        effort: [esfuerzo]
        severity: [severidad, gravedad]
        bcr: [relación beneficio costo]
        category: [categoría]
        modes: [modos de falla]
        cost: [costo, coste]
        hours: [horas]
        score: [puntuación]
        mandatory: [obligatorio, obligatoria]
        requires: [requiere]
        excludes: [excluye]
      portuguese:
        action: [ação, ações]
        satisfaction: [satisfação, satisfação do cliente]
        effort: [esforço]
        severity: [severidade, gravidade]
        bcr: [relação benefício custo]
        modes: [modos de falha]
        cost: [custo]
        score: [pontuação]
        mandatory: [obrigatório, obrigatória]
        requires: [requer]
        excludes: [exclui]
      german:
        action: [maßnahme, maßnahmen]
        satisfaction: [zufriedenheit, kundenzufriedenheit]
        effort: [aufwand]
        severity: [bedeutung, schwere]
        bcr: [nutzen-kosten-verhältnis]
        category: [kategorie]
        modes: [fehlerarten]
        cost: [kosten]
        hours: [stunden, arbeitsstunden]
        score: [punktzahl]
        mandatory: [pflicht, verpflichtend]
        requires: [erfordert]
        excludes: [schließt aus]
      norwegian:
        action: [tiltak]
        satisfaction: [tilfredshet, kundetilfredshet]
        effort: [innsats]
        severity: [alvorlighet, alvorlighetsgrad]
        bcr: [nytte/kost]
        category: [kategori]
        modes: [feilmoder]
        cost: [kostnad, kostnader]
        hours: [timer, arbeidstimer]
        score: [poeng]
        mandatory: [obligatorisk, påkrevd]
        requires: [krever]
        excludes: [utelukker]
  knowledge_base/headers/lives.yaml: |
    # The headers of a table of lives. modes.yaml says how headers are matched.
    title: lives
    needs: [age]
    filler: [of, the, in, at, total, h, hrs, hours, days, weeks, months, years, cycles, km, miles]

    columns:
      id: [life id]
      mode: [mode id, failure mode, failure mode id]
      age: [ages, life, lives, lifetime, age at failure, age at event, age to, time, time to failure,
            failure time, ttf, time in service, operating time, running time, running hours,
            operating hours, hours, days, weeks, months, years, cycles, km, miles, mileage,
            alder, levetid, alter, lebensdauer, edad, idade]
      event: [event type, status, state, outcome, failed, failure, f/s, f or s, failure or suspension,
              hendelse, ereignis, evento, estado]
      censored: [suspended, is censored, right censored]
      count: [quantity, qty, number of items, number of units, number in state, frequency, freq,
              antall, anzahl, cantidad]
      entry: [entry age, age at entry, late entry, age when records began]
      age_from: [from age, last inspected, last seen working, last good]
      unit: [age unit, time unit, unit of measure, uom]

    last_resort:
      age: [duration]
      event: [type, category, result]
      count: ["n"]

    # Yes or 1 is a failure as well, and no or 0 a suspension.
    values:
      event:
        failure: [f, fail, failed, failures, functional failure, ff, breakdown, broken,
                  feil, svikt, ausfall, falla, fallo, falha, panne, défaillance, avería, ausgefallen]
        potential_failure: [p, pf]
        suspension: [s, susp, suspended, suspensions, c, censored, right censored, running, working,
                     still running, in service, survived, ok, preventive, preventive renewal,
                     preventive replacement, pm, suspensão, zensiert, suspensión,
                     censuré, censurado, en service, in betrieb, sensurert, i drift]

    languages:
      french:
        mode: [mode de défaillance]
        age: [durée de vie, temps de fonctionnement, heures]
        event: [événement, état, statut]
        censored: [censuré]
        count: [quantité]
        unit: [unité]
      spanish:
        mode: [modo de falla, modo de fallo]
        age: [vida, tiempo hasta la falla, horas, horas de operación]
        censored: [censurado]
        unit: [unidad]
      portuguese:
        mode: [modo de falha]
        age: [tempo até a falha, horas de operação]
        count: [quantidade]
        unit: [unidade]
      german:
        mode: [fehlerart, ausfallart]
        age: [betriebsstunden, laufzeit, stunden]
        event: [zustand]
        censored: [zensiert]
        count: [menge]
        unit: [einheit]
      norwegian:
        mode: [feilmode, feilmodus]
        age: [driftstimer, driftstid, tid til feil]
        event: [tilstand]
        censored: [sensurert]
  knowledge_base/headers/modes.yaml: |
    # The headers of a worksheet of failure modes. Case, accents, spaces and punctuation do not count,
    # nor does anything in brackets. A column's own name always works and need not be listed.
    title: failure modes
    needs: [failure_mode]
    filler: [potential, possible, of, the, failure, rating, ranking, score, index, name, description,
             initial, s, fe, fc, fm, or]

    columns:
      id: [mode id, failure mode id, fm id, fmea id, failure id, fm no, failure mode no,
           identification number, ident no]
      site: [plant, facility]
      area: []
      system: [sistema, système]
      subsystem: [subsistema, sous-système]
      asset: [equipment, machine, equipo, equipamento, équipement]
      assembly: []
      item: [process step, process, item / function, item and function, maintainable item,
             item / functional identification, item identification, process step / function,
             focus element, focus element name, process item, item / process step]
      component: [componente, composant, komponente, komponent]
      subcomponent: []
      part: []
      tag: [tag no, tag number, asset tag, equipment tag, asset id, equipment id, functional location]
      function: [functions, process function, función, fonction, função, funktion, funksjon,
                 function / requirement, functions / requirements,
                 focus element function and requirement,
                 function of the process step and product characteristic, item function description]
      standard: [performance standard]
      functional_failure: [functional failures, function failure, falla funcional, falha funcional]
      failure_mode: [failure modes, potential failure mode, potential failure modes, mode of failure,
                     possible failure mode, failure mode description, failure mode name, modo de falla,
                     modo de fallo, modo de falha, mode de défaillance, fehlerart, feilmode,
                     failure modes and causes, failure mode of the focus element,
                     failure mode of the process step]
      cause: [causes, root cause, cause / mechanism, causes / mechanisms, causa, ursache, årsak,
              failure causes, failure cause or mechanism, cause or mechanism,
              failure cause of the next lower element or characteristic,
              failure cause of the work element]
      noticed_by: [detection method, method of detection, detection measure, detection controls,
                   current detection controls, how detected, detected by, detection of failure method,
                   detection control, current detection control, current process controls detection,
                   current design controls detection, current controls detection, means of detection]
      effect: [effects, local effect, local effects, efecto, effet, efeito, effect on the subsystem,
               failure effects to the next higher level element and/or end user,
               failure effects to the next higher level element and/or vehicle end user]
      system_effect: [system effects, end effect, end effects, global effect, effect on the system,
                      effect on the system function]
      severity: [s, sev, severidad, severidade, gravité]
      occurrence: [o, occ, occur, ocurrencia, ocorrência]
      detection: [d, det, detectability, detección, detecção]
      rpn: [risk priority number, npr, rpz]
      repair_time: [mttr, time to repair]
      failure_rate: [failures per year, failures a year, mode failure rate]
      safety_class: [safety severity, safety consequence class, hse class, hse severity]
      environment_class: [environmental class, environment severity, environmental severity,
                          environmental consequence class]
      production_class: [production severity, production consequence class]
      quality_class: [quality severity, quality consequence class]
      cost_class: [economy class, economic class, cost severity, cost consequence class]
      frequency_class: [likelihood class, probability class, frequency level]
      effect_probability: [failure effect probability, probability of effect]
      mode_ratio: [failure mode ratio]
      item_failure_rate: [part failure rate, component failure rate]
      pf_interval: [pf, pf period, warning time, warning period]
      response_time: [time to act, time to respond, reaction time]
      detection_probability: [inspection effectiveness, inspection detection probability]
      acceptable_probability: [tolerable probability, acceptable probability of failure]
      shape: [weibull shape, weibull beta, shape parameter]
      scale: [weibull scale, weibull eta, scale parameter, characteristic life]
      failure_cost: [cost of failure, cost per failure, breakdown cost, unplanned replacement cost]
      preventive_cost: [preventive replacement cost, planned replacement cost]
      inspection_cost: [cost per inspection, cost of inspection, test cost, cost per test]
      device_mtbf: [protective device mtbf, mtbf of protective device]
      demand_mtbf: [protected function mtbf, mean time between demands]
      multiple_mtbf: [multiple failure mtbf, mean time between multiple failures]
      unavailability: [allowed unavailability, tolerable unavailability, target unavailability]
      devices: [number of devices, devices installed]
      devices_needed: [devices required]
      induced_probability: [induced failure probability, test induced probability]
      common_cause: [common cause factor, common cause share, beta factor]
      multiple_cost: [multiple failure cost, cost of multiple failure]
      existing_policy: [current policy, existing strategy, current strategy]
      existing_task: [current task, current controls, current control, existing controls,
                      current process controls, current design controls, current maintenance,
                      existing maintenance, current prevention control, current prevention controls,
                      prevention controls, current process controls prevention,
                      current design controls prevention, current controls prevention]
      existing_interval: [current interval, existing frequency, current frequency]
      existing_duration: [current duration, current task duration, existing task duration]
      existing_cost: [current task cost, existing task cost]
      task: [proposed task, maintenance task, recommended action, recommended actions,
             actions recommended, recommended task]
      interval: [task interval, proposed interval, task frequency]
      trade: [craft, can be done by]
      duration: [task duration]
      spares: [spare parts]
      needs_stop: [shutdown required, requires shutdown, stop required]
      operating_mode: [operational mode, mission phase, mission phase / operational mode]

    # Used, with a warning, only when no other header names the column.
    last_resort:
      id: [ref, reference, "no", "#", number, nr, n°, nº]
      failure_mode: [mode, failure, potential failure, fault, symptom, problem, symptoms, problems,
                     defect, défaillance, panne, symptôme, problème, falla, fallo, avería, síntoma,
                     problema, falha, sintoma, fehler, störung, feil, svikt]
      occurrence: [likelihood, probability, frequency]
      task: [action, actions, acción, ação, maßnahme, tiltak]
      effect: [consequence, consequences, conséquence, consecuencia, consequência]

    # Letters that name columns only when the whole set is there. The first set that is there counts.
    letters:
      - {G: severity, F: occurrence, D: detection, C: rpn}
      - {G: severity, O: occurrence, D: detection, C: rpn}
      - {G: severity, F: occurrence, "N": detection, C: rpn}
      - {G: severity, F: occurrence, D: detection}
      - {G: severity, O: occurrence, D: detection}
      - {B: severity, A: occurrence, E: detection}
      - {K: severity, S: occurrence, O: detection}
      - {K: severity, S: occurrence}
      - {S: severity, P: occurrence, D: detection}

    # A rating with one of these words in or above its header gives way to one without.
    revised: [revised, after, new, residual, results, resulting, optimization, optimisation, après,
              résiduel, résiduelle, después, após, nach, neu, verbesserter, optimierung, etter]

    # Misspellings of more than one letter. Those of one letter are found without a list.
    misspelt: {occurrence: [occurance, ocurrance]}

    # Headers that are not slips of the keys, however near they are to a known one.
    unlike: [failure code, failure codes, failure date, failure node, contact, section, deletion]

    # A column of words beside the rating of the same name.
    as_text: {detection: noticed_by}

    values:
      existing_policy:
        servicing: [service, lubrication, lubricate, cleaning]
        continuous_monitoring: [online monitoring, continuous]
        on_condition: [condition based, condition based maintenance, condition monitoring, cbm,
                       predictive, pdm, inspection, inspect]
        restoration: [scheduled restoration, restore, overhaul, scheduled overhaul, rebuild]
        discard: [scheduled discard, replace, replacement, scheduled replacement]
        failure_finding: [function test, functional test, proof test]
        combination: [combination of tasks]
        redesign: [modification, one-time change]
        run_to_failure: [rtf, run to fail, none, no scheduled maintenance, no pm, breakdown,
                         corrective, reactive]

    languages:
      french:
        site: [usine]
        area: [zone, secteur]
        asset: [matériel]
        assembly: [ensemble, sous-ensemble]
        item: [élément, élément / fonction, étape du processus]
        component: [organe, composant / fonction]
        part: [pièce]
        tag: [repère, poste technique]
        function: [fonctions]
        standard: [norme de performance]
        operating_mode: [mode de fonctionnement]
        functional_failure: [défaillance fonctionnelle]
        failure_mode: [modes de défaillance, mode de défaillance potentiel,
                       modes de défaillance potentiels, mode de panne]
        cause: [cause de la défaillance, causes de défaillance, cause de défaillance, causes possibles,
                cause potentielle, causes potentielles]
        noticed_by: [moyen de détection, moyens de détection, mode de détection]
        effect: [effets, effet local, effet de la défaillance, effets de la défaillance,
                 effet potentiel, effets potentiels]
        system_effect: [effet sur le système, effet final]
        severity: [sévérité]
        occurrence: [fréquence, probabilité]
        detection: [détectabilité, non-détection]
        rpn: [criticité, ipr, indice de criticité]
        repair_time: [temps de réparation]
        failure_cost: [coût de la défaillance]
        pf_interval: [intervalle p-f]
        existing_task: [maintenance actuelle, contrôles actuels]
        task: [action corrective, actions correctives, action recommandée, actions recommandées,
               tâche proposée]
        interval: [intervalle, périodicité]
        trade: [métier]
        duration: [durée]
        spares: [pièces de rechange]
      spanish:
        site: [planta]
        area: [zona]
        asset: [máquina, activo]
        assembly: [conjunto]
        item: [elemento, elemento / función, paso del proceso]
        part: [pieza]
        tag: [ubicación técnica]
        function: [funciones]
        standard: [estándar de desempeño]
        operating_mode: [modo de operación]
        functional_failure: [fallo funcional]
        failure_mode: [modos de falla, modos de fallo, modo de falla potencial, modo potencial de falla,
                       modo de fallo potencial, modo potencial de fallo]
        cause: [causas, causa de falla, causa de la falla, causa del fallo, causa potencial,
                causas potenciales, causa raíz]
        noticed_by: [método de detección, controles de detección]
        effect: [efectos, efecto local, efecto de falla, efecto de la falla, efecto del fallo,
                 efecto potencial]
        system_effect: [efecto final, efecto en el sistema]
        severity: [gravedad]
        occurrence: [frecuencia, probabilidad]
        detection: [detectabilidad]
        rpn: [número de prioridad de riesgo]
        repair_time: [tiempo de reparación]
        failure_cost: [costo de falla, coste del fallo]
        pf_interval: [intervalo p-f]
        existing_task: [controles actuales, mantenimiento actual]
        task: [acción recomendada, acciones recomendadas, tarea propuesta]
        interval: [intervalo, periodicidad]
        trade: [especialidad]
        duration: [duración]
        spares: [repuestos]
      portuguese:
        site: [fábrica]
        area: [setor]
        asset: [ativo]
        item: [item / função, etapa do processo]
        part: [peça]
        tag: [local de instalação]
        function: [funções]
        standard: [padrão de desempenho]
        operating_mode: [modo de operação]
        failure_mode: [modos de falha, modo de falha potencial, modo potencial de falha]
        cause: [causa da falha, causas potenciais, causa potencial da falha]
        noticed_by: [método de detecção, controles de detecção]
        effect: [efeitos, efeito local, efeito da falha, efeito potencial, efeito potencial da falha]
        system_effect: [efeito final, efeito no sistema]
        severity: [gravidade]
        occurrence: [frequência, probabilidade]
        detection: [deteção, detectabilidade]
        rpn: [número de prioridade de risco]
        repair_time: [tempo de reparo]
        failure_cost: [custo da falha]
        existing_task: [controles atuais, manutenção atual]
        task: [ação recomendada, ações recomendadas, tarefa proposta]
        interval: [periodicidade]
        trade: [especialidade]
        duration: [duração]
        spares: [sobressalentes]
      german:
        site: [werk, standort]
        area: [bereich]
        subsystem: [teilsystem, untersystem]
        asset: [anlage, maschine, betriebsmittel]
        assembly: [baugruppe]
        item: [systemelement, prozessschritt, element]
        component: [bauteil]
        part: [teil]
        tag: [technischer platz]
        function: [funktionen]
        standard: [leistungsnorm]
        operating_mode: [betriebsart]
        functional_failure: [funktionsstörung, funktionsausfall]
        failure_mode: [fehlerarten, möglicher fehler, mögliche fehler, potenzieller fehler,
                       potentieller fehler, potenzielle fehler, mögliche fehlerart, ausfallart,
                       fehlermodus]
        cause: [ursachen, fehlerursache, fehlerursachen, mögliche fehlerursache,
                mögliche fehlerursachen, mögliche ursache, ausfallursache]
        noticed_by: [entdeckungsmaßnahme, entdeckungsmaßnahmen, fehlererkennung]
        effect: [fehlerfolge, fehlerfolgen, mögliche fehlerfolge, mögliche fehlerfolgen, auswirkung,
                 auswirkungen, folge]
        system_effect: [systemauswirkung, auswirkung auf das system]
        severity: [bedeutung, schwere]
        occurrence: [auftreten, auftretenswahrscheinlichkeit]
        detection: [entdeckung, entdeckungswahrscheinlichkeit]
        rpn: [risikoprioritätszahl]
        repair_time: [reparaturzeit]
        failure_cost: [ausfallkosten]
        pf_interval: [p-f-intervall]
        existing_task: [vermeidungsmaßnahme, vermeidungsmaßnahmen, derzeitige maßnahmen]
        task: [empfohlene maßnahme, empfohlene maßnahmen, abstellmaßnahme]
        interval: [intervall]
        trade: [gewerk]
        duration: [dauer]
        spares: [ersatzteile]
      norwegian:
        site: [anlegg]
        area: [område]
        subsystem: [delsystem, undersystem]
        asset: [utstyr, maskin]
        item: [enhet, enhet / funksjon]
        tag: [tagnummer, tag nr]
        function: [funksjoner]
        standard: [ytelseskrav]
        operating_mode: [driftsmodus, operasjonsmodus, driftstilstand]
        functional_failure: [funksjonsfeil, funksjonssvikt]
        failure_mode: [feilmodus, feilmoder, feilmodi, sviktmode, sviktmodus, feilmåte]
        cause: [årsaker, feilårsak, feilårsaker, sviktårsak, feilårsak eller mekanisme]
        noticed_by: [deteksjonsmetode, deteksjon av feil, oppdagelsesmetode]
        effect: [effekt, feileffekt, lokal effekt, effekt av feil lokalt, effekt av feil lokal,
                 virkning]
        system_effect: [systemeffekt, global effekt, effekt på systemet, effekt av feil på systemet]
        severity: [alvorlighet, alvorlighetsgrad, konsekvens]
        occurrence: [sannsynlighet, hyppighet, frekvens]
        detection: [oppdagbarhet, oppdagelse, deteksjon, detekterbarhet]
        rpn: [risikoprioritetstall, risikotall]
        repair_time: [reparasjonstid]
        failure_cost: [feilkostnad]
        existing_task: [eksisterende tiltak, dagens vedlikehold]
        task: [anbefalt tiltak, anbefalte tiltak, risikoreduserende tiltak, vedlikeholdsoppgave]
        trade: [fag]
        duration: [varighet]
        spares: [reservedeler]
  knowledge_base/headers/ratings.yaml: |
    # The headers of a table of experts' ratings. modes.yaml says how headers are matched.
    # Any other column is a criterion of the site's own.
    title: experts' ratings
    needs: [expert, severity, bcr, satisfaction, effort]
    never: [failure mode, potential failure mode, action, occurrence, rpn, mode de défaillance,
            modo de falla, modo de fallo, modo de falha, fehlerart, feilmode]
    filler: [importance, of, the, rating]

    columns:
      expert: [experts, expert name, name, sme, rater, member, panel member, respondent, participant]
      severity: [sev]
      bcr: [b/c, b/c ratio, benefit cost ratio, benefit to cost ratio, benefit/cost]
      satisfaction: [customer satisfaction]
      effort: [implementation effort, impl effort]
      # Kept with the expert, and not criteria
      id: ["no", "#"]
      role: [department, job title, position]
      comment: [comments, note, notes, remarks]
      date: [timestamp]

    languages:
      french:
        expert: [nom, évaluateur]
        role: [poste]
        comment: [commentaire, remarques]
        satisfaction: [satisfaction client]
        effort: [effort de mise en œuvre]
        severity: [gravité, sévérité]
        bcr: [rapport bénéfice coût]
      spanish:
        expert: [experto, nombre]
        role: [rol, cargo]
        comment: [comentario, observaciones]
        date: [fecha]
        satisfaction: [satisfacción, satisfacción del cliente]
        effort: [esfuerzo]
        severity: [severidad, gravedad]
        bcr: [relación beneficio costo]
      portuguese:
        expert: [especialista, nome]
        role: [papel]
        comment: [observações]
        date: [data]
        satisfaction: [satisfação, satisfação do cliente]
        effort: [esforço]
        severity: [severidade, gravidade]
        bcr: [relação benefício custo]
      german:
        expert: [experte, teilnehmer]
        role: [rolle, abteilung]
        comment: [kommentar, bemerkung]
        date: [datum]
        satisfaction: [zufriedenheit, kundenzufriedenheit]
        effort: [aufwand]
        severity: [bedeutung, schwere]
        bcr: [nutzen-kosten-verhältnis]
      norwegian:
        expert: [ekspert, navn, deltaker]
        role: [avdeling]
        comment: [merknad]
        date: [dato]
        satisfaction: [tilfredshet, kundetilfredshet]
        effort: [innsats]
        severity: [alvorlighet, alvorlighetsgrad]
        bcr: [nytte/kost]
  knowledge_base/headers/readings.yaml: |
    # The headers of a table of condition readings. modes.yaml says how headers are matched.
    # Every other column of numbers is a reading.
    title: condition readings
    needs: [unit]
    never: [severity, failure effect, order type, work type]
    filler: [of, the, in, at, "no", number, nr, name, h, hrs, hours, days, weeks, months, years,
             cycles, km, miles]

    columns:
      unit: [unit id, asset, asset id, equipment, equipment id, machine, machine id, tag, ident,
             serial, serial number, functional location]
      age: [working age, unit age, time in service, time since new, operating time, running time,
            runtime, running hours, operating hours, hours, days, weeks, months, years, cycle, cycles,
            km, miles]
      meter: [hour meter, meter reading, meter hours, odometer, smu]   # not set back at a renewal
      date: [inspection date, reading date, sample date, measured on, timestamp, datetime, date time]
      time: []   # an age, a date or a time of day: its cells tell which
      installed: [install date, installation date, installed on, in service since]
      life: [life id, history, history id]
      event: [event type, outcome, failed, failure]
      note: [notes, comment, comments, remark, remarks, inspector, work order, order, cost, row, index,
             inspection, sample, sample id, remaining life, rul]   # never a reading

    last_resort:
      unit: [id, item, component, pump, motor, engine, bearing, gearbox, truck, vehicle]
      age: [t]
      event: [status, state, type]

    # Yes or 1 is a failure as well, and no or 0 an inspection.
    values:
      event:
        failure: [f, ef, ff, pf, fail, failed, functional failure, potential failure, breakdown, broken,
                  panne, défaillance, falla, fallo, avería, falha, avaria, ausfall, ausgefallen,
                  feil, svikt, havari]
        preventive_renewal: [pm, pr, preventive, preventative, renewal, renewed, replaced, replacement,
                             preventive replacement, planned replacement, overhaul, overhauled,
                             préventif, remplacement préventif, remplacé, preventivo, preventiva,
                             reemplazo preventivo, substituição preventiva, troca preventiva,
                             vorbeugend, vorbeugender austausch, austausch, forebyggende,
                             forebyggende utskifting, byttet]
        suspension: [s, es, susp, suspended, censored, removed, retired, censuré, retiré, suspensión,
                     censurado, retirado, suspensão, zensiert, ausgebaut, sensurert, tatt ut]
        installed: [b, new, start, install, installation, mise en service, instalado, instalación,
                    instalação, einbau, eingebaut, installert, montert]
        inspection: [i, insp, inspected, reading, measurement, none, ok, running, still running,
                     working, in service, en service, mesure, inspección, en servicio, inspeção,
                     em serviço, inspektion, messung, in betrieb, inspeksjon, måling, i drift]

    languages:
      french:
        unit: [unité, équipement, repère]
        age: [heures, heures de marche, heures de fonctionnement]
        meter: [compteur, compteur horaire]
        date: [date de mesure, date du relevé]
        time: [heure, temps]
        installed: [mise en service]
        life: [vie]
        event: [événement]
        note: [commentaire, remarque, coût]
      spanish:
        unit: [unidad, equipo, activo, máquina]
        age: [edad, horas, horas de operación]
        meter: [horómetro]
        date: [fecha, fecha de inspección]
        time: [hora, tiempo]
        installed: [fecha de instalación]
        life: [vida]
        event: [evento]
        note: [comentario, observaciones, costo]
      portuguese:
        unit: [unidade, equipamento, ativo]
        age: [idade, horas de operação]
        meter: [horímetro]
        date: [data, data da inspeção]
        time: [tempo]
        installed: [data de instalação]
        note: [observações, custo]
      german:
        unit: [einheit, anlage, maschine, aggregat]
        age: [alter, betriebsstunden, laufzeit]
        meter: [zählerstand]
        date: [datum, messdatum]
        time: [zeit, uhrzeit]
        installed: [einbaudatum]
        event: [ereignis]
        note: [bemerkung, kommentar, kosten]
      norwegian:
        unit: [enhet, utstyr, maskin]
        age: [alder, driftstimer, driftstid]
        meter: [timeteller]
        date: [dato]
        time: [tid, klokkeslett]
        installed: [installert]
        event: [hendelse]
        note: [merknad, kostnad]
  knowledge_base/headers/spares.yaml: |
    # The headers of a table of spare parts. modes.yaml says how headers are matched.
    title: spare parts
    needs: [unit_cost, lead_time, holding_cost, demand_per_year, demand_class, repairable]
    never: [failure mode, mode de défaillance, modo de falla, modo de fallo, modo de falha, fehlerart,
            feilmode]
    filler: [estimated, estimate, of, the]

    columns:
      id: [part id, part no, part number, spare id, material number, stock code, sku]
      part: [spare, spare part, part name, part description]
      unit_cost: [unit price, price, purchase price, cost each]
      repair_cost: [cost to repair]
      order_cost: [ordering cost, cost per order]
      holding_cost: [carrying cost, storage cost]
      shortage_cost: [stockout cost]
      lead_time: [delivery time]
      demand_per_year: [yearly demand, annual demand, annual usage, usage per year]
      demand_sd: [demand standard deviation]
      service_level: []
      recoverable: [recoverable share, recovery rate]
      in_service: [in service since, installed, installation date]
      repairable: []
      demand_class: []
      consequence_class: []
      waiting_matters: []
      has_standby: []

    last_resort:
      id: [ref, "no", "#", number]
      part: [description, name, item]
      unit_cost: [cost]
      demand_per_year: [demand]

    languages:
      french:
        id: [référence, code article]
        part: [pièce, pièce de rechange, désignation]
        unit_cost: [prix unitaire, coût unitaire, prix]
        repair_cost: [coût de réparation]
        order_cost: [coût de commande]
        holding_cost: [coût de possession]
        shortage_cost: [coût de rupture]
        lead_time: [délai de livraison, délai]
        demand_per_year: [consommation annuelle, demande annuelle]
        service_level: [taux de service]
        repairable: [réparable]
      spanish:
        id: [código]
        part: [repuesto, pieza]
        unit_cost: [costo unitario, precio unitario, precio]
        repair_cost: [costo de reparación]
        order_cost: [costo de pedido]
        holding_cost: [costo de almacenamiento]
        shortage_cost: [costo de escasez]
        lead_time: [plazo de entrega, tiempo de entrega]
        demand_per_year: [demanda anual, consumo anual]
        service_level: [nivel de servicio]
      portuguese:
        part: [peça, sobressalente]
        unit_cost: [custo unitário, preço unitário, preço]
        repair_cost: [custo de reparo]
        order_cost: [custo do pedido]
        holding_cost: [custo de armazenagem]
        shortage_cost: [custo de falta]
        lead_time: [prazo de entrega]
        service_level: [nível de serviço]
        repairable: [reparável]
      german:
        id: [materialnummer, teilenummer, artikelnummer]
        part: [ersatzteil, bezeichnung]
        unit_cost: [stückpreis, preis]
        repair_cost: [reparaturkosten]
        order_cost: [bestellkosten]
        holding_cost: [lagerkosten]
        shortage_cost: [fehlmengenkosten]
        lead_time: [lieferzeit, wiederbeschaffungszeit]
        demand_per_year: [jahresbedarf, jahresverbrauch]
        service_level: [servicegrad]
        repairable: [reparierbar]
      norwegian:
        id: [varenummer, delenummer]
        part: [reservedel]
        unit_cost: [enhetspris, pris]
        repair_cost: [reparasjonskostnad]
        order_cost: [bestillingskostnad]
        holding_cost: [lagerkostnad]
        shortage_cost: [mangelkostnad]
        lead_time: [leveringstid, ledetid]
        demand_per_year: [årlig forbruk, årsforbruk]
        service_level: [servicenivå]
        repairable: [reparerbar]
  knowledge_base/headers/votes.yaml: |
    # The headers of a table of experts' votes on actions. modes.yaml says how headers are matched.
    # Any other column is a criterion of the site's own.
    title: experts' votes
    needs: [action]
    never: [failure mode, potential failure mode, occurrence, rpn, cost, hours, score,
            mode de défaillance, modo de falla, modo de fallo, modo de falha, fehlerart, feilmode]
    filler: [of, the, rating, vote]

    columns:
      expert: [experts, expert name, name, sme, rater, voter, member, panel member, respondent,
               participant]
      action: [action id, action no]
      satisfaction: [customer satisfaction]
      effort: [implementation effort, impl effort]
      # Kept with the vote, and not criteria
      description: [action description]
      role: [department, job title, position]
      comment: [comments, note, notes, remarks]
      date: [timestamp]

    languages:
      french:
        expert: [nom, évaluateur]
        role: [poste]
        comment: [commentaire, remarques]
        action: [mesure]
        satisfaction: [satisfaction client]
        effort: [effort de mise en œuvre]
      spanish:
        expert: [experto, nombre]
        role: [rol, cargo]
        comment: [comentario, observaciones]
        date: [fecha]
        action: [acción, acciones]
        satisfaction: [satisfacción, satisfacción del cliente]
        effort: [esfuerzo]
      portuguese:
        expert: [especialista, nome]
        role: [papel]
        comment: [observações]
        date: [data]
        action: [ação, ações]
        satisfaction: [satisfação, satisfação do cliente]
        effort: [esforço]
      german:
        expert: [experte, teilnehmer]
        role: [rolle, abteilung]
        comment: [kommentar, bemerkung]
        date: [datum]
        action: [maßnahme, maßnahmen]
        satisfaction: [zufriedenheit, kundenzufriedenheit]
        effort: [aufwand]
      norwegian:
        expert: [ekspert, navn, deltaker]
        role: [avdeling]
        comment: [merknad]
        date: [dato]
        action: [tiltak]
        satisfaction: [tilfredshet, kundetilfredshet]
        effort: [innsats]
  knowledge_base/headers/work_orders.yaml: |
    # The headers of a table of work orders. modes.yaml says how headers are matched.
    # Each list has plain English first, then ISO 14224's words, then SAP's and Maximo's.
    title: work orders
    needs: [day, failed, reported, started, finished, restored, planned]
    never: [occurrence, rpn, functional failure, failure effect, potential failure mode,
            potential effect of failure, recommended action, age]
    filler: [the, of, actual, total]

    columns:
      id: [order, order id, order no, order number, "order #", work order, work order id, work order no,
           work order number, "work order #", wo, wo id, wo no, wo number, "wo #", job no, job number,
           maintenance record, failure record, pm order, maintenance order, aufnr, wonum]
      operation: [operation no, operation number, op, operation/activity, opac, vornr, task id]
      asset: [asset id, asset no, asset number, asset tag, equipment, equipment id, equipment no,
              equipment number, equipment tag, equipment code, tag, tag no, tag number, machine,
              machine id, vehicle, equipment identification, equnr, assetnum]
      location: [functional location, functional loc, func loc, funct location, floc, tplnr]
      day: [date, order date, work order date, work date, event date, date time]
      time: [time of day]
      failed: [failure date, date of failure, date failed, failed on, breakdown date, failure start,
               downtime start, malfunction start, malfunction start date, malfunct start, malf start,
               ausvn, faildate, failed date]
      failed_time: [failure time, time of failure, malfunction start time, start of malfunctn (time),
                    malf start time, auztv]
      restored: [restored on, back in service, failure end, downtime end, malfunction end,
                 malfunction end date, malfunct end, malf end, ausbs]
      restored_time: [malfunction end time, malfunctn end (time), malf end time, auztb]
      reported: [reported date, date reported, reported on, created, created on, created date,
                 creation date, date created, date raised, opened, request date, notification date,
                 notif date, entered on, erdat, qmdat, reportdate]
      started: [start, start date, date started, maintenance date, date of maintenance, actual start,
                actual start date, act start, gstri]
      finished: [finish, finish date, end date, completed, completed on, completed date, date completed,
                 completion date, closed, closed date, date closed, actual finish, actual end,
                 actual order finish, reference date, getri, gltri, actfinish]
      planned: [planned date, planned start, scheduled date, scheduled start, target start,
                basic start, basic start date, bsc start, bsc start date, bas start date, gstrp,
                schedstart, targstartdate]
      order_type: [type, work type, work order type, wo type, job type, maintenance type,
                   type of maintenance, maintenance category, corrective or preventive, pm type, auart,
                   notification type, notifictn type, qmart]
      kind: []
      breakdown: [breakdown indicator, msaus]
      status: [order status, work order status, wo status, system status, sttxt]
      description: [text, work description, order description, work order description, job description,
                    problem description, failure description, summary, short text, short description,
                    original short text, ktext, qmtxt]
      long_text: [long description, details, work done, work performed, description longdescription]
      failure_code: [failure mode, failure mode code, fault code, damage, damage code, fecod]
      problem_code: []  # it outranks failure_code, which in Maximo is only the class of equipment
      cause: [failure cause, cause code, root cause, urcod]
      downtime: [downtime hours, downtime hrs, downtime h, downtime minutes, downtime min,
                 downtime days, hours down, outage hours, breakdown duration, breakdown dur, auszt]
      downtime_unit: [breakdown duration unit, maueh]
      labour_hours: [labor hours, hours, man hours, work hours, hours worked, maintenance man hours,
                     actual hours, actual work, ismnw, actlabhrs]
      spares: [spare parts, spares used, spare parts used, parts, parts used]
      cost: [costs, total cost, total costs, actual cost, actual costs, order cost, maintenance cost,
             repair cost, total actual costs, total act costs, totsum (actual), acttotalcost]
      labour_cost: [labor cost, actlabcost]
      material_cost: [materials cost, parts cost, spares cost, actmatcost]
      service_cost: [services cost, contractor cost, actservcost]
      tool_cost: [tools cost, acttoolcost]
      mode: [mode id, failure mode id]
      unforeseen: []

    last_resort:
      id: [notification, notification no, qmnum, ticket, record]
      asset: [asset name, equipment name, item, unit id, component, technical object]
      order_type: [category]
      description: [problem, notes, comments, remarks, title]
      failure_code: [failure, failure class]
      planned: [basic finish date, basic fin date, bsc finish, gltrp, status date]
      cost: [amount]

    languages:
      french:
        id: [ordre, ordre de travail, ot, n° ot, n° ordre, numéro d'ordre, bon de travail, n° bt]
        operation: [opération]
        asset: [équipement, matériel, repère]
        location: [poste technique, emplacement]
        day: [date d'intervention]
        time: [heure]
        failed: [date de panne, date de la panne, date de défaillance, début de panne]
        restored: [fin de panne]
        reported: [date de création, créé le, date de demande]
        started: [date de début, début réel]
        finished: [date de fin, fin réelle, date de clôture]
        order_type: [type d'ordre, type d'ot, type de maintenance, type d'intervention, type de travail]
        status: [statut, état]
        description: [désignation, libellé, texte court]
        failure_code: [mode de défaillance, code panne, code défaut]
        cause: [cause de défaillance]
        downtime: [temps d'arrêt, durée d'arrêt, durée de panne, arrêt]
        labour_hours: [heures, heures de travail, heures de main d'œuvre]
        spares: [pièces, pièces de rechange]
        cost: [coût, coût total, coûts, coût réel]
      spanish:
        id: [orden, orden de trabajo, número de orden, nº orden, nº ot]
        operation: [operación]
        asset: [equipo, activo, máquina]
        location: [ubicación técnica, ubicación]
        day: [fecha]
        time: [hora]
        failed: [fecha de falla, fecha de fallo, fecha de avería, inicio de avería]
        restored: [fin de avería]
        reported: [fecha de creación, fecha de aviso]
        started: [fecha de inicio, fecha inicio, inicio real]
        finished: [fecha de fin, fecha fin, fecha de cierre, fin real]
        order_type: [tipo, tipo de orden, clase de orden, tipo de mantenimiento, tipo de trabajo]
        status: [estado]
        description: [descripción, texto breve]
        failure_code: [modo de falla, modo de fallo, código de falla, código de fallo]
        cause: [causa]
        downtime: [tiempo de parada, tiempo de paro, duración de parada, horas de parada, parada]
        labour_hours: [horas, horas hombre, horas de trabajo]
        spares: [repuestos]
        cost: [costo, coste, costo total, coste total, costes reales]
      portuguese:
        id: [ordem, ordem de serviço, ordem de trabalho, os, nº os, número da ordem]
        operation: [operação]
        asset: [equipamento, ativo]
        location: [local de instalação]
        day: [data]
        failed: [data da falha, data de falha, data da avaria, início da avaria]
        restored: [fim da avaria]
        reported: [data de abertura, data de criação]
        started: [data de início, data início]
        finished: [data de fim, data fim, data de conclusão, data de encerramento]
        order_type: [tipo de ordem, tipo de manutenção, tipo de serviço]
        status: [situação]
        description: [descrição]
        failure_code: [modo de falha, código de falha, código da falha]
        downtime: [tempo de parada, tempo de paragem, tempo parado]
        labour_hours: [homem hora, horas trabalhadas]
        spares: [peças, sobressalentes]
        cost: [custo, custo total, custo real]
      german:
        id: [auftrag, auftragsnummer, auftragsnr, arbeitsauftrag]
        operation: [vorgang]
        asset: [anlage, maschine, betriebsmittel, equipmentnummer]
        location: [technischer platz, techn platz]
        day: [datum]
        time: [uhrzeit]
        failed: [ausfalldatum, störungsbeginn, ausfallbeginn, störungsdatum]
        restored: [störungsende, ausfallende]
        reported: [meldungsdatum, erfassungsdatum, angelegt am]
        started: [startdatum, iststart, beginn]
        finished: [enddatum, istende, abschlussdatum]
        planned: [eckstart, eckstarttermin]
        order_type: [auftragsart, art, typ, instandhaltungsart, wartungsart]
        breakdown: [ausfall]
        status: [systemstatus]
        description: [kurztext, beschreibung]
        long_text: [langtext]
        failure_code: [schadensbild, schadenscode, fehlercode, fehlerart, ausfallart]
        cause: [ursache]
        downtime: [ausfallzeit, ausfalldauer, stillstandszeit, stillstand]
        labour_hours: [stunden, arbeitsstunden, istarbeit]
        spares: [ersatzteile]
        cost: [kosten, istkosten, gesamtkosten, gesamtkosten ist]
      norwegian:
        id: [arbeidsordre, ordrenummer, ordrenr, ao, ao nr]
        operation: [operasjon]
        asset: [utstyr, anlegg, maskin, tagnummer]
        location: [funksjonell lokasjon, lokasjon]
        day: [dato]
        time: [klokkeslett]
        failed: [feildato, sviktdato]
        reported: [opprettet, meldt dato]
        started: [startdato]
        finished: [sluttdato, ferdigdato, utført dato]
        order_type: [ordretype, vedlikeholdstype, arbeidstype]
        description: [beskrivelse, korttekst]
        failure_code: [feilmode, feilkode, sviktmode]
        cause: [årsak, feilårsak]
        downtime: [nedetid, stopptid]
        labour_hours: [timer, arbeidstimer]
        spares: [reservedeler]
        cost: [kostnad, kostnader, totalkostnad]
  knowledge_base/life-data.yaml: |
    # How a Weibull fit is judged. The limits are common practice, not a standard's: change them to
    # suit your site.

    confidence: 0.95        # of the two-sided bounds; wear-out needs the shape's lower bound above 1
    few_failures: 10        # warn below this many
    far_past: 2             # warn when the median or mean life is over this many times the oldest age

    # The test of fit sets observed against expected failures in bands of age.
    failures_per_band: 5    # at least; with fewer than three bands there is no test
    most_bands: 6
    poor_fit: 0.05          # warn below this p-value
    bathtub_ratio: 2        # a poor fit is a bathtub if both end bands fail this many times as often
                            # as the quietest band between them

    # The six failure patterns of Nowlan and Heap. The failure rate is `rising` or `falling` only if
    # the shape's bounds leave out 1. Of the patterns with the fit's trend, the one with the highest
    # `shape_from` that the shape reaches is named.
    patterns:
      A:
        name: bathtub
        trend: bathtub
        meaning: >-
          Failures are frequent when new, then rare, then frequent again. Look for two causes, and fit
          each on its own.
      B:
        name: wear-out
        trend: rising
        shape_from: 2.5
        meaning: >-
          Few items fail early, and then the failure rate climbs steeply. Restoring or discarding
          before that age can help.
      C:
        name: steady rise
        trend: rising
        shape_from: 1.5
        meaning: >-
          The failure rate climbs steadily, with no one age at which wear-out begins. An age limit can
          pay if a failure costs much more than preventing it.
      D:
        name: low when new, then nearly level
        trend: rising
        meaning: The failure rate rises early and then changes little. An age limit gains little.
      E:
        name: random
        trend: level
        meaning: >-
          These lives do not show that the failure rate changes with age, so they do not justify an
          age limit.
      F:
        name: infant mortality
        trend: falling
        meaning: >-
          New items fail most often, so scheduled replacement would add failures. Look at parts,
          installation and start-up.
  knowledge_base/matrices/hydro.yaml: |
    title: The Hydro risk matrix
    source: >-
      As given by Selle, Hauge and Brekke, Availability increase, Høgskolen Stord/Haugesund, 2016. The
      names of the severity levels are this project's own, as is reading each frequency as an upper
      limit.

    # columns: the failure mode's columns that are rated on this dimension
    # harm_from: from this level on, a mode that gets no task is pointed out
    dimensions:
      safety: {label: Safety, columns: [safety_class], harm_from: 2}
      environment: {label: Environment, columns: [environment_class], harm_from: 2}
      economy: {label: Economy, columns: [cost_class, production_class]}
      quality: {label: Quality, columns: [quality_class]}

    # up_to: the level's most failures a year. The last level takes any higher rate too.
    frequencies:
      - {level: 1, label: "Once in 1,000 years", up_to: 0.001}
      - {level: 2, label: Once in 100 years, up_to: 0.01}
      - {level: 3, label: Once in 10 years, up_to: 0.1}
      - {level: 4, label: Once a year, up_to: 1}
      - {level: 5, label: Ten times a year, up_to: 10}

    # classes: one for each frequency, in the order above
    severities:
      - level: 5
        label: Catastrophic
        classes: [high, high, high, high, high]
        means: {safety: Several deaths, economy: Over NOK 20 million}
      - level: 4
        label: Major
        classes: [medium, high, high, high, high]
        means: {safety: A death, economy: NOK 2 to 20 million}
      - level: 3
        label: Serious
        classes: [medium, medium, medium, high, high]
        means: {safety: Permanent injury, economy: "NOK 500,000 to 2 million"}
      - level: 2
        label: Moderate
        classes: [low, low, low, medium, medium]
        means: {safety: Absence from work, economy: "NOK 50,000 to 500,000"}
      - level: 1
        label: Minor
        classes: [low, low, low, low, medium]
        means: {safety: First aid, economy: "Under NOK 50,000"}
  knowledge_base/matrices/nfv.yaml: |
    title: The NFV risk matrix
    source: >-
      Asmundvaag, Schjølberg and Okoh, Reliability Centered Maintenance, Norsk Forening for Vedlikehold,
      2014. Its classes, cost bands and the two ends of its frequency scale are theirs. The words for
      the other levels are this project's own.

    # columns: the failure mode's columns that are rated on this dimension
    # harm_from: from this level on, a mode that gets no task is pointed out
    dimensions:
      hse: {label: HSE, columns: [safety_class, environment_class], harm_from: 2}
      production: {label: Production, columns: [production_class]}
      quality: {label: Quality, columns: [quality_class]}
      cost: {label: Maintenance cost, columns: [cost_class]}

    # To class modes by their failure rates, give every level `up_to`: its most failures a year.
    frequencies:
      - {level: 1, label: Very unlikely}
      - {level: 2, label: Unlikely}
      - {level: 3, label: Possible}
      - {level: 4, label: Likely}
      - {level: 5, label: Frequent}

    # classes: one for each frequency, in the order above
    severities:
      - level: 5
        label: Catastrophic
        classes: [medium, high, high, high, high]
        means: {cost: Over NOK 10 million}
      - level: 4
        label: Major
        classes: [low, medium, medium, high, high]
        means: {cost: NOK 1 to 10 million}
      - level: 3
        label: Serious
        classes: [low, low, medium, medium, high]
        means: {cost: "NOK 100,000 to 1 million"}
      - level: 2
        label: Moderate
        classes: [low, low, low, medium, medium]
        means: {cost: "NOK 10,000 to 100,000"}
      - level: 1
        label: Minor
        classes: [low, low, low, low, low]
        means: {cost: "Under NOK 10,000"}
      - level: 0
        label: No effect
        classes: [very_low, very_low, very_low, very_low, very_low]
        means: {cost: No cost}
  knowledge_base/overhaul.yaml: |
    # How soon an item is to be overhauled, by its mean time between failures (MTBF).
    source: >-
      Asmundvaag, Schjølberg and Okoh, Reliability Centered Maintenance, Norsk Forening for Vedlikehold,
      2014, on risk-based overhaul.

    # The most urgent first. The last has no `mtbf_below` and takes the rest.
    priorities:
      - {priority: high, mtbf_below: 1 year, within: 1 week}
      - {priority: medium, mtbf_below: 4 years, within: 4 weeks}
      - {priority: low, mtbf_below: 20 years, within: 24 weeks}
      - {priority: very_low, within: 52 weeks}
  knowledge_base/policies.yaml: |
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
  knowledge_base/schedule.yaml: |
    # The intervals at which the site plans work. A task's interval is rounded down to one of these
    # steps, never up. Past the longest step it is rounded down to a multiple of that step.
    # They are a common choice and come from no standard: put in your own.

    calendar: [1 day, 1 week, 2 weeks, 1 month, 2 months, 3 months, 6 months, 1 year, 18 months,
               2 years, 3 years, 4 years, 5 years, 6 years, 8 years, 10 years]

    # Left as they are when a task has exactly this interval; nothing is rounded to them.
    also_allowed: [8 hours, 12 hours, 4 weeks, 6 weeks, 8 weeks, 12 weeks, 13 weeks, 26 weeks, 52 weeks,
                   30 days, 60 days, 90 days, 180 days, 365 days, 4 months, 9 months]

    # Steps for work that falls due by a meter. A unit that is not listed is not rounded.
    meters:
      running hours: [10, 50, 100, 250, 500, 1000, 2000, 3000, 4000, 6000, 8000, 12000, 16000, 24000]
      km: [500, 1000, 2500, 5000, 10000, 15000, 20000, 30000, 40000, 60000, 80000, 100000]
      miles: [500, 1000, 2500, 5000, 10000, 15000, 20000, 30000, 40000, 60000, 80000, 100000]
      cycles: [10, 25, 50, 100, 250, 500, 1000, 2500, 5000, 10000, 25000, 50000, 100000]
      starts: [10, 25, 50, 100, 250, 500, 1000, 2500, 5000]
  knowledge_base/sensitivity.yaml: |
    # How small a change counts as close. An action is marginal if a close change moves it in or out.
    # These are the product's own defaults. See docs/sensitivity.md.
    close_weight: 0.05  # added to or taken from one weight, where the weights add to 1
    close_budget: 0.05  # as a share of the budget, added to it
  knowledge_base/sil_bands/guide.yaml: |
    # For `rcm calc required-sil`. Risk is the probability class (1 to 5) times the severity class
    # (1 to 5). Each line gives a safety integrity level and the lowest risk that calls for it.
    lowest_risk:
      1: 1
      2: 6
      3: 15
      4: 25
  knowledge_base/spares.yaml: |
    # What the stock models take where a part says nothing. The first three are starting points with
    # no published basis: set your own. The report marks each as the site's default.

    service_level: 0.95  # the chance of not running out while an order is on its way
    planning_years: 2    # rotables: the years of scrapped units that one purchase covers
    run_out_years: 2     # rotables: how long a surplus unit would lie on the shelf

    # The share of the mean time between demands by which the part is to be at hand. From Selle, Hauge
    # and Brekke, Availability increase, 2016.
    timetable_share: 0.9

    # The locations in the spares pack that hold no stock, and those that leave the choice to people
    unstocked: [no_stock]
    undecided: [risk_assessment]
  knowledge_base/work-orders.yaml: |
    # What the codes in a CMMS export mean, and how an asset's history is judged.
    # Case, accents and punctuation do not matter in a code.

    # A code that is not here is never guessed: its orders are set aside. The SAP codes have their
    # most common use. Each site sets up its own, so check them against yours.
    types:
      corrective:  # the item had failed
        [PM01, M2, CM, EM, BD, BM, corrective maintenance, breakdown, breakdown maintenance, emergency,
         emergency maintenance, reactive, unplanned, unscheduled, repair, failure,
         correctif, maintenance corrective, curatif, curative, dépannage, panne,
         correctivo, correctiva, mantenimiento correctivo, avería, emergencia,
         corretiva, corretivo, manutenção corretiva, avaria,
         korrektiv, korrektive instandhaltung, instandsetzung, störung, reparatur, ungeplant,
         korrigerende, korrigerende vedlikehold, korrektivt vedlikehold, reparasjon, havari]
      condition_based:  # a check had found that it was about to fail
        [CBM, PDM, condition based maintenance, on condition, predictive, predictive maintenance,
         conditionnel, conditionnelle, maintenance conditionnelle, prédictif, prédictive,
         predictivo, predictiva, mantenimiento predictivo, basado en condición,
         preditiva, preditivo, manutenção preditiva,
         zustandsorientiert, zustandsbasiert, zustandsabhängig,
         tilstandsbasert, tilstandsbasert vedlikehold]
      preventive:  # it was done because it was due
        [PM02, PM03, PM, PPM, preventative, preventive maintenance, preventative maintenance, planned,
         planned maintenance, scheduled, scheduled maintenance, routine, overhaul,
         préventif, maintenance préventive, systématique,
         preventivo, preventiva, mantenimiento preventivo, manutenção preventiva,
         präventiv, vorbeugend, vorbeugende instandhaltung, wartung, geplant,
         forebyggende, forebyggende vedlikehold, planlagt]
      other:  # it counts for cost and downtime, and ends no life
        [PM04, PM05, PM06, CP, CAL, INSP, MOD, inspection, test, calibration, modification, project,
         improvement, capital project, refurbishment,
         amélioration, étalonnage, inspección, mejora, calibración, inspeção, melhoria, calibração,
         inspektion, prüfung, verbesserung, umbau, inspeksjon, modifikasjon, kalibrering]

    # Words of the status column.
    cancelled: [CAN, CANC, DLFL, DLT, NCMP, cancelled, canceled, rejected, void, deleted, annulé,
                annulée, cancelado, cancelada, anulado, anulada, storniert, LÖVM, kansellert, avlyst]
    # A corrective order that is still open tells of a failure. Any other has not happened yet.
    not_done: [CRTD, WAPPR, APPR, WSCH, WMATL, WPCOND, open, draft, ouvert, abierta, abierto, aberta,
               aberto, offen, EROF, åpen]

    # A date before this year is a placeholder, such as 1900-01-01.
    earliest_year: 1971
    # SAP cuts a short text at this many characters.
    short_text: 40

    history:
      confidence: 0.9  # of the bounds on a rate, and of a trend
      trend_failures: 4  # with fewer, no trend is tested
      # An asset is taken to be in service for the whole span of the records, unless it has orders
      # on at least `orders` days, and a silence before the first or after the last that is at least
      # `days` long and `times` its mean gap between those days.
      absence: {orders: 30, days: 180, times: 20}
