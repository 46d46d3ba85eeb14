# Typical, not complete. Performance standards, rates, ratings and answers are the team's to give.

title: Centrifugal pump
source: A model-written starting point, not checked by an engineer.
functions:
  - description: To deliver liquid at the required flow and pressure
    failures:
      - description: Delivers no liquid
        kind: complete
        modes:
          - failure_mode: Bearing seizes
            cause: Lubricant is lost or contaminated
            effect: The bearing runs hot and the shaft stops
          - failure_mode: Coupling breaks
            cause: Fatigue from misalignment
            effect: The driver turns but the pump does not
          - failure_mode: Impeller jams
            cause: A foreign object is drawn in
            effect: The shaft stalls and the driver is overloaded
      - description: Delivers too little flow or pressure
        kind: under
        modes:
          - failure_mode: Impeller is worn
            cause: Abrasion or cavitation
            effect: Head falls and vibration rises
          - failure_mode: Wear rings are worn
            cause: Solids in the liquid
            effect: Liquid recirculates inside the casing
          - failure_mode: Suction strainer is blocked
            cause: Debris builds up
            effect: Suction pressure falls and the pump cavitates
  - description: To contain the liquid
    failures:
      - description: Leaks
        kind: under
        modes:
          - failure_mode: Shaft seal fails
            cause: Face wear or dry running
            effect: Liquid escapes along the shaft
          - failure_mode: Casing wall is holed
            cause: Corrosion or erosion
            effect: Liquid escapes under pressure
  - description: To keep people from rotating parts
    failures:
      - description: Leaves rotating parts exposed
        kind: complete
        modes:
          - failure_mode: Coupling guard is loose or missing
            cause: It was not refitted after work
            effect: The coupling can be touched
