# The headers of a worksheet of failure modes. Case, accents, spaces and punctuation do not count,
# nor does anything in brackets. A column's own name always works and need not be listed.
title: failure modes
needs: [failure_mode]
filler: [potential, possible, of, the, failure, rating, ranking, score, index, name, description,
         initial, s]

columns:
  id: [mode id, failure mode id, fm id, fmea id, failure id, fm no, failure mode no]
  site: [plant, facility]
  area: []
  system: [sistema, système]
  subsystem: [subsistema, sous-système]
  asset: [equipment, machine, equipo, equipamento, équipement]
  assembly: []
  item: [process step, process, item / function, item and function, maintainable item]
  component: [componente, composant, komponente, komponent]
  subcomponent: []
  part: []
  tag: [tag no, tag number, asset tag, equipment tag, asset id, equipment id, functional location]
  function: [functions, process function, función, fonction, função, funktion, funksjon]
  standard: [performance standard]
  functional_failure: [functional failures, function failure, falla funcional, falha funcional]
  failure_mode: [failure modes, potential failure mode, potential failure modes, mode of failure,
                 possible failure mode, failure mode description, failure mode name, modo de falla,
                 modo de fallo, modo de falha, mode de défaillance, fehlerart, feilmode]
  cause: [causes, root cause, cause / mechanism, causes / mechanisms, causa, ursache, årsak]
  noticed_by: [detection method, method of detection, detection measure, detection controls,
               current detection controls, how detected, detected by]
  effect: [effects, local effect, local effects, efecto, effet, efeito]
  system_effect: [system effects, end effect, end effects, global effect]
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
                  existing maintenance]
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

# Used, with a warning, only when no other header names the column.
last_resort:
  id: [ref, reference, "no", "#", number]
  failure_mode: [mode, failure, potential failure, fault, symptom, problem]
  occurrence: [likelihood, probability, frequency]
  task: [action, actions]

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
