# Typical, not complete. Performance standards, rates, ratings and answers are the team's to give.

title: Spring-loaded pressure relief valve
source: A model-written starting point, not checked by an engineer.
functions:
  - description: To relieve the required flow at the set pressure
    failures:
      - description: Does not open on demand
        kind: complete
        modes:
          - failure_mode: Disc sticks to the seat
            cause: Corrosion or deposits
            effect: An overpressure would not be relieved
          - failure_mode: Isolating valve is left shut
            cause: It was not reopened after work
            effect: The valve is cut off from what it protects
      - description: Opens late or relieves too little
        kind: under
        modes:
          - failure_mode: Set pressure is too high
            cause: It was wrongly adjusted
            effect: Pressure would pass the limit before it opens
          - failure_mode: Inlet or outlet is restricted
            cause: Deposits, ice or debris
            effect: Pressure would go on rising with the valve open
  - description: To stay shut below the set pressure
    failures:
      - description: Passes fluid at normal pressure
        kind: unintended
        modes:
          - failure_mode: Seat is damaged
            cause: Chatter or trapped particles
            effect: Fluid leaks to the outlet
          - failure_mode: Spring weakens or breaks
            cause: Corrosion or heat
            effect: The valve opens early
  - description: To close again after relieving
    failures:
      - description: Stays open
        kind: complete
        modes:
          - failure_mode: Spindle binds in its guide
            cause: Galling or debris
            effect: The protected equipment empties through the valve
