"""A facilitator's policy in place of the rules' own, where no `never` forbids it."""

from collections.abc import Iterator
from dataclasses import replace

from rcm_expert.analysis.decisions.guard import Guard
from rcm_expert.analysis.decisions.verdicts import Verdict
from rcm_expert.basics.faults import Fault, did_you_mean, listed, quoted
from rcm_expert.inference.pack import Pack
from rcm_expert.study.model import Override


def overridden(verdict: Verdict, override: Override, pack: Pack, guard: Guard) -> Verdict:
    """The verdict with the override's policy, or refused with the reasons."""
    if verdict.status != "decided":
        waits = "Its override does not count, because the rules reach no policy to override."
        return replace(verdict, warnings=(*verdict.warnings, waits))
    if faults := tuple(_objections(verdict, override.policy, pack, guard)):
        return replace(verdict, status="refused", policy=None, faults=faults, doubts=())
    who = f" by {override.by}" if override.by else ""
    original = guard.words.policy(verdict.policy or "nothing", pack)
    note = f"Overridden{who}. The rules gave: {original}. Reason: {override.reason}"
    doubts = guard.doubts(override.policy, verdict.stakes)
    return replace(verdict, policy=override.policy, notes=(note,), doubts=doubts)


def _objections(verdict: Verdict, policy: str, pack: Pack, guard: Guard) -> Iterator[Fault]:
    """A `never` that an unanswered question could still break forbids the override too."""
    own = pack.facts["policy"].choices if "policy" in pack.facts else ()
    known = [*guard.words.policies, *own]
    if policy not in known:
        yield Fault("", f"{quoted(policy)} is not a policy.", did_you_mean(policy, known))
    refusal = f"It cannot be overridden to {quoted(policy)}"
    if objection := guard.objection(policy, verdict.stakes):
        yet = "" if verdict.stakes.hse else " yet"
        yield replace(objection, problem=f"{refusal}{yet}: {objection.problem}")
        return
    facts = {**verdict.outcome.facts, "policy": policy}
    for never in pack.never:
        tests = never.when.items()
        if "policy" in never.when and all(c.holds(facts[n]) for n, c in tests if n in facts):
            unknown = [pack.facts[n].label or n for n in never.when if n not in facts]
            problem = f"{refusal}{' yet' if unknown else ''}. {never.because}"
            mend = f"First settle: {listed(unknown)}." if unknown else "Choose another policy."
            yield Fault("", problem, mend, "never")
