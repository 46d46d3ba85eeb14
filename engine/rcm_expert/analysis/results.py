"""What an analysis finds. Reports, exports and the terminal all read these."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from rcm_expert.analysis.evidence.findings import Finding, Interval, YearlyCost, answers_from
from rcm_expert.analysis.scores.weighting import Weights
from rcm_expert.analysis.selection.funding import Portfolio
from rcm_expert.basics.faults import Fault
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.inference.outcome import Outcome
from rcm_expert.inference.pack import Pack, Value
from rcm_expert.study.model import Action, FailureMode, Study

ChangeKind = Literal["add", "keep", "change_interval", "replace", "delete"]
Origin = Literal["person", "calculation", "rule"]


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
    harmless: bool = False  # whether they are known not to be; with neither, nobody has said
    interval_hours: float | None = None
    existing_hours: float | None = None  # today's interval
    change: ChangeKind | None = None  # against today's programme; None if there is no task at all
    notes: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()  # these and `faults` are among the `notes` too
    faults: tuple[Fault, ...] = ()
    screening: tuple[Outcome, ...] = ()
    overridden: bool = False  # whether `policy` is the facilitator's and not the rules'
    approved: bool = False
    answers: Mapping[str, Value] = field(default_factory=dict)  # people's, with those inherited

    # What the mode's data says, if it has any
    findings: Mapping[str, Finding] = field(default_factory=dict)  # by question, used or not
    computed_interval: Interval | None = None  # for `policy`, whether or not the team set one
    cost_before: YearlyCost | None = None  # under today's programme
    cost_after: YearlyCost | None = None  # under `policy`, at `interval_hours`

    @property
    def calculated(self) -> dict[str, Value]:
        """The answers that the data gave, to questions that no person has answered."""
        return answers_from(self.findings, self.answers)

    @property
    def yearly_saving(self) -> float | None:
        before, after = self.cost_before, self.cost_after
        return before.total - after.total if before and after else None

    def origin_of(self, fact: str) -> Origin:
        """Where a known fact comes from."""
        if fact in self.answers:
            return "person"
        finding = self.findings.get(fact)
        return "calculation" if finding and finding.value is not None else "rule"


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
