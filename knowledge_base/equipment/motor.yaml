# Typical, not complete. Performance standards, rates, ratings and answers are the team's to give.

title: Electric induction motor
source: A model-written starting point, not checked by an engineer.
functions:
  - description: To drive its load at the required speed and torque
    failures:
      - description: Does not turn
        kind: complete
        modes:
          - failure_mode: Stator winding shorts
            cause: Insulation is aged by heat or moisture
            effect: Current surges and the motor stops
          - failure_mode: Bearing seizes
            cause: Too little, too much or the wrong grease
            effect: The bearing runs hot and the rotor stalls
          - failure_mode: Terminal burns through
            cause: The connection works loose
            effect: A phase is lost and the motor overheats
      - description: Cannot carry the full load
        kind: under
        modes:
          - failure_mode: Rotor bar cracks
            cause: Thermal fatigue from repeated starts
            effect: Torque pulses and starting takes longer
          - failure_mode: Cooling fins are blocked
            cause: Dust builds up
            effect: The winding runs hot
  - description: To stop when overloaded
    failures:
      - description: Runs on when overloaded
        kind: complete
        modes:
          - failure_mode: Overload relay does not trip
            cause: It is stuck or wrongly set
            effect: An overload would burn the winding
  - description: To keep people from live parts
    failures:
      - description: Can give an electric shock
        kind: complete
        modes:
          - failure_mode: Earth connection is broken
            cause: Corrosion or vibration
            effect: An insulation fault would make the frame live
