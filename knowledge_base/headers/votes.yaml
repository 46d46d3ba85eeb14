# The headers of a table of experts' votes on actions. modes.yaml says how headers are matched.
# Any other column is a criterion of the site's own.
title: experts' votes
needs: [action]
never: [failure mode, potential failure mode, occurrence, rpn, cost, hours, score]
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
