# The first question about what a failure puts at stake. Every task tree asks it in these words.

facts:
  evident:
    label: Noticed by the crew
    ask: Would the crew notice this failure by itself, during their normal duties?
    help: >-
      Answer as if no maintenance or testing were done and nothing else had failed. Say no if it
      would only come to light in a test, or on the day that the item is needed.
    example: "Yes: the duty pump stops and the flow alarm sounds. No: the standby pump has seized."
