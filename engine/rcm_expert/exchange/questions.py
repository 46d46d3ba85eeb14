"""The questions that a study's answers are read against."""

from contextlib import suppress

from rcm_expert.basics.faults import InputError
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.inference.loading import load_pack, pack_names
from rcm_expert.inference.pack import Fact, Pack


def known_questions(pack: Pack, knowledge: Knowledge) -> dict[str, Fact]:
    """The questions of every pack at hand, so that answers outlive a change of pack."""
    questions: dict[str, Fact] = {}
    for name in pack_names(knowledge):
        with suppress(InputError):  # a broken pack stops only the studies that use it
            questions |= load_pack(name, knowledge).questions
    return questions | dict(pack.questions)
