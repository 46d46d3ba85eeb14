"""The audit's faults, kind by kind."""

from itertools import groupby

from rcm_expert.analysis.audit import KINDS, audit
from rcm_expert.analysis.results import Analysis
from rcm_expert.basics.faults import Fault


def view(analysis: Analysis) -> list[tuple[str, list[Fault]]]:
    by_kind = groupby(audit(analysis), lambda fault: fault.kind)
    return [(KINDS[kind], list(faults)) for kind, faults in by_kind]
