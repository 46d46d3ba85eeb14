# The headers of a table of actions. modes.yaml says how headers are matched.
title: actions
needs: [cost, hours, score]
filler: [estimated, estimate, total, of, the, rating]

columns:
  id: [action id, action no]
  action: [actions, action description, recommended action, maintenance action]
  category: [action category, action type]
  modes: [failure modes, mode ids]
  cost: [costs, action cost, implementation cost, investment]
  hours: [action hours, development time, implementation time, man hours, labour hours,
          labor hours, hrs]
  score: [priority score]
  severity: [sev]
  bcr: [b/c, b/c ratio, benefit cost ratio, benefit to cost ratio, benefit/cost]
  satisfaction: [customer satisfaction]
  effort: [implementation effort, impl effort]
  mandatory: [compulsory, must do]
  requires: [depends on, prerequisite, prerequisites]
  excludes: [conflicts with, alternative to]

last_resort:
  id: [ref, "no", "#", number]
  action: [description, task, name, title]
  cost: [price]
  hours: [time]
