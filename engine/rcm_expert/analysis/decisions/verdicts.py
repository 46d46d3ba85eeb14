"""One set of answers, run through a pack and held against the HSE guard."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import NamedTuple

from rcm_expert.analysis.decisions.guard import CAN_HURT, Guard, Stakes
from rcm_expert.analysis.decisions.hse import gives_no_task, harm_is_disputed, hse_at_stake
from rcm_expert.analysis.vocabulary import Vocabulary
from rcm_expert.basics.faults import CheckError, Fault
from rcm_expert.inference.engine import decide
from rcm_expert.inference.outcome import Outcome
from rcm_expert.inference.pack import Pack, Value

DISPUTED = (
    "This hidden failure is marked as harming people or the environment, but its multiple failure "
    "is marked as harmless. The decision follows the second answer: check both."
)
_NO_POLICY = (
    "The pack gives it no policy, so it gets no task, whatever harm it can do. A pack that decides "
    "a study needs a goal named `policy`."
)
_RUNS = "The rules conclude run to failure, but"
_MEND = "Correct the answers, or mend the pack so that it finds a task or a redesign."


class PackRun(NamedTuple):
    outcome: Outcome
    warnings: tuple[str, ...]
    faults: tuple[Fault, ...]


@dataclass(frozen=True, slots=True)
class Verdict:
    """What holds for every failure mode that has the same answers."""

    outcome: Outcome
    status: str
    consequence: str | None
    policy: str | None
    stakes: Stakes
    notes: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()
    faults: tuple[Fault, ...] = ()
    doubts: tuple[str, ...] = ()  # the warnings that go if `policy` does
    screening: tuple[Outcome, ...] = ()


def run_pack(pack: Pack, answers: Mapping[str, Value]) -> PackRun:
    """A fault in the rules is returned, not raised, so that the other modes are still decided."""
    usable, warnings = (answers, ()) if pack.needs_no_parsing(answers) else _usable(pack, answers)
    try:
        outcome = decide(pack, usable)
    except CheckError as error:
        return PackRun(Outcome("no_conclusion", dict(usable)), warnings, error.faults)
    if outcome.status == "no_conclusion":
        gap = Fault("", " ".join(outcome.warnings), kind="gap")
        return PackRun(outcome, warnings, (gap,))
    return PackRun(outcome, (*warnings, *outcome.warnings), ())


def _usable(pack: Pack, answers: Mapping[str, Value]) -> tuple[dict[str, Value], tuple[str, ...]]:
    usable, warnings = {}, []
    for name, answer in answers.items():
        if fact := pack.questions.get(name):
            try:  # another pack may have asked the same name in another way
                usable[name] = fact.parse(answer)
            except ValueError as error:
                warnings.append(f"The answer to '{name}' counts as unanswered: {error}")
    return usable, tuple(warnings)


def judge(answers: Mapping[str, Value], pack: Pack, guard: Guard, sign: str) -> Verdict:
    """`sign` names what points to harm besides the answers, if anything does."""
    run = run_pack(pack, answers)
    facts = {**answers, **run.outcome.facts}
    stakes = guard.stakes(facts, sign)
    policy = _text(run.outcome.facts.get("policy"))
    faults = run.faults
    if objection := guard.objection(policy, stakes):
        mend = _MEND if stakes.hse else f"{objection.mend} Mend the pack so that it asks."
        faults = (replace(objection, problem=f"{_RUNS} {objection.problem}", mend=mend),)
    concludes_nothing = policy is None and run.outcome.status == "decided"
    doubts = (_NO_POLICY,) if concludes_nothing else guard.doubts(policy, stakes)
    return Verdict(
        outcome=run.outcome,
        status="refused" if faults else run.outcome.status,
        consequence=_text(run.outcome.facts.get("consequence")),
        policy=None if faults else policy,
        stakes=stakes,
        notes=_redesign_options(facts, guard.words) if policy == "redesign" else (),
        warnings=(*run.warnings, DISPUTED) if harm_is_disputed(facts) else run.warnings,
        faults=faults,
        doubts=() if faults else doubts,
    )


def guarded(outcome: Outcome, words: Vocabulary) -> Outcome:
    """A lone outcome, outside any study, held against the same guard."""
    if gives_no_task(outcome.facts.get("policy")) and hse_at_stake(outcome.facts, words):
        raise CheckError(Fault("", f"{_RUNS} {CAN_HURT}.", _MEND, "never"))
    if harm_is_disputed(outcome.facts):
        return replace(outcome, warnings=(*outcome.warnings, DISPUTED))
    return outcome


def _redesign_options(facts: Mapping[str, Value], words: Vocabulary) -> tuple[str, ...]:
    options = words.redesign_options.get("hidden" if facts.get("evident") is False else "evident")
    return (f"Ways to redesign: {'; '.join(options)}.",) if options else ()


def _text(value: Value | None) -> str | None:
    return None if value is None else str(value)
