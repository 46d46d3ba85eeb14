"""`rcm audit`: what a study lacks."""

from itertools import groupby

import typer

from rcm_expert.basics.faults import counted
from rcm_expert.cli.analyze import Rules, Sheet, StudyFile
from rcm_expert.cli.output import AsJson, print_json, say, warn
from rcm_expert.cli.reading import reading_from

_SHOWN_OF_A_KIND = 10


def audit(
    study: StudyFile, rules: Rules = None, sheet: Sheet = None, as_json: AsJson = False
) -> None:
    """Hold a study against the seven questions of RCM. Exits with 1 if it falls short."""
    from rcm_expert import api
    from rcm_expert.analysis.audit import KINDS

    faults, warnings = api.audit(study, rules=rules, reading=reading_from(sheet))
    if as_json:
        print_json({"faults": [fault.to_json() for fault in faults]}, warnings)
    else:
        say(f"The audit found {counted(len(faults), 'fault')}." if faults else "The audit passes.")
        for kind, group in groupby(faults, lambda fault: fault.kind):
            alike = list(group)
            say(f"\n{KINDS[kind]} ({len(alike):,})", "bold")
            for fault in alike[:_SHOWN_OF_A_KIND]:
                say(f"  {fault}")
            if len(alike) > _SHOWN_OF_A_KIND:
                say(f"  and {len(alike) - _SHOWN_OF_A_KIND:,} more: --json lists them all.")
        warn(warnings)
    if faults:
        raise typer.Exit(1)
