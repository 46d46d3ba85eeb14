"""A study together with all that it is decided with."""

from dataclasses import dataclass, field

from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.inference.pack import Pack
from rcm_expert.study.model import Study
from rcm_expert.study.store.log import Entry


@dataclass(slots=True)
class OpenStudy:
    study: Study
    pack: Pack
    knowledge: Knowledge
    warnings: list[str] = field(default_factory=list)  # from reading it
    history: list[Entry] = field(default_factory=list)  # its log, where that was read too
