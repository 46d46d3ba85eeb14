"""One set of answers, run through a pack and held against the HSE guard."""

from collections.abc import Mapping
from dataclasses import dataclass

from rcm_expert.analysis.hse import harm_is_disputed, hse_at_stake
from rcm_expert.analysis.vocabulary import Vocabulary
from rcm_expert.basics.faults import CheckError, Fault
from rcm_expert.inference.engine import decide
from rcm_expert.inference.outcome import Outcome
from rcm_expert.inference.pack import Pack, Value

_DISPUTED = (
    "This hidden failure is marked as harming people or the environment, but its multiple failure "
    "is marked as harmless. The decision follows the second answer: check both."
)
_RUNS_TO_HARM = Fault(
    "",
    "The rules conclude run to failure, but this failure can hurt people or the environment.",
    "Correct the answers, or mend the pack so that it finds a task or a redesign.",
    "never",
)
_GAP = Fault(
    "",
    "No rule reaches a conclusion for these answers.",
    "Add a rule for them to the pack.",
    "gap",
)


@dataclass(frozen=True, slots=True)
class Verdict:
    """What holds for every failure mode that has the same answers."""

    outcome: Outcome
    status: str
    consequence: str | None
    policy: str | None
    hse: bool
    notes: tuple[str, ...]
    warnings: tuple[str, ...]
    faults: tuple[Fault, ...]


def judge(answers: Mapping[str, Value], pack: Pack, words: Vocabulary) -> Verdict:
    """A fault in the rules leaves this mode with no policy, and the others still decided."""
    usable, warnings = _usable(answers, pack)
    faults: tuple[Fault, ...] = ()
    try:
        outcome = decide(pack, usable)
    except CheckError as error:
        outcome = Outcome(status="no_conclusion", facts=usable, next=None, trace=())
        faults = error.faults
    facts = {**answers, **outcome.facts}
    hse = hse_at_stake(facts, words)
    policy = _text(outcome.facts.get("policy"))
    if outcome.status == "no_conclusion" and not faults:
        faults = (_GAP,)
    if hse and policy == "run_to_failure":
        faults = (_RUNS_TO_HARM,)
    warnings += outcome.warnings
    if harm_is_disputed(facts):
        warnings.append(_DISPUTED)
    return Verdict(
        outcome=outcome,
        status="refused" if faults else outcome.status,
        consequence=_text(outcome.facts.get("consequence")),
        policy=None if faults else policy,
        hse=hse,
        notes=(*map(str, faults), *warnings, *_redesign_options(policy, facts, words)),
        warnings=tuple(warnings),
        faults=faults,
    )


def _usable(answers: Mapping[str, Value], pack: Pack) -> tuple[dict[str, Value], list[str]]:
    """The answers that this pack can take. Another pack may ask the same name in another way."""
    usable, warnings = {}, []
    for name, answer in answers.items():
        if fact := pack.questions.get(name):
            try:
                usable[name] = fact.parse(answer)
            except ValueError as error:
                warnings.append(f"The answer to '{name}' counts as unanswered: {error}")
    return usable, warnings


def _redesign_options(
    policy: str | None, facts: Mapping[str, Value], words: Vocabulary
) -> list[str]:
    options = words.redesign_options.get("hidden" if facts.get("evident") is False else "evident")
    return [f"Ways to redesign: {'; '.join(options)}."] if policy == "redesign" and options else []


def _text(value: Value | None) -> str | None:
    return None if value is None else str(value)
