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
