# SAP PM, not tried on a live system. Copy this to your site folder and fit it to your loader.

encoding: utf-8
separator: ","
decimal_mark: "."

constants:
  plant: ""
  control_key: PM01
  group_counter: "01"
  work_unit: H

trades: {}  # the study's trade to your work centre, as in {Fitter: MECH01}

units: {hours: H, days: DAY, weeks: WK, months: MON, years: YR}  # these vary by logon language
meters:
  running hours: {name: RUNHOURS, unit: H}
  km: {name: ODOMETER, unit: KM}
  miles: {name: ODOMETER, unit: MI}
  cycles: {name: CYCLES, unit: EA}
  starts: {name: STARTS, unit: EA}

tables:
  task-lists:
    rows: packages
    fields:
      PLNNR: {value: key, length: 8}
      PLNAL: {constant: group_counter, length: 2}
      KTEXT: {value: description, length: 40, long_text: LONG_TEXT}
      WERKS: {constant: plant, length: 4}
      ARBPL: {value: trade, length: 8}
      LONG_TEXT: {}
  operations:
    rows: tasks
    fields:
      PLNNR: {value: key, length: 8}
      PLNAL: {constant: group_counter, length: 2}
      VORNR: {value: step, length: 4, zeros: yes}
      LTXA1: {value: task, length: 40, long_text: LONG_TEXT}
      ARBPL: {value: trade, length: 8}
      WERKS: {constant: plant, length: 4}
      STEUS: {constant: control_key, length: 4}
      ARBEI: {value: task_hours}
      ARBEH: {constant: work_unit, length: 3}
      LONG_TEXT: {}
  items:
    rows: packages
    fields:
      WAPOS: {value: key, length: 16}
      WARPL: {value: key, length: 12}
      PSTXT: {value: description, length: 40, long_text: LONG_TEXT}
      EQUNR: {value: tag, length: 18}
      TPLNR: {length: 30}  # move `value: tag` here if your tags are functional locations
      PLNNR: {value: key, length: 8}
      PLNAL: {constant: group_counter, length: 2}
      LONG_TEXT: {}
  plans:
    rows: packages
    fields:
      WARPL: {value: key, length: 12}
      WPTXT: {value: description, length: 40, long_text: LONG_TEXT}
      ZYKL1: {value: frequency}
      ZEIEH: {value: unit, length: 3}
      COUNTER: {value: meter}  # set only for a counter-based cycle
      POINT: {length: 12}  # that counter's measuring point, which the planner fills in
      LONG_TEXT: {}
