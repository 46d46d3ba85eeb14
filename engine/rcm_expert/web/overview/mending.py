"""The page on which each fault is mended."""

import re
from typing import NamedTuple
from urllib.parse import urlencode

from rcm_expert.analysis.decisions.deciding import place_of as place_of_mode
from rcm_expert.analysis.scores.scoring import place_of as place_of_action
from rcm_expert.basics.faults import Fault
from rcm_expert.study.model import Study
from rcm_expert.study.references import SECTIONS


class Link(NamedTuple):
    text: str
    address: str


SETTINGS = Link("Open the settings", "/study/settings")

_IN_THE_INTERVIEW = {  # by the audit's kind of fault
    "refused": "Look at the decision",
    "multiple_failure_not_assessed": "Assess it",
    "contradiction": "Look at the answers",
    "open_question": "Answer it",
    "overdue": "Look at the decision",
    "unapproved": "Look at the decision",
}
_BY_TOPIC = (
    (r"\.ya?ml\b", Link("Open the rules", "/rules/")),
    (r"\b(expert|vote|rating|panel)", Link("Open the panel", "/panel/")),
    (r"\b(lock|budget|weight|limit|matrix|usage)", SETTINGS),
    (r"\baction", Link("Open the actions", "/study/actions/")),
)


def edit_address(section: str, id: str) -> str:
    return f"/study/{section}/edit?{urlencode({'id': id})}"


def interview_address(id: str) -> str:
    return f"/interview/mode?{urlencode({'id': id})}"


def audit_link(fault: Fault) -> Link:
    section, id = fault.details["section"], fault.details["id"]
    if fault.kind in _IN_THE_INTERVIEW:
        return Link(_IN_THE_INTERVIEW[fault.kind], interview_address(id))
    if fault.kind == "no_interval":
        return Link("Give the interval", f"{interview_address(id)}#task")
    if fault.kind == "redesign_without_action":
        return Link("Add an action", f"/study/actions/new?{urlencode({'modes': id})}")
    if fault.kind == "no_modes":
        below, field = ("modes", "functional_failure")
        if section == "functions":
            below, field = ("functional_failures", "function")
        query = f"?{urlencode({field: id})}" if id else ""
        return Link(f"Add a {SECTIONS[below]}", f"/study/{below}/new{query}")
    return Link(f"Edit the {SECTIONS[section]}", edit_address(section, id)) if id else SETTINGS


def cause_link(fault: Fault, study: Study) -> Link:
    """A fault of the analysis names its place in words alone."""
    for action in study.actions:
        if fault.where == place_of_action(action):
            return Link("Edit the action", edit_address("actions", action.id))
    for mode in study.modes:
        if fault.where == place_of_mode(mode):
            return Link("Edit the failure mode", edit_address("modes", mode.id))
    for text in (fault.where, fault.problem):
        for topic, link in _BY_TOPIC:
            if re.search(topic, text, re.IGNORECASE):
                return link
    return Link("See the latest changes", "/history/")
