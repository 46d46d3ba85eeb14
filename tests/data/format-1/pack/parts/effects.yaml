# Made up. It has no name and no goals, since it is only included.
facts:
  evident: {ask: "Would the crew notice this failure?", label: Evident}
  safety: {ask: "Could it hurt anyone?"}
  redundancy: {ask: "What stands in for it?", choices: [none, partial, full]}
  consequence: {type: choice, choices: [hidden, safety, operational, non_operational]}
labels:
  non_operational: Repair cost only
rules:
  - {id: harms, when: {safety: yes}, then: {consequence: safety}, because: It can hurt someone.}
  - id: unseen
    when: {safety: no, evident: no}
    then: {consequence: hidden}
    because: Nobody would notice it.
  - id: stops
    when: {safety: no, evident: yes, redundancy: [none, partial]}
    then: {consequence: operational}
    because: Output is lost.
  - id: covered
    when: {safety: no, evident: yes, redundancy: full}
    then: {consequence: non_operational}
    because: The standby takes over.
