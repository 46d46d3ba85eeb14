# Maximo, not tried on a live system. Copy this to your site folder and fit it to your loader.

encoding: utf-8
separator: ","
decimal_mark: "."

constants:
  site: ""

trades: {}  # the study's trade to your craft, as in {Fitter: MECH01}

units: {days: DAYS, weeks: WEEKS, months: MONTHS, years: YEARS}
meters:
  running hours: {name: RUNHOURS, unit: HOURS}
  km: {name: ODOM-KM, unit: KM}
  miles: {name: ODOM-M, unit: MILES}
  cycles: {name: CYCLES, unit: CYCLES}
  starts: {name: STARTS, unit: STARTS}

tables:
  JOBPLAN:
    rows: packages
    fields:
      JPNUM: {value: key, length: 10}
      DESCRIPTION: {value: description, length: 100, long_text: DESCRIPTION_LONGDESCRIPTION}
      JPDURATION: {value: hours}
      SITEID: {constant: site, length: 8}
      DESCRIPTION_LONGDESCRIPTION: {}
  JOBTASK:
    rows: tasks
    fields:
      JPNUM: {value: key, length: 10}
      JPTASK: {value: step}
      DESCRIPTION: {value: task, length: 100, long_text: DESCRIPTION_LONGDESCRIPTION}
      TASKDURATION: {value: task_hours}
      SITEID: {constant: site, length: 8}
      DESCRIPTION_LONGDESCRIPTION: {}
  JOBLABOR:
    rows: packages_with_trade
    fields:
      JPNUM: {value: key, length: 10}
      CRAFT: {value: trade, length: 8}
      LABORHRS: {value: hours}
      SITEID: {constant: site, length: 8}
  PM:
    rows: packages
    fields:
      PMNUM: {value: key, length: 8}
      DESCRIPTION: {value: description, length: 100, long_text: DESCRIPTION_LONGDESCRIPTION}
      ASSETNUM: {value: tag, length: 25}
      JPNUM: {value: key, length: 10}
      FREQUENCY: {value: calendar_frequency, otherwise: "0"}  # 0: it falls due by PMMETER alone
      FREQUNIT: {value: calendar_unit, otherwise: DAYS}
      SITEID: {constant: site, length: 8}
      DESCRIPTION_LONGDESCRIPTION: {}
  PMMETER:
    rows: packages_with_meter
    fields:
      PMNUM: {value: key, length: 8}
      METERNAME: {value: meter, length: 10}
      FREQUENCY: {value: frequency}
      SITEID: {constant: site, length: 8}
