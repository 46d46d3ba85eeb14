# What the stock models take where a part says nothing. The first three are starting points with
# no published basis: set your own. The report marks each as the site's default.

service_level: 0.95  # the chance of not running out while an order is on its way
planning_years: 2    # rotables: the years of scrapped units that one purchase covers
run_out_years: 2     # rotables: how long a surplus unit would lie on the shelf

# The share of the mean time between demands by which the part is to be at hand. From Selle, Hauge
# and Brekke, Availability increase, 2016.
timetable_share: 0.9

# The locations in the spares pack that hold no stock, and those that leave the choice to people
unstocked: [no_stock]
undecided: [risk_assessment]
