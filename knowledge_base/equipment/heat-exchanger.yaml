# Typical, not complete. Performance standards, rates, ratings and answers are the team's to give.

title: Shell-and-tube heat exchanger
source: A model-written starting point, not checked by an engineer.
functions:
  - description: To transfer the required heat at the required flows
    failures:
      - description: Transfers too little heat
        kind: under
        modes:
          - failure_mode: Tubes are fouled
            cause: Scale or biological growth
            effect: Outlet temperatures drift from their targets
          - failure_mode: Tube inlets are blocked
            cause: Debris is carried in
            effect: Flow falls and the pressure drop rises
          - failure_mode: Pass partition leaks
            cause: Erosion or a failed gasket
            effect: Fluid bypasses the tubes
  - description: To keep the two fluids apart
    failures:
      - description: Lets the fluids mix
        kind: under
        modes:
          - failure_mode: Tube wall is holed
            cause: Corrosion or erosion
            effect: Fluid passes to the side at lower pressure
          - failure_mode: Tube ruptures
            cause: Vibration wears it at a baffle
            effect: Pressure surges on the side at lower pressure
          - failure_mode: Tube joint cracks
            cause: Thermal cycling
            effect: Fluid seeps past the tubesheet
  - description: To contain both fluids
    failures:
      - description: Leaks
        kind: under
        modes:
          - failure_mode: Flange gasket fails
            cause: Bolt load relaxes
            effect: Fluid escapes at the joint
          - failure_mode: Shell wall is holed
            cause: Corrosion under the insulation
            effect: Fluid escapes under pressure
