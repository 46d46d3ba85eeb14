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
