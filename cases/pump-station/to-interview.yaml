# Made up, and left open so that the interview can be tried. Only a served demo has these.
modes:
  - id: P17
    asset: generator
    function: back-up
    functional_failure: no-power
    failure_mode: Fuel filter clogs
    cause: Water and growth collect in the stored diesel
    effect: In a power cut the generator stalls, and the wet well fills.
