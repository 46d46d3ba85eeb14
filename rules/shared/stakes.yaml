# What a failure puts at stake. Every task tree asks these questions in these words.

facts:
  evident:
    label: Noticed by the crew
    ask: Would the crew notice this failure by itself, during their normal duties?
    help: >-
      Answer as if no maintenance or testing were done and nothing else had failed. Say no if it
      would only come to light in a test, or on the day that the item is needed.
    example: "Yes: the duty pump stops and the flow alarm sounds. No: the standby pump has seized."
  safety:
    label: Can hurt someone
    ask: Could this failure, or the damage that it causes, injure or kill someone?
    help: >-
      Think of the worst case that could really happen if nothing were done to prevent it. Count
      operators, fitters, contractors and the public.
    example: "Yes: a sling parts and drops its load. No: a panel lamp goes out."
  environment:
    label: Can harm the environment
    ask: Could this failure, or the damage that it causes, break an environmental rule or permit?
    help: Count spills, gas, dust and noise, against the law and against the site's own limits.
    example: "Yes: oil reaches the storm drain. No: a few drops land in a sealed drip tray."
