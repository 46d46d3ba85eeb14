# How the rows of a table that are not data begin, in lower case. Each is left out with a warning.

# The row's first cell is one of these, and the rest are numbers.
totals: [total, totals, grand total, subtotal, sum, average, mean, summe, gesamt, totalt, suma, soma]

# The row's first cell starts with one of these.
signatures: [prepared by, approved by, reviewed by, checked by, signed by, "signature:"]
