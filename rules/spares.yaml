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
