# The headers of a table of experts' ratings. modes.yaml says how headers are matched.
# Any other column is a criterion of the site's own.
title: experts' ratings
needs: [expert, severity, bcr, satisfaction, effort]
never: [failure mode, potential failure mode, action, occurrence, rpn, mode de défaillance,
        modo de falla, modo de fallo, modo de falha, fehlerart, feilmode]
filler: [importance, of, the, rating]

columns:
  expert: [experts, expert name, name, sme, rater, member, panel member, respondent, participant]
  severity: [sev]
  bcr: [b/c, b/c ratio, benefit cost ratio, benefit to cost ratio, benefit/cost]
  satisfaction: [customer satisfaction]
  effort: [implementation effort, impl effort]
  # Kept with the expert, and not criteria
  id: ["no", "#"]
  role: [department, job title, position]
  comment: [comments, note, notes, remarks]
  date: [timestamp]

languages:
  french:
    expert: [nom, évaluateur]
    role: [poste]
    comment: [commentaire, remarques]
    satisfaction: [satisfaction client]
    effort: [effort de mise en œuvre]
    severity: [gravité, sévérité]
    bcr: [rapport bénéfice coût]
  spanish:
    expert: [experto, nombre]
    role: [rol, cargo]
    comment: [comentario, observaciones]
    date: [fecha]
    satisfaction: [satisfacción, satisfacción del cliente]
    effort: [esfuerzo]
    severity: [severidad, gravedad]
    bcr: [relación beneficio costo]
  portuguese:
    expert: [especialista, nome]
    role: [papel]
    comment: [observações]
    date: [data]
    satisfaction: [satisfação, satisfação do cliente]
    effort: [esforço]
    severity: [severidade, gravidade]
    bcr: [relação benefício custo]
  german:
    expert: [experte, teilnehmer]
    role: [rolle, abteilung]
    comment: [kommentar, bemerkung]
    date: [datum]
    satisfaction: [zufriedenheit, kundenzufriedenheit]
    effort: [aufwand]
    severity: [bedeutung, schwere]
    bcr: [nutzen-kosten-verhältnis]
  norwegian:
    expert: [ekspert, navn, deltaker]
    role: [avdeling]
    comment: [merknad]
    date: [dato]
    satisfaction: [tilfredshet, kundetilfredshet]
    effort: [innsats]
    severity: [alvorlighet, alvorlighetsgrad]
    bcr: [nytte/kost]
