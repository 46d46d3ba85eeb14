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
