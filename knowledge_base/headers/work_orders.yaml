# The headers of a table of work orders. modes.yaml says how headers are matched.
# Each list has plain English first, then ISO 14224's words, then SAP's and Maximo's.
title: work orders
needs: [day, failed, reported, started, finished, restored, planned]
never: [occurrence, rpn, functional failure, failure effect, potential failure mode,
        potential effect of failure, recommended action, age]
filler: [the, of, actual, total, at, "on", utc, de, du, des, la, d, del, da, do, totales, usd, eur,
         gbp, nok, sek, dkk, chf, brl, cad, aud, mxn, inr, aed, zar]
# A figure with one of these words in its header gives way to one without.
revised: [plan, planned, estimate, estimated, est, budget, prévu, previsto, estimado, soll, geplant,
          planlagt]

columns:
  id: [order, order id, order no, order number, "order #", work order, work order id, work order no,
       work order number, "work order #", wo, wo id, wo no, wo number, "wo #", job no, job number,
       maintenance record, failure record, pm order, maintenance order, aufnr, wonum]
  operation: [operation no, operation number, op, operation/activity, opac, vornr, task id]
  asset: [asset id, asset no, asset number, asset tag, equipment, equipment id, equipment no,
          equipment number, equipment tag, equipment code, tag, tag no, tag number, machine,
          machine id, vehicle, equipment identification, equnr, assetnum]
  location: [functional location, functional loc, func loc, funct location, floc, tplnr]
  day: [date, order date, work order date, work date, event date, date time, service date,
        repair date]
  time: [time of day]
  failed: [failure date, date of failure, date failed, failed on, breakdown date, failure start,
           downtime start, malfunction start, malfunction start date, malfunct start, malf start,
           ausvn, faildate, failed date, occurred, occurred date, incident date, fault date]
  failed_time: [failure time, time of failure, malfunction start time, start of malfunctn (time),
                malf start time, auztv]
  restored: [restored on, back in service, failure end, downtime end, malfunction end,
             malfunction end date, malfunct end, malf end, ausbs]
  restored_time: [malfunction end time, malfunctn end (time), malf end time, auztb]
  reported: [reported date, date reported, reported on, created, created on, created date,
             creation date, date created, date raised, opened, request date, notification date,
             notif date, entered on, erdat, qmdat, reportdate, opened date, open date, raised,
             requested, requested date, reported time, created time]
  started: [start, start date, date started, maintenance date, date of maintenance, actual start,
            actual start date, act start, gstri, start datetime, start timestamp]
  finished: [finish, finish date, end date, completed, completed on, completed date, date completed,
             completion date, closed, closed date, date closed, actual finish, actual end,
             actual order finish, reference date, getri, gltri, actfinish, close date, resolved,
             resolved date, end datetime, end timestamp]
  planned: [planned date, planned start, scheduled date, scheduled start, target start,
            basic start, basic start date, bsc start, bsc start date, bas start date, gstrp,
            schedstart, targstartdate]
  order_type: [type, work type, work order type, wo type, job type, maintenance type,
               type of maintenance, maintenance category, corrective or preventive, pm type, auart,
               notification type, notifictn type, qmart, service type, event type]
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
  downtime: [downtime hours, downtime hrs, downtime h, downtime minutes, downtime min, downtime mins,
             downtime hr,
             downtime days, hours down, outage hours, breakdown duration, breakdown dur, auszt]
  downtime_unit: [breakdown duration unit, maueh]
  labour_hours: [labor hours, hours, man hours, work hours, hours worked, maintenance man hours,
                 labor hrs, labour hrs, actual hours, actual work, ismnw, actlabhrs]
  spares: [spare parts, spares used, spare parts used, parts, parts used]
  cost: [costs, total cost, total costs, actual cost, actual costs, order cost, maintenance cost,
         repair cost, total actual costs, total act costs, totsum (actual), acttotalcost]
  labour_cost: [labor cost, actlabcost]
  material_cost: [materials cost, parts cost, spares cost, spare parts cost, part cost, actmatcost]
  service_cost: [services cost, contractor cost, external cost, vendor cost, actservcost]
  tool_cost: [tools cost, acttoolcost]
  other_cost: [other costs, misc cost]
  mode: [mode id, failure mode id]
  unforeseen: []

last_resort:
  id: [notification, notification no, qmnum, ticket, record]
  day: [timestamp]
  started: [start time]
  finished: [end time]
  asset: [asset name, asset code, equipment name, machine name, machine no, vehicle id,
          item, unit id, component, technical object]
  order_type: [category, nature]
  description: [problem, notes, comments, remarks, title]
  failure_code: [failure, failure class, failure type, type of failure, fault, fault type]
  planned: [basic finish date, basic fin date, bsc finish, gltrp, status date]
  cost: [amount]

languages:
  french:
    id: [ordre, ordre de travail, ot, n° ot, n° ordre, numéro d'ordre, bon de travail, n° bt]
    operation: [opération]
    asset: [équipement, matériel, repère, code équipement]
    location: [poste technique, emplacement]
    day: [date d'intervention]
    time: [heure]
    failed: [date de panne, date de la panne, date de défaillance, début de panne,
             date de détection de la panne]
    restored: [fin de panne, date de remise en service]
    reported: [date de création, créé le, date de demande]
    started: [date de début, début réel, date de début des travaux]
    finished: [date de fin, fin réelle, date de clôture, date de fin des travaux]
    order_type: [type d'ordre, type d'ot, type de maintenance, type d'intervention, type de travail]
    status: [statut, état]
    description: [désignation, libellé, texte court]
    failure_code: [mode de défaillance, code panne, code défaut]
    cause: [cause de défaillance]
    downtime: [temps d'arrêt, durée d'arrêt, durée de panne, arrêt]
    labour_hours: [heures, heures de travail, heures de main d'œuvre, heures mo]
    spares: [pièces, pièces de rechange]
    cost: [coût, coût total, coûts, coût réel]
    labour_cost: [coût mo, coût de main d'œuvre]
    material_cost: [coût des pièces]
    service_cost: [coût externe, coût de sous-traitance]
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
    labour_cost: [costo de mano de obra, coste de mano de obra]
    material_cost: [costo de repuestos, costo de materiales, coste de materiales]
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
    labour_cost: [custo de mão de obra]
    material_cost: [custo de peças, custo de material]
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
    labour_cost: [lohnkosten, personalkosten]
    material_cost: [materialkosten]
    service_cost: [fremdkosten]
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
    labour_cost: [arbeidskostnad]
    material_cost: [materialkostnad]
