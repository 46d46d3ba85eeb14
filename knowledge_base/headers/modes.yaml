# The headers of a worksheet of failure modes. Case, accents, spaces and punctuation do not count,
# nor does anything in brackets, the `filler` or the order of words.
# A column's own name always works and need not be listed.
title: failure modes
needs: [failure_mode]
filler: [potential, possible, of, the, failure, rating, ranking, score, index, name, description,
         initial, s, fe, fc, fm, or, de, du, des, la, le, del, da, do, potentiel, potentiels,
         potentielle, potentielles, possibles, potencial, potenciales, potenciais, posible,
         posibles, mögliche, möglicher, potentieller, potenzielle, mulig, mulige, potensiell, nom,
         nombre, nome]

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
         focus element, focus element name, process item, item / process step, process steps]
  component: [componente, composant, komponente, komponent]
  subcomponent: []
  part: []
  tag: [tag no, tag number, asset tag, equipment tag, asset id, equipment id, functional location]
  function: [functions, process function, función, fonction, função, funktion, funksjon,
             function / requirement, functions / requirements,
             focus element function and requirement,
             function of the process step and product characteristic, item function description,
             function of item, function of the item]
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
  occurrence: [o, occ, occur, ocur, ocu, ocurrencia, ocorrência]
  detection: [d, det, detec, detect, detectability, detección, detecção]
  rpn: [risk priority number, risk priority no, risk priority, npr, rpz]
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
  action_cost: [implementation cost, cost to implement]
  action_hours: [implementation hours, hours to implement]
  bcr: [benefit cost ratio, benefit to cost ratio, benefit to cost]
  spares: [spare parts]
  needs_stop: [shutdown required, requires shutdown, stop required]
  operating_mode: [operational mode, mission phase, mission phase / operational mode]

# Used, with a warning, only when no other header names the column.
last_resort:
  id: [ref, reference, "no", "#", number, nr, n°, nº]
  asset: [equipment type, equipment class, asset type, asset class, machine type]
  item: [module, step, operation, process stage, opération, processus, proceso, processo, prozess]
  failure_mode: [failure type, failure scenario, what could go wrong, what can go wrong,
                 type de défaillance, tipo de falla, tipo de fallo, tipo de falha,
                 mode, failure, potential failure, fault, symptom, problem, symptoms, problems,
                 defect, défaillance, panne, symptôme, problème, falla, fallo, avería, síntoma,
                 problema, falha, sintoma, fehler, störung, feil, svikt]
  occurrence: [likelihood, probability, frequency]
  task: [action, actions, acción, ação, maßnahme, tiltak]
  effect: [impact, impacto, consequence, consequences, conséquence, consecuencia, consequência]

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
  - {S: severity, L: occurrence, D: detection}
  - {S: severity, F: occurrence, D: detection}
  - {S1: severity, O1: occurrence, D1: detection}

# The ratings, with their product last. Those of a second set are never mixed with the first.
ratings: [severity, occurrence, detection, rpn]
# Words that may stand around a rating's name, as in "Ease of detection". It gets a warning.
qualifiers: [level, value, rank, factor, scale, probability, prob, likelihood, frequency,
             chance, ease, difficulty, ability, effect, effects, cause, before, pre, original,
             current, baseline, mitigation, action, improvement, indice, note, niveau, probabilité,
             avant, initiale, nivel, grado, grau, probabilidad, probabilidade, antes, inicial, vor,
             før]

# A header such as "Subsystem / Component" is the first of these that it names, as a last resort.
either: [failure_mode, component, part, item, asset, subsystem, function]

# A column of bare numbers gives way to one of words, and may be a rating instead.
worded: [failure_mode, item, cause, effect]
as_number: {effect: severity}

# A rating with one of these words in or above its header gives way to one without.
revised: [revised, after, post, final, target, new, residual, results, resulting, optimization, optimisation, après,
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
             auswirkungen, folge, folgen]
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
