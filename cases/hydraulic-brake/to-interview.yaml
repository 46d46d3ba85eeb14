# Made up, and left open so that the interview can be tried. Only a served demo has these.
modes:
  - id: M18
    asset: cooler
    function: supply
    functional_failure: hot-oil
    failure_mode: Cooler fan belt snaps
    cause: Heat and dust crack the rubber
    effect: The oil overheats, and the conveyor trips until a new belt is fitted.

  - id: M19
    asset: lines
    function: contain
    functional_failure: leaks
    failure_mode: Return hose chafes through
    cause: It rubs on the conveyor frame
    effect: Oil drips onto the ground beside the stream.
