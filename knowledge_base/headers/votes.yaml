# The headers of a table of experts' votes on actions. modes.yaml says how headers are matched.
# Any other column is a criterion of the site's own.
title: experts' votes
needs: [action]
never: [failure mode, potential failure mode, occurrence, rpn, cost, hours, score,
        mode de défaillance, modo de falla, modo de fallo, modo de falha, fehlerart, feilmode]
filler: [of, the, rating, vote]

columns:
  expert: [experts, expert name, name, sme, rater, voter, member, panel member, respondent,
           participant]
  action: [action id, action no]
  satisfaction: [customer satisfaction]
  effort: [implementation effort, impl effort]
  # Kept with the vote, and not criteria
  description: [action description]
  role: [department, job title, position]
  comment: [comments, note, notes, remarks]
  date: [timestamp]

languages:
  french:
    expert: [nom, évaluateur]
    role: [poste]
    comment: [commentaire, remarques]
    action: [mesure]
    satisfaction: [satisfaction client]
    effort: [effort de mise en œuvre]
  spanish:
    expert: [experto, nombre]
    role: [rol, cargo]
    comment: [comentario, observaciones]
    date: [fecha]
    action: [acción, acciones]
    satisfaction: [satisfacción, satisfacción del cliente]
    effort: [esfuerzo]
  portuguese:
    expert: [especialista, nome]
    role: [papel]
    comment: [observações]
    date: [data]
    action: [ação, ações]
    satisfaction: [satisfação, satisfação do cliente]
    effort: [esforço]
  german:
    expert: [experte, teilnehmer]
    role: [rolle, abteilung]
    comment: [kommentar, bemerkung]
    date: [datum]
    action: [maßnahme, maßnahmen]
    satisfaction: [zufriedenheit, kundenzufriedenheit]
    effort: [aufwand]
  norwegian:
    expert: [ekspert, navn, deltaker]
    role: [avdeling]
    comment: [merknad]
    date: [dato]
    action: [tiltak]
    satisfaction: [tilfredshet, kundetilfredshet]
    effort: [innsats]
