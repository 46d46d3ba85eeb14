"""The site's words for policies, consequences, changes and categories of action."""

from pydantic import BaseModel

from rcm_expert.basics.fields import STRICT, YesNo
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.inference.pack import Pack


class Term(BaseModel):
    model_config = STRICT

    label: str
    scheduled: YesNo = False
    category: str = ""


class Vocabulary(BaseModel):
    """`knowledge_base/policies.yaml`. A name that it lacks is shown as it is spelt."""

    model_config = STRICT

    policies: dict[str, Term]
    consequences: dict[str, str]
    changes: dict[str, Term]
    categories: dict[str, str]
    redesign_options: dict[str, list[str]]
    hse_facts: list[str] = []
    hse_consequences: list[str] = []

    def policy(self, name: str, pack: Pack) -> str:
        return pack.labels.get(name) or _term(self.policies, name).label

    def consequence(self, name: str, pack: Pack) -> str:
        return pack.labels.get(name) or self.consequences.get(name) or _spelt(name)

    def change(self, kind: str) -> str:
        return _term(self.changes, kind).label

    def is_scheduled(self, policy: str | None) -> bool:
        """Whether the policy is a task that repeats, and so needs an interval."""
        return policy in self.policies and self.policies[policy].scheduled

    def category(self, change: str, policy: str) -> str:
        """The letter for the action that makes this change."""
        return _term(self.changes, change).category or _term(self.policies, policy).category


def vocabulary(knowledge: Knowledge) -> Vocabulary:
    return knowledge.load("knowledge_base/policies.yaml", Vocabulary)


def _term(terms: dict[str, Term], name: str) -> Term:
    return terms.get(name) or Term(label=_spelt(name))


def _spelt(name: str) -> str:
    return name.replace("_", " ").capitalize()
