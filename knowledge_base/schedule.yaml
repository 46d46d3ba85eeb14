# The intervals at which the site plans work. A task's interval is rounded down to one of these
# steps, never up. Past the longest step it is rounded down to a multiple of that step.
# They are a common choice and come from no standard: put in your own.

calendar: [1 day, 1 week, 2 weeks, 1 month, 2 months, 3 months, 6 months, 1 year, 18 months,
           2 years, 3 years, 4 years, 5 years, 6 years, 8 years, 10 years]

# Left as they are when a task has exactly this interval; nothing is rounded to them.
also_allowed: [8 hours, 12 hours, 4 weeks, 6 weeks, 8 weeks, 12 weeks, 13 weeks, 26 weeks, 52 weeks,
               30 days, 60 days, 90 days, 180 days, 365 days, 4 months, 9 months]

# Steps for work that falls due by a meter. A unit that is not listed is not rounded.
meters:
  running hours: [10, 50, 100, 250, 500, 1000, 2000, 3000, 4000, 6000, 8000, 12000, 16000, 24000]
  km: [500, 1000, 2500, 5000, 10000, 15000, 20000, 30000, 40000, 60000, 80000, 100000]
  miles: [500, 1000, 2500, 5000, 10000, 15000, 20000, 30000, 40000, 60000, 80000, 100000]
  cycles: [10, 25, 50, 100, 250, 500, 1000, 2500, 5000, 10000, 25000, 50000, 100000]
  starts: [10, 25, 50, 100, 250, 500, 1000, 2500, 5000]
