# Typical, not complete. Performance standards, rates, ratings and answers are the team's to give.

title: Belt-driven centrifugal fan
source: A model-written starting point, not checked by an engineer.
functions:
  - description: To move air at the required flow and pressure
    failures:
      - description: Moves no air
        kind: complete
        modes:
          - failure_mode: Drive belt breaks
            cause: Wear and ageing
            effect: The motor turns but the fan does not
          - failure_mode: Bearing seizes
            cause: Lubricant is lost or contaminated
            effect: The bearing runs hot and the shaft stops
          - failure_mode: Impeller breaks up
            cause: Fatigue cracks at the blade roots
            effect: Fragments strike the casing
      - description: Moves too little air
        kind: under
        modes:
          - failure_mode: Drive belt slips
            cause: Tension is lost or the pulleys are worn
            effect: Speed falls and the belt runs hot
          - failure_mode: Blades are fouled
            cause: Dust builds up
            effect: Flow falls and vibration rises
          - failure_mode: Damper sticks part shut
            cause: The linkage corrodes
            effect: Flow is throttled
  - description: To contain the air stream
    failures:
      - description: Leaks
        kind: under
        modes:
          - failure_mode: Flexible joint tears
            cause: Fatigue and ageing
            effect: Air leaks at the duct connection
  - description: To keep people from rotating parts
    failures:
      - description: Leaves rotating parts exposed
        kind: complete
        modes:
          - failure_mode: Belt guard is loose or missing
            cause: It was not refitted after work
            effect: The belt and pulleys can be touched
