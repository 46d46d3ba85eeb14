# Typical, not complete. Performance standards, rates, ratings and answers are the team's to give.

title: Oil-lubricated gearbox
source: A model-written starting point, not checked by an engineer.
functions:
  - description: To transmit the required torque at the required speed
    failures:
      - description: Transmits no torque
        kind: complete
        modes:
          - failure_mode: Gear tooth breaks
            cause: Bending fatigue or a shock load
            effect: The gears jam or lose drive
          - failure_mode: Bearing seizes
            cause: Oil is lost or contaminated
            effect: The bearing runs hot and the shaft locks
          - failure_mode: Shaft breaks
            cause: Fatigue from misalignment
            effect: The load is no longer driven or held
      - description: Cannot carry the full load smoothly
        kind: under
        modes:
          - failure_mode: Tooth flanks are pitted
            cause: Contact fatigue
            effect: Noise rises and metal collects in the oil
          - failure_mode: Oil is degraded
            cause: Oxidation or water ingress
            effect: Gears and bearings wear faster
          - failure_mode: Mounting bolts are loose
            cause: Vibration
            effect: The housing shifts out of line
  - description: To contain its oil
    failures:
      - description: Leaks
        kind: under
        modes:
          - failure_mode: Shaft seal is worn
            cause: The lip hardens with age
            effect: Oil escapes and the level falls
          - failure_mode: Breather is blocked
            cause: Dust builds up
            effect: Pressure forces oil past the seals
