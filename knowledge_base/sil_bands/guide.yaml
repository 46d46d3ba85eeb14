# For `rcm calc required-sil`. Risk is the probability class (1 to 5) times the severity class
# (1 to 5). Each line gives a safety integrity level and the lowest risk that calls for it.
lowest_risk:
  1: 1
  2: 6
  3: 15
  4: 25
