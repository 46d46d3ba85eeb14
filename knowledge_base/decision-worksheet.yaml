# The codes that head the classic RCM decision worksheet, and the column that each one fills.
# The layout is that of Moubray's RCM II, known here through other people's descriptions.
marks: [F, FF, FM, H, S, E, O]  # a row that holds all of these heads a decision worksheet

# The label of the system's name in the form above the header, in lower case without accents.
system: [system, systeme, sistema]

references: {function: F, functional_failure: FF, failure_mode: FM}

columns:
  evident: [H]  # H asks whether the failure will be evident, so N means hidden
  safety: [S]
  environment: [E]
  operations: [O]
  on_condition: [H1, S1, O1, N1]
  restoration: [H2, S2, O2, N2]
  discard: [H3, S3, O3, N3]
  failure_finding: [H4]
  multiple_failure_hse: [H5]
  combination: [S4]
  task: [Proposed task]
  interval: [Initial interval]
  trade: [Can be done by]
