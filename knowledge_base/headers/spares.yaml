# The headers of a table of spare parts. modes.yaml says how headers are matched.
title: spare parts
needs: [unit_cost, lead_time, holding_cost, demand_per_year, demand_class, repairable]
never: [failure mode]
filler: [estimated, estimate, of, the]

columns:
  id: [part id, part no, part number, spare id, material number, stock code, sku]
  part: [spare, spare part, part name, part description]
  unit_cost: [unit price, price, purchase price, cost each]
  repair_cost: [cost to repair]
  order_cost: [ordering cost, cost per order]
  holding_cost: [carrying cost, storage cost]
  shortage_cost: [stockout cost]
  lead_time: [delivery time]
  demand_per_year: [yearly demand, annual demand, annual usage, usage per year]
  demand_sd: [demand standard deviation]
  service_level: []
  recoverable: [recoverable share, recovery rate]
  in_service: [in service since, installed, installation date]
  repairable: []
  demand_class: []
  consequence_class: []
  waiting_matters: []
  has_standby: []

last_resort:
  id: [ref, "no", "#", number]
  part: [description, name, item]
  unit_cost: [cost]
  demand_per_year: [demand]
