# Typical, not complete. Performance standards, rates, ratings and answers are the team's to give.

title: Oil-injected screw compressor
source: A model-written starting point, not checked by an engineer.
functions:
  - description: To deliver gas at the required flow and pressure
    failures:
      - description: Delivers no gas
        kind: complete
        modes:
          - failure_mode: Rotor bearing fails
            cause: Fatigue or degraded oil
            effect: The rotors touch and seize
          - failure_mode: Inlet valve sticks shut
            cause: Deposits or a failed solenoid
            effect: The compressor runs but does not load
          - failure_mode: Oil cooler is fouled
            cause: Dust or scale builds up
            effect: Discharge temperature rises until it trips
      - description: Delivers too little gas
        kind: under
        modes:
          - failure_mode: Inlet filter is blocked
            cause: Dust builds up
            effect: Capacity falls
  - description: To deliver gas of the required cleanliness
    failures:
      - description: Delivers oily or wet gas
        kind: under
        modes:
          - failure_mode: Oil separator ruptures
            cause: The element is clogged or aged
            effect: Oil is carried into the line
          - failure_mode: Condensate drain sticks shut
            cause: Sludge builds up
            effect: Water is carried into the line
  - description: To contain gas and oil
    failures:
      - description: Leaks
        kind: under
        modes:
          - failure_mode: Hose bursts
            cause: Ageing by heat and vibration
            effect: Hot oil and gas escape under pressure
  - description: To stop when too hot
    failures:
      - description: Runs on when too hot
        kind: complete
        modes:
          - failure_mode: Temperature trip does not act
            cause: The sensor has drifted or is bypassed
            effect: Overheated oil could ignite
