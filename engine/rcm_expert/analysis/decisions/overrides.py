"""A facilitator's policy in place of the rules' own, where no `never` forbids it."""

from collections.abc import Iterator
from dataclasses import replace

from rcm_expert.analysis.decisions.verdicts import Verdict
from rcm_expert.analysis.vocabulary import Vocabulary
from rcm_expert.basics.faults import Fault, did_you_mean, listed, quoted
from rcm_expert.inference.pack import Pack
from rcm_expert.study.model import Override


def overridden(verdict: Verdict, override: Override, pack: Pack, words: Vocabulary) -> Verdict:
    """The verdict with the override's policy, or refused with the reasons."""
    if verdict.status != "decided":
        waits = "Its override does not count, because the rules reach no policy to override."
        return replace(verdict, warnings=(*verdict.warnings, waits))
    if faults := tuple(_objections(verdict, override.policy, pack, words)):
        return replace(verdict, status="refused", policy=None, faults=faults)
    who = f" by {override.by}" if override.by else ""
    original = words.policy(verdict.policy or "nothing", pack)
    note = f"Overridden{who}. The rules gave: {original}. Reason: {override.reason}"
    return replace(verdict, policy=override.policy, notes=(note,))


def _objections(verdict: Verdict, policy: str, pack: Pack, words: Vocabulary) -> Iterator[Fault]:
    """A `never` that an unanswered question could still break forbids the override too."""
    known = [*words.policies, *(pack.facts["policy"].choices if "policy" in pack.facts else ())]
    if policy not in known:
        yield Fault("", f"{quoted(policy)} is not a policy.", did_you_mean(policy, known))
    refusal = f"It cannot be overridden to {quoted(policy)}"
    if verdict.hse and policy == "run_to_failure":
        problem = f"{refusal}: this failure can hurt people or the environment."
        yield Fault("", problem, "Choose a task or a redesign.", "never")
        return
    facts = {**verdict.outcome.facts, "policy": policy}
    for never in pack.never:
        tests = never.when.items()
        if "policy" in never.when and all(c.holds(facts[n]) for n, c in tests if n in facts):
            unknown = [pack.facts[n].label or n for n in never.when if n not in facts]
            problem = f"{refusal}{' yet' if unknown else ''}. {never.because}"
            mend = f"First settle: {listed(unknown)}." if unknown else "Choose another policy."
            yield Fault("", problem, mend, "never")
