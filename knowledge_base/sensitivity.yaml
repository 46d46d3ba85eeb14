# How small a change counts as close. An action is marginal if a close change moves it in or out.
# These are the product's own defaults. See docs/sensitivity.md.
close_weight: 0.05  # added to or taken from one weight, where the weights add to 1
close_budget: 0.05  # as a share of the budget, added to it
