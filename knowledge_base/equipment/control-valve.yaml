# Typical, not complete. Performance standards, rates, ratings and answers are the team's to give.

title: Pneumatic control valve
source: A model-written starting point, not checked by an engineer.
functions:
  - description: To regulate flow as the control signal demands
    failures:
      - description: Does not follow the signal
        kind: complete
        modes:
          - failure_mode: Stem seizes
            cause: Deposits or galling
            effect: The valve stays where it is
          - failure_mode: Actuator diaphragm ruptures
            cause: Ageing and fatigue
            effect: The valve goes to its fail position
          - failure_mode: Positioner is blocked
            cause: Dirty or wet instrument air
            effect: The valve drifts or stops responding
      - description: Follows the signal poorly
        kind: under
        modes:
          - failure_mode: Trim is eroded
            cause: Cavitation or solids
            effect: Too much flow passes, even when shut
          - failure_mode: Feedback linkage is loose
            cause: Vibration
            effect: The valve hunts
  - description: To go to its fail position on loss of air or signal
    failures:
      - description: Does not reach its fail position
        kind: complete
        modes:
          - failure_mode: Return spring breaks
            cause: Corrosion or fatigue
            effect: The valve would not make its full stroke
  - description: To contain the fluid
    failures:
      - description: Leaks
        kind: under
        modes:
          - failure_mode: Stem packing is worn
            cause: Repeated stroking
            effect: Fluid escapes along the stem
          - failure_mode: Body wall is holed
            cause: Erosion or corrosion
            effect: Fluid escapes under pressure
