"""The work packages, and what they take in a year against today's programme."""

from rcm_expert.analysis.planning.plan import Plan, plan_of
from rcm_expert.analysis.results import Analysis


def view(analysis: Analysis) -> Plan | None:
    plan = plan_of(analysis)
    return plan if plan.planned.tasks or plan.today.tasks else None
