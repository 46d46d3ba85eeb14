# The headers of a table of experts' ratings. modes.yaml says how headers are matched.
# Any other column is a criterion of the site's own.
title: experts' ratings
needs: [expert, severity, bcr, satisfaction, effort]
never: [failure mode, potential failure mode, action, occurrence, rpn]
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
