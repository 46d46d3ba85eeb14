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
  existing_policy: [current policy, existing strategy, current strategy]
  existing_task: [current task, current controls, current control, existing controls,
                  current process controls, current design controls, current maintenance,
                  existing maintenance]
  existing_interval: [current interval, existing frequency, current frequency]
  task: [proposed task, maintenance task, recommended action, recommended actions,
         actions recommended, recommended task]
  interval: [task interval, proposed interval, task frequency]
  trade: [craft, can be done by]
  duration: [task duration]
  spares: [spare parts]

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
