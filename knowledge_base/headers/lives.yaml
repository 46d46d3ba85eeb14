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
        state end time, time to f or s, time to event, survival time, failure times,
        failure age, service life, distance, kilometers, kilometres, kilocycles, minutes,
        alder, levetid, alter, lebensdauer, edad, idade]
  event: [event type, status, state, outcome, failed, failure, f/s, f or s, failure or suspension,
          state f or s, is failure, is failed, has failed, failure flag, failure indicator,
          failure status, event observed, event indicator, hendelse, ereignis, evento, estado]
  censored: [suspended, is censored, right censored, is suspended, suspension]
  count: [quantity, qty, number of items, number of units, number in state, frequency, freq,
          antall, anzahl, cantidad]
  entry: [entry age, age at entry, late entry, age when records began]
  age_from: [from age, last inspected, last seen working, last good]
  unit: [age unit, time unit, unit of measure, uom]

last_resort:
  age: [duration, t]
  event: [type, category, result, condition, observed]
  count: ["n"]

# With no column of events, a column that has one of these in its header stops the fit: 1 means a
# failure in some such columns and a suspension in others.
hints: [cens, susp, zens, sensur]

# Yes or 1 is a failure as well, and no or 0 a suspension.
values:
  event:
    failure: [f, fail, failed, failures, functional failure, ff, breakdown, broken,
              feil, svikt, ausfall, falla, fallo, falha, panne, défaillance, avería, ausgefallen]
    potential_failure: [p, pf]
    suspension: [s, susp, right, suspended, suspensions, c, censored, right censored, running, working,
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
