# What the codes in a CMMS export mean, and how an asset's history is judged.
# Case, accents and punctuation do not matter in a code.

# A code that is not here is never guessed: its orders are set aside. The SAP codes have their
# most common use. Each site sets up its own, so check them against yours.
types:
  corrective:  # the item had failed
    [PM01, M2, CM, EM, BD, BM, corrective maintenance, breakdown, breakdown maintenance, emergency,
     emergency maintenance, reactive, unplanned, unscheduled, repair, failure, unplanned repair,
     unplanned maintenance, unscheduled maintenance, corrective repair, emergency repair,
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
not_done: [CRTD, WAPPR, APPR, WSCH, WMATL, WPCOND, open, draft, pending, scheduled, planned,
           not started, on hold, overdue, backlog, ouvert, planifié, abierta, abierto, pendiente,
           aberta, aberto, pendente, offen, EROF, åpen]
# One of these outranks those, as in "Closed, pending review".
done: [completed, closed, finished, TECO, CLSD]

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
