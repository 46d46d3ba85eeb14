"""A person's answers held against the data. They stand, and each disagreement is said."""

from collections.abc import Iterator, Mapping

from rcm_expert.analysis.evidence.assessing import Evidence
from rcm_expert.analysis.evidence.findings import answers_from
from rcm_expert.analysis.workshop.asking_order import outcome_of
from rcm_expert.inference.pack import Pack, Value, in_words


def contradicted_answers(
    evidence: Evidence, given: Mapping[str, Value], pack: Pack
) -> Iterator[str]:
    """Answers to the questions that the data answers too."""
    factor = evidence.figures.thresholds.cost_factor
    for name, finding in evidence.findings.items():
        answer, found = given.get(name), finding.value
        if answer is None or found is None or isinstance(answer, str):
            continue
        if isinstance(found, bool):
            agree = answer == found
        else:
            agree = found / factor <= answer <= found * factor
        if not agree:
            yield _challenge(pack, name, answer, found, finding.because)


def contradicted_conclusions(
    evidence: Evidence, given: Mapping[str, Value], pack: Pack
) -> Iterator[str]:
    """Direct answers, such as that a task fits, that the rules would reverse given the data."""
    calculated = answers_from(evidence.findings, given)
    for name in dict.fromkeys(name for rule in pack.rules for name in rule.concludes):
        if name not in given:
            continue
        others = {other: value for other, value in given.items() if other != name}
        outcome = outcome_of(pack, others | calculated)
        found = outcome.facts.get(name) if outcome else None
        if found is None or found == given[name]:
            continue
        if (without := outcome_of(pack, others)) and name in without.facts:
            continue  # people's own answers clash, and the rules have said so
        read = (r for rule in pack.rules if rule.then.get(name) == found for r in rule.when.items())
        reasons = dict.fromkeys(
            evidence.findings[fact].because
            for fact, condition in read
            if fact in calculated and condition.holds(calculated[fact])
        )
        yield _challenge(pack, name, given[name], found, *reasons)


def _challenge(pack: Pack, name: str, answer: Value, found: Value, *reasons: str) -> str:
    label = pack.facts[name].label
    question = f"'{label}' ({name})" if label else f"'{name}'"
    said = f"{question} is answered {in_words(answer)}, but the data says {in_words(found)}."
    return " ".join([said, *reasons, "The answer stands. Check which is right."])
