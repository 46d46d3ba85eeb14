"""Proving packs, and finding where one can conclude what the HSE guard would then refuse."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from rcm_expert.analysis.decisions.hse import gives_no_task, hse_at_stake, open_harm_questions
from rcm_expert.analysis.vocabulary import Vocabulary, vocabulary
from rcm_expert.basics.faults import Fault, InputError
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.inference.loading import load_pack, pack_names
from rcm_expert.inference.pack import Value
from rcm_expert.inference.proof.faults import Proof, answers_in_words


@dataclass(slots=True)
class Checked:
    proofs: list[Proof] = field(default_factory=list)
    unproved: list[Fault] = field(default_factory=list)  # of packs unreadable or too large
    warnings: list[str] = field(default_factory=list)


def check_packs(reference: str | None, knowledge: Knowledge) -> Checked:
    """Prove one pack, or else all that are in force. A broken one does not stop the others."""
    checked = Checked()
    for name in pack_names(knowledge) if reference is None else [reference]:
        try:
            proof = Proof(load_pack(name, knowledge))
            checked.warnings += _harm_warnings(proof, vocabulary(knowledge))
            checked.proofs.append(proof)
        except InputError as error:
            checked.unproved += error.faults
    checked.warnings += knowledge.warnings
    return checked


def _harm_warnings(proof: Proof, words: Vocabulary) -> list[str]:
    """A warning, with the shortest answers, if a harmful failure can be left to run to failure."""

    def runs_to_harm(facts: Mapping[str, Value]) -> bool:
        return gives_no_task(facts.get("policy")) and hse_at_stake(facts, words)

    def runs_unasked(facts: Mapping[str, Value]) -> bool:
        return gives_no_task(facts.get("policy")) and bool(open_harm_questions(facts, pack, words))

    pack = proof.pack
    can = f"Pack '{pack.name}' can conclude run to failure"
    if (answers := proof.shortest_answers(runs_to_harm)) is not None:
        return [
            f"{can} for a failure that can hurt people or the environment. A study refuses every "
            f"such decision. Mend the rules, and add a `never` clause."
            f"{answers_in_words(pack, answers)}"
        ]
    if (answers := proof.shortest_answers(runs_unasked)) is not None:
        return [
            f"{can} while a question about harm is unanswered. Make its rules depend on that "
            f"answer.{answers_in_words(pack, answers)}"
        ]
    return []
