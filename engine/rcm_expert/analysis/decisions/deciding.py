"""A decision for each failure mode: screening, the task tree, then override and approval."""

import hashlib
import json
from collections.abc import Mapping
from dataclasses import replace

from rcm_expert.analysis.decisions.changes import change_for
from rcm_expert.analysis.decisions.guard import Guard, Stakes
from rcm_expert.analysis.decisions.overrides import overridden
from rcm_expert.analysis.decisions.screening import screen, screening_packs
from rcm_expert.analysis.decisions.verdicts import Verdict, judge
from rcm_expert.analysis.evidence.assessing import Assessor, Evidence
from rcm_expert.analysis.evidence.challenges import contradicted_answers, contradicted_conclusions
from rcm_expert.analysis.evidence.figures import hours_of
from rcm_expert.analysis.evidence.findings import answers_from
from rcm_expert.analysis.evidence.planning import plan
from rcm_expert.analysis.results import Analysis, Decision
from rcm_expert.analysis.vocabulary import vocabulary
from rcm_expert.basics.durations import Duration
from rcm_expert.basics.faults import Fault, InputError, refuse
from rcm_expert.inference.memory import Memory
from rcm_expert.inference.outcome import Outcome
from rcm_expert.inference.pack import Value
from rcm_expert.study.hierarchy import Hierarchy
from rcm_expert.study.model import FailureMode
from rcm_expert.study.opened import OpenStudy

Situation = tuple[tuple[str, ...], tuple[Value, ...], str]
"""The questions answered, their answers, and any other sign of harm."""

_SITUATIONS_KEPT = 4096
_KEPT_IN = "Screening would leave this out, but other answers say that it can do harm: check both."


class Decider:
    """Decides a study's failure modes, running the rules once for each distinct set of answers."""

    def __init__(self, opened: OpenStudy) -> None:
        self.opened = opened
        self.hierarchy = Hierarchy(opened.study)
        self.words = vocabulary(opened.knowledge)
        self._screening_packs = screening_packs(opened)
        self._guard = Guard(opened)
        self._assessor = Assessor(opened)
        self._verdicts = Memory(self._judge, _SITUATIONS_KEPT)
        self._informed = Memory(self._with_evidence, _SITUATIONS_KEPT)

    def decide(self, mode: FailureMode) -> Decision:
        try:
            return self._decide(mode)
        except InputError as error:
            placed = (replace(f, where=f.where or place_of(mode)) for f in error.faults)
            raise InputError(*placed) from None

    def _decide(self, mode: FailureMode) -> Decision:
        answers, evidence = self.answers_for(mode), None
        rated = mode.safety_class or mode.environment_class
        sign = self._guard.sign_in(mode) if rated else ""
        situation = tuple(answers), tuple(answers.values()), sign
        verdict = self._verdicts[situation]
        if self._assessor.has_data(mode) and verdict.status != "screened_out":
            evidence = self._assessor.assess(mode, verdict.stakes)
            verdict = self._informed[situation, evidence]
        if mode.override:
            verdict = overridden(verdict, mode.override, self.opened.pack, self._guard)
        decision = _decision(mode, self.hierarchy.item_of(mode), verdict)
        decision.answers = answers
        decision.overridden = mode.override is not None and verdict.status == "decided"
        if mode.interval and self.words.is_scheduled(verdict.policy):
            decision.interval_hours = self._hours(mode.interval)
        if mode.existing_interval:
            decision.existing_hours = self._hours(mode.existing_interval)
        if evidence:
            decision.findings = evidence.findings
            decision.notes += tuple(evidence.notes)
            if decision.status == "decided":
                plan(decision, evidence, self.opened.pack, self.words)
        decision.change = change_for(decision)
        if decision.faults or decision.warnings:
            decision.notes = (*map(str, decision.faults), *decision.warnings, *decision.notes)
        if mode.approval:
            decision.approved = mode.approval.basis == self.basis(decision)
        return decision

    def answers_for(self, mode: FailureMode) -> Mapping[str, Value]:
        """The mode's own answers, over those given for its functional failure and its function.

        A question that is parked on the mode takes no "no" from above.
        """
        answers = mode.answers
        for above in self.hierarchy.above(mode):
            if above and above.answers:
                inherited = above.answers
                if mode.parked:
                    inherited = {n: a for n, a in inherited.items() if a or n not in mode.parked}
                answers = inherited | answers
        return answers

    def basis(self, decision: Decision) -> str:
        """A fingerprint of what the decision rests on. Stored approvals rely on its staying put."""
        mode = decision.mode
        function, failure = self.hierarchy.function_of(mode), self.hierarchy.failure_of(mode)
        outcomes = (*decision.screening, decision.outcome)
        grounds = [
            [self.opened.study.settings.context, decision.item],
            function and [function.description, function.standard],
            failure and failure.description,
            [mode.failure_mode, mode.cause, mode.effect, mode.system_effect, mode.task],
            [[step.rule, dict(step.when), dict(step.then)] for o in outcomes for step in o.trace],
            [decision.status, decision.policy, decision.hse],
            decision.interval_hours and f"{decision.interval_hours:.4g}",
        ]
        return hashlib.sha256(json.dumps(grounds, sort_keys=True).encode()).hexdigest()[:16]

    def _with_evidence(self, given: tuple[Situation, Evidence]) -> Verdict:
        """The verdict once the data has filled the gaps in people's answers."""
        (names, values, sign), evidence = given
        answers, alone = dict(zip(names, values, strict=True)), self._verdicts[names, values, sign]
        pack, calculated = self.opened.pack, answers_from(evidence.findings, answers)
        verdict = self._verdicts[(*names, *calculated), (*values, *calculated.values()), sign]
        warnings = [*evidence.warnings, *contradicted_answers(evidence, answers, pack)]
        clashes = set(verdict.outcome.warnings).difference(alone.outcome.warnings)
        if clashes:  # said again, with the data behind them
            warnings += [*contradicted_conclusions(evidence, answers, pack)] or sorted(clashes)
        kept = (warning for warning in verdict.warnings if warning not in clashes)
        return replace(verdict, warnings=(*kept, *warnings))

    def _judge(self, situation: Situation) -> Verdict:
        names, values, sign = situation
        answers = dict(zip(names, values, strict=True))
        screening = screen(answers, self._screening_packs)
        sign = sign or ("screening" if screening and screening.harmful else "")
        verdict = judge(answers, self.opened.pack, self._guard, sign)
        if screening is None:
            return verdict
        warnings = screening.warnings
        if screening.faults:
            verdict = replace(
                verdict, status="refused", policy=None, faults=screening.faults, doubts=()
            )
        elif screening.reasons_out and verdict.stakes.may_harm:
            warnings += (_KEPT_IN,)
        elif screening.reasons_out:
            notes = tuple(f"Screened out. {reason}" for reason in screening.reasons_out)
            verdict = Verdict(Outcome("decided", {}), "screened_out", None, None, Stakes({}), notes)
        return replace(verdict, screening=screening.outcomes, warnings=verdict.warnings + warnings)

    def _hours(self, duration: Duration) -> float:
        return hours_of(duration, self.opened.study.settings.usage)


def _decision(mode: FailureMode, item: str, verdict: Verdict) -> Decision:
    """Without keywords, which would double the time that it takes."""
    decision = Decision(
        mode,
        item,
        verdict.outcome,
        verdict.status,
        verdict.consequence,
        verdict.policy,
        verdict.stakes.hse,
        verdict.stakes.harmless,
    )
    decision.notes, decision.screening = verdict.notes, verdict.screening
    decision.warnings, decision.faults = verdict.warnings + verdict.doubts, verdict.faults
    return decision


def decide_one(opened: OpenStudy, mode: FailureMode) -> Decision:
    return Decider(opened).decide(mode)


def decide_modes(analysis: Analysis) -> None:
    """Fill in `analysis.decisions`, and gather their warnings and faults."""
    decider = Decider(OpenStudy(analysis.study, analysis.pack, analysis.knowledge))
    bad_input: list[Fault] = []
    for mode in analysis.study.modes:
        try:
            decision = decider.decide(mode)
        except InputError as error:
            bad_input += error.faults
            continue
        analysis.decisions.append(decision)
        if decision.warnings or decision.faults:
            place = place_of(mode)
            analysis.warnings += [f"{place}: {text}" for text in decision.warnings]
            analysis.faults += [replace(fault, where=place) for fault in decision.faults]
    refuse(bad_input)


def place_of(mode: FailureMode) -> str:
    """A failure mode as messages name it."""
    return f"{mode.where} (mode {mode.id})" if mode.where else f"Mode {mode.id}"
