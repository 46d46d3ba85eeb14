"""What an analysis finds. Reports, exports and the terminal all read these."""

from dataclasses import dataclass, field
from typing import Literal

from rcm_expert.analysis.funding import Portfolio
from rcm_expert.analysis.weighting import Weights
from rcm_expert.basics.faults import Fault
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.inference.outcome import Outcome
from rcm_expert.inference.pack import Pack
from rcm_expert.study.model import Action, FailureMode, Study

ChangeKind = Literal["add", "keep", "change_interval", "replace", "delete"]


@dataclass(slots=True)
class Decision:
    """What the rules conclude for one failure mode, as far as its answers reach."""

    mode: FailureMode
    item: str  # the lowest level of the hierarchy
    outcome: Outcome
    status: str  # decided, needs_answer, screened_out, or refused; `notes` explain the last two
    consequence: str | None
    policy: str | None
    hse: bool  # whether people or the environment are known to be at stake
    interval_hours: float | None = None
    existing_hours: float | None = None  # today's interval
    change: ChangeKind | None = None  # against today's programme; None if there is no task at all
    notes: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()  # these and `faults` are among the `notes` too
    faults: tuple[Fault, ...] = ()
    screening: tuple[Outcome, ...] = ()
    overridden: bool = False  # whether `policy` is the facilitator's and not the rules'
    approved: bool = False


@dataclass(slots=True)
class Candidate:
    """An action that competes for the budget, with the decisions that it carries out."""

    action: Action
    decisions: tuple[Decision, ...] = ()
    closes_hse_gap: bool = False
    missing: tuple[str, ...] = ()  # the estimates that it needs before it can compete


@dataclass(slots=True)
class Analysis:
    study: Study
    pack: Pack
    knowledge: Knowledge
    decisions: list[Decision] = field(default_factory=list)
    candidates: list[Candidate] = field(default_factory=list)
    weights: Weights | None = None  # the panel's, if the study has one
    portfolio: Portfolio | None = None
    why_no_portfolio: str = ""
    warnings: list[str] = field(default_factory=list)
    faults: list[Fault] = field(default_factory=list)  # what does not hold; the command exits 1
